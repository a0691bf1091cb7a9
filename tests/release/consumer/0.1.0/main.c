// A program written against version 0.1.0. It names every function, field and constant of that
// version's headers. Do not edit it to make a change pass.

#include <declutter.h>
#include <declutter/base.h>
#include <declutter/labels.h>
#include <declutter/overlaps.h>
#include <declutter/placer.h>
#include <declutter/resolve.h>
#include <declutter/spread.h>

#include <assert.h>
#include <math.h>
#include <stdlib.h>

static_assert(DCL_OK == 0 && DCL_ERROR_ARGUMENT == 1 && DCL_ERROR_MEMORY == 2 &&
                  DCL_ERROR_LIMIT == 3 && DCL_ERROR_NO_ROOM == 4,
              "status codes");
static_assert(DCL_ANCHOR_BOTTOM == 0 && DCL_ANCHOR_TOP == 1 && DCL_ANCHOR_CENTER == 2 &&
                  DCL_ANCHOR_RIGHT == 3 && DCL_ANCHOR_LEFT == 4 && DCL_ANCHOR_TOP_RIGHT == 5 &&
                  DCL_ANCHOR_TOP_LEFT == 6 && DCL_ANCHOR_BOTTOM_RIGHT == 7 &&
                  DCL_ANCHOR_BOTTOM_LEFT == 8 && DCL_ANCHOR_COUNT == 9,
              "anchors");
static_assert(DCL_LABEL_FORCED == 1 && DCL_LABEL_LEADER == 2 && DCL_LABEL_OVERLAPPING == 4 &&
                  DCL_LABEL_ENTERED == 8 && DCL_LABEL_SHIFTED == 16,
              "flags");
static_assert(DCL_SHOWN == 0 && DCL_NO_POSITION == 1 && DCL_NO_TEXT == 2 && DCL_OUT_OF_ZOOM == 3 &&
                  DCL_OUT_OF_VIEW == 4 && DCL_CAPPED == 5 && DCL_BLOCKED == 6 && DCL_ZOOMING == 7 &&
                  DCL_WAITING == 8,
              "reasons");
static_assert(DCL_BY_NODE_LABEL == 0 && DCL_BY_EDGE_LABEL == 1 && DCL_BY_NODE == 2 &&
                  DCL_BY_OBSTACLE == 3,
              "blockers");
static_assert(DCL_QUALITY_FAST == 0 && DCL_QUALITY_BEST == 1, "qualities");
static_assert(DCL_OVERLAP_AUTO == 0 && DCL_OVERLAP_SWEEP == 1 && DCL_OVERLAP_GRID == 2, "methods");
static_assert(DCL_ELEMENT_GRAPH == 0 && DCL_ELEMENT_FIGURE == 1 && DCL_ELEMENT_EQUATION == 2 &&
                  DCL_ELEMENT_LEGEND == 3 && DCL_ELEMENT_LABEL == 4 && DCL_ELEMENT_TEXT == 5 &&
                  DCL_ELEMENT_ARROW == 6,
              "element types");
static_assert(DCL_STRATEGY_SEPARATE == 0 && DCL_STRATEGY_GRID == 1 && DCL_STRATEGY_FORCE == 2 &&
                  DCL_STRATEGY_HIERARCHICAL == 3 && DCL_STRATEGY_RADIAL == 4 &&
                  DCL_STRATEGY_BEST == 5 && DCL_STRATEGY_AUTO == 6,
              "strategies");
static_assert(DCL_SPREAD_OPTIMAL == 0 && DCL_SPREAD_RELAX == 1 && DCL_SPREAD_DISTANCE == 0 &&
                  DCL_SPREAD_SQUARES == 1 && DCL_SPREAD_ERROR == 0 && DCL_SPREAD_HIDE == 1,
              "spread options");
static_assert(DCL_MAX_ITEMS >= 8000000 && DCL_MAX_VIEW >= 1000000 && DCL_MAX_PAIRS >= 5000000 &&
                  DCL_MAX_ELEMENTS >= 1000000 && DCL_NONE == UINT32_MAX,
              "limits");

static const dcl_view VIEW = {.width = 800, .height = 600, .a = 1, .d = 1, .radius_scale = 0};

static bool measure(void *calls, dcl_kind kind, uint32_t text, double size[2]) {
  ++*(int *)calls;
  size[0] = kind == DCL_NODE ? 40 + text : 30;
  size[1] = 10;
  return true;
}

static void check_default_options(void) {
  dcl_options o = dcl_default_options();
  assert(o.margin == 4 && o.offset > 7.19 && o.offset < 7.21);
  assert(o.anchor_count == 4 && o.anchors[0] == DCL_ANCHOR_BOTTOM);
  assert(o.edge_anchor_count == 2 && o.edge_anchors[0] == DCL_ANCHOR_TOP);
  assert(o.degree_weight == 0.7 && o.degree_cap == 20 && o.center_weight == 0.3);
  assert(o.quality == DCL_QUALITY_FAST && o.nudge == 0 && o.leader_length == 0);
  assert(isinf(o.avoid_radius) && o.forced_leaders && o.keep_in_view);
  assert(!o.radius_in_pixels && o.turn_edge_labels);
  assert(o.interval == 200 && o.fade_ms == 150 && o.zoom_hide_ms == 0 && o.stickiness == 0.5);
  assert(o.max_labels_per_frame == DCL_NONE && !o.measure && !o.measure_context);
  assert(o.min_text_width == 0 && o.min_text_height == 0);
}

// Two nodes on one spot, a third apart from them, and an edge from the first to the third.
static dcl_labels *create_graph(int *calls) {
  dcl_labels *labels = dcl_labels_create();
  dcl_options options = dcl_default_options();
  dcl_measure callback = measure;
  options.measure = callback;
  options.measure_context = calls;
  options.offset = 5;
  options.anchor_count = 1;
  options.fade_ms = 0;
  assert(dcl_set_options(labels, &options) == DCL_OK);

  dcl_columns nodes = {.count = 3,
                       .text_count = 4,
                       .x = (double[]){100, 100, 500},
                       .y = (double[]){100, 100, 100},
                       .radius = (double[]){2, 2, 2},
                       .degree = (double[]){1, 0, 1},
                       .priority = (double[]){3, 2, 1},
                       .width = (double[]){NAN, NAN, 900, 20},
                       .height = (double[]){NAN, NAN, 10, 10},
                       .min_zoom = (double[]){0, 0, 0, 0},
                       .max_zoom = (double[]){9, 9, 9, 9},
                       .next_text = (uint32_t[]){0, 0, 3, 0}};
  assert(dcl_set_items(labels, DCL_NODE, &nodes, NULL) == DCL_OK);

  uint32_t wanted = 0;
  dcl_columns edges = {.count = 1, .source = &wanted, .target = &wanted};
  assert(dcl_begin_items(&edges) == DCL_OK);
  edges.source[0] = 0;
  edges.target[0] = 1;
  assert(dcl_commit_items(labels, DCL_EDGE, &edges, NULL) == DCL_OK);
  dcl_edit_ends(labels, 1)[0] = 2;
  return labels;
}

static void check_place(dcl_labels *labels) {
  dcl_layout layout;
  assert(dcl_place(labels, &VIEW, &layout) == DCL_OK && layout.count == 3);
  dcl_label first = layout.labels[0];
  assert(first.x == 80 && first.y == 107 && first.width == 40 && first.height == 10);
  assert(first.cos == 1 && first.sin == 0 && first.priority == 3 && first.opacity == 1);
  assert(first.index == 0 && first.kind == DCL_NODE && first.anchor == DCL_ANCHOR_BOTTOM);
  assert(!(first.flags & DCL_LABEL_LEADER) && sizeof first.reserved == 4);
  assert(sizeof(first.leader_x0 + first.leader_y0 + first.leader_x1 + first.leader_y1) == 8);
  assert(layout.labels[1].text == 3 && layout.labels[2].kind == DCL_EDGE);
  assert(dcl_label_at(labels, 100, 110) == 0 && dcl_label_at(labels, 1, 1) == DCL_NONE);

  dcl_explanation why;
  assert(dcl_explain(labels, DCL_NODE, 1, &why) == DCL_OK);
  dcl_reason reason = why.reason;
  dcl_blocker blocker = why.blockers[0];
  dcl_blocker_kind kind = blocker.kind;
  dcl_anchor anchor = blocker.anchor;
  assert(reason == DCL_BLOCKED && why.label.width == 41 && why.blocker_count == 1);
  assert(kind == DCL_BY_NODE_LABEL && blocker.index == 0 && anchor == DCL_ANCHOR_BOTTOM);

  dcl_box cell;
  dcl_hash_cell(labels, &cell);
  assert(cell.width > 0 && cell.height > 0);

  dcl_force force = DCL_SELECTED;
  assert(dcl_set_forced(labels, force, (uint32_t[]){1}, 1) == DCL_OK);
  dcl_set_max_labels(labels, 0);
  assert(dcl_place(labels, &VIEW, &layout) == DCL_OK && layout.count == 1);
  assert(layout.labels[0].index == 1 && layout.labels[0].flags & DCL_LABEL_FORCED);
  assert(dcl_set_forced(labels, force, NULL, 0) == DCL_OK);
  assert(dcl_set_forced(labels, DCL_HIGHLIGHTED, NULL, 0) == DCL_OK);
  dcl_set_max_labels(labels, DCL_NONE);
}

static void check_frames(dcl_labels *labels) {
  dcl_layout layout;
  assert(dcl_set_obstacles(labels, &(dcl_box){200, 0, 200, 600}, 1) == DCL_OK);
  assert(dcl_frame(labels, &VIEW, 0, &layout) == DCL_OK);
  assert(layout.count == 2 && layout.recomputed && layout.changed);
  assert(layout.labels[0].flags & DCL_LABEL_ENTERED);

  dcl_edit_positions(labels, 0)[2] = NAN;
  assert(dcl_frame(labels, &VIEW, 1000, &layout) == DCL_OK && layout.exited_count == 1);
  dcl_item gone = layout.exited[0];
  assert(gone.kind == DCL_NODE && gone.index == 2);
  for (int second = 2; second < 10; second++) {
    assert(dcl_frame(labels, &VIEW, 1000 * second, &layout) == DCL_OK);
  }
  assert(layout.settled && !layout.changed);
}

static void check_labels(void) {
  int calls = 0;
  dcl_labels *labels = create_graph(&calls);
  check_place(labels);
  int before = calls;
  dcl_remeasure(labels);
  check_frames(labels);
  assert(calls > before);

  dcl_layout layout;
  dcl_view flat = {800, 600, .b = 0, .c = 0, .tx = 0, .ty = 0};
  dcl_status status = dcl_place(labels, &flat, &layout);
  assert(status == DCL_ERROR_ARGUMENT && *dcl_status_text(status));
  dcl_labels_destroy(labels);
}

static void check_overlaps(void) {
  dcl_box boxes[] = {{0, 0, 4, 4}, {.x = 2, .y = 2, .width = 4, .height = 4}};
  assert(dcl_boxes_conflict(&boxes[0], &boxes[1], DCL_TOLERANCE));
  dcl_overlap_options options = dcl_default_overlap_options();
  dcl_overlap_method method = options.method;
  dcl_overlap *pairs;
  uint32_t count, kept[2];
  assert(method == DCL_OVERLAP_AUTO);
  assert(dcl_find_overlaps(boxes, 2, &options, &pairs, &count) == DCL_OK && count == 1);
  assert(pairs->a == 0 && pairs->b == 1 && pairs->area == 4);
  free(pairs);
  assert(dcl_hide_occluded(boxes, (double[]){1, 2}, 2, &options, kept, &count) == DCL_OK);
  assert(count == 1 && kept[0] == 1);
}

static void check_placer(void) {
  dcl_placer_options options = dcl_default_placer_options();
  assert(options.padding == 2 && options.viewport_margin == 5 && !options.keep_inside);
  assert(options.max_count == UINT32_MAX);
  options.width = options.height = 200;
  dcl_placer *placer;
  dcl_box box;
  assert(dcl_placer_create(&options, &placer) == DCL_OK);
  assert(dcl_placer_reserve(placer, 0, 0, 50, 50) == DCL_OK);
  assert(dcl_placer_try(placer, 10, 10, 20, 10) == DCL_ERROR_NO_ROOM);
  assert(dcl_placer_try_around(placer, 100, 100, 5, 20, 10, &box) == DCL_OK && box.x == 108);
  assert(dcl_placer_count(placer) == 1);
  dcl_placer_reset(placer, dcl_placer_cap_at_zoom(1));
  assert(dcl_placer_try(placer, 10, 10, 20, 10) == DCL_OK);
  dcl_placer_destroy(placer);
}

static void check_spread(void) {
  dcl_spread_item items[] = {{5, 10, 0}, {.position = 7, .size = 10, .priority = 0}};
  dcl_spread_options options = dcl_default_spread_options();
  dcl_spread_method method = options.method;
  dcl_spread_objective objective = options.objective;
  dcl_spread_overflow overflow = options.overflow;
  assert(!method && !objective && !overflow && options.gap == 0);
  assert(options.min < -DCL_SPREAD_MAX_LENGTH && options.max > DCL_SPREAD_MAX_LENGTH);
  double positions[2];
  bool hidden[2];
  assert(dcl_spread(items, 2, &options, positions, hidden) == DCL_OK);
  assert(positions[0] == 1 && positions[1] == 11 && !hidden[0]);
  assert(dcl_spread_length(items, 2, 1) == 21);
}

static void check_resolve(void) {
  dcl_element e = dcl_default_element();
  dcl_element_type type = e.type;
  assert(type == DCL_ELEMENT_TEXT && e.target == DCL_NONE && !e.id_rank && !e.locked);
  assert(isnan(e.preferred_x) && isnan(e.preferred_y) && isnan(e.priority) && e.layer == 0);
  e.x0 = e.y0 = 0;
  e.x1 = e.y1 = 2;
  dcl_scene scene = dcl_default_scene();
  assert(scene.x == 0 && scene.y == 0 && scene.padding == 0 && scene.spacing == 0);
  assert(scene.width > DCL_MAX_COORDINATE && scene.height > DCL_MAX_COORDINATE);
  scene.elements = (dcl_element[]){e, e};
  scene.element_count = 2;
  scene.dependencies = &(dcl_dependency){.element = 1, .on = 0};
  scene.dependency_count = 1;
  dcl_resolve_options options = dcl_default_resolve_options();
  dcl_strategy strategy = options.strategy;
  assert(isnan(options.near_distance) && isnan(options.label_distance));

  dcl_resolution result;
  assert(dcl_resolve(&scene, &options, &result) == DCL_OK);
  assert(result.strategy == strategy && !result.overlap_count && !result.outside_count);
  const double *c = result.centers;
  assert(fmax(fabs(c[0] - c[2]), fabs(c[1] - c[3])) > 1.999 && result.score > 0);
  dcl_resolution_free(&result);
  assert(!result.overlaps && !result.outside);
}

int main(void) {
  check_default_options();
  check_labels();
  check_overlaps();
  check_placer();
  check_spread();
  check_resolve();
  return 0;
}
