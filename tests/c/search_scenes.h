// Seeded scenes for the tests of src/labels/search.

#ifndef DCL_TEST_SEARCH_SCENES_H
#define DCL_TEST_SEARCH_SCENES_H

#include "labels/engine.h"
#include "support.h"

enum { MOST = 1500 };

typedef struct {
  uint64_t seed;
  uint32_t count;
  double x[MOST], y[MOST], z[MOST], radius[MOST], degree[MOST];
  double node_width[MOST], node_height[MOST], curvature[MOST];
  dcl_anchor_list anchors[MOST];
  double priority[2][MOST], width[2][MOST], height[2][MOST]; // by dcl_kind
  uint32_t source[MOST], target[MOST];
  dcl_options options;
  dcl_view view;
} test_scene;

static inline bool one_in(test_scene *s, uint32_t n) { return dcl_random(&s->seed, n) == 0; }

static inline double between(test_scene *s, double low, double high) {
  return uniform(&s->seed, low, high);
}

static inline void choose_options(test_scene *s) {
  dcl_options *o = &s->options;
  *o = dcl_default_options();
  o->margin = one_in(s, 3) ? 0 : between(s, 0, 12);
  o->offset = one_in(s, 3) ? 0 : between(s, 0, 12);
  o->placement = one_in(s, 3) ? DCL_PLACEMENT_CLEAR : DCL_PLACEMENT_PLAIN;
  o->avoid_radius = one_in(s, 8) ? 0 : INFINITY;
  o->keep_in_view = !one_in(s, 3);
  o->turn_edge_labels = !one_in(s, 3);
  o->center_weight = one_in(s, 4) ? 0 : 0.3;
  o->anchor_count = 1 + dcl_random(&s->seed, 4);
  o->edge_anchor_count = 1 + dcl_random(&s->seed, 2);
  uint32_t first = dcl_random(&s->seed, DCL_ANCHOR_COUNT);
  for (uint32_t i = 0; i < 4; i++) o->anchors[i] = (uint8_t)((first + 2 * i) % DCL_ANCHOR_COUNT);
  for (uint32_t i = 0; i < 2; i++) o->edge_anchors[i] = (uint8_t)((first + i) % 3);
}

// The world is about 400 by 300. In depth, the camera is among the nodes or in front of them all.
static inline void choose_view(test_scene *s) {
  double turn = one_in(s, 3) ? between(s, -0.3, 0.3) : 0, scale = one_in(s, 4) ? 3 : 1;
  s->view = (dcl_view){.width = 400, .height = 300, .a = scale, .b = turn, .c = -turn, .d = scale};
  if (!one_in(s, 4)) return;
  double distance = one_in(s, 2) ? 40 : 300, *m = s->view.projection;
  m[0] = 1.5, m[5] = 2, m[10] = 1.1, m[11] = 1;
  m[12] = -300, m[13] = -300, m[14] = 1.1 * distance - 35, m[15] = distance;
}

static inline void choose_items(test_scene *s) {
  bool whole = one_in(s, 3), ties = one_in(s, 2), sized = one_in(s, 2), varied = one_in(s, 3);
  uint32_t scored = dcl_random(&s->seed, 3); // none, half or all
  for (uint32_t i = 0; i < s->count; i++) {
    s->x[i] = one_in(s, 300) ? NAN : between(s, -60, 460);
    s->y[i] = one_in(s, 300) ? 1e13 : between(s, -60, 360);
    if (whole) s->x[i] = floor(s->x[i] / 4) * 4, s->y[i] = floor(s->y[i] / 4) * 4;
    s->z[i] = between(s, -100, 100);
    s->radius[i] = !sized ? 0 : one_in(s, 100) ? pow(10, between(s, 1, 4)) : between(s, 0, 4);
    s->degree[i] = dcl_random(&s->seed, 30);
    s->source[i] = dcl_random(&s->seed, s->count);
    s->target[i] = dcl_random(&s->seed, s->count);
    for (int kind = DCL_NODE; kind <= DCL_EDGE; kind++) {
      s->priority[kind][i] = ties ? dcl_random(&s->seed, 3) / 2.0 : between(s, 0, 1);
      s->width[kind][i] = one_in(s, 100) ? between(s, 0, 900) : floor(between(s, 8, 70));
      s->height[kind][i] = one_in(s, 100) ? between(s, 0, 4) : varied ? between(s, 10, 30) : 12;
    }
    if (dcl_random(&s->seed, 2) < scored) s->priority[DCL_NODE][i] = NAN;
  }
}

static inline double any_side(test_scene *s) {
  return one_in(s, 3) ? NAN : one_in(s, 100) ? between(s, 0, 900) : between(s, 0, 16);
}

static inline void choose_shapes(test_scene *s, dcl_columns *nodes) {
  for (uint32_t i = 0; i < s->count; i++) {
    s->curvature[i] = one_in(s, 3) ? 0 : between(s, -1, 1);
    s->node_width[i] = any_side(s);
    s->node_height[i] = any_side(s);
    s->anchors[i] = (dcl_anchor_list){.count = one_in(s, 200)};
    s->anchors[i].anchors[0] = (uint8_t)dcl_random(&s->seed, DCL_ANCHOR_COUNT);
  }
  if (one_in(s, 4)) nodes->node_width = s->node_width;
  if (one_in(s, 4)) nodes->node_height = s->node_height;
  if (one_in(s, 4)) nodes->radius = NULL;
  if (one_in(s, 6)) nodes->anchors = s->anchors;
}

static inline dcl_labels *load_scene(test_scene *s, uint64_t seed) {
  s->seed = seed * 7919;
  s->count = one_in(s, 5) ? 1 + dcl_random(&s->seed, 60) : MOST - dcl_random(&s->seed, 300);
  choose_options(s);
  choose_view(s);
  choose_items(s);
  dcl_columns items[2] = {
      {.x = s->x, .y = s->y, .z = s->z, .radius = s->radius, .degree = s->degree},
      {.source = s->source, .target = s->target}};
  choose_shapes(s, &items[DCL_NODE]);
  if (one_in(s, 3)) items[DCL_EDGE].curvature = s->curvature;
  dcl_labels *labels = dcl_labels_create();
  CHECK(labels && dcl_set_options(labels, &s->options) == DCL_OK);
  for (int kind = DCL_NODE; kind <= DCL_EDGE; kind++) {
    items[kind].count = s->count;
    items[kind].priority = s->priority[kind];
    items[kind].width = s->width[kind];
    items[kind].height = s->height[kind];
    CHECK(dcl_set_items(labels, kind, &items[kind], NULL) == DCL_OK);
  }
  CHECK(dcl_camera_of(&s->view, &labels->scene.camera));
  return labels;
}

#endif
