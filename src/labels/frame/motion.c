#include "labels/frame/motion.h"

#include "labels/scene/edge_places.h"

#include <string.h>

// How far the trailing camera lags: long enough to bridge the steps of a mouse wheel.
static const double LAG_MS = 200;

// A camera has jumped if, in one frame, it moves most labels by this share of the view's diagonal.
static const double JUMP = 0.125;

dcl_vector dcl_origin_of(const dcl_label_scene *scene, dcl_item item) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  if (item.kind == DCL_NODE) return dcl_position_of(nodes, item.index);
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  uint32_t source = edges->source[item.index], target = edges->target[item.index];
  if (dcl_max_u32(source, target) >= nodes->count) return (dcl_vector){NAN, NAN, NAN};
  dcl_vector a = dcl_position_of(nodes, source), b = dcl_position_of(nodes, target);
  return (dcl_vector){0.6 * a.x + 0.4 * b.x, 0.6 * a.y + 0.4 * b.y, 0.6 * a.z + 0.4 * b.z};
}

bool dcl_any_label_moved(const dcl_label_scene *scene, const dcl_tracks *tracks) {
  for (size_t i = 0; i < tracks->list.count; i++) {
    const dcl_track *track = &tracks->list.items[i];
    if (track->standing != DCL_NO_GOAL &&
        dcl_visibly_differ(&scene->camera, track->origin, dcl_origin_of(scene, track->item))) {
      return true;
    }
  }
  return false;
}

// Moves every number of a view this share of the way to another view's.
static void approach(dcl_view *view, const dcl_view *target, double share) {
  double from[sizeof *view / sizeof(double)], to[sizeof *view / sizeof(double)];
  memcpy(from, view, sizeof from);
  memcpy(to, target, sizeof to);
  for (size_t i = 0; i < sizeof from / sizeof *from; i++) from[i] += (to[i] - from[i]) * share;
  memcpy(view, from, sizeof from);
}

// A sample of 16 labels is enough to tell a jump from a pan.
static bool is_jump(const dcl_camera *before, const dcl_camera *now, const dcl_tracks *tracks) {
  int near = 0, far = 0;
  for (size_t i = 0; i < tracks->list.count && near + far < 16; i++) {
    const dcl_track *track = &tracks->list.items[i];
    if (track->standing == DCL_NO_GOAL) continue;
    double travel =
        dcl_distance(dcl_on_screen(before, track->origin), dcl_on_screen(now, track->origin));
    ++*(travel < JUMP * 2 * now->half_diagonal ? &near : &far);
  }
  return far > near || before->has_projection != now->has_projection;
}

dcl_movement dcl_motion_watch_camera(dcl_motion *motion, const dcl_label_scene *scene,
                                     const dcl_tracks *tracks) {
  dcl_movement change = DCL_STILL;
  if (!dcl_view_moves(motion)) motion->trailing = motion->camera;
  if (!dcl_is_same_view(&motion->camera, &scene->camera)) {
    change = is_jump(&motion->camera, &scene->camera, tracks) ? DCL_JUMPED : DCL_MOVED;
    motion->view_moved_at = change == DCL_MOVED ? motion->clock : 0;
    motion->camera = scene->camera;
  }
  // With this share, a camera that moves steadily is followed at exactly LAG_MS.
  double share = motion->elapsed / (LAG_MS + motion->elapsed);
  if (dcl_view_moves(motion)) approach(&motion->trailing.view, &motion->camera.view, share);
  return change;
}

// Adds the velocity of having come from `before` in `ms`, if that is known.
static void add_travel(dcl_point *velocity, dcl_point before, dcl_point now, double ms) {
  dcl_point part = {(now.x - before.x) / ms, (now.y - before.y) / ms};
  if (!isfinite(part.x + part.y)) return;
  velocity->x += part.x;
  velocity->y += part.y;
}

static dcl_point node_velocity(const dcl_motion *motion, const dcl_label_scene *scene,
                               uint32_t node) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  const dcl_snapshot *snapshot = motion->snapshot;
  dcl_point velocity = {0, 0};
  if (node >= nodes->count) return velocity;
  dcl_point now = dcl_project(scene, node);
  if (dcl_view_moves(motion)) {
    add_travel(&velocity, dcl_on_screen(&motion->trailing, dcl_position_of(nodes, node)), now,
               LAG_MS);
  }
  if (dcl_nodes_move(motion) && node < snapshot->known) {
    dcl_point before = dcl_on_screen(&scene->camera, dcl_snapshot_previous(snapshot, node));
    add_travel(&velocity, before, now, motion->clock - snapshot->previous_at);
  }
  return velocity;
}

dcl_point dcl_velocity(const dcl_motion *motion, const dcl_label_scene *scene,
                       const dcl_label *label) {
  if (!dcl_has_speeds(motion)) return (dcl_point){0, 0};
  if (label->kind == DCL_NODE) return node_velocity(motion, scene, label->index);
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  dcl_point a = node_velocity(motion, scene, edges->source[label->index]);
  dcl_point b = node_velocity(motion, scene, edges->target[label->index]);
  double share = dcl_share_of(label->edge_place);
  return (dcl_point){a.x * (1 - share) + b.x * share, a.y * (1 - share) + b.y * share};
}
