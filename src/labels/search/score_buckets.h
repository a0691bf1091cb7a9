// Deals nodes whose priorities depend on the view into buckets, without working out any priority.
//
// The buckets split the range of priorities evenly, highest first. A node's bucket comes from an
// estimate that is never below its priority, so it may be too early but never too late.

#ifndef DCL_SCORE_BUCKETS_H
#define DCL_SCORE_BUCKETS_H

#include "labels/search/spots.h"

enum { DCL_MAX_BUCKETS = 1024 };

// Start it zeroed.
typedef struct {
  DCL_LIST(uint16_t) of_node; // in this pass, if `current`
  bool current;

  // These last while `prepared` is set.
  DCL_LIST(float) bases;    // by node: its bucket if it scored nothing for its place in the view
  double top, per_priority; // bucket = (top − priority) × per_priority, rounded down
  uint32_t count;
  bool prepared;
} dcl_score_buckets;

// Fills `of_node` for the view, unless it is current. False when memory runs out.
bool dcl_score_buckets_update(dcl_score_buckets *buckets, const dcl_label_scene *scene,
                              const dcl_spots *spots);

// As dcl_search_edit.
void dcl_score_buckets_edit(dcl_score_buckets *buckets, const dcl_label_scene *scene,
                            const uint32_t *nodes, uint32_t count);

// No node in the buckets from `bucket` on has a priority above this.
static inline double dcl_bucket_ceiling(const dcl_score_buckets *buckets, uint32_t bucket) {
  return bucket < buckets->count ? buckets->top - bucket / buckets->per_priority : -INFINITY;
}

// A bucket from which on no node has a priority above this one.
static inline uint32_t dcl_bucket_below(const dcl_score_buckets *buckets, double priority) {
  return (uint32_t)dcl_clamp((buckets->top - priority) * buckets->per_priority + 1.01, 1,
                             buckets->count);
}

// The bucket before which there are about `wanted` of the `count` nodes.
uint32_t dcl_bucket_after(const dcl_score_buckets *buckets, uint32_t count, uint32_t wanted);

// Lists the nodes in the buckets before `end` and returns their number.
uint32_t dcl_nodes_before(const dcl_score_buckets *buckets, uint32_t count, uint32_t end,
                          uint32_t *out);

#endif
