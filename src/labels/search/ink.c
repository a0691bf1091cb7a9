#include "labels/search/ink.h"

#include "labels/scene/edge_line.h"
#include "labels/scene/pose.h"

#include <string.h>

enum { MIN_CELL = 4, MAX_CELLS = 1 << 17 }; // a cell's side in pixels, and about the most cells

// With more edges in view than this, there is no picture.
enum { MAX_EDGES = 16384 };

// Of a line in the default font, with its padding.
static const double GUESSED_HEIGHT = 14;

// Narrows the shares [*first, *last] of a line to those that lie from 0 to `limit` along one axis.
static void clip(double start, double step, double limit, double *first, double *last) {
  if (step == 0) {
    if (start < 0 || start > limit) *last = -1;
    return;
  }
  double at_zero = -start / step, at_limit = (limit - start) / step;
  *first = dcl_max(dcl_min(at_zero, at_limit), *first);
  *last = dcl_min(dcl_max(at_zero, at_limit), *last);
}

// Inks a cell in each row or each column that a line crosses. Returns how many.
static uint32_t draw_line(dcl_ink *ink, dcl_point from, dcl_point to) {
  double scale = ink->cells_per_pixel, first = 0, last = 1;
  dcl_point at = {from.x * scale, from.y * scale};
  dcl_point span = {to.x * scale - at.x, to.y * scale - at.y};
  if (!isfinite(span.x + span.y)) return 0;
  dcl_rect area = {0, 0, ink->columns, ink->rows};
  if (!dcl_rect_holds(area, at) || !dcl_rect_holds(area, (dcl_point){to.x * scale, to.y * scale})) {
    clip(at.x, span.x, area.x1, &first, &last);
    clip(at.y, span.y, area.y1, &first, &last);
    if (!(first < last)) return 0;
  }
  double length = dcl_max(fabs(span.x), fabs(span.y)) * (last - first);
  int steps = (int)dcl_min(length, area.x1 + area.y1) + 1;
  dcl_vec start = f64_make(at.x, at.y), way = f64_make(span.x, span.y);
  dcl_vec last_cell = f64_make(area.x1 - 1, area.y1 - 1);
  uint64_t *bits = ink->bits.items;
  uint32_t words_per_row = ink->words_per_row;
  for (int i = 0; i < steps; i++) {
    dcl_vec share = f64_splat(first + (last - first) * (i + 0.5) / steps);
    dcl_vec point = f64_min(last_cell, f64_max(f64_splat(0), f64_add(start, f64_mul(way, share))));
    dcl_vec cell = f64_add(f64_floor(point), f64_splat(F64_ROUNDER));
    uint32_t column = (uint32_t)i32_lane(cell, 0), row = (uint32_t)i32_lane(cell, 2);
    bits[row * words_per_row + column / 64] |= 1ULL << column % 64;
  }
  return (uint32_t)steps;
}

typedef struct {
  dcl_ink *ink;
  uint32_t inked;
} pen;

static void draw_piece(void *context, const dcl_piece *piece) {
  pen *p = context;
  p->inked += draw_line(p->ink, piece->from, piece->to);
}

static uint32_t draw_shape(dcl_ink *ink, const dcl_label_scene *scene, uint32_t edge) {
  dcl_edge_line line;
  pen p = {ink, 0};
  if (dcl_edge_line_of(scene, edge, &line)) dcl_trace_line(&line, draw_piece, &p);
  return p.inked;
}

// A text's size is guessed, even once it is measured, so that no answer depends on earlier ones.
// Nor may the guess use min_text_height, which is only a bound: a host need not raise it again
// when its smallest font goes.
static void guess_size(const dcl_label_scene *scene, dcl_label *label) {
  const dcl_table *edges = &scene->tables[DCL_EDGE];
  uint32_t edge = label->index;
  double characters = edges->columns.text_length ? edges->columns.text_length[edge] : 0;
  label->height =
      edges->state[edge] & DCL_MEASURES_HEIGHT ? GUESSED_HEIGHT : edges->columns.height[edge];
  label->width = edges->state[edge] & DCL_MEASURES_WIDTH ? characters * label->height / 2
                                                         : edges->columns.width[edge];
}

// Hatches the places where an edge's label would like to stand, so that nodes' labels leave them.
static void draw_label(dcl_ink *ink, const dcl_label_scene *scene, uint32_t edge) {
  const dcl_table *edges = &scene->tables[DCL_EDGE];
  dcl_label label;
  dcl_site site;
  if (!dcl_in_zoom(scene, &edges->columns, edge) ||
      !dcl_start_label(scene, DCL_EDGE, edge, &label, &site) || !dcl_sees(scene, site.point)) {
    return;
  }
  guess_size(scene, &label);
  for (uint32_t i = 0; i < scene->options.edge_anchor_count; i++) {
    dcl_pose(scene, &site, scene->options.edge_anchors[i], &label);
    dcl_turned box = dcl_label_shape(&label);
    dcl_point along = {box.axis.x * box.half_width, box.axis.y * box.half_width};
    for (int row = -1; row <= 1; row++) {
      double across = row * box.half_height * 2 / 3;
      dcl_point at = {box.center.x - box.axis.y * across, box.center.y + box.axis.x * across};
      draw_line(ink, (dcl_point){at.x - along.x, at.y - along.y},
                (dcl_point){at.x + along.x, at.y + along.y});
    }
  }
}

static bool begin(dcl_ink *ink, const dcl_view *view) {
  ink->cells_per_pixel = 1 / dcl_max(sqrt(view->width * view->height / MAX_CELLS), MIN_CELL);
  ink->columns = (uint32_t)(view->width * ink->cells_per_pixel) + 1;
  ink->rows = (uint32_t)(view->height * ink->cells_per_pixel) + 1;
  ink->words_per_row = (ink->columns + 63) / 64;
  ink->inked = ink->edges_in_view = ink->labelled_in_view = 0;
  size_t words = (size_t)ink->rows * ink->words_per_row;
  if (!DCL_RESERVE(ink->bits, words)) return false;
  memset(ink->bits.items, 0, words * sizeof(uint64_t));
  return true;
}

// Whether two spots are both beyond one side of the picture, whose far corner is before `end`.
static bool are_beside(dcl_pair a, dcl_pair b, dcl_pair end) {
  return ((a.x < -1) & (b.x < -1)) | ((a.y < -1) & (b.y < -1)) | ((a.x > end.x) & (b.x > end.x)) |
         ((a.y > end.y) & (b.y > end.y));
}

// Only edges in view count towards the limits. False once the view has too many for a picture.
static bool draw_edges(dcl_ink *ink, const dcl_label_scene *scene, const dcl_spots *spots,
                       uint32_t end) {
  const dcl_table *table = &scene->tables[DCL_EDGE];
  const dcl_columns *edges = &table->columns;
  uint32_t nodes = scene->tables[DCL_NODE].columns.count;
  // Under a projection, an edge may come into view from a node that has no spot.
  bool has_spots = spots->projected && !scene->camera.has_projection;
  double per_cell = spots->per_pixel / ink->cells_per_pixel;
  dcl_pair corner = {(int16_t)dcl_min(ink->columns * per_cell + 2, INT16_MAX),
                     (int16_t)dcl_min(ink->rows * per_cell + 2, INT16_MAX)};
  for (uint32_t edge = ink->next; edge < end; edge++) {
    uint32_t source = edges->source[edge], target = edges->target[edge];
    if (dcl_max_u32(source, target) >= nodes) continue;
    bool is_straight = source != target && !dcl_has_shape(edges, edge);
    if (is_straight && has_spots &&
        are_beside(spots->centers.items[source], spots->centers.items[target], corner)) {
      continue;
    }
    dcl_point from = dcl_project(scene, source), to = dcl_project(scene, target);
    uint32_t inked = is_straight && !isnan(from.x + to.x) ? draw_line(ink, from, to)
                                                          : draw_shape(ink, scene, edge);
    if (inked == 0) continue;
    ink->inked += inked;
    // With enough ink to fill the view, one place is as good as another.
    if (ink->inked > ink->columns * ink->rows || ++ink->edges_in_view > MAX_EDGES) return false;
    if (table->state[edge] & DCL_LABELLED && ink->labelled_in_view++ < DCL_MAX_INKED_LABELS) {
      ink->labelled[ink->labelled_in_view - 1] = edge;
    }
  }
  return true;
}

bool dcl_ink_advance(dcl_ink *ink, const dcl_label_scene *scene, const dcl_spots *spots) {
  uint32_t count = scene->tables[DCL_EDGE].columns.count;
  uint32_t end = dcl_min_u32(ink->next + DCL_SLICE, count);
  ink->bits.count = 0;
  if (count == 0) return ink->current = true;
  if (ink->next == 0 && !begin(ink, &scene->camera.view)) return false;
  if (!draw_edges(ink, scene, spots, end)) return ink->current = true;
  ink->next = end;
  if (end < count) return true;
  uint32_t labelled = ink->labelled_in_view <= DCL_MAX_INKED_LABELS ? ink->labelled_in_view : 0;
  for (uint32_t i = 0; i < labelled; i++) draw_label(ink, scene, ink->labelled[i]);
  ink->bits.count = (size_t)ink->rows * ink->words_per_row;
  return ink->current = true;
}

// The first cell whose centre is at or past a coordinate.
static uint32_t cell_from(const dcl_ink *ink, double pixels, uint32_t count) {
  return (uint32_t)dcl_clamp(ceil(pixels * ink->cells_per_pixel - 0.5), 0, count);
}

uint32_t dcl_ink_under(const dcl_ink *ink, dcl_rect rect) {
  if (ink->bits.count == 0) return 0;
  uint32_t left = cell_from(ink, rect.x0, ink->columns), top = cell_from(ink, rect.y0, ink->rows);
  uint32_t right = cell_from(ink, rect.x1, ink->columns), count = 0;
  uint32_t bottom = cell_from(ink, rect.y1, ink->rows);
  for (uint32_t column = left; column < right; column = (column / 64 + 1) * 64) {
    uint32_t width = right - column;
    uint64_t mask = (width < 64 ? (1ULL << width) - 1 : UINT64_MAX) << column % 64;
    for (uint32_t row = top; row < bottom; row++) {
      count += (uint32_t)__builtin_popcountll(
          ink->bits.items[row * ink->words_per_row + column / 64] & mask);
    }
  }
  return count;
}
