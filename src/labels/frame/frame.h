// The state that lasts from frame to frame, and how the engine drives it. step.h has the steps of
// one frame, and `run` in frame.c shows their order.

#ifndef DCL_FRAME_H
#define DCL_FRAME_H

#include "labels/frame/box_index.h"
#include "labels/frame/pictures.h"
#include "labels/frame/schedule.h"
#include "labels/select/pass.h"

// How far the running sweep has come.
typedef struct {
  enum { DCL_OFFERING, DCL_KEEPING, DCL_REARRANGING, DCL_RESCUING } phase;
  dcl_cause cause;
  bool began_empty; // no label showed
  bool has_picture; // it starts from a settled one, and only what is forced has changed

  dcl_turn next; // the first label that has not been offered a place
  bool has_next; // if false, that is the first of all
  dcl_run run;   // it and those after it that the search's walk has handed out
  bool has_walk; // that walk is paused, and can go on
  bool guessed;  // it may have skipped a text for the estimate of its width

  dcl_index_list hidden; // the nodes that get a second chance
  size_t next_hidden;
} dcl_sweep;

// Start it zeroed.
typedef struct {
  dcl_tracks tracks;
  dcl_motion motion;
  dcl_schedule schedule;
  dcl_sweep sweep;
  dcl_pictures pictures;
  dcl_width_guess guess; // all zero until enough texts are measured

  // The clock follows the caller's time, except that it never runs backwards.
  double clock, last_now, hidden_until;
  bool started;
  bool renumbered;            // since the last frame, nodes came, went or changed places
  bool sweep_waited;          // the last frame left its sweep to this one
  bool drifted;               // since the last frame, something changed that counts as motion
  double obstacles_calm_from; // before this time, another change of the obstacles is motion

  // While both hold, a frame can use what the search found out in the one before.
  bool scene_is_same;
  uint32_t passes_begun; // is still the pass's count

  // The last layout.
  dcl_label_list shown;
  DCL_LIST(dcl_item) exited;
  bool fading;
  bool has_entered; // `shown` may have labels flagged as entered

  // Scratch for one frame.
  dcl_index_list turns; // tracks with goals, in the order in which they go on the board
  dcl_box_index goals, visible;
} dcl_frames;

// On failure, which only a lack of memory causes, the labels stay drawn as they were.
bool dcl_frames_step(dcl_frames *frames, dcl_pass *pass, double now, dcl_layout *layout);
void dcl_frames_free(dcl_frames *frames);

// What the user can change between two frames, apart from the items' own data.
typedef enum {
  DCL_CHANGED_OPTIONS,
  DCL_CHANGED_SIZES, // measured sizes were forgotten
  DCL_CHANGED_CAP,
  DCL_CHANGED_FORCED,
  DCL_CHANGED_OBSTACLES,
  DCL_CHANGED_POSITIONS, // they were written, perhaps with the same values
  DCL_CHANGED_EDGE_ENDS,
  DCL_CHANGED_EDGE_SHAPES, // only their paths or curvatures
} dcl_change;

// The next three tell the frames of a change, and cannot fail. Except for positions, call them only
// when a value really differs, since each wakes a frame at rest.
void dcl_frames_note(dcl_frames *frames, dcl_change change);

// The table of `kind` was resized or reordered, and `scene` holds the result. `moved` gives the new
// index, or DCL_NONE, of each of the `old_count` items; NULL means that indices stay. New items
// count as blank until they are edited.
void dcl_frames_renumber(dcl_frames *frames, const dcl_scene *scene, dcl_kind kind,
                         const uint32_t *moved, uint32_t old_count);

// Something other than the position of these items changed. `items` may be NULL for all of them.
void dcl_frames_edit(dcl_frames *frames, dcl_kind kind, const uint32_t *items, uint32_t count);

// Whether the last frame hid every label because the scale was changing.
static inline bool dcl_frames_hidden_by_zoom(const dcl_frames *frames) {
  return frames->clock < frames->hidden_until;
}

#endif
