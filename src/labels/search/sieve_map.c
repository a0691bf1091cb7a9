// Paints blocked places into the sieve's maps.

#include "labels/search/sieve.h"

#include <string.h>

enum { MAX_SQUARES = 16 }; // to each side of a turned box's centre

// A rectangle in units.
typedef struct {
  int left, top, right, bottom;
} unit_rect;

static int clamp(int value, int low, int high) {
  return value < low ? low : value > high ? high : value;
}

// The limits of sixteen cells in a row, given how they fall and rise at the first.
DCL_INLINE dcl_vec ramp_of(int falling, int rising) {
  static const int16_t RAMP[16] = {0, 8, 16, 24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112, 120};
  dcl_vec near = vec_load(RAMP), far = vec_load(RAMP + 8);
  dcl_vec down = i16_splat((int16_t)falling), up = i16_splat((int16_t)rising);
  dcl_vec limits = u8_narrow(i16_max(i16_sub_saturated(down, near), i16_add_saturated(up, near)),
                             i16_max(i16_sub_saturated(down, far), i16_add_saturated(up, far)));
  return u8_max(limits, u8_splat(DCL_LIMIT_BLOCKED));
}

DCL_INLINE void lower(uint8_t *cells, dcl_vec limits) {
  vec_store(cells, u8_min(vec_load(cells), limits));
}

// Lowers the limits of boxes around a rectangle.
//
// A box of half-width w centred at x meets it if x + w > left and x − w < right. For that to hold
// at every x of the cell [x0, x1), w must be over both left − x0 and x1 − right. So along a row the
// limits fall towards the rectangle and rise after it, by a cell's width from cell to cell. The
// same test with the fixed half-height picks the rows, and each of those gets the same limits.
DCL_INLINE void paint_boxes(dcl_sieve *sieve, unit_rect r) {
  enum { AT_ONCE = 2 * DCL_BLOCK };
  const dcl_sieve_map map = sieve->boxes;
  int shift = sieve->shift, step = shift - 2, stride = sieve->stride;
  int first_row = clamp(((r.top - sieve->sizes.half_height) >> shift) + 1, 0, map.rows);
  int end_row = clamp((r.bottom + sieve->sizes.half_height) >> shift, 0, map.rows);
  int first = clamp((r.left >> (shift + 1)) - sieve->reach, 0, map.columns);
  int end = clamp((r.right >> (shift + 1)) + sieve->reach + 1, 0, map.columns);
  // What the last vectors have to spare is shared between both sides.
  first = clamp(first - ((first - end) & (AT_ONCE - 1)) / 2, 0, first);
  uint8_t *start = map.cells + (ptrdiff_t)first_row * stride;
  uint8_t *stop = map.cells + (ptrdiff_t)end_row * stride;
  for (int column = first; column < end; column += AT_ONCE) {
    int falling = (r.left >> step) - DCL_STEPS_PER_CELL * column + 2;
    int rising = DCL_STEPS_PER_CELL * (column + 1) - (r.right >> step) + 1;
    int on = DCL_STEPS_PER_CELL * DCL_BLOCK;
    dcl_vec near = ramp_of(falling, rising), far = ramp_of(falling - on, rising + on);
    for (uint8_t *row = start + column; row < stop; row += stride) {
      lower(row, near);
      lower(row + DCL_BLOCK, far);
    }
  }
  if (sieve->outside == DCL_LIMIT_BLOCKED) return;
  // The last vectors may have reached the column that stands for the outside.
  for (uint8_t *row = start; row < stop; row += stride) row[map.columns] = sieve->outside;
}

// Shuts the cells that lie wholly in a rectangle.
static void paint_nodes(dcl_sieve *sieve, unit_rect r) {
  static const uint8_t SHUT_THEN_FREE[32] = {[16] = 255, 255, 255, 255, 255, 255, 255, 255,
                                             255,        255, 255, 255, 255, 255, 255, 255};
  if (!dcl_sieve_need_node_map(sieve)) return;
  const dcl_sieve_map map = sieve->nodes;
  int shift = sieve->shift, stride = sieve->stride;
  int first_row = clamp((r.top >> shift) + 1 + 2 * DCL_NODE_BORDER, 0, map.rows);
  int end_row = clamp((r.bottom >> shift) + 2 * DCL_NODE_BORDER, 0, map.rows);
  int first = clamp((r.left >> (shift + 1)) + 1 + DCL_NODE_BORDER, 0, map.columns);
  int end = clamp((r.right >> (shift + 1)) + DCL_NODE_BORDER, 0, map.columns);
  for (int column = first; column < end; column += DCL_BLOCK) {
    dcl_vec limits = vec_load(SHUT_THEN_FREE + DCL_BLOCK - clamp(end - column, 0, DCL_BLOCK));
    for (int row = first_row; row < end_row; row++) {
      lower(map.cells + (ptrdiff_t)row * stride + column, limits);
    }
  }
}

// Far edges come nearer, but stay beyond every box that the map can describe.
DCL_INLINE dcl_vec to_units(const dcl_sieve *sieve, dcl_vec pixels) {
  dcl_vec units = f64_mul(pixels, f64_splat(sieve->spots->per_pixel));
  units = f64_max(f64_splat(-2 * DCL_MAX_HALF), units);
  units = f64_min(f64_splat(DCL_VIEW_UNITS + 2 * DCL_MAX_HALF), units);
  return f64_add(units, f64_splat(F64_ROUNDER));
}

DCL_INLINE unit_rect units_of(const dcl_sieve *sieve, const dcl_rect *rect, dcl_vec grown) {
  dcl_vec near = to_units(sieve, f64_sub(vec_load(&rect->x0), grown));
  dcl_vec far = to_units(sieve, f64_add(vec_load(&rect->x1), grown));
  return (unit_rect){i32_lane(near, 0) + DCL_SLACK, i32_lane(near, 2) + DCL_SLACK,
                     i32_lane(far, 0) - DCL_SLACK, i32_lane(far, 2) - DCL_SLACK};
}

static void paint_grown(dcl_sieve *sieve, const dcl_rect *rect, double across, double down) {
  paint_boxes(sieve, units_of(sieve, rect, f64_make(across, down)));
}

static void paint_rect(dcl_sieve *sieve, const dcl_rect *rect, double margin) {
  paint_grown(sieve, rect, margin, margin);
}

// A margin with round corners is painted as the rectangle that reaches the middle of each corner,
// and unless it is thin also as the widest and the highest.
static void paint_rounded(dcl_sieve *sieve, const dcl_blocked *place) {
  static const dcl_point SHARES[] = {{0.7, 0.7}, {0, 1}, {1, 0}};
  double cells = place->margin * sieve->spots->per_pixel / (1 << sieve->shift);
  for (int i = 0; i < 1 + (cells > 1) + (cells > 2); i++) {
    double across = SHARES[i].x * place->margin, down = SHARES[i].y * place->margin;
    if (place->kind == DCL_BLOCKS_NODES) {
      paint_nodes(sieve, units_of(sieve, &place->box, f64_make(across, down)));
    } else {
      paint_grown(sieve, &place->box, across, down);
    }
  }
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
    if (place->kind != DCL_BLOCKS_BOXES) {
      if (place->kind == DCL_BLOCKS_NODES || !sieve->centered) paint_rounded(sieve, place);
    } else if (place->axis.y == 0) {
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

bool dcl_sieve_reset(dcl_sieve *sieve, dcl_sieve_map *map, int columns, int rows) {
  size_t size = (size_t)(rows + 1) * sieve->stride + (size_t)3 * DCL_MAP_CHUNK;
  sieve->failed = sieve->failed || !DCL_RESERVE(map->memory, size);
  if (sieve->failed) return false;
  memset(map->memory.items, DCL_LIMIT_FREE, size);
  map->cells = map->memory.items + DCL_MAP_CHUNK;
  map->columns = columns;
  map->rows = rows;
  return true;
}

bool dcl_sieve_need_node_map(dcl_sieve *sieve) {
  sieve->has_node_map =
      sieve->has_node_map ||
      dcl_sieve_reset(sieve, &sieve->nodes, sieve->boxes.columns + 2 * DCL_NODE_BORDER,
                      sieve->boxes.rows + 4 * DCL_NODE_BORDER);
  return sieve->has_node_map;
}

void dcl_sieve_set_outside(const dcl_sieve *sieve, const dcl_sieve_map *map, uint8_t limit) {
  uint8_t *last_row = map->cells + (ptrdiff_t)map->rows * sieve->stride;
  for (uint8_t *row = map->cells; row < last_row; row += sieve->stride) row[map->columns] = limit;
  memset(last_row, limit, sieve->stride);
}

// Nothing fits in the padding or before the first row, which dcl_sieve_sum_up reads.
static void block_padding(dcl_sieve *sieve) {
  const dcl_sieve_map map = sieve->boxes;
  memset(map.memory.items, DCL_LIMIT_BLOCKED, DCL_MAP_CHUNK);
  for (int row = 0; row < map.rows; row++) {
    uint8_t *padding = map.cells + (ptrdiff_t)row * sieve->stride + map.columns;
    vec_store(padding, u8_splat(DCL_LIMIT_BLOCKED));
    vec_store(padding + DCL_BLOCK, u8_splat(DCL_LIMIT_BLOCKED));
  }
}

bool dcl_sieve_clear_map(dcl_sieve *sieve, const dcl_label_load *load) {
  const dcl_label_scene *scene = sieve->scene;
  double per_pixel = sieve->spots->per_pixel, cell_width = 2 << sieve->shift;
  int columns = (int)((scene->camera.view.width * per_pixel + DCL_SLACK) / cell_width) + 1;
  int rows = (int)((scene->camera.view.height * per_pixel + DCL_SLACK) / cell_width * 2) + 1;
  sieve->stride = columns + DCL_MAP_PADDING;
  // Further off, the limits are above most labels' widths.
  sieve->reach = (int)dcl_clamp(0.6 * load->width * per_pixel / cell_width, 1,
                                (double)DCL_LIMIT_FREE / DCL_STEPS_PER_CELL);
  sieve->outside = scene->options.keep_in_view ? DCL_LIMIT_BLOCKED : DCL_LIMIT_FREE;
  if (!dcl_sieve_reset(sieve, &sieve->boxes, columns, rows)) return false;
  if (!scene->options.keep_in_view) return true;
  memset(sieve->boxes.cells + (ptrdiff_t)rows * sieve->stride, DCL_LIMIT_BLOCKED, sieve->stride);
  block_padding(sieve);
  paint_outside(sieve);
  return true;
}
