// Reads a scene's view.

#include "cli/place/graph.h"

#include <math.h>

static void read_numbers(field f, double *numbers, uint32_t count, const char *expected) {
  if (read_length(f, DCL_MAX_ITEMS) != count) invalid(f, "%s", expected);
  for (uint32_t i = 0; i < count; i++)
    numbers[i] = read_number(item_at(&f, i), -INFINITY, INFINITY);
}

static void read_matrix(field f, dcl_view *v) {
  double m[6];
  read_numbers(f, m, 6, "six numbers: [a, b, c, d, tx, ty]");
  v->a = m[0], v->b = m[1], v->c = m[2], v->d = m[3], v->tx = m[4], v->ty = m[5];
  double area = fabs(v->a * v->d - v->b * v->c);
  if (!(area > 0 && isfinite(area))) invalid(f, "a matrix whose scale is finite and above 0");
}

static void read_pan_and_zoom(const field *f, dcl_view *view) {
  view->tx = number_or(member(f, "x"), -INFINITY, INFINITY, 0);
  view->ty = number_or(member(f, "y"), -INFINITY, INFINITY, 0);
  // A d3-zoom transform calls its scale `k`. Version 1 refuses it rather than take the scale for 1.
  field scale = member(f, "scale"), k = member(f, "k");
  if (!given(scale) && f->j->version >= 2) scale = k;
  view->a = view->d = given(scale) || given(k) ? cJSON_GetNumberValue(scale.json) : 1;
  if (!(view->a > 0 && isfinite(view->a))) invalid(scale, "a number > 0");
}

dcl_view read_view(field f) {
  dcl_view view = {0};
  if (!cJSON_IsObject(f.json)) invalid(f, "an object with a width and a height");
  view.width = read_number(member(&f, "width"), 0, DCL_MAX_VIEW);
  view.height = read_number(member(&f, "height"), 0, DCL_MAX_VIEW);
  view.radius_scale = number_or(member(&f, "radiusScale"), 1e-30, 1e30, 0);
  if (f.j->version >= 3) view.zoom_scale = number_or(member(&f, "zoomScale"), 1e-30, 1e30, 0);
  if (f.j->version >= 2 && given(member(&f, "projection"))) {
    read_numbers(member(&f, "projection"), view.projection, 16, "16 numbers, column by column");
  } else if (given(member(&f, "matrix"))) {
    read_matrix(member(&f, "matrix"), &view);
  } else {
    read_pan_and_zoom(&f, &view);
  }
  return view;
}
