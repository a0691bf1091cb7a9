// One frame's work, and the steps that it is made of.
//
// Each frame fills the board anew, by giving the labels their turns. At its turn a label keeps its
// goal if the labels before it leave room, and otherwise looks for another. Between sweeps only the
// labels with goals have turns, in the order of the frame before. A sweep merges in the hidden
// labels by priority. It may stop at any of them and go on in the next frame, since those that it
// has not reached simply keep their goals meanwhile.

#ifndef DCL_STEP_H
#define DCL_STEP_H

#include "labels/frame/frame.h"
#include "labels/select/fit.h"

// The first labels on the board, after the forced ones, are the leading ones. They go strictly by
// priority, and never wait for the sake of a steady picture.
enum { DCL_LEADING = 12 };

// The label that is looking for a place.
typedef struct {
  double clear_ms; // a place must stay clear of the board for this long
  bool refused;    // a place was refused for that: `refused_shape`
  dcl_turned refused_shape;
} dcl_seeker;

typedef struct {
  dcl_frames *frames;
  dcl_pass *pass;
  dcl_board *board;
  dcl_scene *scene;
  double elapsed;       // since the frame before
  double began_at;      // by the options' clock, if there is a budget
  dcl_sweep_kind sweep; // that runs in this frame
  bool sweep_begins;
  bool is_cut;       // the camera has jumped
  bool moves_as_one; // all labels with goals have the same velocity, as in a pan
  bool sticky;       // labels that show are favoured

  uint32_t forced_count;
  uint32_t adopted;   // how many of the board's labels their tracks know of
  uint32_t next_turn; // in frames->turns
  bool goals_indexed;
  dcl_seeker seeker;
} dcl_step;

static inline dcl_track *dcl_track_at(const dcl_step *step, uint32_t position) {
  return &step->frames->tracks.list.items[position];
}

static inline dcl_track *dcl_track_of_turn(const dcl_step *step, size_t turn) {
  return dcl_track_at(step, step->frames->turns.items[turn]);
}

static inline bool dcl_next_is_leading(const dcl_step *step) {
  return step->board->labels.count - step->forced_count < DCL_LEADING;
}

// Whether a label appeared or went so lately that another change would be a blink.
static inline bool dcl_is_young(const dcl_step *step, const dcl_track *track) {
  return step->frames->clock - track->changed_at < DCL_CALM_MS;
}

static inline bool dcl_sweeps_at_rest(const dcl_step *step) {
  return step->sweep > DCL_SWEEP_MOVING;
}

// Only in a large graph is it worth cutting a sweep short, by guesses or otherwise.
static inline bool dcl_is_large(const dcl_scene *scene) {
  return scene->tables[DCL_NODE].columns.count > 2000;
}

// goals.c

bool dcl_is_same_place(const dcl_label *a, const dcl_label *b);

// Moves every goal with its node, and lists the turns.
void dcl_pose_goals(dcl_step *step);

// Makes the labels that were added to the board since the last call their tracks' goals. The
// pending labels in their way are displaced.
void dcl_adopt_goals(dcl_step *step);

// The same for all labels on the board, after they were moved about.
void dcl_adopt_goals_anew(dcl_step *step);

// Leaves without a goal every label that is not on the board.
void dcl_drop_goals(dcl_step *step);

// Gives a label a pending goal and a turn.
void dcl_propose_goal(dcl_step *step, const dcl_label *label);

// leading.c

// Before a sweep: proposes goals for the leading labels that others shut out, and for those others.
// Returns whether there were any.
bool dcl_seat_leading_labels(dcl_step *step);

// claims.c

// Sets the claims for a new sweep, and sorts the turns by them.
void dcl_stake_claims(dcl_step *step);

// turns.c

void dcl_place_forced_goals(dcl_step *step);

// Gives their turns to the labels that the running sweep has decided on in earlier frames.
void dcl_take_decided_turns(dcl_step *step);

// The next label that awaits its turn in the sweep, if it has a claim of at least `priority`.
dcl_track *dcl_next_claimant(dcl_step *step, double priority);
void dcl_take_claimed_turn(dcl_step *step, dcl_track *track);

// Gives all other labels with goals their turns, and then finds places for those displaced.
void dcl_take_remaining_turns(dcl_step *step);

// Makes an item the seeker. False if its label went too lately to come back.
bool dcl_begin_seeking(dcl_step *step, dcl_item item);

// Puts an item's label on the board, at the best place that will do, if there is one.
void dcl_seek_place(dcl_step *step, dcl_item item);

// neighbours.c

// The pass's surcharge for a place of step->seeker: what it costs other labels, now and soon.
double dcl_disturbance(void *step, const dcl_label *label);

// Whether two labels cannot both be admitted.
bool dcl_labels_clash(const dcl_scene *scene, const dcl_label *a, const dcl_label *b);

// Whether a track's goal would run into the board within `ms`.
bool dcl_will_collide(dcl_step *step, const dcl_track *track, double ms);

// Indexes a new goal, and displaces the pending labels that cannot stand with it.
void dcl_make_room(dcl_step *step, dcl_track *track);

// sweep.c

// Goes on with the sweep for as long as this frame may. Returns whether it is finished.
bool dcl_advance_sweep(dcl_step *step);

// fade.c

// Fades each label towards its goal, and lists those to draw. It fails wholly or not at all.
void dcl_fade(dcl_step *step);

// Drops every label at once. False when memory runs out.
bool dcl_hide_all(dcl_frames *frames);

#endif
