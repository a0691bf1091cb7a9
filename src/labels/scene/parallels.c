#include "labels/scene/parallels.h"

#include "base/numbers.h"

#include <stdlib.h>

static uint64_t ends_of(const dcl_columns *edges, uint32_t edge) {
  uint32_t source = edges->source[edge], target = edges->target[edge];
  return (uint64_t)dcl_min_u32(source, target) << 32 | dcl_max_u32(source, target);
}

// The first edge with the same ends. `slots` is a hash table of edges, plus one.
static uint32_t first_on_line(const dcl_columns *edges, uint32_t edge, uint32_t *slots,
                              uint32_t size) {
  uint64_t ends = ends_of(edges, edge), hash = ends * 0x9E3779B97F4A7C15ULL;
  uint32_t at = (uint32_t)((hash >> 32) * size >> 32);
  while (slots[at] && ends_of(edges, slots[at] - 1) != ends) at = at + 1 < size ? at + 1 : 0;
  if (!slots[at]) slots[at] = edge + 1;
  return slots[at] - 1;
}

bool dcl_parallels_update(dcl_parallels *parallels, const dcl_table *edges,
                          const dcl_options *options) {
  const dcl_columns *columns = &edges->columns;
  bool wanted = options->placement == DCL_PLACEMENT_CLEAR && edges->labelled;
  if (!wanted) parallels->count = 0;
  if (!wanted || parallels->count) return true;
  uint32_t count = columns->count, size = 2 * count;
  uint32_t *slots = DCL_RESERVE(*parallels, count) ? calloc(size, sizeof *slots) : NULL;
  if (!slots) return false;
  dcl_parallel *items = parallels->items;
  for (uint32_t edge = 0; edge < count; edge++) {
    items[edge] = (dcl_parallel){edge, 0, 0};
    if (dcl_has_shape(columns, edge)) continue;
    uint32_t first = first_on_line(columns, edge, slots, size);
    // Loops take turns around their node, so each has a line of its own.
    if (columns->source[edge] != columns->target[edge]) items[edge].first = first;
    if (edges->state[edge] & DCL_LABELLED && !dcl_has_start(columns, edge) &&
        items[first].count < UINT16_MAX) {
      items[edge].rank = items[first].count++;
    }
  }
  for (uint32_t edge = 0; edge < count; edge++) items[edge].count = items[items[edge].first].count;
  free(slots);
  parallels->count = count;
  return true;
}
