// The label engine through its C API: the portable twin of the SIMD path, bad arguments, and
// memory.

#include "base/numbers.h"
#include "declutter.h"
#include "support.h"

#include <math.h>
#include <stddef.h>

enum { COUNT = 3000, EDGES = 10 };

static double x[COUNT], y[COUNT], width[COUNT], height[COUNT], priority[COUNT], radius[COUNT];
static uint32_t source[EDGES], target[EDGES];
static const dcl_view VIEW = {.width = 640, .height = 400, .a = 1, .d = 1};

static dcl_columns random_nodes(uint64_t seed, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    x[i] = uniform(&seed, -50, 700);
    y[i] = uniform(&seed, -50, 450);
    width[i] = uniform(&seed, 20, 90);
    height[i] = uniform(&seed, 12, 16);
    priority[i] = floor(uniform(&seed, 0, 50));
    radius[i] = uniform(&seed, 0, 5);
  }
  return (dcl_columns){count,           .x = x,           .y = y,
                       .width = width,  .height = height, .priority = priority,
                       .radius = radius};
}

static uint32_t highest_left(const bool *done) {
  uint32_t best = DCL_NONE;
  for (uint32_t i = 0; i < COUNT; i++) {
    if (!done[i] && (best == DCL_NONE || priority[i] > priority[best])) best = i;
  }
  return best;
}

static void place_equals_the_slow_rule(uint64_t seed) {
  dcl_labels *labels = dcl_labels_create();
  dcl_columns nodes = random_nodes(seed, COUNT);
  if (seed % 2) nodes.priority = NULL;
  for (uint32_t i = 0; seed % 2 && i < COUNT; i++) {
    priority[i] = dcl_max(1 - hypot(x[i] - 320, y[i] - 200) / hypot(320, 200), 0);
  }
  dcl_options options = dcl_default_options();
  options.anchor_count = 1;
  dcl_layout layout;
  CHECK(dcl_set_options(labels, &options) == DCL_OK);
  CHECK(dcl_set_items(labels, DCL_NODE, &nodes, NULL) == DCL_OK);
  CHECK(dcl_place(labels, &VIEW, &layout) == DCL_OK);

  bool done[COUNT] = {0};
  uint32_t placed = 0;
  for (uint32_t i; (i = highest_left(done)) != DCL_NONE; done[i] = true) {
    dcl_box box = {x[i] - width[i] / 2, y[i] + radius[i] + options.offset, width[i], height[i]};
    bool fits = box.x >= 0 && box.y >= 0 && box.x + box.width <= 640 && box.y + box.height <= 400;
    for (uint32_t j = 0; fits && j < placed; j++) {
      const dcl_label *other = &layout.labels[j];
      fits = box.x - other->x - other->width >= 4 || other->x - box.x - box.width >= 4 ||
             box.y - other->y - other->height >= 4 || other->y - box.y - box.height >= 4;
    }
    if (fits) CHECK(placed < layout.count && layout.labels[placed++].index == i);
  }
  CHECK(placed == layout.count && placed > 50);
  dcl_labels_destroy(labels);
}

static void bad_arguments_change_nothing(void) {
  dcl_labels *labels = dcl_labels_create();
  dcl_columns nodes = random_nodes(1, 50);
  dcl_layout before, after;
  CHECK(dcl_set_items(labels, DCL_NODE, &nodes, NULL) == DCL_OK);
  CHECK(dcl_place(labels, &VIEW, &before) == DCL_OK);

  width[7] = -1;
  CHECK(dcl_set_items(labels, DCL_NODE, &nodes, NULL) == DCL_ERROR_ARGUMENT);
  CHECK(dcl_set_items(labels, DCL_EDGE, &(dcl_columns){.count = 1}, NULL) == DCL_ERROR_ARGUMENT);
  nodes.count = DCL_MAX_ITEMS + 1;
  CHECK(dcl_set_items(labels, DCL_NODE, &nodes, NULL) == DCL_ERROR_LIMIT);
  dcl_options options = dcl_default_options();
  options.margin = NAN;
  CHECK(dcl_set_options(labels, &options) == DCL_ERROR_ARGUMENT);
  CHECK(dcl_set_forced(labels, DCL_SELECTED, (uint32_t[]){50}, 1) == DCL_ERROR_ARGUMENT);
  CHECK(dcl_set_obstacles(labels, &(dcl_box){0, 0, -1, 1}, 1) == DCL_ERROR_ARGUMENT);
  CHECK(dcl_place(labels, &(dcl_view){.width = 9, .height = 9}, &after) == DCL_ERROR_ARGUMENT);
  CHECK(dcl_frame(labels, &VIEW, INFINITY, &after) == DCL_ERROR_ARGUMENT);

  CHECK(dcl_place(labels, &VIEW, &after) == DCL_OK && after.count == before.count);
  dcl_labels_destroy(labels);
}

// Repeats a call that ran out of memory, which only the failure asked for may cause.
#define PERSIST(call)                                                                              \
  do {                                                                                             \
    dcl_status status = (call);                                                                    \
    CHECK(status == DCL_OK || (status == DCL_ERROR_MEMORY && (call) == DCL_OK));                   \
  } while (0)

static dcl_labels *with_every_feature(bool scored) {
  dcl_labels *labels = dcl_labels_create();
  if (!labels) labels = dcl_labels_create();
  dcl_columns nodes = random_nodes(2, 160);
  for (uint32_t i = 0; i < nodes.count; i++) {
    x[i] /= 2;
    y[i] /= 2;
  }
  if (scored) nodes.priority = NULL;
  for (uint32_t i = 0; i < EDGES; i++) target[i] = (source[i] = i) + 1;
  dcl_columns edges = {EDGES,          .source = source, .target = target,
                       .width = width, .height = height, .priority = priority};
  dcl_options options = dcl_default_options();
  options.quality = scored ? DCL_QUALITY_FAST : DCL_QUALITY_BEST;
  options.anchor_count = 2;
  options.max_labels_per_frame = scored ? DCL_NONE : 20; // spares the frames the slow search
  options.nudge = options.leader_length = 20;
  options.avoid_radius = 4.8;
  uint32_t forced[12];
  for (uint32_t i = 0; i < 12; i++) forced[i] = i;
  PERSIST(dcl_set_options(labels, &options));
  PERSIST(dcl_set_items(labels, DCL_NODE, &nodes, NULL));
  PERSIST(dcl_set_items(labels, DCL_EDGE, &edges, NULL));
  PERSIST(dcl_set_forced(labels, DCL_HIGHLIGHTED, forced, 12));
  PERSIST(dcl_set_obstacles(labels, &(dcl_box){0, 0, 100, 80}, 1));
  return labels;
}

static double digest(const dcl_layout *layout) {
  double sum = 0;
  for (uint32_t i = 0; i < layout->count; i++)
    sum += (i + 1) * (layout->labels[i].x + layout->labels[i].y);
  return sum;
}

// Places, zooms and comes to rest. Returns a digest of the placed layout.
static double play(dcl_labels *labels, double start) {
  dcl_layout layout;
  dcl_view view = {.width = 320, .height = 200, .a = 1, .d = 1};
  PERSIST(dcl_place(labels, &view, &layout));
  double placed = digest(&layout);
  for (int frame = 0; frame < 7; frame++) {
    view.a = view.d = frame < 3 ? 1 - 0.05 * frame : 1;
    PERSIST(dcl_frame(labels, &view, start + 100 * frame * frame, &layout));
  }
  CHECK(layout.count >= 20);
  for (uint32_t i = 0; i < layout.count * layout.count; i++) {
    const dcl_label *a = &layout.labels[i / layout.count], *b = &layout.labels[i % layout.count];
    dcl_box first = {a->x, a->y, a->width, a->height}, second = {b->x, b->y, b->width, b->height};
    CHECK(a == b || a->sin != 0 || b->sin != 0 || !dcl_boxes_conflict(&first, &second, 0));
  }
  return placed;
}

static void survives_each_failed_allocation(bool scored) {
  dcl_labels *labels = with_every_feature(scored);
  double expected = play(labels, 0);
  dcl_labels_destroy(labels);
  bool failed = true;
  for (long skip = 0; failed; skip++) {
    fail_allocation(skip);
    labels = with_every_feature(scored);
    CHECK(play(labels, 0) == expected);
    failed = allocation_failed();
    dcl_labels_destroy(labels);
  }
}

static void warm_calls_allocate_nothing(bool scored) {
  dcl_labels *labels = with_every_feature(scored);
  for (int round = 0; round < 3; round++) play(labels, 1e4 * round);
  long before = allocation_count();
  for (int round = 3; round < 6; round++) {
    dcl_edit_positions(labels, 0)[round] += 3;
    play(labels, 1e4 * round);
  }
  CHECK(allocation_count() == before);
  dcl_labels_destroy(labels);
}

int main(void) {
  for (uint64_t seed = 0; seed < 6; seed++) place_equals_the_slow_rule(seed);
  bad_arguments_change_nothing();
  for (int scored = 0; scored < 2; scored++) {
    survives_each_failed_allocation(scored);
    warm_calls_allocate_nothing(scored);
  }
  return 0;
}
