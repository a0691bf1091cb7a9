// The walk over nodes whose priorities depend on their distance from the view's centre.
//
// A node's bucket comes from an estimate that is never below its priority. So once the buckets up
// to b are opened, no node in a later one can beat a priority above bucket b's floor. Only nodes
// that pass the sieve get an exact priority, and wait in a heap until the floor drops below it.

#include "base/simd.h"
#include "labels/scene/gather.h"
#include "labels/select/queue.h"

#include <string.h>

enum {
  NODES_PER_BUCKET = 16,
  MAX_BUCKETS = 1024,
  SAMPLES = 512,  // to find the bucket where the leading nodes end
  SPOT_ERROR = 3, // in units, of a distance between two spots
};

typedef enum { GOING, STOPPED, FAILED } progress;

static bool prepare(dcl_queue *queue, const dcl_scene *scene) {
  const dcl_table *nodes = &scene->tables[DCL_NODE];
  uint32_t count = nodes->columns.count, padded = dcl_whole_blocks(count);
  queue->bucket_count = dcl_min_u32(count / NODES_PER_BUCKET + 64, MAX_BUCKETS);
  if (!DCL_RESERVE(queue->bases, padded) || !DCL_RESERVE(queue->buckets, padded) ||
      !DCL_RESERVE(queue->dealt, count) || !DCL_RESERVE(queue->bucket_ends, MAX_BUCKETS + 1) ||
      !DCL_RESERVE(queue->heap, dcl_min_u32(count, 4096))) {
    return false;
  }
  double lowest = INFINITY, highest = 0;
  for (uint32_t i = 0; i < count; i++) {
    if (!(nodes->state[i] & DCL_SCORED)) continue;
    lowest = dcl_min(dcl_base_priority(scene, i), lowest);
    highest = dcl_max(dcl_base_priority(scene, i), highest);
  }
  queue->top = highest + scene->options.center_weight;
  // The span stays far above the rounding error of a priority.
  double span = dcl_max(queue->top - lowest, dcl_max(queue->top * 1e-6, 1e-300));
  queue->per_priority = queue->bucket_count / span;
  for (uint32_t i = 0; i < padded; i++) {
    double base = dcl_base_priority(scene, i < count ? i : 0);
    // Rounding to nearest after taking off a little over a half never rounds up.
    queue->bases.items[i] =
        (float)dcl_clamp((queue->top - base) * queue->per_priority, 0, 3e4) - 0.51F;
  }
  return queue->prepared = true;
}

typedef struct {
  dcl_vec center, most, per_unit, last;
} estimator;

// The float 1.5 × 2^23 + n has the whole number n in its low 16 bits.
DCL_INLINE dcl_vec four_buckets(const estimator *e, const dcl_pair *spots, const float *bases) {
  dcl_vec away = i16_sub_saturated(vec_load(spots), e->center);
  dcl_vec distance = f32_sqrt(f32_from_i32(i16_dot(away, away)));
  dcl_vec gain = f32_min(f32_splat(0), f32_add(f32_mul(distance, e->per_unit), e->most));
  return i16_dot(f32_add(f32_add(vec_load(bases), gain), f32_splat(0x1.8p23F)), i32_splat(1));
}

static void estimate_buckets(dcl_queue *queue, const dcl_walk *walk) {
  const dcl_camera *camera = &walk->scene->camera;
  uint32_t padded = dcl_whole_blocks(walk->scene->tables[DCL_NODE].columns.count);
  uint16_t *buckets = queue->buckets.items;
  double per_pixel = walk->sieve->spots_per_pixel, span = camera->half_diagonal * per_pixel;
  if (!walk->sieve->projected || span < 1) {
    memset(buckets, 0, padded * sizeof *buckets);
    return;
  }
  double most = walk->scene->options.center_weight * queue->per_priority;
  uint32_t x = (uint32_t)(camera->view.width / 2 * per_pixel + 0.5);
  uint32_t y = (uint32_t)(camera->view.height / 2 * per_pixel + 0.5);
  estimator e = {i32_splat((int32_t)(y << 16 | x)),
                 f32_splat((float)(-most * (1 + SPOT_ERROR / span))),
                 f32_splat((float)(most / span)), i16_splat((int16_t)(queue->bucket_count - 1))};
  const dcl_pair *spots = walk->sieve->spots.items;
  const float *bases = queue->bases.items;
  for (uint32_t i = 0; i < padded; i += 8) {
    dcl_vec first = four_buckets(&e, spots + i, bases + i);
    dcl_vec second = four_buckets(&e, spots + i + 4, bases + i + 4);
    vec_store(buckets + i, i16_min(i16_max(i16_narrow(first, second), i16_splat(0)), e.last));
  }
}

static inline bool before(dcl_ranked a, dcl_ranked b) {
  return (a.priority > b.priority) | ((a.priority == b.priority) & (a.node < b.node));
}

static inline void rise(dcl_ranked *heap, size_t at, dcl_ranked entry) {
  for (; at > 0 && before(entry, heap[(at - 1) / 2]); at = (at - 1) / 2)
    heap[at] = heap[(at - 1) / 2];
  heap[at] = entry;
}

static uint32_t pop(dcl_queue *queue) {
  dcl_ranked *heap = queue->heap.items;
  uint32_t node = heap[0].node;
  size_t count = --queue->heap.count, at = 0;
  for (size_t child = 1; child < count; at = child, child = 2 * at + 1) {
    child += child + 1 < count && before(heap[child + 1], heap[child]);
    heap[at] = heap[child];
  }
  rise(heap, at, heap[count]);
  return node;
}

// Sifts the nodes in place and adds those that pass to the heap.
static bool push_all(dcl_queue *queue, const dcl_walk *walk, uint32_t *nodes, uint32_t count) {
  count = dcl_sieve_list(walk->sieve, walk->scene, nodes, count, nodes);
  size_t first = queue->heap.count;
  if (!DCL_RESERVE(queue->heap, first + count)) return false;
  dcl_ranked *heap = queue->heap.items;
  // Fetching the candidates in one go is faster, and leaves them in the cache for the visitor.
  for (uint32_t start = 0; start < count; start += DCL_BATCH) {
    dcl_candidate batch[DCL_BATCH];
    uint32_t size = dcl_min_u32(count - start, DCL_BATCH);
    dcl_gather(walk->scene, nodes + start, size, batch);
    for (uint32_t i = 0; i < size; i++) {
      heap[first + start + i] =
          (dcl_ranked){dcl_priority_of(walk->scene, &batch[i]), batch[i].node};
    }
  }
  queue->heap.count += count;
  for (size_t at = first; at < first + count; at++) rise(heap, at, heap[at]);
  return true;
}

static progress drain(dcl_queue *queue, const dcl_walk *walk, double floor) {
  uint32_t batch[DCL_BATCH];
  for (uint32_t batches = 1;; batches++) {
    uint32_t count = 0;
    while (count < DCL_BATCH && queue->heap.count && queue->heap.items[0].priority > floor) {
      batch[count++] = pop(queue);
    }
    if (count && !walk->visit(walk->context, batch, count)) return STOPPED;
    if (count < DCL_BATCH) return GOING;
    // A large heap, as many ties make, is sifted again after 1, 2, 4, ... batches.
    if (batches & (batches - 1) || !walk->sieve->active) continue;
    count = (uint32_t)queue->heap.count;
    for (uint32_t i = 0; i < count; i++) queue->passed.items[i] = queue->heap.items[i].node;
    queue->heap.count = 0;
    if (!push_all(queue, walk, queue->passed.items, count)) return FAILED;
  }
}

// Deals `passed` into their buckets, and opens those from `first` up to `end`.
static progress open_buckets(dcl_queue *queue, const dcl_walk *walk, uint32_t count, uint32_t first,
                             uint32_t end) {
  const uint16_t *buckets = queue->buckets.items;
  const uint32_t *passed = queue->passed.items;
  uint32_t *ends = queue->bucket_ends.items, *dealt = queue->dealt.items;
  memset(ends, 0, (end + 1) * sizeof *ends);
  for (uint32_t i = 0; i < count; i++) ends[buckets[passed[i]] + 1]++;
  for (uint32_t bucket = 0; bucket < end; bucket++) ends[bucket + 1] += ends[bucket];
  uint32_t start = ends[first];
  for (uint32_t i = 0; i < count; i++) dealt[ends[buckets[passed[i]]]++] = passed[i];

  for (uint32_t bucket = first, batch = DCL_BLOCK; bucket < end; bucket++) {
    if (ends[bucket] - start < batch && bucket + 1 < end) continue;
    size_t waiting = queue->heap.count;
    if (!push_all(queue, walk, dealt + start, ends[bucket] - start)) return FAILED;
    // Small batches keep the heap small while most nodes pass; large ones save calls later.
    batch = queue->heap.count - waiting > 8 ? DCL_BLOCK : 2 * batch;
    start = ends[bucket];
    double floor = queue->top - (bucket + 1) / queue->per_priority;
    progress state = drain(queue, walk, bucket + 1 == queue->bucket_count ? -INFINITY : floor);
    if (state != GOING) return state;
  }
  return GOING;
}

// The first bucket after about walk->leading nodes.
static uint32_t leading_buckets(dcl_queue *queue, const dcl_walk *walk, uint32_t count) {
  if (walk->leading == count) return queue->bucket_count;
  uint32_t *tally = queue->bucket_ends.items, end = 0;
  memset(tally, 0, queue->bucket_count * sizeof *tally);
  for (uint32_t i = 0; i < SAMPLES; i++)
    tally[queue->buckets.items[(uint64_t)i * count / SAMPLES]]++;
  uint32_t wanted = (uint32_t)((uint64_t)walk->leading * SAMPLES / count);
  for (uint32_t seen = 0; seen <= wanted;) seen += tally[end++];
  return end;
}

static uint32_t list_before(dcl_queue *queue, uint32_t count, uint32_t end) {
  const uint16_t *buckets = queue->buckets.items;
  uint32_t *out = queue->passed.items, listed = 0;
  dcl_vec limit = i16_splat((int16_t)end);
  for (uint32_t start = 0; start < count; start += 64) {
    uint64_t bits = 0;
    for (uint32_t i = start; i < start + 64 && i < count; i += DCL_BLOCK) {
      dcl_vec first = i16_greater(limit, vec_load(buckets + i));
      dcl_vec second = i16_greater(limit, vec_load(buckets + i + 8));
      bits |= (uint64_t)(i16_mask(first) | i16_mask(second) << 8) << (i - start);
    }
    listed = dcl_list_bits(bits, start, count, out, listed);
  }
  return listed;
}

bool dcl_walk_scored(dcl_queue *queue, const dcl_walk *walk) {
  if (!queue->prepared && !prepare(queue, walk->scene)) return false;
  uint32_t count = walk->scene->tables[DCL_NODE].columns.count;
  queue->heap.count = 0;
  estimate_buckets(queue, walk);
  uint32_t end = leading_buckets(queue, walk, count);
  progress state = open_buckets(queue, walk, list_before(queue, count, end), 0, end);
  if (state == GOING && end < queue->bucket_count) {
    count = dcl_sieve_all(walk->sieve, walk->scene, queue->passed.items);
    state = open_buckets(queue, walk, count, end, queue->bucket_count);
  }
  return state != FAILED;
}
