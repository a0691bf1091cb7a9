// Sets the sieve up and paints its map.

#include "base/simd.h"
#include "labels/select/sieve.h"

#include <stdlib.h>
#include <string.h>

enum {
  MAX_CELLS_PER_LOOK_UP = 32,
  VIEW_UNITS = 16000,
  // A gap and a half size add up to less than VIEW_UNITS, so a saturated spot stays out of view.
  MAX_GAP = 12000,
  MAX_HALF = 4000,
  // The most that rounding moves a box's edge: 1 for the spot, 2 for a diagonal gap, 1 to spare.
  SLACK = 4,
  // A map value counts quarters of a cell's height, so it changes by 8 from cell to cell.
  SLOPE = 8,
  SAMPLES = 64,
  NEVER = 255,
  ALWAYS = 1,
};

static dcl_pair half_of(const dcl_scene *scene, uint32_t node, double per_pixel) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  double width = INFINITY, height = INFINITY;
  for (uint32_t text = node; text != DCL_NONE; text = dcl_next_text(nodes, text)) {
    width = dcl_min(dcl_size_or(nodes->width[text], scene->options.min_text_width), width);
    height = dcl_min(dcl_size_or(nodes->height[text], scene->options.min_text_height), height);
  }
  return (dcl_pair){(int16_t)dcl_min(width * per_pixel / 2, MAX_HALF),
                    (int16_t)dcl_min(height * per_pixel / 2, MAX_HALF)};
}

// A label lower than the map assumes gets a negative width, which no cell rejects.
static dcl_pair checked(const dcl_sieve *sieve, dcl_pair half) {
  return half.y < sieve->half_height ? (dcl_pair){-1, 0} : half;
}

void dcl_sieve_resize(dcl_sieve *sieve, const dcl_scene *scene, uint32_t node) {
  sieve->halves.items[node] = checked(sieve, half_of(scene, node, sieve->per_pixel));
}

// The map assumes the height of the lowest label, leaving out rare ones that are far lower.
static bool list_sizes(dcl_sieve *sieve, const dcl_scene *scene, double per_pixel) {
  uint32_t count = scene->tables[DCL_NODE].columns.count, padded = dcl_whole_blocks(count);
  if (!DCL_RESERVE(sieve->halves, padded)) return false;
  dcl_pair *halves = sieve->halves.items;
  for (uint32_t i = 0; i < padded; i++) halves[i] = half_of(scene, i < count ? i : 0, per_pixel);
  int lowest = MAX_HALF, second = MAX_HALF;
  for (uint32_t i = 0; i < SAMPLES; i++) {
    int height = halves[i * count / SAMPLES].y;
    if (height < second) second = height < lowest ? lowest : height;
    if (height < lowest) lowest = height;
  }
  int assumed = second;
  for (uint32_t i = 0; i < count; i++) {
    if (halves[i].y < assumed && 2 * halves[i].y >= second) assumed = halves[i].y;
  }
  sieve->half_height = assumed;
  for (uint32_t i = 0; i < count; i++) halves[i] = checked(sieve, halves[i]);
  sieve->per_pixel = per_pixel;
  return true;
}

static int clamp(int value, int low, int high) {
  return value < low ? low : value > high ? high : value;
}

// Paints a rectangle, in units, that no box may enter. A box centred in the cell [x0, x1) must
// enter it if its half-width is over both left − x0 and x1 − right, and likewise down the rows.
static void paint(dcl_sieve *sieve, int left, int top, int right, int bottom) {
  int shift = sieve->shift, step = shift - 2, stride = sieve->stride;
  int first_row = clamp(((top - sieve->half_height) >> shift) + 1, 0, sieve->rows);
  int end_row = clamp((bottom + sieve->half_height) >> shift, 0, sieve->rows);
  int first = clamp((left >> (shift + 1)) - sieve->reach, 0, sieve->columns);
  int end = clamp((right >> (shift + 1)) + sieve->reach + 1, 0, sieve->columns);
  static const int16_t RAMP[16] = {
      0,         SLOPE,     2 * SLOPE,  3 * SLOPE,  4 * SLOPE,  5 * SLOPE,  6 * SLOPE,  7 * SLOPE,
      8 * SLOPE, 9 * SLOPE, 10 * SLOPE, 11 * SLOPE, 12 * SLOPE, 13 * SLOPE, 14 * SLOPE, 15 * SLOPE};
  dcl_vec near = vec_load(RAMP), far = vec_load(RAMP + 8);
  uint8_t *start = sieve->map.items + (ptrdiff_t)first_row * stride;
  uint8_t *stop = sieve->map.items + (ptrdiff_t)end_row * stride;
  for (int column = first; column < end; column += 16) {
    // Widths are stored plus one, and the threshold is rounded up.
    dcl_vec falling = i16_splat((int16_t)((left >> step) - SLOPE * column + 2));
    dcl_vec rising = i16_splat((int16_t)(SLOPE * (column + 1) - (right >> step) + 1));
    dcl_vec values =
        u8_narrow(i16_max(i16_sub_saturated(falling, near), i16_add_saturated(rising, near)),
                  i16_max(i16_sub_saturated(falling, far), i16_add_saturated(rising, far)));
    values = u8_max(values, u8_splat(ALWAYS));
    for (uint8_t *row = start; row < stop; row += stride) {
      vec_store(row + column, u8_min(vec_load(row + column), values));
    }
  }
  if (sieve->outside == ALWAYS) return;
  for (uint8_t *row = start; row < stop; row += stride) row[sieve->columns] = sieve->outside;
}

// An edge in units. Far ones come nearer, but stay beyond every box that the map can describe.
static int units(const dcl_sieve *sieve, double pixels) {
  return (int)floor(dcl_clamp(pixels * sieve->per_pixel, -2 * MAX_HALF, VIEW_UNITS + 2 * MAX_HALF));
}

void dcl_sieve_paint(dcl_sieve *sieve, const dcl_rect *rect, double margin) {
  dcl_rect box = dcl_rect_grown(*rect, margin - DCL_TOLERANCE);
  paint(sieve, units(sieve, box.x0) + 1 + SLACK, units(sieve, box.y0) + 1 + SLACK,
        units(sieve, box.x1) - SLACK, units(sieve, box.y1) - SLACK);
}

static bool clear_map(dcl_sieve *sieve, const dcl_board *board) {
  const dcl_scene *scene = board->scene;
  int width = units(sieve, scene->camera.view.width) + SLACK;
  int height = units(sieve, scene->camera.view.height) + SLACK;
  int pitch = 2 * sieve->half_height + units(sieve, scene->options.margin);
  // Finer cells let fewer nodes through but take longer to paint. A quarter of a label's height
  // suits until the look-ups far outnumber the cells, and then an eighth does.
  double look_ups = (double)scene->tables[DCL_NODE].columns.count * scene->options.anchor_count;
  int shift = DCL_MIN_SHIFT;
  for (; shift < DCL_MAX_SHIFT; shift++) {
    double cells = (double)(width >> (shift + 1)) * (height >> shift);
    if (16 << shift > pitch && cells < look_ups * (8 << shift > pitch ? MAX_CELLS_PER_LOOK_UP : 1))
      break;
  }
  sieve->gap = (int16_t)(scene->options.offset * sieve->per_pixel + 0.5);
  sieve->shift = shift;
  sieve->columns = (width >> (shift + 1)) + 1;
  sieve->rows = (height >> shift) + 1;
  sieve->stride = sieve->columns + 16;
  sieve->reach = clamp(units(sieve, 0.8 * board->typical_width) >> (shift + 1), 1, NEVER / SLOPE);
  sieve->outside = scene->options.keep_in_view ? ALWAYS : NEVER;

  size_t inside = (size_t)sieve->rows * sieve->stride;
  if (!DCL_RESERVE(sieve->map, inside + sieve->stride)) return false;
  memset(sieve->map.items, NEVER, inside);
  memset(sieve->map.items + inside, sieve->outside, sieve->stride);
  for (int row = 0; row < sieve->rows; row++) {
    sieve->map.items[row * sieve->stride + sieve->columns] = sieve->outside;
  }
  return true;
}

static void paint_board(dcl_sieve *sieve, const dcl_board *board) {
  const dcl_scene *scene = board->scene;
  if (scene->options.keep_in_view) {
    const double far = INFINITY, width = scene->camera.view.width,
                 height = scene->camera.view.height;
    const dcl_rect beyond[] = {{-far, -far, 0, far},
                               {-far, -far, far, 0},
                               {width, -far, far, far},
                               {-far, height, far, far}};
    for (int side = 0; side < 4; side++) dcl_sieve_paint(sieve, &beyond[side], 0);
  }
  for (size_t i = 0; i < scene->obstacles.count; i++) {
    dcl_sieve_paint(sieve, &board->obstacle_grid.rects.items[i], scene->options.margin);
  }
  // A node blocks at least the square inside its circle, but not its own label at the centre.
  bool centered = false;
  for (uint32_t i = 0; i < scene->options.anchor_count; i++) {
    centered |= scene->options.anchors[i] == DCL_ANCHOR_CENTER;
  }
  for (size_t i = 0; i < board->avoided.count && !centered; i++) {
    const dcl_rect *circle = &board->obstacle_grid.rects.items[scene->obstacles.count + i];
    dcl_sieve_paint(sieve, circle, -0.15 * (circle->x1 - circle->x0));
  }
  for (size_t i = 0; i < board->labels.count; i++) {
    if (board->labels.items[i].sin != 0) continue;
    dcl_sieve_paint(sieve, &board->grid.rects.items[i], scene->options.margin);
  }
}

bool dcl_sieve_begin(dcl_sieve *sieve, const dcl_board *board, bool project) {
  const dcl_scene *scene = board->scene;
  const dcl_table *nodes = &scene->tables[DCL_NODE];
  double side = dcl_max(scene->camera.view.width, scene->camera.view.height), per_pixel = 1024;
  while (side * per_pixel > VIEW_UNITS - 2 * SLACK) per_pixel /= 2;
  double gap = nodes->max_radius * dcl_radius_scale(scene) + scene->options.offset;
  // Measured: painting costs more than it saves until there are more nodes than labels can fit.
  bool pays = nodes->columns.count > 0.6 * board->expected + DCL_BLOCK;
  bool wanted = pays && gap * per_pixel < MAX_GAP;

  sieve->active = sieve->projected = false;
  if ((wanted || project) && !dcl_sieve_project(sieve, scene, per_pixel)) return false;
  if (!wanted || !sieve->projected) return true;
  if (sieve->per_pixel != per_pixel && !list_sizes(sieve, scene, per_pixel)) return false;
  if (!clear_map(sieve, board)) return false;
  paint_board(sieve, board);
  sieve->active = true;
  return true;
}

void dcl_sieve_free(dcl_sieve *sieve) {
  free(sieve->spots.items);
  free(sieve->halves.items);
  free(sieve->gaps.items);
  free(sieve->map.items);
  *sieve = (dcl_sieve){0};
}
