// Labels in motion. The work is split in two:
//
//   chooser   decides which labels show, on a frozen scene, once in an interval and in slices
//   follower  moves and fades the labels that show in each frame, and admits the chooser's
//
// The schedule says when a recompute starts and what it may do, and the budget how far it gets in
// one frame. dcl_frames_step shows their order, and docs/how-it-works.md has a diagram.

#ifndef DCL_FRAME_H
#define DCL_FRAME_H

#include "labels/frame/chooser.h"
#include "labels/frame/follower.h"
#include "labels/frame/pictures.h"

// How much is known of the positions since the last snapshot began.
typedef enum {
  DCL_UNTOUCHED,
  DCL_COMPARED, // they were written, and are or have been compared with the snapshot
  DCL_WRITTEN,  // they were written again, perhaps with the same values
} dcl_position_state;

// Start it zeroed, and call dcl_frames_init.
typedef struct {
  dcl_chooser chooser;
  dcl_follower follower;
  dcl_schedule schedule;
  dcl_budget budget;
  dcl_motion motion;
  dcl_pictures pictures;

  dcl_position_state positions;
  uint32_t uncompared; // so many of the first nodes are still to be compared
  double compared_at;  // when some last were

  double last_now;     // the caller's time
  double hidden_until; // for zoom_hide_ms
  double nodes_moved_at, obstacles_moved_at;
  bool has_drifted; // since the last frame, something changed that counts as motion
  bool was_busy;    // the last frame ran the follower
} dcl_frames;

void dcl_frames_init(dcl_frames *frames, dcl_label_scene *scene, dcl_scratch *scratch);
void dcl_frames_free(dcl_frames *frames);

// On failure, which only a lack of memory causes, the labels stay drawn as they were.
bool dcl_frames_step(dcl_frames *frames, dcl_label_scene *scene, double now, dcl_layout *layout);

// Whether the last frame hid every label because the scale was changing.
static inline bool dcl_frames_hidden_by_zoom(const dcl_frames *frames) {
  return frames->motion.clock < frames->hidden_until;
}

// watch.c

dcl_movement dcl_frames_watch(dcl_frames *frames, const dcl_label_scene *scene);

// Reads the positions of an item's nodes, if the host keeps them.
void dcl_read_item(const dcl_label_scene *scene, dcl_item item);

// Whether no node can have moved unnoticed. A host that keeps the positions may say on every frame
// that it has written them, so this also holds in the frame that ends a comparison.
static inline bool dcl_positions_are_checked(const dcl_frames *frames) {
  return frames->uncompared == 0 &&
         (frames->positions != DCL_WRITTEN || frames->compared_at == frames->motion.clock);
}

// changes.c

// What the user can change between two frames, apart from the items' own data.
typedef enum {
  DCL_CHANGED_OPTIONS, // or measured sizes were forgotten
  DCL_CHANGED_FORCED,
  DCL_CHANGED_OBSTACLES,
  DCL_CHANGED_POSITIONS, // they were written, perhaps with the same values
  DCL_CHANGED_GRADUALLY, // the cap on labels, or the shapes of edges
} dcl_change;

// The next three tell the frames of a change, and cannot fail. Except for positions, call them only
// when a value really differs, since each wakes a frame at rest.
void dcl_frames_note(dcl_frames *frames, dcl_change change);

// The table of `kind` was resized or reordered, and `scene` holds the result. `moved` gives the new
// index, or DCL_NONE, of each of the `old_count` items; NULL means that indices stay. New items
// count as blank until they are edited.
void dcl_frames_renumber(dcl_frames *frames, const dcl_label_scene *scene, dcl_kind kind,
                         const uint32_t *moved, uint32_t old_count);

// Something other than the position of some items changed.
void dcl_frames_edit(dcl_frames *frames);

// Stops the running recompute, if there is one, and makes another due.
void dcl_frames_cancel(dcl_frames *frames, dcl_due due);

#endif
