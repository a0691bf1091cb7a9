#include "geometry/grid.h"

#include "base/simd.h"

#include <stdlib.h>
#include <string.h>

enum {
  STEPS = 32000,   // across the bounds, on each axis
  MAX_SIDE = 4000, // cells along an axis
  ALL_LANES = (1 << DCL_GRID_LANES) - 1,
  HOLE_SEARCH = 4, // blocks searched for a free lane before a cell grows
};

// A rectangle in steps, and the cells that it meets.
typedef struct {
  dcl_vec x0, y0, x1, y1;
  uint32_t first, across, down; // the top-left cell, and how far the last column and row are
} footprint;

// Steps never fall as coordinates rise, so a < b implies step(a) < step(b) + 1. Adding one to the
// far edges therefore keeps every overlap. It also lets a zeroed lane match nothing.
static inline footprint footprint_of(const dcl_grid *grid, const dcl_rect *rect) {
  dcl_vec origin = vec_load(grid->origin), scale = vec_load(grid->scale);
  dcl_vec low = f64_splat(0), high = f64_splat(STEPS), integer = f64_splat(0x1p52);
  dcl_vec near = f64_mul(f64_add(vec_load(&rect->x0), origin), scale);
  dcl_vec far = f64_mul(f64_add(vec_load(&rect->x1), origin), scale);
  near = f64_add(f64_min(high, f64_max(low, near)), integer);
  far = f64_add(f64_min(high, f64_max(low, far)), integer);
  dcl_vec words = vec_shuffle32(near, far, 0, 2, 4, 6);
  uint32_t x0 = (uint32_t)i32_lane(words, 0), y0 = (uint32_t)i32_lane(words, 1);
  uint32_t x1 = (uint32_t)i32_lane(words, 2), y1 = (uint32_t)i32_lane(words, 3);
  uint32_t per_x = grid->cells_per_step[0], per_y = grid->cells_per_step[1];
  uint32_t column = dcl_min_u32(x0, x1) * per_x >> 16, row = dcl_min_u32(y0, y1) * per_y >> 16;
  return (footprint){i16_splat((int16_t)x0),
                     i16_splat((int16_t)y0),
                     i16_splat((int16_t)(x1 + 1)),
                     i16_splat((int16_t)(y1 + 1)),
                     row * grid->columns + column,
                     (dcl_max_u32(x0, x1) * per_x >> 16) - column,
                     (dcl_max_u32(y0, y1) * per_y >> 16) - row};
}

static inline uint32_t matches(const dcl_grid_edges *edges, const footprint *f) {
  dcl_vec in_x =
      vec_and(i16_greater(vec_load(edges->x1), f->x0), i16_greater(f->x1, vec_load(edges->x0)));
  dcl_vec in_y =
      vec_and(i16_greater(vec_load(edges->y1), f->y0), i16_greater(f->y1, vec_load(edges->y0)));
  return i16_mask(vec_and(in_x, in_y));
}

static bool reserve_blocks(dcl_grid *grid, size_t blocks) {
  return DCL_RESERVE(grid->edges, blocks) && DCL_RESERVE(grid->links, blocks) &&
         DCL_RESERVE(grid->ids, blocks * DCL_GRID_LANES);
}

bool dcl_grid_reset(dcl_grid *grid, dcl_rect bounds, double width, double height,
                    uint32_t expected) {
  // Cells of this size hold about four rectangles that do not overlap, and a query meets at most
  // two each way. They grow when there would be many more cells than rectangles.
  double span[2] = {bounds.x1 - bounds.x0, bounds.y1 - bounds.y0};
  double cells[2] = {dcl_clamp(span[0] / (1.75 * width), 1, MAX_SIDE),
                     dcl_clamp(span[1] / (1.25 * height), 1, MAX_SIDE)};
  double allowed = dcl_max(2.0 * expected, 1);
  double excess = sqrt(dcl_max(cells[0] * cells[1] / allowed, 1));
  uint32_t side[2];
  for (int axis = 0; axis < 2; axis++) {
    double wanted = dcl_clamp(cells[axis] / excess, 1, allowed);
    grid->cells_per_step[axis] = wanted < 2 ? 0 : (uint16_t)(wanted * 65536 / (STEPS + 1));
    grid->scale[axis] = dcl_clamp(STEPS / span[axis], 1e-300, 1e300);
    side[axis] = (STEPS * (uint32_t)grid->cells_per_step[axis] >> 16) + 1;
  }
  grid->origin[0] = -bounds.x0;
  grid->origin[1] = -bounds.y0;
  grid->columns = side[0];
  grid->rects.count = 0;

  size_t blocks = (size_t)side[0] * side[1];
  if (!reserve_blocks(grid, blocks + blocks / 4 + 8)) return false;
  memset(grid->edges.items, 0, blocks * sizeof(dcl_grid_edges));
  memset(grid->links.items, 0, blocks * sizeof(dcl_grid_link));
  grid->links.count = blocks;
  return true;
}

void dcl_grid_free(dcl_grid *grid) {
  free(grid->rects.items);
  free(grid->edges.items);
  free(grid->links.items);
  free(grid->ids.items);
  *grid = (dcl_grid){0};
}

// A block of a full cell with a free lane. A new block goes right after the cell's own.
static uint32_t overflow_block(dcl_grid *grid, uint32_t cell) {
  dcl_grid_link *links = grid->links.items;
  uint32_t block = links[cell].next;
  for (int tries = 0; block && tries < HOLE_SEARCH; tries++, block = links[block].next) {
    if (links[block].used != ALL_LANES) return block;
  }
  block = (uint32_t)grid->links.count++;
  grid->edges.items[block] = (dcl_grid_edges){0};
  links[block] = (dcl_grid_link){0, links[cell].next};
  links[cell].next = block;
  return block;
}

bool dcl_grid_put(dcl_grid *grid, uint32_t id, const dcl_rect *rect) {
  footprint f = footprint_of(grid, rect);
  size_t most = grid->links.count + (size_t)(f.across + 1) * (f.down + 1);
  if (!reserve_blocks(grid, most)) return false;
  grid->rects.items[id] = *rect;
  for (uint32_t row = 0, first = f.first; row <= f.down; row++, first += grid->columns) {
    for (uint32_t cell = first; cell <= first + f.across; cell++) {
      uint32_t block =
          grid->links.items[cell].used == ALL_LANES ? overflow_block(grid, cell) : cell;
      uint32_t lane = (uint32_t)__builtin_ctz(~grid->links.items[block].used);
      dcl_grid_edges *edges = &grid->edges.items[block];
      edges->x0[lane] = i16_lane(f.x0, 0);
      edges->y0[lane] = i16_lane(f.y0, 0);
      edges->x1[lane] = i16_lane(f.x1, 0);
      edges->y1[lane] = i16_lane(f.y1, 0);
      grid->links.items[block].used |= 1U << lane;
      grid->ids.items[block * DCL_GRID_LANES + lane] = id;
    }
  }
  return true;
}

bool dcl_grid_add(dcl_grid *grid, const dcl_rect *rect) {
  if (!DCL_RESERVE(grid->rects, grid->rects.count + 1)) return false;
  if (!dcl_grid_put(grid, (uint32_t)grid->rects.count, rect)) return false;
  grid->rects.count++;
  return true;
}

void dcl_grid_lift(dcl_grid *grid, uint32_t id) {
  footprint f = footprint_of(grid, &grid->rects.items[id]);
  for (uint32_t row = 0, first = f.first; row <= f.down; row++, first += grid->columns) {
    for (uint32_t cell = first; cell <= first + f.across; cell++) {
      uint32_t block = cell;
      do {
        dcl_grid_link *link = &grid->links.items[block];
        for (uint32_t lanes = link->used; lanes; lanes &= lanes - 1) {
          uint32_t lane = (uint32_t)__builtin_ctz(lanes);
          if (grid->ids.items[block * DCL_GRID_LANES + lane] != id) continue;
          grid->edges.items[block].x1[lane] = 0;
          link->used &= ~(1U << lane);
        }
        block = link->next;
      } while (block);
    }
  }
}

uint32_t dcl_grid_find(const dcl_grid *grid, const dcl_rect *rect, dcl_grid_filter filter,
                       void *context) {
  footprint f = footprint_of(grid, rect);
  for (uint32_t row = 0, first = f.first; row <= f.down; row++, first += grid->columns) {
    for (uint32_t cell = first; cell <= first + f.across; cell++) {
      uint32_t block = cell;
      do {
        for (uint32_t lanes = matches(&grid->edges.items[block], &f); lanes; lanes &= lanes - 1) {
          uint32_t id = grid->ids.items[block * DCL_GRID_LANES + (uint32_t)__builtin_ctz(lanes)];
          if (!dcl_rects_overlap(grid->rects.items[id], *rect)) continue;
          if (!filter || filter(context, id)) return id;
        }
        block = grid->links.items[block].next;
      } while (block);
    }
  }
  return DCL_NONE;
}

uint32_t dcl_grid_cost(const dcl_grid *grid, const dcl_rect *rect) {
  footprint f = footprint_of(grid, rect);
  uint32_t blocks = (f.across + 1) * (f.down + 1);
  for (uint32_t row = 0, first = f.first; row <= f.down; row++, first += grid->columns) {
    for (uint32_t cell = first; cell <= first + f.across; cell++) {
      for (uint32_t block = cell; (block = grid->links.items[block].next);) blocks++;
    }
  }
  return blocks;
}

dcl_point dcl_grid_cell_size(const dcl_grid *grid) {
  double size[2] = {0, 0};
  for (int axis = 0; axis < 2 && grid->columns; axis++) {
    size[axis] = dcl_min(65536.0 / grid->cells_per_step[axis], STEPS) / grid->scale[axis];
  }
  return (dcl_point){size[0], size[1]};
}
