// The k-d tree of 'expand', against a scan of all the bodies.

#include "solvers/resolve/expand/tree.h"
#include "support.h"

enum { MOST = 300 };

static double squared_distance(const dcl_body *a, const dcl_body *b) {
  double dx = a->at[0] - b->at[0], dy = a->at[1] - b->at[1];
  return dx * dx + dy * dy;
}

static void check_neighbours(const dcl_bodies *bodies, uint32_t from, const dcl_neighbours *near) {
  CHECK(near->count == dcl_min_u32(bodies->count - 1, DCL_NEIGHBOURS));
  bool listed[MOST] = {false};
  listed[from] = true;
  double last = 0;
  for (uint32_t k = 0; k < near->count; k++) {
    double distance = squared_distance(&bodies->items[from], &bodies->items[near->bodies[k]]);
    CHECK(!listed[near->bodies[k]] && distance == near->squared_distances[k] && distance >= last);
    listed[near->bodies[k]] = true;
    last = distance;
  }
  for (uint32_t i = 0; i < bodies->count; i++) {
    CHECK(listed[i] || squared_distance(&bodies->items[from], &bodies->items[i]) >= last);
  }
}

int main(void) {
  static dcl_body bodies[MOST];
  static double keys[MOST];
  static uint64_t sorting[2 * MOST];
  uint64_t seed = 1;
  for (uint32_t count = 1; count <= MOST; count += 1 + count / 12) {
    double side = count % 2 ? 1e6 : 5; // the small square makes ties and piles
    dcl_job job = {.bodies = {bodies, count}, .keys = keys, .sorting = sorting};
    dcl_tree tree = dcl_tree_take(&job.arena, count);
    CHECK(!job.arena.failed);
    for (uint32_t i = 0; i < count; i++) {
      for (int axis = 0; axis < 2; axis++) bodies[i].at[axis] = floor(uniform(&seed, 0, side));
      tree.order[i] = i;
    }
    dcl_tree_build(&tree, &job);
    for (uint32_t i = 0; i < count; i++) {
      dcl_neighbours near = dcl_tree_nearest(&tree, bodies[i].at, i);
      check_neighbours(&job.bodies, i, &near);
    }
    dcl_job_free(&job);
  }
  return 0;
}
