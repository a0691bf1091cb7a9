#include "labels/search/ranking.h"

#include "base/sort.h"

#include <stdlib.h>
#include <string.h>

static dcl_turn turn_of(const dcl_label_scene *scene, dcl_kind kind, uint32_t item) {
  const double *of_edges = scene->tables[DCL_EDGE].columns.priority;
  return (dcl_turn){kind == DCL_NODE ? dcl_base_priority(scene, item) : of_edges[item], kind, item};
}

static uint32_t count_before(const uint32_t *order, uint32_t count, const dcl_label_scene *scene,
                             dcl_kind kind, dcl_turn turn) {
  uint32_t low = 0, high = count;
  while (low < high) {
    uint32_t middle = low + (high - low) / 2;
    if (dcl_turn_is_before(turn_of(scene, kind, order[middle]), turn)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

uint32_t dcl_ranking_find(const dcl_ranking *ranking, const dcl_label_scene *scene, dcl_kind kind,
                          dcl_turn turn) {
  uint32_t count = (uint32_t)ranking->order.count;
  return count_before(ranking->order.items, count, scene, kind, turn);
}

// The scratch memory is four times the ranking's own, so it is not kept.
static bool sort_items(uint32_t *items, uint32_t count, const dcl_label_scene *scene,
                       dcl_kind kind) {
  const dcl_table *table = &scene->tables[kind];
  uint64_t *scratch = malloc((2 * (size_t)count + 1) * sizeof *scratch);
  double *scores = table->any_scored ? calloc(table->columns.count, sizeof *scores) : NULL;
  bool allocated = scratch && (scores || !table->any_scored);
  for (uint32_t i = 0; scores && i < count; i++) {
    scores[items[i]] = dcl_base_priority(scene, items[i]);
  }
  if (allocated) {
    dcl_sort(items, count, scores ? scores : table->columns.priority, DCL_FALLING, scratch);
  }
  free(scores);
  free(scratch);
  return allocated;
}

static void close_gaps(dcl_ranking *ranking) {
  if (!ranking->has_gaps) return;
  ranking->has_gaps = false;
  dcl_index_list *order = &ranking->order;
  uint32_t *items = order->items;
  size_t kept = 0;
  for (size_t i = 0, count = order->count; i < count; i++) {
    items[kept] = items[i];
    kept += items[i] != DCL_NONE;
  }
  order->count = kept;
}

// Merges sorted items into the order, from the back so that nothing moves twice. Returns the first
// rank that changed.
static uint32_t merge(dcl_index_list *order, const uint32_t *added, uint32_t count,
                      const dcl_label_scene *scene, dcl_kind kind) {
  uint32_t *items = order->items, end = (uint32_t)order->count;
  order->count += count;
  for (; count > 0 && end > 0; count--) {
    uint32_t item = added[count - 1];
    uint32_t place = count_before(items, end, scene, kind, turn_of(scene, kind, item));
    memmove(items + place + count, items + place, (end - place) * sizeof *items);
    items[place + count - 1] = item;
    end = place;
  }
  memcpy(items, added, count * sizeof *items);
  return end;
}

static void list_ranks(dcl_ranking *ranking, uint32_t first) {
  const uint32_t *order = ranking->order.items;
  uint32_t *ranks = ranking->ranks.items;
  for (uint32_t i = first, count = (uint32_t)ranking->order.count; i < count; i++)
    ranks[order[i]] = i;
}

static void forget(dcl_ranking *ranking) {
  ranking->order.count = ranking->ranks.count = 0;
  ranking->complete = false;
}

bool dcl_ranking_update(dcl_ranking *ranking, const dcl_label_scene *scene, dcl_kind kind) {
  uint32_t count = scene->tables[kind].columns.count;
  if (count == 0) forget(ranking);
  if (ranking->complete || count == 0) return true;
  if (!DCL_RESERVE(ranking->order, count) || !DCL_RESERVE(ranking->ranks, count)) return false;
  bool only_lacks_last = !ranking->has_gaps && ranking->order.count == ranking->ranks.count;
  close_gaps(ranking);
  // A search for each item's place is slower than a new sort once many are missing.
  if (count - ranking->order.count > count / 8) forget(ranking);

  // The ranks that are about to change lend their memory to the missing items meanwhile.
  uint32_t known = (uint32_t)ranking->ranks.count, first = only_lacks_last ? known : 0;
  uint32_t *missing = ranking->ranks.items + first, missing_count = 0;
  for (uint32_t item = first; item < count; item++) {
    if (item >= known || ranking->ranks.items[item] == DCL_NONE) missing[missing_count++] = item;
  }
  if (!sort_items(missing, missing_count, scene, kind)) {
    forget(ranking);
    return false;
  }
  uint32_t changed = merge(&ranking->order, missing, missing_count, scene, kind);
  ranking->ranks.count = count;
  list_ranks(ranking, only_lacks_last ? changed : 0);
  return ranking->complete = true;
}

static void take_out(dcl_ranking *ranking, uint32_t item) {
  if (item >= ranking->ranks.count || ranking->ranks.items[item] == DCL_NONE) return;
  ranking->order.items[ranking->ranks.items[item]] = DCL_NONE;
  ranking->ranks.items[item] = DCL_NONE;
  ranking->has_gaps = true;
}

static bool is_in_order(const dcl_ranking *ranking, const dcl_label_scene *scene, dcl_kind kind,
                        uint32_t item) {
  if (!ranking->complete || item >= ranking->ranks.count) return false;
  const uint32_t *order = ranking->order.items, rank = ranking->ranks.items[item];
  dcl_turn turn = turn_of(scene, kind, item);
  return (rank == 0 || dcl_turn_is_before(turn_of(scene, kind, order[rank - 1]), turn)) &&
         (rank + 1 == ranking->order.count ||
          dcl_turn_is_before(turn, turn_of(scene, kind, order[rank + 1])));
}

void dcl_ranking_edit(dcl_ranking *ranking, const dcl_label_scene *scene, dcl_kind kind,
                      const uint32_t *items, uint32_t count) {
  uint32_t in_order = 0;
  while (items && in_order < count && is_in_order(ranking, scene, kind, items[in_order]))
    in_order++;
  if (items && in_order == count) return;
  ranking->complete = false;
  if (!items) forget(ranking);
  for (uint32_t i = 0; items && i < count; i++) take_out(ranking, items[i]);
}

// Ties go by index, so the order holds only for items whose new indices rise as the old ones did.
void dcl_ranking_renumber(dcl_ranking *ranking, const uint32_t *moved, uint32_t count) {
  uint32_t known = (uint32_t)ranking->ranks.count, end = 0;
  ranking->complete = false;
  if (!moved) {
    for (uint32_t item = count; item < known; item++) take_out(ranking, item);
    ranking->ranks.count = dcl_min_u32(count, known);
    return;
  }
  for (uint32_t item = 0; item < known; item++) {
    bool stays = moved[item] < count && moved[item] >= end;
    if (stays) end = moved[item] + 1;
    if (!stays) take_out(ranking, item);
  }
  if (end == 0 || !DCL_RESERVE(ranking->ranks, end)) {
    forget(ranking);
    return;
  }
  close_gaps(ranking);
  uint32_t *order = ranking->order.items;
  for (size_t i = 0, kept = ranking->order.count; i < kept; i++) order[i] = moved[order[i]];
  ranking->ranks.count = end;
  memset(ranking->ranks.items, UINT8_MAX, end * sizeof *ranking->ranks.items);
  list_ranks(ranking, 0);
}

void dcl_ranking_free(dcl_ranking *ranking) {
  free(ranking->order.items);
  free(ranking->ranks.items);
}
