// In turn, each takes a free anchor, or else the nearest free place on a leader. If a leader then
// crosses something, the earlier choices were poor, and it starts over: with the forced nodes kept
// uncovered, and with the labels of the crowd around that node standing outside it.

#include "labels/select/forced.h"

#include "labels/select/crowd.h"
#include "labels/select/fit.h"
#include "labels/select/relocate.h"
#include "labels/select/shorten.h"

enum {
  // More forced labels than this take the nearest free places, tangled or not. So many cannot be
  // untangled, and trying would take several frames' time.
  MAX_TIDY = 2 * DCL_MAX_CROWD,
  MAX_RESTARTS = 8,
  MAX_HURRIED = 8, // labels for which a pass that sees only labels seeks an untangled leader
  // Rings of places, a line of text apart, for a leader with no fault and for one not tangled.
  CLEAN_RINGS = 5,
  UNTANGLED_RINGS = 10,
};

// Appends a group's items that are not listed yet, by falling priority and then by index.
static void list_group(dcl_pass *pass, const dcl_index_list *group, dcl_kind kind) {
  const dcl_label_scene *scene = pass->board.scene;
  if (group->count == 0) return;
  pass->board.failed |= !DCL_RESERVE(pass->scratch->keys, group->count) ||
                        !DCL_RESERVE(pass->forced, pass->forced.count + group->count);
  if (pass->board.failed) return;
  for (size_t i = 0; i < group->count; i++) pass->scratch->keys.items[i] = -(double)group->items[i];
  if (!dcl_pass_sort(pass, group->count, false)) return;
  for (size_t i = 0; i < group->count; i++) {
    pass->scratch->keys.items[i] = dcl_priority(scene, kind, group->items[i]);
  }
  dcl_pass_sort(pass, group->count, true);
  for (size_t i = 0; i < group->count; i++) {
    uint32_t index = group->items[pass->scratch->order.items[i]];
    uint8_t *state = &scene->tables[kind].state[index];
    if (*state & DCL_WANTED) continue;
    *state |= DCL_WANTED;
    pass->forced.items[pass->forced.count++] = (dcl_forced_item){{kind, index}, DCL_NONE, false};
  }
}

static void list_pinned(dcl_pass *pass) {
  const dcl_label_scene *scene = pass->board.scene;
  for (dcl_item node = {DCL_NODE, 0}; node.index < scene->tables[DCL_NODE].columns.count;
       node.index++) {
    if (!dcl_is_pinned(scene, node) || dcl_is_taken(scene, node)) continue;
    pass->board.failed |= !DCL_PUSH(pass->hidden, node.index);
  }
  list_group(pass, &pass->hidden, DCL_NODE);
}

// As many of the leading nodes as can be untangled. The rest get the usual turns, and a rescue.
static void list_leading(dcl_pass *pass) {
  size_t count = 0, most = dcl_min_u32(MAX_TIDY, pass->cap - (uint32_t)pass->board.labels.count);
  for (size_t i = 0; i < pass->hidden.count && count < most; i++) {
    dcl_item node = {DCL_NODE, pass->hidden.items[i]};
    dcl_label label;
    dcl_site site;
    if (dcl_start_forced(pass, node, &label, &site)) pass->hidden.items[count++] = node.index;
  }
  pass->hidden.count = count;
  list_group(pass, &pass->hidden, DCL_NODE);
}

static void list_forced(dcl_pass *pass) {
  static const dcl_force ORDER[] = {DCL_SELECTED, DCL_SELECTED_EDGES, DCL_HIGHLIGHTED,
                                    DCL_HIGHLIGHTED_EDGES};
  pass->forced.count = 0;
  for (int i = 0; dcl_must_show(pass) && i < 4; i++) {
    list_group(pass, &pass->board.scene->forced[ORDER[i]], i % 2 ? DCL_EDGE : DCL_NODE);
  }
  if (pass->stage == DCL_PINNING) list_pinned(pass);
  if (pass->stage == DCL_NAMING_ALL) list_leading(pass);
  for (size_t i = 0; i < pass->forced.count; i++) {
    dcl_item item = pass->forced.items[i].item;
    pass->board.scene->tables[item.kind].state[item.index] &= (uint8_t)~DCL_WANTED;
  }
}

// Looks over the labels that will show.
static void survey(dcl_pass *pass) {
  dcl_forcing *f = &pass->forcing;
  dcl_rect range = {INFINITY, INFINITY, 0, 0};
  size_t count = 0;
  for (size_t i = 0; i < pass->forced.count; i++) {
    dcl_label label;
    dcl_site site;
    if (!dcl_start_forced(pass, pass->forced.items[i].item, &label, &site)) {
      continue;
    }
    range = dcl_rect_union(range, (dcl_rect){label.width, label.height, label.width, label.height});
    count++;
  }
  f->sizes = (dcl_size_range){{range.x0, range.y0}, {range.x1, range.y1}};
  f->tidy = count <= MAX_TIDY;
}

static void reserve_nodes(dcl_pass *pass) {
  dcl_forcing *f = &pass->forcing;
  dcl_board *board = &pass->board;
  if (!f->tidy || board->reserved.territories.count) return;
  for (size_t i = 0; i < pass->forced.count; i++) {
    dcl_item item = pass->forced.items[i].item;
    dcl_label label;
    dcl_site site;
    if (item.kind == DCL_NODE && dcl_start_forced(pass, item, &label, &site)) {
      dcl_board_reserve(board, item.index);
    }
  }
}

// Starts a label that is not on the board, with no text yet. One whose node is out of view gets no
// favour.
static bool start(const dcl_pass *pass, dcl_item item, dcl_label *label, dcl_site *site) {
  const dcl_label_scene *scene = pass->board.scene;
  if (pass->board.failed || dcl_is_taken(scene, item) ||
      !dcl_start_label(scene, item.kind, item.index, label, site)) {
    return false;
  }
  label->flags = dcl_must_show(pass) ? DCL_LABEL_FORCED : 0;
  return (dcl_must_show(pass) && dcl_sees(scene, site->point)) || dcl_pass_has_room(pass);
}

// Those that overlap go last, so that the others need not be tested against them.
static void place_recalled(dcl_pass *pass) {
  for (int may_overlap = 0; pass->guide.recall && may_overlap < 2; may_overlap++) {
    for (size_t i = 0; i < pass->forced.count; i++) {
      dcl_forced_item *forced = &pass->forced.items[i];
      dcl_label label;
      dcl_site site;
      if (start(pass, forced->item, &label, &site) &&
          pass->guide.recall(pass->guide.context, &label, may_overlap)) {
        dcl_pass_add_forced(pass, forced, &label);
      }
    }
  }
}

// Under clear placement, a label takes an anchor over a greater node rather than a poor leader.
static bool cover_nodes(dcl_pass *pass, const dcl_site *site, dcl_label *label) {
  dcl_label trial = *label;
  if (!dcl_is_clear_placement(pass->board.scene) ||
      !dcl_fit_against(pass, site, &trial, DCL_HIT_ALL & ~DCL_HIT_UNLABELLED)) {
    return false;
  }
  *label = trial;
  return true;
}

static double reach_of(dcl_pass *pass, const dcl_label *label, int rings) {
  return rings * (label->height + pass->board.scene->options.margin);
}

static bool stand_off(dcl_pass *pass, const dcl_site *site, dcl_label *label, int rings,
                      unsigned kinds) {
  dcl_forcing *f = &pass->forcing;
  double reach = reach_of(pass, label, rings);
  dcl_label trial = *label;
  if (!f->tidy || !dcl_stand_off(pass, site, &trial, reach, rings, kinds)) return false;
  *label = trial;
  return true;
}

// Moves a posed label onto a leader, unless the view is full. Returns the faults of its place.
static unsigned lead_away(dcl_pass *pass, const dcl_site *site, dcl_label *label) {
  dcl_forcing *f = &pass->forcing;
  dcl_label nearest = *label;
  unsigned faults = dcl_relocate(pass, site, &nearest, &f->sizes);
  if (faults == DCL_FAULT_NO_ROOM) return faults;
  bool is_tangled = faults & DCL_FAULT_TANGLED;
  double length = dcl_rim_distance(&nearest, site);
  bool is_unclear = faults || length <= 0 || length > reach_of(pass, label, CLEAN_RINGS);
  if (is_tangled || (is_unclear && dcl_is_clear_placement(pass->board.scene))) {
    if (stand_off(pass, site, label, CLEAN_RINGS, DCL_HIT_ALL)) return 0;
    if (cover_nodes(pass, site, label)) return DCL_FAULT_ON_NODE;
  }
  if (faults > DCL_FAULT_ON_NODE &&
      stand_off(pass, site, label, UNTANGLED_RINGS, DCL_HIT_ALL & ~DCL_HIT_UNLABELLED)) {
    return DCL_FAULT_ON_NODE;
  }
  *label = nearest;
  return faults;
}

// The last resort: an anchor that covers only nodes and leaders, or else the first anchor, whatever
// is there.
static void overprint(dcl_pass *pass, const dcl_site *site, dcl_label *label,
                      const dcl_anchor_list *list) {
  const dcl_label_scene *scene = pass->board.scene;
  if (cover_nodes(pass, site, label)) return;
  for (uint32_t i = 0; i < list->count; i++) {
    if (dcl_pose(scene, site, list->anchors[i], label) &&
        dcl_is_free(&pass->board, site, label, DCL_HIT_SOLID))
      return;
  }
  dcl_pose(scene, site, list->anchors[0], label);
  if (scene->options.keep_in_view && !dcl_is_pinned(scene, dcl_item_of(label)))
    dcl_pull_into_view(scene, label);
  label->flags |= DCL_LABEL_OVERLAPPING | DCL_LABEL_SHIFTED;
}

// Finds a place for a sized label with no free anchor. Returns its faults.
static unsigned insist(dcl_pass *pass, const dcl_site *site, dcl_label *label) {
  const dcl_label_scene *scene = pass->board.scene;
  dcl_anchor_list list;
  dcl_list_anchors(scene, site, label, &list);
  dcl_pose(scene, site, list.anchors[0], label);
  bool may_move = scene->options.forced_leaders && !dcl_is_pinned(scene, dcl_item_of(label));
  unsigned faults = may_move ? lead_away(pass, site, label) : DCL_FAULT_NO_ROOM;
  if (faults == DCL_FAULT_NO_ROOM) overprint(pass, site, label, &list);
  return faults;
}

// Finds a place with no fault for a label that may be hidden.
static bool lead_cleanly(dcl_pass *pass, const dcl_site *site, dcl_label *label) {
  if (dcl_is_shut_out(&pass->board, site, label)) return false;
  if (stand_off(pass, site, label, UNTANGLED_RINGS, DCL_HIT_ALL)) return true;
  dcl_anchor_list list;
  dcl_list_anchors(pass->board.scene, site, label, &list);
  dcl_pose(pass->board.scene, site, list.anchors[0], label);
  return dcl_relocate(pass, site, label, &pass->forcing.sizes) == 0 &&
         dcl_rim_distance(label, site) > 0 && dcl_accepts(pass, site, label, DCL_HIT_ALL);
}

// Crowds go out of turn and take more room, so in a full view it starts over without them.
static bool gives_up_tidying(dcl_pass *pass) {
  dcl_forcing *f = &pass->forcing;
  if (!f->tidy || f->restarts == 0) return false;
  f->tidy = false;
  f->crowd.count = 0;
  f->fixed = f->held;
  pass->board.reserved.territories.count = 0;
  return true;
}

// A pass that sees only labels must be done within its frame, so it leaves crowds untidy.
static bool should_restart(dcl_pass *pass, const dcl_site *site, unsigned faults) {
  dcl_forcing *f = &pass->forcing;
  if (!pass->board.search) {
    f->tidy &= ++f->led_away < MAX_HURRIED;
    return false;
  }
  if (faults == DCL_FAULT_NO_ROOM) return gives_up_tidying(pass);
  if (!(faults & DCL_FAULT_TANGLED) || !f->tidy || f->restarts == MAX_RESTARTS) return false;
  if (dcl_grow_crowd(pass, site->point, f->fixed, &f->crowd)) {
    f->fixed = f->before_crowd;
    return true;
  }
  dcl_find_crowd(pass, site->point, f->fixed, &f->crowd);
  return f->crowd.count > 0 || (f->restarts == 0 && pass->board.reserved.territories.count == 0);
}

// Crowds go out of turn, and in a full view may leave no room for a leading label that can be
// hidden. It then starts over once, with the leading labels placed in turn before any crowd.
static bool lets_leading_go_first(dcl_pass *pass) {
  dcl_forcing *f = &pass->forcing;
  if (f->next >= DCL_LEADING || f->in_turn > 0 || f->restarts == 0) return false;
  for (size_t i = 0; i < pass->forced.count; i++) pass->forced.items[i].was_crowded = false;
  f->in_turn = DCL_LEADING;
  f->restarts = 0;
  f->crowd.count = 0;
  f->fixed = f->held;
  return true;
}

// Gives the next label its place, or finds that it should start over.
static void place_next(dcl_pass *pass) {
  dcl_forcing *f = &pass->forcing;
  dcl_forced_item *forced = &pass->forced.items[f->next];
  dcl_label label;
  dcl_site site;
  bool shows = start(pass, forced->item, &label, &site);
  if (shows && !dcl_fit(pass, &site, &label)) {
    shows = pass->stage != DCL_PINNING && dcl_start_forced(pass, forced->item, &label, &site);
    if (shows && dcl_must_show(pass)) {
      f->must_restart = should_restart(pass, &site, insist(pass, &site, &label));
    } else if (shows && !lead_cleanly(pass, &site, &label)) {
      shows = false;
      f->must_restart = f->next >= f->in_turn && (should_restart(pass, &site, DCL_FAULT_TANGLED) ||
                                                  lets_leading_go_first(pass));
    }
  }
  if (f->must_restart) return;
  if (shows) dcl_pass_add_forced(pass, forced, &label);
  if (++f->next == f->in_turn) f->fixed = pass->board.labels.count;
}

static void clear_unfixed(dcl_pass *pass) {
  dcl_forcing *f = &pass->forcing;
  pass->tiles_laid = 0;
  dcl_board_replace(&pass->board, pass->board.labels.items, f->fixed);
}

// The first label is what the user is looking at, such as a hub among its neighbours. It keeps to
// an anchor if the crowd can do with that.
static bool place_crowd_around_first(dcl_pass *pass) {
  dcl_forcing *f = &pass->forcing;
  dcl_forced_item *first = &pass->forced.items[0];
  dcl_label label;
  dcl_site site;
  if (!start(pass, first->item, &label, &site) || !dcl_fit(pass, &site, &label)) return false;
  dcl_pass_add_forced(pass, first, &label);
  if (dcl_place_crowd(pass, &f->crowd)) return true;
  clear_unfixed(pass);
  return false;
}

static void restart(dcl_pass *pass) {
  dcl_forcing *f = &pass->forcing;
  f->restarts++;
  f->must_restart = false;
  f->next = 0;
  f->before_crowd = f->fixed;
  clear_unfixed(pass);
  reserve_nodes(pass);
  if (f->crowd.count > 0 && !place_crowd_around_first(pass)) dcl_place_crowd(pass, &f->crowd);
  f->fixed = pass->board.labels.count;
  place_recalled(pass);
}

// Puts the board in the order of the list.
static void restore_order(dcl_pass *pass) {
  dcl_board *board = &pass->board;
  size_t count = pass->forcing.earlier;
  bool in_order = true;
  board->failed |= !DCL_RESERVE(pass->scratch->copies, board->labels.count);
  for (size_t i = 0; i < count && !board->failed; i++)
    dcl_copy_label(&pass->scratch->copies.items[i], &board->labels.items[i]);
  for (size_t i = 0; i < pass->forced.count && !board->failed; i++) {
    const dcl_forced_item *forced = &pass->forced.items[i];
    if (!dcl_is_taken(board->scene, forced->item)) continue;
    in_order &= forced->slot == count;
    dcl_copy_label(&pass->scratch->copies.items[count++], &board->labels.items[forced->slot]);
  }
  if (!in_order) dcl_board_replace(board, pass->scratch->copies.items, count);
}

static void begin(dcl_pass *pass) {
  dcl_forcing *f = &pass->forcing;
  size_t earlier = pass->board.labels.count;
  *f = (dcl_forcing){.earlier = earlier, .fixed = earlier, .held = earlier};
  pass->tiles_laid = 0;
  survey(pass);
  if (dcl_is_clear_placement(pass->board.scene)) reserve_nodes(pass);
  place_recalled(pass);
  if (pass->guide.pins_forced) f->fixed = f->held = pass->board.labels.count;
}

bool dcl_place_forced(dcl_pass *pass) {
  dcl_forcing *f = &pass->forcing;
  bool begins = dcl_stage_begins(pass);
  if (begins) list_forced(pass);
  if (pass->board.failed || pass->forced.count == 0) return true;
  if (begins) begin(pass);
  while (f->next < pass->forced.count) {
    if (!dcl_may_work(pass, f->must_restart ? DCL_WORK_OF_REARRANGING : DCL_WORK_OF_RESCUE))
      return false;
    (f->must_restart ? restart : place_next)(pass);
  }
  if (!f->is_in_order) restore_order(pass);
  f->is_in_order = true;
  if (pass->stage == DCL_NAMING_ALL && !dcl_shorten_leaders(pass)) return false;
  pass->board.reserved.territories.count = 0;
  return true;
}
