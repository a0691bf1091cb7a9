// Looks nodes up in the sieve's map.

#include "labels/select/sieve.h"

#include <string.h>

static dcl_vec pairs_of(int x, int y) {
  return i32_splat((int32_t)((uint32_t)y << 16 | (uint16_t)x));
}

// The map cell of each box's centre at one anchor. A negative coordinate is a large unsigned one,
// so everything outside the view lands in the last row or column.
//
// Compilers make slow code of a vector shift by a variable. So here and below, a number is first
// multiplied up to what it would be with the largest cells, and then shifted by a constant.
static void find_cells(const dcl_sieve *sieve, uint8_t anchor, const dcl_pair *spots,
                       const dcl_pair *halves, const dcl_pair *gaps, uint32_t count,
                       uint32_t *cells) {
  int shift = sieve->shift, factor = 1 << (DCL_MAX_SHIFT - shift);
  dcl_vec sign = pairs_of((int)DCL_SIDES[anchor].sign[0], (int)DCL_SIDES[anchor].sign[1]);
  dcl_vec outside = pairs_of(sieve->columns << (shift + 1), sieve->rows << shift);
  dcl_vec to_corner = pairs_of(-(2 << shift), -(1 << shift));
  dcl_vec strides = pairs_of(factor, 2 * sieve->stride * factor);
  // 1/√2 or nearly 1, in 1/32768
  dcl_vec share = i16_splat(anchor >= DCL_ANCHOR_TOP_RIGHT ? 23170 : INT16_MAX);
  dcl_vec same_gap = i16_mul_fraction(i16_splat(sieve->gap), share);
#define FOUR_CELLS(i, gap)                                                                         \
  do {                                                                                             \
    dcl_vec reach = i16_mul(i16_add_saturated(vec_load(halves + (i)), gap), sign);                 \
    dcl_vec center = i16_add_saturated(vec_load(spots + (i)), reach);                              \
    dcl_vec corner = vec_and(u16_min(center, outside), to_corner);                                 \
    vec_store(cells + (i), i32_shift_right(i16_dot(corner, strides), DCL_MAX_SHIFT + 1));          \
  } while (0)
  for (uint32_t i = 0; gaps && i < count; i += 4) {
    FOUR_CELLS(i, i16_mul_fraction(vec_load(gaps + i), share));
  }
  for (uint32_t i = 0; !gaps && i < count; i += 8) {
    FOUR_CELLS(i, same_gap);
    FOUR_CELLS(i + 4, same_gap);
  }
#undef FOUR_CELLS
}

// WebAssembly has no gather, so sixteen loads fill a vector. They form two chains to run side by
// side.
DCL_INLINE dcl_vec look_up(const uint8_t *map, const uint32_t *cells) {
  dcl_vec even = u8_splat(0), odd = even;
#define TWO_LANES(i)                                                                               \
  even = u8_load_lane(map + cells[i], even, i);                                                    \
  odd = u8_load_lane(map + cells[(i) + 1], odd, (i) + 1)
  TWO_LANES(0);
  TWO_LANES(2);
  TWO_LANES(4);
  TWO_LANES(6);
  TWO_LANES(8);
  TWO_LANES(10);
  TWO_LANES(12);
  TWO_LANES(14);
#undef TWO_LANES
  return vec_or(even, odd);
}

// Eight half-widths in the map's steps, plus one.
DCL_INLINE dcl_vec widths_of(const dcl_pair *halves, dcl_vec widest, dcl_vec factor) {
  dcl_vec widths = i16_narrow(i16_dot(vec_load(halves), i32_splat(1)),
                              i16_dot(vec_load(halves + 4), i32_splat(1)));
  widths = i16_shift_right(i16_mul(i16_min(widths, widest), factor), DCL_MAX_SHIFT - 2);
  return i16_add_saturated(widths, i16_splat(1));
}

// Lists the positions in a batch of the nodes that are narrower than the map's value at some
// anchor, plus `start`. The columns can be read up to a whole number of blocks.
static uint32_t sift(const dcl_sieve *sieve, const dcl_options *options, const dcl_pair *spots,
                     const dcl_pair *halves, const dcl_pair *gaps, uint32_t count, uint32_t start,
                     uint32_t *out) {
  uint32_t cells[DCL_BATCH], padded = dcl_whole_blocks(count), passed = 0;
  dcl_vec limits[DCL_BATCH / DCL_BLOCK], zero = u8_splat(0);
  const uint8_t *map = sieve->map.items;
  for (uint32_t anchor = 0; anchor == 0 || anchor < options->anchor_count; anchor++) {
    find_cells(sieve, options->anchors[anchor], spots, halves, gaps, padded, cells);
    for (uint32_t i = 0; i < padded; i += DCL_BLOCK) {
      dcl_vec *limit = &limits[i / DCL_BLOCK];
      *limit = u8_max(anchor ? *limit : zero, look_up(map, cells + i));
    }
  }
  dcl_vec widest = i16_splat((int16_t)(253 << (sieve->shift - 2)));
  dcl_vec factor = i16_splat((int16_t)(1 << (DCL_MAX_SHIFT - sieve->shift)));
  // Few nodes pass, so their bits are read 64 at a time to spare the branch predictor.
  for (uint32_t first = 0; first < padded; first += 64) {
    uint64_t blocked = 0;
    for (uint32_t i = first; i < first + 64 && i < padded; i += DCL_BLOCK) {
      dcl_vec widths = u8_narrow(widths_of(halves + i, widest, factor),
                                 widths_of(halves + i + 8, widest, factor));
      dcl_vec room = u8_sub_saturated(limits[i / DCL_BLOCK], widths);
      blocked |= (uint64_t)u8_mask(u8_equal(room, zero)) << (i - first);
    }
    passed = dcl_list_bits(~blocked, start + first, start + count, out, passed);
  }
  return passed;
}

uint32_t dcl_sieve_list(const dcl_sieve *sieve, const dcl_scene *scene, const uint32_t *nodes,
                        uint32_t count, uint32_t *out) {
  if (!sieve->active) {
    memmove(out, nodes, count * sizeof *out);
    return count;
  }
  const dcl_pair *all_spots = sieve->spots.items, *all_halves = sieve->halves.items;
  const dcl_pair *all_gaps = scene->tables[DCL_NODE].columns.radius ? sieve->gaps.items : NULL;
  dcl_pair spots[DCL_BATCH + DCL_BLOCK], halves[DCL_BATCH + DCL_BLOCK], gaps[DCL_BATCH + DCL_BLOCK];
  uint32_t positions[DCL_BATCH], passed = 0;
  for (uint32_t start = 0; start < count; start += DCL_BATCH) {
    const uint32_t *batch = nodes + start;
    uint32_t size = dcl_min_u32(count - start, DCL_BATCH);
    for (uint32_t i = 0; i < size; i++) {
      uint32_t node = batch[i];
      spots[i] = all_spots[node];
      halves[i] = all_halves[node];
    }
    for (uint32_t i = 0; all_gaps && i < size; i++) gaps[i] = all_gaps[batch[i]];
    for (uint32_t i = size; i < size + DCL_BLOCK; i += 4) {
      vec_store(spots + i, u8_splat(0));
      vec_store(halves + i, u8_splat(0));
      vec_store(gaps + i, u8_splat(0));
    }
    size = sift(sieve, &scene->options, spots, halves, all_gaps ? gaps : NULL, size, 0, positions);
    for (uint32_t i = 0; i < size; i++) out[passed++] = batch[positions[i]];
  }
  return passed;
}

uint32_t dcl_sieve_all(const dcl_sieve *sieve, const dcl_scene *scene, uint32_t *out) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  uint32_t passed = 0;
  for (uint32_t i = 0; i < nodes->count; i += DCL_BATCH) {
    passed += sift(sieve, &scene->options, sieve->spots.items + i, sieve->halves.items + i,
                   nodes->radius ? sieve->gaps.items + i : NULL,
                   dcl_min_u32(nodes->count - i, DCL_BATCH), i, out + passed);
  }
  return passed;
}
