// The handle behind the public API.

#ifndef DCL_ENGINE_H
#define DCL_ENGINE_H

#include "labels/frame/frame.h"

struct dcl_labels {
  dcl_label_scene scene;
  dcl_pass pass; // of dcl_place, which thus leaves a paused recompute alone
  dcl_frames frames;
  dcl_scratch scratch;

  bool edge_counts_are_stale; // edges, or the nodes' indices, changed since they were counted
  uint32_t last_frame_cap;    // scene.max_labels in the last frame

  dcl_layout last; // from dcl_place or dcl_frame
  bool last_is_frame;
  bool last_is_current; // its indices are those of the present items
};

#define DCL_FORCE_COUNT (DCL_HIGHLIGHTED_EDGES + 1)

static inline dcl_kind dcl_forced_kind(dcl_force force) {
  return force >= DCL_SELECTED_EDGES ? DCL_EDGE : DCL_NODE;
}

// That of dcl_place, and that of the frames' chooser. Both must be told of every edit.
enum { DCL_SEARCH_COUNT = 2 };
static inline dcl_search *dcl_search_at(dcl_labels *labels, int i) {
  return i ? &labels->frames.chooser.draft.pass.search : &labels->pass.search;
}

// Tells all that keep something about the items that more than the position of these changed, or
// of all if `items` is NULL.
void dcl_note_edits(dcl_labels *labels, dcl_kind kind, const uint32_t *items, uint32_t count);

// Fills in `align` and `marker`, for labels that are handed to the caller.
void dcl_finish_labels(const dcl_label_scene *scene, dcl_label *labels, uint32_t count);

// Counts or drops the nodes' edges, as the options and the items now ask. False when memory runs
// out.
bool dcl_update_edge_counts(dcl_labels *labels);

#endif
