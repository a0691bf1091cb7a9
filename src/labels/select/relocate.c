#include "labels/select/relocate.h"

enum {
  TRIES = 48,      // of the nearest places, for one whose leader crosses nothing
  MANY = 256,      // leaders, among which few places are tried, as each test passes them all
  TILE = 512,      // pixels, at least
  MAX_ACROSS = 16, // tiles
};

static bool cut(const dcl_pass *pass, dcl_tile *tile, dcl_rect rect) {
  rect = dcl_rect_grown(rect, pass->board.scene->options.margin - DCL_TOLERANCE / 2);
  return !dcl_rects_overlap(rect, tile->area) || dcl_free_space_cut(&tile->space, rect);
}

// Tiles overlap by the largest label, so every place lies wholly in one. They keep the work for a
// label in step with the labels near it.
static bool lay_tiles(dcl_pass *pass, const dcl_size_range *sizes) {
  const dcl_label_scene *scene = pass->board.scene;
  dcl_point view = {scene->camera.view.width, scene->camera.view.height};
  dcl_point step = {dcl_max(dcl_max(TILE, sizes->largest.x), view.x / MAX_ACROSS),
                    dcl_max(dcl_max(TILE, sizes->largest.y), view.y / MAX_ACROSS)};
  size_t across = (size_t)(view.x / step.x) + 1, count = across * ((size_t)(view.y / step.y) + 1);
  if (!DCL_RESERVE(pass->scratch->tiles, count)) return false;
  while (pass->scratch->tiles.count < count)
    pass->scratch->tiles.items[pass->scratch->tiles.count++] = (dcl_tile){0};
  for (size_t i = 0; i < count; i++) {
    dcl_tile *tile = &pass->scratch->tiles.items[i];
    size_t row = i / across;
    double x = (double)(i % across) * step.x, y = (double)row * step.y;
    tile->area = (dcl_rect){x, y, dcl_min(x + step.x + sizes->largest.x, view.x),
                            dcl_min(y + step.y + sizes->largest.y, view.y)};
    tile->cuts = 0;
    if (!dcl_free_space_reset(&tile->space, tile->area, sizes->smallest.x, sizes->smallest.y))
      return false;
    for (size_t j = 0; j < scene->obstacles.count; j++) {
      if (!cut(pass, tile, dcl_rect_of(scene->obstacles.items[j]))) return false;
    }
  }
  pass->tiles_laid = count;
  return true;
}

static double distance_from(const dcl_site *site, const dcl_label *label, dcl_point corner) {
  dcl_rect box = dcl_rect_of((dcl_box){corner.x, corner.y, label->width, label->height});
  return dcl_distance(site->point, dcl_nearest_in(box, site->point));
}

// Adds each room's corner for the box that is nearest the node, or nearest the box's own place if
// the node is in the room. Keys fall with the length of the leader; `nearest` is the least so far.
static bool list_tile(dcl_pass *pass, dcl_tile *tile, const dcl_site *site, const dcl_label *label,
                      double *nearest) {
  while (tile->cuts < pass->board.labels.count && tile->space.rooms.count) {
    if (!cut(pass, tile, pass->board.grid.rects.items[tile->cuts++])) return false;
  }
  size_t most = pass->scratch->points.count + tile->space.rooms.count;
  if (!DCL_RESERVE(pass->scratch->points, most) || !DCL_RESERVE(pass->scratch->keys, most))
    return false;
  dcl_point centered = {site->point.x - label->width / 2, site->point.y - label->height / 2};
  for (size_t i = 0; i < tile->space.rooms.count; i++) {
    dcl_rect corners = tile->space.rooms.items[i];
    corners.x1 -= label->width;
    corners.y1 -= label->height;
    if (corners.x1 < corners.x0 || corners.y1 < corners.y0) continue;
    dcl_point place = dcl_nearest_in(corners, centered);
    double length = distance_from(site, label, place);
    if (length <= dcl_inner_radius(site)) {
      place = dcl_nearest_in(corners, (dcl_point){label->x, label->y});
      length = distance_from(site, label, place);
    }
    *nearest = dcl_min(length, *nearest);
    pass->scratch->keys.items[pass->scratch->points.count] = -length;
    pass->scratch->points.items[pass->scratch->points.count++] = place;
  }
  return true;
}

// Takes the tiles in rings around the node, until the next ring cannot hold a nearer place.
static bool list_places(dcl_pass *pass, const dcl_site *site, const dcl_label *label) {
  double nearest = INFINITY, inner = -1, outer = TILE / 8.0;
  pass->scratch->points.count = 0;
  for (size_t listed = 0; listed < pass->tiles_laid && inner < nearest;) {
    for (size_t i = 0; i < pass->tiles_laid; i++) {
      dcl_tile *tile = &pass->scratch->tiles.items[i];
      double distance = dcl_distance(site->point, dcl_nearest_in(tile->area, site->point));
      if (distance <= inner || distance > outer) continue;
      if (!list_tile(pass, tile, site, label, &nearest)) return false;
      listed++;
    }
    inner = outer;
    outer *= 2;
  }
  return true;
}

// The worst faults come first, and it stops once they add up to `enough`.
static unsigned faults_of(const dcl_board *board, const dcl_label *label, unsigned faults,
                          unsigned enough) {
  static const unsigned KINDS[] = {DCL_HIT_UNLABELLED, DCL_HIT_OWNERS, DCL_HIT_LEADERS,
                                   DCL_HIT_CROSSED_LABELS, DCL_HIT_CROSSED_LEADERS}; // by bit
  for (unsigned bit = sizeof KINDS / sizeof KINDS[0]; bit-- > 0 && faults < enough;) {
    if (!(faults >> bit & 1)) faults |= (unsigned)dcl_hits(board, label, 0, KINDS[bit]) << bit;
  }
  return faults;
}

unsigned dcl_relocate(dcl_pass *pass, const dcl_site *site, dcl_label *label,
                      const dcl_size_range *sizes) {
  dcl_board *board = &pass->board;
  if (pass->scratch->tiled != board) pass->tiles_laid = 0;
  pass->scratch->tiled = board;
  board->failed = board->failed || (!pass->tiles_laid && !lay_tiles(pass, sizes)) ||
                  !list_places(pass, site, label);
  unsigned least = DCL_FAULT_NO_ROOM;
  if (board->failed || !dcl_pass_sort(pass, pass->scratch->points.count, false)) return least;
  // No leader can be clear if a label lies over all of the node, so the search is shorter.
  unsigned certain = dcl_board_hides(board, site) ? DCL_FAULT_THROUGH_LABEL : 0;
  size_t tries = certain ? TRIES / 4 : TRIES;
  if (board->leaders.count >= MANY) tries /= 12;
  dcl_label trial = *label;
  for (size_t i = 0; i < pass->scratch->points.count && i < tries && least > certain; i++) {
    trial.x = pass->scratch->points.items[pass->scratch->order.items[i]].x;
    trial.y = pass->scratch->points.items[pass->scratch->order.items[i]].y;
    dcl_attach_leader(site, &trial);
    unsigned faults = faults_of(board, &trial, certain, least);
    if (faults >= least) continue;
    least = faults;
    *label = trial;
  }
  return least;
}
