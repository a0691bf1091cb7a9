// Moves labels apart along one axis, keeping their order. Lengths are in any one unit.

#ifndef DECLUTTER_SPREAD_H
#define DECLUTTER_SPREAD_H

#include "declutter/base.h"

#ifdef __cplusplus
extern "C" {
#endif

// The largest magnitude of a position, size, gap or finite bound. It keeps every sum finite.
#define DCL_SPREAD_MAX_LENGTH 1e100

typedef struct {
  double position; // of the centre; equal positions keep input order
  double size;     // along the axis, ≥ 0
  double priority; // finite; the lowest is hidden first, and among equals the last
} dcl_spread_item;

typedef enum {
  DCL_SPREAD_OPTIMAL, // the least movement by `objective`
  DCL_SPREAD_RELAX,   // neighbours share each overlap by the room they have, as in trading charts
} dcl_spread_method;

typedef enum {
  DCL_SPREAD_DISTANCE, // the total distance moved, with ties centred
  DCL_SPREAD_SQUARES,  // the sum of its squares, which avoids long moves
  DCL_SPREAD_LONGEST,  // the longest move, and then the total distance
} dcl_spread_objective;

typedef enum {
  DCL_SPREAD_ERROR, // fail with DCL_ERROR_NO_ROOM
  DCL_SPREAD_HIDE,  // hide items too large to fit alone, then the lowest priorities
} dcl_spread_overflow;

typedef struct {
  double gap;                     // least length between neighbours, ≥ 0; default 0
  double min, max;                // bounds on the edges, min ≤ max; default -INFINITY, INFINITY
  dcl_spread_method method;       // default DCL_SPREAD_OPTIMAL
  dcl_spread_objective objective; // default DCL_SPREAD_DISTANCE; relaxing ignores it
  dcl_spread_overflow overflow;   // when the items do not fit; default DCL_SPREAD_ERROR
} dcl_spread_options;

dcl_spread_options dcl_default_spread_options(void);

// Writes each item's new centre to `positions` and whether it is hidden to `hidden`; both have room
// for `count`, in input order. A hidden item keeps its position. More than DCL_MAX_ITEMS get
// DCL_ERROR_LIMIT, and a value outside its range DCL_ERROR_ARGUMENT.
dcl_status dcl_spread(const dcl_spread_item *items, uint32_t count,
                      const dcl_spread_options *options, double *positions, bool *hidden);

// The length that the items need with `gap` between them. The length available is max - min.
double dcl_spread_length(const dcl_spread_item *items, uint32_t count, double gap);

#ifdef __cplusplus
}
#endif

#endif
