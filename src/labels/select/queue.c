#include "labels/select/queue.h"

#include "base/sort.h"

#include <stdlib.h>

bool dcl_queue_walk(dcl_queue *queue, const dcl_board *board, const dcl_sieve *sieve,
                    dcl_visitor visit, void *context) {
  uint32_t count = board->scene->tables[DCL_NODE].columns.count;
  if (count == 0) return true;
  if (!DCL_RESERVE(queue->passed, count)) return false;
  // After k leading nodes about expected / k of the rest still pass, so the sum of the two is
  // least near k = √(count × expected), and measures best a little below that.
  double leading = sieve->active ? 0.7 * sqrt((double)count * board->expected) + DCL_BLOCK : count;
  dcl_walk walk = {board->scene, sieve, 2 * leading < count ? (uint32_t)leading : count, visit,
                   context};
  return dcl_depends_on_view(board->scene) ? dcl_walk_scored(queue, &walk)
                                           : dcl_walk_ranked(queue, &walk);
}

bool dcl_rank(dcl_index_list *order, const double *keys, uint32_t count) {
  uint64_t *scratch =
      DCL_RESERVE(*order, count) ? malloc((2 * (size_t)count + 1) * sizeof *scratch) : NULL;
  if (!scratch) return false;
  dcl_argsort(order->items, count, keys, DCL_FALLING, scratch);
  order->count = count;
  free(scratch);
  return true;
}

void dcl_queue_free(dcl_queue *queue) {
  void *lists[] = {queue->passed.items,      queue->order.items, queue->ranks.items,
                   queue->rank_bits.items,   queue->bases.items, queue->buckets.items,
                   queue->bucket_ends.items, queue->dealt.items, queue->heap.items};
  for (size_t i = 0; i < sizeof lists / sizeof lists[0]; i++) free(lists[i]);
  *queue = (dcl_queue){0};
}
