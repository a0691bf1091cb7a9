#include "labels/select/ink.h"

#include "labels/scene/edge_line.h"
#include "labels/scene/pose.h"

#include <string.h>

enum { MIN_CELL = 4, MAX_CELLS = 1 << 17 }; // a cell's side in pixels, and about the most cells

// With more labelled edges than this, a view has room for too few of them to keep places free.
enum { MAX_INKED_LABELS = 512 };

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
  clip(at.x, span.x, ink->columns, &first, &last);
  clip(at.y, span.y, ink->rows, &first, &last);
  if (!(first < last)) return 0;
  double length = dcl_max(fabs(span.x), fabs(span.y)) * (last - first);
  uint32_t steps = (uint32_t)dcl_min(length, ink->columns + ink->rows) + 1;
  for (uint32_t i = 0; i < steps; i++) {
    double share = first + (last - first) * (i + 0.5) / steps;
    uint32_t column = (uint32_t)dcl_clamp(at.x + span.x * share, 0, ink->columns - 1);
    uint32_t row = (uint32_t)dcl_clamp(at.y + span.y * share, 0, ink->rows - 1);
    ink->bits.items[row * ink->words_per_row + column / 64] |= 1ULL << column % 64;
  }
  return steps;
}

typedef struct {
  dcl_ink *ink;
  uint32_t inked;
} pen;

static void draw_piece(void *context, const dcl_piece *piece) {
  pen *p = context;
  p->inked += draw_line(p->ink, piece->from, piece->to);
}

static uint32_t draw_shape(dcl_ink *ink, const dcl_scene *scene, uint32_t edge) {
  dcl_edge_line line;
  pen p = {ink, 0};
  if (dcl_edge_line_of(scene, edge, &line)) dcl_trace_line(&line, draw_piece, &p);
  return p.inked;
}

// A text's size is guessed, even once it is measured, so that no answer depends on earlier ones.
// Nor may the guess use min_text_height, which is only a bound: a host need not raise it again
// when its smallest font goes.
static void guess_size(const dcl_scene *scene, dcl_label *label) {
  const dcl_table *edges = &scene->tables[DCL_EDGE];
  uint32_t edge = label->index;
  double characters = edges->columns.text_length ? edges->columns.text_length[edge] : 0;
  label->height =
      edges->state[edge] & DCL_MEASURES_HEIGHT ? GUESSED_HEIGHT : edges->columns.height[edge];
  label->width = edges->state[edge] & DCL_MEASURES_WIDTH ? characters * label->height / 2
                                                         : edges->columns.width[edge];
}

// Hatches the places where an edge's label would like to stand, so that nodes' labels leave them.
static void draw_label(dcl_ink *ink, const dcl_scene *scene, uint32_t edge) {
  const dcl_table *edges = &scene->tables[DCL_EDGE];
  dcl_label label;
  dcl_site site;
  if (!(edges->state[edge] & DCL_LABELLED) || !dcl_in_zoom(scene, &edges->columns, edge) ||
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

bool dcl_ink_update(dcl_ink *ink, const dcl_scene *scene) {
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  const dcl_view *view = &scene->camera.view;
  if (ink->current) return true;
  ink->current = true;
  ink->bits.count = 0;
  if (edges->count == 0 || edges->count > DCL_MAX_INKED_EDGES) return true;
  ink->cells_per_pixel = 1 / dcl_max(sqrt(view->width * view->height / MAX_CELLS), MIN_CELL);
  ink->columns = (uint32_t)(view->width * ink->cells_per_pixel) + 1;
  ink->rows = (uint32_t)(view->height * ink->cells_per_pixel) + 1;
  ink->words_per_row = (ink->columns + 63) / 64;
  size_t words = (size_t)ink->rows * ink->words_per_row;
  if (!DCL_RESERVE(ink->bits, words)) return false;
  memset(ink->bits.items, 0, words * sizeof(uint64_t));

  uint32_t inked = 0, nodes = scene->tables[DCL_NODE].columns.count;
  for (uint32_t edge = 0; edge < edges->count; edge++) {
    uint32_t source = edges->source[edge], target = edges->target[edge];
    if (dcl_max_u32(source, target) >= nodes) continue;
    dcl_point from = dcl_project(scene, source), to = dcl_project(scene, target);
    bool is_simple = source != target && !dcl_has_shape(edges, edge) && !isnan(from.x + to.x);
    inked += is_simple ? draw_line(ink, from, to) : draw_shape(ink, scene, edge);
    // With enough ink to fill the view, one place is as good as another.
    if (inked > ink->columns * ink->rows) return true;
  }
  uint32_t labelled = scene->tables[DCL_EDGE].labelled;
  for (uint32_t edge = 0; labelled && labelled <= MAX_INKED_LABELS && edge < edges->count; edge++) {
    draw_label(ink, scene, edge);
  }
  ink->bits.count = words;
  return true;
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
