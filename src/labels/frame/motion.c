#include "labels/frame/motion.h"

#include "labels/scene/edge_places.h"

#include <stdlib.h>

// How far the trailing camera lags: long enough to bridge the steps of a mouse wheel.
static const double LAG_MS = 200;

// A camera has made a cut if, in one frame, it moves most labels by this share of the view's
// diagonal. So many labels stand for all.
static const double CUT = 0.125;
enum { CUT_SAMPLES = 16 };

static uint64_t hash_end(const dcl_columns *nodes, uint32_t node, uint64_t hash) {
  return node < nodes->count ? dcl_mix_node(nodes, node, hash) : hash;
}

uint64_t dcl_position_hash(const dcl_scene *scene, dcl_item item) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  if (item.kind == DCL_NODE) return dcl_node_position_hash(nodes, item.index);
  return hash_end(nodes, edges->target[item.index], hash_end(nodes, edges->source[item.index], 2));
}

// The nodes' hashes do not depend on each other, so the processor works on several at once.
static uint64_t hash_all_nodes(const dcl_scene *scene) {
  const dcl_columns nodes = scene->tables[DCL_NODE].columns;
  uint64_t sum = 0;
  for (uint32_t node = 0; node < nodes.count; node++) sum += dcl_mix_node(&nodes, node, node + 1);
  return sum;
}

static bool any_label_moved(const dcl_scene *scene, dcl_tracks *tracks) {
  bool moved = false;
  for (size_t i = 0; i < tracks->list.count; i++) {
    dcl_track *track = &tracks->list.items[i];
    uint64_t position = dcl_position_hash(scene, track->item);
    moved |= position != track->position && track->item.kind == DCL_NODE;
    track->position = position;
  }
  return moved;
}

// When nodes move, a labelled one is nearly always among them, which spares the walk over all.
static bool any_node_moved(dcl_motion *motion, const dcl_scene *scene, dcl_tracks *tracks) {
  if (motion->written && any_label_moved(scene, tracks)) {
    motion->hash_is_current = false;
    return true;
  }
  bool was_current = motion->hash_is_current;
  if (was_current && !motion->written && !motion->renumbered) return false;
  uint64_t before = motion->hash;
  motion->hash = hash_all_nodes(scene);
  motion->hash_is_current = true;
  // New indices change the hash too, and they cause a sweep in any case.
  return motion->written && !motion->renumbered && (!was_current || motion->hash != before);
}

// The numbers of a view that map the world to the screen.
enum { FLAT_TERMS = 6, TERMS = FLAT_TERMS + 16 };
static double *term(dcl_view *view, int i) {
  double *flat[FLAT_TERMS] = {&view->a, &view->b, &view->c, &view->d, &view->tx, &view->ty};
  return i < FLAT_TERMS ? flat[i] : &view->projection[i - FLAT_TERMS];
}

static dcl_movement compare_cameras(dcl_camera before, dcl_camera now) {
  dcl_movement movement = {
      .resized = now.view.width != before.view.width || now.view.height != before.view.height,
      .zoomed = fabs(now.scale / before.scale - 1) > 1e-12,
  };
  movement.view_moved = movement.resized || now.view.radius_scale != before.view.radius_scale ||
                        now.view.zoom_scale != before.view.zoom_scale ||
                        now.has_projection != before.has_projection;
  int first = now.has_projection ? FLAT_TERMS : 0, end = now.has_projection ? TERMS : FLAT_TERMS;
  for (int i = first; i < end; i++)
    movement.view_moved |= *term(&before.view, i) != *term(&now.view, i);
  return movement;
}

// Where a camera shows a node.
static dcl_point view_node(const dcl_camera *camera, const dcl_columns *nodes, uint32_t node) {
  return dcl_project_point(camera, nodes->x[node], nodes->y[node], nodes->z ? nodes->z[node] : 0);
}

static bool is_cut(const dcl_camera *before, const dcl_scene *scene, const dcl_tracks *tracks) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  if (before->has_projection != scene->camera.has_projection) return true;
  int near = 0, far = 0;
  for (size_t i = 0; i < tracks->list.count && near + far < CUT_SAMPLES; i++) {
    const dcl_track *track = &tracks->list.items[i];
    uint32_t node = track->item.index;
    if (track->item.kind == DCL_EDGE) node = scene->tables[DCL_EDGE].columns.source[node];
    if (track->standing == DCL_NO_GOAL || node >= nodes->count) continue;
    double travel = dcl_distance(view_node(before, nodes, node), dcl_project(scene, node));
    ++*(travel < CUT * 2 * scene->camera.half_diagonal ? &near : &far);
  }
  return far > near;
}

// With this share, a camera that moves steadily is followed at exactly LAG_MS.
static void follow_camera(dcl_motion *motion, double elapsed) {
  double share = elapsed / (LAG_MS + elapsed);
  for (int i = 0; i < TERMS; i++) {
    double *trailing = term(&motion->trailing.view, i);
    *trailing += (*term(&motion->camera.view, i) - *trailing) * share;
  }
}

dcl_movement dcl_motion_observe(dcl_motion *motion, const dcl_scene *scene, dcl_tracks *tracks,
                                double clock, double elapsed, bool first) {
  dcl_movement movement =
      first ? (dcl_movement){0} : compare_cameras(motion->camera, scene->camera);
  movement.cut = movement.view_moved && is_cut(&motion->camera, scene, tracks);
  movement.nodes_moved = any_node_moved(motion, scene, tracks) && !first;
  motion->written = motion->renumbered = false;
  if (first || movement.nodes_moved) motion->nodes_moved_at = first ? -INFINITY : clock;
  if (clock - motion->nodes_moved_at >= DCL_REST_MS) motion->copy.count = 0;

  if (!motion->view_moves) motion->trailing = motion->camera;
  motion->camera = scene->camera;
  motion->view_moves = (motion->view_moves || movement.view_moved) && !movement.cut;
  if (motion->view_moves) follow_camera(motion, elapsed);
  return movement;
}

void dcl_motion_copy(dcl_motion *motion, const dcl_scene *scene, double clock) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  size_t axes = nodes->z ? 3 : 2, size = nodes->count * axes;
  motion->copy.count = 0;
  if (clock - motion->nodes_moved_at >= DCL_REST_MS || !DCL_RESERVE(motion->copy, size)) return;
  for (uint32_t node = 0; node < nodes->count; node++) {
    float *copy = &motion->copy.items[node * axes];
    copy[0] = (float)nodes->x[node];
    copy[1] = (float)nodes->y[node];
    if (nodes->z) copy[2] = (float)nodes->z[node];
  }
  motion->axes = axes;
  motion->copy.count = size;
  motion->copied_at = clock;
}

void dcl_motion_stop(dcl_motion *motion) {
  motion->view_moves = false;
  motion->copy.count = 0;
  motion->nodes_moved_at = -INFINITY;
}

// The copy is closed up in place, as far as the nodes keep their order. The rest have no speed
// until the next one.
void dcl_motion_renumber(dcl_motion *motion, const uint32_t *moved, uint32_t old_count,
                         uint32_t new_count) {
  motion->renumbered = true;
  if (motion->copy.count == 0) return;
  float *copy = motion->copy.items;
  size_t axes = motion->axes, kept = moved ? 0 : new_count;
  uint32_t copied = dcl_min_u32((uint32_t)(motion->copy.count / axes), old_count);
  for (uint32_t old = 0; moved && old < copied; old++) {
    if (moved[old] >= new_count) continue;
    if (moved[old] != kept) break;
    for (size_t axis = 0; axis < axes; axis++) copy[kept * axes + axis] = copy[old * axes + axis];
    kept++;
  }
  motion->copy.count = dcl_min_u32((uint32_t)kept, copied) * axes;
}

void dcl_motion_free(dcl_motion *motion) { free(motion->copy.items); }

// Adds the velocity of having come from `before` in `ms`, if that is known.
static void add_travel(dcl_point *velocity, dcl_point before, dcl_point now, double ms) {
  dcl_point part = {(now.x - before.x) / ms, (now.y - before.y) / ms};
  if (!isfinite(part.x + part.y)) return;
  velocity->x += part.x;
  velocity->y += part.y;
}

static dcl_point node_velocity(const dcl_motion *motion, const dcl_scene *scene, uint32_t node,
                               double clock) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  dcl_point velocity = {0, 0};
  if (node >= nodes->count) return velocity;
  dcl_point now = dcl_project(scene, node);
  if (motion->view_moves)
    add_travel(&velocity, view_node(&motion->trailing, nodes, node), now, LAG_MS);
  if (node * motion->axes < motion->copy.count) {
    // Both ends of the step are rounded alike, so a node that stands still has no speed.
    const float *copy = &motion->copy.items[node * motion->axes];
    double at[3] = {nodes->x[node], nodes->y[node], nodes->z ? nodes->z[node] : 0};
    at[0] -= (float)at[0] - copy[0];
    at[1] -= (float)at[1] - copy[1];
    if (motion->axes == 3) at[2] -= (float)at[2] - copy[2];
    dcl_point before = dcl_project_point(&scene->camera, at[0], at[1], at[2]);
    add_travel(&velocity, before, now, clock - motion->copied_at);
  }
  return velocity;
}

dcl_point dcl_velocity(const dcl_motion *motion, const dcl_scene *scene, const dcl_label *label,
                       double clock) {
  dcl_item item = dcl_item_of(label);
  if (!dcl_has_speeds(motion)) return (dcl_point){0, 0};
  if (item.kind == DCL_NODE) return node_velocity(motion, scene, item.index, clock);
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  dcl_point a = node_velocity(motion, scene, edges->source[item.index], clock);
  dcl_point b = node_velocity(motion, scene, edges->target[item.index], clock);
  double share = dcl_share_of(label->edge_place);
  return (dcl_point){a.x * (1 - share) + b.x * share, a.y * (1 - share) + b.y * share};
}
