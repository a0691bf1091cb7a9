// The labels placed so far in a pass, and all else that a new label must keep clear of, each in a
// spatial hash. rules.h tests a label against them.

#ifndef DCL_BOARD_H
#define DCL_BOARD_H

#include "labels/search/search.h"
#include "labels/select/owners.h"

typedef DCL_LIST(dcl_label) dcl_label_list;

// Start it zeroed, with `scene` set.
typedef struct {
  dcl_label_scene *scene;
  dcl_search *search; // NULL if the board does not see unlabelled nodes and edges

  // A label's position in this list is its slot, which is its id in the three that follow.
  dcl_label_list labels;
  dcl_grid grid;
  dcl_owners owners;        // under clear placement
  dcl_index_list text_keys; // while equal texts must keep apart

  DCL_LIST(dcl_turned) leaders;
  dcl_grid leader_grid;
  dcl_owners reserved; // the nodes whose forced labels are being placed

  dcl_grid obstacle_grid; // the scene's obstacles, and then `avoided`
  dcl_index_list avoided;
  bool searches_nodes; // there are nodes to avoid, and `search` finds them in place of that list

  double typical_width, typical_height; // of a label with its margin
  uint32_t expected;                    // about the most labels that the view holds
  bool any_turned;
  bool is_crowded; // the place that was last costed hides many nodes; only a hint for speed
  bool failed;     // memory ran out, so the pass has no result
} dcl_board;

// Empties the board for the scene's camera.
void dcl_board_begin(dcl_board *board);

// Sets or clears the marks on the scene that say which items are on the board.
void dcl_board_mark(dcl_board *board, bool taken);
void dcl_board_free(dcl_board *board);

// Empties a grid and shapes it for about `expected` boxes of a label's size.
void dcl_board_reset_grid(dcl_board *board, dcl_grid *grid, uint32_t expected);

// Lists the nodes to avoid. That is slow, but a sliding label must meet them in the grid's order,
// as where it ends depends on that.
void dcl_board_list_nodes(dcl_board *board);

// Whether labels must keep off this node for its size.
static inline bool dcl_is_avoided(const dcl_label_scene *scene, uint32_t node) {
  dcl_point half = dcl_half_size(&scene->tables[DCL_NODE].columns, node);
  return dcl_max(half.x, half.y) >= scene->options.avoid_radius;
}

static inline bool dcl_limits_repeats(const dcl_label_scene *scene) {
  return scene->options.repeat_distance > 0 && scene->options.text_key;
}

static inline uint32_t dcl_key_of_text(const dcl_label_scene *scene, const dcl_label *label) {
  return scene->options.text_key(scene->options.measure_context, label->kind, label->text);
}

// Adds a label and marks its item as taken.
void dcl_board_add(dcl_board *board, const dcl_label *label);

// Replaces the labels with `labels`, which may be the board's own first ones.
void dcl_board_replace(dcl_board *board, const dcl_label *labels, size_t count);

// A lifted label keeps its slot but is in nobody's way, until it is put back where it then stands.
// It must have no leader.
void dcl_board_lift(dcl_board *board, uint32_t slot);
void dcl_board_put(dcl_board *board, uint32_t slot);

// Takes the box and the leader of a label out of the way, or puts them back. Its territory
// stays.
void dcl_board_set_aside(dcl_board *board, uint32_t slot, bool aside);

// Keeps labels off a node that has none yet.
void dcl_board_reserve(dcl_board *board, uint32_t node);

// The slot of a label less than `gap` from this one that passes `filter`, or DCL_NONE.
uint32_t dcl_board_find(const dcl_board *board, const dcl_label *label, double gap,
                        dcl_grid_filter filter, void *context);

// Whether a shape comes within `gap` of any label on the board.
bool dcl_board_crosses(const dcl_board *board, const dcl_turned *shape, double gap);

// Whether one label lies over all of a node, so that no leader can leave it.
bool dcl_board_hides(const dcl_board *board, const dcl_site *site);

// The exact test between two shapes.
static inline bool dcl_shapes_conflict(const dcl_turned *a, const dcl_turned *b, double gap) {
  return dcl_turned_meet(a, b, gap - DCL_TOLERANCE, (dcl_point){0, 0});
}

#endif
