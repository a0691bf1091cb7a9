// Whether the camera and the labelled nodes move, and how fast each node goes across the screen.
//
// A node's velocity has two parts. The camera's share is how far the node is from where a camera
// that trails behind would show it, which covers pans, zooms, turns and orbits alike. The node's
// own share is how far it has come since the snapshot before the last.

#ifndef DCL_MOTION_H
#define DCL_MOTION_H

#include "labels/frame/snapshot.h"
#include "labels/frame/tracks.h"

enum {
  // A pause shorter than this, as between the steps of a mouse wheel, is not yet rest.
  DCL_REST_MS = 300,
  // A label that has just appeared or gone is left alone for this long, unless it is a leading one.
  DCL_CALM_MS = 1500,
};

// What happened since the frame before.
typedef enum {
  DCL_STILL,
  DCL_MOVED,
  DCL_JUMPED, // the camera went too far at once for that to be motion
} dcl_movement;

// The clock follows the caller's time, but never runs backwards. It starts well above 0, so that a
// time of 0 means long ago.
typedef struct {
  double clock, elapsed; // the second since the frame before
  dcl_camera camera, trailing;
  double view_moved_at, nodes_moved_at;
  const dcl_snapshot *snapshot;
} dcl_motion;

// Takes in the scene's camera.
dcl_movement dcl_motion_watch_camera(dcl_motion *motion, const dcl_label_scene *scene,
                                     const dcl_tracks *tracks);

// Where an item is in the world: its node, or a point between its ends. That is off the middle, so
// that it moves when an edge spins.
dcl_vector dcl_origin_of(const dcl_label_scene *scene, dcl_item item);

// Whether the item of any label that shows has visibly moved since it was posed.
bool dcl_any_label_moved(const dcl_label_scene *scene, const dcl_tracks *tracks);

static inline bool dcl_view_moves(const dcl_motion *motion) {
  return motion->clock - motion->view_moved_at < DCL_REST_MS;
}

static inline bool dcl_nodes_move(const dcl_motion *motion) {
  return motion->clock - motion->nodes_moved_at < DCL_REST_MS;
}

static inline bool dcl_has_speeds(const dcl_motion *motion) {
  return dcl_view_moves(motion) || dcl_nodes_move(motion);
}

// Whether a label appeared or went so lately that another change would be a blink.
static inline bool dcl_is_young(const dcl_motion *motion, const dcl_track *track) {
  return motion->clock - track->changed_at < DCL_CALM_MS;
}

// Of a label's node, or its place along its edge, in pixels a millisecond. Never NaN.
dcl_point dcl_velocity(const dcl_motion *motion, const dcl_label_scene *scene,
                       const dcl_label *label);

#endif
