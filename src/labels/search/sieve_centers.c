// Paints the centres of many nodes into the map of boxes at once.
//
// Each centre marks one cell of a scratch map. Passes over that whole map then spread every mark up
// and to both sides, twice as far each time, to the limits that painting the point would give.

#include "labels/search/sieve.h"

enum {
  // A box centred anywhere in a point's cell covers it if half its width is over the cell's and the
  // slack, which is at most two steps.
  LIMIT_AT_POINT = 1 + DCL_STEPS_PER_CELL + 2,
  SPREAD = 16, // cells; less than the padding, so that no mark reaches another row
};

// Marks the lowest row in which every box covers the centre.
static void mark(const dcl_sieve *sieve, const uint32_t *nodes, uint32_t count) {
  const dcl_cell_finder finder = dcl_cell_finder_of(sieve, &sieve->marks);
  const dcl_pair *all = sieve->spots->centers.items;
  dcl_vec down = dcl_pair_splat(0, sieve->sizes.half_height - DCL_SLACK - (1 << sieve->shift));
  uint8_t *marks = sieve->marks.cells;
  dcl_pair listed[DCL_BATCH] = {0};
  uint32_t cells[DCL_BATCH];
  for (uint32_t first = 0; first < count; first += DCL_BATCH) {
    uint32_t size = dcl_min_u32(count - first, DCL_BATCH);
    for (uint32_t i = 0; nodes && i < size; i++) listed[i] = all[nodes[first + i]];
    const dcl_pair *centers = nodes ? listed : all + first;
    for (uint32_t i = 0; i < size; i += 4) {
      vec_store(cells + i, dcl_cells_at(&finder, i16_add_saturated(vec_load(centers + i), down)));
    }
    DCL_UNROLLED for (uint32_t i = 0; i < size; i++) marks[cells[i]] = LIMIT_AT_POINT;
  }
}

// Lowers each of `size` cells to the one at the same place in `from`, plus `rise`. If they overlap,
// it starts at the end that lets it read each cell before it writes that.
static void lower_all(uint8_t *cells, const uint8_t *from, ptrdiff_t size, int rise,
                      bool backwards) {
  ptrdiff_t chunks = (size + DCL_MAP_CHUNK - 1) / DCL_MAP_CHUNK;
  ptrdiff_t at = backwards ? (chunks - 1) * DCL_MAP_CHUNK : 0;
  ptrdiff_t step = backwards ? -DCL_MAP_CHUNK : DCL_MAP_CHUNK;
  dcl_vec more = u8_splat((uint8_t)rise), four[4];
  for (; chunks > 0; chunks--, at += step) {
    DCL_UNROLLED for (size_t i = 0; i < 4; i++) {
      four[i] = u8_min(vec_load(cells + at + i * DCL_BLOCK),
                       u8_add_saturated(vec_load(from + at + i * DCL_BLOCK), more));
    }
    DCL_UNROLLED for (size_t i = 0; i < 4; i++) vec_store(cells + at + i * DCL_BLOCK, four[i]);
  }
}

void dcl_sieve_block_centers(dcl_sieve *sieve, const uint32_t *nodes, uint32_t count) {
  // So many rows are covered wherever a point lies in its cell.
  int rows = ((2 * (sieve->sizes.half_height - DCL_SLACK)) >> sieve->shift) - 1;
  const dcl_sieve_map *boxes = &sieve->boxes;
  if (rows < 1 || !dcl_sieve_reset(sieve, &sieve->marks, boxes->columns, boxes->rows)) return;
  mark(sieve, nodes, count);
  dcl_sieve_set_outside(sieve, &sieve->marks, DCL_LIMIT_FREE);

  uint8_t *marks = sieve->marks.cells;
  ptrdiff_t stride = sieve->stride, size = boxes->rows * stride;
  for (int done = 1, more; done < rows && done < boxes->rows; done += more) {
    more = done < rows - done ? done : rows - done;
    lower_all(marks, marks + more * stride, size - more * stride, 0, false);
  }
  for (int by = 1; by < SPREAD; by *= 2) {
    lower_all(marks, marks + by, size, by * DCL_STEPS_PER_CELL, false);
    lower_all(marks, marks - by, size, by * DCL_STEPS_PER_CELL, true);
  }
  lower_all(boxes->cells, marks, size, 0, false);
  dcl_sieve_set_outside(sieve, boxes, sieve->outside);
}
