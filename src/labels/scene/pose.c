#include "labels/scene/pose.h"

#include "labels/scene/edge_pose.h"

#include <stddef.h>

// A pinned label has a leader if it is this many pixels further from its node than an anchor is.
static const double FAR_OFF = 8;

#define SIDE(x, y)                                                                                 \
  {                                                                                                \
    {x, y}, { ((x)-1) / 2.0, ((y)-1) / 2.0 }                                                       \
  }
const dcl_side DCL_SIDES[DCL_ANCHOR_COUNT] = {
    [DCL_ANCHOR_BOTTOM] = SIDE(0, 1),       [DCL_ANCHOR_TOP] = SIDE(0, -1),
    [DCL_ANCHOR_CENTER] = SIDE(0, 0),       [DCL_ANCHOR_RIGHT] = SIDE(1, 0),
    [DCL_ANCHOR_LEFT] = SIDE(-1, 0),        [DCL_ANCHOR_TOP_RIGHT] = SIDE(1, -1),
    [DCL_ANCHOR_TOP_LEFT] = SIDE(-1, -1),   [DCL_ANCHOR_BOTTOM_RIGHT] = SIDE(1, 1),
    [DCL_ANCHOR_BOTTOM_LEFT] = SIDE(-1, 1),
};

bool dcl_start_label(const dcl_label_scene *scene, dcl_kind kind, uint32_t index, dcl_label *label,
                     dcl_site *site) {
  label->edge_place = label->edge_step = 0;
  *site = kind == DCL_NODE ? dcl_node_site(scene, index)
                           : dcl_edge_site(scene, index, &label->edge_place);
  label->cos = label->opacity = 1;
  label->sin = label->leader_x0 = label->leader_y0 = label->leader_x1 = label->leader_y1 = 0;
  label->priority = dcl_priority(scene, kind, index);
  label->index = label->text = index;
  label->kind = (uint8_t)kind;
  label->flags = label->form = label->marker_shape = 0;
  label->is_inside = label->is_too_long = false;
  label->room = 0;
  double size = site->radius + site->half.x + site->half.y;
  return fabs(site->point.x) + fabs(site->point.y) + size < DCL_HUGE_LENGTH;
}

// A giant also tries its inside: last, or first once it is as large as the view.
void dcl_list_anchors(const dcl_label_scene *scene, const dcl_site *site, const dcl_label *label,
                      dcl_anchor_list *list) {
  if (dcl_is_pinned(scene, dcl_item_of(label))) {
    list->count = 1;
    list->anchors[0] = DCL_ANCHOR_CENTER;
    return;
  }
  const dcl_anchor_list *own = scene->tables[label->kind].columns.anchors;
  uint32_t count;
  const uint8_t *anchors = dcl_anchors(scene, label->kind, &count);
  if (own && own[label->index].count) {
    count = own[label->index].count;
    anchors = own[label->index].anchors;
  }
  double inner = dcl_inner_radius(site), giant = dcl_giant_radius(scene);
  bool adds_center = label->kind == DCL_NODE && inner >= giant && count < DCL_ANCHOR_COUNT;
  for (uint32_t i = 0; adds_center && i < count; i++)
    adds_center = anchors[i] != DCL_ANCHOR_CENTER && anchors[i] != DCL_ANCHOR_INSIDE;
  uint32_t first = adds_center && inner >= 2 * giant;
  for (uint32_t i = 0; i < count; i++) list->anchors[first + i] = anchors[i];
  if (adds_center) list->anchors[first ? 0 : count] = DCL_ANCHOR_CENTER;
  list->count = (uint8_t)(count + adds_center);
}

void dcl_pull_into_view(const dcl_label_scene *scene, dcl_label *label) {
  label->x = dcl_max(dcl_min(label->x, scene->camera.view.width - label->width), 0);
  label->y = dcl_max(dcl_min(label->y, scene->camera.view.height - label->height), 0);
}

// A large node's centre may be out of view. Its label then waits at the view's edge, for as long as
// that is inside the node.
static void stay_in_node(const dcl_label_scene *scene, const dcl_site *site, dcl_label *label) {
  dcl_point home = {label->x, label->y};
  dcl_pull_into_view(scene, label);
  double x = fabs(label->x - home.x) + label->width / 2 - site->half.x;
  double y = fabs(label->y - home.y) + label->height / 2 - site->half.y;
  if (dcl_distance((dcl_point){dcl_max(x, 0), dcl_max(y, 0)}, (dcl_point){0, 0}) <= site->radius) {
    return;
  }
  label->x = home.x;
  label->y = home.y;
}

// Seen along the text, the label stands at its anchor as a level one does. A rectangular node
// counts as the turned rectangle around it.
static void pose_turned(const dcl_label_scene *scene, const dcl_site *site, dcl_label *label) {
  double sign, angle = scene->tables[DCL_NODE].columns.angle[label->index];
  dcl_point axis = dcl_upright_axis(angle, &sign), half = site->half;
  const double *side = DCL_SIDES[label->anchor].sign;
  double gap = (site->radius + scene->options.offset) / (side[0] && side[1] ? sqrt(2) : 1);
  double along = half.x * axis.x + half.y * fabs(axis.y) + gap + label->width / 2;
  double across = half.x * fabs(axis.y) + half.y * axis.x + gap + label->height / 2;
  along *= sign * side[0];
  across *= sign * side[1];
  label->cos = axis.x;
  label->sin = axis.y;
  label->x = site->point.x + along * axis.x - across * axis.y - label->width / 2;
  label->y = site->point.y + along * axis.y + across * axis.x - label->height / 2;
}

// Draws the shortest line from the node's rim to `end`.
static void lead_to(const dcl_site *site, dcl_point end, dcl_label *label) {
  dcl_point at = site->point, half = site->half;
  dcl_rect sides = {at.x - half.x, at.y - half.y, at.x + half.x, at.y + half.y};
  dcl_point from = dcl_nearest_in(sides, end);
  double length = dcl_distance(from, end);
  double share = length > site->radius ? site->radius / length : 1;
  label->leader_x0 = from.x + (end.x - from.x) * share;
  label->leader_y0 = from.y + (end.y - from.y) * share;
  label->leader_x1 = end.x;
  label->leader_y1 = end.y;
  label->flags |= DCL_LABEL_LEADER;
}

static void pose_pinned(const dcl_label_scene *scene, const dcl_site *site, dcl_label *label) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  label->anchor = DCL_ANCHOR_CENTER;
  label->is_inside = false;
  if (nodes->angle) pose_turned(scene, site, label);
  label->x = site->point.x + nodes->label_dx[label->index] - label->width / 2;
  label->y = site->point.y + nodes->label_dy[label->index] - label->height / 2;
  if (dcl_rim_distance(label, site) <= scene->options.offset + FAR_OFF) {
    label->flags &= (uint8_t)~DCL_LABEL_LEADER;
    return;
  }
  dcl_turned box = dcl_label_shape(label);
  lead_to(site, dcl_turned_nearest(&box, site->point), label);
}

static void pose_beside(const dcl_label_scene *scene, const dcl_site *site, dcl_label *label) {
  const double *sign = DCL_SIDES[label->anchor].sign;
  dcl_vec from = f64_add(vec_load(&site->point), f64_mul(vec_load(sign), vec_load(&site->half)));
  double gap = site->radius + scene->options.offset;
  vec_store(&label->x, dcl_corner_at(label->anchor, from, gap, vec_load(&label->width)));
  if (label->anchor == DCL_ANCHOR_CENTER && scene->options.keep_in_view &&
      (label->is_inside || dcl_is_giant(scene, site))) {
    stay_in_node(scene, site, label);
  }
}

// This is the one place that knows which box an anchor stands for.
bool dcl_pose(const dcl_label_scene *scene, const dcl_site *site, uint8_t anchor,
              dcl_label *label) {
  bool wants_inside = anchor == DCL_ANCHOR_INSIDE;
  label->anchor = wants_inside ? DCL_ANCHOR_CENTER : anchor;
  if (label->kind == DCL_EDGE) return dcl_pose_on_edge(scene, site, label);
  if (wants_inside || label->is_inside) {
    label->is_inside = wants_inside && dcl_fit_inside(scene, site, label);
    if (!label->is_inside && label->form == DCL_FORM_UNBROKEN) {
      dcl_reset_form(scene, label, label->flags & DCL_LABEL_FORCED);
    }
  }
  label->cos = 1;
  label->sin = 0;
  if (dcl_is_pinned(scene, dcl_item_of(label))) {
    pose_pinned(scene, site, label);
    return true;
  }
  bool turns = !wants_inside && dcl_has_angle(&scene->tables[DCL_NODE].columns, label->index);
  if (turns) {
    pose_turned(scene, site, label);
  } else {
    pose_beside(scene, site, label);
  }
  return label->is_inside == wants_inside;
}

void dcl_attach_leader(const dcl_site *site, dcl_label *label) {
  if (label->anchor == DCL_ANCHOR_INSIDE) label->anchor = DCL_ANCHOR_CENTER;
  label->is_inside = false;
  label->cos = 1;
  label->sin = 0;
  lead_to(site, dcl_nearest_in(dcl_label_bounds(label), site->point), label);
  label->flags |= DCL_LABEL_SHIFTED;
}

dcl_point dcl_shift_of(const dcl_label_scene *scene, const dcl_label *label) {
  if (!(label->flags & DCL_LABEL_SHIFTED)) return (dcl_point){0, 0};
  dcl_site site = dcl_site_of_label(scene, label);
  dcl_label home = *label;
  dcl_pose(scene, &site, dcl_chosen_anchor(label), &home);
  return (dcl_point){label->x - home.x, label->y - home.y};
}

// Adding back a difference may round to another number, and a label at rest must not move at all.
static double shifted(double home, double shift, double before) {
  return shift != 0 && before - home == shift ? before : home + shift;
}

bool dcl_pose_as_kept(dcl_label_scene *scene, const dcl_site *site, const dcl_kept *kept,
                      dcl_label *label) {
  if (!dcl_set_text_as(scene, label, &kept->label)) return false;
  uint8_t anchor = dcl_chosen_anchor(&kept->label);
  dcl_site on_edge;
  if (label->edge_place && kept->label.edge_place) {
    label->edge_step = kept->label.edge_step;
    on_edge = dcl_return_to_place(scene, kept->label.edge_place, &anchor, label);
    site = &on_edge;
    if (!(fabs(site->point.x) + fabs(site->point.y) < DCL_HUGE_LENGTH)) return false;
  }
  dcl_pose(scene, site, anchor, label);
  if (!(kept->label.flags & DCL_LABEL_SHIFTED) || dcl_is_pinned(scene, dcl_item_of(label)))
    return true;
  label->x = shifted(label->x, kept->shift.x, kept->label.x);
  label->y = shifted(label->y, kept->shift.y, kept->label.y);
  label->flags |= DCL_LABEL_SHIFTED;
  if (kept->label.flags & DCL_LABEL_LEADER) dcl_attach_leader(site, label);
  return true;
}

// A label that no longer fits inside its node has the centre for its anchor, as does one that was
// moved from there.
bool dcl_pose_again(dcl_label_scene *scene, const dcl_site *site, const dcl_kept *kept,
                    dcl_label *label) {
  dcl_anchor_list list;
  dcl_list_anchors(scene, site, label, &list);
  if (!dcl_in_zoom(scene, &scene->tables[label->kind].columns, kept->label.text) ||
      !dcl_pose_as_kept(scene, site, kept, label) || label->is_too_long) {
    return false;
  }
  return dcl_lists_anchor(list.anchors, list.count, dcl_chosen_anchor(label)) ||
         (label->anchor == DCL_ANCHOR_CENTER && label->flags & DCL_LABEL_SHIFTED);
}

void dcl_copy_label(dcl_label *to, const dcl_label *from) {
  _Static_assert(offsetof(dcl_label, marker) <= 8 * sizeof(dcl_vec), "it is eight vectors");
#define COPY(i)                                                                                    \
  vec_store((char *)to + (i) * sizeof(dcl_vec),                                                    \
            vec_load((const char *)from + (i) * sizeof(dcl_vec)))
  COPY(0), COPY(1), COPY(2), COPY(3), COPY(4), COPY(5), COPY(6), COPY(7);
#undef COPY
}
