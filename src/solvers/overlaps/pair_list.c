#include "solvers/overlaps/pair_list.h"

#include "base/sort.h"

#include <stdlib.h>

// Returns NULL when memory runs out.
static dcl_overlap *sorted_copy(const dcl_overlap *pairs, uint32_t count, dcl_arena *arena) {
  uint32_t *order = DCL_TAKE(arena, uint32_t, count);
  double *keys = DCL_TAKE(arena, double, count);
  // The copy first serves as the sort's scratch.
  _Static_assert(sizeof(dcl_overlap) == 2 * sizeof(uint64_t), "a pair is two words");
  void *memory = arena->failed ? NULL : malloc(count * sizeof(dcl_overlap));
  if (!memory) return NULL;
  for (uint32_t i = 0; i < count; i++) keys[i] = pairs[i].area;
  dcl_argsort(order, count, keys, DCL_FALLING, memory);
  for (uint32_t i = 0; i < count; i++) keys[i] = (double)pairs[i].a * DCL_MAX_ITEMS + pairs[i].b;
  for (uint32_t start = 0, end = 1; start < count; start = end++) {
    while (end < count && pairs[order[end]].area == pairs[order[start]].area) end++;
    dcl_sort(order + start, end - start, keys, DCL_RISING, memory);
  }
  dcl_overlap *sorted = memory;
  for (uint32_t i = 0; i < count; i++) sorted[i] = pairs[order[i]];
  return sorted;
}

dcl_status dcl_pair_list_finish(dcl_pair_list *list, dcl_overlap **pairs, uint32_t *count) {
  if (list->status == DCL_OK && list->pairs.count > 0) {
    dcl_arena arena = {0};
    *pairs = sorted_copy(list->pairs.items, (uint32_t)list->pairs.count, &arena);
    if (*pairs) *count = (uint32_t)list->pairs.count;
    if (!*pairs) list->status = DCL_ERROR_MEMORY;
    dcl_arena_free(&arena);
  }
  free(list->pairs.items);
  return list->status;
}
