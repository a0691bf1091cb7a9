// Paints blocked places into the edge sieve's map.

#include "labels/search/edge_sieve.h"

#include <string.h>

enum {
  CELLS_PER_LABEL = 12, // down a usual label's height
  SAMPLES = 64,
  CELLS_PER_EDGE = 16, // at most, as the map must be cleared
  MAX_SIDE = 2048,     // in cells, which keeps single precision within ROUNDING
};

static const double ROUNDING = 0.02; // of a cell

// A little under half of the thinnest label in a sample.
static double choose_inset(const dcl_label_scene *scene, dcl_width_guess guess) {
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  double thinnest = INFINITY;
  for (uint64_t i = 0; i < SAMPLES; i++) {
    dcl_point size = dcl_least_size(scene, edges, (uint32_t)(i * edges->count / SAMPLES), guess);
    if (size.x < INFINITY) thinnest = dcl_min(dcl_min(size.x, size.y), thinnest);
  }
  return thinnest < DCL_MAX_VIEW ? 0.45 * thinnest : 0;
}

bool dcl_edge_sieve_begin(dcl_edge_sieve *sieve, const dcl_label_scene *scene,
                          const dcl_blocked_list *blocked, const dcl_label_load *load,
                          dcl_width_guess guess) {
  double width = scene->camera.view.width, height = scene->camera.view.height;
  double edges = scene->tables[DCL_EDGE].columns.count;
  sieve->active = false;
  // The map is for labels that stand whole at the middles of their edges.
  if (scene->options.placement != DCL_PLACEMENT_PLAIN || scene->tables[DCL_EDGE].columns.at ||
      scene->options.fit_edges)
    return true;
  if (edges < load->count + DCL_BLOCK || width < 1 || height < 1) return true;

  double affordable = sqrt(edges * CELLS_PER_EDGE / (width * height));
  sieve->per_pixel = dcl_min(dcl_min(CELLS_PER_LABEL / load->height, affordable),
                             MAX_SIDE / dcl_max(width, height));
  sieve->columns = (int)(width * sieve->per_pixel + 2 * DCL_EDGE_MAP_ORIGIN) + 2;
  sieve->rows = (int)(height * sieve->per_pixel + 2 * DCL_EDGE_MAP_ORIGIN) + 2;
  sieve->stride = sieve->columns + 16;
  size_t stride = (size_t)sieve->stride, size = sieve->rows * stride;
  if (!DCL_RESERVE(sieve->map, size)) return false;
  uint8_t *map = sieve->map.items;
  memset(map, 0, size);
  if (scene->options.keep_in_view) {
    memset(map, UINT8_MAX, stride);
    memset(map + size - stride, UINT8_MAX, stride);
    for (uint8_t *row = map; row < map + size; row += stride) {
      row[0] = row[sieve->columns - 1] = UINT8_MAX;
    }
  }
  sieve->scene = scene;
  sieve->blocked = blocked;
  sieve->painted = 0;
  sieve->guess = guess;
  sieve->inset = choose_inset(scene, guess);
  return sieve->active = true;
}

static void paint_cells(uint8_t *row, int first, int last) {
  static const uint8_t ONES_THEN_ZEROS[32] = {255, 255, 255, 255, 255, 255, 255, 255,
                                              255, 255, 255, 255, 255, 255, 255, 255};
  for (; last - first >= 16; first += 16) vec_store(row + first, u8_splat(UINT8_MAX));
  dcl_vec rest = vec_load(ONES_THEN_ZEROS + 15 - (last - first));
  vec_store(row + first, vec_or(vec_load(row + first), rest));
}

// The points within `half` of a line through the origin, as the x that they span at each y:
// slope × y ± reach.
typedef struct {
  double slope, reach;
} band;

// `normal` is a unit vector across the line. A level band spans every x, on the rows that it meets.
static band band_of(dcl_point normal, double half) {
  if (normal.x == 0) return (band){0, INFINITY};
  return (band){-normal.y / normal.x, half / fabs(normal.x)};
}

// Paints the cells whose centres are in a turned rectangle: where two bands cross. All is in cells.
static void paint_centers(dcl_edge_sieve *sieve, const dcl_turned *shape) {
  dcl_point axis = shape->axis, center = shape->center;
  band along = band_of(axis, shape->half_width);
  band across = band_of((dcl_point){-axis.y, axis.x}, shape->half_height);
  double height = shape->half_width * fabs(axis.y) + shape->half_height * fabs(axis.x);
  int first_row = (int)ceil(dcl_clamp(center.y - height, 1, sieve->rows));
  int last_row = (int)dcl_clamp(center.y + height, 0, sieve->rows - 2);
  double last_column = sieve->columns - 2;
  for (int row = first_row; row <= last_row; row++) {
    double a = center.x + along.slope * (row - center.y);
    double b = center.x + across.slope * (row - center.y);
    double left = ceil(dcl_max(dcl_max(a - along.reach, b - across.reach), 1));
    double right = dcl_min(dcl_min(a + along.reach, b + across.reach), last_column);
    if (left > right) continue;
    paint_cells(sieve->map.items + (ptrdiff_t)row * sieve->stride, (int)left, (int)right);
  }
}

// A point within the margin of a box lies in a rectangle with round corners. The rectangle that is
// 0.44 margins longer and 0.89 higher on each side fits in that, as 0.44² + 0.89² < 1. A cell lies
// wholly in it if its centre is inside by half the cell's width along each of the rectangle's axes.
static void paint_place(dcl_edge_sieve *sieve, const dcl_blocked *place) {
  dcl_turned shape = dcl_turned_rect(place->box);
  double per_pixel = sieve->per_pixel, margin = place->margin + sieve->inset;
  double rim = (fabs(place->axis.x) + fabs(place->axis.y)) / 2 + ROUNDING;
  shape.axis = place->axis;
  shape.center.x = shape.center.x * per_pixel + DCL_EDGE_MAP_ORIGIN;
  shape.center.y = shape.center.y * per_pixel + DCL_EDGE_MAP_ORIGIN;
  shape.half_width = (shape.half_width + 0.44 * margin) * per_pixel - rim;
  shape.half_height = (shape.half_height + 0.89 * margin) * per_pixel - rim;
  // Beyond these sizes, or at a hair's angle, the arithmetic would be too coarse.
  bool small = shape.half_width + shape.half_height < 1e9;
  double lean = fabs(shape.axis.x * shape.axis.y);
  if (small && (lean == 0 || lean > 1e-100) && shape.half_width > 0 && shape.half_height > 0) {
    paint_centers(sieve, &shape);
  }
}

void dcl_edge_sieve_paint(dcl_edge_sieve *sieve) {
  while (sieve->painted < sieve->blocked->count) {
    const dcl_blocked *place = &sieve->blocked->items[sieve->painted++];
    if (place->kind <= DCL_BLOCKS_OTHER_BOXES) paint_place(sieve, place);
  }
}
