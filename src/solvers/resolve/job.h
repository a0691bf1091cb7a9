// The state of one call of dcl_resolve, which every stage shares.
//
// Positions and sizes are multiples of one power of two, the quantum, so their sums are exact and
// boxes can be put in exact contact. If the scene's own numbers are not such multiples, every body
// is padded by a few quanta. Either way, no rounding in the caller's test can find an overlap.

#ifndef DCL_RESOLVE_JOB_H
#define DCL_RESOLVE_JOB_H

#include "base/memory.h"
#include "declutter/resolve.h"
#include "geometry/grid.h"

// A scene of up to this many can afford more thorough methods.
enum { DCL_FEW_BODIES = 200 };

// A closed range on each axis.
typedef struct {
  double low[2], high[2];
} dcl_range;

// An element as the stages see it, or a group of them. Arrays hold x, then y.
typedef struct {
  double at[2];    // the centre
  double half[2];  // half the size, with half the spacing and the padding against rounding
  double start[2]; // `at` for a body that has not moved
  dcl_range range; // where the centre may be
  double home[2];  // where separation tries to keep it
  double priority; // -INFINITY if locked
  const dcl_element *element;
} dcl_body;

typedef struct {
  dcl_body *items;
  uint32_t count;
} dcl_bodies;

typedef struct {
  uint32_t a, b;
  float strain[2]; // how far relaxation has pushed them apart on each axis
} dcl_contact;

typedef struct {
  const dcl_scene *scene;
  dcl_bodies bodies; // one for each element, except while followers are set aside
  dcl_range canvas;  // inside the padding; infinite on an axis without bounds
  dcl_range frame;   // the canvas, or on an axis without bounds the elements' extent
  double quantum, step;

  // The options, with their defaults filled in.
  double near_distance, label_distance, center[2];
  uint32_t iterations;
  dcl_score_weights weights;
  bool keep_dependents;

  bool share_by_area; // of two bodies that both give way, the larger moves less; else they halve it

  // Scratch space, with room for an item for each element.
  uint32_t *order;
  double *keys;
  uint64_t *sorting;
  dcl_rect *rects;

  DCL_LIST(dcl_contact) contacts;
  dcl_arena arena;
  bool failed; // memory ran out; stages then end early, and their results are dropped
} dcl_job;

// Checks the input and fills a zeroed job. Free the job whatever this returns.
dcl_status dcl_job_start(dcl_job *job, const dcl_scene *scene, const dcl_resolve_options *options);
void dcl_job_free(dcl_job *job);

// Fills `job->contacts` with the pairs that overlap among the first `count` of `job->rects`. A pile
// has too many to list, so this stops at a fixed number for each, and then returns false.
bool dcl_find_contacts(dcl_job *job, uint32_t count);

// Moves a body to the place in its range nearest to `value`.
void dcl_move(const dcl_job *job, dcl_body *body, int axis, double value);

// Moves every body to the nearest multiple of the quantum in its range.
void dcl_snap_bodies(const dcl_job *job);

// The edges that the caller will see, grown by `margin`. They are the given ones, to the bit, on an
// axis where the body has not moved.
dcl_rect dcl_true_rect(const dcl_body *body, double margin);

static inline double dcl_snap(const dcl_job *job, double value) {
  double large = 0x1.8p52 * job->quantum; // adding it rounds away all that is below a quantum
  return (value + large) - large;
}

static inline double dcl_length(double x, double y) { return sqrt(x * x + y * y); }

static inline double dcl_span(const dcl_range *range, int axis) {
  return range->high[axis] - range->low[axis];
}

static inline double dcl_middle(const dcl_range *range, int axis) {
  return (range->low[axis] + range->high[axis]) / 2;
}

static inline bool dcl_is_locked(const dcl_body *body) { return body->priority == -INFINITY; }

static inline bool dcl_is_loose_label(const dcl_body *body) {
  return body->element->type == DCL_ELEMENT_LABEL && !dcl_is_locked(body);
}

// Any number of points can share a place, which would choke a grid. They never overlap each other.
static inline bool dcl_is_point(const dcl_job *job, const dcl_body *body) {
  const dcl_element *e = body->element;
  return e->x0 == e->x1 && e->y0 == e->y1 && job->scene->spacing == 0;
}

static inline bool dcl_is_still(const dcl_body *body, int axis) {
  return body->at[axis] == body->start[axis];
}

static inline double dcl_body_area(const dcl_body *body) {
  return 4 * body->half[0] * body->half[1];
}

static inline dcl_rect dcl_body_rect(const dcl_body *body) {
  return (dcl_rect){body->at[0] - body->half[0], body->at[1] - body->half[1],
                    body->at[0] + body->half[0], body->at[1] + body->half[1]};
}

// Where the caller wants an element's centre, as given.
static inline double dcl_preferred(const dcl_element *e, int axis) {
  double given = axis ? e->preferred_y : e->preferred_x;
  return isnan(given) ? (axis ? e->y0 + e->y1 : e->x0 + e->x1) / 2 : given;
}

#endif
