// Offers the nodes in falling priority, ties in input order, skipping those that the sieve rejects.
//
// Nearly every node of a large graph loses, so it never sorts them all in a pass. The leading
// nodes go first and fill the map; one scan then leaves only a few of the rest to put in order.

#ifndef DCL_QUEUE_H
#define DCL_QUEUE_H

#include "labels/select/sieve.h"

// Takes the next nodes, at most DCL_BATCH of them. Returns false to stop.
typedef bool (*dcl_visitor)(void *context, const uint32_t *nodes, uint32_t count);

typedef struct {
  double priority;
  uint32_t node;
} dcl_ranked;

// Start it zeroed. What it derives from the priorities lasts until `prepared` is cleared.
typedef struct {
  dcl_index_list passed;

  // While no priority depends on the view, the order is sorted once.
  dcl_index_list order, ranks;
  DCL_LIST(uint64_t) rank_bits;

  // Otherwise each pass deals the nodes into buckets by an estimate that is never too low.
  DCL_LIST(float) bases; // the bucket that each node would have with no closeness to the centre
  DCL_LIST(uint16_t) buckets;
  dcl_index_list bucket_ends, dealt;
  DCL_LIST(dcl_ranked) heap;
  double top, per_priority; // bucket = (top − priority) × per_priority
  uint32_t bucket_count;

  bool prepared;
} dcl_queue;

static inline bool dcl_depends_on_view(const dcl_scene *scene) {
  return scene->tables[DCL_NODE].any_scored && scene->options.center_weight > 0;
}

// One run over the nodes, shared by the two ways of ordering them.
typedef struct {
  const dcl_scene *scene;
  const dcl_sieve *sieve;
  uint32_t leading; // about how many nodes go before the scan
  dcl_visitor visit;
  void *context;
} dcl_walk;

// These return false when memory runs out.
bool dcl_queue_walk(dcl_queue *queue, const dcl_board *board, const dcl_sieve *sieve,
                    dcl_visitor visit, void *context);
bool dcl_walk_ranked(dcl_queue *queue, const dcl_walk *walk);
bool dcl_walk_scored(dcl_queue *queue, const dcl_walk *walk);

// Sorts 0, 1, 2, ... by falling key, with scratch memory that it does not keep.
bool dcl_rank(dcl_index_list *order, const double *keys, uint32_t count);

void dcl_queue_free(dcl_queue *queue);

#endif
