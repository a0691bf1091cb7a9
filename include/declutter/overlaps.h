// Which boxes overlap, and which to hide so that none do.
//
// Boxes are in any one unit, with finite edges and no negative size; others get DCL_ERROR_ARGUMENT,
// and more than DCL_MAX_ITEMS get DCL_ERROR_LIMIT. Touching is not overlapping. A box without
// width or height overlaps a box whose inside it passes through, with an area of 0.

#ifndef DECLUTTER_OVERLAPS_H
#define DECLUTTER_OVERLAPS_H

#include "declutter/base.h"

#ifdef __cplusplus
extern "C" {
#endif

// The most pairs that dcl_find_overlaps returns.
#define DCL_MAX_PAIRS 5000000u

// Every method gives the same result, and none is quadratic.
typedef enum {
  DCL_OVERLAP_AUTO,  // the grid, which is the faster on ordinary labels
  DCL_OVERLAP_SWEEP, // a sweep line, indifferent to sizes and clustering
  DCL_OVERLAP_GRID,  // a spatial hash; if its cells get crowded, the sweep finishes the job
} dcl_overlap_method;

typedef struct {
  dcl_overlap_method method; // default DCL_OVERLAP_AUTO
} dcl_overlap_options;

typedef struct {
  uint32_t a, b; // indices of the boxes, a < b
  double area;   // of their intersection
} dcl_overlap;

dcl_overlap_options dcl_default_overlap_options(void);

// Finds each overlapping pair once: largest area first, then by `a`, then by `b`. The caller frees
// `*pairs` with free(); it is NULL if there are none or the call fails. More than DCL_MAX_PAIRS
// give DCL_ERROR_LIMIT.
dcl_status dcl_find_overlaps(const dcl_box *boxes, uint32_t count,
                             const dcl_overlap_options *options, dcl_overlap **pairs,
                             uint32_t *pair_count);

// Takes the boxes by falling priority, ties in input order, and keeps each that overlaps none kept
// before it. `priorities` are finite, or NULL for all equal. Writes the indices that stay,
// ascending, to `kept`, which has room for `count`.
dcl_status dcl_hide_occluded(const dcl_box *boxes, const double *priorities, uint32_t count,
                             const dcl_overlap_options *options, uint32_t *kept,
                             uint32_t *kept_count);

#ifdef __cplusplus
}
#endif

#endif
