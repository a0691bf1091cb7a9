// Looks nodes up in the sieve's map.

#include "labels/search/sieve.h"

#include <string.h>

// Up to DCL_BATCH nodes, whose columns can be read up to a whole number of blocks.
typedef struct {
  const dcl_pair *centers;
  const dcl_pair *gaps, *corner_gaps; // NULL if all have the same
  const uint8_t *widths;
  uint32_t count;
} node_batch;

// Finds the cell of each box's centre at one anchor: row × stride + column.
//
// A negative coordinate is a large unsigned one, so an unsigned minimum sends everything outside
// the view to the last row or column. A mask then rounds down to the cell's corner, and one dot
// product divides by the cell's size and applies the stride. As a shift by a variable is slow, the
// dot product scales up to the largest cells, and a constant shift follows.
DCL_INLINE void find_cells(const dcl_sieve *sieve, const dcl_sieve_anchor *anchor,
                           const node_batch *nodes, bool has_gaps, bool beside, uint32_t *cells) {
  int shift = sieve->shift, factor = 1 << (DCL_MAX_SHIFT - shift);
  dcl_vec outside = dcl_pair_splat(sieve->columns << (shift + 1), sieve->rows << shift);
  dcl_vec to_corner = dcl_pair_splat(-(2 << shift), -(1 << shift));
  dcl_vec strides = dcl_pair_splat(factor, 2 * sieve->stride * factor);
  const dcl_sieve_anchor at = *anchor;
  const node_batch n = *nodes;
  const dcl_pair *gaps = at.at_corner ? n.corner_gaps : n.gaps;
  for (uint32_t block = 0; block < n.count; block += DCL_BLOCK) {
    DCL_UNROLLED for (uint32_t quarter = 0; quarter < DCL_BLOCK; quarter += 4) {
      uint32_t i = block + quarter;
      dcl_vec away = at.fixed;
      if (has_gaps) {
        away = i16_add_saturated(away, i16_mul_fraction(vec_load(gaps + i), at.per_gap));
      }
      if (beside) away = i16_add_saturated(away, i16_mul(u32_load_u8(n.widths + i), at.per_width));
      dcl_vec center = i16_add_saturated(vec_load(n.centers + i), away);
      dcl_vec corner = vec_and(u16_min(center, outside), to_corner);
      vec_store(cells + i, i32_shift_right(i16_dot(corner, strides), DCL_MAX_SHIFT + 1));
    }
  }
}

// Picks the copy of that loop which does no more than it must.
static void find_cells_at(const dcl_sieve *sieve, const dcl_sieve_anchor *anchor,
                          const node_batch *nodes, uint32_t *cells) {
  if (nodes->gaps) {
    find_cells(sieve, anchor, nodes, true, true, cells);
  } else if (anchor->beside) {
    find_cells(sieve, anchor, nodes, false, true, cells);
  } else {
    find_cells(sieve, anchor, nodes, false, false, cells);
  }
}

// A bit for each of sixteen pairs that is under `bound` on both axes, as unsigned numbers.
static uint32_t bits_under(const dcl_pair *pairs, dcl_vec shift, dcl_vec bound) {
  uint32_t bits = 0;
  for (int i = 0; i < DCL_BLOCK; i += 4) {
    dcl_vec four = i16_add_saturated(vec_load(pairs + i), shift);
    bits |= i32_mask(i32_equal(u16_min(four, bound), four)) << i;
  }
  return bits;
}

// Two cases that the map cannot tell. Where boxes may leave the view, their nodes still may not.
// And a node that is too large for the sieve passes.
static void apply_exceptions(const dcl_sieve *sieve, const node_batch *nodes, uint16_t *blocked) {
  const dcl_view *view = &sieve->scene->camera.view;
  double per_pixel = sieve->spots->per_pixel;
  dcl_vec size =
      dcl_pair_splat((int)(view->width * per_pixel) + 4, (int)(view->height * per_pixel) + 4);
  dcl_vec largest = i16_splat((int16_t)(sieve->pass_gap - 1));
  for (uint32_t i = 0; i < nodes->count; i += DCL_BLOCK) {
    uint32_t bits = blocked[i / DCL_BLOCK];
    if (sieve->outside == DCL_LIMIT_FREE) {
      bits |= ~bits_under(nodes->centers + i, i16_splat(2), size);
    }
    if (nodes->gaps) bits &= bits_under(nodes->gaps + i, i16_splat(0), largest);
    blocked[i / DCL_BLOCK] = (uint16_t)bits;
  }
}

// Lists `first` plus the position in the batch of each node that passes.
static uint32_t sift(const dcl_sieve *sieve, const node_batch *nodes, uint32_t first,
                     uint32_t *out) {
  uint32_t cells[DCL_BATCH], count = nodes->count, passed = 0;
  uint16_t blocked[DCL_BATCH / DCL_BLOCK];
  memset(blocked, UINT8_MAX, sizeof blocked);
  const uint8_t *map = sieve->map.items, *widths = nodes->widths;
  for (uint32_t anchor = 0; anchor < sieve->anchor_count; anchor++) {
    find_cells_at(sieve, &sieve->anchors[anchor], nodes, cells);
    for (uint32_t i = 0; i < count; i += DCL_BLOCK) {
      dcl_vec width = vec_load(widths + i), limit = dcl_look_up(map, cells + i);
      blocked[i / DCL_BLOCK] &= (uint16_t)u8_mask(u8_equal(u8_max(width, limit), width));
    }
  }
  if (sieve->outside == DCL_LIMIT_FREE || sieve->spots->gap >= sieve->pass_gap) {
    apply_exceptions(sieve, nodes, blocked);
  }
  // Few nodes pass, so their bits are read 64 at a time to spare the branch predictor.
  for (uint32_t i = 0; i < count; i += 64) {
    const uint16_t *four = blocked + i / DCL_BLOCK;
    uint64_t bits;
    memcpy(&bits, four, sizeof bits);
    passed = dcl_list_bits(~bits, first + i, first + count, out, passed);
  }
  return passed;
}

uint32_t dcl_sieve_list(dcl_sieve *sieve, const uint32_t *nodes, uint32_t count, uint32_t *out) {
  if (!sieve->active) {
    memmove(out, nodes, count * sizeof *out);
    return count;
  }
  dcl_sieve_paint(sieve);
  const dcl_spots *spots = sieve->spots;
  const dcl_pair *all_centers = spots->centers.items;
  const uint8_t *all_widths = sieve->sizes.widths.items;
  dcl_pair centers[DCL_BATCH + DCL_BLOCK], gaps[DCL_BATCH + DCL_BLOCK];
  dcl_pair corner_gaps[DCL_BATCH + DCL_BLOCK];
  uint8_t widths[DCL_BATCH + DCL_BLOCK];
  uint32_t positions[DCL_BATCH], passed = 0;
  for (uint32_t start = 0; start < count; start += DCL_BATCH) {
    const uint32_t *listed = nodes + start;
    uint32_t size = dcl_min_u32(count - start, DCL_BATCH);
    node_batch batch = {centers, spots->has_gaps ? gaps : NULL,
                        spots->has_rectangles ? corner_gaps : gaps, widths, size};
    for (uint32_t i = 0; i < size; i++) {
      uint32_t node = listed[i];
      centers[i] = all_centers[node];
      widths[i] = all_widths[node];
    }
    for (uint32_t i = 0; batch.gaps && i < size; i++) gaps[i] = spots->gaps.items[listed[i]];
    for (uint32_t i = 0; spots->has_rectangles && i < size; i++) {
      corner_gaps[i] = spots->corner_gaps.items[listed[i]];
    }
    vec_store(widths + size, u8_splat(0));
    for (uint32_t i = size; i < size + DCL_BLOCK; i += 4) {
      vec_store(centers + i, u8_splat(0));
      vec_store(gaps + i, u8_splat(0));
      vec_store(corner_gaps + i, u8_splat(0));
    }
    size = sift(sieve, &batch, 0, positions);
    for (uint32_t i = 0; i < size; i++) out[passed++] = listed[positions[i]];
  }
  return passed;
}

uint32_t dcl_sieve_range(dcl_sieve *sieve, uint32_t first, uint32_t end, uint32_t *out) {
  dcl_sieve_paint(sieve);
  const dcl_spots *spots = sieve->spots;
  uint32_t passed = 0;
  for (uint32_t i = first; i < end; i += DCL_BATCH) {
    const dcl_pair *gaps = spots->has_gaps ? spots->gaps.items + i : NULL;
    node_batch batch = {spots->centers.items + i, gaps,
                        spots->has_rectangles ? spots->corner_gaps.items + i : gaps,
                        sieve->sizes.widths.items + i, dcl_min_u32(end - i, DCL_BATCH)};
    passed += sift(sieve, &batch, i, out + passed);
  }
  return passed;
}
