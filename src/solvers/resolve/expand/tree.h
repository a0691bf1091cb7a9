// A k-d tree of bodies by their centres.
//
// Node 1 is the root, and node i has the children 2i and 2i + 1. Each node halves its parent's part
// of `order`, so the parts follow from the count alone, and a leaf holds one body or none.

#ifndef DCL_RESOLVE_TREE_H
#define DCL_RESOLVE_TREE_H

#include "solvers/resolve/job.h"

enum { DCL_NEIGHBOURS = 8 };

typedef struct {
  uint32_t *order; // indices of bodies
  uint32_t count;
  uint32_t leaves;   // a power of two, which is also the first leaf's node
  dcl_point *points; // the centres when the tree was built, in that order
  dcl_rect *bounds;  // of each node's points, but for the lowest levels
} dcl_tree;

// Nearest first.
typedef struct {
  uint32_t count;
  uint32_t bodies[DCL_NEIGHBOURS];
  double squared_distances[DCL_NEIGHBOURS];
} dcl_neighbours;

// Takes room for `count` bodies. Test `arena->failed`, then fill `order` and build the tree.
dcl_tree dcl_tree_take(dcl_arena *arena, uint32_t count);
void dcl_tree_build(dcl_tree *tree, dcl_job *job);

// The bodies nearest to a point, leaving out the body `except`. The tree holds at least one.
dcl_neighbours dcl_tree_nearest(const dcl_tree *tree, const double *at, uint32_t except);

// Where the part of `order` for a node starts and ends.
typedef struct {
  uint32_t first, end;
} dcl_part;

static inline dcl_part dcl_tree_part(const dcl_tree *tree, uint32_t node) {
  int level = 31 - __builtin_clz(node);
  uint64_t start = (uint64_t)(node - (1U << level)) * tree->count;
  return (dcl_part){(uint32_t)(start >> level), (uint32_t)((start + tree->count) >> level)};
}

#endif
