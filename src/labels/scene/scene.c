#include "labels/scene/scene.h"

// Lengths below this can be added up without overflow.
static const double HUGE_LENGTH = 1e300;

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

double dcl_priority(const dcl_scene *scene, dcl_kind kind, uint32_t index) {
  const dcl_table *table = &scene->tables[kind];
  if (!dcl_is_scored(table, index)) return table->columns.priority[index];
  return dcl_degree_score(scene, dcl_degree(table, index)) +
         scene->options.center_weight * dcl_closeness(scene, index);
}

static dcl_site edge_site(const dcl_scene *scene, uint32_t edge) {
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  uint32_t source = edges->source[edge], target = edges->target[edge];
  if (dcl_max_u32(source, target) >= scene->tables[DCL_NODE].columns.count) {
    return (dcl_site){.point = {NAN, NAN}};
  }
  dcl_turned line = dcl_turned_segment(dcl_project(scene, source), dcl_project(scene, target));
  bool upright = line.axis.x > 0 || (line.axis.x == 0 && line.axis.y < 0);
  dcl_point flipped = {0 - line.axis.x, 0 - line.axis.y};
  return (dcl_site){line.center, upright ? line.axis : flipped, 0};
}

dcl_site dcl_site_of(const dcl_scene *scene, dcl_kind kind, uint32_t index) {
  if (kind == DCL_EDGE) return edge_site(scene, index);
  const double *radius = scene->tables[DCL_NODE].columns.radius;
  return (dcl_site){
      dcl_project(scene, index), {1, 0}, radius ? radius[index] * dcl_node_scale(scene, index) : 0};
}

bool dcl_start_label(const dcl_scene *scene, dcl_kind kind, uint32_t index, dcl_label *label,
                     dcl_site *site) {
  *site = dcl_site_of(scene, kind, index);
  label->cos = label->opacity = 1;
  label->sin = label->leader_x0 = label->leader_y0 = label->leader_x1 = label->leader_y1 = 0;
  label->priority = dcl_priority(scene, kind, index);
  label->index = label->text = index;
  label->kind = (uint8_t)kind;
  label->flags = 0;
  return fabs(site->point.x) + fabs(site->point.y) + site->radius < HUGE_LENGTH;
}

static void measure(dcl_scene *scene, dcl_kind kind, uint32_t text) {
  const dcl_options *options = &scene->options;
  dcl_table *table = &scene->tables[kind];
  double size[2] = {0, 0};
  bool usable = !options->measure || options->measure(options->measure_context, kind, text, size);
  if (table->state[text] & DCL_MEASURES_WIDTH) {
    table->columns.width[text] = usable ? dcl_max(size[0], options->min_text_width) : INFINITY;
  }
  if (table->state[text] & DCL_MEASURES_HEIGHT) {
    table->columns.height[text] = dcl_max(size[1], options->min_text_height);
  }
}

bool dcl_set_text(dcl_scene *scene, dcl_label *label, uint32_t text) {
  const dcl_columns *columns = &scene->tables[label->kind].columns;
  if (isnan(columns->width[text] + columns->height[text])) measure(scene, label->kind, text);
  label->text = text;
  label->width = columns->width[text];
  label->height = columns->height[text];
  return label->width + label->height < HUGE_LENGTH;
}

bool dcl_choose_text(dcl_scene *scene, dcl_label *label, bool last) {
  const dcl_columns *columns = &scene->tables[label->kind].columns;
  uint32_t chosen = DCL_NONE;
  for (uint32_t text = label->index; text != DCL_NONE; text = dcl_next_text(columns, text)) {
    if (!dcl_in_zoom(scene, columns, text) || !dcl_set_text(scene, label, text)) continue;
    chosen = text;
    if (!last) break;
  }
  return chosen != DCL_NONE && dcl_set_text(scene, label, chosen);
}

// The box clears the line by half the margin, so that labels on its two sides clear each other.
static void pose_on_edge(const dcl_scene *scene, const dcl_site *site, double side,
                         dcl_label *label) {
  dcl_point axis = site->axis;
  double width = label->width + scene->options.margin;
  double height = label->height + scene->options.margin;
  double distance = height / 2;
  if (scene->options.turn_edge_labels) {
    label->cos = axis.x;
    label->sin = axis.y;
  } else {
    distance = (fabs(axis.y) * width + axis.x * height) / 2;
  }
  label->x = site->point.x - axis.y * side * distance - label->width / 2;
  label->y = site->point.y + axis.x * side * distance - label->height / 2;
}

void dcl_pose(const dcl_scene *scene, const dcl_site *site, uint8_t anchor, dcl_label *label) {
  label->anchor = anchor;
  if (label->kind == DCL_EDGE) {
    pose_on_edge(scene, site, DCL_SIDES[anchor].sign[1], label);
    return;
  }
  double gap = site->radius + scene->options.offset;
  dcl_vec point = f64_make(site->point.x, site->point.y);
  dcl_point corner;
  vec_store(&corner, dcl_corner_at(anchor, point, gap, f64_make(label->width, label->height)));
  label->x = corner.x;
  label->y = corner.y;
}

void dcl_attach_leader(const dcl_site *site, dcl_label *label) {
  dcl_point end = dcl_nearest_in(dcl_label_bounds(label), site->point);
  double length = dcl_distance(site->point, end);
  double share = length > site->radius ? site->radius / length : 1;
  label->leader_x0 = site->point.x + (end.x - site->point.x) * share;
  label->leader_y0 = site->point.y + (end.y - site->point.y) * share;
  label->leader_x1 = end.x;
  label->leader_y1 = end.y;
  label->flags |= DCL_LABEL_LEADER | DCL_LABEL_SHIFTED;
}

dcl_point dcl_shift_of(const dcl_scene *scene, const dcl_label *label) {
  if (!(label->flags & DCL_LABEL_SHIFTED)) return (dcl_point){0, 0};
  dcl_site site = dcl_site_of(scene, label->kind, label->index);
  dcl_label home = *label;
  dcl_pose(scene, &site, label->anchor, &home);
  return (dcl_point){label->x - home.x, label->y - home.y};
}

bool dcl_pose_as_kept(dcl_scene *scene, const dcl_site *site, const dcl_kept *kept,
                      dcl_label *label) {
  if (!dcl_set_text(scene, label, kept->label.text)) return false;
  dcl_pose(scene, site, kept->label.anchor, label);
  label->x += kept->shift.x;
  label->y += kept->shift.y;
  label->flags |= kept->label.flags & DCL_LABEL_SHIFTED;
  if (kept->label.flags & DCL_LABEL_LEADER) dcl_attach_leader(site, label);
  return true;
}

bool dcl_pose_again(dcl_scene *scene, const dcl_site *site, const dcl_kept *kept,
                    dcl_label *label) {
  uint32_t count;
  const uint8_t *anchors = dcl_anchors(scene, label->kind, &count);
  while (count && anchors[count - 1] != kept->label.anchor) count--;
  return count && dcl_in_zoom(scene, &scene->tables[label->kind].columns, kept->label.text) &&
         dcl_pose_as_kept(scene, site, kept, label);
}

void dcl_copy_label(dcl_label *to, const dcl_label *from) {
  _Static_assert(sizeof *to == 7 * sizeof(dcl_vec), "a label is seven vectors");
#define COPY(i)                                                                                    \
  vec_store((char *)to + (i) * sizeof(dcl_vec),                                                    \
            vec_load((const char *)from + (i) * sizeof(dcl_vec)))
  COPY(0), COPY(1), COPY(2), COPY(3), COPY(4), COPY(5), COPY(6);
#undef COPY
}
