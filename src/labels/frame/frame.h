// The state that lasts from frame to frame, and the steps of one frame. `run` in frame.c shows
// their order.

#ifndef DCL_FRAME_H
#define DCL_FRAME_H

#include "labels/frame/motion.h"
#include "labels/frame/tracks.h"
#include "labels/select/pass.h"

// What a frame does, from least to most.
typedef enum {
  DCL_IDLE,
  DCL_FOLLOW, // moves the labels that show with their nodes
  DCL_ADMIT,  // also adds labels that have room
  DCL_SETTLE, // restores margins and priorities
} dcl_work;

// Start it zeroed.
typedef struct {
  dcl_tracks tracks, next_tracks;
  dcl_motion motion;
  dcl_label_list shown;
  DCL_LIST(dcl_item) exited;
  DCL_LIST(dcl_guest) guests;
  dcl_camera camera; // of the frame before

  // The clock follows the caller's time, except that it never runs backwards.
  double clock, last_now, recomputed_at, hidden_until;
  bool started;

  dcl_work urgent; // asked for by a change that cannot wait for the interval
  bool touched;    // positions were written, perhaps with the same values
  bool still;      // nothing moved in this frame
  bool nodes_move; // since the last recompute; so is `view_moves`
  bool view_moves;
  bool owes_fill;   // the last recompute looked ahead, and may have left gaps
  bool owes_settle; // the layout may have thin margins or favour the wrong labels
  bool fading;
  bool entered; // `shown` may have labels flagged as entered
} dcl_frames;

// On failure, which only a lack of memory causes, the labels are as they were.
bool dcl_frames_step(dcl_frames *frames, dcl_pass *pass, double now, dcl_layout *layout);

// What the user can change between two frames, apart from the items' own data.
typedef enum {
  DCL_CHANGED_OPTIONS,
  DCL_CHANGED_SIZES, // measured sizes were forgotten
  DCL_CHANGED_CAP,
  DCL_CHANGED_FORCED,
  DCL_CHANGED_OBSTACLES,
  DCL_CHANGED_POSITIONS, // they were written, perhaps with the same values
  DCL_CHANGED_EDGE_ENDS,
} dcl_change;

// The next three tell the frames of a change. None can fail or walks over all the items. Except
// for positions, call them only when a value really differs, since each wakes a frame at rest.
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

// Makes the next frame do at least this much.
static inline void dcl_frames_ask(dcl_frames *frames, dcl_work work) {
  if (work > frames->urgent) frames->urgent = work;
}

void dcl_frames_free(dcl_frames *frames);

// Puts the labels that showed back on the board where they still have room, or at another anchor.
void dcl_keep_shown(dcl_frames *frames, dcl_pass *pass, dcl_work work);

// Lists the labels that showed as guests of the pass, with priorities raised by the stickiness.
void dcl_invite_shown(dcl_frames *frames, dcl_pass *pass);

// Marks or unmarks as taken the labels that went too recently to come back.
void dcl_bar_recent(const dcl_frames *frames, dcl_scene *scene, bool barred);

// Turns the board into the next tracks and the labels to draw, `elapsed` ms after the frame before.
void dcl_fade(dcl_frames *frames, dcl_pass *pass, double elapsed);

// Drops every label at once. False when memory runs out.
bool dcl_hide_all(dcl_frames *frames);

#endif
