// Looks nodes up in the sieve's maps.

#include "labels/search/sieve.h"

#include <string.h>

// Up to DCL_BATCH nodes, whose columns can be read up to a whole number of blocks.
typedef struct {
  const dcl_pair *centers;
  const dcl_pair *gaps, *corner_gaps; // NULL if all have the same
  const uint8_t *widths;
  uint32_t count;
} node_batch;

DCL_INLINE void find_cells(const dcl_sieve *sieve, const dcl_sieve_probe *probe,
                           const node_batch *nodes, bool by_gap, bool by_width, uint32_t *cells) {
  const dcl_cell_finder finder = dcl_cell_finder_of(sieve, probe->map);
  const dcl_sieve_probe at = *probe;
  const node_batch n = *nodes;
  const dcl_pair *gaps = at.anchor >= DCL_ANCHOR_TOP_RIGHT ? n.corner_gaps : n.gaps;
  for (uint32_t block = 0; block < n.count; block += DCL_BLOCK) {
    DCL_UNROLLED for (uint32_t quarter = 0; quarter < DCL_BLOCK; quarter += 4) {
      uint32_t i = block + quarter;
      dcl_vec away = at.fixed;
      if (by_gap) away = i16_add_saturated(away, i16_mul_fraction(vec_load(gaps + i), at.per_gap));
      if (by_width) {
        away = i16_add_saturated(away, i16_mul(u32_load_u8(n.widths + i), at.per_width));
      }
      vec_store(cells + i, dcl_cells_at(&finder, i16_add_saturated(vec_load(n.centers + i), away)));
    }
  }
}

// Sets `bit` in the byte of `open` of each node that is narrower than its limit.
static void try_probe(const dcl_sieve *sieve, const dcl_sieve_probe *probe, const node_batch *nodes,
                      uint8_t bit, uint8_t *open) {
  uint32_t cells[DCL_BATCH];
  // Each copy of that loop does no more than it must.
  if (probe->by_gap && nodes->gaps && nodes->corner_gaps) {
    find_cells(sieve, probe, nodes, true, true, cells);
  } else if (probe->by_width) {
    find_cells(sieve, probe, nodes, false, true, cells);
  } else {
    find_cells(sieve, probe, nodes, false, false, cells);
  }
  const uint8_t *map = probe->map->cells, *widths = nodes->widths;
  dcl_vec bits = u8_splat(bit);
  for (uint32_t i = 0, count = nodes->count; i < count; i += DCL_BLOCK) {
    dcl_vec width = vec_load(widths + i), limit = dcl_look_up(map, cells + i);
    dcl_vec blocked = u8_equal(u8_max(width, limit), width);
    vec_store(open + i, vec_or(vec_load(open + i), vec_and_not(bits, blocked)));
  }
}

static void try_node_map(const dcl_sieve *sieve, const node_batch *nodes, uint8_t *open) {
  dcl_sieve_probe probe;
  probe.fixed = i16_splat((int16_t)(DCL_NODE_BORDER << (sieve->shift + 1)));
  probe.per_gap = probe.per_width = i16_splat(0);
  probe.map = &sieve->nodes;
  probe.anchor = DCL_ANCHOR_CENTER;
  probe.by_gap = probe.by_width = false;
  try_probe(sieve, &probe, nodes, DCL_ALL_OPEN, open);
}

// All ones in a byte for each of sixteen pairs that is from `least` to `least` + `span` on both
// axes.
DCL_INLINE dcl_vec are_within(const dcl_pair *pairs, dcl_vec least, dcl_vec span) {
  dcl_vec four[4];
  DCL_UNROLLED for (size_t i = 0; i < 4; i++) {
    dcl_vec above = i16_sub_saturated(vec_load(pairs + 4 * i), least);
    four[i] = i32_equal(u16_min(above, span), above);
  }
  return i8_narrow(i16_narrow(four[0], four[1]), i16_narrow(four[2], four[3]));
}

static void open_other_gaps(const node_batch *nodes, dcl_gap_range gaps, uint8_t *open) {
  dcl_vec least = i16_splat((int16_t)gaps.least), all = u8_splat(DCL_ALL_OPEN);
  dcl_vec span = i16_splat((int16_t)(gaps.most - gaps.least));
  for (uint32_t i = 0; nodes->gaps && i < nodes->count; i += DCL_BLOCK) {
    dcl_vec others = vec_and_not(all, are_within(nodes->gaps + i, least, span));
    vec_store(open + i, vec_or(vec_load(open + i), others));
  }
}

// Where boxes may leave the view, their nodes still may not.
static void shut_outside(const dcl_sieve *sieve, const node_batch *nodes, uint8_t *open) {
  const dcl_view *view = &sieve->scene->camera.view;
  double per_pixel = sieve->spots->per_pixel;
  dcl_vec size =
      dcl_pair_splat((int)(view->width * per_pixel) + 4, (int)(view->height * per_pixel) + 4);
  for (uint32_t i = 0; i < nodes->count; i += DCL_BLOCK) {
    dcl_vec inside = are_within(nodes->centers + i, i16_splat(-2), size);
    vec_store(open + i, vec_and(vec_load(open + i), inside));
  }
}

DCL_INLINE void shut_all(uint8_t *open) {
  DCL_UNROLLED for (int i = 0; i < DCL_BATCH; i += DCL_BLOCK) vec_store(open + i, u8_splat(0));
}

// As a width of 0, a node passes every cell that is not shut.
static void shut_by_node_map(const dcl_sieve *sieve, const node_batch *nodes, uint8_t *open) {
  static const uint8_t NO_WIDTHS[DCL_BATCH] = {0};
  uint8_t may_show[DCL_BATCH];
  shut_all(may_show);
  try_node_map(sieve, &(node_batch){nodes->centers, NULL, NULL, NO_WIDTHS, nodes->count}, may_show);
  for (uint32_t i = 0; i < nodes->count; i += DCL_BLOCK) {
    vec_store(open + i, vec_and(vec_load(open + i), vec_load(may_show + i)));
  }
}

static void find_open_anchors(const dcl_sieve *sieve, const node_batch *nodes, uint8_t *open) {
  shut_all(open);
  for (uint32_t i = 0; i < sieve->anchor_count; i++) {
    try_probe(sieve, &sieve->anchors[i], nodes, dcl_anchor_bit(sieve->anchors[i].anchor), open);
  }
  if (sieve->has_node_map && dcl_is_clear_placement(sieve->scene))
    shut_by_node_map(sieve, nodes, open);
  if (sieve->outside == DCL_LIMIT_FREE) shut_outside(sieve, nodes, open);
  if (sieve->spots->gap >= sieve->pass_gap) {
    open_other_gaps(nodes, (dcl_gap_range){0, sieve->pass_gap - 1}, open);
  }
}

// Lists `first` plus the position of each open node. They are few, so their bits are read 64 at a
// time to spare the branch predictor.
static uint32_t list_open(const uint8_t *open, uint32_t count, uint32_t first, uint32_t *out) {
  uint32_t passed = 0;
  for (uint32_t start = 0; start < count; start += 64) {
    uint64_t shut = 0;
    DCL_UNROLLED for (uint32_t i = 0; i < 64; i += DCL_BLOCK) {
      shut |= (uint64_t)u8_mask(u8_equal(vec_load(open + start + i), u8_splat(0))) << i;
    }
    passed = dcl_list_bits(~shut, first + start, first + count, out, passed);
  }
  return passed;
}

static const dcl_pair *gather_pairs(const dcl_pair *all, const uint32_t *nodes, uint32_t count,
                                    dcl_pair *out) {
  for (uint32_t i = 0; i < count; i++) out[i] = all[nodes[i]];
  DCL_UNROLLED for (uint32_t i = 0; i < DCL_BLOCK; i += 4) vec_store(out + count + i, u8_splat(0));
  return out;
}

uint32_t dcl_sieve_list(dcl_sieve *sieve, const uint32_t *nodes, uint32_t count, uint32_t *out,
                        dcl_open_anchors *open) {
  if (!sieve->active) {
    memmove(out, nodes, count * sizeof *out);
    memset(open, DCL_ALL_OPEN, count);
    return count;
  }
  dcl_sieve_paint(sieve);
  const dcl_spots *spots = sieve->spots;
  const uint8_t *all_widths = sieve->sizes.widths.items;
  dcl_pair pairs[3][DCL_BATCH + DCL_BLOCK];
  uint8_t widths[DCL_BATCH + DCL_BLOCK], anchors[DCL_BATCH];
  node_batch batch = {gather_pairs(spots->centers.items, nodes, count, pairs[0]), NULL, NULL,
                      widths, count};
  for (uint32_t i = 0; i < count; i++) widths[i] = all_widths[nodes[i]];
  vec_store(widths + count, u8_splat(0));
  if (spots->has_gaps) {
    batch.gaps = batch.corner_gaps = gather_pairs(spots->gaps.items, nodes, count, pairs[1]);
  }
  if (spots->has_rectangles) {
    batch.corner_gaps = gather_pairs(spots->corner_gaps.items, nodes, count, pairs[2]);
  }
  find_open_anchors(sieve, &batch, anchors);
  uint32_t positions[DCL_BATCH], passed = list_open(anchors, count, 0, positions);
  for (uint32_t i = 0; i < passed; i++) {
    out[i] = nodes[positions[i]];
    open[i] = anchors[positions[i]];
  }
  return passed;
}

uint32_t dcl_sieve_range(dcl_sieve *sieve, uint32_t first, uint32_t end, uint32_t *out) {
  if (first == 0) dcl_sieve_sum_up(sieve, sieve->scene->tables[DCL_NODE].columns.count);
  dcl_sieve_paint(sieve);
  const dcl_spots *spots = sieve->spots;
  uint32_t passed = 0;
  for (uint32_t i = first; i < end; i += DCL_BATCH) {
    const dcl_pair *gaps = spots->has_gaps ? spots->gaps.items + i : NULL;
    node_batch batch = {spots->centers.items + i, gaps,
                        spots->has_rectangles ? spots->corner_gaps.items + i : gaps,
                        sieve->sizes.widths.items + i, dcl_min_u32(end - i, DCL_BATCH)};
    uint8_t open[DCL_BATCH];
    if (sieve->is_summed_up) {
      shut_all(open);
      try_node_map(sieve, &batch, open);
      open_other_gaps(&batch, sieve->usual_gaps, open);
    } else {
      find_open_anchors(sieve, &batch, open);
    }
    passed += list_open(open, batch.count, i, out + passed);
  }
  return passed;
}
