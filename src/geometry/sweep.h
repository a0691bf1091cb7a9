// A vertical line that moves rightwards over rectangles and knows which of them it crosses.
//
// Rectangles are ranked by their top edge. A binary tree over the ranks keeps the greatest bottom
// edge below each node, so each step and each match costs log n, whatever the shapes are.

#ifndef DCL_SWEEP_H
#define DCL_SWEEP_H

#include "base/memory.h"
#include "geometry/pairs.h"

typedef struct {
  const dcl_rect *rects;
  uint32_t *ids;   // by rank, the index into `rects`
  uint32_t *stops; // the ranks, in the order that the line reaches them
  uint32_t leaves, sets;
  double *trees, *keys;
  uint64_t *scratch;
} dcl_sweep;

// Takes room for `capacity` rectangles, which the line keeps in `sets` separate sets. Test
// `arena->failed` afterwards.
dcl_sweep dcl_sweep_take(dcl_arena *arena, const dcl_rect *rects, uint32_t capacity, uint32_t sets);

// Ranks the first `count` of `ids`, which the caller has filled in, and empties every set.
void dcl_sweep_start(dcl_sweep *sweep, uint32_t count);

void dcl_sweep_add(dcl_sweep *sweep, uint32_t set, uint32_t rank);
void dcl_sweep_remove(dcl_sweep *sweep, uint32_t set, uint32_t rank);

// The first rank in the set, starting at `from`, that overlaps `rect`, or DCL_NONE. `rect` is the
// one at the line's present stop.
uint32_t dcl_sweep_next(dcl_sweep *sweep, uint32_t set, const dcl_rect *rect, uint32_t from);

// Runs the line over the first `count` of `ids`, and visits each overlapping pair whose larger id
// is at least `least`. Returns false if the visitor stopped it.
bool dcl_sweep_pairs(dcl_sweep *sweep, uint32_t count, uint32_t least, dcl_pair_visitor visit,
                     void *context);

#endif
