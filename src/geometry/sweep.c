#include "geometry/sweep.h"

#include "base/sort.h"

// A power of two with a leaf to spare, so that a search may start after the last rank.
static uint32_t leaves_for(uint32_t count) { return 2U << (31 - __builtin_clz(count | 1)); }

// Node 1 is the root, and node i has the children 2i and 2i + 1.
static double *tree_of(const dcl_sweep *sweep, uint32_t set) {
  return sweep->trees + (size_t)2 * sweep->leaves * set;
}

dcl_sweep dcl_sweep_take(dcl_arena *arena, const dcl_rect *rects, uint32_t capacity,
                         uint32_t sets) {
  dcl_sweep sweep = {.rects = rects, .sets = sets};
  sweep.ids = DCL_TAKE(arena, uint32_t, capacity);
  sweep.stops = DCL_TAKE(arena, uint32_t, capacity);
  sweep.trees = DCL_TAKE(arena, double, (size_t)2 * leaves_for(capacity) * sets);
  sweep.keys = DCL_TAKE(arena, double, capacity);
  sweep.scratch = DCL_TAKE(arena, uint64_t, (size_t)2 * capacity);
  return sweep;
}

void dcl_sweep_start(dcl_sweep *sweep, uint32_t count) {
  uint32_t *ids = sweep->ids, *stops = sweep->stops;
  for (uint32_t i = 0; i < count; i++) sweep->keys[ids[i]] = sweep->rects[ids[i]].y0;
  dcl_sort(ids, count, sweep->keys, DCL_RISING, sweep->scratch);

  // Among equal left edges, rectangles without width go first: they only touch the others.
  for (uint32_t rank = 0, front = 0, back = count; rank < count; rank++) {
    const dcl_rect *rect = &sweep->rects[ids[rank]];
    sweep->keys[rank] = rect->x0;
    stops[rect->x0 < rect->x1 ? --back : front++] = rank;
  }
  dcl_sort(stops, count, sweep->keys, DCL_RISING, sweep->scratch);

  sweep->leaves = leaves_for(count);
  for (double *node = sweep->trees; node < tree_of(sweep, sweep->sets); node++) *node = -HUGE_VAL;
}

void dcl_sweep_add(dcl_sweep *sweep, uint32_t set, uint32_t rank) {
  double *tree = tree_of(sweep, set), bottom = sweep->rects[sweep->ids[rank]].y1;
  for (uint32_t node = sweep->leaves + rank; node && tree[node] < bottom; node /= 2) {
    tree[node] = bottom;
  }
}

void dcl_sweep_remove(dcl_sweep *sweep, uint32_t set, uint32_t rank) {
  double *tree = tree_of(sweep, set), bottom = -HUGE_VAL;
  for (uint32_t node = sweep->leaves + rank; node && tree[node] > bottom; node /= 2) {
    tree[node] = bottom;
    bottom = dcl_max(bottom, tree[node ^ 1]);
  }
}

// The first rank, starting at `from`, whose bottom edge is past `top`.
static uint32_t first_past(const double *tree, uint32_t leaves, uint32_t from, double top) {
  uint32_t node = from ? leaves + from : 1;
  while (tree[node] <= top) {
    node++;
    node >>= __builtin_ctz(node); // the largest subtree that starts where the last one ended
    if (node == 1) return DCL_NONE;
  }
  while (node < leaves) node = 2 * node + (tree[(size_t)2 * node] <= top);
  return node - leaves;
}

uint32_t dcl_sweep_next(dcl_sweep *sweep, uint32_t set, const dcl_rect *rect, uint32_t from) {
  for (;;) {
    uint32_t rank = first_past(tree_of(sweep, set), sweep->leaves, from, rect->y0);
    if (rank == DCL_NONE) return DCL_NONE;
    const dcl_rect *other = &sweep->rects[sweep->ids[rank]];
    if (other->y0 >= rect->y1) return DCL_NONE;
    if (other->x1 > rect->x0) return rank;
    // The line has passed it. Dropping it only now saves sorting the right edges.
    dcl_sweep_remove(sweep, set, rank);
    from = rank + 1;
  }
}

bool dcl_sweep_pairs(dcl_sweep *sweep, uint32_t count, uint32_t least, dcl_pair_visitor visit,
                     void *context) {
  dcl_sweep_start(sweep, count);
  for (uint32_t i = 0; i < count; i++) {
    uint32_t id = sweep->ids[sweep->stops[i]], rank = 0;
    while ((rank = dcl_sweep_next(sweep, 0, &sweep->rects[id], rank)) != DCL_NONE) {
      uint32_t other = sweep->ids[rank++], b = dcl_max_u32(id, other);
      if (b >= least && !visit(context, dcl_min_u32(id, other), b)) return false;
    }
    dcl_sweep_add(sweep, 0, sweep->stops[i]);
  }
  return true;
}
