// How much room each body has, and how much it needs.

#include "base/sort.h"
#include "solvers/resolve/expand/expansion.h"

// The share of its ground that a crowd covers once it has grown. With less, the drawing is larger
// than it need be; with more, separation has to shuffle the boxes to fit them in.
static const double COVER = 0.65;

// Centres that all but coincide would ask for a stretch without limit.
static const double MOST_GROWTH = 0x1p32;

// Sets `count` bodies out in rows, on a lattice of their mean shape that is `side` across.
static void open_pile(dcl_body *bodies, const uint32_t *pile, uint32_t count, double side) {
  double size[2] = {0, 0};
  for (uint32_t i = 0; i < count; i++) {
    for (int axis = 0; axis < 2; axis++) size[axis] += bodies[pile[i]].half[axis];
  }
  if (size[0] == 0 || size[1] == 0) return;
  double square = ceil(sqrt(count * size[1] / size[0]));
  uint32_t columns = (uint32_t)dcl_clamp(square, 1, count), rows = (count - 1) / columns + 1;
  double unit = side / dcl_max(columns * size[0], rows * size[1]);
  for (uint32_t i = 0; i < count; i++) {
    uint32_t row = i / columns;
    bodies[pile[i]].at[0] += (i % columns - (columns - 1) / 2.0) * size[0] * unit;
    bodies[pile[i]].at[1] += (row - (rows - 1) / 2.0) * size[1] * unit;
  }
}

void dcl_unstack(dcl_job *job) {
  dcl_body *bodies = job->bodies.items;
  uint32_t count = job->bodies.count, *order = job->order;
  for (uint32_t i = 0; i < count; i++) order[i] = i;
  double extent = 0;
  for (int axis = 0; axis < 2; axis++) {
    for (uint32_t i = 0; i < count; i++) job->keys[i] = bodies[i].at[axis];
    dcl_sort(order, count, job->keys, DCL_RISING, job->sorting);
    extent += job->keys[order[count - 1]] - job->keys[order[0]];
  }
  // A pile stays small beside its boxes, and beside the usual distance between centres.
  double usual = extent > 0 ? extent / sqrt(count) : INFINITY;
  for (uint32_t first = 0, end = 0; first < count; first = end) {
    const dcl_body *top = &bodies[order[first]];
    while (end < count && bodies[order[end]].at[0] == top->at[0] &&
           bodies[order[end]].at[1] == top->at[1]) {
      end++;
    }
    double side = dcl_min(usual, top->half[0] + top->half[1]) / 8;
    if (end - first > 1) open_pile(bodies, order + first, end - first, side);
  }
}

// Raises `stretch` so that it parts two bodies, along the axis where that takes less.
static void stretch_apart(const dcl_job *job, const dcl_body *a, const dcl_body *b,
                          double *stretch) {
  double needed[2];
  for (int axis = 0; axis < 2; axis++) {
    double reach = a->half[axis] + b->half[axis], distance = fabs(a->at[axis] - b->at[axis]);
    if (distance >= reach) return;
    // Each may lose half a quantum when it is snapped. A round factor keeps round numbers round.
    double factor = reach / distance;
    bool is_round = factor * 256 == floor(factor * 256) && factor * distance == reach;
    needed[axis] = dcl_min(is_round ? factor : (reach + 2 * job->quantum) / distance, MOST_GROWTH);
  }
  int axis = needed[1] < needed[0];
  stretch[axis] = dcl_max(stretch[axis], needed[axis]);
}

// Where each point has an area A, the kth nearest lies on a circle of area kA, on average. Summing
// over k = 1 … K gives π Σ d² = A K (K + 1) / 2.
static double area_each(const dcl_neighbours *near) {
  double sum = 0;
  for (uint32_t k = 0; k < near->count; k++) sum += near->squared_distances[k];
  return 2 * DCL_PI * sum / (near->count * (near->count + 1));
}

dcl_stretch dcl_measure_crowding(const dcl_job *job, const dcl_tree *tree, dcl_plot *plots) {
  const dcl_body *bodies = job->bodies.items;
  dcl_stretch all = {{1, 1}, {0, 0}};
  for (uint32_t i = 0; i < tree->count; i++) {
    const dcl_body *body = &bodies[tree->order[i]];
    dcl_neighbours near = dcl_tree_nearest(tree, body->at, tree->order[i]);
    double covered = dcl_body_area(body), stretch[2] = {1, 1};
    for (uint32_t k = 0; k < near.count; k++) {
      covered += dcl_body_area(&bodies[near.bodies[k]]);
      stretch_apart(job, body, &bodies[near.bodies[k]], stretch);
    }
    double area = area_each(&near), needed = covered / (near.count + 1) / COVER;
    // Boxes that are packed tightly but hardly overlap need no more than what parts them.
    double enough = dcl_max(stretch[0], stretch[1]);
    double growth = area > 0 ? dcl_clamp(sqrt(needed / area), 1, enough) : 1;
    plots[tree->order[i]] = (dcl_plot){area, growth};
    for (int axis = 0; axis < 2; axis++) {
      all.most[axis] = dcl_max(all.most[axis], stretch[axis]);
      all.mean[axis] += stretch[axis] / tree->count;
    }
  }
  return all;
}
