// The line that an edge draws on screen: straight, curved, looped or along a path.
//
// A point of a line is named by its share, from 0 at the source to 1 at the target. That is a
// curve's parameter, and on a path each segment has an equal part of it. No camera changes it.

#ifndef DCL_EDGE_LINE_H
#define DCL_EDGE_LINE_H

#include "labels/scene/scene.h"

// The pixel (x / w, y / w), between the near and the far plane if |z| ≤ w. In these coordinates a
// camera keeps a Bézier curve's form, and parts behind it can be cut off.
typedef struct {
  double x, y, z, w;
} dcl_clip_point;

typedef enum { DCL_STRAIGHT, DCL_CURVE, DCL_PATH } dcl_line_form;

typedef struct {
  const dcl_label_scene *scene;
  uint32_t edge, source, target;
  dcl_line_form form;
  dcl_clip_point points[4]; // a straight line's two ends, or the controls of a cubic curve
} dcl_edge_line;

// The edge that stands for all that lie on the same line as this one.
static inline uint32_t dcl_drawn_by(const dcl_label_scene *scene, uint32_t edge) {
  return dcl_parallel_of(&scene->parallels, edge).first;
}

// False if an end is missing.
bool dcl_edge_line_of(const dcl_label_scene *scene, uint32_t edge, dcl_edge_line *line);

// A straight part of a line, in view.
typedef struct {
  dcl_point from, to;
  double first, last; // the shares of those
  double depth_ratio; // w at `to` over w at `from`
} dcl_piece;

typedef void (*dcl_piece_visitor)(void *context, const dcl_piece *piece);

// Visits the parts of a line that are in view, from the source on. They follow a curve to within a
// quarter of a pixel. Where the line is unbroken, each starts exactly where the one before ends.
void dcl_trace_line(const dcl_edge_line *line, dcl_piece_visitor visit, void *context);

// The share of the point that lies this `part` of the way along a piece on screen.
static inline double dcl_share_in(const dcl_piece *piece, double part) {
  double in_world = part / (part + (1 - part) * piece->depth_ratio);
  return piece->first + (piece->last - piece->first) * in_world;
}

// The share at this part of a line's length in the world. On a curve it is the part itself.
double dcl_share_along(const dcl_edge_line *line, double part);

// A line's point, and the unit vector towards its target. The point is NaN outside the frustum's
// depths.
dcl_point dcl_point_on_line(const dcl_edge_line *line, double share, dcl_point *direction);

// A rectangle around all of a line that is in view.
dcl_rect dcl_line_bounds(const dcl_edge_line *line);

#endif
