// The public side of the overlap searches: checking boxes, and putting input and results in order.

#include "base/memory.h"
#include "base/sort.h"
#include "geometry/pairs.h"
#include "solvers/overlaps/greedy.h"
#include "solvers/overlaps/pair_list.h"

enum { CACHED_BOXES = 1024 };

// The boxes in another order: rects[i] is box order[i].
typedef struct {
  uint32_t *order;
  dcl_rect *rects;
} sequence;

typedef struct {
  sequence boxes;
  dcl_pair_list list;
} collection;

dcl_overlap_options dcl_default_overlap_options(void) {
  return (dcl_overlap_options){.method = DCL_OVERLAP_AUTO};
}

static dcl_status check(const dcl_box *boxes, const double *priorities, uint32_t count,
                        const dcl_overlap_options *options) {
  if (count > DCL_MAX_ITEMS) return DCL_ERROR_LIMIT;
  bool valid = (unsigned)options->method <= DCL_OVERLAP_GRID;
  for (uint32_t i = 0; valid && i < count; i++) {
    valid = dcl_box_is_valid(boxes[i]) && (!priorities || isfinite(priorities[i]));
  }
  return valid ? DCL_OK : DCL_ERROR_ARGUMENT;
}

// Orders the boxes by falling key, or not at all for NULL. Test `arena->failed` afterwards.
static sequence arrange(const dcl_box *boxes, const double *keys, uint32_t count,
                        dcl_arena *arena) {
  uint32_t *order = DCL_TAKE(arena, uint32_t, count);
  void *memory = DCL_TAKE(arena, dcl_rect, count); // first the sort's scratch
  sequence result = {order, memory};
  if (arena->failed) return result;
  for (uint32_t i = 0; i < count; i++) order[i] = i;
  if (keys) dcl_sort(order, count, keys, DCL_FALLING, memory);
  for (uint32_t i = 0; i < count; i++) result.rects[i] = dcl_rect_of(boxes[order[i]]);
  return result;
}

static bool collect(void *context, uint32_t i, uint32_t j) {
  collection *found = context;
  uint32_t a = found->boxes.order[i], b = found->boxes.order[j];
  double area = dcl_overlap_area(found->boxes.rects[i], found->boxes.rects[j]);
  return dcl_pair_list_add(&found->list, (dcl_overlap){dcl_min_u32(a, b), dcl_max_u32(a, b), area});
}

dcl_status dcl_find_overlaps(const dcl_box *boxes, uint32_t count,
                             const dcl_overlap_options *options, dcl_overlap **pairs,
                             uint32_t *pair_count) {
  *pairs = NULL;
  *pair_count = 0;
  dcl_status status = check(boxes, NULL, count, options);
  if (status != DCL_OK) return status;

  collection found = {.list = {.most = DCL_MAX_PAIRS}};
  dcl_arena arena = {0};
  // Going through many boxes row by row keeps the search in the cache.
  double *rows = count > CACHED_BOXES ? DCL_TAKE(&arena, double, count) : NULL;
  for (uint32_t i = 0; rows && i < count; i++) rows[i] = boxes[i].y;
  found.boxes = arrange(boxes, rows, count, &arena);
  if (arena.failed || !dcl_each_pair(found.boxes.rects, count, options->method, collect, &found)) {
    found.list.status = DCL_ERROR_MEMORY;
  }
  dcl_arena_free(&arena);
  return dcl_pair_list_finish(&found.list, pairs, pair_count);
}

dcl_status dcl_hide_occluded(const dcl_box *boxes, const double *priorities, uint32_t count,
                             const dcl_overlap_options *options, uint32_t *kept,
                             uint32_t *kept_count) {
  *kept_count = 0;
  dcl_status status = check(boxes, priorities, count, options);
  if (status != DCL_OK) return status;

  dcl_arena arena = {0};
  sequence ranked = arrange(boxes, priorities, count, &arena);
  bool *hidden = DCL_TAKE(&arena, bool, count);
  bool ok = !arena.failed && dcl_hide_greedily(ranked.rects, count, options->method, hidden);
  if (ok) {
    // `kept` first holds a flag for each box, then closes up into indices.
    for (uint32_t i = 0; i < count; i++) kept[ranked.order[i]] = !hidden[i];
    for (uint32_t i = 0; i < count; i++) {
      if (kept[i]) kept[(*kept_count)++] = i;
    }
  }
  dcl_arena_free(&arena);
  return ok ? DCL_OK : DCL_ERROR_MEMORY;
}
