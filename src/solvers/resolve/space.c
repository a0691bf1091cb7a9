#include "solvers/resolve/space.h"

#include <stdlib.h>

// Fills `sorted` with a rising sample of the bodies' centres or half sizes.
static void sample(const dcl_bodies *bodies, bool of_size, int axis, double *sorted) {
  uint64_t seed = 1;
  for (int i = 0; i < DCL_SPACE_SAMPLES; i++) {
    const dcl_body *body = &bodies->items[dcl_random(&seed, bodies->count)];
    double value = of_size ? body->half[axis] : body->at[axis];
    int j = i;
    for (; j > 0 && sorted[j - 1] > value; j--) sorted[j] = sorted[j - 1];
    sorted[j] = value;
  }
}

static bool is_void(const dcl_bodies *bodies, int axis, dcl_void gap) {
  if (gap.length <= 0) return false;
  uint32_t inside = 0;
  for (uint32_t i = 0; i < bodies->count; i++) {
    double offset = bodies->items[i].at[axis] - gap.start;
    inside += offset > 0 && offset < gap.length;
  }
  return inside < 32;
}

// A coordinate as the grid sees it. This is exact, and keeps the order but for ties.
static double without_voids(const dcl_space *space, int axis, double value) {
  double closed = value;
  for (int i = 0; i < space->void_count[axis]; i++) {
    closed -= dcl_clamp(value - space->voids[axis][i].start, 0, space->voids[axis][i].length);
  }
  return closed;
}

// The quantum makes rectangles overlap that a void has flattened onto each other.
static dcl_rect in_grid(const dcl_space *space, dcl_rect r) {
  if (space->void_count[0] + space->void_count[1] == 0) return r;
  double quantum = space->job->quantum;
  return (dcl_rect){without_voids(space, 0, r.x0), without_voids(space, 1, r.y0),
                    without_voids(space, 0, r.x1) + quantum,
                    without_voids(space, 1, r.y1) + quantum};
}

bool dcl_space_reset(dcl_space *space) {
  const dcl_bodies *bodies = &space->job->bodies;
  double low[2], high[2], size[2], sorted[DCL_SPACE_SAMPLES];
  for (int axis = 0; axis < 2; axis++) {
    sample(bodies, true, axis, sorted);
    size[axis] = 2 * sorted[DCL_SPACE_SAMPLES / 2];
    sample(bodies, false, axis, sorted);
    // The sample misses the edges of a cluster, so a void starts well beyond its last point.
    double rim = dcl_snap(space->job, size[axis] * sqrt(bodies->count));
    space->void_count[axis] = 0;
    for (int i = 1; i < DCL_SPACE_SAMPLES; i++) {
      dcl_void gap = {sorted[i - 1] + rim, sorted[i] - sorted[i - 1] - 2 * rim};
      if (is_void(bodies, axis, gap)) space->voids[axis][space->void_count[axis]++] = gap;
    }
    low[axis] = sorted[0] - rim / 4;
    high[axis] = without_voids(space, axis, sorted[DCL_SPACE_SAMPLES - 1]) + rim / 4;
  }
  dcl_rect bounds = {low[0], low[1], high[0], high[1]};
  space->placed.count = 0;
  space->job->failed |= !dcl_grid_reset(&space->grid, bounds, size[0], size[1], bodies->count);
  return !space->job->failed;
}

void dcl_space_free(dcl_space *space) {
  dcl_grid_free(&space->grid);
  free(space->placed.items);
  free(space->heap.items);
}

void dcl_space_add(dcl_space *space, uint32_t index) {
  dcl_rect rect = in_grid(space, dcl_body_rect(&space->job->bodies.items[index]));
  if (DCL_RESERVE(space->placed, space->placed.count + 1) && dcl_grid_add(&space->grid, &rect)) {
    space->placed.items[space->placed.count++] = index;
  } else {
    space->job->failed = true;
  }
}

void dcl_space_lift(dcl_space *space, uint32_t id) { dcl_grid_lift(&space->grid, id); }

void dcl_space_put_back(dcl_space *space, uint32_t id) {
  dcl_rect rect = in_grid(space, dcl_body_rect(dcl_placed_body(space, id)));
  space->job->failed |= !dcl_grid_put(&space->grid, id, &rect);
}

uint32_t dcl_space_find(const dcl_space *space, dcl_rect rect, dcl_grid_filter filter,
                        void *context) {
  rect = in_grid(space, rect);
  return dcl_grid_find(&space->grid, &rect, filter, context);
}

// Two boxes that were given in contact overlap by their padding, which must not drive them apart.
static bool truly_blocks(void *context, uint32_t id) {
  const dcl_space *space = context;
  const dcl_body *a = space->seeker, *b = dcl_placed_body(space, id);
  if (!dcl_rects_overlap(dcl_body_rect(a), dcl_body_rect(b))) return false;
  bool still_x = dcl_is_still(a, 0) && dcl_is_still(b, 0);
  bool still_y = dcl_is_still(a, 1) && dcl_is_still(b, 1);
  if (!still_x && !still_y) return true;
  double margin = space->job->scene->spacing / 2;
  dcl_rect p = dcl_true_rect(a, margin), q = dcl_true_rect(b, margin);
  return (!still_x || (p.x0 < q.x1 && q.x0 < p.x1)) && (!still_y || (p.y0 < q.y1 && q.y0 < p.y1));
}

uint32_t dcl_space_blocker(dcl_space *space, const dcl_body *body) {
  space->seeker = body;
  return dcl_space_find(space, dcl_body_rect(body), truly_blocks, space);
}

static void offer(dcl_space *space, const dcl_search *search, const dcl_range *range) {
  double cost = 0;
  for (int axis = 0; axis < 2; axis++) {
    if (range->low[axis] > range->high[axis]) return;
    double goal = search->goal[axis];
    double distance = dcl_clamp(goal, range->low[axis], range->high[axis]) - goal;
    cost += search->weight[axis] * distance * distance;
  }
  if (cost >= search->limit) return;
  if (!DCL_RESERVE(space->heap, space->heap.count + 1)) {
    space->job->failed = true;
    return;
  }
  dcl_region *heap = space->heap.items;
  size_t i = space->heap.count++;
  for (; i > 0 && heap[(i - 1) / 2].cost > cost; i = (i - 1) / 2) heap[i] = heap[(i - 1) / 2];
  heap[i] = (dcl_region){*range, cost};
}

static dcl_range take_cheapest(dcl_space *space) {
  dcl_region *heap = space->heap.items;
  dcl_range cheapest = heap[0].range;
  size_t last = --space->heap.count, i = 0;
  for (size_t child = 1; child < last; i = child, child = 2 * i + 1) {
    if (child + 1 < last && heap[child + 1].cost < heap[child].cost) child++;
    if (heap[child].cost >= heap[last].cost) break;
    heap[i] = heap[child];
  }
  heap[i] = heap[last];
  return cheapest;
}

// Best-first search. A region's cheapest point is tried; if a body blocks it, what that body leaves
// of the region is at most four smaller ones: left, right, and between those, above and below.
bool dcl_space_seek(dcl_space *space, dcl_body *body, const dcl_search *search) {
  double x = body->at[0], y = body->at[1];
  space->heap.count = 0;
  offer(space, search, &search->range);
  while (space->heap.count > 0 && space->budget-- > 0) {
    dcl_range rest = take_cheapest(space);
    for (int axis = 0; axis < 2; axis++) {
      body->at[axis] = dcl_clamp(search->goal[axis], rest.low[axis], rest.high[axis]);
    }
    uint32_t id = dcl_space_blocker(space, body);
    if (id == DCL_NONE) return true;
    const dcl_body *blocker = dcl_placed_body(space, id);
    for (int axis = 0; axis < 2; axis++) {
      double reach = blocker->half[axis] + body->half[axis];
      dcl_range before = rest, after = rest;
      before.high[axis] = blocker->at[axis] - reach;
      after.low[axis] = blocker->at[axis] + reach;
      offer(space, search, &before);
      offer(space, search, &after);
      rest.low[axis] = dcl_max(rest.low[axis], before.high[axis] + space->job->quantum);
      rest.high[axis] = dcl_min(rest.high[axis], after.low[axis] - space->job->quantum);
    }
  }
  body->at[0] = x;
  body->at[1] = y;
  return false;
}

bool dcl_space_seek_near(dcl_space *space, dcl_body *body, double x, double y, double limit) {
  return dcl_space_seek(space, body, &(dcl_search){body->range, {x, y}, {1, 1}, limit});
}
