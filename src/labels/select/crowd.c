// The places lie on a convex curve around the nodes, with the boxes outside it and the leaders
// inside, so no leader meets a box. If two leaders cross, swapping their places makes them shorter
// together, by the triangle inequality. So none cross once no swap shortens them, unless a box is
// too wide for the other place.

#include "labels/select/crowd.h"

enum { MIN_CROWD = 3, LARGE_CROWD = 32, MAX_PLACES = 2 * DCL_MAX_CROWD, MAX_SWAP_ROUNDS = 32 };

// Nodes are a crowd if their labels would fill this share of the room within a label's reach, and
// they span at most this many lines of text from side to side, so that leaders stay short.
static const double CROWDED = 1.0 / 3, MAX_SPAN = 10;

// What arcs to look for.
typedef struct {
  unsigned kinds; // that no place may hit
  int widths;     // of boxes to try at a place, from the largest label's down
  double bulge;   // an arc's middle stands this share of its overhang further out than its ends
} arcs;

enum { HARD = DCL_HIT_SOLID | DCL_HIT_LEADERS | DCL_HIT_OWNERS };

// Near the view's edge, the last lets short texts stand where long ones cannot.
static const arcs CHOICES[] = {
    {HARD | DCL_HIT_UNLABELLED, 1, 0.5}, {HARD, 1, 0.5}, {HARD, 1, 0.2}, {HARD, 10, 0.2}};

bool dcl_start_forced(const dcl_pass *pass, dcl_item item, dcl_label *label, dcl_site *site) {
  dcl_label_scene *scene = pass->board.scene;
  if (!dcl_start_label(scene, item.kind, item.index, label, site)) return false;
  label->flags = dcl_must_show(pass) ? DCL_LABEL_FORCED : 0;
  // Outside every zoom range, one that must show has its first text.
  return dcl_sees(scene, site->point) &&
         (dcl_choose_text(scene, label, false) ||
          (dcl_must_show(pass) && dcl_set_text(scene, label, item.index)));
}

// Lists in pass->scratch->items, and sorts by their distance, the nodes that may join a crowd.
static size_t list_candidates(dcl_pass *pass, dcl_point around, size_t fixed) {
  dcl_label_scene *scene = pass->board.scene;
  size_t count = 0, most = pass->forced.count;
  pass->board.failed |=
      !DCL_RESERVE(pass->scratch->keys, most) || !DCL_RESERVE(pass->scratch->items, most);
  for (uint32_t i = 0; i < most && !pass->board.failed; i++) {
    const dcl_forced_item *forced = &pass->forced.items[i];
    bool is_fixed = dcl_is_taken(scene, forced->item) && forced->slot < fixed;
    dcl_label label;
    dcl_site site;
    if (forced->item.kind == DCL_EDGE || forced->was_crowded || is_fixed ||
        dcl_is_pinned(scene, forced->item) ||
        !dcl_start_forced(pass, forced->item, &label, &site)) {
      continue;
    }
    pass->scratch->items.items[count] = i;
    pass->scratch->keys.items[count++] = -dcl_distance(site.point, around);
  }
  return dcl_pass_sort(pass, count, false) ? count : 0;
}

void dcl_find_crowd(dcl_pass *pass, dcl_point around, size_t fixed, dcl_crowd *crowd) {
  dcl_label_scene *scene = pass->board.scene;
  size_t candidates = list_candidates(pass, around, fixed);
  dcl_rect spread = dcl_no_rect();
  double widths = 0, heights = 0, margin = scene->options.margin;
  crowd->count = 0;
  for (uint32_t count = 1; count <= candidates && count <= DCL_MAX_CROWD; count++) {
    uint32_t member = crowd->members[count - 1] =
        pass->scratch->items.items[pass->scratch->order.items[count - 1]];
    dcl_label label;
    dcl_site site;
    if (!dcl_start_forced(pass, pass->forced.items[member].item, &label, &site)) break;
    widths += label.width + margin;
    heights += label.height + margin;
    if (heights > 2 * scene->camera.view.height) break;
    spread = dcl_rect_union(spread, dcl_site_bounds(&site));
    if (spread.x1 - spread.x0 > MAX_SPAN * heights / count) break;
    double room = (spread.x1 - spread.x0 + 2 * widths / count) *
                  (spread.y1 - spread.y0 + 2 * heights / count);
    if (count >= MIN_CROWD && widths * heights / count >= CROWDED * room) crowd->count = count;
  }
  for (uint32_t i = 0; i < crowd->count; i++) {
    pass->forced.items[crowd->members[i]].was_crowded = true;
  }
}

bool dcl_grow_crowd(dcl_pass *pass, dcl_point around, size_t fixed, dcl_crowd *crowd) {
  if (crowd->count == 0 || !dcl_rect_holds(crowd->reach, around)) return false;
  dcl_label_scene *scene = pass->board.scene;
  size_t candidates = list_candidates(pass, around, fixed);
  uint32_t count = crowd->count;
  for (size_t i = 0; i < candidates; i++) {
    uint32_t member = pass->scratch->items.items[i];
    dcl_label label;
    dcl_site site;
    dcl_start_forced(pass, pass->forced.items[member].item, &label, &site);
    if (!dcl_rect_holds(crowd->reach, site.point)) continue;
    double height = (count + 1) * (label.height + scene->options.margin);
    if (count == DCL_MAX_CROWD || height > 2 * scene->camera.view.height) return false;
    crowd->members[count++] = member;
  }
  bool grew = count > crowd->count;
  while (crowd->count < count)
    pass->forced.items[crowd->members[crowd->count++]].was_crowded = true;
  return grew;
}

typedef struct {
  dcl_point at;    // the middle of the box's inner side
  double room;     // a box up to this wide is free there
  uint32_t member; // that stands there, or DCL_NONE
} place;

typedef struct {
  dcl_pass *pass;
  dcl_label labels[DCL_MAX_CROWD];
  dcl_site sites[DCL_MAX_CROWD];
  uint32_t positions[DCL_MAX_CROWD]; // in pass->forced
  uint32_t count;
  dcl_rect spread;   // of the nodes
  dcl_label largest; // a box that holds any member's, at the lowest priority
  place places[MAX_PLACES];
  uint32_t place_count;
} layout;

static void stand_at(const layout *l, dcl_point at, dcl_label *label) {
  label->x = at.x < l->spread.x0 ? at.x - label->width : at.x;
  label->y = at.y - label->height / 2;
}

// The width of the first box tried that is free at a place, or 0.
static double room_at(const layout *l, dcl_point at, const arcs *choice) {
  const dcl_label_scene *scene = l->pass->board.scene;
  dcl_label box = l->largest;
  unsigned kinds = choice->kinds | (dcl_must_show(l->pass) ? 0 : DCL_HIT_UNLABELLED);
  for (int i = 0; i < choice->widths; i++) {
    stand_at(l, at, &box);
    if (dcl_rect_contains(scene->camera.screen, dcl_label_bounds(&box)) &&
        !dcl_hits(&l->pass->board, &box, scene->options.margin, kinds)) {
      return box.width;
    }
    box.width *= 0.85;
  }
  return 0;
}

// Lists the free places on two arcs of `rows` each, whose ends stand `gap` from the nodes. An arc
// is straight beside the nodes, and curves in above and below them.
static void list_places(layout *l, uint32_t rows, double gap, const arcs *choice) {
  const dcl_label_scene *scene = l->pass->board.scene;
  double line = l->largest.height, pitch = line + scene->options.margin;
  double span = (rows - 1) * pitch + line;
  double top = (l->spread.y0 + l->spread.y1 - span) / 2;
  top = dcl_max(dcl_min(top, scene->camera.view.height - span), 0);
  double overhang = dcl_max(dcl_max(l->spread.y0 - top, top + span - l->spread.y1), line);
  l->place_count = 0;
  for (uint32_t i = 0; i < 2 * rows; i++) {
    uint32_t row = i / 2;
    double y = top + row * pitch;
    double beyond = dcl_max(dcl_max(l->spread.y0 - y - line, y - l->spread.y1), 0) / overhang;
    double out = gap + choice->bulge * overhang * sqrt(dcl_max(1 - beyond * beyond, 0));
    dcl_point at = {i % 2 ? l->spread.x0 - out : l->spread.x1 + out, y + line / 2};
    double room = room_at(l, at, choice);
    if (room > 0) l->places[l->place_count++] = (place){at, room, DCL_NONE};
  }
}

static bool fits(const layout *l, uint32_t member, const place *p) {
  return member == DCL_NONE || l->labels[member].width <= p->room;
}

// Gives each member the narrowest place that is left and holds it. False if there is none.
static bool seat_members(layout *l) {
  for (uint32_t member = 0; member < l->count; member++) {
    place *best = NULL;
    for (place *p = l->places; p < l->places + l->place_count; p++) {
      if (p->member == DCL_NONE && fits(l, member, p) && (!best || p->room < best->room)) best = p;
    }
    if (!best) return false;
    best->member = member;
  }
  return true;
}

// Tries ever longer and wider arcs, until they have a place for each member.
static bool find_places(layout *l, const arcs *choice) {
  enum { LENGTHS = 3, WIDTHS = 4 };
  const dcl_options *options = &l->pass->board.scene->options;
  double least_gap = dcl_max(options->offset, options->margin) + 1;
  for (uint32_t i = 0; i < LENGTHS * WIDTHS; i++) {
    uint32_t rows = (l->count * (2 + i % LENGTHS) + 3) / 4, steps_out = i / LENGTHS;
    list_places(l, rows, least_gap + steps_out * 2 * l->largest.height, choice);
    if (seat_members(l)) return true;
  }
  return false;
}

static double leader_length(layout *l, uint32_t member, dcl_point at) {
  if (member == DCL_NONE) return 0;
  stand_at(l, at, &l->labels[member]);
  return dcl_rim_distance(&l->labels[member], &l->sites[member]);
}

// Returns whether any swap made the leaders shorter.
static bool swap_places(layout *l) {
  bool swapped = false;
  for (place *a = l->places; a < l->places + l->place_count; a++) {
    for (place *b = l->places; b < a; b++) {
      if (!fits(l, a->member, b) || !fits(l, b->member, a)) continue;
      double now = leader_length(l, a->member, a->at) + leader_length(l, b->member, b->at);
      double then = leader_length(l, a->member, b->at) + leader_length(l, b->member, a->at);
      if (!(then < now - DCL_TOLERANCE * DCL_TOLERANCE)) continue;
      uint32_t member = a->member;
      a->member = b->member;
      b->member = member;
      swapped = true;
    }
  }
  return swapped;
}

static bool start_members(layout *l, const dcl_crowd *crowd) {
  dcl_label_scene *scene = l->pass->board.scene;
  l->count = 0;
  for (uint32_t member = 0; member < crowd->count; member++) {
    uint32_t i = l->count;
    dcl_label *label = &l->labels[i];
    dcl_item item = l->pass->forced.items[crowd->members[member]].item;
    if (dcl_is_taken(scene, item) || !dcl_start_forced(l->pass, item, label, &l->sites[i]))
      continue;
    l->positions[l->count++] = crowd->members[member];
    dcl_anchor_list list;
    dcl_list_anchors(scene, &l->sites[i], label, &list);
    label->anchor = list.anchors[0];
    dcl_rect bounds = dcl_site_bounds(&l->sites[i]);
    l->spread = i ? dcl_rect_union(l->spread, bounds) : bounds;
    if (i == 0) l->largest = *label;
    l->largest.width = dcl_max(label->width, l->largest.width);
    l->largest.height = dcl_max(label->height, l->largest.height);
    l->largest.priority = dcl_min(label->priority, l->largest.priority);
    l->largest.flags |= DCL_LABEL_LEADER;
  }
  return l->count > 0;
}

// Adds the members that are not on the board yet and are free of these kinds at their places.
static void add_members(layout *l, unsigned kinds) {
  dcl_pass *pass = l->pass;
  if (!dcl_must_show(pass)) kinds = DCL_HIT_ALL;
  for (const place *p = l->places; p < l->places + l->place_count; p++) {
    if (p->member == DCL_NONE) continue;
    dcl_forced_item *forced = &pass->forced.items[l->positions[p->member]];
    dcl_label *label = &l->labels[p->member];
    stand_at(l, p->at, label);
    dcl_attach_leader(&l->sites[p->member], label);
    if (dcl_is_taken(pass->board.scene, forced->item) ||
        !dcl_is_free(&pass->board, &l->sites[p->member], label, kinds)) {
      continue;
    }
    dcl_pass_add_forced(pass, forced, label);
  }
}

bool dcl_place_crowd(dcl_pass *pass, dcl_crowd *crowd) {
  layout l;
  l.pass = pass;
  crowd->reach = dcl_no_rect();
  if (!start_members(&l, crowd)) return true;
  const arcs *choice = CHOICES;
  while (!find_places(&l, choice)) {
    if (++choice == CHOICES + sizeof CHOICES / sizeof *CHOICES) return false;
  }
  for (int round = 0; round < MAX_SWAP_ROUNDS && swap_places(&l); round++) continue;
  crowd->reach = l.spread;
  for (const place *p = l.places; p < l.places + l.place_count; p++) {
    if (p->member != DCL_NONE) crowd->reach = dcl_rect_union(crowd->reach, dcl_rect_at(p->at));
  }
  size_t full = pass->board.labels.count + l.count;
  add_members(&l, DCL_HIT_ALL & ~DCL_HIT_UNLABELLED);
  bool is_clean = pass->board.labels.count == full;
  // A long text may fit only on the far side. In a large crowd it would find no clean place among
  // the nodes either, and its leader crosses less from there.
  if (choice->widths > 1 && l.count >= LARGE_CROWD) {
    add_members(&l, DCL_HIT_ALL & ~(DCL_HIT_UNLABELLED | DCL_HIT_CROSSED_LEADERS));
  }
  return is_clean;
}
