// What has moved since the last recompute, and where labels are heading.

#ifndef DCL_MOTION_H
#define DCL_MOTION_H

#include "labels/select/board.h"

// Start it zeroed.
typedef struct {
  DCL_LIST(double) x, y; // the positions at the last recompute; x.count is 0 after new nodes
  double recorded_at;
  double zoom_rate; // smoothed change of the scale's logarithm, per millisecond
  double per_ms;    // turns a node's change of position into a speed; 0 while nodes are still
} dcl_motion;

// Makes room to record the scene. False when memory runs out.
bool dcl_motion_reserve(dcl_motion *motion, const dcl_scene *scene);
void dcl_motion_record(dcl_motion *motion, const dcl_scene *scene);
void dcl_motion_free(dcl_motion *motion);

// Whether any node is not where it was recorded.
bool dcl_nodes_moved(const dcl_motion *motion, const dcl_scene *scene);

// Takes in one frame: the factor by which the scale changed, and whether nodes are on the move.
void dcl_motion_advance(dcl_motion *motion, double zoom, bool nodes_move, double elapsed,
                        double now);

// Whether a label would keep clear of the board for `ms` at the present speeds.
bool dcl_stays_clear(const dcl_motion *motion, const dcl_board *board, const dcl_label *label,
                     double ms);

#endif
