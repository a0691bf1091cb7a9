#include "labels/select/board.h"

#include <stdlib.h>

// Text that is not measured yet is taken to be this many times as wide as high.
enum { TEXT_ASPECT = 5 };

static void reset(dcl_board *board, dcl_grid *grid, double width, uint32_t expected) {
  const dcl_view *view = &board->scene->camera.view;
  dcl_rect area = {0, 0, view->width, view->height};
  board->failed |= !dcl_grid_reset(grid, area, width, board->typical_height, expected);
}

void dcl_board_reset_grid(dcl_board *board, dcl_grid *grid, uint32_t expected) {
  reset(board, grid, board->typical_width, expected);
}

static void add(dcl_board *board, dcl_grid *grid, dcl_rect rect) {
  board->failed = board->failed || !dcl_grid_add(grid, &rect);
}

static void estimate_sizes(dcl_board *board) {
  const dcl_label_scene *scene = board->scene;
  const dcl_table *nodes = &scene->tables[DCL_NODE];
  double height = nodes->typical_height ? nodes->typical_height : scene->options.min_text_height;
  double width = nodes->typical_width ? nodes->typical_width : TEXT_ASPECT * height;
  board->typical_width = width + scene->options.margin;
  board->typical_height = height + scene->options.margin;
  double area = scene->camera.view.width * scene->camera.view.height;
  double items = nodes->columns.count + scene->tables[DCL_EDGE].columns.count;
  board->expected = (uint32_t)dcl_min(area / board->typical_width / board->typical_height, items);
}

static void add_obstacles(dcl_board *board, uint32_t nodes_to_come) {
  const dcl_label_scene *scene = board->scene;
  reset(board, &board->obstacle_grid, board->typical_width * 0.5,
        nodes_to_come / 8 + (uint32_t)scene->obstacles.count);
  for (size_t i = 0; i < scene->obstacles.count; i++) {
    add(board, &board->obstacle_grid, dcl_rect_of(scene->obstacles.items[i]));
  }
}

void dcl_board_list_nodes(dcl_board *board) {
  if (!board->searches_nodes) return;
  board->searches_nodes = false;
  const dcl_label_scene *scene = board->scene;
  uint32_t count = scene->tables[DCL_NODE].columns.count;
  add_obstacles(board, count);
  dcl_rect last = {0};
  dcl_rect reachable =
      dcl_rect_grown(scene->camera.screen, scene->options.keep_in_view ? 0 : INFINITY);
  for (uint32_t node = 0, repeats = 0; node < count; node++) {
    if (!dcl_is_avoided(scene, node)) continue;
    dcl_site site = dcl_node_site(scene, node);
    dcl_rect bounds = dcl_site_bounds(&site);
    if (!dcl_rects_overlap(bounds, reachable)) continue;
    // Of round nodes piled on one spot, two block as much as all: one may be the label's own.
    bool same = dcl_rect_contains(last, bounds) && dcl_rect_contains(bounds, last);
    repeats = same && site.half.x == 0 ? repeats + 1 : 0;
    last = bounds;
    if (repeats > 2) continue;
    board->failed |= !DCL_PUSH(board->avoided, node);
    add(board, &board->obstacle_grid, bounds);
  }
}

static void clear_labels(dcl_board *board) {
  board->labels.count = board->leaders.count = 0;
  board->owners.territories.count = board->text_keys.count = 0;
  board->any_turned = false;
  dcl_board_reset_grid(board, &board->grid, board->expected);
  if (dcl_is_clear_placement(board->scene)) {
    dcl_board_reset_grid(board, &board->owners.grid, board->expected);
  }
}

void dcl_board_begin(dcl_board *board) {
  board->avoided.count = board->obstacle_grid.rects.count = board->reserved.territories.count = 0;
  estimate_sizes(board);
  board->failed = !DCL_RESERVE(board->labels, board->expected) ||
                  !DCL_RESERVE(board->grid.rects, board->expected);
  clear_labels(board);
  board->searches_nodes = board->search && board->scene->options.avoid_radius < INFINITY;
  if (board->scene->obstacles.count) add_obstacles(board, 0);
}

void dcl_board_mark(dcl_board *board, bool taken) {
  for (size_t i = 0; i < board->labels.count; i++) {
    dcl_set_taken(board->scene, &board->labels.items[i], taken);
  }
}

void dcl_board_free(dcl_board *board) {
  free(board->labels.items);
  free(board->text_keys.items);
  free(board->leaders.items);
  free(board->avoided.items);
  dcl_owners_free(&board->owners);
  dcl_owners_free(&board->reserved);
  dcl_grid_free(&board->grid);
  dcl_grid_free(&board->leader_grid);
  dcl_grid_free(&board->obstacle_grid);
}

// Notes what the rules need to know of a label, apart from its box.
static void note_label(dcl_board *board, uint32_t slot) {
  const dcl_label_scene *scene = board->scene;
  const dcl_label *label = &board->labels.items[slot];
  if (dcl_is_clear_placement(scene)) {
    dcl_territory territory = dcl_territory_of(scene, label);
    board->failed = board->failed || !dcl_owners_put(&board->owners, slot, &territory, label);
  }
  if (!dcl_limits_repeats(scene)) return;
  if (slot == board->text_keys.count) board->failed |= !DCL_PUSH(board->text_keys, 0);
  if (!board->failed) board->text_keys.items[slot] = dcl_key_of_text(scene, label);
}

static void add_leader(dcl_board *board, const dcl_label *label) {
  dcl_turned leader = dcl_leader_shape(label);
  if (board->leaders.count == 0) {
    dcl_board_reset_grid(board, &board->leader_grid, board->expected / 8);
  }
  board->failed |= !DCL_RESERVE(board->leaders, board->leaders.count + 1);
  add(board, &board->leader_grid, dcl_turned_bounds(&leader));
  if (!board->failed) board->leaders.items[board->leaders.count++] = leader;
}

void dcl_board_add(dcl_board *board, const dcl_label *label) {
  dcl_rect bounds = dcl_label_bounds(label);
  board->failed = board->failed || !DCL_RESERVE(board->labels, board->labels.count + 1) ||
                  !dcl_grid_add(&board->grid, &bounds);
  if (board->failed) return;
  dcl_label *added = &board->labels.items[board->labels.count++];
  dcl_copy_label(added, label);
  dcl_set_taken(board->scene, label, true);
  board->any_turned |= label->sin != 0;
  note_label(board, (uint32_t)board->labels.count - 1);
  if (label->flags & DCL_LABEL_LEADER) add_leader(board, label);
}

void dcl_board_replace(dcl_board *board, const dcl_label *labels, size_t count) {
  dcl_board_mark(board, false);
  clear_labels(board);
  for (size_t i = 0; i < count; i++) dcl_board_add(board, &labels[i]);
}

void dcl_board_lift(dcl_board *board, uint32_t slot) {
  if (board->failed) return;
  dcl_grid_lift(&board->grid, slot);
  if (dcl_is_clear_placement(board->scene)) dcl_grid_lift(&board->owners.grid, slot);
}

void dcl_board_put(dcl_board *board, uint32_t slot) {
  dcl_rect bounds = dcl_label_bounds(&board->labels.items[slot]);
  board->failed = board->failed || !dcl_grid_put(&board->grid, slot, &bounds);
  note_label(board, slot);
}

void dcl_board_set_aside(dcl_board *board, uint32_t slot, bool aside) {
  const dcl_label *label = &board->labels.items[slot];
  dcl_turned *leader = board->leaders.items;
  for (uint32_t i = 0; i < slot; i++)
    leader += (board->labels.items[i].flags & DCL_LABEL_LEADER) != 0;
  *leader = dcl_leader_shape(label);
  dcl_rect bounds = dcl_label_bounds(label);
  if (aside) {
    leader->center.y = -DCL_HUGE_LENGTH;
    dcl_grid_lift(&board->grid, slot);
  } else {
    board->failed |= !dcl_grid_put(&board->grid, slot, &bounds);
  }
}

void dcl_board_reserve(dcl_board *board, uint32_t node) {
  dcl_owners *reserved = &board->reserved;
  uint32_t id = (uint32_t)reserved->territories.count;
  if (id == 0) dcl_board_reset_grid(board, &reserved->grid, board->expected / 8);
  dcl_territory territory = {dcl_node_site(board->scene, node), 0, node};
  board->failed = board->failed || !dcl_owners_put(reserved, id, &territory, NULL);
}

typedef struct {
  const dcl_board *board;
  dcl_turned shape;
  double gap;
  dcl_grid_filter filter;
  void *context;
} query;

static bool meets_label(void *context, uint32_t slot) {
  const query *q = context;
  dcl_turned other = dcl_label_shape(&q->board->labels.items[slot]);
  return dcl_shapes_conflict(&q->shape, &other, q->gap) &&
         (!q->filter || q->filter(q->context, slot));
}

uint32_t dcl_board_find(const dcl_board *board, const dcl_label *label, double gap,
                        dcl_grid_filter filter, void *context) {
  dcl_rect reach = dcl_rect_grown(dcl_label_bounds(label), gap - DCL_TOLERANCE);
  if (!board->any_turned && label->sin == 0) {
    return dcl_grid_find(&board->grid, &reach, filter, context);
  }
  query q = {board, dcl_label_shape(label), gap, filter, context};
  return dcl_grid_find(&board->grid, &reach, meets_label, &q);
}

bool dcl_board_crosses(const dcl_board *board, const dcl_turned *shape, double gap) {
  dcl_rect reach = dcl_rect_grown(dcl_turned_bounds(shape), gap);
  query q = {board, *shape, gap, NULL, NULL};
  return dcl_grid_find(&board->grid, &reach, meets_label, &q) != DCL_NONE;
}

bool dcl_board_hides(const dcl_board *board, const dcl_site *site) {
  dcl_turned center = dcl_turned_segment(site->point, site->point);
  return dcl_board_crosses(board, &center, -site->radius - dcl_max(site->half.x, site->half.y));
}

bool dcl_boxes_conflict(const dcl_box *a, const dcl_box *b, double margin) {
  return dcl_rects_overlap(dcl_rect_grown(dcl_rect_of(*a), margin - DCL_TOLERANCE),
                           dcl_rect_of(*b));
}
