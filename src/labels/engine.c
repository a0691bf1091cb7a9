// The handle's life, and the two calls that lay labels out.

#include "labels/engine.h"

#include "labels/scene/table_edit.h"
#include "labels/select/select.h"

#include <stdlib.h>

dcl_labels *dcl_labels_create(void) {
  dcl_labels *labels = calloc(1, sizeof *labels);
  if (!labels) return NULL;
  labels->scene.options = dcl_default_options();
  labels->scene.max_labels = labels->last_frame_cap = DCL_NONE;
  labels->scene.measure_mark = DCL_MEASURED_ASIDE;
  labels->pass.board.scene = &labels->scene;
  labels->pass.scratch = &labels->scratch;
  dcl_frames_init(&labels->frames, &labels->scene, &labels->scratch);
  return labels;
}

void dcl_labels_destroy(dcl_labels *labels) {
  if (!labels) return;
  dcl_frames_free(&labels->frames);
  dcl_pass_free(&labels->pass);
  dcl_scratch_free(&labels->scratch);
  dcl_table_free(&labels->scene.tables[DCL_NODE]);
  dcl_table_free(&labels->scene.tables[DCL_EDGE]);
  for (int i = 0; i < DCL_FORCE_COUNT; i++) free(labels->scene.forced[i].items);
  free(labels->scene.obstacles.items);
  free(labels->scene.parallels.items);
  free(labels);
}

void dcl_note_edits(dcl_labels *labels, dcl_kind kind, const uint32_t *items, uint32_t count) {
  for (int i = 0; i < DCL_SEARCH_COUNT; i++)
    dcl_search_edit(dcl_search_at(labels, i), &labels->scene, kind, items, count);
  dcl_frames_edit(&labels->frames);
}

static bool set_camera(dcl_labels *labels, const dcl_view *view) {
  dcl_camera camera;
  if (!dcl_camera_of(view, &camera)) return false;
  labels->scene.camera = camera;
  labels->pass.search.edge_index.current = false; // dcl_explain may ask for it with no new pass
  return true;
}

// Updates what follows from the edges' ends. False when memory runs out.
static bool update_links(dcl_labels *labels) {
  dcl_label_scene *scene = &labels->scene;
  return dcl_update_edge_counts(labels) &&
         dcl_parallels_update(&scene->parallels, &scene->tables[DCL_EDGE], &scene->options);
}

static dcl_status conclude(dcl_labels *labels, bool done, bool is_frame, dcl_layout *layout) {
  if (!done) *layout = (dcl_layout){0};
  const dcl_label_list *list =
      is_frame ? &labels->frames.follower.shown : &labels->pass.board.labels;
  if (layout->changed) dcl_finish_labels(&labels->scene, list->items, layout->count);
  labels->last = *layout;
  labels->last_is_frame = is_frame;
  labels->last_is_current = done;
  return done ? DCL_OK : DCL_ERROR_MEMORY;
}

dcl_status dcl_place(dcl_labels *labels, const dcl_view *view, dcl_layout *layout) {
  if (!set_camera(labels, view)) return DCL_ERROR_ARGUMENT;
  if (!update_links(labels)) return conclude(labels, false, false, layout);
  dcl_read_positions(&labels->scene, 0, labels->scene.tables[DCL_NODE].columns.count);
  bool done = dcl_select(&labels->pass);
  const dcl_label_list *placed = &labels->pass.board.labels;
  *layout = (dcl_layout){placed->items, (uint32_t)placed->count, .recomputed = true,
                         .changed = true, .settled = true};
  return conclude(labels, done, false, layout);
}

// How far a frame gets, and which texts it skips, depends on which are measured. So it forgets
// those that other calls have measured, and such a call changes no later frame.
static void forget_measured_aside(dcl_label_scene *scene) {
  for (dcl_kind kind = DCL_NODE; scene->measured > 0 && kind <= DCL_EDGE; kind++) {
    dcl_table_forget_sizes(&scene->tables[kind], DCL_MEASURED_ASIDE);
  }
}

dcl_status dcl_frame(dcl_labels *labels, const dcl_view *view, double now, dcl_layout *layout) {
  dcl_label_scene *scene = &labels->scene;
  if (!isfinite(now) || !set_camera(labels, view)) return DCL_ERROR_ARGUMENT;
  if (labels->scene.max_labels != labels->last_frame_cap) {
    dcl_frames_note(&labels->frames, DCL_CHANGED_GRADUALLY);
    labels->last_frame_cap = labels->scene.max_labels;
  }
  forget_measured_aside(scene);
  scene->measure_mark = 0;
  bool done = update_links(labels) && dcl_frames_step(&labels->frames, scene, now, layout);
  scene->measure_mark = DCL_MEASURED_ASIDE;
  scene->measured = 0;
  return conclude(labels, done, true, layout);
}
