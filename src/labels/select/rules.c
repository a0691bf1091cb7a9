#include "labels/select/rules.h"

typedef struct {
  const dcl_board *board;
  const dcl_label *label;
  double gap;
  unsigned kinds;
} query;

static inline dcl_hit hit_if(unsigned kind, uint32_t id) {
  return (dcl_hit){id == DCL_NONE ? 0 : kind, id};
}

bool dcl_covers_avoided(const dcl_label_scene *scene, const dcl_label *label, uint32_t node) {
  if (dcl_is_own_node(label, node) || !dcl_is_avoided(scene, node)) return false;
  dcl_site site = dcl_node_site(scene, node);
  return dcl_covers_site(label, &site);
}

static bool meets_avoided(void *context, uint32_t node) {
  const query *q = context;
  return dcl_covers_avoided(q->board->scene, q->label, node);
}

static dcl_hit find_avoided(query *q) {
  if (!(q->kinds & DCL_HIT_NODES) || !q->board->searches_nodes) return (dcl_hit){0};
  dcl_rect bounds = dcl_label_bounds(q->label);
  return hit_if(DCL_HIT_NODES,
                dcl_search_find_node(q->board->search, &bounds, -INFINITY, meets_avoided, q));
}

// A huge obstacle's near edges would be lost in rounding its centre, so it is first cut down to the
// label's surroundings.
bool dcl_meets_obstacle(const dcl_label *label, dcl_rect obstacle, double gap) {
  dcl_rect around = dcl_rect_grown(dcl_label_bounds(label), gap + 1);
  dcl_point from = dcl_nearest_in(around, (dcl_point){obstacle.x0, obstacle.y0});
  dcl_point to = dcl_nearest_in(around, (dcl_point){obstacle.x1, obstacle.y1});
  dcl_turned shape = dcl_label_shape(label);
  dcl_turned near = dcl_turned_rect((dcl_rect){from.x, from.y, to.x, to.y});
  return dcl_shapes_conflict(&shape, &near, gap);
}

static bool meets_obstacle(void *context, uint32_t id) {
  const query *q = context;
  const dcl_board *board = q->board;
  size_t obstacles = board->scene->obstacles.count;
  if (id >= obstacles) {
    return q->kinds & DCL_HIT_NODES && meets_avoided(context, board->avoided.items[id - obstacles]);
  }
  return q->kinds & DCL_HIT_OBSTACLES &&
         dcl_meets_obstacle(q->label, board->obstacle_grid.rects.items[id], q->gap);
}

static dcl_hit find_obstacle(query *q) {
  const dcl_board *board = q->board;
  if (!(q->kinds & (DCL_HIT_OBSTACLES | DCL_HIT_NODES)) || !board->obstacle_grid.rects.count) {
    return (dcl_hit){0};
  }
  double gap = board->scene->obstacles.count ? q->gap : 0;
  dcl_rect reach = dcl_rect_grown(dcl_label_bounds(q->label), gap);
  return hit_if(DCL_HIT_OBSTACLES, dcl_grid_find(&board->obstacle_grid, &reach, meets_obstacle, q));
}

typedef struct {
  const dcl_turned *leaders, *shape;
} leader_query;

static bool meets_leader(void *context, uint32_t id) {
  const leader_query *q = context;
  return dcl_shapes_conflict(q->shape, &q->leaders[id], 0);
}

static uint32_t leader_under(const dcl_board *board, dcl_turned shape) {
  if (board->leaders.count == 0) return DCL_NONE;
  dcl_rect bounds = dcl_turned_bounds(&shape);
  leader_query q = {board->leaders.items, &shape};
  return dcl_grid_find(&board->leader_grid, &bounds, meets_leader, &q);
}

static dcl_hit find_leader(const query *q) {
  if (!(q->kinds & DCL_HIT_LEADERS) || !q->board->leaders.count) return (dcl_hit){0};
  return hit_if(DCL_HIT_LEADERS, leader_under(q->board, dcl_label_shape(q->label)));
}

// Long leaders from one place share many cells, and the grid would offer each of them in every one.
static uint32_t leader_across(const dcl_board *board, dcl_turned leader) {
  enum { LEADERS_PER_CELL = 64 }; // as many as are passed over here in the time of a crowded cell
  dcl_rect bounds = dcl_turned_bounds(&leader);
  double cells = (bounds.x1 - bounds.x0) / board->typical_width * (bounds.y1 - bounds.y0) /
                 board->typical_height;
  if (cells * LEADERS_PER_CELL < (double)board->leaders.count) return leader_under(board, leader);
  for (uint32_t id = 0; id < board->leaders.count; id++) {
    if (dcl_rects_overlap(board->leader_grid.rects.items[id], bounds) &&
        dcl_shapes_conflict(&leader, &board->leaders.items[id], 0)) {
      return id;
    }
  }
  return DCL_NONE;
}

static dcl_hit find_crossing(const query *q) {
  if (!(q->label->flags & DCL_LABEL_LEADER)) return (dcl_hit){0};
  dcl_turned leader = dcl_leader_shape(q->label);
  if (q->kinds & DCL_HIT_CROSSED_LABELS && dcl_board_crosses(q->board, &leader, 0)) {
    return (dcl_hit){DCL_HIT_CROSSED_LABELS, DCL_NONE};
  }
  if (!(q->kinds & DCL_HIT_CROSSED_LEADERS)) return (dcl_hit){0};
  return hit_if(DCL_HIT_CROSSED_LEADERS, leader_across(q->board, leader));
}

static uint32_t label_over_node(const dcl_board *board, const dcl_site *site,
                                const dcl_label *label) {
  if (label->kind == DCL_EDGE || label->flags & DCL_LABEL_FORCED ||
      dcl_is_pinned(board->scene, dcl_item_of(label)))
    return DCL_NONE;
  return dcl_find_intruded(&board->owners, board->labels.items, site, NULL, NULL);
}

bool dcl_is_shut_out(const dcl_board *board, const dcl_site *site, const dcl_label *label) {
  return board->owners.territories.count && label_over_node(board, site, label) != DCL_NONE;
}

static dcl_hit find_owner(const query *q) {
  const dcl_board *board = q->board;
  if (!(q->kinds & (DCL_HIT_OWNERS | DCL_HIT_OWN_NODE)) ||
      board->owners.territories.count + board->reserved.territories.count == 0) {
    return (dcl_hit){0};
  }
  dcl_territory territory = dcl_territory_of(board->scene, q->label);
  if (q->kinds & DCL_HIT_OWNERS) {
    double clearance = dcl_is_clear_placement(board->scene) ? territory.clearance : 0;
    uint32_t node = dcl_find_intruder(&board->owners, q->label, clearance);
    if (node == DCL_NONE) node = dcl_find_intruder(&board->reserved, q->label, clearance);
    if (node != DCL_NONE) return (dcl_hit){DCL_HIT_OWNERS, node};
  }
  if (!(q->kinds & DCL_HIT_OWN_NODE)) return (dcl_hit){0};
  return hit_if(DCL_HIT_OWN_NODE, label_over_node(board, &territory.site, q->label));
}

static bool meets_center(void *context, uint32_t node) {
  const query *q = context;
  return dcl_covers_greater(q->board->scene, q->label, node);
}

static dcl_hit find_greater(query *q) {
  if (!(q->kinds & DCL_HIT_GREATER) || !dcl_is_clear_placement(q->board->scene)) {
    return (dcl_hit){0};
  }
  dcl_rect bounds = dcl_label_bounds(q->label);
  return hit_if(DCL_HIT_GREATER, dcl_search_find_center(q->board->search, &bounds,
                                                        q->label->priority, meets_center, q));
}

typedef struct {
  const uint32_t *keys;
  uint32_t key;
} text_query;

static bool has_text(void *context, uint32_t slot) {
  const text_query *q = context;
  return q->keys[slot] == q->key;
}

static dcl_hit find_repeat(const query *q) {
  const dcl_board *board = q->board;
  if (!(q->kinds & DCL_HIT_REPEATS) || !board->text_keys.count ||
      q->label->flags & DCL_LABEL_FORCED) {
    return (dcl_hit){0};
  }
  text_query text = {board->text_keys.items, dcl_key_of_text(board->scene, q->label)};
  double distance = board->scene->options.repeat_distance;
  return hit_if(DCL_HIT_REPEATS, dcl_board_find(board, q->label, distance, has_text, &text));
}

uint32_t dcl_nearer_edge(const dcl_board *board, const dcl_site *site, const dcl_label *label) {
  const dcl_edge_index *index = dcl_search_edges(board->search);
  if (!index) return DCL_NONE;
  dcl_point center = dcl_label_shape(label).center;
  return dcl_edge_near(index, center, dcl_distance(center, site->point),
                       dcl_drawn_by(board->scene, label->index));
}

static dcl_hit find_edge(const query *q) {
  if (q->label->kind != DCL_EDGE || !(q->kinds & DCL_HIT_EDGES) ||
      q->label->flags & DCL_LABEL_LEADER || !dcl_is_clear_placement(q->board->scene)) {
    return (dcl_hit){0};
  }
  dcl_site site = dcl_site_of_label(q->board->scene, q->label);
  return hit_if(DCL_HIT_EDGES, dcl_nearer_edge(q->board, &site, q->label));
}

// The cheap and likely conflicts come first.
dcl_hit dcl_find_hit(const dcl_board *board, const dcl_label *label, double gap, unsigned kinds) {
  if (board->failed) return (dcl_hit){0};
  if (kinds & DCL_HIT_LABELS) {
    uint32_t slot = dcl_board_find(board, label, gap, NULL, NULL);
    if (slot != DCL_NONE) return (dcl_hit){DCL_HIT_LABELS, slot};
  }
  if (dcl_is_pinned(board->scene, dcl_item_of(label))) kinds &= DCL_HIT_SOLID;
  query q = {board, label, gap, board->search ? kinds : kinds & ~(DCL_HIT_GREATER | DCL_HIT_EDGES)};
  dcl_hit hit = find_avoided(&q);
  if (!hit.kind) hit = find_obstacle(&q);
  if (!hit.kind) hit = find_leader(&q);
  if (!hit.kind) hit = find_owner(&q);
  if (!hit.kind) hit = find_crossing(&q);
  if (!hit.kind) hit = find_greater(&q);
  if (!hit.kind) hit = find_repeat(&q);
  if (!hit.kind) hit = find_edge(&q);
  return hit;
}

dcl_rect dcl_hit_bounds(const dcl_board *board, dcl_hit hit) {
  if (hit.kind == DCL_HIT_LABELS) return board->grid.rects.items[hit.id];
  if (hit.kind == DCL_HIT_OBSTACLES) return board->obstacle_grid.rects.items[hit.id];
  if (hit.kind == DCL_HIT_LEADERS) return board->leader_grid.rects.items[hit.id];
  if (!(hit.kind & (DCL_HIT_UNLABELLED | DCL_HIT_OWNERS))) return board->scene->camera.screen;
  dcl_site site = dcl_node_site(board->scene, hit.id);
  return dcl_site_bounds(&site);
}
