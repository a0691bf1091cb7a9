// The walk over nodes whose priorities do not depend on the view.

#include "labels/select/queue.h"

#include <stdlib.h>
#include <string.h>

static bool prepare(dcl_queue *queue, const dcl_scene *scene) {
  const dcl_table *nodes = &scene->tables[DCL_NODE];
  uint32_t count = nodes->columns.count;
  double *scores = nodes->any_scored ? calloc(count, sizeof *scores) : NULL;
  if (nodes->any_scored && !scores) return false;
  for (uint32_t i = 0; scores && i < count; i++) scores[i] = dcl_base_priority(scene, i);
  bool sorted = dcl_rank(&queue->order, scores ? scores : nodes->columns.priority, count);
  free(scores);
  if (!sorted || !DCL_RESERVE(queue->ranks, count) ||
      !DCL_RESERVE(queue->rank_bits, count / 64 + 1)) {
    return false;
  }
  for (uint32_t i = 0; i < count; i++) queue->ranks.items[queue->order.items[i]] = i;
  return queue->prepared = true;
}

static bool offer(const dcl_walk *walk, const uint32_t *nodes, uint32_t count) {
  uint32_t batch[DCL_BATCH];
  for (uint32_t start = 0, size = DCL_BATCH / 2; start < count;) {
    uint32_t taken = dcl_min_u32(count - start, size);
    uint32_t passed = dcl_sieve_list(walk->sieve, walk->scene, nodes + start, taken, batch);
    if (!walk->visit(walk->context, batch, passed)) return false;
    start += taken;
    // While many pass, the map goes stale quickly.
    size = 4 * passed > taken && walk->sieve->active ? DCL_BATCH / 2 : DCL_BATCH;
  }
  return true;
}

// Sorts `passed` by setting a bit for each rank, and drops the ranks below `first`.
static uint32_t order_by_rank(dcl_queue *queue, uint32_t count, uint32_t first) {
  uint32_t *passed = queue->passed.items, words = (uint32_t)queue->order.count / 64 + 1;
  const uint32_t *ranks = queue->ranks.items, *order = queue->order.items;
  uint64_t *bits = queue->rank_bits.items;
  memset(bits, 0, words * sizeof *bits);
  for (uint32_t i = 0; i < count; i++) passed[i] = ranks[passed[i]];
  for (uint32_t i = 0; i < count; i++) bits[passed[i] / 64] |= 1ULL << passed[i] % 64;
  bits[first / 64] &= ~0ULL << first % 64;
  uint32_t sorted = 0;
  for (uint32_t word = first / 64; word < words; word++) {
    for (uint64_t rest = bits[word]; rest; rest &= rest - 1) {
      passed[sorted++] = word * 64 + (uint32_t)__builtin_ctzll(rest);
    }
  }
  // In loops of their own, with no branch to mispredict, the cache misses overlap.
  for (uint32_t i = 0; i < sorted; i++) passed[i] = order[passed[i]];
  return sorted;
}

bool dcl_walk_ranked(dcl_queue *queue, const dcl_walk *walk) {
  if (!queue->prepared && !prepare(queue, walk->scene)) return false;
  if (offer(walk, queue->order.items, walk->leading) && walk->leading < queue->order.count) {
    uint32_t count = dcl_sieve_all(walk->sieve, walk->scene, queue->passed.items);
    offer(walk, queue->passed.items, order_by_rank(queue, count, walk->leading));
  }
  return true;
}
