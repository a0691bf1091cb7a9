// The greedy rule: by falling priority, each label takes its first free anchor or stays hidden.

#include "labels/select/plain.h"

// Nodes and edges come from the search; guests are merged in as their priorities come up.
typedef struct {
  dcl_pass *pass;
  size_t next_guest;
  bool plain; // each node has one text at every zoom, and boxes must lie in view
} merge;

static inline bool is_free(const dcl_pass *pass, const dcl_site *site, const dcl_label *label) {
  const dcl_scene *scene = pass->board.scene;
  return dcl_in_view(scene, site, dcl_label_bounds(label)) &&
         !dcl_board_blocker(&pass->board, label, scene->options.margin, DCL_HIT_ALL);
}

bool dcl_pass_accepts(const dcl_pass *pass, const dcl_site *site, const dcl_label *label) {
  const dcl_history *history = &pass->history;
  return is_free(pass, site, label) && (!history->admit || history->admit(history->context, label));
}

// Whether a text that is not measured yet is worth measuring. A box holds every smaller box at
// the same anchor, except beside a slanted edge, so if the least box has no room then none has.
static bool may_fit(const dcl_pass *pass, const dcl_site *site, dcl_label *label, uint32_t text) {
  const dcl_scene *scene = pass->board.scene;
  const dcl_columns *columns = &scene->tables[label->kind].columns;
  if (label->kind == DCL_EDGE && !scene->options.turn_edge_labels) return true;
  label->width = dcl_size_or(columns->width[text], scene->options.min_text_width);
  label->height = dcl_size_or(columns->height[text], scene->options.min_text_height);
  uint32_t count;
  const uint8_t *anchors = dcl_anchors(scene, label->kind, &count);
  for (uint32_t i = 0; i < count; i++) {
    dcl_pose(scene, site, anchors[i], label);
    if (is_free(pass, site, label)) return true;
  }
  return false;
}

bool dcl_fit(dcl_pass *pass, const dcl_site *site, dcl_label *label) {
  dcl_scene *scene = pass->board.scene;
  if (label->kind == DCL_EDGE && !dcl_sees(scene, site->point)) return false;
  const dcl_columns *columns = &scene->tables[label->kind].columns;
  uint32_t count;
  const uint8_t *anchors = dcl_anchors(scene, label->kind, &count);
  for (uint32_t text = label->index; text != DCL_NONE; text = dcl_next_text(columns, text)) {
    bool unmeasured = isnan(columns->width[text] + columns->height[text]);
    if (!dcl_in_zoom(scene, columns, text)) continue;
    if (unmeasured && !may_fit(pass, site, label, text)) continue;
    bool usable = dcl_set_text(scene, label, text);
    if (unmeasured) dcl_search_measured(&pass->search, label->kind, label->index);
    for (uint32_t i = 0; usable && i < count; i++) {
      dcl_pose(scene, site, anchors[i], label);
      if (dcl_pass_accepts(pass, site, label)) return true;
    }
  }
  return false;
}

static void add(dcl_pass *pass, const dcl_label *label) {
  dcl_board_add(&pass->board, label);
  dcl_search_block_label(&pass->search, label);
}

static inline bool start(const dcl_pass *pass, dcl_kind kind, uint32_t index, dcl_label *label,
                         dcl_site *site) {
  const dcl_scene *scene = pass->board.scene;
  return !(scene->tables[kind].state[index] & DCL_TAKEN) &&
         dcl_start_label(scene, kind, index, label, site);
}

static void offer(dcl_pass *pass, dcl_kind kind, uint32_t index) {
  dcl_label label;
  dcl_site site;
  if (start(pass, kind, index, &label, &site) && dcl_fit(pass, &site, &label)) add(pass, &label);
}

// A guest keeps its anchor, where it takes the best text that fits and drops any shift that it
// can do without. If nothing fits there, it still has its turn at its own priority.
static void offer_guest(dcl_pass *pass, const dcl_kept *kept) {
  dcl_scene *scene = pass->board.scene;
  dcl_label started;
  dcl_site site;
  if (!start(pass, kept->label.kind, kept->label.index, &started, &site)) return;
  const dcl_columns *columns = &scene->tables[started.kind].columns;
  dcl_kept plain = {.label = {.text = started.index, .anchor = kept->label.anchor}};
  for (;;) {
    bool last = plain.label.text == DCL_NONE;
    dcl_label label = started;
    if (dcl_pose_again(scene, &site, last ? kept : &plain, &label) &&
        is_free(pass, &site, &label)) {
      dcl_turned leader = dcl_leader_shape(&label);
      if (label.flags & DCL_LABEL_LEADER && dcl_board_crosses(&pass->board, &leader, 0)) return;
      add(pass, &label);
      return;
    }
    if (last) return;
    plain.label.text = dcl_next_text(columns, plain.label.text);
  }
}

// Offers the guests that go before an item of this priority. Guests win ties.
static void catch_up(merge *m, double priority) {
  const dcl_history *history = &m->pass->history;
  while (dcl_pass_has_room(m->pass) && m->next_guest < history->guest_count &&
         history->guests[m->next_guest].priority >= priority) {
    offer_guest(m->pass, history->guests[m->next_guest++].kept);
  }
}

static void offer_node(void *context, uint32_t node) {
  merge *m = context;
  if (m->pass->history.guest_count) catch_up(m, dcl_priority(m->pass->board.scene, DCL_NODE, node));
  if (dcl_pass_has_room(m->pass)) offer(m->pass, DCL_NODE, node);
}

static void offer_run(merge *m, const dcl_run *run) {
  dcl_pass *pass = m->pass;
  dcl_board *board = &pass->board;
  bool merges = pass->history.guest_count;
  if (m->plain && run->kind == DCL_NODE && !pass->board.any_turned) {
    bool may_place = !merges && !pass->history.admit && !board->leaders.count &&
                     !board->obstacle_grid.rects.count && !board->searches_nodes;
    dcl_place_plainly(pass, run->items, run->count, may_place, offer_node, m);
    return;
  }
  for (uint32_t i = 0; i < run->count && dcl_pass_has_room(pass); i++) {
    if (merges) catch_up(m, dcl_priority(pass->board.scene, run->kind, run->items[i]));
    if (dcl_pass_has_room(pass)) offer(pass, run->kind, run->items[i]);
  }
}

void dcl_place_greedily(dcl_pass *pass) {
  dcl_board *board = &pass->board;
  const dcl_columns *nodes = &board->scene->tables[DCL_NODE].columns;
  bool one_text = !nodes->next_text && !nodes->min_zoom && !nodes->max_zoom;
  merge m = {pass, 0, one_text && board->scene->options.keep_in_view};
  dcl_label_load load = {board->typical_width, board->typical_height, board->expected};
  dcl_search_walk(&pass->search, &(dcl_walk){.load = load});
  for (size_t i = 0; i < board->labels.count; i++) {
    dcl_search_block_label(&pass->search, &board->labels.items[i]);
  }
  for (dcl_run run; dcl_pass_has_room(pass) && dcl_search_next(&pass->search, &run);) {
    offer_run(&m, &run);
  }
  board->failed |= pass->search.failed;
  catch_up(&m, -INFINITY);
}
