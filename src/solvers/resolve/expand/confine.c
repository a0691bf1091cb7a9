// Makes a grown drawing obey its locks and its canvas, by bending it smoothly as a whole.

#include "solvers/resolve/expand/expansion.h"

// Moves a point back by a mean of what the nearest locked bodies have moved. These are the weights
// of Franke and Little: without limit at a locked body, and 0 for one that is about to drop out of
// the nearest, so that the mean never jumps.
static void move_back(const dcl_job *job, const dcl_tree *locks, double *at) {
  dcl_neighbours near = dcl_tree_nearest(locks, at, DCL_NONE);
  double farthest = sqrt(near.squared_distances[near.count - 1]);
  double reach = near.count < locks->count ? 1.01 * farthest + 2 * job->quantum : INFINITY;
  double moved[2] = {0, 0}, weights = 0;
  for (uint32_t k = 0; k < near.count; k++) {
    const dcl_body *lock = &job->bodies.items[near.bodies[k]];
    double nearness = 1 / (sqrt(near.squared_distances[k]) + job->quantum) - 1 / reach;
    double weight = nearness * nearness;
    weights += weight;
    for (int axis = 0; axis < 2; axis++)
      moved[axis] += weight * (lock->at[axis] - lock->start[axis]);
  }
  for (int axis = 0; axis < 2; axis++) at[axis] -= moved[axis] / weights;
}

void dcl_restore_locks(dcl_job *job) {
  dcl_body *bodies = job->bodies.items;
  uint32_t count = 0;
  for (uint32_t i = 0; i < job->bodies.count; i++) count += dcl_is_locked(&bodies[i]);
  if (count == 0) return;
  dcl_arena arena = {0};
  dcl_tree locks = dcl_tree_take(&arena, count);
  job->failed |= arena.failed;
  if (!arena.failed) {
    for (uint32_t i = 0, next = 0; i < job->bodies.count; i++) {
      if (dcl_is_locked(&bodies[i])) locks.order[next++] = i;
    }
    dcl_tree_build(&locks, job);
    for (uint32_t i = 0; i < job->bodies.count; i++) {
      if (!dcl_is_locked(&bodies[i])) move_back(job, &locks, bodies[i].at);
    }
    for (uint32_t i = 0; i < count; i++) {
      dcl_body *lock = &bodies[locks.order[i]];
      for (int axis = 0; axis < 2; axis++) lock->at[axis] = lock->start[axis];
    }
  }
  dcl_arena_free(&arena);
}

// Shifts the drawing into the canvas or, if it is too long, until it sticks out equally at each
// end.
static void shift_inside(const dcl_bodies *bodies, int axis) {
  double least = -INFINITY, most = INFINITY;
  for (uint32_t i = 0; i < bodies->count; i++) {
    const dcl_body *body = &bodies->items[i];
    least = dcl_max(least, body->range.low[axis] - body->at[axis]);
    most = dcl_min(most, body->range.high[axis] - body->at[axis]);
  }
  double shift = least <= most ? dcl_clamp(0, least, most) : (least + most) / 2;
  for (uint32_t i = 0; i < bodies->count; i++) bodies->items[i].at[axis] += shift;
}

// Squeezes what lies beyond `pivot` in the direction `sign`, until it fits. Returns the factor.
static double squeeze(const dcl_bodies *bodies, int axis, double pivot, int sign) {
  double factor = 1;
  for (uint32_t i = 0; i < bodies->count; i++) {
    const dcl_body *body = &bodies->items[i];
    double limit = (sign > 0 ? body->range.high : body->range.low)[axis];
    double offset = sign * (body->at[axis] - pivot), room = sign * (limit - pivot);
    if (room > 0 && offset > room) factor = dcl_min(factor, room / offset);
  }
  for (uint32_t i = 0; i < bodies->count && factor < 1; i++) {
    double *at = &bodies->items[i].at[axis];
    if (sign * (*at - pivot) > 0) *at = pivot + factor * (*at - pivot);
  }
  return factor;
}

// The stretch between the outermost locked bodies stays as it is.
double dcl_fit_canvas(dcl_job *job) {
  const dcl_bodies *bodies = &job->bodies;
  double factor = 1;
  for (int axis = 0; axis < 2; axis++) {
    if (job->canvas.high[axis] == INFINITY) continue;
    double first = INFINITY, last = -INFINITY;
    for (uint32_t i = 0; i < bodies->count; i++) {
      if (!dcl_is_locked(&bodies->items[i])) continue;
      first = dcl_min(first, bodies->items[i].at[axis]);
      last = dcl_max(last, bodies->items[i].at[axis]);
    }
    if (first > last) {
      shift_inside(bodies, axis);
      first = last = dcl_middle(&job->canvas, axis);
    }
    factor = dcl_min(factor, squeeze(bodies, axis, first, -1));
    factor = dcl_min(factor, squeeze(bodies, axis, last, 1));
  }
  return factor;
}
