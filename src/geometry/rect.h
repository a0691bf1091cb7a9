// Upright rectangles by their edges, the form that every collision test uses.

#ifndef DCL_RECT_H
#define DCL_RECT_H

#include "base/numbers.h"
#include "declutter/base.h"

#include <math.h>

typedef struct {
  double x, y;
} dcl_point;

typedef struct {
  double x0, y0, x1, y1;
} dcl_rect;

static inline dcl_rect dcl_rect_of(dcl_box box) {
  return (dcl_rect){box.x, box.y, box.x + box.width, box.y + box.height};
}

static inline dcl_rect dcl_rect_at(dcl_point p) { return (dcl_rect){p.x, p.y, p.x, p.y}; }

// Holds no point, and adds nothing to a union.
static inline dcl_rect dcl_no_rect(void) {
  return (dcl_rect){INFINITY, INFINITY, -INFINITY, -INFINITY};
}

// Whether every edge is finite and neither size is negative.
static inline bool dcl_box_is_valid(dcl_box box) {
  return box.width >= 0 && box.height >= 0 && isfinite(box.x + box.width) &&
         isfinite(box.y + box.height);
}

static inline dcl_rect dcl_rect_grown(dcl_rect r, double by) {
  return (dcl_rect){r.x0 - by, r.y0 - by, r.x1 + by, r.y1 + by};
}

// The smallest rectangle around both.
static inline dcl_rect dcl_rect_union(dcl_rect a, dcl_rect b) {
  return (dcl_rect){dcl_min(a.x0, b.x0), dcl_min(a.y0, b.y0), dcl_max(a.x1, b.x1),
                    dcl_max(a.y1, b.y1)};
}

// Touching is not overlapping.
static inline bool dcl_rects_overlap(dcl_rect a, dcl_rect b) {
  return a.x0 < b.x1 && b.x0 < a.x1 && a.y0 < b.y1 && b.y0 < a.y1;
}

static inline bool dcl_rect_contains(dcl_rect outer, dcl_rect inner) {
  return inner.x0 >= outer.x0 && inner.x1 <= outer.x1 && inner.y0 >= outer.y0 &&
         inner.y1 <= outer.y1;
}

static inline bool dcl_rect_holds(dcl_rect r, dcl_point p) {
  return dcl_rect_contains(r, dcl_rect_at(p));
}

static inline double dcl_overlap_area(dcl_rect a, dcl_rect b) {
  return dcl_max(dcl_min(a.x1, b.x1) - dcl_max(a.x0, b.x0), 0) *
         dcl_max(dcl_min(a.y1, b.y1) - dcl_max(a.y0, b.y0), 0);
}

// The point of `r` nearest to `p`.
static inline dcl_point dcl_nearest_in(dcl_rect r, dcl_point p) {
  return (dcl_point){dcl_clamp(p.x, r.x0, r.x1), dcl_clamp(p.y, r.y0, r.y1)};
}

static inline double dcl_distance(dcl_point a, dcl_point b) {
  return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

#endif
