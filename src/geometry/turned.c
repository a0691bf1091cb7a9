#include "geometry/turned.h"

static double dot(dcl_point a, dcl_point b) { return a.x * b.x + a.y * b.y; }
static dcl_point across(dcl_point a) { return (dcl_point){-a.y, a.x}; }
static dcl_point minus(dcl_point a, dcl_point b) { return (dcl_point){a.x - b.x, a.y - b.y}; }

// Half the length of the shape's shadow on a unit vector.
static double reach(const dcl_turned *shape, dcl_point along) {
  return shape->half_width * fabs(dot(shape->axis, along)) +
         shape->half_height * fabs(dot(across(shape->axis), along));
}

// Sums the series of e^(ix), which reaches full precision within a quarter turn.
dcl_point dcl_upright_axis(double angle, double *sign) {
  const double pi = 3.141592653589793, tiny = 1e-9;
  double half_turns = rint(angle / pi), x = angle - half_turns * pi;
  *sign = (int)half_turns % 2 ? -1 : 1;
  dcl_point sum = {1, 0};
  for (int n = 22; n > 0; n--) sum = (dcl_point){1 - sum.y * x / n, sum.x * x / n};
  if (fabs(sum.y) < tiny) return (dcl_point){1, 0};
  return sum.x < tiny ? (dcl_point){0, sum.y < 0 ? -1 : 1} : sum;
}

dcl_turned dcl_turned_rect(dcl_rect rect) {
  double half_width = (rect.x1 - rect.x0) / 2, half_height = (rect.y1 - rect.y0) / 2;
  return (dcl_turned){
      {rect.x0 + half_width, rect.y0 + half_height}, {1, 0}, half_width, half_height};
}

dcl_turned dcl_turned_segment(dcl_point from, dcl_point to) {
  double length = dcl_distance(from, to);
  dcl_point axis = {1, 0};
  if (length > 0 && length < INFINITY) {
    axis = (dcl_point){(to.x - from.x) / length, (to.y - from.y) / length};
  }
  return (dcl_turned){{(from.x + to.x) / 2, (from.y + to.y) / 2}, axis, length / 2, 0};
}

dcl_rect dcl_turned_bounds(const dcl_turned *shape) {
  double x = reach(shape, (dcl_point){1, 0}), y = reach(shape, (dcl_point){0, 1});
  dcl_point center = shape->center;
  return (dcl_rect){center.x - x, center.y - y, center.x + x, center.y + y};
}

double dcl_turned_distance(const dcl_turned *shape, dcl_point point) {
  dcl_point relative = minus(point, shape->center);
  double x = fabs(dot(relative, shape->axis)) - shape->half_width;
  double y = fabs(dot(relative, across(shape->axis))) - shape->half_height;
  return x > 0 && y > 0 ? sqrt(x * x + y * y) : dcl_max(x, y);
}

dcl_point dcl_turned_nearest(const dcl_turned *shape, dcl_point point) {
  dcl_point relative = minus(point, shape->center), axis = shape->axis;
  double x = dcl_clamp(dot(relative, axis), -shape->half_width, shape->half_width);
  double y = dcl_clamp(dot(relative, across(axis)), -shape->half_height, shape->half_height);
  return (dcl_point){shape->center.x + x * axis.x - y * axis.y,
                     shape->center.y + x * axis.y + y * axis.x};
}

// The separating axis theorem, with motion: on each axis the shadows are too close during one
// span of time, and the shapes meet if all those spans share a moment.
bool dcl_turned_meet(const dcl_turned *a, const dcl_turned *b, double gap, dcl_point travel) {
  const dcl_point axes[] = {{0, 1}, {1, 0}, a->axis, across(a->axis), b->axis, across(b->axis)};
  int count = a->axis.y == 0 && b->axis.y == 0 ? 2 : 6;
  dcl_point apart = minus(b->center, a->center);
  double first = 0, last = 1;
  for (int i = 0; i < count; i++) {
    double needed = reach(a, axes[i]) + reach(b, axes[i]) + gap;
    double start = dot(apart, axes[i]), speed = dot(travel, axes[i]);
    if (speed < 0) start = -start;
    speed = fabs(speed);
    if (start >= needed || start + speed <= -needed) return false;
    if (speed == 0) continue;
    first = dcl_max((-needed - start) / speed, first);
    last = dcl_min((needed - start) / speed, last);
  }
  return first < last;
}
