// Whether things move, and how fast each node goes across the screen.
//
// A node's velocity has two parts. The camera's share is how far the node is from where a camera
// that trails behind would show it, which covers pans, zooms, turns and orbits alike. The node's
// own share comes from a copy of the positions, which exists only while nodes move.

#ifndef DCL_MOTION_H
#define DCL_MOTION_H

#include "base/simd.h"
#include "labels/frame/tracks.h"

// A pause shorter than this, as between the steps of a mouse wheel, is not yet rest.
enum { DCL_REST_MS = 300 };

// What happened since the frame before.
typedef struct {
  bool nodes_moved, view_moved;
  bool resized, zoomed;
  bool cut; // the camera went too far at once for that to be motion
} dcl_movement;

// Start it zeroed.
typedef struct {
  dcl_camera camera; // of the frame before
  dcl_camera trailing;
  bool view_moves; // `trailing` differs from the present camera

  DCL_LIST(float) copy; // of each node's coordinates in turn; empty while nodes rest
  size_t axes;          // in the copy
  double copied_at, nodes_moved_at;

  uint64_t hash; // of all positions, if `hash_is_current`
  bool hash_is_current;
  bool written;    // positions were written since the last frame, perhaps with the same values
  bool renumbered; // the nodes were, since the last frame
} dcl_motion;

// Takes in the frame at `clock`, which comes `elapsed` ms after the one before, or is the `first`.
dcl_movement dcl_motion_observe(dcl_motion *motion, const dcl_scene *scene, dcl_tracks *tracks,
                                double clock, double elapsed, bool first);

// Copies the positions if nodes are on the move. Without the memory for it, they count as still.
void dcl_motion_copy(dcl_motion *motion, const dcl_scene *scene, double clock);

// Forgets all speeds.
void dcl_motion_stop(dcl_motion *motion);
void dcl_motion_renumber(dcl_motion *motion, const uint32_t *moved, uint32_t old_count,
                         uint32_t new_count);
void dcl_motion_free(dcl_motion *motion);

static inline bool dcl_has_speeds(const dcl_motion *motion) {
  return motion->view_moves || motion->copy.count > 0;
}

// Of a label's node, or its place along its edge, in pixels a millisecond. Never NaN.
dcl_point dcl_velocity(const dcl_motion *motion, const dcl_scene *scene, const dcl_label *label,
                       double clock);

// One step of a hash, which spreads each bit of `value` and depends on the order of the steps.
DCL_INLINE uint64_t dcl_mix(uint64_t hash, uint64_t value) {
  hash = (hash ^ value) * 0x9E3779B97F4A7C15ULL;
  return hash ^ hash >> 32;
}

// Bits are hashed, so that a NaN equals itself.
DCL_INLINE uint64_t dcl_mix_double(uint64_t hash, double value) {
  union {
    double number;
    uint64_t bits;
  } pun = {value};
  return dcl_mix(hash, pun.bits);
}

DCL_INLINE uint64_t dcl_mix_node(const dcl_columns *nodes, uint32_t node, uint64_t hash) {
  hash = dcl_mix_double(dcl_mix_double(hash, nodes->x[node]), nodes->y[node]);
  return nodes->z ? dcl_mix_double(hash, nodes->z[node]) : hash;
}

// A hash of where a node, or both ends of an edge, are in the world.
uint64_t dcl_position_hash(const dcl_scene *scene, dcl_item item);
DCL_INLINE uint64_t dcl_node_position_hash(const dcl_columns *nodes, uint32_t node) {
  return dcl_mix_node(nodes, node, 1);
}

#endif
