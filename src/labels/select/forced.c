// In turn, each takes a free anchor, or else the nearest free place on a leader. If a leader then
// crosses something, the earlier choices were poor, and it starts over: with the forced nodes kept
// uncovered, and with the labels of the crowd around that node standing outside it.

#include "labels/select/forced.h"

#include "labels/select/crowd.h"
#include "labels/select/fit.h"
#include "labels/select/relocate.h"

enum {
  // More forced labels than this take the nearest free places, tangled or not. So many cannot be
  // untangled, and trying would take several frames' time.
  MAX_TIDY = 2 * DCL_MAX_CROWD,
  MAX_RESTARTS = 8,
  // Rings of places, a line of text apart, for a leader with no fault and for one not tangled.
  CLEAN_RINGS = 5,
  UNTANGLED_RINGS = 10,
};

typedef struct {
  dcl_pass *pass;
  const dcl_recall *recall;
  dcl_size_range sizes;
  bool tidy;
  size_t fixed; // so many of the board's first labels stay when it starts over
  size_t bound; // of those, so many were recalled and may not move
  int restarts;
  dcl_crowd crowd;     // to place first when it does
  size_t before_crowd; // `fixed` as it was before that was placed
} forcing;

// Appends a group's items that are not listed yet, by falling priority and then by index.
static void list_group(dcl_pass *pass, dcl_force force, dcl_kind kind) {
  const dcl_scene *scene = pass->board.scene;
  const dcl_index_list *group = &scene->forced[force];
  if (group->count == 0) return;
  pass->board.failed |= !DCL_RESERVE(pass->keys, group->count) ||
                        !DCL_RESERVE(pass->forced, pass->forced.count + group->count);
  if (pass->board.failed) return;
  for (size_t i = 0; i < group->count; i++) pass->keys.items[i] = -(double)group->items[i];
  if (!dcl_pass_sort(pass, group->count, false)) return;
  for (size_t i = 0; i < group->count; i++) {
    pass->keys.items[i] = dcl_priority(scene, kind, group->items[i]);
  }
  dcl_pass_sort(pass, group->count, true);
  for (size_t i = 0; i < group->count; i++) {
    uint32_t index = group->items[pass->order.items[i]];
    uint8_t *state = &scene->tables[kind].state[index];
    if (*state & DCL_WANTED) continue;
    *state |= DCL_WANTED;
    pass->forced.items[pass->forced.count++] = (dcl_forced_item){{kind, index}, DCL_NONE, false};
  }
}

static void list_forced(dcl_pass *pass) {
  pass->forced.count = 0;
  list_group(pass, DCL_SELECTED, DCL_NODE);
  list_group(pass, DCL_SELECTED_EDGES, DCL_EDGE);
  list_group(pass, DCL_HIGHLIGHTED, DCL_NODE);
  list_group(pass, DCL_HIGHLIGHTED_EDGES, DCL_EDGE);
  for (size_t i = 0; i < pass->forced.count; i++) {
    dcl_item item = pass->forced.items[i].item;
    pass->board.scene->tables[item.kind].state[item.index] &= (uint8_t)~DCL_WANTED;
  }
}

// Looks over the labels that will show.
static void survey(forcing *f) {
  dcl_rect range = {INFINITY, INFINITY, 0, 0};
  size_t count = 0;
  for (size_t i = 0; i < f->pass->forced.count; i++) {
    dcl_label label;
    dcl_site site;
    if (!dcl_start_forced(f->pass->board.scene, f->pass->forced.items[i].item, &label, &site)) {
      continue;
    }
    range = dcl_rect_union(range, (dcl_rect){label.width, label.height, label.width, label.height});
    count++;
  }
  f->sizes = (dcl_size_range){{range.x0, range.y0}, {range.x1, range.y1}};
  f->tidy = count <= MAX_TIDY;
}

static void reserve_nodes(const forcing *f) {
  dcl_board *board = &f->pass->board;
  if (!f->tidy || board->reserved.claims.count) return;
  for (size_t i = 0; i < f->pass->forced.count; i++) {
    dcl_item item = f->pass->forced.items[i].item;
    dcl_label label;
    dcl_site site;
    if (item.kind == DCL_NODE && dcl_start_forced(board->scene, item, &label, &site)) {
      dcl_board_reserve(board, item.index);
    }
  }
}

// Starts a label that is not on the board, with no text yet. One whose node is out of view gets no
// favour.
static bool start(const dcl_pass *pass, dcl_item item, dcl_label *label, dcl_site *site) {
  const dcl_scene *scene = pass->board.scene;
  if (pass->board.failed || dcl_is_taken(scene, item) ||
      !dcl_start_label(scene, item.kind, item.index, label, site)) {
    return false;
  }
  label->flags = DCL_LABEL_FORCED;
  return dcl_sees(scene, site->point) || dcl_pass_has_room(pass);
}

static void place_recalled(const forcing *f) {
  for (size_t i = 0; f->recall && i < f->pass->forced.count; i++) {
    dcl_forced_item *forced = &f->pass->forced.items[i];
    dcl_label label;
    dcl_site site;
    if (start(f->pass, forced->item, &label, &site) &&
        f->recall->pose(f->recall->context, &site, &label)) {
      dcl_pass_add_forced(f->pass, forced, &label);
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

static double reach_of(const forcing *f, const dcl_label *label, int rings) {
  return rings * (label->height + f->pass->board.scene->options.margin);
}

static bool stand_off(const forcing *f, const dcl_site *site, dcl_label *label, int rings,
                      unsigned kinds) {
  double reach = reach_of(f, label, rings);
  dcl_label trial = *label;
  if (!f->tidy || !dcl_stand_off(f->pass, site, &trial, reach, rings, kinds)) return false;
  *label = trial;
  return true;
}

// Moves a posed label onto a leader, unless the view is full. Returns the faults of its place.
static unsigned lead_away(const forcing *f, const dcl_site *site, dcl_label *label) {
  dcl_pass *pass = f->pass;
  dcl_label nearest = *label;
  unsigned faults = dcl_relocate(pass, site, &nearest, &f->sizes);
  if (faults == DCL_FAULT_NO_ROOM) return faults;
  bool is_tangled = faults & DCL_FAULT_TANGLED;
  double length = dcl_rim_distance(&nearest, site);
  bool is_unclear = faults || length <= 0 || length > reach_of(f, label, CLEAN_RINGS);
  if (is_tangled || (is_unclear && dcl_is_clear_placement(pass->board.scene))) {
    if (stand_off(f, site, label, CLEAN_RINGS, DCL_HIT_ALL)) return 0;
    if (cover_nodes(pass, site, label)) return DCL_FAULT_ON_NODE;
  }
  if (faults > DCL_FAULT_ON_NODE &&
      stand_off(f, site, label, UNTANGLED_RINGS, DCL_HIT_ALL & ~DCL_HIT_UNLABELLED)) {
    return DCL_FAULT_ON_NODE;
  }
  *label = nearest;
  return faults;
}

// The last resort: an anchor that covers only nodes and leaders, or else the first anchor, whatever
// is there.
static void overprint(dcl_pass *pass, const dcl_site *site, dcl_label *label,
                      const dcl_anchor_list *list) {
  const dcl_scene *scene = pass->board.scene;
  if (cover_nodes(pass, site, label)) return;
  for (uint32_t i = 0; i < list->count; i++) {
    dcl_pose(scene, site, list->anchors[i], label);
    if (dcl_is_free(&pass->board, site, label, DCL_HIT_SOLID)) return;
  }
  dcl_pose(scene, site, list->anchors[0], label);
  if (scene->options.keep_in_view) dcl_pull_into_view(scene, label);
  label->flags |= DCL_LABEL_OVERLAPPING | DCL_LABEL_SHIFTED;
}

// Finds a place for a sized label with no free anchor. Returns its faults.
static unsigned insist(const forcing *f, const dcl_site *site, dcl_label *label) {
  const dcl_scene *scene = f->pass->board.scene;
  dcl_anchor_list list;
  dcl_list_anchors(scene, site, label, &list);
  dcl_pose(scene, site, list.anchors[0], label);
  unsigned faults = scene->options.forced_leaders ? lead_away(f, site, label) : DCL_FAULT_NO_ROOM;
  if (faults == DCL_FAULT_NO_ROOM) overprint(f->pass, site, label, &list);
  return faults;
}

// Crowds go out of turn and take more room, so in a full view it starts over without them.
static bool gives_up_tidying(forcing *f) {
  if (!f->tidy || f->restarts == 0) return false;
  f->tidy = false;
  f->crowd.count = 0;
  f->fixed = f->bound;
  f->pass->board.reserved.claims.count = 0;
  return true;
}

static bool should_restart(forcing *f, const dcl_site *site, unsigned faults) {
  if (faults == DCL_FAULT_NO_ROOM) return gives_up_tidying(f);
  if (!(faults & DCL_FAULT_TANGLED) || !f->tidy || f->restarts == MAX_RESTARTS) return false;
  if (dcl_grow_crowd(f->pass, site->point, f->fixed, &f->crowd)) {
    f->fixed = f->before_crowd;
    return true;
  }
  dcl_find_crowd(f->pass, site->point, f->fixed, &f->crowd);
  return f->crowd.count > 0 || (f->restarts == 0 && f->pass->board.reserved.claims.count == 0);
}

// Returns false if it should start over.
static bool place_rest(forcing *f) {
  dcl_pass *pass = f->pass;
  for (size_t i = 0; i < pass->forced.count; i++) {
    dcl_forced_item *forced = &pass->forced.items[i];
    dcl_label label;
    dcl_site site;
    if (!start(pass, forced->item, &label, &site)) continue;
    if (!dcl_fit(pass, &site, &label)) {
      if (!dcl_start_forced(pass->board.scene, forced->item, &label, &site)) continue;
      if (should_restart(f, &site, insist(f, &site, &label))) return false;
    }
    dcl_pass_add_forced(pass, forced, &label);
  }
  return true;
}

static void clear_unfixed(const forcing *f) {
  f->pass->tiles_laid = 0;
  dcl_board_replace(&f->pass->board, f->pass->board.labels.items, f->fixed);
}

// The first label is what the user is looking at, such as a hub among its neighbours. It keeps to
// an anchor if the crowd can do with that.
static bool place_crowd_around_first(forcing *f) {
  dcl_forced_item *first = &f->pass->forced.items[0];
  dcl_label label;
  dcl_site site;
  if (!start(f->pass, first->item, &label, &site) || !dcl_fit(f->pass, &site, &label)) return false;
  dcl_pass_add_forced(f->pass, first, &label);
  if (dcl_place_crowd(f->pass, &f->crowd)) return true;
  clear_unfixed(f);
  return false;
}

static void restart(forcing *f) {
  f->restarts++;
  f->before_crowd = f->fixed;
  clear_unfixed(f);
  reserve_nodes(f);
  if (f->crowd.count > 0 && !place_crowd_around_first(f)) dcl_place_crowd(f->pass, &f->crowd);
  f->fixed = f->pass->board.labels.count;
  place_recalled(f);
}

// Puts the board in the order of the list.
static void restore_order(dcl_pass *pass) {
  dcl_board *board = &pass->board;
  size_t count = 0;
  bool in_order = true;
  board->failed |= !DCL_RESERVE(pass->copies, board->labels.count);
  for (size_t i = 0; i < pass->forced.count && !board->failed; i++) {
    const dcl_forced_item *forced = &pass->forced.items[i];
    if (!dcl_is_taken(board->scene, forced->item)) continue;
    in_order &= forced->slot == count;
    dcl_copy_label(&pass->copies.items[count++], &board->labels.items[forced->slot]);
  }
  if (!in_order) dcl_board_replace(board, pass->copies.items, count);
}

void dcl_place_forced(dcl_pass *pass, const dcl_recall *recall) {
  list_forced(pass);
  if (pass->board.failed || pass->forced.count == 0) return;
  forcing f = {.pass = pass, .recall = recall};
  survey(&f);
  if (dcl_is_clear_placement(pass->board.scene)) reserve_nodes(&f);
  place_recalled(&f);
  if (recall && recall->is_binding) f.fixed = f.bound = pass->board.labels.count;
  while (!place_rest(&f)) restart(&f);
  restore_order(pass);
  pass->board.reserved.claims.count = 0;
}
