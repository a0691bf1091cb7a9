// The labels placed so far in a pass, everything else that a label must keep clear of, and the
// exact test against them.

#ifndef DCL_BOARD_H
#define DCL_BOARD_H

#include "geometry/grid.h"
#include "labels/search/search.h"

typedef DCL_LIST(dcl_label) dcl_label_list;

// Start it zeroed, with `scene` and `search` set.
typedef struct {
  dcl_scene *scene;
  dcl_search *search;
  dcl_label_list labels; // a label's slot here is its id in `grid`
  dcl_grid grid;
  DCL_LIST(dcl_turned) leaders;
  dcl_grid leader_grid;
  bool searches_nodes;    // there are nodes to avoid, and `search` finds them
  dcl_index_list avoided; // the nodes in `obstacle_grid`, whose ids follow the obstacles'
  dcl_grid obstacle_grid;
  double typical_width, typical_height; // of a label with its margin
  uint32_t expected;                    // about the most labels that the view holds
  bool any_turned;
  bool failed; // memory ran out, so the pass has no result
} dcl_board;

// Empties the board for the scene's camera. Nodes to avoid cost a walk over all nodes.
bool dcl_board_begin(dcl_board *board, bool avoid_nodes);

// Moves the nodes to avoid into `obstacle_grid`. That is slow, but a sliding label must meet them
// in the grid's order, as where it ends depends on that.
void dcl_board_list_nodes(dcl_board *board);

// Clears the marks that the pass left on the scene; its labels stay readable.
void dcl_board_end(dcl_board *board);
void dcl_board_free(dcl_board *board);

// Adds a label and marks its item as taken.
void dcl_board_add(dcl_board *board, const dcl_label *label);

// Makes room for an upright label with no leader, which the caller fills in and marks as taken.
// NULL when memory runs out.
static inline dcl_label *dcl_board_append(dcl_board *board, const dcl_rect *bounds) {
  board->failed = board->failed || !DCL_RESERVE(board->labels, board->labels.count + 1) ||
                  !dcl_grid_add(&board->grid, bounds);
  return board->failed ? NULL : &board->labels.items[board->labels.count++];
}

// Replaces the labels with `labels`, keeping the leaders and obstacles.
void dcl_board_replace(dcl_board *board, const dcl_label *labels, size_t count);

// The slot of a label less than `gap` from this one that passes `filter`, or DCL_NONE.
uint32_t dcl_board_find(const dcl_board *board, const dcl_label *label, double gap,
                        dcl_grid_filter filter, void *context);

// What a test of dcl_board_blocker looks at.
enum { DCL_HIT_LABELS = 1, DCL_HIT_OBSTACLES = 2, DCL_HIT_NODES = 4, DCL_HIT_LEADERS = 8 };
enum { DCL_HIT_ALL = 15 };

// The bounds of something in the label's way, or NULL. Labels and obstacles block within `gap`,
// leaders and nodes only when the box covers them. Until dcl_board_list_nodes, a node's bounds are
// given as the whole screen.
const dcl_rect *dcl_board_blocker(const dcl_board *board, const dcl_label *label, double gap,
                                  unsigned what);

// Whether a shape comes within `gap` of any label on the board.
bool dcl_board_crosses(const dcl_board *board, const dcl_turned *shape, double gap);

// The two exact tests: between shapes, and between a label and a node that is not its own.
static inline bool dcl_shapes_conflict(const dcl_turned *a, const dcl_turned *b, double gap) {
  return dcl_turned_meet(a, b, gap - DCL_TOLERANCE, (dcl_point){0, 0});
}
bool dcl_covers_node(const dcl_scene *scene, const dcl_label *label, uint32_t node);

#endif
