#include "labels/scene/edge_line.h"

#include "labels/scene/site.h"

// As in force-graph, a loop's control points are this many world units from its node for each unit
// of curvature.
static const double LOOP_SIZE = 70;

// A loop with no shape of its own reaches this many pixels past its node's rim.
static const double BARE_LOOP_REACH = 16;

static const double FLATNESS = 0.25; // pixels between a curve and its pieces
enum { MAX_HALVINGS = 24 };

// Beyond this, rounding would move the part in view by pixels, so a line counts as not drawn.
static const double MAX_COORDINATE = 1e15;

typedef struct {
  double x, y, z;
} world_point;

static world_point node_in_world(const dcl_label_scene *scene, uint32_t node) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  return (world_point){nodes->x[node], nodes->y[node],
                       scene->camera.has_projection && nodes->z ? nodes->z[node] : 0};
}

static dcl_clip_point to_clip(const dcl_camera *camera, double x, double y, double z) {
  if (!camera->has_projection) {
    dcl_point point = dcl_project_point(camera, x, y, z);
    return (dcl_clip_point){point.x, point.y, 0, 1};
  }
  double w = dcl_clip(camera, DCL_CLIP_W, x, y, z);
  return (dcl_clip_point){(w + dcl_clip(camera, DCL_CLIP_X, x, y, z)) / 2 * camera->view.width,
                          (w - dcl_clip(camera, DCL_CLIP_Y, x, y, z)) / 2 * camera->view.height,
                          dcl_clip(camera, DCL_CLIP_Z, x, y, z), w};
}

static dcl_point to_screen(const dcl_clip_point *p) {
  return (dcl_point){p->x / p->w, p->y / p->w};
}

DCL_INLINE dcl_clip_point mix(const dcl_clip_point *a, const dcl_clip_point *b, double t) {
  if (t == 1) return *b;
  return (dcl_clip_point){a->x + (b->x - a->x) * t, a->y + (b->y - a->y) * t,
                          a->z + (b->z - a->z) * t, a->w + (b->w - a->w) * t};
}

// A quadratic curve is the cubic one whose controls are two thirds of the way to its own. The bend
// is the edge crossed with the z axis, or with the y axis if it runs along z, as in 3d-force-graph.
static void bend(dcl_edge_line *line, world_point from, world_point to, double curvature) {
  dcl_point aside = {to.y - from.y, from.x - to.x};
  if (aside.x == 0 && aside.y == 0) aside.x = from.z - to.z;
  dcl_clip_point *p = line->points;
  dcl_clip_point control = to_clip(&line->scene->camera, (from.x + to.x) / 2 + aside.x * curvature,
                                   (from.y + to.y) / 2 + aside.y * curvature, (from.z + to.z) / 2);
  p[1] = mix(&p[0], &control, 2.0 / 3);
  p[2] = mix(&p[3], &control, 2.0 / 3);
}

// It leaves upwards, which is −y in a flat world and +y under a projection, and returns from +x.
static void loop(dcl_edge_line *line, world_point at, double curvature) {
  const dcl_camera *camera = &line->scene->camera;
  double size = LOOP_SIZE * curvature;
  line->points[1] = to_clip(camera, at.x, at.y + (camera->has_projection ? size : -size), at.z);
  line->points[2] = to_clip(camera, at.x + size, at.y, at.z);
}

// The same form on screen, at a corner of the node. A node's loops go round it clockwise from the
// top right, and then grow. The tip is 3/8 of the controls' distance away along both x and y.
static void bare_loop(dcl_edge_line *line) {
  dcl_site node = dcl_node_site(line->scene, line->source);
  uint32_t rank = dcl_parallel_of(&line->scene->parallels, line->edge).rank, round = rank / 4 + 1;
  dcl_point way = {rank & 2 ? -1 : 1, (rank + 1) & 2 ? 1 : -1};
  double inset = dcl_min(node.half.x, node.half.y);
  double size = (inset + (node.radius + BARE_LOOP_REACH * round) / sqrt(2)) * 8 / 3;
  dcl_clip_point *p = line->points;
  p[0] = p[1] = p[2] = p[3] = (dcl_clip_point){node.point.x + way.x * (node.half.x - inset),
                                               node.point.y + way.y * (node.half.y - inset), 0, 1};
  p[1].y += way.y * size;
  p[2].x += way.x * size;
}

bool dcl_edge_line_of(const dcl_label_scene *scene, uint32_t edge, dcl_edge_line *line) {
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  line->scene = scene;
  line->edge = edge;
  line->source = edges->source[edge];
  line->target = edges->target[edge];
  line->form = DCL_PATH;
  if (dcl_max_u32(line->source, line->target) >= scene->tables[DCL_NODE].columns.count) {
    return false;
  }
  if (edges->path && edges->path[edge].count) return true;
  double curvature = edges->curvature ? edges->curvature[edge] : 0;
  bool is_bare_loop = !curvature && line->source == line->target && dcl_is_clear_placement(scene);
  line->form = curvature || is_bare_loop ? DCL_CURVE : DCL_STRAIGHT;
  world_point from = node_in_world(scene, line->source), to = node_in_world(scene, line->target);
  line->points[0] = to_clip(&scene->camera, from.x, from.y, from.z);
  line->points[line->form == DCL_CURVE ? 3 : 1] = to_clip(&scene->camera, to.x, to.y, to.z);
  if (is_bare_loop) {
    bare_loop(line);
  } else if (curvature && from.x == to.x && from.y == to.y && from.z == to.z) {
    loop(line, from, curvature);
  } else if (curvature) {
    bend(line, from, to, curvature);
  }
  return true;
}

static uint32_t segment_count(const dcl_edge_line *line) {
  return line->scene->tables[DCL_EDGE].columns.path[line->edge].count - 1;
}

static dcl_point path_point(const dcl_edge_line *line, uint32_t i) {
  const dcl_columns *edges = &line->scene->tables[DCL_EDGE].columns;
  const double *point = edges->points + 2 * ((size_t)edges->path[line->edge].first + i);
  return (dcl_point){point[0], point[1]};
}

// A path has no z of its own. It lies in the plane that rises from the source's z at its first
// point straight to the target's at its last.
static dcl_clip_point path_in_clip(const dcl_edge_line *line, uint32_t i) {
  const dcl_camera *camera = &line->scene->camera;
  dcl_point at = path_point(line, i);
  if (!camera->has_projection) return to_clip(camera, at.x, at.y, 0);
  dcl_point first = path_point(line, 0), last = path_point(line, segment_count(line));
  double x = last.x - first.x, y = last.y - first.y, squared = x * x + y * y;
  double part = squared > 0 ? ((at.x - first.x) * x + (at.y - first.y) * y) / squared : 0;
  double from = node_in_world(line->scene, line->source).z;
  double to = node_in_world(line->scene, line->target).z;
  return to_clip(camera, at.x, at.y, from + (to - from) * part);
}

typedef struct {
  const dcl_rect *screen;
  dcl_piece_visitor visit;
  void *context;
} tracer;

enum { PLANES = 6 };

// Sets how far inside each plane of the frustum a point is, and returns a bit for each that it is
// outside of.
static unsigned test_planes(const tracer *t, const dcl_clip_point *p, double inside[PLANES]) {
  inside[0] = p->x - t->screen->x0 * p->w;
  inside[1] = t->screen->x1 * p->w - p->x;
  inside[2] = p->y - t->screen->y0 * p->w;
  inside[3] = t->screen->y1 * p->w - p->y;
  inside[4] = p->w + p->z;
  inside[5] = p->w - p->z;
  unsigned outside = 0;
  for (int i = 0; i < PLANES; i++) outside |= (unsigned)(inside[i] < 0) << i;
  return outside;
}

static bool is_drawn(const dcl_clip_point *p) {
  return fabs(p->x) + fabs(p->y) + fabs(p->z) + fabs(p->w) < MAX_COORDINATE;
}

static void emit(const tracer *t, const dcl_clip_point *from, const dcl_clip_point *to,
                 double first, double last) {
  if (!(from->w > 0 && to->w > 0)) return;
  dcl_piece piece = {dcl_nearest_in(*t->screen, to_screen(from)),
                     dcl_nearest_in(*t->screen, to_screen(to)), first, last, to->w / from->w};
  if (piece.from.x != piece.to.x || piece.from.y != piece.to.y) t->visit(t->context, &piece);
}

// Liang and Barsky's clipping.
static void trace_segment(const tracer *t, const dcl_clip_point *a, const dcl_clip_point *b,
                          double first, double last) {
  double at_a[PLANES], at_b[PLANES], enter = 0, leave = 1;
  unsigned a_outside = test_planes(t, a, at_a), b_outside = test_planes(t, b, at_b);
  if (a_outside & b_outside || !is_drawn(a) || !is_drawn(b)) return;
  for (int i = 0; (a_outside | b_outside) >> i; i++) {
    if (at_a[i] < 0) enter = dcl_max(at_a[i] / (at_a[i] - at_b[i]), enter);
    if (at_b[i] < 0) leave = dcl_min(at_a[i] / (at_a[i] - at_b[i]), leave);
  }
  dcl_clip_point from = mix(a, b, enter), to = mix(a, b, leave);
  if (enter < leave) {
    emit(t, &from, &to, first + (last - first) * enter, first + (last - first) * leave);
  }
}

// A cubic curve is within 3/4 of its controls' distance from where a straight line has them.
static bool is_flat(const dcl_clip_point *p) {
  dcl_point from = to_screen(&p[0]), to = to_screen(&p[3]);
  double most = FLATNESS / 0.75;
  for (int i = 1; i <= 2; i++) {
    dcl_point control = to_screen(&p[i]);
    double x = control.x - from.x - (to.x - from.x) * (i * (1.0 / 3));
    double y = control.y - from.y - (to.y - from.y) * (i * (1.0 / 3));
    if (!(p[i].w > 0 && x * x + y * y <= most * most)) return false;
  }
  return p[0].w > 0 && p[3].w > 0;
}

// De Casteljau's construction: the controls of the part before `t`, and from the fourth on, of the
// part after it.
static void split(const dcl_clip_point *p, double t, dcl_clip_point parts[7]) {
  dcl_clip_point between = mix(&p[1], &p[2], t);
  parts[0] = p[0];
  parts[6] = p[3];
  parts[1] = mix(&p[0], &p[1], t);
  parts[5] = mix(&p[2], &p[3], t);
  parts[2] = mix(&parts[1], &between, t);
  parts[4] = mix(&between, &parts[5], t);
  parts[3] = mix(&parts[2], &parts[4], t);
}

// A curve lies among its controls, so only the parts near the view are halved, at any zoom.
static void trace_curve(const tracer *t, const dcl_clip_point *p, double first, double last,
                        bool may_leave_view) {
  unsigned all_outside = may_leave_view ? ~0U : 0, any_outside = 0;
  for (int i = 0; may_leave_view && i < 4; i++) {
    double inside[PLANES];
    unsigned outside = test_planes(t, &p[i], inside);
    all_outside &= outside;
    any_outside |= outside;
  }
  if (all_outside) return;
  if (last - first > 1.0 / (1 << MAX_HALVINGS) && !is_flat(p)) {
    dcl_clip_point parts[7];
    split(p, 0.5, parts);
    trace_curve(t, parts, first, (first + last) / 2, any_outside);
    trace_curve(t, parts + 3, (first + last) / 2, last, any_outside);
  } else if (any_outside) {
    trace_segment(t, &p[0], &p[3], first, last);
  } else {
    emit(t, &p[0], &p[3], first, last);
  }
}

void dcl_trace_line(const dcl_edge_line *line, dcl_piece_visitor visit, void *context) {
  tracer t = {&line->scene->camera.screen, visit, context};
  const dcl_clip_point *p = line->points;
  if (t.screen->x0 > t.screen->x1) return;
  if (line->form == DCL_STRAIGHT) {
    trace_segment(&t, &p[0], &p[1], 0, 1);
  } else if (line->form == DCL_PATH) {
    dcl_clip_point from = path_in_clip(line, 0);
    for (uint32_t i = 0, count = segment_count(line); i < count; i++) {
      dcl_clip_point to = path_in_clip(line, i + 1);
      trace_segment(&t, &from, &to, (double)i / count, (i + 1.0) / count);
      from = to;
    }
  } else if (is_drawn(&p[0]) && is_drawn(&p[1]) && is_drawn(&p[2]) && is_drawn(&p[3])) {
    trace_curve(&t, p, 0, 1, true);
  }
}

static double segment_length(const dcl_edge_line *line, uint32_t i) {
  return dcl_distance(path_point(line, i), path_point(line, i + 1));
}

double dcl_share_along(const dcl_edge_line *line, double part) {
  if (line->form != DCL_PATH) return part;
  uint32_t count = segment_count(line);
  double rest = 0;
  for (uint32_t i = 0; i < count; i++) rest += segment_length(line, i) * part;
  for (uint32_t i = 0; i < count; i++) {
    double length = segment_length(line, i);
    if (rest < length) return (i + rest / length) / count;
    rest -= length;
  }
  return part;
}

dcl_point dcl_point_on_line(const dcl_edge_line *line, double share, dcl_point *direction) {
  dcl_clip_point parts[7], at;
  const dcl_clip_point *behind = &line->points[0], *ahead = &line->points[1];
  if (line->form == DCL_STRAIGHT) {
    at = mix(behind, ahead, share);
  } else {
    behind = &parts[2];
    ahead = &parts[4];
    if (line->form == DCL_CURVE) {
      split(line->points, share, parts);
      at = parts[3];
    } else {
      uint32_t count = segment_count(line), i = dcl_min_u32((uint32_t)(share * count), count - 1);
      // A repeated point takes the direction of the next segment.
      while (i + 1 < count && segment_length(line, i) == 0) i++;
      parts[2] = path_in_clip(line, i);
      parts[4] = path_in_clip(line, i + 1);
      at = mix(behind, ahead, dcl_max(share * count - i, 0));
    }
  }
  // The derivative of x / w is (x′ − w′ × x / w) / w.
  dcl_point point = to_screen(&at);
  double deeper = ahead->w - behind->w;
  dcl_point step = {ahead->x - behind->x - deeper * point.x,
                    ahead->y - behind->y - deeper * point.y};
  *direction = dcl_turned_segment((dcl_point){0, 0}, step).axis;
  return fabs(at.z) <= at.w && at.w > 0 ? point : (dcl_point){NAN, NAN};
}

dcl_rect dcl_line_bounds(const dcl_edge_line *line) {
  bool is_path = line->form == DCL_PATH;
  uint32_t count = is_path ? segment_count(line) + 1 : line->form == DCL_CURVE ? 4 : 2, behind = 0;
  dcl_rect bounds = dcl_no_rect();
  for (uint32_t i = 0; i < count; i++) {
    dcl_clip_point p = is_path ? path_in_clip(line, i) : line->points[i];
    dcl_point at = to_screen(&p);
    behind += p.w <= 0;
    if (p.w > 0) bounds = dcl_rect_union(dcl_rect_at(at), bounds);
  }
  return behind > 0 && behind < count ? line->scene->camera.screen : bounds;
}
