// The greedy rule: by falling priority, each label takes its first free anchor or stays hidden.

#include "labels/select/plain.h"

// The nodes come from the queue; guests and edges are merged in as their priorities come up.
typedef struct {
  dcl_pass *pass;
  size_t next_guest, next_edge;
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
    if (unmeasured && label->kind == DCL_NODE && pass->sieve.active) {
      dcl_sieve_resize(&pass->sieve, scene, label->index);
    }
    for (uint32_t i = 0; usable && i < count; i++) {
      dcl_pose(scene, site, anchors[i], label);
      if (dcl_pass_accepts(pass, site, label)) return true;
    }
  }
  return false;
}

static void add(dcl_pass *pass, const dcl_label *label) {
  dcl_board_add(&pass->board, label);
  if (!pass->sieve.active || label->sin != 0) return;
  dcl_rect box = dcl_label_bounds(label);
  dcl_sieve_paint(&pass->sieve, &box, pass->board.scene->options.margin);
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

// Offers the guests and edges that go before a node of this priority. Guests win ties, and edges
// lose them.
static void catch_up(merge *m, double priority) {
  dcl_pass *pass = m->pass;
  const dcl_history *history = &pass->history;
  const double *edge_priorities = pass->board.scene->tables[DCL_EDGE].columns.priority;
  while (dcl_pass_has_room(pass)) {
    bool edges_left = m->next_edge < pass->edge_order.count;
    double edge = edges_left ? edge_priorities[pass->edge_order.items[m->next_edge]] : -INFINITY;
    if (m->next_guest < history->guest_count &&
        history->guests[m->next_guest].priority >= dcl_max(edge, priority)) {
      offer_guest(pass, history->guests[m->next_guest++].kept);
    } else if (edge > priority) {
      offer(pass, DCL_EDGE, pass->edge_order.items[m->next_edge++]);
    } else {
      return;
    }
  }
}

static bool visit_nodes(void *context, const uint32_t *nodes, uint32_t count) {
  merge *m = context;
  dcl_pass *pass = m->pass;
  bool merges = pass->edge_order.count || pass->history.guest_count;
  dcl_candidate candidates[DCL_BATCH];
  if (m->plain) dcl_gather(pass->board.scene, nodes, count, candidates);
  for (uint32_t i = 0; i < count && dcl_pass_has_room(pass); i++) {
    if (m->plain && !pass->board.any_turned) {
      i += dcl_place_plainly(pass, candidates + i, count - i, !merges);
      if (i == count) break;
    }
    if (merges) catch_up(m, dcl_priority(pass->board.scene, DCL_NODE, nodes[i]));
    if (dcl_pass_has_room(pass)) offer(pass, DCL_NODE, nodes[i]);
  }
  return dcl_pass_has_room(pass);
}

void dcl_place_greedily(dcl_pass *pass) {
  dcl_board *board = &pass->board;
  const dcl_columns *edges = &board->scene->tables[DCL_EDGE].columns;
  const dcl_columns *nodes = &board->scene->tables[DCL_NODE].columns;
  bool one_text = !nodes->next_text && !nodes->min_zoom && !nodes->max_zoom;
  merge m = {pass, 0, 0, one_text && board->scene->options.keep_in_view};
  bool done = (pass->edge_order.count == edges->count ||
               dcl_rank(&pass->edge_order, edges->priority, edges->count)) &&
              dcl_sieve_begin(&pass->sieve, board, dcl_depends_on_view(board->scene)) &&
              dcl_queue_walk(&pass->queue, board, &pass->sieve, visit_nodes, &m);
  board->failed |= !done;
  catch_up(&m, -INFINITY);
}
