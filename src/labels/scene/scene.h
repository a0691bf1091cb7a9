// What the user gave, and what follows from it for one label alone: where its node is on screen,
// its priority, its texts and its box at each anchor.

#ifndef DCL_SCENE_H
#define DCL_SCENE_H

#include "base/memory.h"
#include "base/simd.h"
#include "geometry/turned.h"
#include "labels/scene/camera.h"
#include "labels/scene/table.h"

typedef DCL_LIST(uint32_t) dcl_index_list;

typedef struct {
  dcl_options options;
  dcl_table tables[2];      // by dcl_kind
  dcl_index_list forced[4]; // by dcl_force
  DCL_LIST(dcl_box) obstacles;
  uint32_t max_labels;
  dcl_camera camera;      // of the last pass
  dcl_depth_range depths; // likewise, if it had a projection and nodes to score
} dcl_scene;

// The place on screen that a label belongs to: a node, or the middle of an edge.
typedef struct {
  dcl_point point;
  dcl_point axis; // along the edge, never pointing left
  double radius;
} dcl_site;

// For x and y: which way an anchor lies from its node, and where the box's corner is, in sizes.
typedef struct {
  double sign[2], corner[2];
} dcl_side;
extern const dcl_side DCL_SIDES[DCL_ANCHOR_COUNT];

static inline dcl_point dcl_project(const dcl_scene *scene, uint32_t node) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  double z = scene->camera.has_projection && nodes->z ? nodes->z[node] : 0;
  return dcl_project_point(&scene->camera, nodes->x[node], nodes->y[node], z);
}

static inline double dcl_node_clip(const dcl_scene *scene, dcl_clip_row row, uint32_t node) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  return dcl_clip(&scene->camera, row, nodes->x[node], nodes->y[node],
                  nodes->z ? nodes->z[node] : 0);
}

static inline bool dcl_radii_follow_depth(const dcl_scene *scene) {
  return scene->camera.has_projection && !scene->options.radius_in_pixels &&
         scene->camera.view.radius_scale == 0;
}

// Pixels for a unit of radius, unless radii follow the depth.
static inline double dcl_radius_scale(const dcl_scene *scene) {
  if (scene->camera.view.radius_scale > 0) return scene->camera.view.radius_scale;
  return scene->options.radius_in_pixels ? 1 : scene->camera.scale;
}

// Pixels for a unit of this node's radius.
static inline double dcl_node_scale(const dcl_scene *scene, uint32_t node) {
  if (!dcl_radii_follow_depth(scene)) return dcl_radius_scale(scene);
  return scene->camera.clip_scale / dcl_node_clip(scene, DCL_CLIP_W, node);
}

static inline bool dcl_sees(const dcl_scene *scene, dcl_point point) {
  return dcl_rect_contains(scene->camera.screen, (dcl_rect){point.x, point.y, point.x, point.y});
}

static inline double dcl_degree_score(const dcl_scene *scene, double degree) {
  return scene->options.degree_weight * dcl_min(degree / scene->options.degree_cap, 1);
}

// From 0 to 1: how near a node is to the view's centre, or under a projection to the camera.
static inline double dcl_closeness(const dcl_scene *scene, uint32_t node) {
  const dcl_camera *camera = &scene->camera;
  if (camera->has_projection) {
    double depth = dcl_node_clip(scene, dcl_depth_row(camera), node);
    return dcl_clamp((scene->depths.farthest - depth) / scene->depths.span, 0, 1);
  }
  dcl_point center = {camera->view.width / 2, camera->view.height / 2};
  return dcl_max(1 - dcl_distance(dcl_project(scene, node), center) / camera->half_diagonal, 0);
}

// The part of a node's priority that no view changes.
static inline double dcl_base_priority(const dcl_scene *scene, uint32_t node) {
  const dcl_table *nodes = &scene->tables[DCL_NODE];
  return dcl_is_scored(nodes, node) ? dcl_degree_score(scene, dcl_degree(nodes, node))
                                    : nodes->columns.priority[node];
}

double dcl_priority(const dcl_scene *scene, dcl_kind kind, uint32_t index);

static inline bool dcl_is_taken(const dcl_scene *scene, const dcl_label *label) {
  return scene->tables[label->kind].state[label->index] & DCL_TAKEN;
}

static inline void dcl_set_taken(dcl_scene *scene, const dcl_label *label, bool taken) {
  uint8_t *state = &scene->tables[label->kind].state[label->index];
  *state = (uint8_t)(taken ? *state | DCL_TAKEN : *state & ~DCL_TAKEN);
}

// The gap that labels keep even while they move: a hair, so that rounding cannot overlap them.
static inline double dcl_least_gap(const dcl_scene *scene) {
  return dcl_min(scene->options.margin, 0.01);
}

dcl_site dcl_site_of(const dcl_scene *scene, dcl_kind kind, uint32_t index);

// Starts an item's label, with no text or box yet. False if the item has no position.
bool dcl_start_label(const dcl_scene *scene, dcl_kind kind, uint32_t index, dcl_label *label,
                     dcl_site *site);

static inline const uint8_t *dcl_anchors(const dcl_scene *scene, dcl_kind kind, uint32_t *count) {
  *count = kind == DCL_NODE ? scene->options.anchor_count : scene->options.edge_anchor_count;
  return kind == DCL_NODE ? scene->options.anchors : scene->options.edge_anchors;
}

// Texts are walked from the item's own index until DCL_NONE.
static inline uint32_t dcl_next_text(const dcl_columns *columns, uint32_t text) {
  return columns->next_text && columns->next_text[text] ? columns->next_text[text] : DCL_NONE;
}

static inline bool dcl_in_zoom(const dcl_scene *scene, const dcl_columns *columns, uint32_t text) {
  return (!columns->min_zoom || scene->camera.scale >= columns->min_zoom[text]) &&
         (!columns->max_zoom || scene->camera.scale < columns->max_zoom[text]);
}

// A size, or its lower bound while it is not measured.
static inline double dcl_size_or(double size, double least) { return isnan(size) ? least : size; }

// Gives the label a text and its size, measuring if need be. False if the text is left out.
bool dcl_set_text(dcl_scene *scene, dcl_label *label, uint32_t text);

// Gives the label its first text in the zoom range, or its last. False if there is none.
bool dcl_choose_text(dcl_scene *scene, dcl_label *label, bool last);

// The top-left corner of a box that stands `gap` from `point`. Each vector holds an x and a y.
DCL_INLINE dcl_vec dcl_corner_at(uint8_t anchor, dcl_vec point, double gap, dcl_vec size) {
  const dcl_side *side = &DCL_SIDES[anchor];
  if (anchor >= DCL_ANCHOR_TOP_RIGHT) gap /= sqrt(2);
  return f64_add(f64_add(point, f64_mul(vec_load(side->sign), f64_splat(gap))),
                 f64_mul(vec_load(side->corner), size));
}

// Puts a sized label at an anchor.
void dcl_pose(const dcl_scene *scene, const dcl_site *site, uint8_t anchor, dcl_label *label);

// Draws the leader from the node's rim to the box as it now stands.
void dcl_attach_leader(const dcl_site *site, dcl_label *label);

// Built for size, an assignment becomes wasm's memory.copy, which is slow for so few bytes.
void dcl_copy_label(dcl_label *to, const dcl_label *from);

// A label from an earlier pass, and how far it stood from its anchor's place.
typedef struct {
  dcl_label label;
  dcl_point shift;
} dcl_kept;

// How far a label stands from its anchor's place.
dcl_point dcl_shift_of(const dcl_scene *scene, const dcl_label *label);

// Puts a started label where `kept` stood relative to its site. False if its text is left out.
bool dcl_pose_as_kept(dcl_scene *scene, const dcl_site *site, const dcl_kept *kept,
                      dcl_label *label);

// The same, but also false if the options or the zoom no longer allow that anchor or that text.
bool dcl_pose_again(dcl_scene *scene, const dcl_site *site, const dcl_kept *kept, dcl_label *label);

static inline dcl_turned dcl_label_shape(const dcl_label *label) {
  double x = label->width / 2, y = label->height / 2;
  return (dcl_turned){{label->x + x, label->y + y}, {label->cos, label->sin}, x, y};
}

static inline dcl_turned dcl_leader_shape(const dcl_label *label) {
  return dcl_turned_segment((dcl_point){label->leader_x0, label->leader_y0},
                            (dcl_point){label->leader_x1, label->leader_y1});
}

static inline dcl_rect dcl_label_bounds(const dcl_label *label) {
  if (label->sin == 0)
    return dcl_rect_of((dcl_box){label->x, label->y, label->width, label->height});
  dcl_turned shape = dcl_label_shape(label);
  return dcl_turned_bounds(&shape);
}

// Whether the view allows a label with these bounds.
static inline bool dcl_in_view(const dcl_scene *scene, const dcl_site *site, dcl_rect bounds) {
  return scene->options.keep_in_view ? dcl_rect_contains(scene->camera.screen, bounds)
                                     : dcl_sees(scene, site->point);
}

// Whether a label that already shows may stay while it slides out of view.
static inline bool dcl_in_sight(const dcl_scene *scene, const dcl_site *site,
                                const dcl_label *label) {
  return dcl_sees(scene, site->point) ||
         dcl_rects_overlap(scene->camera.screen, dcl_label_bounds(label));
}

#endif
