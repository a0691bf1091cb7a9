// The edges' lines in view, by tile. Clear placement asks it which edges pass a label.
//
// A tile that too many edges run through is a thicket. No label there could be told from another
// edge's, so it holds none, and the index keeps no more of its lines. That bounds the memory, and
// in a large graph most edges lie wholly in thickets and are passed over at a glance.

#ifndef DCL_EDGE_INDEX_H
#define DCL_EDGE_INDEX_H

#include "labels/scene/edge_line.h"

typedef struct {
  dcl_point from, to;
  uint32_t edge;
} dcl_edge_piece;

typedef struct {
  uint32_t first;      // in `entries`, or 0
  uint32_t edge_count; // up to one more than `most_edges`
} dcl_edge_tile;

typedef struct {
  uint32_t piece, next;
} dcl_tile_entry;

// Start it zeroed.
typedef struct {
  DCL_LIST(dcl_edge_piece) pieces;
  DCL_LIST(dcl_edge_tile) tiles; // row after row
  DCL_LIST(dcl_tile_entry) entries;
  dcl_index_list open_counts; // a summed-area table of the tiles that are no thickets, or empty
  int columns, rows;
  double per_pixel;    // tiles
  uint32_t most_edges; // in a tile that is no thicket
  bool current;
} dcl_edge_index;

// Indexes the edges, unless it is current. False when memory runs out.
bool dcl_edge_index_update(dcl_edge_index *index, const dcl_label_scene *scene);
void dcl_edge_index_free(dcl_edge_index *index);

// Copies to `out` those of the edges that have a text and may be in view outside the thickets.
// Returns their number, or DCL_NONE when memory runs out.
uint32_t dcl_edge_index_sift(dcl_edge_index *index, const dcl_label_scene *scene,
                             const uint32_t *edges, uint32_t count, uint32_t *out);

bool dcl_is_in_thicket(const dcl_edge_index *index, dcl_point point);

// An edge other than `own` that is clearly less than `distance` from `point`, or that is in a
// thicket which the square around that circle reaches; or DCL_NONE.
uint32_t dcl_edge_near(const dcl_edge_index *index, dcl_point point, double distance, uint32_t own);

// The edge of a piece that may reach into `rect` and passes `filter`, or DCL_NONE. The filter may
// see a piece twice, and sees only some of a thicket's.
typedef bool (*dcl_piece_filter)(void *context, const dcl_edge_piece *piece);
uint32_t dcl_find_piece(const dcl_edge_index *index, dcl_rect rect, dcl_piece_filter filter,
                        void *context);

static inline bool dcl_piece_is_near(const dcl_edge_piece *piece, dcl_point point,
                                     double distance) {
  double x = point.x - piece->from.x, y = point.y - piece->from.y;
  double dx = piece->to.x - piece->from.x, dy = piece->to.y - piece->from.y;
  double part = dcl_clamp((x * dx + y * dy) / (dx * dx + dy * dy), 0, 1);
  x -= dx * part;
  y -= dy * part;
  return x * x + y * y < distance * distance;
}

#endif
