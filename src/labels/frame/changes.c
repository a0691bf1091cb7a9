// What each change between two frames asks of the next one.

#include "labels/frame/frame.h"

static void note_edit(dcl_frames *frames, dcl_sweep_kind kind) {
  frames->scene_is_same = false;
  dcl_pictures_note_edit(&frames->pictures, kind == DCL_SWEEP_SETTLE);
  dcl_schedule_ask(&frames->schedule, kind);
}

// Obstacles that change again and again, as they do when they follow a pan, are on the move.
static void note_obstacles(dcl_frames *frames) {
  if (frames->clock < frames->obstacles_calm_from) {
    frames->drifted = true;
  } else {
    dcl_pictures_forget(&frames->pictures);
    dcl_schedule_ask(&frames->schedule, DCL_SWEEP_SETTLE);
  }
  frames->obstacles_calm_from = frames->clock + DCL_REST_MS;
}

void dcl_frames_note(dcl_frames *frames, dcl_change change) {
  if (change != DCL_CHANGED_POSITIONS && change != DCL_CHANGED_FORCED) {
    frames->scene_is_same = false;
  }
  switch (change) {
    case DCL_CHANGED_POSITIONS: frames->motion.written = true; break;
    case DCL_CHANGED_CAP:
    case DCL_CHANGED_EDGE_SHAPES: frames->drifted = true; break;
    case DCL_CHANGED_OBSTACLES: note_obstacles(frames); break;
    case DCL_CHANGED_EDGE_ENDS: note_edit(frames, DCL_SWEEP_SETTLE); break;
    case DCL_CHANGED_FORCED: dcl_schedule_ask(&frames->schedule, DCL_SWEEP_PATCH); break;
    case DCL_CHANGED_OPTIONS:
    case DCL_CHANGED_SIZES:
      frames->guess = (dcl_width_guess){0};
      dcl_pictures_forget(&frames->pictures);
      dcl_schedule_ask(&frames->schedule, DCL_SWEEP_SETTLE);
      break;
  }
}

void dcl_frames_renumber(dcl_frames *frames, const dcl_scene *scene, dcl_kind kind,
                         const uint32_t *moved, uint32_t old_count) {
  uint32_t new_count = scene->tables[kind].columns.count;
  dcl_tracks_renumber(&frames->tracks, kind, moved, old_count, new_count);
  dcl_pictures_renumber(&frames->pictures, kind, moved, old_count);
  if (kind == DCL_NODE) dcl_motion_renumber(&frames->motion, moved, old_count, new_count);
  frames->renumbered |= kind == DCL_NODE;
  note_edit(frames, DCL_SWEEP_PATCH);
}

void dcl_frames_edit(dcl_frames *frames, dcl_kind kind, const uint32_t *items, uint32_t count) {
  if (count == 0) return;
  if (kind == DCL_NODE && !items) frames->guess = (dcl_width_guess){0};
  note_edit(frames, DCL_SWEEP_SETTLE);
}
