// Selected and highlighted labels: they go first, and show whenever their node is in view.

#include "labels/select/pass.h"

// Appends a group's nodes that are not listed yet to `items`, by falling priority then index.
static void list_group(dcl_pass *pass, const dcl_index_list *group) {
  const dcl_scene *scene = pass->board.scene;
  uint8_t *state = scene->tables[DCL_NODE].state;
  for (size_t i = 0; i < group->count; i++) pass->keys.items[i] = -(double)group->items[i];
  if (!dcl_pass_sort(pass, group->count, false)) return;
  for (size_t i = 0; i < group->count; i++) {
    pass->keys.items[i] = dcl_priority(scene, DCL_NODE, group->items[i]);
  }
  dcl_pass_sort(pass, group->count, true);
  for (size_t i = 0; i < group->count; i++) {
    uint32_t node = group->items[pass->order.items[i]];
    if (!(state[node] & DCL_WANTED)) pass->items.items[pass->items.count++] = node;
    state[node] |= DCL_WANTED;
  }
}

static bool list_forced(dcl_pass *pass) {
  const dcl_scene *scene = pass->board.scene;
  size_t most = scene->forced[DCL_SELECTED].count + scene->forced[DCL_HIGHLIGHTED].count;
  pass->items.count = 0;
  if (!DCL_RESERVE(pass->keys, most) || !DCL_RESERVE(pass->items, most)) return false;
  list_group(pass, &scene->forced[DCL_SELECTED]);
  list_group(pass, &scene->forced[DCL_HIGHLIGHTED]);
  for (size_t i = 0; i < pass->items.count; i++) {
    scene->tables[DCL_NODE].state[pass->items.items[i]] &= (uint8_t)~DCL_WANTED;
  }
  return true;
}

// Outside every zoom range, a forced label shows its first text.
static bool take_text(dcl_scene *scene, dcl_label *label) {
  return dcl_choose_text(scene, label, false) || dcl_set_text(scene, label, label->index);
}

static dcl_size_range size_range(dcl_pass *pass) {
  dcl_scene *scene = pass->board.scene;
  dcl_rect range = {INFINITY, INFINITY, 0, 0};
  for (size_t i = 0; i < pass->items.count; i++) {
    dcl_label label = {.index = pass->items.items[i], .kind = DCL_NODE};
    if (!dcl_sees(scene, dcl_project(scene, label.index)) || !take_text(scene, &label)) continue;
    range = dcl_rect_union(range, (dcl_rect){label.width, label.height, label.width, label.height});
  }
  return (dcl_size_range){{range.x0, range.y0}, {range.x1, range.y1}};
}

// Once things are at rest, a label on a leader looks for a better place.
static bool stay_put(dcl_pass *pass, const dcl_site *site, dcl_label *label) {
  dcl_scene *scene = pass->board.scene;
  const dcl_history *history = &pass->history;
  const dcl_kept *kept = history->recall ? history->recall(history->context, label->index) : NULL;
  dcl_label again = *label;
  if (!kept || (!history->moving && kept->label.flags & DCL_LABEL_LEADER) ||
      !dcl_pose_again(scene, site, kept, &again)) {
    return false;
  }
  bool sliding_out = history->moving && !dcl_sees(scene, site->point);
  bool in_view = sliding_out ? dcl_in_sight(scene, site, &again)
                             : dcl_in_view(scene, site, dcl_label_bounds(&again));
  unsigned what = history->moving ? DCL_HIT_LABELS | DCL_HIT_OBSTACLES : DCL_HIT_ALL;
  if (!in_view || dcl_board_blocker(&pass->board, &again, dcl_kept_gap(pass), what)) return false;
  *label = again;
  return true;
}

// With no anchor clear of everything, any free place will do; then an anchor that covers only a
// node or a leader; and last the first anchor, whatever is there.
static void insist(dcl_pass *pass, const dcl_site *site, dcl_label *label,
                   const dcl_size_range *sizes) {
  const dcl_scene *scene = pass->board.scene;
  const dcl_options *options = &scene->options;
  const unsigned solid = DCL_HIT_LABELS | DCL_HIT_OBSTACLES;
  dcl_pose(scene, site, options->anchors[0], label);
  if (options->forced_leaders && dcl_relocate(pass, site, label, sizes)) return;
  for (uint32_t i = 0; i < options->anchor_count; i++) {
    dcl_pose(scene, site, options->anchors[i], label);
    if (dcl_in_view(scene, site, dcl_label_bounds(label)) &&
        !dcl_board_blocker(&pass->board, label, options->margin, solid)) {
      return;
    }
  }
  dcl_pose(scene, site, options->anchors[0], label);
  if (options->keep_in_view) {
    label->x = dcl_max(dcl_min(label->x, scene->camera.view.width - label->width), 0);
    label->y = dcl_max(dcl_min(label->y, scene->camera.view.height - label->height), 0);
  }
  label->flags |= DCL_LABEL_OVERLAPPING | DCL_LABEL_SHIFTED;
}

void dcl_place_forced(dcl_pass *pass) {
  dcl_scene *scene = pass->board.scene;
  pass->board.failed |= !list_forced(pass);
  if (pass->board.failed) return;
  dcl_size_range sizes = size_range(pass);
  for (size_t i = 0; i < pass->items.count && !pass->board.failed; i++) {
    dcl_label label;
    dcl_site site;
    if (!dcl_start_label(scene, DCL_NODE, pass->items.items[i], &label, &site)) continue;
    label.flags = DCL_LABEL_FORCED;
    bool seen = dcl_sees(scene, site.point);
    if (!seen && !dcl_pass_has_room(pass)) continue;
    if (!stay_put(pass, &site, &label) && !dcl_fit(pass, &site, &label)) {
      if (!seen || !take_text(scene, &label)) continue;
      insist(pass, &site, &label, &sizes);
    }
    dcl_board_add(&pass->board, &label);
  }
}
