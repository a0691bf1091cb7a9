// What the user gave, and what follows from it for one item alone: where it is on screen, its
// priority and its texts.

#ifndef DCL_SCENE_H
#define DCL_SCENE_H

#include "base/memory.h"
#include "base/simd.h"
#include "geometry/turned.h"
#include "labels/scene/camera.h"
#include "labels/scene/parallels.h"
#include "labels/scene/table.h"

typedef DCL_LIST(uint32_t) dcl_index_list;

// Lengths below this can be added up without overflow.
#define DCL_HUGE_LENGTH 1e300

typedef struct {
  dcl_options options;
  dcl_table tables[2];      // by dcl_kind
  dcl_index_list forced[4]; // by dcl_force
  DCL_LIST(dcl_box) obstacles;
  dcl_parallels parallels;
  uint32_t max_labels;
  dcl_camera camera;        // of the last pass
  dcl_depth_range depths;   // likewise, if it had a projection and nodes to score
  dcl_position_reader read; // NULL unless the host keeps the positions
  uint32_t measured;        // counts the texts that were measured
  uint8_t measure_mark;     // the bits that measuring sets in a text's state
} dcl_label_scene;

static inline void dcl_read_positions(const dcl_label_scene *scene, uint32_t first, uint32_t end) {
  if (scene->read) scene->read(&scene->tables[DCL_NODE].columns, first, end);
}

static inline size_t dcl_highlight_count(const dcl_label_scene *scene) {
  return scene->forced[DCL_HIGHLIGHTED].count + scene->forced[DCL_HIGHLIGHTED_EDGES].count;
}

static inline dcl_point dcl_project(const dcl_label_scene *scene, uint32_t node) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  double z = scene->camera.has_projection && nodes->z ? nodes->z[node] : 0;
  return dcl_project_point(&scene->camera, nodes->x[node], nodes->y[node], z);
}

static inline double dcl_node_clip(const dcl_label_scene *scene, dcl_clip_row row, uint32_t node) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  return dcl_clip(&scene->camera, row, nodes->x[node], nodes->y[node],
                  nodes->z ? nodes->z[node] : 0);
}

static inline bool dcl_radii_follow_depth(const dcl_label_scene *scene) {
  return scene->camera.has_projection && !scene->options.radius_in_pixels &&
         scene->camera.view.radius_scale == 0;
}

// Pixels for a unit of radius, unless radii follow the depth.
static inline double dcl_radius_scale(const dcl_label_scene *scene) {
  if (scene->camera.view.radius_scale > 0) return scene->camera.view.radius_scale;
  return scene->options.radius_in_pixels ? 1 : scene->camera.scale;
}

// Pixels for a unit of this node's radius.
static inline double dcl_node_scale(const dcl_label_scene *scene, uint32_t node) {
  if (!dcl_radii_follow_depth(scene)) return dcl_radius_scale(scene);
  return scene->camera.clip_scale / dcl_node_clip(scene, DCL_CLIP_W, node);
}

static inline bool dcl_is_clear_placement(const dcl_label_scene *scene) {
  return scene->options.placement == DCL_PLACEMENT_CLEAR;
}

static inline bool dcl_sees(const dcl_label_scene *scene, dcl_point point) {
  return dcl_rect_holds(scene->camera.screen, point);
}

static inline double dcl_degree_score(const dcl_label_scene *scene, double degree) {
  return scene->options.degree_weight * dcl_min(degree / scene->options.degree_cap, 1);
}

// From 0 to 1: how near a node is to the view's centre, or under a projection to the camera.
static inline double dcl_closeness(const dcl_label_scene *scene, uint32_t node) {
  const dcl_camera *camera = &scene->camera;
  if (camera->has_projection) {
    double depth = dcl_node_clip(scene, dcl_depth_row(camera), node);
    return dcl_clamp((scene->depths.farthest - depth) / scene->depths.span, 0, 1);
  }
  dcl_point center = {camera->view.width / 2, camera->view.height / 2};
  return dcl_max(1 - dcl_distance(dcl_project(scene, node), center) / camera->half_diagonal, 0);
}

// The part of a node's priority that no view changes.
static inline double dcl_base_priority(const dcl_label_scene *scene, uint32_t node) {
  const dcl_table *nodes = &scene->tables[DCL_NODE];
  return dcl_is_scored(nodes, node) ? dcl_degree_score(scene, dcl_degree(nodes, node))
                                    : nodes->columns.priority[node];
}

double dcl_priority(const dcl_label_scene *scene, dcl_kind kind, uint32_t index);

static inline dcl_item dcl_item_of(const dcl_label *label) {
  return (dcl_item){label->kind, label->index};
}

static inline bool dcl_is_same_item(dcl_item a, dcl_item b) {
  return a.index == b.index && a.kind == b.kind;
}

static inline bool dcl_is_own_node(const dcl_label *label, uint32_t node) {
  return label->kind == DCL_NODE && label->index == node;
}

static inline bool dcl_is_taken(const dcl_label_scene *scene, dcl_item item) {
  return scene->tables[item.kind].state[item.index] & DCL_TAKEN;
}

static inline void dcl_set_taken(dcl_label_scene *scene, const dcl_label *label, bool taken) {
  uint8_t *state = &scene->tables[label->kind].state[label->index];
  *state = (uint8_t)(taken ? *state | DCL_TAKEN : *state & ~DCL_TAKEN);
}

// The gap that labels keep even while they move: a hair, so that rounding cannot overlap them.
static inline double dcl_least_gap(const dcl_label_scene *scene) {
  return dcl_min(scene->options.margin, 0.01);
}

// Texts are walked from the item's own index until DCL_NONE.
static inline uint32_t dcl_next_text(const dcl_columns *columns, uint32_t text) {
  return columns->next_text && columns->next_text[text] ? columns->next_text[text] : DCL_NONE;
}

static inline bool dcl_in_zoom(const dcl_label_scene *scene, const dcl_columns *columns,
                               uint32_t text) {
  double zoom = dcl_zoom_scale(&scene->camera);
  return (!columns->min_zoom || zoom >= columns->min_zoom[text]) &&
         (!columns->max_zoom || zoom < columns->max_zoom[text]);
}

static inline bool dcl_is_measured(const dcl_columns *columns, uint32_t text) {
  return !isnan(columns->width[text] + columns->height[text]);
}

// A size, or its lower bound while it is not measured.
static inline double dcl_size_or(double size, double least) { return isnan(size) ? least : size; }

#endif
