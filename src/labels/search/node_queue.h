// Hands out the nodes that pass the sieve, by falling priority and with ties in input order.
//
// Reading all nodes in that order would miss the cache at each. So only the leading nodes are read
// so, and their labels fill the sieve's map. One scan in input order then discards most of the
// rest, and the few that pass are put in order and sifted again as their turns come.

#ifndef DCL_NODE_QUEUE_H
#define DCL_NODE_QUEUE_H

#include "labels/search/score_queue.h"

// Start it zeroed.
typedef struct {
  bool by_score; // priorities depend on the view, and `scores` does all the work
  dcl_score_queue scores;

  dcl_ranking ranking;
  DCL_LIST(uint64_t) passed; // a bit for each rank, set by the scan
  uint32_t next_rank;
  uint32_t leading_end; // the rank at which the scan comes
  uint32_t batch_size;
  uint32_t scanned;       // how many nodes that has read
  bool blocks_greater;    // as in dcl_walk
  uint32_t blocked_ranks; // the rank at which the sieve was last told of those
} dcl_node_queue;

static inline bool dcl_depends_on_view(const dcl_label_scene *scene) {
  return scene->tables[DCL_NODE].any_scored && scene->options.center_weight > 0;
}

// Sorts the nodes if need be. It comes before the pass's other work, whose lists can then reuse the
// sort's memory. This and dcl_node_queue_start return false when memory runs out.
bool dcl_node_queue_prepare(dcl_node_queue *queue, const dcl_label_scene *scene);

// The view holds about `labels` labels.
bool dcl_node_queue_start(dcl_node_queue *queue, const dcl_label_scene *scene,
                          const dcl_spots *spots, const dcl_sieve *sieve, uint32_t labels,
                          bool blocks_greater);

// Writes up to DCL_BATCH nodes to `out`, and their open anchors to `open`. Returns their number,
// which may be 0 before the end, or DCL_NONE when memory runs out.
uint32_t dcl_node_queue_next(dcl_node_queue *queue, dcl_sieve *sieve, uint32_t *out,
                             dcl_open_anchors *open);

static inline bool dcl_node_queue_has_ended(const dcl_node_queue *queue) {
  return queue->by_score ? dcl_score_queue_has_ended(&queue->scores)
                         : queue->next_rank >= queue->ranking.order.count;
}

void dcl_node_queue_free(dcl_node_queue *queue);

#endif
