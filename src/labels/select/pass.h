// What the steps of one selection share. select.c shows their order.

#ifndef DCL_PASS_H
#define DCL_PASS_H

#include "geometry/free_space.h"
#include "labels/select/forcing.h"
#include "labels/select/guide.h"
#include "labels/select/rules.h"

// The first labels on the board, after the forced ones, are the leading ones. They go strictly by
// priority, and never give way for the sake of a steady or a tidy picture.
enum { DCL_LEADING = 12 };

// The stages of a pass, in their order.
typedef enum {
  DCL_FORCING,
  DCL_PINNING,
  DCL_LISTING_ALL, // these two are for label_all
  DCL_NAMING_ALL,
  DCL_OFFERING,
  DCL_LISTING_HIDDEN,
  DCL_REARRANGING,
  DCL_RESCUING,
  DCL_FINISHED
} dcl_stage;

// The free space in one part of the view.
typedef struct {
  dcl_rect area;
  dcl_free_space space;
  size_t cuts; // how many of the board's labels it knows
} dcl_tile;

// Memory for any one step, which all passes of an engine share. Start it zeroed.
typedef struct {
  DCL_LIST(double) keys;
  dcl_index_list order, items;
  DCL_LIST(uint64_t) sorting;
  dcl_label_list copies;
  DCL_LIST(dcl_point) points;
  DCL_LIST(bool) flags;
  DCL_LIST(dcl_tile) tiles;
  const dcl_board *tiled; // for which the tiles were last laid
  dcl_grid grid;
  dcl_index_list grid_items; // what each of its rectangles stands for
  const void *grid_owner;    // who last filled it, if it may want it again
} dcl_scratch;

void dcl_scratch_free(dcl_scratch *scratch);

// Start it zeroed, with board.scene and scratch set. All of its memory is kept from pass to pass.
typedef struct {
  dcl_board board;
  dcl_search search;
  dcl_scratch *scratch;
  uint32_t cap;
  dcl_guide guide;
  dcl_width_guess guess; // for the greedy stage's search

  // Where a paused pass goes on.
  dcl_stage stage;
  bool stage_has_begun;
  dcl_forcing forcing;
  dcl_run run;        // the items that the search has handed out, and whose turns are still to come
  size_t next_rescue; // in `hidden`
  uint32_t misses;    // labels that it has not rescued

  DCL_LIST(dcl_forced_item) forced; // in the order of their turns
  dcl_index_list hidden;            // the leading nodes in view that have no label yet
  size_t tiles_laid;                // for the labels now on the board
} dcl_pass;

// Forgets what earlier passes found out about the scene. Call it unless only the forced labels have
// changed since the last. A pass for which it was never called sees only labels and obstacles: it
// does not keep off unlabelled nodes or edges, and its work does not depend on their number.
void dcl_pass_look(dcl_pass *pass);

// Starts a pass with an empty board. If memory runs out in any step, board.failed is set by the
// next dcl_pass_leave, and the steps that remain do little.
void dcl_pass_begin(dcl_pass *pass, uint32_t cap, const dcl_guide *guide);

// A pass marks the items on its board as taken. It must leave the scene when it ends or pauses, so
// that another pass can use it, and return before it goes on.
void dcl_pass_leave(dcl_pass *pass);
void dcl_pass_return(dcl_pass *pass);
void dcl_pass_free(dcl_pass *pass);

static inline bool dcl_pass_has_room(const dcl_pass *pass) {
  return pass->board.labels.count < pass->cap && !pass->board.failed;
}

// True the first time that it is asked in each stage.
static inline bool dcl_stage_begins(dcl_pass *pass) {
  bool begins = !pass->stage_has_begun;
  pass->stage_has_begun = true;
  return begins;
}

static inline bool dcl_may_work(const dcl_pass *pass, uint32_t work) {
  return !pass->guide.may_work || pass->guide.may_work(pass->guide.context, work);
}

// The stages up to DCL_OFFERING share forced.c, but only the first must show its labels.
static inline bool dcl_must_show(const dcl_pass *pass) { return pass->stage == DCL_FORCING; }

// Whether a hidden label gets its turn now, which would be this much work.
dcl_verdict dcl_ask_turn(const dcl_pass *pass, const dcl_item *item, uint32_t work);

static inline double dcl_surcharge_of(const dcl_pass *pass, const dcl_label *label) {
  return pass->guide.surcharge ? pass->guide.surcharge(pass->guide.context, label) : 0;
}

// Starts the search's walk over the labels that may fit between those on the board.
void dcl_pass_walk(dcl_pass *pass);

// Adds a label to the board, and tells the walk.
void dcl_pass_add(dcl_pass *pass, const dcl_label *label);

// Adds a forced item's label to the board, and notes its slot.
static inline void dcl_pass_add_forced(dcl_pass *pass, dcl_forced_item *forced,
                                       const dcl_label *label) {
  forced->slot = (uint32_t)pass->board.labels.count;
  dcl_board_add(&pass->board, label);
}

// Empties the scratch grid, and adds a rectangle to it.
void dcl_pass_take_grid(dcl_pass *pass, const void *owner);
void dcl_pass_add_to_grid(dcl_pass *pass, dcl_rect rect, uint32_t item);

// Sets `order` to the first `count` positions of `keys` by falling key. If `resume`, ties keep
// the present order rather than the input order.
bool dcl_pass_sort(dcl_pass *pass, size_t count, bool resume);

#endif
