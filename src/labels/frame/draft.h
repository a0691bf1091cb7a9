// A layout that is being made from labels with a history. The chooser and the follower each have
// one.
//
// The labels go onto an empty board in turns. At its turn a label keeps its goal if the labels
// before it leave room. Otherwise it is displaced, and may look for another place.

#ifndef DCL_DRAFT_H
#define DCL_DRAFT_H

#include "labels/frame/motion.h"
#include "labels/select/fit.h"

// The label that is looking for a place.
typedef struct {
  double clear_ms;    // a place must stay clear of the board for this long
  uint32_t anchor;    // where it is drawn now, or DCL_NONE
  dcl_turned refused; // the first place that would not stay clear; its axis is 0 if there is none
} dcl_seeker;

// Start it zeroed, with `pass.board.scene` and `motion` set.
typedef struct {
  dcl_pass pass;
  dcl_tracks tracks;
  const dcl_motion *motion;

  dcl_index_list turns;  // the tracks that had goals at the start, in the order of their turns
  dcl_index_list placed; // the track of each label on the board, as far as they are adopted
  uint32_t forced_count; // of the board's first labels
  uint32_t newcomers;    // adopted labels that are not forced, and were not drawn before
  bool moves_as_one;     // all goals have the same velocity, as in a pan
  dcl_seeker seeker;
  uint32_t visits; // counts the searches for neighbours
} dcl_draft;

static inline dcl_track *dcl_track_at(const dcl_draft *draft, uint32_t position) {
  return &draft->tracks.list.items[position];
}

static inline dcl_track *dcl_track_of_turn(const dcl_draft *draft, size_t turn) {
  return dcl_track_at(draft, draft->turns.items[turn]);
}

static inline bool dcl_next_is_leading(const dcl_draft *draft) {
  return draft->pass.board.labels.count - draft->forced_count < DCL_LEADING;
}

static inline uint32_t dcl_frame_cap(const dcl_label_scene *scene) {
  return dcl_min_u32(scene->max_labels, scene->options.max_labels_per_frame);
}

static inline bool dcl_is_sticky(const dcl_draft *draft) {
  return draft->pass.board.scene->options.stickiness > 0;
}

// While things move, a label that shows may close the margin.
static inline bool dcl_keeps_clear(const dcl_draft *draft, const dcl_label *label, unsigned kinds) {
  return !dcl_hits(&draft->pass.board, label, dcl_least_gap(draft->pass.board.scene), kinds);
}

// draft.c

// Starts the pass, moves every goal with its node, and lists the turns. The guide's context must be
// the draft, or a struct that starts with it.
void dcl_draft_begin(dcl_draft *draft, const dcl_guide *guide);
void dcl_draft_free(dcl_draft *draft);

// Orders the turns by falling claim. Ties keep their order.
void dcl_sort_turns(dcl_draft *draft);

// The guide's `recall`: a forced label stays at its goal for as long as that is free and in view.
bool dcl_recall_goal(void *draft, dcl_label *label, bool may_overlap);

// Ends the stage of forced labels.
void dcl_adopt_forced(dcl_draft *draft);

// Makes the labels that have joined the board since the last call their tracks' goals. The pending
// labels in their way are displaced.
void dcl_adopt_goals(dcl_draft *draft);

// Gives a track a new goal that is pending, and displaces those in its way.
void dcl_change_goal(dcl_draft *draft, dcl_track *track, const dcl_label *label);

// Puts a label on the board, and adopts it.
void dcl_put(dcl_draft *draft, const dcl_label *label);

// Puts a pending label on the board if it breaks none of these rules, and is not about to collide.
bool dcl_keep_in_motion(dcl_draft *draft, dcl_track *track, unsigned kinds);

// Makes an item the seeker.
void dcl_begin_seeking(dcl_draft *draft, dcl_item item);

// Puts a displaced label on the board, at the best place that will do, if there is one.
void dcl_seek_place(dcl_draft *draft, dcl_track *track);

// neighbours.c

// The guide's `surcharge`: what a place of the seeker costs other labels, now and soon.
double dcl_disturbance(void *draft, const dcl_label *label);

// Whether two labels cannot both be admitted.
bool dcl_labels_clash(const dcl_label_scene *scene, const dcl_label *a, const dcl_label *b);

// Whether a track's goal would run into the board within `ms`.
bool dcl_will_collide(dcl_draft *draft, dcl_track *track, double ms);

// Displaces the pending labels that cannot stand with a track's goal.
void dcl_make_room(dcl_draft *draft, dcl_track *track);

#endif
