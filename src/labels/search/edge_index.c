#include "labels/search/edge_index.h"

#include <stdlib.h>
#include <string.h>

enum {
  TILE = 32, // pixels, unless the view would have more than about
  MAX_TILES = 1 << 18,
  MOST_EDGES = 16, // in a tile of that size
};

// An edge must be nearer by this many pixels to count, which covers the flattening of curves.
static const double SLACK = 0.5;

// Inclusive.
typedef struct {
  int left, top, right, bottom;
} tile_range;

static inline int tile_of(const dcl_edge_index *index, double pixels, int count) {
  return (int)dcl_clamp(pixels * index->per_pixel, 0, count - 1);
}

static inline tile_range tiles_under(const dcl_edge_index *index, dcl_rect rect) {
  return (tile_range){tile_of(index, rect.x0, index->columns), tile_of(index, rect.y0, index->rows),
                      tile_of(index, rect.x1, index->columns),
                      tile_of(index, rect.y1, index->rows)};
}

static inline bool is_thicket(const dcl_edge_index *index, const dcl_edge_tile *tile) {
  return tile->edge_count > index->most_edges;
}

static inline const dcl_edge_piece *piece_of(const dcl_edge_index *index, uint32_t entry) {
  return &index->pieces.items[index->entries.items[entry].piece];
}

// A straight edge with both ends in front of the camera needs no line.
static inline dcl_rect bounds_of(const dcl_label_scene *scene, uint32_t edge) {
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  uint32_t source = edges->source[edge], target = edges->target[edge];
  if (source != target && !dcl_has_shape(edges, edge) &&
      dcl_max_u32(source, target) < scene->tables[DCL_NODE].columns.count) {
    dcl_point a = dcl_project(scene, source), b = dcl_project(scene, target);
    if (!isnan(a.x + b.x)) {
      return dcl_rect_union(dcl_rect_at(a), dcl_rect_at(b));
    }
  }
  dcl_edge_line line;
  return dcl_edge_line_of(scene, edge, &line) ? dcl_line_bounds(&line)
                                              : (dcl_rect){NAN, NAN, NAN, NAN};
}

static inline bool may_be_in_the_open(const dcl_edge_index *index, const dcl_label_scene *scene,
                                      uint32_t edge) {
  dcl_rect bounds = dcl_rect_grown(bounds_of(scene, edge), DCL_TOLERANCE);
  if (!dcl_rects_overlap(bounds, scene->camera.screen)) return false;
  if (index->open_counts.count == 0) return true;
  tile_range r = tiles_under(index, bounds);
  ptrdiff_t stride = index->columns + 1;
  const uint32_t *above = index->open_counts.items + r.top * stride;
  const uint32_t *below = index->open_counts.items + (r.bottom + 1) * stride;
  return below[r.right + 1] - below[r.left] != above[r.right + 1] - above[r.left];
}

static inline bool is_all_thickets(const dcl_edge_index *index) {
  return index->open_counts.count && index->open_counts.items[index->open_counts.count - 1] == 0;
}

typedef struct {
  dcl_edge_index *index;
  uint32_t edge;
  size_t steps;    // tiles passed since the open ones were last counted
  bool any_closed; // a tile has become a thicket since then
  bool failed;
} builder;

static void count_open_tiles(builder *b) {
  dcl_edge_index *index = b->index;
  size_t stride = (size_t)index->columns + 1, size = stride * (index->rows + 1);
  b->steps = b->any_closed = 0;
  b->failed |= !DCL_RESERVE(index->open_counts, size);
  if (b->failed) return;
  index->open_counts.count = size;
  uint32_t *counts = memset(index->open_counts.items, 0, stride * sizeof *counts);
  const dcl_edge_tile *tile = index->tiles.items;
  for (int row = 0; row < index->rows; row++, counts += stride) {
    counts[stride] = 0;
    for (uint32_t column = 1, in_row = 0; column < stride; column++) {
      in_row += !is_thicket(index, tile++);
      counts[stride + column] = counts[column] + in_row;
    }
  }
}

// Edges come one after another, so a tile has this one already only if its newest piece is of it.
static void add_to_tile(builder *b, dcl_edge_tile *tile) {
  dcl_edge_index *index = b->index;
  tile->edge_count += !tile->first || piece_of(index, tile->first)->edge != b->edge;
  b->any_closed |= is_thicket(index, tile);
  index->entries.items[index->entries.count] =
      (dcl_tile_entry){(uint32_t)index->pieces.count, tile->first};
  tile->first = (uint32_t)index->entries.count++;
}

// Adds a piece to the tiles that it spans in each row.
static void add_piece(void *context, const dcl_piece *piece) {
  builder *b = context;
  dcl_edge_index *index = b->index;
  size_t entries = index->entries.count;
  b->failed |= !DCL_RESERVE(index->pieces, index->pieces.count + 1) ||
               !DCL_RESERVE(index->entries, entries + index->columns + index->rows);
  if (b->failed) return;
  index->pieces.items[index->pieces.count] = (dcl_edge_piece){piece->from, piece->to, b->edge};
  bool falls = piece->from.y < piece->to.y;
  dcl_point top = falls ? piece->from : piece->to, bottom = falls ? piece->to : piece->from;
  double slope = (bottom.x - top.x) / (bottom.y - top.y), size = 1 / index->per_pixel;
  int last_row = tile_of(index, bottom.y, index->rows);
  int from = tile_of(index, top.x, index->columns), end = tile_of(index, bottom.x, index->columns);
  for (int row = tile_of(index, top.y, index->rows); row <= last_row; row++) {
    int to = end;
    if (row < last_row) {
      to = tile_of(index, top.x + ((row + 1) * size - top.y) * slope, index->columns);
      // Rounding must not make it turn back, or it would need more entries than it has reserved.
      if (from <= end ? to > end : to < end) to = end;
      if (from <= end ? to < from : to > from) to = from;
    }
    dcl_edge_tile *tiles = index->tiles.items + (ptrdiff_t)row * index->columns;
    int left = from < to ? from : to, right = from < to ? to : from;
    for (int column = left; column <= right; column++) {
      if (!is_thicket(index, &tiles[column])) add_to_tile(b, &tiles[column]);
    }
    b->steps += right - left + 1;
    from = to;
  }
  index->pieces.count += index->entries.count > entries;
}

bool dcl_edge_index_update(dcl_edge_index *index, const dcl_label_scene *scene) {
  if (index->current) return true;
  const dcl_view *view = &scene->camera.view;
  double size = dcl_max(sqrt(view->width * view->height / MAX_TILES), TILE);
  index->per_pixel = 1 / size;
  index->most_edges = (uint32_t)(MOST_EDGES * (size / TILE) * (size / TILE));
  index->columns = (int)dcl_max(ceil(view->width / size), 1);
  index->rows = (int)dcl_max(ceil(view->height / size), 1);
  size_t tiles = (size_t)index->columns * index->rows;
  if (!DCL_RESERVE(index->tiles, tiles)) return false;
  memset(index->tiles.items, 0, tiles * sizeof *index->tiles.items);
  index->pieces.count = index->open_counts.count = 0;
  index->entries.count = 1; // so that 0 ends a list

  builder b = {.index = index};
  for (; b.edge < scene->tables[DCL_EDGE].columns.count && !b.failed; b.edge++) {
    if (is_all_thickets(index)) break;
    dcl_edge_line line;
    if (!may_be_in_the_open(index, scene, b.edge) || dcl_drawn_by(scene, b.edge) != b.edge ||
        !dcl_edge_line_of(scene, b.edge, &line)) {
      continue;
    }
    dcl_trace_line(&line, add_piece, &b);
    if (b.any_closed && b.steps > tiles) count_open_tiles(&b);
  }
  if (b.any_closed) count_open_tiles(&b);
  return index->current = !b.failed;
}

uint32_t dcl_edge_index_sift(dcl_edge_index *index, const dcl_label_scene *scene,
                             const uint32_t *edges, uint32_t count, uint32_t *out) {
  const uint8_t *state = scene->tables[DCL_EDGE].state;
  uint32_t kept = 0;
  for (uint32_t i = 0; i < count; i++) {
    if (!(state[edges[i]] & DCL_LABELLED)) continue;
    if (!index->current && !dcl_edge_index_update(index, scene)) return DCL_NONE;
    if (is_all_thickets(index)) break;
    if (may_be_in_the_open(index, scene, edges[i])) out[kept++] = edges[i];
  }
  return kept;
}

bool dcl_is_in_thicket(const dcl_edge_index *index, dcl_point point) {
  int row = tile_of(index, point.y, index->rows), column = tile_of(index, point.x, index->columns);
  return is_thicket(index, &index->tiles.items[row * index->columns + column]);
}

uint32_t dcl_edge_near(const dcl_edge_index *index, dcl_point point, double distance,
                       uint32_t own) {
  dcl_rect square = dcl_rect_grown(dcl_rect_at(point), distance);
  tile_range r = tiles_under(index, square);
  distance = dcl_max(distance - SLACK, 0);
  for (int row = r.top; row <= r.bottom; row++) {
    for (int column = r.left; column <= r.right; column++) {
      const dcl_edge_tile *tile = &index->tiles.items[row * index->columns + column];
      bool any_will_do = is_thicket(index, tile);
      for (uint32_t entry = tile->first; entry; entry = index->entries.items[entry].next) {
        const dcl_edge_piece *piece = piece_of(index, entry);
        if (piece->edge != own && (any_will_do || dcl_piece_is_near(piece, point, distance))) {
          return piece->edge;
        }
      }
    }
  }
  return DCL_NONE;
}

uint32_t dcl_find_piece(const dcl_edge_index *index, dcl_rect rect, dcl_piece_filter filter,
                        void *context) {
  tile_range r = tiles_under(index, rect);
  for (int row = r.top; row <= r.bottom; row++) {
    for (int column = r.left; column <= r.right; column++) {
      uint32_t entry = index->tiles.items[row * index->columns + column].first;
      for (; entry; entry = index->entries.items[entry].next) {
        if (filter(context, piece_of(index, entry))) return piece_of(index, entry)->edge;
      }
    }
  }
  return DCL_NONE;
}

void dcl_edge_index_free(dcl_edge_index *index) {
  free(index->pieces.items);
  free(index->tiles.items);
  free(index->entries.items);
  free(index->open_counts.items);
}
