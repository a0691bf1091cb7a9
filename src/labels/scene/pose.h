// Where one label's box stands against its site: at an anchor, shifted from one, or on a leader.
//
// A label is first started, which finds its site and priority. It is then given a text, and with
// that a size, and is last posed, which gives it a place.

#ifndef DCL_POSE_H
#define DCL_POSE_H

#include "labels/scene/forms.h"

// For x and y: which way an anchor lies from its node, and where the box's corner is, in sizes.
typedef struct {
  double sign[2], corner[2];
} dcl_side;
extern const dcl_side DCL_SIDES[DCL_ANCHOR_COUNT];

// Starts an item's label, with no text or box yet. False if the item has no position.
bool dcl_start_label(const dcl_label_scene *scene, dcl_kind kind, uint32_t index, dcl_label *label,
                     dcl_site *site);

// The anchors of the options.
static inline const uint8_t *dcl_anchors(const dcl_label_scene *scene, dcl_kind kind,
                                         uint32_t *count) {
  *count = kind == DCL_NODE ? scene->options.anchor_count : scene->options.edge_anchor_count;
  return kind == DCL_NODE ? scene->options.anchors : scene->options.edge_anchors;
}

DCL_INLINE bool dcl_has_angle(const dcl_columns *nodes, uint32_t node) {
  return nodes->angle && nodes->angle[node] != 0;
}

// A pinned label has one place, at the offset that its node gives.
DCL_INLINE bool dcl_is_pinned(const dcl_label_scene *scene, dcl_item item) {
  const dcl_columns *columns = &scene->tables[item.kind].columns;
  return columns->label_dx && columns->label_dy &&
         !isnan(columns->label_dx[item.index] + columns->label_dy[item.index]);
}

// The anchor on the other side of an edge.
static inline uint8_t dcl_other_side(uint8_t anchor) {
  if (anchor == DCL_ANCHOR_CENTER) return anchor;
  return anchor == DCL_ANCHOR_TOP ? DCL_ANCHOR_BOTTOM : DCL_ANCHOR_TOP;
}

// The anchors that a started label may take, in order.
void dcl_list_anchors(const dcl_label_scene *scene, const dcl_site *site, const dcl_label *label,
                      dcl_anchor_list *list);

// The top-left corner of a box that stands `gap` from `point`. Each vector holds an x and a y.
DCL_INLINE dcl_vec dcl_corner_at(uint8_t anchor, dcl_vec point, double gap, dcl_vec size) {
  const dcl_side *side = &DCL_SIDES[anchor];
  if (anchor >= DCL_ANCHOR_TOP_RIGHT) gap /= sqrt(2);
  return f64_add(f64_add(point, f64_mul(vec_load(side->sign), f64_splat(gap))),
                 f64_mul(vec_load(side->corner), size));
}

// Puts a sized label at an anchor, which may change the form of its text. False if the label is too
// large for its node or its edge to have it there; it is posed all the same.
bool dcl_pose(const dcl_label_scene *scene, const dcl_site *site, uint8_t anchor, dcl_label *label);

// The anchor, of those in its list, that a posed label took.
DCL_INLINE uint8_t dcl_chosen_anchor(const dcl_label *label) {
  return label->is_inside ? DCL_ANCHOR_INSIDE : label->anchor;
}

DCL_INLINE bool dcl_lists_anchor(const uint8_t *anchors, uint32_t count, uint8_t anchor) {
  while (count > 0 && anchors[count - 1] != anchor) count--;
  return count > 0;
}

// Moves a level label the shortest way into the view.
void dcl_pull_into_view(const dcl_label_scene *scene, dcl_label *label);

// Lays the box level where it now stands, and draws the shortest leader to it from the node's rim.
void dcl_attach_leader(const dcl_site *site, dcl_label *label);

// Built for size, an assignment becomes wasm's memory.copy, which is slow for so few bytes. This
// leaves out the outline of the marker, which is added only to a finished layout.
void dcl_copy_label(dcl_label *to, const dcl_label *from);

// A label from an earlier pass, and how far it stood from its anchor's place.
typedef struct {
  dcl_label label;
  dcl_point shift;
} dcl_kept;

// How far a label stands from its anchor's place.
dcl_point dcl_shift_of(const dcl_label_scene *scene, const dcl_label *label);

// Puts a started label where `kept` stood relative to its site, or along its edge. False if its
// text is left out, or that place is behind the camera.
bool dcl_pose_as_kept(dcl_label_scene *scene, const dcl_site *site, const dcl_kept *kept,
                      dcl_label *label);

// The same, but also false if the options or the zoom no longer allow that anchor or that text.
bool dcl_pose_again(dcl_label_scene *scene, const dcl_site *site, const dcl_kept *kept,
                    dcl_label *label);

static inline dcl_turned dcl_leader_shape(const dcl_label *label) {
  return dcl_turned_segment((dcl_point){label->leader_x0, label->leader_y0},
                            (dcl_point){label->leader_x1, label->leader_y1});
}

static inline dcl_rect dcl_label_bounds(const dcl_label *label) {
  if (label->sin == 0) {
    return dcl_rect_of((dcl_box){label->x, label->y, label->width, label->height});
  }
  dcl_turned shape = dcl_label_shape(label);
  return dcl_turned_bounds(&shape);
}

// Under a projection a node has a label only if some of it is in the frustum.
static inline bool dcl_is_beside_frustum(const dcl_label_scene *scene, const dcl_site *site) {
  return scene->camera.has_projection &&
         !dcl_rects_overlap(scene->camera.screen, dcl_site_bounds(site));
}

// Whether the view allows a label with these bounds.
static inline bool dcl_in_view(const dcl_label_scene *scene, const dcl_site *site,
                               dcl_rect bounds) {
  if (dcl_is_beside_frustum(scene, site)) return false;
  return scene->options.keep_in_view ? dcl_rect_contains(scene->camera.screen, bounds)
                                     : dcl_sees(scene, site->point);
}

// Whether a label that already shows may stay while it slides out of view.
static inline bool dcl_in_sight(const dcl_label_scene *scene, const dcl_site *site,
                                const dcl_label *label) {
  bool has_slid = label->kind == DCL_EDGE && label->edge_place;
  return (!has_slid && dcl_sees(scene, site->point)) ||
         dcl_rects_overlap(scene->camera.screen, dcl_label_bounds(label));
}

#endif
