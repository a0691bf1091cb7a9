#include "base/numbers.h"
#include "declutter/spread.h"
#include "support.h"

#include <math.h>

enum { MOST = 8, LENGTH = 60 };

// Items of even sizes at rising whole positions, so that some optimum is in whole numbers.
static uint32_t make_items(dcl_spread_item *items, uint64_t seed) {
  uint32_t count = 1 + dcl_random(&seed, MOST);
  double position = dcl_random(&seed, 40) - 10.0;
  for (uint32_t i = 0; i < count; i++) {
    position += dcl_random(&seed, 9);
    items[i] = (dcl_spread_item){position, 2.0 * dcl_random(&seed, 4), dcl_random(&seed, 3)};
  }
  return count;
}

static double cost(double moved, dcl_spread_objective objective) {
  return objective == DCL_SPREAD_SQUARES ? moved * moved : fabs(moved);
}

// The least cost over every layout in whole numbers, by the place of each item's far edge.
static double least_whole_cost(const dcl_spread_item *items, uint32_t count,
                               const dcl_spread_options *options) {
  double best[LENGTH + 1] = {0};
  for (uint32_t i = 0; i < count; i++) {
    int step = (int)(items[i].size + (i ? options->gap : 0));
    for (int edge = LENGTH; edge >= 0; edge--) {
      double moved = edge - items[i].size / 2 - items[i].position;
      best[edge] = edge < step ? INFINITY : best[edge - step] + cost(moved, options->objective);
    }
    for (int edge = 1; edge <= LENGTH; edge++) best[edge] = fmin(best[edge], best[edge - 1]);
  }
  return best[LENGTH];
}

static void is_clear_in_bounds_and_least(uint64_t seed) {
  dcl_spread_item items[MOST];
  uint32_t count = make_items(items, seed);
  dcl_spread_options options = {.gap = (double)(seed % 2), .max = LENGTH};
  options.method = seed % 3 == 0 ? DCL_SPREAD_RELAX : DCL_SPREAD_OPTIMAL;
  options.objective = seed % 3 == 1 ? DCL_SPREAD_SQUARES : DCL_SPREAD_DISTANCE;
  double positions[MOST], free_from = 0, total = 0;
  bool hidden[MOST];
  CHECK(dcl_spread(items, count, &options, positions, hidden) == DCL_OK);
  for (uint32_t i = 0; i < count; i++) {
    CHECK(!hidden[i] && positions[i] - items[i].size / 2 >= free_from - 1e-9);
    CHECK(positions[i] + items[i].size / 2 <= LENGTH + 1e-9);
    free_from = positions[i] + items[i].size / 2 + options.gap;
    total += cost(positions[i] - items[i].position, options.objective);
  }
  if (options.method == DCL_SPREAD_OPTIMAL) {
    CHECK(total <= least_whole_cost(items, count, &options) + 1e-9);
  }
}

static void reports_each_failed_allocation(void) {
  dcl_spread_item items[] = {{5, 10, 1}, {5, 10, 0}, {5, 10, 2}};
  dcl_spread_options options = {.max = 20, .overflow = DCL_SPREAD_HIDE};
  double positions[3];
  bool hidden[3];
  for (long skip = 0;; skip++) {
    fail_allocation(skip);
    dcl_status status = dcl_spread(items, 3, &options, positions, hidden);
    bool failed = allocation_failed();
    CHECK(status == (failed ? DCL_ERROR_MEMORY : DCL_OK));
    if (!failed) break;
  }
  CHECK(positions[0] == 5 && hidden[1] && positions[2] == 15);
}

static dcl_status spread_one(dcl_spread_item item, dcl_spread_options options) {
  double position;
  bool hidden;
  return dcl_spread(&item, 1, &options, &position, &hidden);
}

static void refuses_bad_input(void) {
  dcl_spread_options open = dcl_default_spread_options();
  dcl_spread_item good = {0, 1, 0}, bad[] = {{NAN, 1, 0}, {1e101, 1, 0}, {0, -1, 0}, {0, 1, NAN}};
  dcl_spread_options wrong[] = {{.gap = -1}, {.min = 1}, {.max = NAN}, {.method = 2}};
  for (int i = 0; i < 4; i++) {
    CHECK(spread_one(bad[i], open) == DCL_ERROR_ARGUMENT);
    CHECK(spread_one(good, wrong[i]) == DCL_ERROR_ARGUMENT);
  }
  CHECK(spread_one(good, (dcl_spread_options){.max = 0.5}) == DCL_ERROR_NO_ROOM);
  CHECK(dcl_spread(&good, DCL_MAX_ITEMS + 1, &open, 0, 0) == DCL_ERROR_LIMIT);
  CHECK(dcl_spread(0, 0, &open, 0, 0) == DCL_OK);
}

int main(void) {
  for (uint64_t seed = 0; seed < 3000; seed++) is_clear_in_bounds_and_least(seed);
  reports_each_failed_allocation();
  refuses_bad_input();
  return 0;
}
