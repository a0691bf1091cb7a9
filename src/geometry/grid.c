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
  dcl_vec edges;                // x0, y0, x1, y1 in the even 16-bit lanes
  uint32_t first, across, down; // the top-left cell, and how far the last column and row are
} footprint;

// Steps never fall as coordinates rise, so a < b implies step(a) < step(b) + 1. Adding one to the
// far edges therefore keeps every overlap. It also lets a zeroed lane match nothing.
DCL_INLINE footprint footprint_of(const dcl_grid *grid, dcl_vec near, dcl_vec far) {
  dcl_vec origin = vec_load(grid->origin), scale = vec_load(grid->scale);
  dcl_vec low = f64_splat(0), high = vec_load(grid->limit), integer = vec_load(grid->to_integer);
  near = f64_add(f64_min(high, f64_max(low, f64_mul(f64_add(near, origin), scale))), integer);
  far = f64_add(f64_min(high, f64_max(low, f64_mul(f64_add(far, origin), scale))), integer);
  dcl_vec steps = vec_shuffle32(near, far, 0, 2, 4, 6);
  dcl_vec cells = i32_shift_right(i16_dot(steps, vec_load(grid->cells_per_step)), 16);
  dcl_vec swapped = vec_shuffle32(cells, cells, 2, 3, 0, 1);
  dcl_vec first = u16_min(cells, swapped);
  dcl_vec span = i16_sub_saturated(i16_max(cells, swapped), first);
  return (footprint){i16_add_saturated(steps, vec_load(grid->far_edges)),
                     (uint32_t)i32_lane(first, 1) * grid->columns + (uint32_t)i32_lane(first, 0),
                     (uint32_t)i32_lane(span, 0), (uint32_t)i32_lane(span, 1)};
}

static footprint footprint_of_rect(const dcl_grid *grid, const dcl_rect *rect) {
  return footprint_of(grid, vec_load(&rect->x0), vec_load(&rect->x1));
}

// Each edge of a query in every lane.
typedef struct {
  dcl_vec x0, y0, x1, y1;
} probe;

DCL_INLINE probe probe_of(dcl_vec edges) {
  dcl_vec e = vec_or(edges, i32_shift_left(edges, 16));
  return (probe){vec_shuffle32(e, e, 0, 0, 0, 0), vec_shuffle32(e, e, 1, 1, 1, 1),
                 vec_shuffle32(e, e, 2, 2, 2, 2), vec_shuffle32(e, e, 3, 3, 3, 3)};
}

DCL_INLINE dcl_vec matches(const dcl_grid_edges *edges, const probe *p) {
  dcl_vec in_x =
      vec_and(i16_greater(vec_load(edges->x1), p->x0), i16_greater(p->x1, vec_load(edges->x0)));
  dcl_vec in_y =
      vec_and(i16_greater(vec_load(edges->y1), p->y0), i16_greater(p->y1, vec_load(edges->y0)));
  return vec_and(in_x, in_y);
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
    int32_t per_step = wanted < 2 ? 0 : (int32_t)(wanted * 65536 / (STEPS + 1));
    grid->cells_per_step[axis] = grid->cells_per_step[axis + 2] = per_step;
    grid->limit[axis] = STEPS;
    grid->to_integer[axis] = 0x1p52;
    grid->far_edges[axis + 2] = 1;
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

DCL_INLINE void fill_lane(dcl_grid *grid, uint32_t block, uint32_t used, dcl_vec edges,
                          uint32_t id) {
  uint32_t lane = (uint32_t)__builtin_ctz(~used);
  dcl_grid_edges *to = &grid->edges.items[block];
  i16_store_lane(&to->x0[lane], edges, 0);
  i16_store_lane(&to->y0[lane], edges, 2);
  i16_store_lane(&to->x1[lane], edges, 4);
  i16_store_lane(&to->y1[lane], edges, 6);
  grid->links.items[block].used = used | (used + 1);
  grid->ids.items[block * DCL_GRID_LANES + lane] = id;
}

static bool put_anywhere(dcl_grid *grid, uint32_t id, const dcl_rect *rect) {
  footprint f = footprint_of_rect(grid, rect);
  size_t most = grid->links.count + (size_t)(f.across + 1) * (f.down + 1);
  if (!reserve_blocks(grid, most)) return false;
  for (uint32_t row = 0, first = f.first; row <= f.down; row++, first += grid->columns) {
    for (uint32_t cell = first; cell <= first + f.across; cell++) {
      uint32_t block =
          grid->links.items[cell].used == ALL_LANES ? overflow_block(grid, cell) : cell;
      fill_lane(grid, block, grid->links.items[block].used, f.edges, id);
    }
  }
  return true;
}

// Most rectangles meet at most two cells each way. Those are handled as four corner cells, some of
// them the same, which spares the branch predictor two loops of varying length.
DCL_INLINE bool put(dcl_grid *grid, uint32_t id, const dcl_rect *rect, footprint f) {
  uint32_t a = f.first, b = a + f.across, c = a + f.down * grid->columns, d = c + f.across;
  const dcl_grid_link *links = grid->links.items;
  uint32_t in_a = links[a].used, in_b = links[b].used, in_c = links[c].used, in_d = links[d].used;
  if ((f.across | f.down) > 1 || ((in_a + 1) | (in_b + 1) | (in_c + 1) | (in_d + 1)) > ALL_LANES) {
    if (!put_anywhere(grid, id, rect)) return false;
  } else {
    fill_lane(grid, a, in_a, f.edges, id);
    fill_lane(grid, b, in_b, f.edges, id);
    fill_lane(grid, c, in_c, f.edges, id);
    fill_lane(grid, d, in_d, f.edges, id);
  }
  grid->rects.items[id] = *rect;
  return true;
}

bool dcl_grid_put(dcl_grid *grid, uint32_t id, const dcl_rect *rect) {
  return put(grid, id, rect,
             footprint_of(grid, f64_make(rect->x0, rect->y0), f64_make(rect->x1, rect->y1)));
}

bool dcl_grid_add(dcl_grid *grid, const dcl_rect *rect) {
  if (!DCL_RESERVE(grid->rects, grid->rects.count + 1)) return false;
  if (!dcl_grid_put(grid, (uint32_t)grid->rects.count, rect)) return false;
  grid->rects.count++;
  return true;
}

bool dcl_grid_add_parts(dcl_grid *grid, const dcl_rect *a, const dcl_rect *b) {
  uint32_t id = (uint32_t)grid->rects.count;
  if (!dcl_grid_add(grid, a) || !dcl_grid_put(grid, id, b)) return false;
  grid->rects.items[id] = dcl_rect_union(*a, *b);
  return true;
}

void dcl_grid_lift(dcl_grid *grid, uint32_t id) {
  footprint f = footprint_of_rect(grid, &grid->rects.items[id]);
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

static uint32_t find_anywhere(const dcl_grid *grid, const dcl_rect *rect, dcl_grid_filter filter,
                              void *context) {
  footprint f = footprint_of_rect(grid, rect);
  probe p = probe_of(f.edges);
  for (uint32_t row = 0, first = f.first; row <= f.down; row++, first += grid->columns) {
    for (uint32_t cell = first; cell <= first + f.across; cell++) {
      uint32_t block = cell;
      do {
        uint32_t lanes = i16_mask(matches(&grid->edges.items[block], &p));
        for (; lanes; lanes &= lanes - 1) {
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

// The four corner cells settle nearly every query: no match, or a first match that holds.
DCL_INLINE uint32_t find(const dcl_grid *grid, const dcl_rect *rect, footprint f,
                         dcl_grid_filter filter, void *context) {
  probe p = probe_of(f.edges);
  uint32_t below = f.down * grid->columns;
  uint32_t a = f.first, b = a + f.across, c = a + below, d = c + f.across;
  const dcl_grid_edges *edges = grid->edges.items;
  uint32_t lanes = u8_mask(i8_narrow(matches(edges + a, &p), matches(edges + b, &p))) |
                   u8_mask(i8_narrow(matches(edges + c, &p), matches(edges + d, &p))) << 16;
  if (lanes && !filter) {
    uint32_t bit = (uint32_t)__builtin_ctz(lanes);
    uint32_t cell = a + (bit >> 3 & 1) * f.across + (bit >> 4) * below;
    uint32_t id = grid->ids.items[cell * DCL_GRID_LANES + bit % DCL_GRID_LANES];
    if (dcl_rects_overlap(grid->rects.items[id], *rect)) return id;
  }
  const dcl_grid_link *links = grid->links.items;
  uint32_t more = links[a].next | links[b].next | links[c].next | links[d].next;
  if (!(lanes | more | (f.across | f.down) >> 1)) return DCL_NONE;
  return find_anywhere(grid, rect, filter, context);
}

uint32_t dcl_grid_find(const dcl_grid *grid, const dcl_rect *rect, dcl_grid_filter filter,
                       void *context) {
  dcl_vec near = f64_make(rect->x0, rect->y0), far = f64_make(rect->x1, rect->y1);
  return find(grid, rect, footprint_of(grid, near, far), filter, context);
}

// Both footprints take long to work out, so they are started together.
dcl_grid_outcome dcl_grid_add_if_free(dcl_grid *grid, const dcl_rect *rect, double margin) {
  dcl_vec near = vec_load(&rect->x0), far = vec_load(&rect->x1);
  dcl_vec before = f64_sub(near, f64_splat(margin)), beyond = f64_add(far, f64_splat(margin));
  footprint own = footprint_of(grid, near, far), around = footprint_of(grid, before, beyond);
  dcl_rect reach;
  vec_store(&reach.x0, before);
  vec_store(&reach.x1, beyond);
  if (find(grid, &reach, around, NULL, NULL) != DCL_NONE) return DCL_GRID_TAKEN;
  size_t id = grid->rects.count;
  if (!DCL_RESERVE(grid->rects, id + 1) || !put(grid, (uint32_t)id, rect, own))
    return DCL_GRID_FAILED;
  grid->rects.count++;
  return DCL_GRID_ADDED;
}

uint32_t dcl_grid_cost(const dcl_grid *grid, const dcl_rect *rect) {
  footprint f = footprint_of_rect(grid, rect);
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
