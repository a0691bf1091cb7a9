#include "labels/search/node_queue.h"

#include <stdlib.h>
#include <string.h>

enum { SCAN_CHUNK = 16 * DCL_BATCH };

// Fewer centres than this are not worth a pass over the map.
enum { FEW_CENTERS = 1024 };

bool dcl_node_queue_prepare(dcl_node_queue *queue, const dcl_label_scene *scene) {
  queue->by_score = dcl_depends_on_view(scene);
  return queue->by_score || dcl_ranking_update(&queue->ranking, scene, DCL_NODE);
}

// After k leading nodes, about labels / k of the rest still pass. So the nodes read out of order
// number k + count × labels / k, which is least at k = √(count × labels). It measures best at half
// of that.
static uint32_t leading_count(uint32_t count, uint32_t labels) {
  double leading = 0.5 * sqrt((double)count * labels) + DCL_BLOCK;
  return 2 * leading < count ? (uint32_t)leading : count;
}

bool dcl_node_queue_start(dcl_node_queue *queue, const dcl_label_scene *scene,
                          const dcl_spots *spots, const dcl_sieve *sieve, uint32_t labels,
                          bool blocks_greater) {
  uint32_t count = scene->tables[DCL_NODE].columns.count;
  uint32_t leading = sieve->active ? leading_count(count, labels) : count;
  queue->blocks_greater = queue->scores.blocks_greater = blocks_greater && sieve->active;
  queue->blocked_ranks = 0;
  if (queue->by_score) return dcl_score_queue_start(&queue->scores, scene, spots, leading);
  queue->next_rank = queue->scanned = 0;
  queue->leading_end = leading;
  queue->batch_size = DCL_BATCH / 2;
  return leading == count || DCL_RESERVE(queue->passed, count / 64 + 1);
}

// Tells the sieve of the nodes with a higher priority than all that are to come.
static void block_greater(dcl_node_queue *queue, dcl_sieve *sieve) {
  const uint32_t *order = queue->ranking.order.items;
  dcl_turn first_tie = {dcl_base_priority(sieve->scene, order[queue->next_rank]), DCL_NODE, 0};
  uint32_t greater = dcl_ranking_find(&queue->ranking, sieve->scene, DCL_NODE, first_tie);
  if (greater > 0)
    dcl_sieve_block_centers(sieve, order, dcl_min_u32(greater, 4 * queue->leading_end));
  queue->blocked_ranks = queue->next_rank;
}

// Scans one slice. Setting a bit for each rank sorts the nodes that pass.
static void scan(dcl_node_queue *queue, dcl_sieve *sieve) {
  uint32_t count = (uint32_t)queue->ranking.order.count, nodes[SCAN_CHUNK];
  const uint32_t *ranks = queue->ranking.ranks.items;
  uint64_t *bits = queue->passed.items;
  if (queue->scanned == 0) {
    if (queue->blocks_greater) block_greater(queue, sieve);
    memset(bits, 0, (count / 64 + 1) * sizeof *bits);
  }
  uint32_t end = dcl_min_u32(queue->scanned + DCL_SLICE, count);
  for (uint32_t first = queue->scanned; first < end; first += SCAN_CHUNK) {
    uint32_t passed = dcl_sieve_range(sieve, first, dcl_min_u32(first + SCAN_CHUNK, count), nodes);
    // In a loop of their own the cache misses overlap.
    for (uint32_t i = 0; i < passed; i++) nodes[i] = ranks[nodes[i]];
    for (uint32_t i = 0; i < passed; i++) bits[nodes[i] / 64] |= 1ULL << nodes[i] % 64;
  }
  bits[queue->next_rank / 64] &= ~0ULL << queue->next_rank % 64;
  queue->scanned = end;
}

// Lists the next nodes that passed the scan, a whole word of bits at a time: half a batch or more.
static uint32_t take_scanned(dcl_node_queue *queue, uint32_t *out) {
  const uint32_t *order = queue->ranking.order.items;
  uint32_t count = (uint32_t)queue->ranking.order.count, taken = 0;
  uint32_t rank = queue->next_rank / 64 * 64;
  for (; rank < count && taken <= DCL_BATCH - 64; rank += 64) {
    taken = dcl_list_bits(queue->passed.items[rank / 64], rank, count, out, taken);
  }
  queue->next_rank = rank;
  for (uint32_t i = 0; i < taken; i++) out[i] = order[out[i]];
  return taken;
}

static uint32_t sift_leading(dcl_node_queue *queue, dcl_sieve *sieve, uint32_t *out,
                             dcl_open_anchors *open) {
  if (queue->blocks_greater && queue->next_rank >= 4 * queue->blocked_ranks + FEW_CENTERS)
    block_greater(queue, sieve);
  uint32_t taken = dcl_min_u32(queue->leading_end - queue->next_rank, queue->batch_size);
  uint32_t passed =
      dcl_sieve_list(sieve, queue->ranking.order.items + queue->next_rank, taken, out, open);
  queue->next_rank += taken;
  // While many pass, the map goes stale quickly.
  queue->batch_size = 4 * passed > taken && sieve->active ? DCL_BATCH / 2 : DCL_BATCH;
  return passed;
}

uint32_t dcl_node_queue_next(dcl_node_queue *queue, dcl_sieve *sieve, uint32_t *out,
                             dcl_open_anchors *open) {
  if (queue->by_score) return dcl_score_queue_next(&queue->scores, sieve, out, open);
  if (queue->next_rank < queue->leading_end) return sift_leading(queue, sieve, out, open);
  if (queue->scanned == queue->ranking.order.count) {
    return dcl_sieve_list(sieve, out, take_scanned(queue, out), out, open);
  }
  scan(queue, sieve);
  return 0;
}

void dcl_node_queue_free(dcl_node_queue *queue) {
  dcl_score_queue_free(&queue->scores);
  dcl_ranking_free(&queue->ranking);
  free(queue->passed.items);
}
