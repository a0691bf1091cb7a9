// Options, caps, forced labels and obstacles.

#include "labels/engine.h"

#include <string.h>

dcl_options dcl_default_options(void) {
  return (dcl_options){
      .margin = 4,
      .offset = 0.6 * 12,
      .anchors = {DCL_ANCHOR_BOTTOM, DCL_ANCHOR_TOP, DCL_ANCHOR_RIGHT, DCL_ANCHOR_LEFT},
      .anchor_count = 4,
      .edge_anchors = {DCL_ANCHOR_TOP, DCL_ANCHOR_BOTTOM},
      .edge_anchor_count = 2,
      .degree_weight = 0.7,
      .degree_cap = 20,
      .center_weight = 0.3,
      .avoid_radius = INFINITY,
      .forced_leaders = true,
      .keep_in_view = true,
      .turn_edge_labels = true,
      .interval = 200,
      .fade_ms = 150,
      .stickiness = 0.5,
      .max_labels_per_frame = DCL_NONE,
  };
}

static bool anchors_are_valid(const uint8_t *anchors, uint32_t count, uint32_t kinds) {
  if (count == 0 || count > kinds) return false;
  while (count && anchors[count - 1] < kinds) count--;
  return count == 0;
}

static bool options_are_valid(const dcl_options *o) {
  const double numbers[] = {o->margin,         o->offset,       o->degree_weight, o->degree_cap,
                            o->center_weight,  o->nudge,        o->leader_length, o->interval,
                            o->fade_ms,        o->zoom_hide_ms, o->stickiness,    o->min_text_width,
                            o->min_text_height};
  for (size_t i = 0; i < sizeof numbers / sizeof numbers[0]; i++) {
    if (!(numbers[i] >= 0 && numbers[i] <= 1e30)) return false;
  }
  return o->degree_cap > 0 && o->stickiness <= 1 && o->avoid_radius >= 0 &&
         o->quality <= DCL_QUALITY_BEST &&
         anchors_are_valid(o->anchors, o->anchor_count, DCL_ANCHOR_COUNT) &&
         anchors_are_valid(o->edge_anchors, o->edge_anchor_count, sizeof o->edge_anchors);
}

dcl_status dcl_set_options(dcl_labels *labels, const dcl_options *options) {
  if (!options_are_valid(options)) return DCL_ERROR_ARGUMENT;
  const dcl_options old = labels->scene.options;
  labels->scene.options = *options;
  if (options->measure != old.measure || options->measure_context != old.measure_context ||
      options->min_text_width != old.min_text_width ||
      options->min_text_height != old.min_text_height) {
    dcl_remeasure(labels);
  }
  if (options->degree_weight != old.degree_weight || options->degree_cap != old.degree_cap ||
      options->center_weight != old.center_weight) {
    dcl_pass_forget(&labels->pass);
  }
  dcl_frames_ask(&labels->frames, DCL_SETTLE);
  return DCL_OK;
}

void dcl_remeasure(dcl_labels *labels) {
  dcl_table_forget_sizes(&labels->scene.tables[DCL_NODE]);
  dcl_table_forget_sizes(&labels->scene.tables[DCL_EDGE]);
  labels->pass.sieve.per_pixel = 0;
  dcl_frames_ask(&labels->frames, DCL_SETTLE);
}

void dcl_set_max_labels(dcl_labels *labels, uint32_t count) {
  labels->frames.view_moves |= count != labels->scene.max_labels;
  labels->scene.max_labels = count;
}

dcl_status dcl_set_forced(dcl_labels *labels, dcl_force force, const uint32_t *nodes,
                          uint32_t count) {
  if (force > DCL_HIGHLIGHTED) return DCL_ERROR_ARGUMENT;
  if (count > DCL_MAX_ITEMS) return DCL_ERROR_LIMIT;
  dcl_index_list *list = &labels->scene.forced[force];
  bool same = count == list->count;
  for (uint32_t i = 0; i < count; i++) {
    if (nodes[i] >= labels->scene.tables[DCL_NODE].columns.count) return DCL_ERROR_ARGUMENT;
    same = same && nodes[i] == list->items[i];
  }
  if (same) return DCL_OK;
  if (!DCL_RESERVE(*list, count)) return DCL_ERROR_MEMORY;
  for (list->count = 0; list->count < count; list->count++)
    list->items[list->count] = nodes[list->count];
  dcl_frames_ask(&labels->frames, DCL_ADMIT);
  labels->frames.owes_settle = true;
  return DCL_OK;
}

dcl_status dcl_set_obstacles(dcl_labels *labels, const dcl_box *boxes, uint32_t count) {
  if (count > DCL_MAX_ITEMS) return DCL_ERROR_LIMIT;
  for (uint32_t i = 0; i < count; i++) {
    if (!dcl_box_is_valid(boxes[i])) return DCL_ERROR_ARGUMENT;
  }
  if (!DCL_RESERVE(labels->scene.obstacles, count)) return DCL_ERROR_MEMORY;
  if (count) memcpy(labels->scene.obstacles.items, boxes, count * sizeof *boxes);
  labels->scene.obstacles.count = count;
  dcl_frames_ask(&labels->frames, DCL_SETTLE);
  return DCL_OK;
}
