// What frames remember of each label that shows, is about to, or has just gone.
//
// A label has two places. Its goal is where the rules want it, and may change from one frame to the
// next. The place where it is drawn follows the goal by fading.

#ifndef DCL_TRACKS_H
#define DCL_TRACKS_H

#include "labels/scene/pose.h"

// Where a label stands against its node or edge, and which text it shows.
typedef struct {
  dcl_kept kept;
  uint32_t text_place; // in the item's list of texts, since edits move the texts' rows
} dcl_stance;

// How a label fares in the layout that is being made. After it, it is one of the first two.
typedef enum {
  DCL_NO_GOAL,
  DCL_ON_BOARD,
  DCL_PENDING,   // has a goal, which is tested when its turn comes
  DCL_DISPLACED, // has lost its goal to another label, and may look for a new one
  DCL_EXCUSED,   // the same, but to the view or a forced label, so it may come back at once
} dcl_standing;

// Who last changed a goal, for as long as the other side has yet to learn of it.
typedef enum {
  DCL_AGREED,
  DCL_PROPOSED,   // the chooser
  DCL_IMPROVISED, // the follower, which has put a newly forced label on the nearest leader
} dcl_authorship;

// How a label is drawn. All zero, it is not.
typedef struct {
  double opacity;
  bool at_goal;
} dcl_look;

// A label's marker, as the chooser last judged it.
typedef struct {
  dcl_marker_shape shape;
  double changed_at;
} dcl_mark;

typedef struct {
  dcl_item item;
  dcl_vector origin;  // where its item was in the world when it was last posed
  dcl_site site;      // where its goal belongs on screen
  dcl_point velocity; // of the site, in pixels a millisecond

  dcl_standing standing;
  dcl_stance goal;
  dcl_authorship authorship;
  uint32_t slot;     // on the last board, which orders the next turns; or DCL_NONE
  uint32_t visit;    // the last search for neighbours that counted it
  double claim;      // orders the turns; in a recompute, the priority at which its turn comes
  double changed_at; // when it last appeared or went

  dcl_mark mark;
  dcl_look look, next; // in the last layout, and in the one being made
  dcl_stance drawn;    // if it shows, and not at its goal
} dcl_track;

// Start it zeroed.
typedef struct {
  DCL_LIST(dcl_track) list;
  dcl_index_list table; // a hash table of positions in `list`, plus one
} dcl_tracks;

// The item's track, or NULL.
dcl_track *dcl_tracks_find(const dcl_tracks *tracks, dcl_item item);

// The item's track, which is new and without a goal if it had none. That may move the others.
// NULL when memory runs out, as is false from dcl_tracks_copy.
dcl_track *dcl_tracks_get(dcl_tracks *tracks, dcl_item item);
bool dcl_tracks_copy(dcl_tracks *to, const dcl_tracks *from);

// Forgets the labels that are neither wanted nor drawn, and went before `time`.
void dcl_tracks_prune(dcl_tracks *tracks, double time);

// Follows the items of one kind to their new indices; see dcl_frames_renumber.
void dcl_tracks_renumber(dcl_tracks *tracks, dcl_kind kind, const uint32_t *moved,
                         uint32_t old_count, uint32_t new_count);
void dcl_tracks_free(dcl_tracks *tracks);

// The box of its goal, as it was last posed.
static inline dcl_label *dcl_goal_of(dcl_track *track) { return &track->goal.kept.label; }

// Call this before a track's goal changes: the label stays drawn where it is.
static inline void dcl_track_leave_goal(dcl_track *track) {
  if (track->look.at_goal) track->drawn = track->goal;
  track->look.at_goal = false;
}

// Leaves a label without a goal, so that it fades out. `time` is noted if that can be seen.
void dcl_track_drop(dcl_track *track, double time);

// Notes where a posed label stands.
void dcl_stance_save(dcl_stance *stance, const dcl_label_scene *scene, const dcl_label *label);
bool dcl_is_same_stance(const dcl_stance *a, const dcl_stance *b);

// Starts an item's label with the row of the stance's text, which it looks up anew. If the item's
// list has become shorter, that is its last. False if the item has no position.
bool dcl_stance_start(dcl_stance *stance, const dcl_label_scene *scene, dcl_item item,
                      dcl_label *label, dcl_site *site);

#endif
