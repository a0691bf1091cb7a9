// The strategy 'expand': the drawing grows where it is crowded, until separation has only short
// moves left to make.

#include "base/sort.h"
#include "solvers/resolve/expand/expansion.h"
#include "solvers/resolve/stages.h"

enum { MOST_ROUNDS = 4 };

// Stretching a whole drawing may leave its boxes covering as little as this share of it.
static const double LEAST_COVER = 0.25;

// Scaling may make a drawing this many times as long as a square with the area of its boxes.
static const double MOST_LENGTH = 3;

// A change of length by less than this share hardly makes or ends a crowd.
static const double SLIGHT = 0.02;

static double area_of(const dcl_bodies *bodies) {
  double area = 0;
  for (uint32_t i = 0; i < bodies->count; i++) area += dcl_body_area(&bodies->items[i]);
  return area;
}

// The extent of the bodies after their centres are multiplied by `factors`.
static dcl_range extent_of(const dcl_bodies *bodies, const double *factors) {
  dcl_range extent = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
  for (uint32_t i = 0; i < bodies->count; i++) {
    const dcl_body *body = &bodies->items[i];
    for (int axis = 0; axis < 2; axis++) {
      double at = body->at[axis] * factors[axis];
      extent.low[axis] = dcl_min(extent.low[axis], at - body->half[axis]);
      extent.high[axis] = dcl_max(extent.high[axis], at + body->half[axis]);
    }
  }
  return extent;
}

// Stretching keeps rows and columns straight, but it must part the worst pair. That suits a table,
// or any drawing in which most bodies need most of that stretch and little room is wasted.
static bool suits_stretching(const dcl_bodies *bodies, const dcl_stretch *stretch) {
  for (int axis = 0; axis < 2; axis++) {
    double most = stretch->most[axis] - 1;
    if (most > SLIGHT && stretch->mean[axis] - 1 < most / 2) return false;
  }
  dcl_range extent = extent_of(bodies, stretch->most);
  return area_of(bodies) > LEAST_COVER * dcl_span(&extent, 0) * dcl_span(&extent, 1);
}

// Keeps the middle of the drawing where it is.
static void stretch_whole(const dcl_bodies *bodies, const double *factors) {
  dcl_range extent = extent_of(bodies, (const double[]){1, 1});
  for (uint32_t i = 0; i < bodies->count; i++) {
    double *at = bodies->items[i].at;
    for (int axis = 0; axis < 2; axis++) {
      at[axis] += (factors[axis] - 1) * (at[axis] - dcl_middle(&extent, axis));
    }
  }
}

// The growth that nearly all plots need is given to the whole drawing, so that the gaps between its
// clusters grow too. Clusters that are far apart already have no need of that.
static void scale_whole(dcl_job *job, dcl_plot *plots) {
  uint32_t count = job->bodies.count;
  for (uint32_t i = 0; i < count; i++) job->keys[i] = plots[i].growth;
  dcl_argsort(job->order, count, job->keys, DCL_RISING, job->sorting);
  double needed = job->keys[job->order[count / 10]];
  dcl_range extent = extent_of(&job->bodies, (const double[]){1, 1});
  double length = dcl_max(dcl_span(&extent, 0), dcl_span(&extent, 1));
  double scale = dcl_clamp(MOST_LENGTH * sqrt(area_of(&job->bodies)) / length, 1, needed);
  stretch_whole(&job->bodies, (const double[]){scale, scale});
  for (uint32_t i = 0; i < count; i++) {
    plots[i] = (dcl_plot){plots[i].area * scale * scale, dcl_max(plots[i].growth / scale, 1)};
  }
}

// Returns whether another round may help: a stretch can bring new neighbours that still overlap,
// and squeezing the drawing into its canvas makes new crowds.
static bool expand_once(dcl_job *job, dcl_tree *tree, dcl_plot *plots, bool first) {
  dcl_tree_build(tree, job);
  dcl_stretch stretch = dcl_measure_crowding(job, tree, plots);
  bool stretched = false;
  if (suits_stretching(&job->bodies, &stretch)) {
    stretch_whole(&job->bodies, stretch.most);
    stretched = dcl_max(stretch.most[0], stretch.most[1]) > 1 + SLIGHT;
  } else {
    if (first) scale_whole(job, plots);
    dcl_grow_plots(job, tree, plots);
  }
  dcl_restore_locks(job);
  bool squeezed = dcl_fit_canvas(job) < 1 - SLIGHT;
  return stretched || squeezed;
}

void dcl_lay_out_expanded(dcl_job *job) {
  uint32_t count = job->bodies.count;
  if (count < 2) return;
  dcl_arena arena = {0};
  dcl_tree tree = dcl_tree_take(&arena, count);
  dcl_plot *plots = DCL_TAKE(&arena, dcl_plot, count);
  job->failed |= arena.failed;
  if (!arena.failed) {
    for (uint32_t i = 0; i < count; i++) tree.order[i] = i;
    dcl_unstack(job);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (!expand_once(job, &tree, plots, round == 0)) break;
    }
    dcl_snap_bodies(job);
  }
  dcl_arena_free(&arena);
}
