// The sieve's passes over the nodes.

#include "base/simd.h"
#include "labels/select/sieve.h"

#include <string.h>

// Adding this to a double leaves the nearest whole number in its low 32 bits. A number too large
// for that, or NaN, leaves noise; its node is out of view, so either verdict on it is safe.
static const double TO_INTEGER = 0x1.8p52;

static inline dcl_vec low_words(dcl_vec a, dcl_vec b) { return vec_shuffle32(a, b, 0, 2, 4, 6); }

static inline dcl_vec to_pairs(dcl_vec xs, dcl_vec ys) {
  dcl_vec both = i16_narrow(xs, ys);
  return vec_shuffle16(both, both, 0, 4, 1, 5, 2, 6, 3, 7);
}

// Four values × factor + shift.
static inline dcl_vec scaled(const double *values, dcl_vec factor, dcl_vec shift) {
  return low_words(f64_add(f64_mul(vec_load(values), factor), shift),
                   f64_add(f64_mul(vec_load(values + 2), factor), shift));
}

static inline dcl_vec mixed(const double *x, const double *y, dcl_vec of_x, dcl_vec of_y,
                            dcl_vec shift) {
  dcl_vec first = f64_add(f64_mul(vec_load(x), of_x), f64_mul(vec_load(y), of_y));
  dcl_vec second = f64_add(f64_mul(vec_load(x + 2), of_x), f64_mul(vec_load(y + 2), of_y));
  return low_words(f64_add(first, shift), f64_add(second, shift));
}

bool dcl_sieve_project(dcl_sieve *sieve, const dcl_scene *scene, double per_pixel) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  const dcl_view *v = &scene->camera.view;
  double stretch = fabs(v->a) + fabs(v->b) + fabs(v->c) + fabs(v->d);
  if ((fabs(v->tx) + fabs(v->ty)) * per_pixel > 0x1p50 || stretch > 1e150 || stretch < 1e-150) {
    return true;
  }
  uint32_t count = dcl_whole_blocks(nodes->count);
  if (!DCL_RESERVE(sieve->spots, count) || (nodes->radius && !DCL_RESERVE(sieve->gaps, count))) {
    return false;
  }
  const double *x = nodes->x, *y = nodes->y, *radius = nodes->radius;
  dcl_pair *spots = sieve->spots.items, *gaps = sieve->gaps.items;
  dcl_vec a = f64_splat(v->a * per_pixel), b = f64_splat(v->b * per_pixel);
  dcl_vec c = f64_splat(v->c * per_pixel), d = f64_splat(v->d * per_pixel);
  dcl_vec tx = f64_splat(v->tx * per_pixel + TO_INTEGER);
  dcl_vec ty = f64_splat(v->ty * per_pixel + TO_INTEGER);
  if (v->b == 0 && v->c == 0) {
    for (uint32_t i = 0; i < count; i += 4) {
      vec_store(spots + i, to_pairs(scaled(x + i, a, tx), scaled(y + i, d, ty)));
    }
  } else {
    for (uint32_t i = 0; i < count; i += 4) {
      vec_store(spots + i, to_pairs(mixed(x + i, y + i, a, c, tx), mixed(x + i, y + i, b, d, ty)));
    }
  }
  dcl_vec factor = f64_splat(dcl_radius_scale(scene) * per_pixel);
  dcl_vec offset = f64_splat(scene->options.offset * per_pixel + TO_INTEGER);
  for (uint32_t i = 0; radius && i < count; i += 4) {
    dcl_vec four = scaled(radius + i, factor, offset);
    vec_store(gaps + i, vec_shuffle16(four, four, 0, 0, 2, 2, 4, 4, 6, 6));
  }
  sieve->spots_per_pixel = per_pixel;
  sieve->projected = true;
  return true;
}

// What stays the same from block to block.
typedef struct {
  dcl_vec signs[DCL_ANCHOR_COUNT];
  dcl_vec outside, to_cell, strides; // for a box's centre
  dcl_vec widest, to_steps;          // for its half-width
  dcl_pair same_gaps[DCL_BLOCK];     // for nodes without radii
  const uint8_t *map;
  uint32_t anchor_count, diagonals; // a bit for each anchor
} probe;

static dcl_vec pairs_of(int x, int y) {
  return i32_splat((int32_t)((uint32_t)y << 16 | (uint16_t)x));
}

static void prepare(probe *p, const dcl_sieve *sieve, const dcl_scene *scene) {
  p->anchor_count = scene->options.anchor_count;
  p->diagonals = 0;
  for (uint32_t i = 0; i < p->anchor_count; i++) {
    uint8_t anchor = scene->options.anchors[i];
    p->signs[i] = pairs_of(DCL_ANCHOR_SIGNS[anchor][0], DCL_ANCHOR_SIGNS[anchor][1]);
    p->diagonals |= (uint32_t)(anchor >= DCL_ANCHOR_TOP_RIGHT) << i;
  }
  // Compilers make slow code of a vector shift by a variable. So each number is first multiplied
  // up to what it would be with the largest cells, and then shifted by a constant.
  int shift = sieve->shift, factor = 1 << (DCL_MAX_SHIFT - shift);
  p->outside = pairs_of(sieve->columns << (shift + 1), sieve->rows << shift);
  p->to_cell = pairs_of(-(2 << shift), -(1 << shift));
  p->strides = pairs_of(factor, 2 * sieve->stride * factor);
  p->widest = i16_splat((int16_t)(253 << (shift - 2)));
  p->to_steps = i16_splat((int16_t)factor);
  int16_t gap = (int16_t)(scene->options.offset * sieve->per_pixel + 0.5);
  for (int i = 0; i < DCL_BLOCK; i++) p->same_gaps[i] = (dcl_pair){gap, gap};
  p->map = sieve->map.items;
}

// The map cells of four boxes' centres. A negative coordinate is a large unsigned one, so
// everything outside the view lands in the last row or column.
static inline dcl_vec cells_of(const probe *p, uint32_t anchor, const dcl_pair *spots,
                               const dcl_pair *halves, const dcl_pair *gaps) {
  dcl_vec gap = vec_load(gaps);
  if (p->diagonals >> anchor & 1) gap = i16_mul_fraction(gap, i16_splat(23170)); // 2^15 / √2
  dcl_vec reach = i16_mul(i16_add_saturated(vec_load(halves), gap), p->signs[anchor]);
  dcl_vec center = i16_add_saturated(vec_load(spots), reach);
  dcl_vec corner = vec_and(u16_min(center, p->outside), p->to_cell);
  return i32_shift_right(i16_dot(corner, p->strides), DCL_MAX_SHIFT + 1);
}

// Eight half-widths in the map's steps, plus one.
static inline dcl_vec widths_of(const probe *p, const dcl_pair *halves) {
  dcl_vec widths = vec_shuffle16(vec_load(halves), vec_load(halves + 4), 0, 2, 4, 6, 8, 10, 12, 14);
  widths = i16_shift_right(i16_mul(i16_min(widths, p->widest), p->to_steps), DCL_MAX_SHIFT - 2);
  return i16_add_saturated(widths, i16_splat(1));
}

#define LOOK_UP_FOUR(first)                                                                        \
  do {                                                                                             \
    dcl_vec at = cells_of(p, anchor, spots + (first), halves + (first), gaps + (first));           \
    found = u8_load_lane(map + i32_lane(at, 0), found, (first));                                   \
    found = u8_load_lane(map + i32_lane(at, 1), found, (first) + 1);                               \
    found = u8_load_lane(map + i32_lane(at, 2), found, (first) + 2);                               \
    found = u8_load_lane(map + i32_lane(at, 3), found, (first) + 3);                               \
  } while (0)

// A bit for each of sixteen nodes that is narrower than the map's value at some anchor.
static inline uint32_t sift(const probe *p, const dcl_pair *spots, const dcl_pair *halves,
                            const dcl_pair *gaps) {
  const uint8_t *map = p->map;
  dcl_vec zero = u8_splat(0), widest = zero;
  for (uint32_t anchor = 0; anchor < p->anchor_count; anchor++) {
    dcl_vec found = zero;
    LOOK_UP_FOUR(0);
    LOOK_UP_FOUR(4);
    LOOK_UP_FOUR(8);
    LOOK_UP_FOUR(12);
    widest = u8_max(widest, found);
  }
  dcl_vec widths = u8_narrow(widths_of(p, halves), widths_of(p, halves + 8));
  return u8_mask(u8_equal(u8_sub_saturated(widest, widths), zero)) ^ 0xffffU;
}

uint32_t dcl_sieve_list(const dcl_sieve *sieve, const dcl_scene *scene, const uint32_t *nodes,
                        uint32_t count, uint32_t *out) {
  if (!sieve->active) {
    memmove(out, nodes, count * sizeof *out);
    return count;
  }
  probe p;
  prepare(&p, sieve, scene);
  const dcl_pair *all_spots = sieve->spots.items, *all_halves = sieve->halves.items;
  const dcl_pair *all_gaps = scene->tables[DCL_NODE].columns.radius ? sieve->gaps.items : NULL;
  enum { BATCH = 8 * DCL_BLOCK };
  dcl_pair spots[BATCH], halves[BATCH], gaps[BATCH];
  uint32_t passed = 0;
  for (uint32_t start = 0; start < count; start += BATCH) {
    const uint32_t *batch = nodes + start;
    uint32_t size = dcl_min_u32(count - start, BATCH);
    for (uint32_t i = 0; i < size; i++) {
      spots[i] = all_spots[batch[i]];
      halves[i] = all_halves[batch[i]];
    }
    for (uint32_t i = 0; all_gaps && i < size; i++) gaps[i] = all_gaps[batch[i]];
    for (uint32_t i = size; i % DCL_BLOCK; i++) spots[i] = halves[i] = gaps[i] = (dcl_pair){0, 0};
    for (uint32_t i = 0; i < size; i += DCL_BLOCK) {
      uint32_t bits = sift(&p, spots + i, halves + i, all_gaps ? gaps + i : p.same_gaps);
      if (size - i < DCL_BLOCK) bits &= (1U << (size - i)) - 1;
      for (; bits; bits &= bits - 1) out[passed++] = batch[i + (uint32_t)__builtin_ctz(bits)];
    }
  }
  return passed;
}

uint32_t dcl_sieve_all(const dcl_sieve *sieve, const dcl_scene *scene, uint32_t *out) {
  probe p;
  prepare(&p, sieve, scene);
  const dcl_pair *spots = sieve->spots.items, *halves = sieve->halves.items;
  const dcl_pair *gaps = scene->tables[DCL_NODE].columns.radius ? sieve->gaps.items : NULL;
  uint32_t count = scene->tables[DCL_NODE].columns.count, passed = 0;
  // Few nodes pass, so their bits are read 64 at a time to spare the branch predictor.
  for (uint32_t start = 0; start < count; start += 64) {
    uint64_t bits = 0;
    for (uint32_t i = start; i < start + 64 && i < count; i += DCL_BLOCK) {
      bits |= (uint64_t)sift(&p, spots + i, halves + i, gaps ? gaps + i : p.same_gaps)
              << (i - start);
    }
    passed = dcl_list_bits(bits, start, count, out, passed);
  }
  return passed;
}
