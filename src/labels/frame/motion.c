#include "labels/frame/motion.h"

#include <stdlib.h>
#include <string.h>

// How far the trailing camera lags: long enough to bridge the steps of a mouse wheel.
static const double LAG_MS = 200;

// A camera that changes by more than this share of itself in one frame has made a cut.
static const double CUT = 0.5;

enum { AXES = 2 }; // in the copy

static uint64_t hash_node(const dcl_columns *nodes, uint32_t node, uint64_t hash) {
  if (node >= nodes->count) return hash;
  hash = dcl_mix_double(dcl_mix_double(hash, nodes->x[node]), nodes->y[node]);
  return nodes->z ? dcl_mix_double(hash, nodes->z[node]) : hash;
}

uint64_t dcl_position_hash(const dcl_scene *scene, dcl_item item) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  if (item.kind == DCL_NODE) return hash_node(nodes, item.index, 1);
  return hash_node(nodes, edges->target[item.index],
                   hash_node(nodes, edges->source[item.index], 2));
}

// The nodes' hashes do not depend on each other, so the processor works on several at once.
static uint64_t hash_all_nodes(const dcl_scene *scene) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  uint64_t sum = 0;
  for (uint32_t node = 0; node < nodes->count; node++) sum += hash_node(nodes, node, node + 1);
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
  bool comparable = motion->hash_is_current && !motion->renumbered;
  if (comparable && !motion->written) return false;
  uint64_t before = motion->hash;
  motion->hash = hash_all_nodes(scene);
  motion->hash_is_current = true;
  return motion->written && (!comparable || motion->hash != before);
}

// The numbers of a view that map the world to the screen: first those that stretch and turn it.
enum { LINEAR_TERMS = 4, TERMS = 6 };
static double *term(dcl_view *view, int i) {
  double *terms[TERMS] = {&view->a, &view->b, &view->c, &view->d, &view->tx, &view->ty};
  return terms[i];
}

static dcl_movement compare_cameras(dcl_camera before, dcl_camera now) {
  dcl_movement movement = {
      .resized = now.view.width != before.view.width || now.view.height != before.view.height,
      .zoomed = fabs(now.scale / before.scale - 1) > 1e-12,
  };
  movement.view_moved = movement.resized || now.view.radius_scale != before.view.radius_scale;
  double change = 0, size_before = 0, size_now = 0;
  for (int i = 0; i < TERMS; i++) {
    double from = *term(&before.view, i), to = *term(&now.view, i);
    movement.view_moved |= from != to;
    if (i >= LINEAR_TERMS) continue;
    change += fabs(to - from);
    size_before += fabs(from);
    size_now += fabs(to);
  }
  movement.cut = change > CUT * dcl_min(size_before, size_now);
  return movement;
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
  size_t size = (size_t)nodes->count * AXES;
  motion->copy.count = 0;
  if (clock - motion->nodes_moved_at >= DCL_REST_MS || !DCL_RESERVE(motion->copy, size)) return;
  for (uint32_t node = 0; node < nodes->count; node++) {
    float *copy = &motion->copy.items[(size_t)node * AXES];
    copy[0] = (float)nodes->x[node];
    copy[1] = (float)nodes->y[node];
  }
  motion->copy.count = size;
  motion->copied_at = clock;
}

void dcl_motion_stop(dcl_motion *motion) {
  motion->view_moves = false;
  motion->copy.count = 0;
  motion->nodes_moved_at = -INFINITY;
}

void dcl_motion_renumber(dcl_motion *motion, const uint32_t *moved, uint32_t old_count,
                         uint32_t new_count) {
  motion->renumbered = true;
  size_t size = (size_t)new_count * AXES, copied = motion->copy.count / AXES;
  if (motion->copy.count > size) motion->copy.count = size;
  if (!moved || motion->copy.count == 0) return;
  float *copy = malloc(size * sizeof *copy);
  for (size_t i = 0; copy && i < size; i++) copy[i] = NAN;
  for (size_t old = 0; copy && old < copied && old < old_count; old++) {
    for (size_t axis = 0; moved[old] < new_count && axis < AXES; axis++) {
      copy[(size_t)moved[old] * AXES + axis] = motion->copy.items[old * AXES + axis];
    }
  }
  free(motion->copy.items);
  motion->copy.items = copy;
  motion->copy.count = motion->copy.capacity = copy ? size : 0;
}

void dcl_motion_free(dcl_motion *motion) { free(motion->copy.items); }

static dcl_point project(const dcl_camera *camera, double x, double y) {
  const dcl_view *v = &camera->view;
  return (dcl_point){x * v->a + y * v->c + v->tx, x * v->b + y * v->d + v->ty};
}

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
  double x = nodes->x[node], y = nodes->y[node];
  dcl_point now = project(&scene->camera, x, y);
  if (motion->view_moves) add_travel(&velocity, project(&motion->trailing, x, y), now, LAG_MS);
  if (node < motion->copy.count / AXES) {
    // Both ends of the step are rounded alike, so a node that stands still has no speed.
    const float *copy = &motion->copy.items[(size_t)node * AXES];
    dcl_point before = project(&scene->camera, x - ((float)x - copy[0]), y - ((float)y - copy[1]));
    add_travel(&velocity, before, now, clock - motion->copied_at);
  }
  return velocity;
}

dcl_point dcl_velocity(const dcl_motion *motion, const dcl_scene *scene, dcl_item item,
                       double clock) {
  if (!dcl_has_speeds(motion)) return (dcl_point){0, 0};
  if (item.kind == DCL_NODE) return node_velocity(motion, scene, item.index, clock);
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  dcl_point a = node_velocity(motion, scene, edges->source[item.index], clock);
  dcl_point b = node_velocity(motion, scene, edges->target[item.index], clock);
  return (dcl_point){(a.x + b.x) / 2, (a.y + b.y) / 2};
}
