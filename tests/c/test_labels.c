// The label engine through its C API: the portable twin of the SIMD path, and bad arguments.

#include "base/numbers.h"
#include "declutter.h"
#include "support.h"

#include <math.h>
#include <stddef.h>

enum { COUNT = 3000 };

static double x[COUNT], y[COUNT], width[COUNT], height[COUNT], priority[COUNT], radius[COUNT];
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

int main(void) {
  for (uint64_t seed = 0; seed < 6; seed++) place_equals_the_slow_rule(seed);
  bad_arguments_change_nothing();
  return 0;
}
