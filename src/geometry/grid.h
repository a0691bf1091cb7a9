// The spatial hash: a flat grid of rectangles that takes insertions between queries.
//
// A cell keeps the edges of eight rectangles as 16-bit numbers in one cache line, so four SIMD
// comparisons test them all. Those edges are rounded outwards and a match is confirmed in double
// precision, so answers are exact. Rectangles may lie outside the bounds, which only costs time.
// A grid of one cell is a linear scan.

#ifndef DCL_GRID_H
#define DCL_GRID_H

#include "base/memory.h"
#include "geometry/rect.h"

enum { DCL_GRID_LANES = 8 };

typedef struct {
  int16_t x0[DCL_GRID_LANES], y0[DCL_GRID_LANES], x1[DCL_GRID_LANES], y1[DCL_GRID_LANES];
} dcl_grid_edges;

typedef struct {
  uint32_t used; // a bit for each lane
  uint32_t next; // the block that holds this cell's overflow, or 0
} dcl_grid_link;

// Start it zeroed. Block i has edges[i], links[i] and eight ids; the first blocks are the cells.
typedef struct {
  DCL_LIST(dcl_rect) rects; // by id
  DCL_LIST(dcl_grid_edges) edges;
  DCL_LIST(dcl_grid_link) links;
  DCL_LIST(uint32_t) ids;
  double origin[2], scale[2]; // from coordinates to 16-bit steps
  int32_t cells_per_step[4];  // x, y, x, y, in 1/65536
  // Constant vectors, since V8 loads one faster than it builds one.
  double limit[2], to_integer[2];
  int32_t far_edges[4];
  uint32_t columns;
} dcl_grid;

// Decides whether a rectangle that overlaps the query counts as found.
typedef bool (*dcl_grid_filter)(void *context, uint32_t id);

// Empties the grid and shapes it for about `expected` rectangles of about the given size. Keeps
// its memory. Returns false when memory runs out; it then needs another reset before use.
bool dcl_grid_reset(dcl_grid *grid, dcl_rect bounds, double width, double height,
                    uint32_t expected);
void dcl_grid_free(dcl_grid *grid);

// Adds a rectangle under the next id: 0, 1, 2, ... Returns false, changing nothing, when memory
// runs out.
bool dcl_grid_add(dcl_grid *grid, const dcl_rect *rect);

// The same for a thing of two parts that may lie far apart. A search that meets neither seldom
// finds it, though its rectangle is the one around both.
bool dcl_grid_add_parts(dcl_grid *grid, const dcl_rect *a, const dcl_rect *b);

// Takes a rectangle out, and puts an id that was taken out back at any place.
void dcl_grid_lift(dcl_grid *grid, uint32_t id);
bool dcl_grid_put(dcl_grid *grid, uint32_t id, const dcl_rect *rect);

// The id of a rectangle that overlaps `rect` and passes `filter` (which may be NULL), or DCL_NONE.
// The filter may see an id more than once.
uint32_t dcl_grid_find(const dcl_grid *grid, const dcl_rect *rect, dcl_grid_filter filter,
                       void *context);

typedef enum { DCL_GRID_TAKEN, DCL_GRID_ADDED, DCL_GRID_FAILED } dcl_grid_outcome;

// Adds a rectangle unless, grown by `margin`, it overlaps one.
dcl_grid_outcome dcl_grid_add_if_free(dcl_grid *grid, const dcl_rect *rect, double margin);

// The blocks that a search for `rect` reads when it finds nothing: a measure of crowding.
uint32_t dcl_grid_cost(const dcl_grid *grid, const dcl_rect *rect);

// The size of a cell, or 0 × 0 before the first reset.
dcl_point dcl_grid_cell_size(const dcl_grid *grid);

#endif
