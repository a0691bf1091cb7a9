#include "labels/search/score_queue.h"

#include <stdlib.h>
#include <string.h>

enum { HEAP_ROOM = 4096 }; // so that a warm pass seldom allocates

static inline bool before(dcl_scored_node a, dcl_scored_node b) {
  return (a.priority > b.priority) | ((a.priority == b.priority) & (a.node < b.node));
}

static inline void rise(dcl_scored_node *heap, size_t at, dcl_scored_node entry) {
  for (; at > 0 && before(entry, heap[(at - 1) / 2]); at = (at - 1) / 2) {
    heap[at] = heap[(at - 1) / 2];
  }
  heap[at] = entry;
}

// The hole at the top sinks to a leaf, where the last entry fills it and rises.
static void pop(dcl_score_queue *queue) {
  dcl_scored_node *heap = queue->heap.items;
  size_t count = --queue->heap.count, at = 0;
  for (size_t child = 1; child < count; at = child, child = 2 * at + 1) {
    child += child + 1 < count && before(heap[child + 1], heap[child]);
    heap[at] = heap[child];
  }
  rise(heap, at, heap[count]);
}

// Adds the nodes that pass to the heap.
static bool push_all(dcl_score_queue *queue, dcl_sieve *sieve, const uint32_t *listed,
                     uint32_t count) {
  for (uint32_t start = 0; start < count; start += DCL_BATCH) {
    uint32_t nodes[DCL_BATCH], size = dcl_min_u32(count - start, DCL_BATCH);
    dcl_open_anchors open[DCL_BATCH];
    size = dcl_sieve_list(sieve, listed + start, size, nodes, open);
    if (!DCL_RESERVE(queue->heap, queue->heap.count + size)) return false;
    // In a loop of their own, with no branch to mispredict, the cache misses overlap.
    double priorities[DCL_BATCH];
    for (uint32_t i = 0; i < size; i++) {
      priorities[i] = dcl_priority(queue->scene, DCL_NODE, nodes[i]);
    }
    for (uint32_t i = 0; i < size; i++) {
      rise(queue->heap.items, queue->heap.count++,
           (dcl_scored_node){priorities[i], nodes[i], open[i]});
    }
  }
  return true;
}

static bool sift_heap(dcl_score_queue *queue, dcl_sieve *sieve) {
  uint32_t count = (uint32_t)queue->heap.count;
  for (uint32_t i = 0; i < count; i++) queue->listed.items[i] = queue->heap.items[i].node;
  queue->heap.count = 0;
  return push_all(queue, sieve, queue->listed.items, count);
}

// A counting sort of the first `count` nodes of `listed`, whose buckets are all before `end`.
static void deal(dcl_score_queue *queue, uint32_t count, uint32_t end) {
  const uint16_t *buckets = queue->buckets.of_node.items;
  const uint32_t *listed = queue->listed.items;
  uint32_t *ends = queue->bucket_ends.items, *dealt = queue->dealt.items;
  memset(ends, 0, (end + 1) * sizeof *ends);
  for (uint32_t i = 0; i < count; i++) ends[buckets[listed[i]] + 1]++;
  for (uint32_t bucket = 0; bucket < end; bucket++) ends[bucket + 1] += ends[bucket];
  for (uint32_t i = 0; i < count; i++) dealt[ends[buckets[listed[i]]]++] = listed[i];
  queue->dealt_end = end;
  queue->opening = DCL_BLOCK;
}

// Tells the sieve of the dealt nodes with a higher priority than all that are to come.
static void block_greater(dcl_score_queue *queue, dcl_sieve *sieve) {
  double ceiling = dcl_bucket_ceiling(&queue->buckets, queue->next_bucket);
  uint32_t *nodes = queue->dealt.items, count = 0;
  for (uint32_t i = 0; i < queue->bucket_ends.items[queue->dealt_end - 1]; i++) {
    nodes[count] = nodes[i];
    count += dcl_priority(queue->scene, DCL_NODE, nodes[i]) > ceiling;
  }
  dcl_sieve_block_centers(sieve, nodes, count);
}

// Scans one slice, and after the last deals the nodes that passed.
static void scan(dcl_score_queue *queue, dcl_sieve *sieve) {
  uint32_t count = queue->scene->tables[DCL_NODE].columns.count, first = queue->scanned;
  if (first == 0 && queue->blocks_greater) block_greater(queue, sieve);
  queue->scanned = dcl_min_u32(first + DCL_SLICE, count);
  queue->passed +=
      dcl_sieve_range(sieve, first, queue->scanned, queue->listed.items + queue->passed);
  if (queue->scanned == count) deal(queue, queue->passed, queue->buckets.count);
}

static bool open_buckets(dcl_score_queue *queue, dcl_sieve *sieve) {
  const uint32_t *ends = queue->bucket_ends.items;
  uint32_t last = queue->next_bucket, start = last ? ends[last - 1] : 0;
  while (ends[last] - start < queue->opening && last + 1 < queue->dealt_end) last++;
  size_t waiting = queue->heap.count;
  if (!push_all(queue, sieve, queue->dealt.items + start, ends[last] - start)) return false;
  // Small openings keep the heap small while most nodes pass; large ones save calls later.
  queue->opening = queue->heap.count - waiting > 8 ? DCL_BLOCK : 2 * queue->opening;
  queue->next_bucket = last + 1;
  return true;
}

bool dcl_score_queue_start(dcl_score_queue *queue, const dcl_label_scene *scene,
                           const dcl_spots *spots, uint32_t leading) {
  uint32_t count = scene->tables[DCL_NODE].columns.count;
  if (!DCL_RESERVE(queue->listed, count) || !DCL_RESERVE(queue->dealt, count) ||
      !DCL_RESERVE(queue->bucket_ends, DCL_MAX_BUCKETS + 1) ||
      !DCL_RESERVE(queue->heap, dcl_min_u32(count, HEAP_ROOM)) ||
      !dcl_score_buckets_update(&queue->buckets, scene, spots)) {
    return false;
  }
  queue->scene = scene;
  queue->heap.count = 0;
  queue->next_bucket = queue->batches = queue->scanned = queue->passed = 0;
  uint32_t end = dcl_bucket_after(&queue->buckets, count, leading);
  deal(queue, dcl_nodes_before(&queue->buckets, count, end, queue->listed.items), end);
  return true;
}

uint32_t dcl_score_queue_next(dcl_score_queue *queue, dcl_sieve *sieve, uint32_t *out,
                              dcl_open_anchors *open) {
  // A large heap, as many ties make, is sifted again after 1, 2, 4, ... batches.
  bool due = queue->batches && !(queue->batches & (queue->batches - 1));
  if (due && sieve->active && !sift_heap(queue, sieve)) return DCL_NONE;
  double ceiling = dcl_bucket_ceiling(&queue->buckets, queue->next_bucket);
  uint32_t count = 0;
  while (count < DCL_BATCH && queue->heap.count && queue->heap.items[0].priority > ceiling) {
    out[count] = queue->heap.items[0].node;
    open[count++] = queue->heap.items[0].open;
    pop(queue);
  }
  queue->batches += count == DCL_BATCH;
  if (count || queue->next_bucket == queue->buckets.count) return count;
  queue->batches = 0; // sifting the heap would overwrite what a scan has listed
  if (queue->next_bucket < queue->dealt_end) return open_buckets(queue, sieve) ? 0 : DCL_NONE;
  scan(queue, sieve);
  return 0;
}

void dcl_score_queue_free(dcl_score_queue *queue) {
  free(queue->buckets.of_node.items);
  free(queue->buckets.bases.items);
  free(queue->listed.items);
  free(queue->dealt.items);
  free(queue->bucket_ends.items);
  free(queue->heap.items);
}
