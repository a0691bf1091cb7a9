#include "solvers/resolve/expand/tree.h"

#include "base/sort.h"

// A search reads a node of up to this many leaves whole, and goes no deeper.
enum { BUCKET = 8, MOST_LEVELS = 32 };

static bool is_bucket(const dcl_tree *tree, uint32_t node) { return node * BUCKET >= tree->leaves; }

static uint32_t bounded_nodes(const dcl_tree *tree) {
  return dcl_max_u32(2 * tree->leaves / BUCKET, 2);
}

dcl_tree dcl_tree_take(dcl_arena *arena, uint32_t count) {
  dcl_tree tree = {.count = count, .leaves = 1};
  while (tree.leaves < count) tree.leaves *= 2;
  tree.order = DCL_TAKE(arena, uint32_t, count);
  tree.points = DCL_TAKE(arena, dcl_point, count);
  tree.bounds = DCL_TAKE(arena, dcl_rect, bounded_nodes(&tree));
  return tree;
}

void dcl_tree_build(dcl_tree *tree, dcl_job *job) {
  const dcl_body *bodies = job->bodies.items;
  for (uint32_t node = 1; node < bounded_nodes(tree); node++) {
    dcl_part part = dcl_tree_part(tree, node);
    dcl_rect bounds = dcl_no_rect();
    for (uint32_t i = part.first; i < part.end; i++) {
      const double *at = bodies[tree->order[i]].at;
      bounds = dcl_rect_union(bounds, (dcl_rect){at[0], at[1], at[0], at[1]});
    }
    tree->bounds[node] = bounds;
    int longer = bounds.y1 - bounds.y0 > bounds.x1 - bounds.x0;
    for (uint32_t i = part.first; i < part.end; i++) {
      job->keys[tree->order[i]] = bodies[tree->order[i]].at[longer];
    }
    dcl_sort(tree->order + part.first, part.end - part.first, job->keys, DCL_RISING, job->sorting);
  }
  for (uint32_t i = 0; i < tree->count; i++) {
    const double *at = bodies[tree->order[i]].at;
    tree->points[i] = (dcl_point){at[0], at[1]};
  }
}

static inline double squared_distance(dcl_point a, dcl_point b) {
  return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

// Only what is nearer than this can still be a neighbour.
static inline double horizon(const dcl_neighbours *found) {
  return found->count < DCL_NEIGHBOURS ? INFINITY : found->squared_distances[DCL_NEIGHBOURS - 1];
}

static inline void insert(dcl_neighbours *found, uint32_t body, double distance) {
  found->count += found->count < DCL_NEIGHBOURS;
  uint32_t k = found->count - 1;
  for (; k > 0 && found->squared_distances[k - 1] > distance; k--) {
    found->squared_distances[k] = found->squared_distances[k - 1];
    found->bodies[k] = found->bodies[k - 1];
  }
  found->squared_distances[k] = distance;
  found->bodies[k] = body;
}

typedef struct {
  uint32_t node;
  double distance; // squared, to its bounds
} pending;

static inline pending pending_node(const dcl_tree *tree, uint32_t node, dcl_point from) {
  return (pending){node, squared_distance(from, dcl_nearest_in(tree->bounds[node], from))};
}

dcl_neighbours dcl_tree_nearest(const dcl_tree *tree, const double *at, uint32_t except) {
  dcl_point from = {at[0], at[1]};
  dcl_neighbours found = {0};
  pending stack[MOST_LEVELS];
  stack[0] = (pending){1, 0};
  for (int depth = 1; depth > 0;) {
    pending next = stack[--depth];
    if (next.distance >= horizon(&found)) continue;
    if (is_bucket(tree, next.node)) {
      dcl_part part = dcl_tree_part(tree, next.node);
      for (uint32_t i = part.first; i < part.end; i++) {
        double distance = squared_distance(from, tree->points[i]);
        if (distance < horizon(&found) && tree->order[i] != except) {
          insert(&found, tree->order[i], distance);
        }
      }
    } else {
      pending a = pending_node(tree, 2 * next.node, from);
      pending b = pending_node(tree, 2 * next.node + 1, from);
      stack[depth++] = a.distance > b.distance ? a : b;
      stack[depth++] = a.distance > b.distance ? b : a;
    }
  }
  return found;
}
