// What each change between two frames asks of the next one.

#include "labels/frame/frame.h"

void dcl_frames_note(dcl_frames *frames, dcl_change change) {
  switch (change) {
    case DCL_CHANGED_OPTIONS:
    case DCL_CHANGED_SIZES:
    case DCL_CHANGED_OBSTACLES: dcl_frames_ask(frames, DCL_SETTLE); break;
    case DCL_CHANGED_CAP: frames->view_moves = true; break;
    case DCL_CHANGED_FORCED:
      dcl_frames_ask(frames, DCL_ADMIT);
      frames->owes_settle = true;
      break;
    case DCL_CHANGED_POSITIONS: frames->touched = true; break;
    case DCL_CHANGED_EDGE_ENDS: dcl_frames_ask(frames, DCL_ADMIT); break;
  }
}

void dcl_frames_renumber(dcl_frames *frames, const dcl_scene *scene, dcl_kind kind,
                         const uint32_t *moved, uint32_t old_count) {
  dcl_tracks_move(&frames->tracks, kind, moved, old_count, scene->tables[kind].columns.count);
  dcl_frames_ask(frames, frames->tracks.list.count ? DCL_ADMIT : DCL_SETTLE);
  if (kind == DCL_NODE) frames->motion.x.count = 0;
}

void dcl_frames_edit(dcl_frames *frames, dcl_kind kind, const uint32_t *items, uint32_t count) {
  (void)kind;
  (void)items;
  if (count == 0) return;
  dcl_frames_ask(frames, frames->tracks.list.count ? DCL_ADMIT : DCL_SETTLE);
  frames->owes_settle |= frames->started;
}
