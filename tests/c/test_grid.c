#include "geometry/grid.h"
#include "support.h"

enum { COUNT = 300 };

// Whole numbers make many edges touch; some rectangles are huge, empty or out of bounds.
static dcl_rect random_rect(uint64_t *seed, double origin) {
  double largest = dcl_random(seed, 30) ? 60 : 3000;
  return dcl_rect_of((dcl_box){origin + floor(uniform(seed, -100, 900)),
                               floor(uniform(seed, -100, 700)), floor(uniform(seed, 0, largest)),
                               floor(uniform(seed, 0, 20))});
}

static bool note(void *seen, uint32_t id) {
  ((bool *)seen)[id] = true;
  return false;
}

static void finds_what_a_scan_finds(dcl_grid *grid, uint64_t seed) {
  double origin = seed % 2 ? 1e12 : 0, side = seed % 7 ? 800 : 0;
  dcl_rect bounds = {origin, 0, origin + side, side};
  CHECK(dcl_grid_reset(grid, bounds, uniform(&seed, 0, 99), 10, dcl_random(&seed, COUNT)));
  dcl_rect rects[COUNT];
  for (uint32_t count = 0; count < COUNT; count++) {
    rects[count] = random_rect(&seed, origin);
    bool seen[COUNT] = {0}, any = false;
    CHECK(dcl_grid_find(grid, &rects[count], note, seen) == DCL_NONE);
    for (uint32_t i = 0; i < count; i++) {
      CHECK(seen[i] == dcl_rects_overlap(rects[i], rects[count]));
      any |= seen[i];
    }
    CHECK((dcl_grid_find(grid, &rects[count], NULL, NULL) != DCL_NONE) == any);
    CHECK(dcl_grid_add_if_free(grid, &rects[count], 0) == (any ? DCL_GRID_TAKEN : DCL_GRID_ADDED));
    CHECK(!any || dcl_grid_add(grid, &rects[count]));

    uint32_t moved = dcl_random(&seed, count + 1);
    dcl_grid_lift(grid, moved);
    rects[moved] = random_rect(&seed, origin);
    CHECK(dcl_grid_put(grid, moved, &rects[moved]));
  }
}

static void finds_a_thing_by_either_part(dcl_grid *grid) {
  CHECK(dcl_grid_reset(grid, (dcl_rect){0, 0, 800, 600}, 60, 20, COUNT));
  dcl_rect a = {10, 10, 70, 30}, b = {700, 500, 704, 504}, between = {300, 300, 360, 320};
  CHECK(dcl_grid_add_parts(grid, &a, &b));
  CHECK(dcl_grid_find(grid, &a, NULL, NULL) == 0 && dcl_grid_find(grid, &b, NULL, NULL) == 0);
  CHECK(dcl_grid_find(grid, &between, NULL, NULL) == DCL_NONE);
}

int main(void) {
  dcl_grid grid = {0};
  for (uint64_t seed = 0; seed < 60; seed++) finds_what_a_scan_finds(&grid, seed);
  finds_a_thing_by_either_part(&grid);
  dcl_grid_free(&grid);
  return 0;
}
