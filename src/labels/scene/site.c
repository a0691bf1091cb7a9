#include "labels/scene/site.h"

#include "labels/scene/edge_pose.h"

dcl_site dcl_node_site(const dcl_label_scene *scene, uint32_t node) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  dcl_point point = dcl_project(scene, node);
  if (!dcl_is_rectangle(nodes, node)) {
    double radius = nodes->radius ? nodes->radius[node] * dcl_node_scale(scene, node) : 0;
    return (dcl_site){point, {1, 0}, radius, {0, 0}};
  }
  double scale = dcl_node_scale(scene, node);
  dcl_point half = dcl_half_size(nodes, node);
  return (dcl_site){point, {1, 0}, 0, {half.x * scale, half.y * scale}};
}

static dcl_site middle_of_chord(const dcl_label_scene *scene, uint32_t source, uint32_t target) {
  if (dcl_max_u32(source, target) >= scene->tables[DCL_NODE].columns.count) {
    return (dcl_site){.point = {NAN, NAN}};
  }
  dcl_turned line = dcl_turned_segment(dcl_project(scene, source), dcl_project(scene, target));
  bool upright = line.axis.x > 0 || (line.axis.x == 0 && line.axis.y < 0);
  dcl_point flipped = {0 - line.axis.x, 0 - line.axis.y};
  return (dcl_site){line.center, upright ? line.axis : flipped, 0, {0, 0}};
}

dcl_site dcl_edge_site(const dcl_label_scene *scene, uint32_t edge, uint32_t *place) {
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  bool slides = dcl_is_clear_placement(scene) || scene->options.fit_edges;
  dcl_edge_line line;
  *place = 0;
  bool has_start = dcl_has_start(edges, edge);
  if (!(slides || has_start || dcl_has_shape(edges, edge)) ||
      !dcl_edge_line_of(scene, edge, &line)) {
    return middle_of_chord(scene, edges->source[edge], edges->target[edge]);
  }
  if (has_start) {
    dcl_label point = {.cos = 1};
    dcl_site site = dcl_site_from_start(&line, &point, 0);
    *place = point.edge_place;
    return site;
  }
  if (!slides) return dcl_site_on_line(&line, &(uint32_t){0}, 0);
  *place = dcl_starting_place(&line);
  return dcl_site_on_line(&line, place, 0);
}

dcl_site dcl_site_of_label(const dcl_label_scene *scene, const dcl_label *label) {
  if (label->kind == DCL_NODE) return dcl_node_site(scene, label->index);
  uint32_t place = label->edge_place;
  dcl_edge_line line;
  return place && dcl_edge_line_of(scene, label->index, &line)
             ? dcl_site_on_line(&line, &place, INFINITY)
             : dcl_edge_site(scene, label->index, &place);
}

// For a rectangle this is the widest gap along the sides of either shape. That is exact where they
// overlap, and never too large.
double dcl_turned_rim_distance(const dcl_label *label, const dcl_site *site) {
  dcl_turned box = dcl_label_shape(label);
  dcl_point half = site->half;
  if (half.x == 0 && half.y == 0) return dcl_turned_distance(&box, site->point) - site->radius;
  dcl_rect bounds = dcl_turned_bounds(&box);
  double x = fabs(box.center.x - site->point.x) - (bounds.x1 - bounds.x0) / 2 - half.x;
  double y = fabs(box.center.y - site->point.y) - (bounds.y1 - bounds.y0) / 2 - half.y;
  box.half_width += half.x * fabs(label->cos) + half.y * fabs(label->sin);
  box.half_height += half.x * fabs(label->sin) + half.y * fabs(label->cos);
  return dcl_max(dcl_max(x, y), dcl_turned_distance(&box, site->point));
}
