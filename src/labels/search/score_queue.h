// The node queue for priorities that depend on the view, and so cannot be sorted once.
//
// The nodes are dealt into buckets by an estimate, and the buckets are opened in turn. Only a node
// that then passes the sieve gets its exact priority. It waits in a heap until no closed bucket can
// hold a higher one.

#ifndef DCL_SCORE_QUEUE_H
#define DCL_SCORE_QUEUE_H

#include "labels/search/ranking.h"
#include "labels/search/score_buckets.h"
#include "labels/search/sieve.h"

typedef struct {
  double priority;
  uint32_t node;
  dcl_open_anchors open;
} dcl_scored_node;

// Start it zeroed.
typedef struct {
  const dcl_label_scene *scene;
  dcl_score_buckets buckets;
  bool blocks_greater; // as in dcl_walk

  dcl_index_list listed, dealt; // nodes in input order, and the same by bucket
  dcl_index_list bucket_ends;   // positions in `dealt`
  uint32_t next_bucket;         // the first that is closed
  uint32_t dealt_end;           // the first that is not dealt
  uint32_t scanned, passed;     // how many nodes the scan has read, and listed
  uint32_t opening;             // how many nodes to take from the buckets at once, at least

  DCL_LIST(dcl_scored_node) heap;
  uint32_t batches; // taken from the heap since a bucket was opened
} dcl_score_queue;

// As for dcl_node_queue. About `leading` nodes go before the scan.
bool dcl_score_queue_start(dcl_score_queue *queue, const dcl_label_scene *scene,
                           const dcl_spots *spots, uint32_t leading);
uint32_t dcl_score_queue_next(dcl_score_queue *queue, dcl_sieve *sieve, uint32_t *out,
                              dcl_open_anchors *open);
void dcl_score_queue_free(dcl_score_queue *queue);

static inline bool dcl_score_queue_has_ended(const dcl_score_queue *queue) {
  return queue->heap.count == 0 && queue->next_bucket == queue->buckets.count;
}

#endif
