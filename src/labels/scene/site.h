// The place on screen that a label belongs to, and how far a label is from it.

#ifndef DCL_SITE_H
#define DCL_SITE_H

#include "labels/scene/scene.h"

// A round node, a rectangular one, or a point of an edge. Lengths are in pixels.
typedef struct {
  dcl_point point;
  dcl_point axis; // along the edge, the way that its text runs
  double radius;  // of a round node; otherwise 0
  dcl_point half; // of a rectangular node's sides; otherwise 0
} dcl_site;

static inline bool dcl_is_rectangle(const dcl_columns *nodes, uint32_t node) {
  return (nodes->node_width && !isnan(nodes->node_width[node])) ||
         (nodes->node_height && !isnan(nodes->node_height[node]));
}

// Half a node's width and height, in the units of its radius.
static inline dcl_point dcl_half_size(const dcl_columns *nodes, uint32_t node) {
  double radius = nodes->radius ? nodes->radius[node] : 0;
  return (dcl_point){nodes->node_width ? dcl_size_or(nodes->node_width[node] / 2, radius) : radius,
                     nodes->node_height ? dcl_size_or(nodes->node_height[node] / 2, radius)
                                        : radius};
}

dcl_site dcl_node_site(const dcl_label_scene *scene, uint32_t node);

// Where an edge's label starts. Sets its place along the edge, which is 0 for the middle.
dcl_site dcl_edge_site(const dcl_label_scene *scene, uint32_t edge, uint32_t *place);

// The site of a started label, wherever along its edge it has gone.
dcl_site dcl_site_of_label(const dcl_label_scene *scene, const dcl_label *label);

static inline dcl_rect dcl_site_bounds(const dcl_site *site) {
  double x = site->half.x + site->radius, y = site->half.y + site->radius;
  return (dcl_rect){site->point.x - x, site->point.y - y, site->point.x + x, site->point.y + y};
}

// The radius of the largest circle inside the node.
static inline double dcl_inner_radius(const dcl_site *site) {
  return site->radius + dcl_min(site->half.x, site->half.y);
}

// Under clear placement, a node with at least this inner radius is a giant: its rim may be out of
// view, so its label may stand inside it.
static inline double dcl_giant_radius(const dcl_label_scene *scene) {
  const dcl_view *view = &scene->camera.view;
  return dcl_is_clear_placement(scene) ? dcl_min(view->width, view->height) / 4 : INFINITY;
}

static inline bool dcl_is_giant(const dcl_label_scene *scene, const dcl_site *site) {
  return dcl_inner_radius(site) >= dcl_giant_radius(scene);
}

static inline dcl_turned dcl_label_shape(const dcl_label *label) {
  double x = label->width / 2, y = label->height / 2;
  return (dcl_turned){{label->x + x, label->y + y}, {label->cos, label->sin}, x, y};
}

double dcl_turned_rim_distance(const dcl_label *label, const dcl_site *site);

// From an upright label's box to a rectangle about `p`, or minus how deep they overlap.
DCL_INLINE double dcl_distance_to_upright(const dcl_label *label, dcl_point p, dcl_point half) {
  double x = dcl_max(label->x - p.x, p.x - label->x - label->width) - half.x;
  double y = dcl_max(label->y - p.y, p.y - label->y - label->height) - half.y;
  return x > 0 && y > 0 ? sqrt(x * x + y * y) : dcl_max(x, y);
}

// From a label's box to a node's rim, or minus how deep they overlap.
static inline double dcl_rim_distance(const dcl_label *label, const dcl_site *site) {
  if (label->sin != 0) return dcl_turned_rim_distance(label, site);
  return dcl_distance_to_upright(label, site->point, site->half) - site->radius;
}

static inline bool dcl_covers_site(const dcl_label *label, const dcl_site *site) {
  return dcl_rim_distance(label, site) < -DCL_TOLERANCE;
}

static inline bool dcl_covers_point(const dcl_label *label, dcl_point point) {
  return dcl_covers_site(label, &(dcl_site){point, {1, 0}, 0, {0, 0}});
}

#endif
