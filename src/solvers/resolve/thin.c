// Relaxation spreads a crowd by one box's width a sweep, which is far too slow for a large one. So
// the bodies are halved again and again, as in a k-d tree, and at each level the groups are relaxed
// as boxes with the area that their members need. Members move with their group, which keeps their
// rough order. Groups that are not crowded stay put unless they are pushed.

#include "base/sort.h"
#include "solvers/resolve/stages.h"

// Smaller groups are left to plain relaxation.
enum { LEAST_GROUP = 6 };

typedef struct {
  dcl_job *job;
  dcl_bodies bodies;
  uint32_t free_count; // they are listed in job->order, group after group
  double free_area, density, depth;
  double *excess; // for each body, its overlaps beyond what is normal; INFINITY once it has moved
} crowd;

// Where a group starts in job->order when there are 2^level groups.
static uint32_t group_start(const crowd *c, uint32_t group, int level) {
  return (uint32_t)((uint64_t)group * c->free_count >> level);
}

// Returns whether the scene as a whole is crowded enough to be worth thinning.
static bool measure_excess(crowd *c, bool listed) {
  const dcl_job *job = c->job;
  for (size_t i = 0; i < job->contacts.count; i++) {
    uint32_t a = job->contacts.items[i].a, b = job->contacts.items[i].b;
    double area =
        dcl_overlap_area(dcl_body_rect(&c->bodies.items[a]), dcl_body_rect(&c->bodies.items[b]));
    c->excess[a] += area;
    c->excess[b] += area;
  }
  double depths = 0;
  for (uint32_t i = 0; i < c->bodies.count; i++) {
    double area = dcl_body_area(&c->bodies.items[i]);
    if (area > 0) depths += c->excess[i] / area;
    c->excess[i] = listed ? c->excess[i] - c->depth * area : INFINITY;
  }
  return !listed || depths > 0.7 * c->depth * c->bodies.count;
}

// Whether a body has not moved and overlaps next to nothing. Halving puts such bodies in one group
// with a crowd far away, and neither should then drag the other.
static bool is_bystander(const crowd *c, uint32_t index) {
  return c->excess[index] <= (0.001 - c->depth) * dcl_body_area(&c->bodies.items[index]);
}

typedef struct {
  double area, excess;
  double centre[2], largest[2]; // of area, and the largest half size
  double scatter[2];            // half the extent of an even crowd that is as scattered
} members;

static double weight_of(const crowd *c, uint32_t index) {
  double weight = dcl_body_area(&c->bodies.items[index]) + c->job->quantum * c->job->quantum;
  return is_bystander(c, index) ? weight / 1000 : weight;
}

static members survey(const crowd *c, uint32_t first, uint32_t end) {
  const uint32_t *order = c->job->order;
  members m = {0};
  double weights = 0;
  for (uint32_t i = first; i < end; i++) {
    const dcl_body *body = &c->bodies.items[order[i]];
    double weight = weight_of(c, order[i]);
    m.area += dcl_body_area(body);
    m.excess += c->excess[order[i]];
    weights += weight;
    for (int axis = 0; axis < 2; axis++) {
      m.centre[axis] += (body->at[axis] - m.centre[axis]) * weight / weights;
      m.largest[axis] = dcl_max(m.largest[axis], body->half[axis]);
    }
  }
  for (uint32_t i = first; i < end; i++) {
    double share = weight_of(c, order[i]) / weights;
    for (int axis = 0; axis < 2; axis++) {
      m.scatter[axis] += 2 * share * fabs(c->bodies.items[order[i]].at[axis] - m.centre[axis]);
    }
  }
  return m;
}

// The half width of a box with `quarter` of the members' room in each quadrant. It has the given
// ratio of width to height, unless their scatter, one of them or the canvas calls for another.
static double half_width(const crowd *c, const members *m, double quarter, double aspect) {
  double half = sqrt(quarter * aspect);
  if (m->scatter[0] * m->scatter[1] < quarter) {
    half = dcl_clamp(half, m->scatter[0], quarter / m->scatter[1]);
  }
  const dcl_range *canvas = &c->job->canvas;
  half = dcl_max(half, 2 * quarter / dcl_max(dcl_span(canvas, 1), 0));
  half = dcl_min(half, dcl_min(quarter / m->largest[1], dcl_span(canvas, 0) / 2));
  return dcl_max(half, m->largest[0]);
}

// The box that stands for some members. Its home is where it starts.
static dcl_body group_of(const crowd *c, uint32_t first, uint32_t end, double aspect) {
  members m = survey(c, first, end);
  double quarter = m.area / c->density / 4, width = half_width(c, &m, quarter, aspect);
  const dcl_range *canvas = &c->job->canvas;
  dcl_body group = {0};
  for (int axis = 0; axis < 2; axis++) {
    double half = dcl_clamp(axis ? quarter / width : width, 0, dcl_span(canvas, axis) / 2);
    group.half[axis] = dcl_snap(c->job, half);
    group.range.low[axis] = canvas->low[axis] + half;
    group.range.high[axis] = canvas->high[axis] - half;
    group.at[axis] = group.home[axis] = group.start[axis] = dcl_snap(c->job, m.centre[axis]);
    if (m.excess <= 0) continue;
    group.start[axis] = NAN; // a crowd never counts as unmoved
    dcl_move(c->job, &group, axis, group.home[axis]);
  }
  return group;
}

// Opens a crowded pair of halves along the cut, so that they fill the box that they came from.
static void open_cut(const dcl_job *job, dcl_body *pair, int axis) {
  bool crowded = isnan(pair[0].start[0] + pair[1].start[0]);
  if (!crowded || !dcl_rects_overlap(dcl_body_rect(&pair[0]), dcl_body_rect(&pair[1]))) return;
  double reach = pair[0].half[axis] + pair[1].half[axis];
  double depth = reach - (pair[1].at[axis] - pair[0].at[axis]);
  dcl_move(job, &pair[0], axis, pair[0].at[axis] - depth * pair[1].half[axis] / reach);
  dcl_move(job, &pair[1], axis, pair[0].at[axis] + reach);
}

// Replaces each group by its halves across its longer side, in place, which makes `level`.
static void split(const crowd *c, dcl_body *groups, int level) {
  dcl_job *job = c->job;
  for (uint32_t parent = 1U << (level - 1); parent-- > 0;) {
    const double *half = groups[parent].half;
    int axis = half[1] > half[0];
    double aspect = dcl_clamp(half[0] / half[1] * (axis ? 2 : 0.5), 1e-6, 1e6);
    uint32_t left = 2 * parent, first = group_start(c, left, level);
    uint32_t middle = group_start(c, left + 1, level), end = group_start(c, left + 2, level);
    for (uint32_t i = first; i < end; i++) {
      job->keys[job->order[i]] = c->bodies.items[job->order[i]].at[axis];
    }
    dcl_sort(job->order + first, end - first, job->keys, DCL_RISING, job->sorting);
    groups[left + 1] = group_of(c, middle, end, aspect);
    groups[left] = group_of(c, first, middle, aspect);
    open_cut(job, &groups[left], axis);
  }
}

// Moves members as their group has moved, but for any bystander well away from it.
static void carry(const crowd *c, const dcl_body *group, uint32_t first, uint32_t end) {
  double dx = group->at[0] - group->home[0], dy = group->at[1] - group->home[1];
  if (dx == 0 && dy == 0) return;
  double margin = dcl_length(dx, dy) + (group->half[0] + group->half[1]) / 2;
  dcl_rect around = dcl_rect_grown(dcl_body_rect(group), margin);
  for (uint32_t i = first; i < end; i++) {
    dcl_body *body = &c->bodies.items[c->job->order[i]];
    if (is_bystander(c, c->job->order[i]) && !dcl_rects_overlap(around, dcl_body_rect(body)))
      continue;
    body->at[0] += dx;
    body->at[1] += dy;
    c->excess[c->job->order[i]] = INFINITY;
  }
}

static void relax_level(const crowd *c, dcl_body *groups, int level) {
  uint32_t count = 1U << level, total = count;
  // A locked body takes part once it is about as large as a group.
  for (uint32_t i = 0; i < c->bodies.count; i++) {
    const dcl_body *body = &c->bodies.items[i];
    if (dcl_is_locked(body) && 2 * dcl_body_area(body) * count > c->free_area) {
      groups[total++] = *body;
    }
  }
  dcl_bodies boxes = {groups, total};
  dcl_list_neighbours(c->job, &boxes);
  dcl_relax(c->job, &boxes, INFINITY);
  for (uint32_t g = 0; g < count; g++) {
    carry(c, &groups[g], group_start(c, g, level), group_start(c, g + 1, level));
  }
}

void dcl_thin(dcl_job *job, double density, double depth) {
  dcl_bodies bodies = job->bodies;
  crowd c = {.job = job, .bodies = bodies, .depth = depth};
  double locked_area = 0;
  for (uint32_t i = 0; i < bodies.count; i++) {
    bool locked = dcl_is_locked(&bodies.items[i]);
    *(locked ? &locked_area : &c.free_area) += dcl_body_area(&bodies.items[i]);
    if (!locked) job->order[c.free_count++] = i;
  }
  bool listed = dcl_list_neighbours(job, &job->bodies);
  if (c.free_count < 2 * LEAST_GROUP) return;
  double room = dcl_span(&job->canvas, 0) * dcl_span(&job->canvas, 1);
  c.density = dcl_max(c.free_area / room, density * dcl_max(1 - locked_area / room, 0.5));

  dcl_arena arena = {0};
  dcl_body *groups = DCL_TAKE(&arena, dcl_body, bodies.count - c.free_count / 2);
  c.excess = DCL_TAKE(&arena, double, bodies.count);
  job->failed |= arena.failed;
  if (!arena.failed && measure_excess(&c, listed)) {
    groups[0] = group_of(&c, 0, c.free_count, 1);
    for (int level = 0; c.free_count >> level >= LEAST_GROUP; level++) {
      if (level > 0) split(&c, groups, level);
      relax_level(&c, groups, level);
    }
    dcl_snap_bodies(job);
    dcl_list_neighbours(job, &job->bodies);
  }
  dcl_arena_free(&arena);
}
