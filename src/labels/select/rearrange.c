// The method is that of ejection chains. A hidden label takes an anchor and ejects the one or two
// labels in its way, which do the same in turn. A chain is kept if it ends with every label placed
// and undone otherwise, so no label is lost. The exception is a chain that leaves one label of the
// first one's priority over: keeping that trade lets the search wander among equally good layouts.
//
// While it runs, the board also holds the hidden labels, lifted.

#include "labels/select/rearrange.h"

#include "labels/select/fit.h"

#include <string.h>

enum {
  MAX_QUERIES = 36000, // bounds the work
  MAX_ROUNDS = 200,    // chains from one label
  MAX_CHAIN = 12,
  MAX_EJECTED = 2, // labels waiting for a place at once
  IMMOVABLE = MAX_EJECTED + 1,
  LIFTED = 255,
};

typedef struct {
  uint32_t slots[MAX_EJECTED];
  uint32_t count; // IMMOVABLE if there are more, or one must stay
} blockers;

typedef struct {
  dcl_pass *pass;
  bool may_trade;
  bool *is_lifted;  // by slot
  uint32_t *starts; // the slots of the hidden labels
  size_t start_count;
  uint32_t forced_count; // the first slots are theirs
  uint64_t seed;
  uint32_t queries;
  blockers found;
  uint32_t placed[MAX_CHAIN], placed_count; // by this chain, which may not eject them again
  struct {
    uint32_t slot;
    uint8_t anchor; // before the change, or LIFTED
  } log[MAX_CHAIN * (MAX_EJECTED + 1)];
  uint32_t log_count;
} search;

static dcl_label *label_at(const search *s, uint32_t slot) {
  return &s->pass->board.labels.items[slot];
}

static dcl_site site_of(const search *s, const dcl_label *label) {
  return dcl_site_of_label(s->pass->board.scene, label);
}

static void set_lifted(search *s, uint32_t slot, bool lifted) {
  s->is_lifted[slot] = lifted;
  (lifted ? dcl_board_lift : dcl_board_put)(&s->pass->board, slot);
}

// Lifts a label that is placed, or places one that is lifted.
static void move(search *s, uint32_t slot, uint8_t anchor) {
  if (anchor != LIFTED) {
    dcl_site site = site_of(s, label_at(s, slot));
    dcl_pose(s->pass->board.scene, &site, anchor, label_at(s, slot));
  }
  set_lifted(s, slot, anchor == LIFTED);
}

static void move_and_log(search *s, uint32_t slot, uint8_t anchor) {
  s->log[s->log_count].slot = slot;
  s->log[s->log_count++].anchor = anchor == LIFTED ? dcl_chosen_anchor(label_at(s, slot)) : LIFTED;
  move(s, slot, anchor);
}

// Only a node's label that stands right at its anchor is moved.
static bool is_movable(const search *s, uint32_t slot) {
  const dcl_label *label = label_at(s, slot);
  return label->kind == DCL_NODE && !(label->flags & (DCL_LABEL_FORCED | DCL_LABEL_SHIFTED)) &&
         !dcl_is_pinned(s->pass->board.scene, dcl_item_of(label));
}

static bool note_blocker(void *context, uint32_t slot) {
  search *s = context;
  blockers *found = &s->found;
  for (uint32_t i = 0; i < found->count; i++) {
    if (found->slots[i] == slot) return false;
  }
  bool stays = found->count == MAX_EJECTED || !is_movable(s, slot);
  for (uint32_t i = 0; i < s->placed_count; i++) stays |= s->placed[i] == slot;
  if (stays) {
    found->count = IMMOVABLE;
    return true;
  }
  // In order of slot, so that the result does not depend on the shape of the grid.
  uint32_t at = found->count++;
  for (; at > 0 && found->slots[at - 1] > slot; at--) found->slots[at] = found->slots[at - 1];
  found->slots[at] = slot;
  return false;
}

// An anchor with the fewest labels in its way, by chance among equals, and now and then one with
// more.
static blockers choose_anchor(search *s, uint32_t slot, uint32_t most, uint8_t *chosen) {
  const dcl_board *board = &s->pass->board;
  double margin = board->scene->options.margin;
  dcl_label trial = *label_at(s, slot);
  dcl_site site = site_of(s, &trial);
  blockers best = {.count = IMMOVABLE};
  uint32_t lowest = UINT32_MAX;
  dcl_anchor_list list;
  dcl_list_anchors(board->scene, &site, &trial, &list);
  s->found.count = 0;
  dcl_find_intruded(&board->owners, board->labels.items, &site, note_blocker, s);
  const blockers over_node = s->found;
  for (uint32_t i = 0; i < list.count && best.count > 0; i++) {
    bool fits = dcl_pose(board->scene, &site, list.anchors[i], &trial);
    s->queries++;
    if (!fits || over_node.count > most ||
        !dcl_in_view(board->scene, &site, dcl_label_bounds(&trial))) {
      continue;
    }
    s->found = over_node;
    dcl_board_find(board, &trial, margin, note_blocker, s);
    if (s->found.count > most ||
        dcl_hits(board, &trial, margin, DCL_HIT_ALL & ~(DCL_HIT_LABELS | DCL_HIT_OWN_NODE))) {
      continue;
    }
    uint32_t cost = s->found.count ? 64 * s->found.count + dcl_random(&s->seed, 96) : 0;
    if (cost >= lowest) continue;
    lowest = cost;
    best = s->found;
    *chosen = list.anchors[i];
  }
  return best;
}

// Runs a chain from the hidden label in `*start`. Returns true if it shows one label more; if it
// trades the label for another, `*start` becomes that one.
static bool run_chain(search *s, uint32_t *start) {
  uint32_t waiting[MAX_EJECTED] = {*start}, count = 1;
  s->log_count = s->placed_count = 0;
  while (count > 0 && s->placed_count < MAX_CHAIN) {
    uint32_t slot = waiting[count - 1];
    uint8_t anchor = 0;
    blockers ejected = choose_anchor(s, slot, MAX_EJECTED + 1 - count, &anchor);
    if (ejected.count == IMMOVABLE) break;
    count--;
    for (uint32_t i = 0; i < ejected.count; i++) {
      move_and_log(s, ejected.slots[i], LIFTED);
      waiting[count++] = ejected.slots[i];
    }
    move_and_log(s, slot, anchor);
    s->placed[s->placed_count++] = slot;
    if (s->may_trade && count == 1 &&
        label_at(s, waiting[0])->priority == label_at(s, *start)->priority) {
      *start = waiting[0];
      s->log_count = 0;
    }
  }
  for (uint32_t i = s->log_count; count > 0 && i-- > 0;) move(s, s->log[i].slot, s->log[i].anchor);
  return count == 0;
}

// Adds the hidden labels with their shortest texts, lifted.
static void prepare(search *s) {
  dcl_pass *pass = s->pass;
  dcl_board *board = &pass->board;
  board->failed |= !DCL_RESERVE(pass->scratch->flags, board->labels.count + pass->hidden.count) ||
                   !DCL_RESERVE(pass->scratch->items, pass->hidden.count);
  if (board->failed) return;
  s->is_lifted = pass->scratch->flags.items;
  s->starts = pass->scratch->items.items;
  for (uint32_t slot = 0; slot < board->labels.count; slot++) {
    s->is_lifted[slot] = false;
    s->forced_count += (label_at(s, slot)->flags & DCL_LABEL_FORCED) != 0;
  }
  for (size_t i = 0; i < pass->hidden.count && !board->failed; i++) {
    dcl_label label;
    dcl_site site;
    if (!dcl_start_label(board->scene, DCL_NODE, pass->hidden.items[i], &label, &site) ||
        !dcl_choose_text(board->scene, &label, true)) {
      continue;
    }
    uint32_t slot = s->starts[s->start_count++] = (uint32_t)board->labels.count;
    dcl_pose(board->scene, &site, board->scene->options.anchors[0], &label);
    dcl_board_add(board, &label);
    set_lifted(s, slot, true);
  }
}

// Gives each label the best text and anchor that are free now.
static void restore_preferences(search *s) {
  dcl_board *board = &s->pass->board;
  for (uint32_t slot = 0; slot < board->labels.count && !board->failed; slot++) {
    if (s->is_lifted[slot] || !is_movable(s, slot)) continue;
    dcl_label label = *label_at(s, slot);
    dcl_site site = site_of(s, &label);
    set_lifted(s, slot, true);
    if (dcl_fit(s->pass, &site, &label)) *label_at(s, slot) = label;
    set_lifted(s, slot, false);
  }
}

// Leaves the board with the placed labels in the usual order, and `hidden` with the rest.
static void finish(search *s) {
  dcl_pass *pass = s->pass;
  dcl_board *board = &pass->board;
  const dcl_label *rest = label_at(s, s->forced_count);
  size_t count = board->labels.count - s->forced_count, shown = s->forced_count;
  board->failed |= !DCL_RESERVE(pass->scratch->keys, count) ||
                   !DCL_RESERVE(pass->scratch->copies, board->labels.count);
  if (board->failed) return;
  for (size_t i = 0; i < count; i++) {
    pass->scratch->keys.items[i] = -(double)(rest[i].kind * DCL_MAX_ITEMS + rest[i].index);
  }
  if (!dcl_pass_sort(pass, count, false)) return;
  for (size_t i = 0; i < count; i++) pass->scratch->keys.items[i] = rest[i].priority;
  dcl_pass_sort(pass, count, true);
  memcpy(pass->scratch->copies.items, board->labels.items, s->forced_count * sizeof(dcl_label));
  pass->hidden.count = 0;
  for (size_t i = 0; i < count; i++) {
    const dcl_label *label = &rest[pass->scratch->order.items[i]];
    if (!s->is_lifted[s->forced_count + pass->scratch->order.items[i]]) {
      pass->scratch->copies.items[shown++] = *label;
    } else {
      pass->hidden.items[pass->hidden.count++] = label->index;
    }
  }
  dcl_board_replace(board, pass->scratch->copies.items, shown);
}

void dcl_rearrange(dcl_pass *pass, bool steady) {
  search s = {.pass = pass, .may_trade = !steady};
  size_t room = pass->cap - pass->board.labels.count;
  prepare(&s);
  if (pass->board.failed || s.start_count == 0) return;
  for (int round = 0; round < MAX_ROUNDS && s.queries < MAX_QUERIES; round++) {
    size_t left = 0;
    for (size_t i = 0; i < s.start_count; i++) {
      uint32_t slot = s.starts[i];
      if (room && s.queries < MAX_QUERIES && !pass->board.failed && run_chain(&s, &slot)) {
        room--;
      } else {
        s.starts[left++] = slot;
      }
    }
    s.start_count = left;
  }
  if (!steady) restore_preferences(&s);
  finish(&s);
}
