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

// How a label fares in the present frame. Between frames it is one of the first two.
typedef enum {
  DCL_NO_GOAL,
  DCL_ON_BOARD,
  DCL_PENDING,   // has a goal, which is tested when its turn comes
  DCL_DISPLACED, // has lost its goal, and may look for another
} dcl_standing;

// How a label is drawn. All zero, it is not.
typedef struct {
  double opacity;
  bool at_goal, fading_in;
} dcl_look;

typedef struct {
  dcl_item item;
  dcl_site site;      // in the present frame
  dcl_point velocity; // of the site, in pixels a millisecond
  uint64_t position;  // a hash of its place in the world, to notice a move

  dcl_standing standing;
  dcl_stance goal;
  uint32_t slot;     // on the last board, which orders the next frame's turns; or DCL_NONE
  uint32_t entry;    // of its goal in the frame's index of goals
  bool forced;       // on the last board
  bool favoured;     // the next sweep may give it an early turn
  bool decided;      // the running sweep has given it its goal
  bool excused;      // if it loses its goal in this frame, it may come back at once
  double claim;      // the priority at which the running sweep gives it its turn
  double changed_at; // when it last appeared or went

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
// NULL when memory runs out.
dcl_track *dcl_tracks_get(dcl_tracks *tracks, dcl_item item);

// Forgets the labels that are neither wanted nor drawn, and went before `time`.
void dcl_tracks_prune(dcl_tracks *tracks, double time);

// Follows the items of one kind to their new indices; see dcl_frames_renumber.
void dcl_tracks_renumber(dcl_tracks *tracks, dcl_kind kind, const uint32_t *moved,
                         uint32_t old_count, uint32_t new_count);
void dcl_tracks_free(dcl_tracks *tracks);

static inline bool dcl_has_goal(const dcl_track *track) {
  return track->standing == DCL_PENDING || track->standing == DCL_ON_BOARD;
}

// Call this before a track's goal changes or goes: the label stays drawn where it is.
static inline void dcl_track_leave_goal(dcl_track *track) {
  if (track->look.at_goal) track->drawn = track->goal;
  track->look.at_goal = false;
}

// Notes where a posed label stands.
void dcl_stance_save(dcl_stance *stance, const dcl_scene *scene, const dcl_label *label);

// Finds the row of a stance's text anew. If the item's list has become shorter, that is its last.
void dcl_stance_find_text(dcl_stance *stance, const dcl_scene *scene, dcl_item item);

#endif
