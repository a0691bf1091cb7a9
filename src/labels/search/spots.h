// Every node's place on screen in 16-bit fixed point, which the sieve, the score queue and the node
// index read in place of the exact positions.

#ifndef DCL_SPOTS_H
#define DCL_SPOTS_H

#include "labels/scene/pose.h"

// A point or a size in units. A pixel is `per_pixel` units, a power of two.
typedef struct {
  int16_t x, y;
} dcl_pair;

enum {
  DCL_VIEW_UNITS = 15800, // the most that the view spans
  DCL_MAX_GAP = 12000,    // stands for any greater gap too
  DCL_BATCH = 128,        // items are handled this many at a time
  DCL_SLICE = 16384,      // a pass over all nodes can pause after this many
};

// Start it zeroed. Each number is within half a unit of the truth, or stops at the 16-bit limit.
// A node with no position, or over 2^31 units away, may seem to be anywhere. Where nodes can be in
// a label's way the spots are faithful instead: such a node is then far from the view. The lists
// are filled up to a whole number of blocks.
typedef struct {
  DCL_LIST(dcl_pair) centers;
  DCL_LIST(dcl_pair) gaps; // from the centre to a box beside it, and to one above or below it
  DCL_LIST(dcl_pair) corner_gaps; // the same for a box at a corner, if there are rectangles
  double per_pixel;
  uint32_t next;       // the first node that is not projected in this pass
  int16_t gap;         // no node's is greater
  bool has_gaps;       // if false, every node has `gap`
  bool has_rectangles; // if false, the gap at a corner is 1/√2 of the other
  bool current;        // all nodes are done in this pass
  bool projected;      // and the view was not too far out for its arithmetic
} dcl_spots;

// Projects the next slice of nodes, until the spots are current. False when memory runs out.
bool dcl_spots_advance(dcl_spots *spots, const dcl_label_scene *scene);
void dcl_spots_free(dcl_spots *spots);

// A pair in each quarter of a vector.
static inline dcl_vec dcl_pair_splat(int x, int y) {
  return i32_splat((int32_t)((uint32_t)y << 16 | (uint16_t)x));
}

// Appends `start` plus the position of each set bit, below `end`, to the `count` items of `out`.
static inline uint32_t dcl_list_bits(uint64_t bits, uint32_t start, uint32_t end, uint32_t *out,
                                     uint32_t count) {
  if (end - start < 64) bits &= (1ULL << (end - start)) - 1;
  for (; bits; bits &= bits - 1) out[count++] = start + (uint32_t)__builtin_ctzll(bits);
  return count;
}

#endif
