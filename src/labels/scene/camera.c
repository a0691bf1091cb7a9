#include "labels/scene/camera.h"

static dcl_vector direction_of(const double *projection, dcl_clip_row row) {
  return (dcl_vector){projection[row], projection[row + 4], projection[row + 8]};
}

static double dot(dcl_vector a, dcl_vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

static dcl_vector cross(dcl_vector a, dcl_vector b) {
  return (dcl_vector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

// The determinant is a sum of 24 products, one for each way to give the columns different rows. It
// counts as 0 if it is lost in their rounding.
static bool has_inverse(const double *m) {
  double sum = 0, size = 0;
  for (int rows = 0; rows < 256; rows++) {
    int a = rows & 3, b = rows >> 2 & 3, c = rows >> 4 & 3, d = rows >> 6;
    int sign = (b - a) * (c - a) * (d - a) * (c - b) * (d - b) * (d - c);
    if (sign == 0) continue;
    double product = m[a] * m[4 + b] * m[8 + c] * m[12 + d];
    sum += sign > 0 ? product : -product;
    size += fabs(product);
  }
  return fabs(sum) > 0x1p-49 * size;
}

// Like the flat scale, this is the root of how much an area grows, for an area that faces the
// camera. The cross product of the x and y rows gives that growth in clip space, along any normal.
static bool take_projection(dcl_camera *camera) {
  const double *m = camera->view.projection;
  dcl_vector growth = cross(direction_of(m, DCL_CLIP_X), direction_of(m, DCL_CLIP_Y));
  dcl_vector forward = direction_of(m, DCL_CLIP_W);
  camera->has_perspective = dot(forward, forward) > 0;
  dcl_vector normal = camera->has_perspective ? forward : growth;
  double area = fabs(dot(growth, normal)) / sqrt(dot(normal, normal));
  camera->clip_scale = sqrt(area * camera->view.width * camera->view.height) / 2;
  camera->scale = 1;
  return has_inverse(m) && isfinite(camera->clip_scale);
}

static bool take_transform(dcl_camera *camera) {
  const dcl_view *v = &camera->view;
  bool uniform = v->b == 0 && v->c == 0 && fabs(v->a) == fabs(v->d);
  camera->scale = uniform ? fabs(v->a) : sqrt(fabs(v->a * v->d - v->b * v->c));
  return camera->scale > 0 && isfinite(camera->scale) && isfinite(v->tx) && isfinite(v->ty);
}

bool dcl_camera_of(const dcl_view *view, dcl_camera *camera) {
  double width = view->width, height = view->height;
  *camera = (dcl_camera){
      .view = *view,
      .screen = dcl_rect_grown((dcl_rect){0, 0, width, height}, DCL_TOLERANCE),
      .half_diagonal = sqrt(width * width + height * height) / 2,
  };
  // A view with no area sees nothing, not even a point.
  if (width == 0 || height == 0) camera->screen = (dcl_rect){1, 1, -1, -1};
  for (int i = 0; i < 16; i++) camera->has_projection |= view->projection[i] != 0;
  return width >= 0 && width <= DCL_MAX_VIEW && height >= 0 && height <= DCL_MAX_VIEW &&
         view->radius_scale >= 0 && view->radius_scale <= 1e30 && view->zoom_scale >= 0 &&
         isfinite(view->zoom_scale) &&
         (camera->has_projection ? take_projection(camera) : take_transform(camera));
}

bool dcl_is_same_view(const dcl_camera *first, const dcl_camera *second) {
  const dcl_view *a = &first->view, *b = &second->view;
  bool same = a->width == b->width && a->height == b->height &&
              a->radius_scale == b->radius_scale && a->zoom_scale == b->zoom_scale;
  for (int i = 0; i < 16; i++) same &= a->projection[i] == b->projection[i];
  return same && (first->has_projection || (a->a == b->a && a->b == b->b && a->c == b->c &&
                                            a->d == b->d && a->tx == b->tx && a->ty == b->ty));
}

// Clip space divided by w spans −1 to 1 across the view, with y pointing up.
dcl_point dcl_project_in_depth(const dcl_camera *camera, double x, double y, double z) {
  double w = dcl_clip(camera, DCL_CLIP_W, x, y, z);
  if (!(fabs(dcl_clip(camera, DCL_CLIP_Z, x, y, z)) <= w && w > 0)) return (dcl_point){NAN, NAN};
  return (dcl_point){(1 + dcl_clip(camera, DCL_CLIP_X, x, y, z) / w) / 2 * camera->view.width,
                     (1 - dcl_clip(camera, DCL_CLIP_Y, x, y, z) / w) / 2 * camera->view.height};
}

dcl_depth_range dcl_depth_range_of(const dcl_camera *camera, const dcl_columns *nodes) {
  dcl_clip_factors row = dcl_clip_factors_of(camera, dcl_depth_row(camera), nodes);
  const double *x = nodes->x, *y = nodes->y, *z = dcl_z_or_x(nodes);
  dcl_vec least = f64_splat(INFINITY), most = f64_splat(-INFINITY);
  for (uint32_t i = 0, count = nodes->count; i < count; i += 2) {
    dcl_vec depth = dcl_clip_two(&row, x + i, y + i, z + i);
    // This turns an infinite depth, and the row past the end, into NaN, which is then passed over.
    depth = f64_add(depth, f64_sub(depth, depth));
    if (i + 1 == count) depth = f64_add(depth, f64_make(0, NAN));
    least = f64_min(least, depth);
    most = f64_max(most, depth);
  }
  dcl_point low, high;
  vec_store(&low, least);
  vec_store(&high, most);
  double nearest = dcl_min(low.x, low.y), farthest = dcl_max(high.x, high.y);
  if (camera->has_perspective) nearest = dcl_max(nearest, 0);
  // The nodes of a flat graph that faces the camera must not be told apart by rounding.
  return (dcl_depth_range){farthest, dcl_max(farthest - nearest, 1e-6 * (fabs(farthest) + 1))};
}
