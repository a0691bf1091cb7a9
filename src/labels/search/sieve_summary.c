// Sums the anchors up in the map of nodes: a cell's limit becomes a width at which a node anywhere
// in it, with any of the usual gaps, is blocked at every anchor.
//
// Above or below the node, that is the highest limit of the cells that can hold the box's centre.
//
// Beside the node, the centre depends on the width, so a few points are tried at fixed distances.
// Take one that is d beyond the box's near side and has the limit L. If L ≤ d, the blocked box
// around that point lies within any of the node's that is at least d + L wide. Limits count half
// widths, so the node's is the mean of d and L.
//
// Reading past the end of a row or of the map gives a wrong cell, but only for a box that leaves
// the view. So all of this needs labels to keep in view.

#include "labels/search/sieve.h"

enum {
  TRIALS = 3, // each twice as far as the one before; narrow labels get one more, next to the node
  SAMPLES = 32,
  MAX_DISTANCE = 24,      // in cells, so that it fits a byte in steps
  CELLS_PER_LOOK_UP = 18, // about so many are read here in the time of one
};

typedef struct {
  int offset, rows; // the first cell to read, from the node's; and how many rows from there
  uint8_t highest;  // the highest limit that tells anything
  uint8_t distance; // d, as a limit; 0 if the box is not beside the node
  bool ends_anchor;
} trial;

typedef struct {
  trial trials[DCL_ANCHOR_COUNT * (TRIALS + 1)];
  int count, reads;
} plan;

// From the least to the second greatest of a sample.
static dcl_gap_range find_usual_gaps(const dcl_sieve *sieve) {
  const dcl_spots *spots = sieve->spots;
  if (!spots->has_gaps) return (dcl_gap_range){spots->gap, spots->gap};
  uint32_t least = DCL_MAX_GAP, greatest = 0, second = 0;
  for (uint64_t i = 0; i < SAMPLES; i++) {
    dcl_pair gap = spots->gaps.items[i * sieve->scene->tables[DCL_NODE].columns.count / SAMPLES];
    uint32_t most = dcl_max_u32(gap.x, gap.y);
    least = dcl_min_u32(dcl_min_u32(gap.x, gap.y), least);
    second = dcl_max_u32(dcl_min_u32(most, greatest), second);
    greatest = dcl_max_u32(most, greatest);
  }
  return (dcl_gap_range){(int)dcl_max(least - 2.0, 0), (int)dcl_min_u32(second + 2, spots->gap)};
}

static void plan_anchor(const dcl_sieve *sieve, int anchor, dcl_gap_range gaps, plan *p) {
  int x = (int)DCL_SIDES[anchor].sign[0], y = (int)DCL_SIDES[anchor].sign[1];
  int shift = sieve->shift, step = shift - 2, half = sieve->sizes.half_height;
  if (x && y) {
    gaps.least = gaps.least * 707 / 1000;
    if (!sieve->spots->has_rectangles) gaps.most = gaps.most * 708 / 1000 + 1;
  }
  int top = y * ((y > 0 ? gaps.least : gaps.most) + half);
  int bottom = y * ((y > 0 ? gaps.most : gaps.least) + half);
  int first_row = top >> shift, rows = ((bottom + (1 << shift) - 1) >> shift) - first_row + 1;
  int offset = (first_row - 2 * DCL_NODE_BORDER) * sieve->stride - DCL_NODE_BORDER;
  int beyond = (gaps.most >> (shift + 1)) + 1;
  for (int i = x && sieve->has_narrow ? -1 : 0; i < (x ? TRIALS : 1); i++) {
    int further = i < 0 ? 0 : (sieve->reach / 6 + 1) << i;
    int cells = beyond + (further < MAX_DISTANCE - beyond ? further : MAX_DISTANCE - beyond);
    int units = cells << (shift + 1);
    p->trials[p->count++] =
        (trial){offset + x * cells, rows, (uint8_t)(1 + ((units - gaps.most) >> step)),
                x ? (uint8_t)(2 + ((units - gaps.least) >> step)) : 0, false};
    p->reads += rows + 1;
  }
  p->trials[p->count - 1].ends_anchor = true;
}

#define EACH_VECTOR(i) DCL_UNROLLED for (size_t i = 0; (i) < DCL_MAP_CHUNK / DCL_BLOCK; (i)++)

static void sum_up_chunk(const dcl_sieve *sieve, const plan *p, int at) {
  int stride = sieve->stride, outside = sieve->boxes.rows * stride;
  const uint8_t *boxes = sieve->boxes.cells;
  dcl_vec of_all[4], of_anchor[4], limits[4], zero = u8_splat(0), free = u8_splat(DCL_LIMIT_FREE);
  EACH_VECTOR(i) of_all[i] = zero, of_anchor[i] = free;
  for (const trial *t = p->trials; t < p->trials + p->count; t++) {
    EACH_VECTOR(i) limits[i] = zero;
    int from = at + t->offset, rows = t->rows;
    do {
      const uint8_t *cells = boxes + (from < -DCL_MAP_CHUNK || from > outside ? outside : from);
      EACH_VECTOR(i) limits[i] = u8_max(limits[i], vec_load(cells + i * DCL_BLOCK));
      from += stride;
    } while (--rows);
    if (t->distance) {
      dcl_vec too_high = u8_splat(t->highest + 1), distance = u8_splat(t->distance);
      EACH_VECTOR(i) {
        dcl_vec useless = u8_equal(u8_max(limits[i], too_high), limits[i]);
        limits[i] = vec_or(u8_average(limits[i], distance), useless);
      }
    }
    EACH_VECTOR(i) of_anchor[i] = u8_min(of_anchor[i], limits[i]);
    if (!t->ends_anchor) continue;
    EACH_VECTOR(i) of_all[i] = u8_max(of_all[i], of_anchor[i]), of_anchor[i] = free;
  }
  uint8_t *nodes = sieve->nodes.cells + at;
  EACH_VECTOR(i) {
    vec_store(nodes + i * DCL_BLOCK, u8_min(vec_load(nodes + i * DCL_BLOCK), of_all[i]));
  }
}

void dcl_sieve_sum_up(dcl_sieve *sieve, double nodes_to_scan) {
  dcl_sieve_paint(sieve);
  if (sieve->anchor_count < 2 || sieve->outside != DCL_LIMIT_BLOCKED) return;
  // A node beyond the border is then too far out for its label to be in view.
  dcl_gap_range gaps = find_usual_gaps(sieve);
  if (gaps.most + DCL_SLACK >= DCL_NODE_BORDER << (sieve->shift + 1) ||
      gaps.most >= sieve->pass_gap) {
    return;
  }
  plan p;
  p.count = p.reads = 0;
  for (uint32_t i = 0; i < sieve->anchor_count; i++) {
    plan_anchor(sieve, sieve->anchors[i].anchor, gaps, &p);
  }
  int size = (sieve->boxes.rows + 4 * DCL_NODE_BORDER) * sieve->stride;
  double saved = (sieve->anchor_count - 1.0) * nodes_to_scan;
  if (sieve->has_narrow) saved /= 2; // as many of those pass, and are looked up again
  if ((double)size * p.reads > saved * CELLS_PER_LOOK_UP || !dcl_sieve_need_node_map(sieve)) return;
  for (int at = 0; at < size; at += DCL_MAP_CHUNK) sum_up_chunk(sieve, &p, at);
  dcl_sieve_set_outside(sieve, &sieve->nodes, DCL_LIMIT_BLOCKED);
  sieve->usual_gaps = gaps;
  sieve->is_summed_up = true;
}
