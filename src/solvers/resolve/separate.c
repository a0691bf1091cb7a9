// Separation. Thinning and relaxing bring the bodies close to a solution. Settling makes it one:
// largest first, each body takes the nearest place that is free. If some body finds none, the
// canvas is packed from a corner instead. Tightening then draws the bodies back towards home.

#include "base/sort.h"
#include "solvers/resolve/space.h"
#include "solvers/resolve/stages.h"

enum { NUDGES = 3 };

// Empties the space of all but the locked bodies, and lists the other boxes in job->order by
// falling job->keys. Returns how many those are.
static uint32_t begin_pass(dcl_space *space) {
  dcl_job *job = space->job;
  uint32_t count = 0;
  if (!dcl_space_reset(space)) return 0;
  for (uint32_t i = 0; i < job->bodies.count; i++) {
    if (dcl_is_locked(&job->bodies.items[i])) {
      dcl_space_add(space, i);
    } else if (!dcl_is_point(job, &job->bodies.items[i])) {
      job->order[count++] = i;
    }
  }
  dcl_sort(job->order, count, job->keys, DCL_FALLING, job->sorting);
  return count;
}

// Returns whether every body found a place. The others stay where they were.
static bool settle(dcl_space *space) {
  dcl_job *job = space->job;
  for (uint32_t i = 0; i < job->bodies.count; i++)
    job->keys[i] = dcl_body_area(&job->bodies.items[i]);
  uint32_t count = begin_pass(space);
  bool all = true;
  for (uint32_t i = 0; i < count; i++) {
    dcl_body *body = &job->bodies.items[job->order[i]];
    all &= dcl_space_seek_near(space, body, body->at[0], body->at[1], INFINITY);
    dcl_space_add(space, job->order[i]);
  }
  return all;
}

// Fills the frame in shelves, which run along one axis and follow each other on the other, `down`.
// With `disorder`, the order of sizes is blurred, and each of a few bodies picks its own corner.
static bool pack(dcl_space *space, int down, double disorder, uint64_t *seed) {
  dcl_job *job = space->job;
  for (uint32_t i = 0; i < job->bodies.count; i++) {
    job->keys[i] = job->bodies.items[i].half[down] * (1 + disorder * dcl_random(seed, 1000) / 1000);
  }
  uint32_t count = begin_pass(space);
  // Few bodies can each afford to look for the first hole anywhere, which packs tighter.
  bool shelved = count > DCL_FEW_BODIES;
  int along = !down;
  double shelf = -INFINITY, next_shelf = -INFINITY, end = -INFINITY;
  for (uint32_t i = 0; i < count; i++) {
    dcl_body *body = &job->bodies.items[job->order[i]];
    dcl_search anywhere = {.range = body->range, .limit = INFINITY};
    for (int axis = 0; axis < 2; axis++) {
      bool far_corner = disorder > 0 && !shelved && dcl_random(seed, 2);
      anywhere.goal[axis] = dcl_snap(job, (far_corner ? job->frame.high : job->frame.low)[axis]);
      anywhere.weight[axis] = axis == down ? 1 : 1e-9;
    }
    dcl_search beside = anywhere, below = anywhere;
    double *low = beside.range.low, *high = beside.range.high;
    low[along] = dcl_max(low[along], end + body->half[along]);
    low[down] = dcl_max(low[down], shelf + body->half[down]);
    high[down] = dcl_min(high[down], next_shelf - body->half[down]);
    below.range.low[down] = dcl_max(below.range.low[down], next_shelf + body->half[down]);
    if (!shelved || !dcl_space_seek(space, body, &beside)) {
      if (shelved && dcl_space_seek(space, body, &below)) {
        shelf = body->at[down] - body->half[down];
        next_shelf = body->at[down] + body->half[down];
      } else if (!dcl_space_seek(space, body, &anywhere)) {
        return false;
      }
    }
    end = body->at[along] + body->half[along];
    dcl_space_add(space, job->order[i]);
  }
  return true;
}

// Each attempt starts from home, and thins the crowds more than the one before.
static bool nudge(dcl_space *space, int attempt) {
  dcl_job *job = space->job;
  for (uint32_t i = 0; i < job->bodies.count; i++) {
    for (int axis = 0; axis < 2; axis++)
      job->bodies.items[i].at[axis] = job->bodies.items[i].home[axis];
  }
  dcl_thin(job, 0.75 - 0.2 * attempt, attempt ? 0 : DCL_CROWDED);
  dcl_relax(job, &job->bodies, 8 * job->quantum);
  space->budget = dcl_pass_budget(job);
  return settle(space);
}

// Tallest first suits most scenes. A few large boxes may fit in only some orders, so the fewer the
// bodies, the more orders are tried.
static bool pack_somehow(dcl_space *space) {
  const dcl_job *job = space->job;
  uint64_t seed = 1;
  for (uint32_t attempt = 0; attempt < 2 + 8000 / (job->bodies.count + 10); attempt++) {
    int down = (int)(attempt & 1) ^ (job->canvas.high[0] < INFINITY);
    space->budget = 4 * dcl_pass_budget(job);
    if (pack(space, down, attempt < 2 ? 0 : attempt / 16.0, &seed)) return true;
  }
  return false;
}

// Points stay out of the space, and take their places last.
static void place_points(dcl_space *space) {
  const dcl_job *job = space->job;
  space->budget = dcl_pass_budget(job);
  for (uint32_t i = 0; i < job->bodies.count && !job->failed; i++) {
    dcl_body *body = &job->bodies.items[i];
    if (dcl_is_point(job, body))
      dcl_space_seek_near(space, body, body->home[0], body->home[1], INFINITY);
  }
}

void dcl_separate(dcl_job *job) {
  if (job->bodies.count == 0) return;
  for (uint32_t i = 0; i < job->bodies.count; i++) {
    for (int axis = 0; axis < 2; axis++)
      job->bodies.items[i].home[axis] = job->bodies.items[i].at[axis];
  }
  dcl_space space = {.job = job};
  bool solved = false;
  for (int attempt = 0; attempt < NUDGES && !solved; attempt++) {
    solved = nudge(&space, attempt);
  }
  if (solved || pack_somehow(&space)) {
    dcl_tighten(&space);
  } else {
    nudge(&space, 0); // what cannot be solved should at least keep its shape
  }
  place_points(&space);
  dcl_space_free(&space);
}

void dcl_separate_by_rows(dcl_job *job) {
  dcl_bodies all = job->bodies;
  dcl_arena arena = {0};
  uint32_t *order = DCL_TAKE(&arena, uint32_t, all.count);
  dcl_body *sorted = DCL_TAKE(&arena, dcl_body, all.count);
  job->failed |= arena.failed;
  if (!job->failed) {
    for (uint32_t i = 0; i < all.count; i++) job->keys[i] = all.items[i].at[1];
    dcl_argsort(order, all.count, job->keys, DCL_RISING, job->sorting);
    for (uint32_t i = 0; i < all.count; i++) sorted[i] = all.items[order[i]];
    job->bodies.items = sorted;
    job->share_by_area = true; // or row after row would shove a large body along
    dcl_separate(job);
    job->share_by_area = false;
    job->bodies = all;
    for (uint32_t i = 0; i < all.count; i++) all.items[order[i]] = sorted[i];
  }
  dcl_arena_free(&arena);
}
