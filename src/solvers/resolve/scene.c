// Defaults, the check of the input, and the making of a job from a scene.

#include "solvers/resolve/job.h"

// The area of the canvas, 8 × 4.5, that the strategies' lengths were chosen for.
enum { CANVAS_IN_STEPS = 36 };

enum { DEFAULT_ITERATIONS = 100 };

dcl_element dcl_default_element(void) {
  return (dcl_element){.preferred_x = NAN,
                       .preferred_y = NAN,
                       .priority = NAN,
                       .type = DCL_ELEMENT_TEXT,
                       .target = DCL_NONE};
}

dcl_scene dcl_default_scene(void) { return (dcl_scene){.width = INFINITY, .height = INFINITY}; }

dcl_resolve_options dcl_default_resolve_options(void) {
  return (dcl_resolve_options){.near_distance = NAN, .label_distance = NAN};
}

dcl_score_weights dcl_default_score_weights(void) {
  return (dcl_score_weights){.overlap = 100, .distance = 5, .outside = 50};
}

static bool is_number(double value) { return fabs(value) <= DCL_MAX_COORDINATE; }
static bool is_length(double value) { return value >= 0 && value <= DCL_MAX_COORDINATE; }
static bool is_optional(double value) { return !(fabs(value) > DCL_MAX_COORDINATE); }

static bool element_is_valid(const dcl_element *e, uint32_t count) {
  return e->x0 >= -DCL_MAX_COORDINATE && e->x0 <= e->x1 && e->x1 <= DCL_MAX_COORDINATE &&
         e->y0 >= -DCL_MAX_COORDINATE && e->y0 <= e->y1 && e->y1 <= DCL_MAX_COORDINATE &&
         is_optional(e->preferred_x) && is_optional(e->preferred_y) && is_number(e->layer) &&
         is_optional(e->priority) && (uint32_t)e->type <= DCL_ELEMENT_ARROW &&
         (e->target < count || e->target == DCL_NONE);
}

static bool options_are_valid(const dcl_resolve_options *o) {
  const dcl_score_weights *w = o->weights;
  return (uint32_t)o->strategy <= DCL_STRATEGY_EXPAND &&
         (is_length(o->near_distance) || isnan(o->near_distance)) &&
         (is_length(o->label_distance) || isnan(o->label_distance)) &&
         o->iterations <= DCL_MAX_ITERATIONS &&
         (!w || (is_length(w->overlap) && is_length(w->distance) && is_length(w->outside))) &&
         (!o->center || (is_number(o->center[0]) && is_number(o->center[1])));
}

static bool scene_is_valid(const dcl_scene *s) {
  uint32_t count = s->element_count;
  bool valid = is_number(s->x) && is_number(s->y) && is_length(s->padding) &&
               is_length(s->spacing) && (is_length(s->width) || s->width == INFINITY) &&
               (is_length(s->height) || s->height == INFINITY) && (s->elements || !count) &&
               (s->dependencies || !s->dependency_count);
  for (uint32_t i = 0; valid && i < count; i++) valid = element_is_valid(&s->elements[i], count);
  for (uint32_t i = 0; valid && i < s->dependency_count; i++) {
    valid = s->dependencies[i].element < count && s->dependencies[i].on < count;
  }
  return valid;
}

static dcl_range edges_of(const dcl_element *e) {
  return (dcl_range){{e->x0, e->y0}, {e->x1, e->y1}};
}

// Sets the canvas and the frame on one axis. Returns a bound on any coordinate that can arise.
static double measure_axis(dcl_job *job, int axis) {
  const dcl_scene *s = job->scene;
  double low = INFINITY, high = -INFINITY, largest = 0, farthest = 0;
  for (uint32_t i = 0; i < s->element_count; i++) {
    dcl_range edges = edges_of(&s->elements[i]);
    low = dcl_min(low, edges.low[axis]);
    high = dcl_max(high, edges.high[axis]);
    largest = dcl_max(largest, dcl_span(&edges, axis));
    farthest = dcl_max(farthest, fabs(dcl_preferred(&s->elements[i], axis)));
  }
  farthest = dcl_max(farthest, dcl_max(-low, high));
  double origin = axis ? s->y : s->x, size = axis ? s->height : s->width;
  bool bounded = size < INFINITY;
  job->canvas.low[axis] = bounded ? origin + s->padding : -INFINITY;
  job->canvas.high[axis] = origin + size - s->padding;
  job->frame.low[axis] = bounded ? job->canvas.low[axis] : low;
  job->frame.high[axis] = bounded ? job->canvas.high[axis] : high;
  double room = bounded ? fabs(origin) + size : s->element_count * (largest + s->spacing);
  return farthest + room + s->spacing;
}

// The side of a square of which the canvas holds 36, or one for each element if that is more.
// Without a canvas it is the side of the typical box.
static double step_of(const dcl_scene *s) {
  double step = sqrt(s->width * s->height / dcl_max(CANVAS_IN_STEPS, s->element_count));
  if (step > 0 && step < INFINITY) return step;
  double sum = 0;
  for (uint32_t i = 0; i < s->element_count; i++) {
    const dcl_element *e = &s->elements[i];
    sum += sqrt((e->x1 - e->x0 + s->spacing) * (e->y1 - e->y0 + s->spacing));
  }
  return sum > 0 ? sum / s->element_count : 1;
}

static bool halves_exactly(const dcl_job *job, double a, double b) {
  return dcl_snap(job, a / 2) == a / 2 && dcl_snap(job, b / 2) == b / 2;
}

static bool is_exact(const dcl_job *job) {
  const dcl_scene *s = job->scene;
  bool exact = halves_exactly(job, s->x, s->y) && halves_exactly(job, s->width, s->height) &&
               halves_exactly(job, s->padding, s->spacing);
  for (uint32_t i = 0; exact && i < s->element_count; i++) {
    const dcl_element *e = &s->elements[i];
    exact = halves_exactly(job, e->x0, e->y0) && halves_exactly(job, e->x1, e->y1);
  }
  return exact;
}

static void shape_body(const dcl_job *job, dcl_body *body, int axis, double pad) {
  dcl_range edges = edges_of(body->element);
  double half = dcl_span(&edges, axis) / 2;
  double start = dcl_snap(job, (edges.low[axis] + edges.high[axis]) / 2);
  double first = job->canvas.low[axis], last = job->canvas.high[axis];
  double low = dcl_snap(job, first + half) + pad, high = dcl_snap(job, last - half) - pad;
  bool inside = edges.low[axis] >= first && edges.high[axis] <= last;
  if (low > high) low = high = inside ? start : dcl_snap(job, (first + last) / 2);
  if (body->element->locked) low = high = start;
  body->range.low[axis] = inside ? dcl_min(low, start) : low;
  body->range.high[axis] = inside ? dcl_max(high, start) : high;
  body->half[axis] = dcl_snap(job, half + job->scene->spacing / 2) + pad;
  body->at[axis] = body->start[axis] = start;
}

static void make_bodies(dcl_job *job) {
  const dcl_scene *s = job->scene;
  dcl_body *bodies = job->bodies.items;
  for (uint32_t i = 0; i < s->dependency_count; i++) {
    bodies[s->dependencies[i].element].priority += 20;
  }
  double pad = is_exact(job) ? 0 : 2 * job->quantum;
  for (uint32_t i = 0; i < s->element_count; i++) {
    const dcl_element *e = bodies[i].element = &s->elements[i];
    bodies[i].priority += 10 + 5 * (double)e->type + 10 * e->layer;
    if (!isnan(e->priority)) bodies[i].priority = e->priority;
    if (e->locked) bodies[i].priority = -INFINITY;
    for (int axis = 0; axis < 2; axis++) shape_body(job, &bodies[i], axis, pad);
  }
}

static void take_options(dcl_job *job, const dcl_resolve_options *o) {
  job->near_distance = isnan(o->near_distance) ? job->step : o->near_distance;
  job->label_distance = isnan(o->label_distance) ? job->step / 2 : o->label_distance;
  job->iterations = o->iterations ? o->iterations : DEFAULT_ITERATIONS;
  job->weights = o->weights ? *o->weights : dcl_default_score_weights();
  job->keep_dependents = o->keep_dependents;
  for (int axis = 0; axis < 2; axis++) {
    job->center[axis] = o->center ? o->center[axis] : dcl_middle(&job->frame, axis);
  }
}

dcl_status dcl_job_start(dcl_job *job, const dcl_scene *scene, const dcl_resolve_options *options) {
  uint32_t count = scene->element_count;
  if (count > DCL_MAX_ELEMENTS || scene->dependency_count > DCL_MAX_ELEMENTS) {
    return DCL_ERROR_LIMIT;
  }
  if (!scene_is_valid(scene) || !options_are_valid(options)) return DCL_ERROR_ARGUMENT;
  job->scene = scene;
  job->bodies = (dcl_bodies){DCL_TAKE(&job->arena, dcl_body, count), count};
  job->order = DCL_TAKE(&job->arena, uint32_t, count);
  job->keys = DCL_TAKE(&job->arena, double, count);
  job->sorting = DCL_TAKE(&job->arena, uint64_t, 2 * (size_t)count);
  job->rects = DCL_TAKE(&job->arena, dcl_rect, count);
  if (job->arena.failed) return DCL_ERROR_MEMORY;

  job->step = step_of(scene);
  double farthest = dcl_max(measure_axis(job, 0), measure_axis(job, 1));
  take_options(job, options);
  if (options->center) farthest += fabs(job->center[0]) + fabs(job->center[1]);
  farthest += job->label_distance + count * job->step;
  // This leaves five bits spare, for bodies that stray and for the caller's own rounding.
  job->quantum = 0x1p-200;
  while (job->quantum * 0x1p48 < farthest) job->quantum *= 2;
  make_bodies(job);
  return DCL_OK;
}
