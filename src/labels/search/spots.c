// Projects four nodes at a time.

#include "labels/search/spots.h"

#include <stdlib.h>

// Finer units gain nothing, and would shrink the area around the view that 16 bits can reach.
enum { MAX_PER_PIXEL = 8 };

// Rounds two and two doubles, to which F64_ROUNDER was added, to four 32-bit integers.
DCL_INLINE dcl_vec to_integers(dcl_vec a, dcl_vec b) { return vec_shuffle32(a, b, 0, 2, 4, 6); }

DCL_INLINE dcl_vec to_pairs(dcl_vec xs, dcl_vec ys) {
  return i16_narrow(vec_shuffle32(xs, ys, 0, 4, 1, 5), vec_shuffle32(xs, ys, 2, 6, 3, 7));
}

// Four times value × factor + shift.
DCL_INLINE dcl_vec scaled(const double *values, dcl_vec factor, dcl_vec shift) {
  return to_integers(f64_add(f64_mul(vec_load(values), factor), shift),
                     f64_add(f64_mul(vec_load(values + 2), factor), shift));
}

// Four times x × of_x + y × of_y + shift.
DCL_INLINE dcl_vec mixed(const double *x, const double *y, dcl_vec of_x, dcl_vec of_y,
                         dcl_vec shift) {
  dcl_vec first = f64_add(f64_mul(vec_load(x), of_x), f64_mul(vec_load(y), of_y));
  dcl_vec second = f64_add(f64_mul(vec_load(x + 2), of_x), f64_mul(vec_load(y + 2), of_y));
  return to_integers(f64_add(first, shift), f64_add(second, shift));
}

// The shift must be small enough to round to a unit, and the factors must not overflow.
static bool can_project(const dcl_view *view, double per_pixel) {
  double stretch = fabs(view->a) + fabs(view->b) + fabs(view->c) + fabs(view->d);
  return (fabs(view->tx) + fabs(view->ty)) * per_pixel <= 0x1p50 && stretch <= 1e150 &&
         stretch >= 1e-150;
}

static void project_centers(dcl_spots *spots, const dcl_scene *scene, uint32_t count) {
  const dcl_view *view = &scene->camera.view;
  const double *x = scene->tables[DCL_NODE].columns.x, *y = scene->tables[DCL_NODE].columns.y;
  double per_pixel = spots->per_pixel;
  dcl_pair *centers = spots->centers.items;
  dcl_vec a = f64_splat(view->a * per_pixel), b = f64_splat(view->b * per_pixel);
  dcl_vec c = f64_splat(view->c * per_pixel), d = f64_splat(view->d * per_pixel);
  dcl_vec tx = f64_splat(view->tx * per_pixel + F64_ROUNDER);
  dcl_vec ty = f64_splat(view->ty * per_pixel + F64_ROUNDER);
  if (view->b == 0 && view->c == 0) {
    for (uint32_t i = 0; i < count; i += 4) {
      vec_store(centers + i, to_pairs(scaled(x + i, a, tx), scaled(y + i, d, ty)));
    }
    return;
  }
  for (uint32_t i = 0; i < count; i += 4) {
    vec_store(centers + i, to_pairs(mixed(x + i, y + i, a, c, tx), mixed(x + i, y + i, b, d, ty)));
  }
}

static void project_gaps(dcl_spots *spots, const dcl_scene *scene, uint32_t count) {
  const double *radius = scene->tables[DCL_NODE].columns.radius;
  dcl_pair *gaps = spots->gaps.items;
  dcl_vec factor = f64_splat(dcl_radius_scale(scene) * spots->per_pixel);
  dcl_vec offset = f64_splat(scene->options.offset * spots->per_pixel);
  dcl_vec most = f64_splat(DCL_MAX_GAP), rounder = f64_splat(F64_ROUNDER);
  for (uint32_t i = 0; i < count; i += 4) {
    dcl_vec first = f64_min(most, f64_add(f64_mul(vec_load(radius + i), factor), offset));
    dcl_vec second = f64_min(most, f64_add(f64_mul(vec_load(radius + i + 2), factor), offset));
    dcl_vec four = to_integers(f64_add(first, rounder), f64_add(second, rounder));
    vec_store(gaps + i, vec_or(four, i32_shift_left(four, 16)));
  }
}

bool dcl_spots_update(dcl_spots *spots, const dcl_scene *scene) {
  if (spots->current) return true;
  const dcl_table *nodes = &scene->tables[DCL_NODE];
  const dcl_view *view = &scene->camera.view;
  double per_pixel = MAX_PER_PIXEL;
  while (dcl_max(view->width, view->height) * per_pixel > DCL_VIEW_UNITS) per_pixel /= 2;
  double gap = nodes->max_radius * dcl_radius_scale(scene) + scene->options.offset;
  spots->per_pixel = per_pixel;
  spots->gap = (int16_t)dcl_min(gap * per_pixel + 0.5, DCL_MAX_GAP);
  spots->has_gaps = nodes->max_radius > 0;
  spots->projected = can_project(view, per_pixel);

  uint32_t count = spots->projected ? dcl_whole_blocks(nodes->columns.count) : 0;
  if (!DCL_RESERVE(spots->centers, count)) return false;
  if (spots->has_gaps && !DCL_RESERVE(spots->gaps, count)) return false;
  project_centers(spots, scene, count);
  if (spots->has_gaps) project_gaps(spots, scene, count);
  return spots->current = true;
}

void dcl_spots_free(dcl_spots *spots) {
  free(spots->centers.items);
  free(spots->gaps.items);
}
