// One selection of labels for one view, and the steps that it is made of. dcl_select in pass.c
// shows their order.

#ifndef DCL_PASS_H
#define DCL_PASS_H

#include "geometry/free_space.h"
#include "labels/select/board.h"

// A label that showed before and takes its turn at a raised priority.
typedef struct {
  const dcl_kept *kept;
  double priority;
} dcl_guest;

// What earlier frames add to a pass. All zero, the pass depends on the scene alone.
typedef struct {
  const dcl_kept *(*recall)(void *context, uint32_t node); // where a node's label stood, or NULL
  bool (*admit)(void *context, const dcl_label *label);    // may refuse a place that is free now
  void *context;
  const dcl_guest *guests; // by falling priority
  size_t guest_count;
  bool moving; // labels that show stay where they are, and may close the margin
} dcl_history;

// The free space in one part of the view.
typedef struct {
  dcl_rect area;
  dcl_free_space space;
  size_t cuts; // how many of the board's labels it knows
} dcl_tile;

typedef struct {
  dcl_point smallest, largest; // widths and heights
} dcl_size_range;

// Start it zeroed, with board.scene set. All of its memory is kept from pass to pass.
typedef struct {
  dcl_board board;
  dcl_history history;
  uint32_t cap;

  dcl_search search;
  dcl_index_list hidden; // the leading nodes in view that the greedy rule left out
  DCL_LIST(dcl_tile) tiles;
  size_t tiles_laid; // in this pass

  // Scratch for any one step.
  DCL_LIST(double) keys;
  dcl_index_list order, items;
  DCL_LIST(uint64_t) sort_scratch;
  dcl_label_list copies;
  DCL_LIST(dcl_point) points;
} dcl_pass;

// Starts a pass with the forced labels. Nodes are obstacles only if `whole`, as that costs a walk
// over all of them. False when memory runs out.
bool dcl_pass_begin(dcl_pass *pass, const dcl_history *history, uint32_t cap, bool whole);

// Offers every label that is not on the board a place.
void dcl_select(dcl_pass *pass);

// Drops what the pass derived from the items, their sizes and the options.
void dcl_pass_forget(dcl_pass *pass);
void dcl_pass_free(dcl_pass *pass);

// Sets `order` to the first `count` positions of `keys` by falling key. If `resume`, ties keep
// the present order rather than the input order.
bool dcl_pass_sort(dcl_pass *pass, size_t count, bool resume);

static inline bool dcl_pass_has_room(const dcl_pass *pass) {
  return pass->board.labels.count < pass->cap && !pass->board.failed;
}

// The gap that a label which already shows must keep.
static inline double dcl_kept_gap(const dcl_pass *pass) {
  const dcl_scene *scene = pass->board.scene;
  return pass->history.moving ? dcl_least_gap(scene) : scene->options.margin;
}

// Whether a posed label may join the board.
bool dcl_pass_accepts(const dcl_pass *pass, const dcl_site *site, const dcl_label *label);

// Poses a started label with its first text and anchor that may join the board, if any.
bool dcl_fit(dcl_pass *pass, const dcl_site *site, dcl_label *label);

void dcl_place_forced(dcl_pass *pass);
void dcl_place_greedily(dcl_pass *pass);
void dcl_rearrange(dcl_pass *pass);
void dcl_rescue(dcl_pass *pass);

// Moves a posed label to the nearest free place in the view, on a leader line. False if there is
// none. `sizes` spans every label that this pass will move.
bool dcl_relocate(dcl_pass *pass, const dcl_site *site, dcl_label *label,
                  const dcl_size_range *sizes);

#endif
