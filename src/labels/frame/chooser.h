// The chooser runs one recompute: the pass of `place` on a frozen scene, guided so that the labels
// that show are favoured. It pauses when the frame's budget is spent, and goes on in the next
// frame.

#ifndef DCL_CHOOSER_H
#define DCL_CHOOSER_H

#include "labels/frame/budget.h"
#include "labels/frame/draft.h"
#include "labels/frame/schedule.h"

// The steps of a recompute, in their order.
typedef enum {
  DCL_IDLE,
  DCL_FREEZING,       // copies the positions
  DCL_INDEXING,       // projects the nodes, and sorts them into cells
  DCL_PLACING_FORCED, // the first stage of the pass
  DCL_SEATING,        // makes room for the labels that `place` would show first
  DCL_CHOOSING,       // the other stages
} dcl_chooser_step;

// Start it zeroed.
typedef struct {
  dcl_draft draft; // first, since the guide's functions take a pointer to either
  dcl_chooser_step step;
  dcl_policy policy;
  dcl_budget *budget;

  // What is frozen. The scene shares all other memory with the live one.
  dcl_label_scene scene;
  dcl_snapshot snapshot;
  DCL_LIST(dcl_box) obstacles;
  dcl_motion motion;
  bool knows_scene; // the pass's indexes still fit it

  size_t next_claim, next_seeker;         // in draft.turns
  size_t next_marked;                     // in draft.placed
  uint32_t counted_labels, counted_texts; // whose work the budget knows of
  uint32_t guess_after;                   // the scene's count of measured texts at which to guess
  dcl_width_guess guess;                  // all zero until enough texts are measured
} dcl_chooser;

// Starts a recompute from the tracks that are in its draft. It takes whatever is left of the
// snapshot, so begin a new one first if positions were written.
void dcl_chooser_start(dcl_chooser *chooser, const dcl_label_scene *live, dcl_policy policy);

// Goes on for as long as the budget allows. Returns whether the recompute has finished. Its labels
// so far are those of draft.placed, unless draft.pass.board.failed is set.
bool dcl_chooser_resume(dcl_chooser *chooser, const dcl_label_scene *live,
                        const dcl_motion *motion);
void dcl_chooser_free(dcl_chooser *chooser);

// claims.c

// Gives each label that shows the priority at which its turn comes, and sorts the turns by that.
void dcl_stake_claims(dcl_chooser *chooser);

// Puts a label that shows on the board, if the rules of this recompute let it stay.
void dcl_keep(dcl_chooser *chooser, dcl_track *track);

// guess.c

// Starts a recompute with no guess. The second lets the search guess once enough texts are
// measured.
void dcl_guess_later(dcl_chooser *chooser);
void dcl_guess_if_due(dcl_chooser *chooser);

// markers.c

// Decides on the markers of the labels that were placed since the last call.
void dcl_judge_markers(dcl_chooser *chooser);

// seating.c

// Takes the labels that a trial has put on the board after the forced ones off it again. Those that
// others would shut out get their places as goals, and so do those others.
void dcl_seat_leading_labels(dcl_draft *draft);

// Moves the goals of nodes with loops to their best sides, as far as no other label minds.
void dcl_seat_beside_loops(dcl_draft *draft);

// steering.c

dcl_guide dcl_guide_of(dcl_chooser *chooser);

// The guide's `may_work`.
bool dcl_chooser_may_work(void *chooser, uint32_t work);

// Adopts the label that the last turn has placed, if it placed one.
void dcl_end_turn(dcl_draft *draft);

// Gives their turns to all labels that show and have had none. False if it pauses.
bool dcl_finish_turns(dcl_chooser *chooser);

#endif
