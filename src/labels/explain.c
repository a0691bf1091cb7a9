// Questions about the last layout. It holds few labels, so they are scanned.

#include "labels/engine.h"
#include "labels/scene/edge_pose.h"

uint32_t dcl_label_at(const dcl_labels *labels, double x, double y) {
  for (uint32_t i = 0; i < labels->last.count && isfinite(x + y); i++) {
    dcl_turned shape = dcl_label_shape(&labels->last.labels[i]);
    if (dcl_turned_distance(&shape, (dcl_point){x, y}) <= 0) return i;
  }
  return DCL_NONE;
}

void dcl_hash_cell(const dcl_labels *labels, dcl_box *cell) {
  const dcl_pass *pass =
      labels->last_is_frame ? &labels->frames.follower.draft.pass : &labels->pass;
  dcl_point size = dcl_grid_cell_size(&pass->board.grid);
  *cell = (dcl_box){0, 0, size.x, size.y};
}

static bool is_repeat(const dcl_label_scene *scene, const dcl_label *a, const dcl_label *b) {
  dcl_turned shapes[2] = {dcl_label_shape(a), dcl_label_shape(b)};
  return dcl_limits_repeats(scene) &&
         dcl_shapes_conflict(&shapes[0], &shapes[1], scene->options.repeat_distance) &&
         dcl_key_of_text(scene, a) == dcl_key_of_text(scene, b);
}

static bool blocks(const dcl_label_scene *scene, const dcl_label *shown, const dcl_label *label) {
  dcl_turned shape = dcl_label_shape(label), box = dcl_label_shape(shown);
  dcl_turned leader = dcl_leader_shape(shown);
  if (dcl_shapes_conflict(&shape, &box, scene->options.margin)) return true;
  if (dcl_is_pinned(scene, dcl_item_of(label))) return false;
  return (shown->flags & DCL_LABEL_LEADER && dcl_shapes_conflict(&shape, &leader, 0)) ||
         dcl_misreads(scene, shown, label) || is_repeat(scene, shown, label);
}

static bool buries(const dcl_label_scene *scene, const dcl_label *label, uint32_t node) {
  return dcl_is_clear_placement(scene) && dcl_covers_greater(scene, label, node);
}

static bool first_blocker(const dcl_labels *labels, const dcl_label *label, dcl_blocker *found) {
  const dcl_label_scene *scene = &labels->scene;
  for (uint32_t i = 0; i < scene->obstacles.count; i++) {
    dcl_rect obstacle = dcl_rect_of(scene->obstacles.items[i]);
    *found = (dcl_blocker){DCL_BY_OBSTACLE, i, label->anchor};
    if (dcl_meets_obstacle(label, obstacle, scene->options.margin)) return true;
  }
  for (uint32_t i = 0; i < labels->last.count; i++) {
    const dcl_label *other = &labels->last.labels[i];
    *found = (dcl_blocker){other->kind == DCL_NODE ? DCL_BY_NODE_LABEL : DCL_BY_EDGE_LABEL,
                           other->index, label->anchor};
    if (blocks(scene, other, label)) return true;
  }
  bool nodes_block = (scene->options.avoid_radius < INFINITY || dcl_is_clear_placement(scene)) &&
                     !dcl_is_pinned(scene, dcl_item_of(label));
  for (uint32_t node = 0; nodes_block && node < scene->tables[DCL_NODE].columns.count; node++) {
    *found = (dcl_blocker){DCL_BY_NODE, node, label->anchor};
    if (dcl_covers_avoided(scene, label, node) || buries(scene, label, node)) return true;
  }
  return false;
}

static dcl_reason why_no_text(const dcl_label_scene *scene, const dcl_label *label) {
  const dcl_columns *columns = &scene->tables[label->kind].columns;
  for (uint32_t text = label->index; text != DCL_NONE; text = dcl_next_text(columns, text)) {
    if (dcl_in_zoom(scene, columns, text)) return DCL_NO_TEXT;
  }
  return DCL_OUT_OF_ZOOM;
}

// What trying a label at its anchors has shown so far.
typedef struct {
  dcl_explanation *out;
  dcl_anchor_list list;
  unsigned seen; // a bit for each anchor that was in view somewhere
  bool has_room;
} trial;

static bool find_edge(dcl_labels *labels, const dcl_site *site, const dcl_label *label,
                      dcl_blocker *found) {
  if (label->kind != DCL_EDGE || !dcl_is_clear_placement(&labels->scene)) return false;
  *found =
      (dcl_blocker){DCL_BY_EDGE, dcl_nearer_edge(&labels->pass.board, site, label), label->anchor};
  return found->index != DCL_NONE;
}

// Each anchor lists what is in its way at the first site where it is in view.
static void try_site(dcl_labels *labels, const dcl_site *site, dcl_label *label, trial *t) {
  for (uint32_t i = 0; i < t->list.count; i++) {
    bool fits = dcl_pose(&labels->scene, site, t->list.anchors[i], label);
    if (!dcl_in_view(&labels->scene, site, dcl_label_bounds(label))) continue;
    // A label that is too large for its own node or edge is blocked by that.
    dcl_blocker found = {label->kind == DCL_NODE ? DCL_BY_NODE : DCL_BY_EDGE, label->index,
                         label->anchor};
    bool is_blocked =
        !fits || first_blocker(labels, label, &found) || find_edge(labels, site, label, &found);
    if (is_blocked && !(t->seen >> i & 1)) t->out->blockers[t->out->blocker_count++] = found;
    t->seen |= 1U << i;
    t->has_room |= !is_blocked;
  }
}

static void try_along_edge(dcl_labels *labels, dcl_label *label, trial *t) {
  const dcl_label_scene *scene = &labels->scene;
  dcl_edge_line line;
  dcl_edge_places places;
  if (!dcl_edge_line_of(scene, label->index, &line)) return;
  dcl_list_places(&line, DCL_MAX_PLACES, &places);
  for (uint32_t i = 0; i < places.count && !t->has_room; i++) {
    dcl_site site = dcl_take_place(&line, &places, i, label);
    if (dcl_length_along(scene, &site, label) <= places.items[i].room) {
      try_site(labels, &site, label, t);
    }
  }
}

// Tries the label's last text, which is the one most likely to fit, at every anchor.
static dcl_reason why_hidden(dcl_labels *labels, const dcl_site *site, dcl_explanation *out) {
  dcl_label_scene *scene = &labels->scene;
  dcl_label label = out->label;
  uint32_t cap = scene->max_labels;
  trial t = {.out = out};
  dcl_list_anchors(scene, site, &label, &t.list);
  dcl_pose(scene, site, t.list.anchors[0], &out->label);
  dcl_choose_text(scene, &label, true);
  if (label.kind == DCL_EDGE && !dcl_sees(scene, site->point)) return DCL_OUT_OF_VIEW;
  if (label.kind == DCL_EDGE && dcl_is_clear_placement(scene)) {
    try_along_edge(labels, &label, &t);
  } else {
    try_site(labels, site, &label, &t);
  }
  if (!t.seen) return DCL_OUT_OF_VIEW;
  if (!t.has_room) return DCL_BLOCKED;
  if (labels->last_is_frame) {
    if (dcl_frames_hidden_by_zoom(&labels->frames)) return DCL_ZOOMING;
    cap = dcl_min_u32(cap, scene->options.max_labels_per_frame);
  }
  return labels->last.count >= cap ? DCL_CAPPED : DCL_WAITING;
}

dcl_status dcl_explain(dcl_labels *labels, dcl_kind kind, uint32_t index, dcl_explanation *out) {
  dcl_label_scene *scene = &labels->scene;
  if (!labels->last_is_current || kind > DCL_EDGE || index >= scene->tables[kind].columns.count) {
    return DCL_ERROR_ARGUMENT;
  }
  *out = (dcl_explanation){.reason = DCL_SHOWN};
  for (uint32_t i = 0; i < labels->last.count; i++) {
    if (labels->last.labels[i].kind != kind || labels->last.labels[i].index != index) continue;
    out->label = labels->last.labels[i];
    return DCL_OK;
  }
  dcl_read_positions(scene, 0, scene->tables[DCL_NODE].columns.count);
  if (labels->last_is_frame) dcl_pass_look(&labels->pass);
  dcl_site site;
  if (!dcl_start_label(scene, kind, index, &out->label, &site)) {
    out->reason = DCL_NO_POSITION;
  } else if (!dcl_choose_text(scene, &out->label, false)) {
    out->reason = why_no_text(scene, &out->label);
  } else {
    out->reason = why_hidden(labels, &site, out);
    dcl_finish_labels(scene, &out->label, 1);
  }
  out->label.opacity = 0;
  bool failed = labels->pass.search.failed;
  labels->pass.search.failed = false;
  return failed ? DCL_ERROR_MEMORY : DCL_OK;
}
