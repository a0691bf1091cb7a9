// The layouts that deal out fixed places: grid, rings and rows.

#include "base/sort.h"
#include "solvers/resolve/depth.h"
#include "solvers/resolve/stages.h"

#define COS_45 0.7071067811865476

// Lists the bodies that are not locked in job->order. Returns how many there are.
static uint32_t list_free(dcl_job *job) {
  uint32_t count = 0;
  for (uint32_t i = 0; i < job->bodies.count; i++) {
    if (!dcl_is_locked(&job->bodies.items[i])) job->order[count++] = i;
  }
  return count;
}

static void sort_by_keys(dcl_job *job, uint32_t count) {
  dcl_sort(job->order, count, job->keys, DCL_RISING, job->sorting);
}

// The same list, by priority and then by id.
static uint32_t rank_free(dcl_job *job) {
  uint32_t count = list_free(job);
  const dcl_body *bodies = job->bodies.items;
  for (uint32_t i = 0; i < job->bodies.count; i++) job->keys[i] = bodies[i].element->id_rank;
  sort_by_keys(job, count);
  for (uint32_t i = 0; i < job->bodies.count; i++) job->keys[i] = bodies[i].priority;
  sort_by_keys(job, count);
  return count;
}

// The length of each of `cells` equal cells across the frame. On an axis without bounds, they grow
// to hold the largest of the bodies at job->order[first] to job->order[end - 1].
static double cell_length(const dcl_job *job, int axis, uint32_t cells, uint32_t first,
                          uint32_t end) {
  double length = dcl_span(&job->frame, axis) / cells;
  for (uint32_t i = first; i < end && job->canvas.high[axis] == INFINITY; i++) {
    length = dcl_max(length, 2 * job->bodies.items[job->order[i]].half[axis]);
  }
  return length;
}

// Puts the body at job->order[rank] so many lengths from the middle of the frame.
static void put(dcl_job *job, uint32_t rank, int axis, double lengths, double length) {
  double middle = dcl_middle(&job->frame, axis);
  dcl_move(job, &job->bodies.items[job->order[rank]], axis, middle + lengths * length);
}

void dcl_lay_out_grid(dcl_job *job) {
  uint32_t count = rank_free(job);
  if (count == 0) return;
  uint32_t rows = (uint32_t)ceil(sqrt(count)), columns = (count + rows - 1) / rows;
  double width = cell_length(job, 0, columns, 0, count);
  double height = cell_length(job, 1, rows, 0, count);
  for (uint32_t i = 0; i < count; i++) {
    uint32_t row = i / columns;
    put(job, i, 0, i % columns - (columns - 1) / 2.0, width);
    put(job, i, 1, row - (rows - 1) / 2.0, height);
  }
}

static double room_around_center(const dcl_job *job, int axis) {
  double off_middle = fabs(job->center[axis] - dcl_middle(&job->frame, axis));
  return dcl_max(dcl_span(&job->canvas, axis) / 2 - off_middle, 0);
}

void dcl_lay_out_radial(dcl_job *job) {
  static const double cosines[8] = {1, COS_45, 0, -COS_45, -1, -COS_45, 0, COS_45};
  uint32_t count = rank_free(job), last_ring = (count - 1) / 8;
  // Rings that would leave the canvas close up instead.
  double room = dcl_min(room_around_center(job, 0), room_around_center(job, 1));
  double step = dcl_min(job->step, room / (0.3 + 0.8 * last_ring));
  for (uint32_t i = 0; i < count; i++) {
    uint32_t ring = i / 8;
    double radius = (0.3 + 0.8 * ring) * step;
    dcl_body *body = &job->bodies.items[job->order[i]];
    dcl_move(job, body, 0, job->center[0] + cosines[i % 8] * radius);
    dcl_move(job, body, 1, job->center[1] + cosines[(i + 6) % 8] * radius);
  }
}

void dcl_lay_out_hierarchy(dcl_job *job) {
  uint32_t count = list_free(job);
  // Each row keeps its bodies' order from left to right.
  for (uint32_t i = 0; i < job->bodies.count; i++) job->keys[i] = job->bodies.items[i].at[0];
  sort_by_keys(job, count);
  const dcl_scene *s = job->scene;
  job->failed |=
      !dcl_dependency_depths(s->dependencies, s->dependency_count, s->element_count, job->keys);
  if (job->failed || count == 0) return;
  sort_by_keys(job, count);
  uint32_t rows = (uint32_t)job->keys[job->order[count - 1]] + 1;
  double height = cell_length(job, 1, rows, 0, count);
  for (uint32_t first = 0, end = 0; first < count; first = end) {
    double depth = job->keys[job->order[first]];
    while (end < count && job->keys[job->order[end]] == depth) end++;
    double width = cell_length(job, 0, end - first, first, end);
    for (uint32_t i = first; i < end; i++) {
      put(job, i, 0, i - (first + end - 1) / 2.0, width);
      put(job, i, 1, depth - (rows - 1) / 2.0, height);
    }
  }
}
