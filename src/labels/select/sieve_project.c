// Projects every node to 16-bit screen coordinates, four at a time.

#include "base/simd.h"
#include "labels/select/sieve.h"

// Adding this to a double leaves the nearest whole number in its low 32 bits. A number too large
// for that, or NaN, leaves noise; its node is out of view, so either verdict on it is safe.
static const double TO_INTEGER = 0x1.8p52;

static inline dcl_vec low_words(dcl_vec a, dcl_vec b) { return vec_shuffle32(a, b, 0, 2, 4, 6); }

static inline dcl_vec to_pairs(dcl_vec xs, dcl_vec ys) {
  return i16_narrow(vec_shuffle32(xs, ys, 0, 4, 1, 5), vec_shuffle32(xs, ys, 2, 6, 3, 7));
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
    vec_store(gaps + i, to_pairs(four, four));
  }
  sieve->spots_per_pixel = per_pixel;
  sieve->projected = true;
  return true;
}
