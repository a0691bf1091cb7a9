// From the world to the screen: by a flat transform, or by a projection as in WebGL.

#ifndef DCL_CAMERA_H
#define DCL_CAMERA_H

#include "base/simd.h"
#include "declutter/labels.h"
#include "geometry/rect.h"

typedef struct {
  double x, y, z;
} dcl_vector;

typedef struct {
  dcl_view view;
  dcl_rect screen; // grown by the tolerance
  double scale;    // pixels for a world unit; 1 under a projection
  double half_diagonal;

  bool has_projection;
  bool has_perspective;
  double clip_scale; // under a projection, a world unit spans clip_scale / w pixels
} dcl_camera;

bool dcl_is_same_view(const dcl_camera *a, const dcl_camera *b);

// False if the view is not valid.
bool dcl_camera_of(const dcl_view *view, dcl_camera *camera);

// The scale that labels' zoom ranges are compared with.
static inline double dcl_zoom_scale(const dcl_camera *camera) {
  return camera->view.zoom_scale > 0 ? camera->view.zoom_scale : camera->scale;
}

// The rows of a projection, each of which gives one coordinate in clip space.
typedef enum { DCL_CLIP_X, DCL_CLIP_Y, DCL_CLIP_Z, DCL_CLIP_W } dcl_clip_row;

static inline double dcl_clip(const dcl_camera *camera, dcl_clip_row row, double x, double y,
                              double z) {
  const double *m = camera->view.projection + row;
  return x * m[0] + y * m[4] + z * m[8] + m[12];
}

// NaN for a point that is not between the near and the far plane.
dcl_point dcl_project_in_depth(const dcl_camera *camera, double x, double y, double z);

// Where a point is on screen. Of the camera's numbers it reads only `view`.
static inline dcl_point dcl_project_point(const dcl_camera *camera, double x, double y, double z) {
  if (camera->has_projection) return dcl_project_in_depth(camera, x, y, z);
  const dcl_view *v = &camera->view;
  return (dcl_point){x * v->a + y * v->c + v->tx, x * v->b + y * v->d + v->ty};
}

// The coordinate that grows evenly with the distance in front of the camera.
static inline dcl_clip_row dcl_depth_row(const dcl_camera *camera) {
  return camera->has_perspective ? DCL_CLIP_W : DCL_CLIP_Z;
}

// One row of a projection, ready for two nodes at a time. It rounds as dcl_clip does.
typedef struct {
  dcl_vec of_x, of_y, of_z, shift;
} dcl_clip_factors;

// Nodes without a `z` are at 0. A loop then reads their `x` in its place, which these factors
// ignore.
static inline dcl_clip_factors dcl_clip_factors_of(const dcl_camera *camera, dcl_clip_row row,
                                                   const dcl_columns *nodes) {
  const double *m = camera->view.projection + row;
  return (dcl_clip_factors){f64_splat(m[0]), f64_splat(m[4]), f64_splat(nodes->z ? m[8] : 0),
                            f64_splat(m[12])};
}

static inline const double *dcl_z_or_x(const dcl_columns *nodes) {
  return nodes->z ? nodes->z : nodes->x;
}

DCL_INLINE dcl_vec dcl_clip_two(const dcl_clip_factors *row, const double *x, const double *y,
                                const double *z) {
  dcl_vec flat = f64_add(f64_mul(vec_load(x), row->of_x), f64_mul(vec_load(y), row->of_y));
  return f64_add(f64_add(flat, f64_mul(vec_load(z), row->of_z)), row->shift);
}

// How far the nodes reach towards a camera with a projection.
typedef struct {
  double farthest; // depth
  double span;     // from there to the nearest node, or to the camera if nodes are behind it
} dcl_depth_range;

dcl_depth_range dcl_depth_range_of(const dcl_camera *camera, const dcl_columns *nodes);

#endif
