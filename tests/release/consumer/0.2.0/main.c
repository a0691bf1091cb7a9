// A program written against version 0.2.0. It names every function, field and constant that this
// version added to the headers. Do not edit it to make a change pass.

#include <declutter.h>

#include <assert.h>
#include <math.h>
#include <stddef.h>

static_assert(DCL_PLACEMENT_PLAIN == 0 && DCL_PLACEMENT_CLEAR == 1, "placements");
static_assert(DCL_SELECTED == 0 && DCL_HIGHLIGHTED == 1 && DCL_SELECTED_EDGES == 2 &&
                  DCL_HIGHLIGHTED_EDGES == 3,
              "forces");
static_assert(DCL_BY_EDGE == 4 && DCL_STRATEGY_EXPAND == 7 && DCL_SPREAD_LONGEST == 2, "members");
static_assert(DCL_MAX_PATH >= 1024 && DCL_MAX_ITERATIONS >= 10000, "limits");

static const dcl_view VIEW = {.width = 800, .height = 600, .a = 1, .d = 1};

static bool near(double a, double b) { return fabs(a - b) < 1e-6; }

static double tick(void *now) { return *(double *)now += 0.001; }

static uint32_t same_key(void *context, dcl_kind kind, uint32_t text) {
  (void)context;
  return kind == DCL_NODE ? 0 : 1 + text;
}

// A rectangle with an anchor of its own, a circle with two texts, and a path between them.
static dcl_labels *create_graph(const dcl_options *options) {
  dcl_labels *labels = dcl_labels_create();
  assert(dcl_set_options(labels, options) == DCL_OK);
  const dcl_text texts[] = {
      {.width = 900, .height = 10, .min_zoom = 0, .max_zoom = INFINITY, .item = 1, .length = 90},
      {.width = 30, .height = 10, .min_zoom = 0, .max_zoom = INFINITY, .item = 1, .length = 3}};
  dcl_columns nodes = {
      .count = 2,
      .x = (double[]){100, 500},
      .y = (double[]){100, 100},
      .z = (double[]){0, 0},
      .priority = (double[]){2, 1},
      .width = (double[]){40, NAN},
      .height = (double[]){10, NAN},
      .text_length = (uint16_t[]){4, 90},
      .node_width = (double[]){60, NAN},
      .node_height = (double[]){20, NAN},
      .anchors = (dcl_anchor_list[]){{.count = 1, .anchors = {DCL_ANCHOR_LEFT}}, {.count = 0}},
      .texts = texts,
      .listed_count = 2};
  assert(dcl_set_items(labels, DCL_NODE, &nodes, NULL) == DCL_OK);
  dcl_columns edges = {.count = 1,
                       .source = (uint32_t[]){0},
                       .target = (uint32_t[]){1},
                       .width = (double[]){50},
                       .height = (double[]){10},
                       .curvature = (double[]){0},
                       .path = (dcl_path[]){{.first = 0, .count = 4}},
                       .points = (double[]){100, 100, 100, 300, 500, 300, 500, 100},
                       .point_count = 4};
  assert(dcl_set_items(labels, DCL_EDGE, &edges, NULL) == DCL_OK);
  return labels;
}

static void check_clear_placement(void) {
  dcl_options options = dcl_clear_options();
  assert(options.placement == DCL_PLACEMENT_CLEAR && options.anchor_count == 8);
  assert(options.offset == 2 && options.repeat_distance == 0 && !options.clock &&
         !options.text_key);
  assert(isinf(dcl_default_options().frame_budget));
  dcl_labels *labels = create_graph(&options);
  dcl_layout layout;
  assert(dcl_place(labels, &VIEW, &layout) == DCL_OK && layout.count == 3);
  const dcl_label *shown = layout.labels;
  assert(shown[0].anchor == DCL_ANCHOR_LEFT && near(shown[0].x, 28));
  uint32_t item = DCL_NONE;
  assert(dcl_text_place(labels, DCL_NODE, shown[1].text, &item) == 1 && item == 1);
  assert(shown[2].kind == DCL_EDGE && near(shown[2].x, 280) && near(shown[2].y, 288));
  assert(shown[2].edge_place == shown[2].reserved);

  const dcl_force force = DCL_SELECTED_EDGES;
  assert(dcl_set_forced(labels, force, (uint32_t[]){0}, 1) == DCL_OK);
  assert(dcl_place(labels, &VIEW, &layout) == DCL_OK);
  assert(layout.labels[0].kind == DCL_EDGE && layout.labels[0].flags & DCL_LABEL_FORCED);

  // The second node goes beyond the far plane.
  dcl_view deep = {.width = 800, .height = 600};
  const double projection[16] = {1.0 / 400, 0, 0, 0, 0, -1.0 / 300, 0, 0, 0, 0, 1, 0, -1, 1, 0, 1};
  for (int i = 0; i < 16; i++) deep.projection[i] = projection[i];
  dcl_edit_positions(labels, 2)[1] = 5;
  dcl_explanation why;
  assert(dcl_place(labels, &deep, &layout) == DCL_OK);
  assert(dcl_explain(labels, DCL_NODE, 0, &why) == DCL_OK && why.reason == DCL_SHOWN);
  assert(dcl_explain(labels, DCL_NODE, 1, &why) == DCL_OK && why.reason != DCL_SHOWN);
  dcl_labels_destroy(labels);
}

static void check_budget_and_repeats(void) {
  double now = 0;
  const dcl_clock clock = tick;
  const dcl_text_key key = same_key;
  dcl_options options = dcl_clear_options();
  options.measure_context = &now;
  options.clock = clock;
  options.frame_budget = 2;
  options.text_key = key;
  options.repeat_distance = 1000;
  dcl_labels *labels = create_graph(&options);
  dcl_layout layout = {0};
  for (int frame = 0; frame < 100 && !layout.settled; frame++) {
    assert(dcl_frame(labels, &VIEW, 16.0 * frame, &layout) == DCL_OK);
  }
  assert(layout.settled && layout.count == 2);
  dcl_labels_destroy(labels);
}

static void check_resolve(void) {
  dcl_element elements[2] = {dcl_default_element(), dcl_default_element()};
  elements[0].x1 = 20;
  elements[1].x0 = 10;
  elements[1].x1 = 30;
  elements[0].y1 = elements[1].y1 = 10;
  dcl_scene scene = dcl_default_scene();
  scene.elements = elements;
  scene.element_count = 2;
  dcl_score_weights weights = dcl_default_score_weights();
  assert(weights.overlap == 100 && weights.distance == 5 && weights.outside == 50);
  weights.distance = 0;
  dcl_resolve_options options = dcl_default_resolve_options();
  assert(options.iterations == 0 && !options.weights && !options.center);
  assert(!options.keep_dependents);
  options.strategy = DCL_STRATEGY_EXPAND;
  options.weights = &weights;
  dcl_resolution result;
  assert(dcl_resolve(&scene, &options, &result) == DCL_OK);
  assert(result.strategy == DCL_STRATEGY_EXPAND && result.overlap_count == 0 && result.score == 0);
  dcl_resolution_free(&result);
}

static void check_placer(void) {
  const dcl_placer_options options = dcl_default_placer_options();
  dcl_placer *placer;
  assert(dcl_placer_create(&options, &placer) == DCL_OK);
  assert(dcl_placer_max_count(placer) == UINT32_MAX && dcl_placer_can_place_more(placer));
  dcl_placer_destroy(placer);
}

int main(void) {
  check_clear_placement();
  check_budget_and_repeats();
  check_resolve();
  check_placer();
  return 0;
}
