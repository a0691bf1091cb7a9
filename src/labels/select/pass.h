// What the steps of one selection share. select.c shows their order.

#ifndef DCL_PASS_H
#define DCL_PASS_H

#include "geometry/free_space.h"
#include "labels/select/ink.h"
#include "labels/select/rules.h"

// What a free place costs for reasons outside the scene, such as earlier frames. It outweighs every
// other cost, and INFINITY refuses the place.
typedef double (*dcl_surcharge)(void *context, const dcl_label *label);

typedef struct {
  dcl_item item;
  uint32_t slot;    // while its label is on the board
  bool was_crowded; // it has had its chance as part of a crowd
} dcl_forced_item;

// The free space in one part of the view.
typedef struct {
  dcl_rect area;
  dcl_free_space space;
  size_t cuts; // how many of the board's labels it knows
} dcl_tile;

// Start it zeroed, with board.scene set. All of its memory is kept from pass to pass.
typedef struct {
  dcl_board board;
  dcl_search search;
  dcl_ink ink;
  uint32_t cap;
  uint32_t begun;          // how often dcl_pass_begin was called
  dcl_surcharge surcharge; // may be NULL
  void *surcharge_context;

  DCL_LIST(dcl_forced_item) forced; // in the order of their turns
  dcl_index_list hidden;            // the leading nodes in view that have no label yet
  DCL_LIST(dcl_tile) tiles;
  size_t tiles_laid; // for the labels now on the board

  // Scratch for any one step.
  DCL_LIST(double) keys;
  dcl_index_list order, items;
  DCL_LIST(uint64_t) sort_scratch;
  dcl_label_list copies;
  DCL_LIST(dcl_point) points;
  DCL_LIST(bool) flags;
} dcl_pass;

// Starts a pass with an empty board. If memory runs out in any step, board.failed is set by the
// end of the pass, and the steps that remain do little.
void dcl_pass_begin(dcl_pass *pass, uint32_t cap, dcl_surcharge surcharge, void *context);

// The same if nothing has moved or changed since the last pass, apart from what is forced. It keeps
// all that was found out about the scene, and a walk that was paused.
void dcl_pass_begin_again(dcl_pass *pass, uint32_t cap, dcl_surcharge surcharge, void *context);
void dcl_pass_end(dcl_pass *pass);
void dcl_pass_free(dcl_pass *pass);

static inline bool dcl_pass_has_room(const dcl_pass *pass) {
  return pass->board.labels.count < pass->cap && !pass->board.failed;
}

static inline double dcl_surcharge_of(const dcl_pass *pass, const dcl_label *label) {
  return pass->surcharge ? pass->surcharge(pass->surcharge_context, label) : 0;
}

// Starts the search's walk over the labels that may fit between those on the board.
void dcl_pass_walk(dcl_pass *pass, const dcl_turn *from, dcl_width_guess guess);

// Adds a label to the board, and tells the walk.
void dcl_pass_add(dcl_pass *pass, const dcl_label *label);

// Adds a forced item's label to the board, and notes its slot.
static inline void dcl_pass_add_forced(dcl_pass *pass, dcl_forced_item *forced,
                                       const dcl_label *label) {
  forced->slot = (uint32_t)pass->board.labels.count;
  dcl_board_add(&pass->board, label);
}

// Sets `order` to the first `count` positions of `keys` by falling key. If `resume`, ties keep
// the present order rather than the input order.
bool dcl_pass_sort(dcl_pass *pass, size_t count, bool resume);

#endif
