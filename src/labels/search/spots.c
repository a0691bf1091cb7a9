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

// The same for coordinates. If they are to be faithful, NaN and far ones are first drawn in to
// where they round as they should.
DCL_INLINE dcl_vec to_coordinates(dcl_vec a, dcl_vec b, bool faithful) {
  if (!faithful) return to_integers(a, b);
  dcl_vec low = f64_splat(F64_ROUNDER + INT16_MIN), high = f64_splat(F64_ROUNDER + INT16_MAX);
  return to_integers(f64_min(high, f64_max(low, a)), f64_min(high, f64_max(low, b)));
}

// Two times value × factor + shift.
DCL_INLINE dcl_vec scaled(const double *values, dcl_vec factor, dcl_vec shift) {
  return f64_add(f64_mul(vec_load(values), factor), shift);
}

// Two times x × of_x + y × of_y + shift.
DCL_INLINE dcl_vec mixed(const double *x, const double *y, dcl_vec of_x, dcl_vec of_y,
                         dcl_vec shift) {
  return f64_add(f64_add(f64_mul(vec_load(x), of_x), f64_mul(vec_load(y), of_y)), shift);
}

// The shift must be small enough to round to a unit, and the factors must not overflow.
static bool can_project(const dcl_view *view, double per_pixel) {
  double stretch = fabs(view->a) + fabs(view->b) + fabs(view->c) + fabs(view->d);
  return (fabs(view->tx) + fabs(view->ty)) * per_pixel <= 0x1p50 && stretch <= 1e150 &&
         stretch >= 1e-150;
}

DCL_INLINE void project_centers(dcl_spots *spots, const dcl_label_scene *scene, uint32_t end,
                                bool faithful) {
  const dcl_view *view = &scene->camera.view;
  const double *x = scene->tables[DCL_NODE].columns.x, *y = scene->tables[DCL_NODE].columns.y;
  double per_pixel = spots->per_pixel;
  dcl_pair *centers = spots->centers.items;
  dcl_vec a = f64_splat(view->a * per_pixel), b = f64_splat(view->b * per_pixel);
  dcl_vec c = f64_splat(view->c * per_pixel), d = f64_splat(view->d * per_pixel);
  dcl_vec tx = f64_splat(view->tx * per_pixel + F64_ROUNDER);
  dcl_vec ty = f64_splat(view->ty * per_pixel + F64_ROUNDER);
  if (view->b == 0 && view->c == 0) {
    for (uint32_t i = spots->next; i < end; i += 4) {
      dcl_vec xs = to_coordinates(scaled(x + i, a, tx), scaled(x + i + 2, a, tx), faithful);
      dcl_vec ys = to_coordinates(scaled(y + i, d, ty), scaled(y + i + 2, d, ty), faithful);
      vec_store(centers + i, to_pairs(xs, ys));
    }
    return;
  }
  for (uint32_t i = spots->next; i < end; i += 4) {
    dcl_vec xs =
        to_coordinates(mixed(x + i, y + i, a, c, tx), mixed(x + i + 2, y + i + 2, a, c, tx), true);
    dcl_vec ys =
        to_coordinates(mixed(x + i, y + i, b, d, ty), mixed(x + i + 2, y + i + 2, b, d, ty), true);
    vec_store(centers + i, to_pairs(xs, ys));
  }
}

// Clip coordinates round exactly as they do for one node, so only the division differs, and no
// cancellation can make that matter.
static void project_centers_in_depth(dcl_spots *spots, const dcl_label_scene *scene, uint32_t end) {
  const dcl_camera *camera = &scene->camera;
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  const double *x = nodes->x, *y = nodes->y, *z = dcl_z_or_x(nodes);
  dcl_clip_factors rows[4];
  DCL_UNROLLED for (int row = 0; row < 4; row++) rows[row] =
      dcl_clip_factors_of(camera, row, nodes);
  dcl_vec half_width = f64_splat(camera->view.width / 2 * spots->per_pixel);
  dcl_vec half_height = f64_splat(camera->view.height / 2 * spots->per_pixel);
  dcl_vec rounder = f64_splat(F64_ROUNDER), far_away = i32_splat(INT32_MIN), one = f64_splat(1);
  dcl_pair *centers = spots->centers.items;
  for (uint32_t first = spots->next; first < end; first += 4) {
    dcl_vec xs[2], ys[2], seen[2];
    DCL_UNROLLED for (uint32_t half = 0; half < 2; half++) {
      uint32_t i = first + 2 * half;
      dcl_vec w = dcl_clip_two(&rows[DCL_CLIP_W], x + i, y + i, z + i);
      seen[half] = f64_at_most(f64_abs(dcl_clip_two(&rows[DCL_CLIP_Z], x + i, y + i, z + i)), w);
      dcl_vec per_w = f64_div(one, w);
      dcl_vec right = f64_mul(dcl_clip_two(&rows[DCL_CLIP_X], x + i, y + i, z + i), per_w);
      dcl_vec up = f64_mul(dcl_clip_two(&rows[DCL_CLIP_Y], x + i, y + i, z + i), per_w);
      xs[half] = f64_add(f64_add(half_width, f64_mul(right, half_width)), rounder);
      ys[half] = f64_add(f64_sub(half_height, f64_mul(up, half_height)), rounder);
    }
    dcl_vec four =
        vec_select(to_coordinates(xs[0], xs[1], true), far_away, to_integers(seen[0], seen[1]));
    vec_store(centers + first, to_pairs(four, to_coordinates(ys[0], ys[1], true)));
  }
}

// What turns the sizes of two nodes into gaps.
typedef struct {
  const double *x, *y, *z;
  dcl_clip_factors w;
  dcl_vec scale; // units for a unit of radius, before any division by w
} gap_ruler;

static gap_ruler ruler_of(const dcl_spots *spots, const dcl_label_scene *scene, bool by_depth) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  double scale = by_depth ? scene->camera.clip_scale : dcl_radius_scale(scene);
  return (gap_ruler){nodes->x, nodes->y, dcl_z_or_x(nodes),
                     dcl_clip_factors_of(&scene->camera, DCL_CLIP_W, nodes),
                     f64_splat(scale * spots->per_pixel)};
}

DCL_INLINE dcl_vec scale_at(const gap_ruler *r, uint32_t i, bool by_depth) {
  if (!by_depth) return r->scale;
  return f64_div(r->scale, f64_abs(dcl_clip_two(&r->w, r->x + i, r->y + i, r->z + i)));
}

DCL_INLINE dcl_vec gaps_of(dcl_vec sizes, dcl_vec scale, dcl_vec offset) {
  dcl_vec gaps = f64_min(f64_splat(DCL_MAX_GAP), f64_add(f64_mul(sizes, scale), offset));
  return f64_add(gaps, f64_splat(F64_ROUNDER));
}

DCL_INLINE void project_radii(dcl_spots *spots, const dcl_label_scene *scene, uint32_t end,
                              bool by_depth) {
  const gap_ruler ruler = ruler_of(spots, scene, by_depth);
  const double *radius = scene->tables[DCL_NODE].columns.radius;
  dcl_vec offset = f64_splat(scene->options.offset * spots->per_pixel);
  dcl_pair *gaps = spots->gaps.items;
  for (uint32_t i = spots->next; i < end; i += 4) {
    dcl_vec four =
        to_integers(gaps_of(vec_load(radius + i), scale_at(&ruler, i, by_depth), offset),
                    gaps_of(vec_load(radius + i + 2), scale_at(&ruler, i + 2, by_depth), offset));
    vec_store(gaps + i, vec_or(four, i32_shift_left(four, 16)));
  }
}

DCL_INLINE dcl_vec two_or(const double *column, uint32_t i, double absent) {
  return column ? vec_load(column + i) : f64_splat(absent);
}

// A box stands off a circle's rim diagonally, but off a rectangle's corner by the offset alone.
static void project_rectangles(dcl_spots *spots, const dcl_label_scene *scene, uint32_t end,
                               bool by_depth) {
  const gap_ruler ruler = ruler_of(spots, scene, by_depth);
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  const double *radii = nodes->radius, *widths = nodes->node_width, *heights = nodes->node_height;
  dcl_vec offset = f64_splat(scene->options.offset * spots->per_pixel), half = f64_splat(0.5);
  dcl_vec diagonal = f64_splat(sqrt(0.5)), corner_offset = f64_mul(offset, diagonal);
  dcl_pair *gaps = spots->gaps.items, *corner_gaps = spots->corner_gaps.items;
  for (uint32_t first = spots->next; first < end; first += 4) {
    dcl_vec x[2], y[2], corner_x[2], corner_y[2];
    DCL_UNROLLED for (uint32_t part = 0; part < 2; part++) {
      uint32_t i = first + 2 * part;
      dcl_vec radius = two_or(radii, i, 0), scale = scale_at(&ruler, i, by_depth);
      dcl_vec width = two_or(widths, i, NAN), height = two_or(heights, i, NAN);
      dcl_vec has_width = f64_at_most(width, width), has_height = f64_at_most(height, height);
      dcl_vec half_width = vec_select(f64_mul(width, half), radius, has_width);
      dcl_vec half_height = vec_select(f64_mul(height, half), radius, has_height);
      dcl_vec to_corner =
          vec_select(scale, f64_mul(scale, diagonal), vec_or(has_width, has_height));
      x[part] = gaps_of(half_width, scale, offset);
      y[part] = gaps_of(half_height, scale, offset);
      corner_x[part] = gaps_of(half_width, to_corner, corner_offset);
      corner_y[part] = gaps_of(half_height, to_corner, corner_offset);
    }
    vec_store(gaps + first, to_pairs(to_integers(x[0], x[1]), to_integers(y[0], y[1])));
    vec_store(corner_gaps + first, to_pairs(to_integers(corner_x[0], corner_x[1]),
                                            to_integers(corner_y[0], corner_y[1])));
  }
}

bool dcl_spots_advance(dcl_spots *spots, const dcl_label_scene *scene) {
  const dcl_table *nodes = &scene->tables[DCL_NODE];
  const dcl_view *view = &scene->camera.view;
  double per_pixel = MAX_PER_PIXEL;
  while (dcl_max(view->width, view->height) * per_pixel > DCL_VIEW_UNITS) per_pixel /= 2;
  bool by_depth = nodes->max_radius > 0 && dcl_radii_follow_depth(scene);
  double radius = by_depth ? INFINITY : nodes->max_radius * dcl_radius_scale(scene);
  spots->per_pixel = per_pixel;
  spots->gap = (int16_t)dcl_min((radius + scene->options.offset) * per_pixel + 0.5, DCL_MAX_GAP);
  spots->has_gaps = nodes->max_radius > 0;
  spots->has_rectangles =
      spots->has_gaps && (nodes->columns.node_width || nodes->columns.node_height);
  spots->projected = scene->camera.has_projection || can_project(view, per_pixel);

  uint32_t count = spots->projected ? dcl_whole_blocks(nodes->columns.count) : 0;
  if (!DCL_RESERVE(spots->centers, count)) return false;
  if (spots->has_gaps && !DCL_RESERVE(spots->gaps, count)) return false;
  if (spots->has_rectangles && !DCL_RESERVE(spots->corner_gaps, count)) return false;
  uint32_t end = dcl_min_u32(spots->next + DCL_SLICE, count);
  if (scene->camera.has_projection) {
    project_centers_in_depth(spots, scene, end);
  } else if (dcl_is_clear_placement(scene) || scene->options.avoid_radius < INFINITY) {
    project_centers(spots, scene, end, true);
  } else {
    project_centers(spots, scene, end, false);
  }
  if (spots->has_rectangles) {
    project_rectangles(spots, scene, end, by_depth);
  } else if (by_depth) {
    project_radii(spots, scene, end, true);
  } else if (spots->has_gaps) {
    project_radii(spots, scene, end, false);
  }
  spots->next = end;
  spots->current = end == count;
  return true;
}

void dcl_spots_free(dcl_spots *spots) {
  free(spots->centers.items);
  free(spots->gaps.items);
  free(spots->corner_gaps.items);
}
