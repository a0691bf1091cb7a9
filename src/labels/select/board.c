#include "labels/select/board.h"

#include <stdlib.h>

// Text that is not measured yet is taken to be this many times as wide as high.
enum { TEXT_ASPECT = 5 };

typedef struct {
  const dcl_board *board;
  const dcl_label *label;
  dcl_turned shape;
  double gap;
  unsigned what;
  dcl_grid_filter filter;
  void *context;
} query;

static dcl_rect view_rect(const dcl_board *board) {
  return (dcl_rect){0, 0, board->scene->camera.view.width, board->scene->camera.view.height};
}

static void reset(dcl_board *board, dcl_grid *grid, double size_factor, uint32_t expected) {
  board->failed |= !dcl_grid_reset(grid, view_rect(board), board->typical_width * size_factor,
                                   board->typical_height, expected);
}

static void add(dcl_board *board, dcl_grid *grid, dcl_rect rect) {
  board->failed = board->failed || !dcl_grid_add(grid, &rect);
}

static void estimate_sizes(dcl_board *board) {
  const dcl_scene *scene = board->scene;
  const dcl_table *nodes = &scene->tables[DCL_NODE];
  double height = nodes->typical_height ? nodes->typical_height : scene->options.min_text_height;
  double width = nodes->typical_width ? nodes->typical_width : TEXT_ASPECT * height;
  board->typical_width = width + scene->options.margin;
  board->typical_height = height + scene->options.margin;
  double area = scene->camera.view.width * scene->camera.view.height;
  double items = nodes->columns.count + scene->tables[DCL_EDGE].columns.count;
  board->expected = (uint32_t)dcl_min(area / board->typical_width / board->typical_height, items);
}

static bool is_avoided(const dcl_scene *scene, uint32_t node, double *radius) {
  const double *radii = scene->tables[DCL_NODE].columns.radius;
  *radius = radii ? radii[node] * dcl_node_scale(scene, node) : 0;
  return (radii ? radii[node] : 0) >= scene->options.avoid_radius;
}

static void add_obstacles(dcl_board *board, bool avoid_nodes) {
  const dcl_scene *scene = board->scene;
  uint32_t nodes = avoid_nodes ? scene->tables[DCL_NODE].columns.count : 0;
  reset(board, &board->obstacle_grid, 0.5, nodes / 8 + (uint32_t)scene->obstacles.count);
  for (size_t i = 0; i < scene->obstacles.count; i++) {
    add(board, &board->obstacle_grid, dcl_rect_of(scene->obstacles.items[i]));
  }
  dcl_rect last = {0};
  dcl_rect reachable =
      dcl_rect_grown(scene->camera.screen, scene->options.keep_in_view ? 0 : INFINITY);
  for (uint32_t node = 0, repeats = 0; node < nodes; node++) {
    double radius;
    if (!is_avoided(scene, node, &radius)) continue;
    dcl_point p = dcl_project(scene, node);
    dcl_rect bounds = dcl_rect_grown((dcl_rect){p.x, p.y, p.x, p.y}, radius);
    if (!dcl_rects_overlap(bounds, reachable)) continue;
    // Of nodes piled on one spot, two block as much as all: one may be the label's own.
    bool same = dcl_rect_contains(last, bounds) && dcl_rect_contains(bounds, last);
    repeats = same ? repeats + 1 : 0;
    last = bounds;
    if (repeats > 2) continue;
    board->failed |= !DCL_PUSH(board->avoided, node);
    add(board, &board->obstacle_grid, bounds);
  }
}

bool dcl_board_begin(dcl_board *board, bool avoid_nodes) {
  board->labels.count = board->leaders.count = board->avoided.count = 0;
  board->obstacle_grid.rects.count = 0;
  board->any_turned = false;
  estimate_sizes(board);
  board->failed = !DCL_RESERVE(board->labels, board->expected) ||
                  !DCL_RESERVE(board->grid.rects, board->expected);
  reset(board, &board->grid, 1, board->expected);
  board->searches_nodes = avoid_nodes && board->scene->options.avoid_radius < INFINITY;
  if (board->scene->obstacles.count) add_obstacles(board, false);
  return !board->failed;
}

void dcl_board_list_nodes(dcl_board *board) {
  if (board->searches_nodes) add_obstacles(board, true);
  board->searches_nodes = false;
}

void dcl_board_end(dcl_board *board) {
  board->failed |= board->search->failed;
  for (size_t i = 0; i < board->labels.count; i++) {
    dcl_set_taken(board->scene, &board->labels.items[i], false);
  }
}

void dcl_board_free(dcl_board *board) {
  free(board->labels.items);
  free(board->leaders.items);
  free(board->avoided.items);
  dcl_grid_free(&board->grid);
  dcl_grid_free(&board->leader_grid);
  dcl_grid_free(&board->obstacle_grid);
}

static void add_box(dcl_board *board, const dcl_label *label) {
  dcl_rect bounds = dcl_label_bounds(label);
  dcl_label *slot = dcl_board_append(board, &bounds);
  if (!slot) return;
  dcl_copy_label(slot, label);
  dcl_set_taken(board->scene, label, true);
  board->any_turned |= label->sin != 0;
}

void dcl_board_add(dcl_board *board, const dcl_label *label) {
  add_box(board, label);
  if (!(label->flags & DCL_LABEL_LEADER) || board->failed) return;
  dcl_turned leader = dcl_leader_shape(label);
  if (board->leaders.count == 0) reset(board, &board->leader_grid, 1, board->expected / 8);
  board->failed |= !DCL_RESERVE(board->leaders, board->leaders.count + 1);
  add(board, &board->leader_grid, dcl_turned_bounds(&leader));
  if (!board->failed) board->leaders.items[board->leaders.count++] = leader;
}

void dcl_board_replace(dcl_board *board, const dcl_label *labels, size_t count) {
  dcl_board_end(board);
  board->labels.count = 0;
  reset(board, &board->grid, 1, board->expected);
  for (size_t i = 0; i < count; i++) add_box(board, &labels[i]);
}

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
  query q = {board, label, dcl_label_shape(label), gap, 0, filter, context};
  return dcl_grid_find(&board->grid, &reach, meets_label, &q);
}

bool dcl_board_crosses(const dcl_board *board, const dcl_turned *shape, double gap) {
  dcl_rect reach = dcl_rect_grown(dcl_turned_bounds(shape), gap);
  query q = {.board = board, .shape = *shape, .gap = gap};
  return dcl_grid_find(&board->grid, &reach, meets_label, &q) != DCL_NONE;
}

bool dcl_covers_node(const dcl_scene *scene, const dcl_label *label, uint32_t node) {
  double radius;
  if (!is_avoided(scene, node, &radius)) return false;
  if (label->kind == DCL_NODE && label->index == node) return false;
  dcl_turned shape = dcl_label_shape(label);
  return dcl_turned_distance(&shape, dcl_project(scene, node)) < radius - DCL_TOLERANCE;
}

static bool meets_obstacle(void *context, uint32_t id) {
  const query *q = context;
  const dcl_scene *scene = q->board->scene;
  if (id >= scene->obstacles.count) {
    uint32_t node = q->board->avoided.items[id - scene->obstacles.count];
    return q->what & DCL_HIT_NODES && dcl_covers_node(scene, q->label, node);
  }
  dcl_turned obstacle = dcl_turned_rect(q->board->obstacle_grid.rects.items[id]);
  return q->what & DCL_HIT_OBSTACLES && dcl_shapes_conflict(&q->shape, &obstacle, q->gap);
}

static bool meets_node(void *context, uint32_t node) {
  const query *q = context;
  return dcl_covers_node(q->board->scene, q->label, node);
}

// A node that blocks one label blocks all, so the search is told of it.
static bool covers_any_node(const dcl_board *board, const dcl_label *label) {
  dcl_rect bounds = dcl_label_bounds(label);
  query q = {.board = board, .label = label};
  uint32_t node = dcl_search_find_node(board->search, &bounds, -INFINITY, meets_node, &q);
  if (node == DCL_NONE) return false;
  dcl_site site = dcl_site_of(board->scene, DCL_NODE, node);
  dcl_search_block_circle(board->search, site.point, site.radius);
  return true;
}

static bool meets_leader(void *context, uint32_t id) {
  const query *q = context;
  return dcl_shapes_conflict(&q->shape, &q->board->leaders.items[id], 0);
}

static const dcl_rect *find_in(const dcl_grid *grid, dcl_grid_filter filter, query *q, double gap) {
  dcl_rect reach = dcl_rect_grown(dcl_label_bounds(q->label), gap);
  uint32_t id = dcl_grid_find(grid, &reach, filter, q);
  return id == DCL_NONE ? NULL : &grid->rects.items[id];
}

const dcl_rect *dcl_board_blocker(const dcl_board *board, const dcl_label *label, double gap,
                                  unsigned what) {
  if (what & DCL_HIT_LABELS) {
    uint32_t slot = dcl_board_find(board, label, gap, NULL, NULL);
    if (slot != DCL_NONE) return &board->grid.rects.items[slot];
  }
  if (what & DCL_HIT_NODES && board->searches_nodes && covers_any_node(board, label)) {
    return &board->scene->camera.screen;
  }
  bool obstacles = board->obstacle_grid.rects.count && what & (DCL_HIT_OBSTACLES | DCL_HIT_NODES);
  bool leaders = board->leaders.count && what & DCL_HIT_LEADERS;
  if (!obstacles && !leaders) return NULL;
  query q = {board, label, dcl_label_shape(label), gap, what, NULL, NULL};
  const dcl_rect *found = obstacles ? find_in(&board->obstacle_grid, meets_obstacle, &q,
                                              board->scene->obstacles.count ? gap : 0)
                                    : NULL;
  return found || !leaders ? found : find_in(&board->leader_grid, meets_leader, &q, 0);
}

bool dcl_boxes_conflict(const dcl_box *a, const dcl_box *b, double margin) {
  return dcl_rects_overlap(dcl_rect_grown(dcl_rect_of(*a), margin - DCL_TOLERANCE),
                           dcl_rect_of(*b));
}
