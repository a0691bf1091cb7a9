// Finds the nearest free place for a forced label that has no free anchor. The free space is
// exact, so the search fails only when the view has no room at all.

#include "labels/select/pass.h"

// How many of the nearest places are tried for one whose leader crosses nothing.
enum { TRIES = 48 };

static bool cut(dcl_pass *pass, dcl_rect rect) {
  double margin = pass->board.scene->options.margin - DCL_TOLERANCE / 2;
  return dcl_free_space_cut(&pass->space, dcl_rect_grown(rect, margin));
}

static bool update_space(dcl_pass *pass, dcl_point smallest) {
  const dcl_scene *scene = pass->board.scene;
  if (pass->space_cuts == SIZE_MAX) {
    dcl_rect view = {0, 0, scene->camera.view.width, scene->camera.view.height};
    if (!dcl_free_space_reset(&pass->space, view, smallest.x, smallest.y)) return false;
    for (size_t i = 0; i < scene->obstacles.count; i++) {
      if (!cut(pass, dcl_rect_of(scene->obstacles.items[i]))) return false;
    }
    pass->space_cuts = 0;
  }
  while (pass->space_cuts < pass->board.labels.count) {
    if (!cut(pass, pass->board.grid.rects.items[pass->space_cuts++])) return false;
  }
  return true;
}

static double distance_from(const dcl_site *site, const dcl_label *label, dcl_point corner) {
  dcl_rect box = dcl_rect_of((dcl_box){corner.x, corner.y, label->width, label->height});
  return dcl_distance(site->point, dcl_nearest_in(box, site->point));
}

// Lists each room's corner for the box that is nearest the node, or nearest the box's own place
// if the node is in the room. Keys fall with the length of the leader.
static bool list_places(dcl_pass *pass, const dcl_site *site, const dcl_label *label) {
  size_t rooms = pass->space.rooms.count;
  if (!DCL_RESERVE(pass->points, rooms) || !DCL_RESERVE(pass->keys, rooms)) return false;
  dcl_point centered = {site->point.x - label->width / 2, site->point.y - label->height / 2};
  pass->points.count = 0;
  for (size_t i = 0; i < rooms; i++) {
    dcl_rect corners = pass->space.rooms.items[i];
    corners.x1 -= label->width;
    corners.y1 -= label->height;
    if (corners.x1 < corners.x0 || corners.y1 < corners.y0) continue;
    dcl_point place = dcl_nearest_in(corners, centered);
    double length = distance_from(site, label, place);
    if (length <= site->radius) {
      place = dcl_nearest_in(corners, (dcl_point){label->x, label->y});
      length = distance_from(site, label, place);
    }
    pass->keys.items[pass->points.count] = -length;
    pass->points.items[pass->points.count++] = place;
  }
  return true;
}

// A leader through a label is worst, then a box over a leader, then a box over a node.
static int faults(const dcl_board *board, const dcl_label *label, bool start_is_covered) {
  dcl_turned leader = dcl_leader_shape(label);
  return (!start_is_covered && dcl_board_crosses(board, &leader, 0) ? 4 : 0) +
         (dcl_board_blocker(board, label, 0, DCL_HIT_LEADERS) ? 2 : 0) +
         (dcl_board_blocker(board, label, 0, DCL_HIT_NODES) ? 1 : 0);
}

bool dcl_relocate(dcl_pass *pass, const dcl_site *site, dcl_label *label, dcl_point smallest) {
  dcl_board *board = &pass->board;
  board->failed |= !update_space(pass, smallest) || !list_places(pass, site, label);
  if (board->failed || !pass->points.count || !dcl_pass_sort(pass, pass->points.count, false)) {
    return false;
  }
  // No leader can be clear if a label lies over all of the node, so the nearest place will do.
  dcl_turned node = dcl_turned_segment(site->point, site->point);
  bool covered = dcl_board_crosses(board, &node, -site->radius);
  dcl_label trial = *label;
  int fewest = 8;
  for (size_t i = 0; i < pass->points.count && i < (covered ? 1 : TRIES) && fewest > 0; i++) {
    trial.x = pass->points.items[pass->order.items[i]].x;
    trial.y = pass->points.items[pass->order.items[i]].y;
    dcl_attach_leader(site, &trial);
    int found = faults(board, &trial, covered);
    if (found >= fewest) continue;
    fewest = found;
    *label = trial;
  }
  return true;
}
