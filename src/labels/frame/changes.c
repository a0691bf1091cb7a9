// What each change between two frames asks of the next one.

#include "labels/frame/frame.h"

void dcl_frames_cancel(dcl_frames *frames, dcl_due due) {
  if (frames->chooser.step != DCL_IDLE) dcl_schedule_raise(&frames->schedule, DCL_CALMING);
  // A snapshot that is only partly taken is of no use.
  if (frames->chooser.step == DCL_FREEZING) frames->positions = DCL_WRITTEN;
  frames->chooser.step = DCL_IDLE;
  dcl_schedule_raise(&frames->schedule, due);
}

// The chooser shares the items and their sizes with the live scene, so it cannot go on.
static void note_edit(dcl_frames *frames, dcl_due due) {
  frames->budget.cancelled += frames->chooser.step != DCL_IDLE;
  frames->chooser.knows_scene = false;
  dcl_pictures_note_edit(&frames->pictures);
  dcl_frames_cancel(frames, due);
}

// Obstacles that change again and again, as they do when they follow a pan, are on the move.
static void note_obstacles(dcl_frames *frames) {
  frames->pictures.count = 0;
  if (frames->motion.clock - frames->obstacles_moved_at < DCL_REST_MS) {
    frames->has_drifted = true;
  } else {
    dcl_schedule_raise(&frames->schedule, DCL_CHANGED);
  }
  frames->obstacles_moved_at = frames->motion.clock;
}

void dcl_frames_note(dcl_frames *frames, dcl_change change) {
  switch (change) {
    case DCL_CHANGED_POSITIONS: frames->positions = DCL_WRITTEN; break;
    case DCL_CHANGED_GRADUALLY:
      frames->has_drifted = true;
      frames->chooser.knows_scene = false;
      break;
    case DCL_CHANGED_OBSTACLES: note_obstacles(frames); break;
    case DCL_CHANGED_FORCED: dcl_schedule_raise(&frames->schedule, DCL_PATCH); break;
    case DCL_CHANGED_OPTIONS:
      frames->chooser.guess = (dcl_width_guess){0};
      frames->pictures.count = 0;
      note_edit(frames, DCL_CHANGED);
      break;
  }
}

void dcl_frames_renumber(dcl_frames *frames, const dcl_label_scene *scene, dcl_kind kind,
                         const uint32_t *moved, uint32_t old_count) {
  uint32_t count = scene->tables[kind].columns.count, *known = &frames->chooser.snapshot.known;
  dcl_tracks_renumber(&frames->follower.draft.tracks, kind, moved, old_count, count);

  if (kind == DCL_NODE) *known = moved ? 0 : dcl_min_u32(*known, count);
  note_edit(frames, DCL_PATCH);
}

void dcl_frames_edit(dcl_frames *frames) { note_edit(frames, DCL_CHANGED); }
