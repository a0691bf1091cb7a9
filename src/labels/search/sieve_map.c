// Paints blocked places into the sieve's map.

#include "labels/search/sieve.h"

#include <string.h>

enum {
  // Blocked places shrink by this many units on each side. Rounding moves their edges by up to half
  // a unit, and a box by up to 1.6: half for the spot, and the rest for a diagonal gap.
  SLACK = 3,
  STEPS_PER_CELL = 8, // across
  MAX_SQUARES = 16,   // to each side of a turned box's centre
};

static int clamp(int value, int low, int high) {
  return value < low ? low : value > high ? high : value;
}

// Lowers the limits around a rectangle, given in units.
//
// A box of half-width w centred at x meets it if x + w > left and x − w < right. For that to hold
// at every x of the cell [x0, x1), w must be over both left − x0 and x1 − right. So along a row the
// limits fall towards the rectangle and rise after it, by a cell's width from cell to cell. The
// same test with the fixed half-height picks the rows, and each of those gets the same limits.
static void paint_units(dcl_sieve *sieve, int left, int top, int right, int bottom) {
  static const int16_t RAMP[16] = {0, 8, 16, 24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112, 120};
  int shift = sieve->shift, step = shift - 2, stride = sieve->stride;
  int first_row = clamp(((top - sieve->sizes.half_height) >> shift) + 1, 0, sieve->rows);
  int end_row = clamp((bottom + sieve->sizes.half_height) >> shift, 0, sieve->rows);
  int first = clamp((left >> (shift + 1)) - sieve->reach, 0, sieve->columns);
  int end = clamp((right >> (shift + 1)) + sieve->reach + 1, 0, sieve->columns);
  dcl_vec near = vec_load(RAMP), far = vec_load(RAMP + 8);
  uint8_t *start = sieve->map.items + (ptrdiff_t)first_row * stride;
  uint8_t *stop = sieve->map.items + (ptrdiff_t)end_row * stride;
  for (int column = first; column < end; column += 16) {
    dcl_vec falling = i16_splat((int16_t)((left >> step) - STEPS_PER_CELL * column + 2));
    dcl_vec rising = i16_splat((int16_t)(STEPS_PER_CELL * (column + 1) - (right >> step) + 1));
    dcl_vec limits =
        u8_narrow(i16_max(i16_sub_saturated(falling, near), i16_add_saturated(rising, near)),
                  i16_max(i16_sub_saturated(falling, far), i16_add_saturated(rising, far)));
    limits = u8_max(limits, u8_splat(DCL_LIMIT_BLOCKED));
    for (uint8_t *row = start; row < stop; row += stride) {
      vec_store(row + column, u8_min(vec_load(row + column), limits));
    }
  }
  if (sieve->outside == DCL_LIMIT_BLOCKED) return;
  // The last vector may have reached the column that stands for the outside.
  for (uint8_t *row = start; row < stop; row += stride) row[sieve->columns] = sieve->outside;
}

// Far edges come nearer, but stay beyond every box that the map can describe.
DCL_INLINE dcl_vec to_units(const dcl_sieve *sieve, dcl_vec pixels) {
  dcl_vec units = f64_mul(pixels, f64_splat(sieve->spots->per_pixel));
  units = f64_max(f64_splat(-2 * DCL_MAX_HALF), units);
  units = f64_min(f64_splat(DCL_VIEW_UNITS + 2 * DCL_MAX_HALF), units);
  return f64_add(units, f64_splat(F64_ROUNDER));
}

static void paint_rect(dcl_sieve *sieve, const dcl_rect *rect, double margin) {
  dcl_vec near = to_units(sieve, f64_sub(vec_load(&rect->x0), f64_splat(margin)));
  dcl_vec far = to_units(sieve, f64_add(vec_load(&rect->x1), f64_splat(margin)));
  paint_units(sieve, i32_lane(near, 0) + SLACK, i32_lane(near, 2) + SLACK, i32_lane(far, 0) - SLACK,
              i32_lane(far, 2) - SLACK);
}

// A turned box is painted as a row of the upright squares that fit in it. Coming within margin/√2
// of a square along both axes is coming within the margin in every direction.
static void paint_turned(dcl_sieve *sieve, const dcl_blocked *place) {
  double half_width = (place->box.x1 - place->box.x0) / 2;
  double half_height = (place->box.y1 - place->box.y0) / 2;
  double thickness = dcl_min(half_width, half_height), run = half_width - thickness;
  double half_side = thickness / (fabs(place->axis.x) + fabs(place->axis.y));
  int squares = (int)dcl_clamp(run / (2 * half_side + place->margin), 0, MAX_SQUARES - 1) + 1;
  for (int i = -squares; i <= squares; i++) {
    double x = place->box.x0 + half_width + place->axis.x * run * i / squares;
    double y = place->box.y0 + half_height + place->axis.y * run * i / squares;
    paint_rect(sieve, &(dcl_rect){x, y, x, y}, half_side + 0.7 * place->margin);
  }
}

void dcl_sieve_paint(dcl_sieve *sieve) {
  for (; sieve->painted < sieve->blocked->count; sieve->painted++) {
    const dcl_blocked *place = &sieve->blocked->items[sieve->painted];
    if (place->is_node && sieve->centered) continue;
    if (place->axis.y == 0) {
      paint_rect(sieve, &place->box, place->margin);
    } else {
      paint_turned(sieve, place);
    }
  }
}

static void paint_outside(dcl_sieve *sieve) {
  const dcl_view *view = &sieve->scene->camera.view;
  const double far = INFINITY;
  const dcl_rect beyond[] = {{-far, -far, 0, far},
                             {-far, -far, far, 0},
                             {view->width, -far, far, far},
                             {-far, view->height, far, far}};
  for (int side = 0; side < 4; side++) paint_rect(sieve, &beyond[side], 0);
}

bool dcl_sieve_clear_map(dcl_sieve *sieve, const dcl_label_load *load) {
  const dcl_scene *scene = sieve->scene;
  double per_pixel = sieve->spots->per_pixel, cell_width = 2 << sieve->shift;
  sieve->columns = (int)((scene->camera.view.width * per_pixel + SLACK) / cell_width) + 1;
  sieve->rows = (int)((scene->camera.view.height * per_pixel + SLACK) / cell_width * 2) + 1;
  sieve->stride = sieve->columns + 16;
  // Further off, the limits are above nearly every label's width.
  sieve->reach = (int)dcl_clamp(0.8 * load->width * per_pixel / cell_width, 1,
                                (double)DCL_LIMIT_FREE / STEPS_PER_CELL);
  sieve->outside = scene->options.keep_in_view ? DCL_LIMIT_BLOCKED : DCL_LIMIT_FREE;

  size_t inside = (size_t)sieve->rows * sieve->stride;
  if (!DCL_RESERVE(sieve->map, inside + sieve->stride)) return false;
  memset(sieve->map.items, DCL_LIMIT_FREE, inside);
  memset(sieve->map.items + inside, sieve->outside, sieve->stride);
  for (int row = 0; row < sieve->rows; row++) {
    sieve->map.items[row * sieve->stride + sieve->columns] = sieve->outside;
  }
  if (scene->options.keep_in_view) paint_outside(sieve);
  return true;
}
