// The canvas, each box where it started, and each box where it ends. Unsolved ones are red.

#include "cli/resolve/diagram.h"
#include "cli/svg.h"

static dcl_box start_of(const dcl_element *e) {
  return (dcl_box){e->x0, e->y0, e->x1 - e->x0, e->y1 - e->y0};
}

static dcl_box end_of(const dcl_element *e, const double *center) {
  dcl_box box = start_of(e);
  return (dcl_box){center[0] - box.width / 2, center[1] - box.height / 2, box.width, box.height};
}

static const bool *mark_unsolved(job *j, const dcl_resolution *result, uint32_t count) {
  bool *unsolved = TAKE(j, bool, count);
  if (!unsolved) return NULL;
  for (uint32_t i = 0; i < result->overlap_count; i++) {
    unsolved[result->overlaps[i].a] = unsolved[result->overlaps[i].b] = true;
  }
  for (uint32_t i = 0; i < result->outside_count; i++) unsolved[result->outside[i]] = true;
  return unsolved;
}

static picture begin_canvas(job *j, const dcl_scene *scene, const double *centers) {
  dcl_rect all = dcl_no_rect();
  dcl_box canvas = {scene->x, scene->y, scene->width, scene->height};
  if (isfinite(canvas.width + canvas.height)) include_box(&all, canvas);
  for (size_t i = 0; i < scene->element_count; i++) {
    include_box(&all, start_of(&scene->elements[i]));
    include_box(&all, end_of(&scene->elements[i], &centers[2 * i]));
  }
  picture p = svg_begin_fitted(j, all);
  svg_rect(&p, canvas, SVG_LINE);
  return p;
}

void draw_diagram(job *j, const diagram *d, const dcl_resolution *result) {
  const dcl_scene *scene = &d->scene;
  const bool *unsolved = mark_unsolved(j, result, scene->element_count);
  if (!unsolved) return;
  picture p = begin_canvas(j, scene, result->centers);
  for (size_t i = 0; i < scene->element_count; i++) {
    const dcl_element *e = &scene->elements[i];
    const double *center = &result->centers[2 * i];
    svg_rect(&p, start_of(e), SVG_GHOST);
    svg_line(&p, (e->x0 + e->x1) / 2, (e->y0 + e->y1) / 2, center[0], center[1], SVG_LINE);
  }
  for (size_t i = 0; i < scene->element_count; i++) {
    const dcl_element *e = &scene->elements[i];
    dcl_box box = end_of(e, &result->centers[2 * i]);
    numeral room;
    svg_rect(&p, box, unsolved[i] ? SVG_WRONG : e->locked ? SVG_FIXED : SVG_SHOWN);
    svg_caption(&p, box, id_text(d->ids.ids[i], &room));
  }
  svg_end(&p);
}
