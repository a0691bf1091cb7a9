#include "labels/scene/edge_pose.h"

#include "labels/scene/pose.h"

// A label that shows turns about only once it leans 15° past the vertical. This is the sine.
static const double MAX_LEAN = 0.26;

// Under plain placement a loop with no shape is a line of no length, like any other edge.
static bool is_on_loop(const dcl_label_scene *scene, const dcl_label *label) {
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  return edges->source[label->index] == edges->target[label->index] &&
         (dcl_is_clear_placement(scene) || dcl_has_shape(edges, label->index));
}

// Moves a label along a unit vector until it is off a node, by bisection.
static void push_off(const dcl_site *node, dcl_point way, dcl_label *label) {
  if (!dcl_covers_site(label, node)) return;
  dcl_point from = {label->x, label->y};
  double covering = 0;
  double off = 2 * (node->radius + node->half.x + node->half.y) + label->width + label->height;
  if (!(off < DCL_HUGE_LENGTH)) return;
  for (int i = 0; i <= 32; i++) {
    double distance = i < 32 ? (covering + off) / 2 : off;
    label->x = from.x + way.x * distance;
    label->y = from.y + way.y * distance;
    *(dcl_rim_distance(label, node) < 0 ? &covering : &off) = distance;
  }
}

// The box clears the line by half the margin, so that labels on its two sides clear each other.
static void pose_on_edge(const dcl_label_scene *scene, const dcl_site *site, double side,
                         dcl_label *label) {
  dcl_point axis = site->axis;
  double width = label->width + scene->options.margin;
  double height = label->height + scene->options.margin;
  double distance = height / 2;
  if (scene->options.turn_edge_labels) {
    label->cos = axis.x;
    label->sin = axis.y;
  } else {
    distance = (fabs(axis.y) * width + fabs(axis.x) * height) / 2;
  }
  label->x = site->point.x - axis.y * side * distance - label->width / 2;
  label->y = site->point.y + axis.x * side * distance - label->height / 2;
}

// Above and below both mean the side that faces away from the node.
static void pose_on_loop(const dcl_label_scene *scene, const dcl_site *site, double side,
                         dcl_label *label) {
  dcl_site node = dcl_node_site(scene, scene->tables[DCL_EDGE].columns.source[label->index]);
  dcl_point axis = site->axis, away = {site->point.x - node.point.x, site->point.y - node.point.y};
  double outwards = axis.x * away.y > axis.y * away.x ? 1 : -1;
  pose_on_edge(scene, site, fabs(side) * outwards, label);
  push_off(&node, (dcl_point){-axis.y * outwards, axis.x * outwards}, label);
}

// Whether a label at a share of its line would be `offset` clear of a node, at every anchor.
static bool clears(const dcl_edge_line *line, double share, const dcl_site *node,
                   dcl_label *label) {
  dcl_site site = {0};
  site.point = dcl_point_on_line(line, share, &site.axis);
  for (int side = -1; side <= 1; side++) {
    pose_on_edge(line->scene, &site, side, label);
    if (dcl_rim_distance(label, node) <= line->scene->options.offset) return false;
  }
  return true;
}

// Moves a share towards the line's middle until the label clears both nodes, by bisection.
static double clear_of_ends(const dcl_edge_line *line, double share, dcl_label *label) {
  double middle = dcl_share_along(line, 0.5);
  dcl_site node = dcl_node_site(line->scene, share < middle ? line->source : line->target);
  if (clears(line, share, &node, label)) return share;
  for (int i = 0; i < 24; i++) {
    double between = (share + middle) / 2;
    *(clears(line, between, &node, label) ? &middle : &share) = between;
  }
  return middle;
}

dcl_site dcl_site_from_start(const dcl_edge_line *line, dcl_label *label, double lean) {
  double at = line->scene->tables[DCL_EDGE].columns.at[line->edge];
  double share = clear_of_ends(line, dcl_share_along(line, at), label);
  if (label->edge_step) {
    const double nudge = 1e-6;
    dcl_point direction, here = dcl_point_on_line(line, share, &direction);
    dcl_point next = dcl_point_on_line(line, share + nudge, &direction);
    double step = DCL_MIN_STEP * nudge / dcl_distance(here, next);
    if (at > 0 && at < 1) step = dcl_max(step, 1.0 / DCL_SLIDE_STEPS);
    share =
        clear_of_ends(line, dcl_clamp(share + step * dcl_steps_of(label->edge_step), 0, 1), label);
  }
  label->edge_place = dcl_place_at(share) | (label->edge_place & DCL_TOWARDS_SOURCE);
  return dcl_site_on_line(line, &label->edge_place, lean);
}

dcl_site dcl_take_place(const dcl_edge_line *line, const dcl_edge_places *places, uint32_t which,
                        dcl_label *label) {
  label->edge_place = places->items[which].place;
  if (!dcl_has_start(&line->scene->tables[DCL_EDGE].columns, line->edge)) {
    return dcl_site_on_line(line, &label->edge_place, 0);
  }
  label->edge_step = (uint8_t)which;
  return dcl_site_from_start(line, label, 0);
}

bool dcl_pose_on_edge(const dcl_label_scene *scene, const dcl_site *site, dcl_label *label) {
  dcl_site own = *site;
  dcl_edge_line line;
  if (dcl_has_start(&scene->tables[DCL_EDGE].columns, label->index) &&
      dcl_edge_line_of(scene, label->index, &line)) {
    own = dcl_site_from_start(&line, label, MAX_LEAN);
  }
  double side = DCL_SIDES[label->anchor].sign[1];
  (is_on_loop(scene, label) ? pose_on_loop : pose_on_edge)(scene, &own, side, label);
  return !label->is_too_long;
}

dcl_site dcl_return_to_place(const dcl_label_scene *scene, uint32_t place, uint8_t *anchor,
                             dcl_label *label) {
  dcl_edge_line line;
  dcl_edge_line_of(scene, label->index, &line);
  label->edge_place = place;
  dcl_site site = dcl_site_on_line(&line, &label->edge_place, MAX_LEAN);
  if (label->edge_place != place && !is_on_loop(scene, label)) *anchor = dcl_other_side(*anchor);
  return site;
}
