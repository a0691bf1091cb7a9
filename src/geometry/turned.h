// Rectangles at any angle. A line segment is one of no height.

#ifndef DCL_TURNED_H
#define DCL_TURNED_H

#include "geometry/rect.h"

typedef struct {
  dcl_point center;
  dcl_point axis; // unit vector along the width
  double half_width, half_height;
} dcl_turned;

// The unit vector at an angle, or its opposite if that points to the left; `sign` is then -1. It
// has the same bits on every target, and is exact at a multiple of a right angle.
dcl_point dcl_upright_axis(double angle, double *sign);

dcl_turned dcl_turned_rect(dcl_rect rect);
dcl_turned dcl_turned_segment(dcl_point from, dcl_point to);
dcl_rect dcl_turned_bounds(const dcl_turned *shape);

// The distance from a point to the shape, or minus its depth inside.
double dcl_turned_distance(const dcl_turned *shape, dcl_point point);

// The point of the shape that is nearest to `point`.
dcl_point dcl_turned_nearest(const dcl_turned *shape, dcl_point point);

// Whether the shapes come less than `gap` apart along every one of their own axes and the
// screen's, at any one time while `b` moves by `travel`.
bool dcl_turned_meet(const dcl_turned *a, const dcl_turned *b, double gap, dcl_point travel);

#endif
