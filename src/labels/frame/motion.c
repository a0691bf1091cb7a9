#include "labels/frame/motion.h"

#include "base/simd.h"

#include <stdlib.h>
#include <string.h>

// Long enough to bridge the steps of a mouse wheel.
static const double SMOOTHING_MS = 200;

// The prediction never shrinks or grows the picture by more than this.
static const double MAX_ZOOM = 4;

bool dcl_motion_reserve(dcl_motion *motion, const dcl_scene *scene) {
  size_t count = dcl_whole_blocks(scene->tables[DCL_NODE].columns.count);
  return DCL_RESERVE(motion->x, count) && DCL_RESERVE(motion->y, count);
}

void dcl_motion_record(dcl_motion *motion, const dcl_scene *scene) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  motion->x.count = dcl_whole_blocks(nodes->count);
  if (nodes->count == 0) return;
  memcpy(motion->x.items, nodes->x, motion->x.count * sizeof(double));
  memcpy(motion->y.items, nodes->y, motion->x.count * sizeof(double));
}

void dcl_motion_free(dcl_motion *motion) {
  free(motion->x.items);
  free(motion->y.items);
}

// Bits are compared, so that a NaN equals itself.
bool dcl_nodes_moved(const dcl_motion *motion, const dcl_scene *scene) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  for (size_t i = 0; i < motion->x.count; i += 2) {
    dcl_vec x = vec_xor(vec_load(nodes->x + i), vec_load(motion->x.items + i));
    dcl_vec y = vec_xor(vec_load(nodes->y + i), vec_load(motion->y.items + i));
    if (vec_any(vec_or(x, y))) return true;
  }
  return false;
}

void dcl_motion_advance(dcl_motion *motion, double zoom, bool nodes_move, double elapsed,
                        double now) {
  double logarithm = 2 - 4 / (zoom + 1); // close near 1, and bounded
  motion->zoom_rate = (motion->zoom_rate * SMOOTHING_MS + logarithm) / (SMOOTHING_MS + elapsed);
  bool known = nodes_move && motion->x.count > 0 && now > motion->recorded_at;
  motion->per_ms = known ? 1 / (now - motion->recorded_at) : 0;
}

typedef struct {
  const dcl_motion *motion;
  const dcl_board *board;
  double growth; // the picture will be 1 + growth times as large
  double spans;  // how many times a node will repeat its move since the record
  dcl_turned shape;
  dcl_point travel;
} forecast;

// How far a node will go on screen, leaving out the pan, which all share.
static dcl_point node_travel(const forecast *f, uint32_t node) {
  const dcl_scene *scene = f->board->scene;
  dcl_point at = dcl_project(scene, node), travel = {at.x * f->growth, at.y * f->growth};
  if (f->spans == 0) return travel;
  const dcl_view *v = &scene->camera.view;
  double x = (scene->tables[DCL_NODE].columns.x[node] - f->motion->x.items[node]) * f->spans;
  double y = (scene->tables[DCL_NODE].columns.y[node] - f->motion->y.items[node]) * f->spans;
  if (!isfinite(x + y)) return travel;
  return (dcl_point){travel.x + x * v->a + y * v->c, travel.y + x * v->b + y * v->d};
}

static dcl_point label_travel(const forecast *f, const dcl_label *label) {
  if (label->kind == DCL_NODE) return node_travel(f, label->index);
  const dcl_columns *edges = &f->board->scene->tables[DCL_EDGE].columns;
  dcl_point a = node_travel(f, edges->source[label->index]);
  dcl_point b = node_travel(f, edges->target[label->index]);
  return (dcl_point){(a.x + b.x) / 2, (a.y + b.y) / 2};
}

static bool will_meet(void *context, uint32_t slot) {
  const forecast *f = context;
  const dcl_label *other = &f->board->labels.items[slot];
  dcl_turned shape = dcl_label_shape(other);
  dcl_point travel = label_travel(f, other);
  travel = (dcl_point){travel.x - f->travel.x, travel.y - f->travel.y};
  return dcl_turned_meet(&f->shape, &shape, -DCL_TOLERANCE, travel);
}

bool dcl_stays_clear(const dcl_motion *motion, const dcl_board *board, const dcl_label *label,
                     double ms) {
  double change = 1 + dcl_min(fabs(motion->zoom_rate * ms), MAX_ZOOM - 1);
  forecast f = {motion,
                board,
                (motion->zoom_rate < 0 ? 1 / change : change) - 1,
                motion->per_ms * ms,
                dcl_label_shape(label),
                {0, 0}};
  if (change < 1.001 && f.spans == 0) return true;
  f.travel = label_travel(&f, label);

  // Zooming out brings in neighbours from `change` times as far. For all else, look as far as
  // labels on facing anchors, or nodes at a speed that still lets text be read, can close in.
  double height = board->typical_height, offset = board->scene->options.offset;
  double near = height * (f.spans > 0 ? dcl_min(ms / 500 + 0.5, 2) : dcl_min(change - 1, 1));
  double pull = motion->zoom_rate < 0 ? change - 1 : 0;
  double x = near + pull * (label->width + board->typical_width + offset);
  double y = near + pull * 2 * (height + offset);
  dcl_rect around = dcl_label_bounds(label);
  around = (dcl_rect){around.x0 - x, around.y0 - y, around.x1 + x, around.y1 + y};
  return dcl_grid_find(&board->grid, &around, will_meet, &f) == DCL_NONE;
}
