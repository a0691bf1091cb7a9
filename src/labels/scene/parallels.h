// Edges that the host draws on one line: straight ones between the same two nodes, and loops with
// no shape of their own on one node. Under clear placement their labels share that line out.

#ifndef DCL_PARALLELS_H
#define DCL_PARALLELS_H

#include "base/memory.h"
#include "labels/scene/table.h"

typedef struct {
  uint32_t first;       // the earliest edge on the line
  uint16_t rank, count; // among the labelled edges on the line; a count of 0 is as good as 1
} dcl_parallel;

// Start it zeroed. It is by edge, or empty; emptying it marks it as stale.
typedef DCL_LIST(dcl_parallel) dcl_parallels;

static inline bool dcl_has_shape(const dcl_columns *edges, uint32_t edge) {
  return (edges->path && edges->path[edge].count) || (edges->curvature && edges->curvature[edge]);
}

// Whether an edge says where along it its label starts.
static inline bool dcl_has_start(const dcl_columns *edges, uint32_t edge) {
  return edges->at && !isnan(edges->at[edge]);
}

static inline dcl_parallel dcl_parallel_of(const dcl_parallels *parallels, uint32_t edge) {
  return edge < parallels->count ? parallels->items[edge] : (dcl_parallel){edge, 0, 0};
}

// Fills or empties the list, as the options and the edges now ask. False when memory runs out.
bool dcl_parallels_update(dcl_parallels *parallels, const dcl_table *edges,
                          const dcl_options *options);

#endif
