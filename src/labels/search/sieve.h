// Discards nodes whose labels are certain to be blocked, sixteen at a time and with no exact test.
//
// A box at an anchor holds every smaller box at that anchor, so a label is blocked if a smaller one
// is. The sieve therefore gives all labels one height, the least that they have. Whether a box is
// blocked then depends only on its centre and its width.
//
// A map of bytes covers the view. Each cell holds its limit: the least width at which a box centred
// anywhere in the cell must meet something. A node passes if, at some anchor, its width is under
// the limit of the cell that holds its box's centre.
//
// A second map, of nodes, is read at the node's own centre. It shows where no node may have a
// label. Before a scan of all nodes it also gets the highest limit of all anchors, so that one
// look-up does for them all.

#ifndef DCL_SIEVE_H
#define DCL_SIEVE_H

#include "labels/search/sifting.h"

// A cell is 2^shift units high and twice as wide. A step is a quarter of that height.
enum { DCL_MIN_SHIFT = 3, DCL_MAX_SHIFT = 7 };

enum {
  DCL_STEPS_PER_CELL = 8, // across

  // Blocked places shrink by this many units on each side. Rounding moves their edges by up to half
  // a unit, and a box by up to 1.6: half for the spot, and the rest for a diagonal gap.
  DCL_SLACK = 3,

  // Whole maps are worked on this many bytes at a time, and may be overrun by as many at each end.
  DCL_MAP_CHUNK = 64,
  DCL_MAP_PADDING = 32, // bytes after each row
  DCL_NODE_BORDER = 12, // columns that the map of nodes has to each side; twice as many rows
};

// Widths and limits are bytes: 1 + half the width in steps. Widths round down and limits up.
enum {
  DCL_WIDTH_UNKNOWN = 0, // the label is turned or too low for the map, so it always passes
  DCL_LIMIT_SHUT = 0,    // only in the map of nodes
  DCL_LIMIT_BLOCKED = 1,
  DCL_LIMIT_FREE = 255,
  DCL_WIDTH_NO_TEXT = 255,
};

// The most that half a label's side counts as, in units. Added to any gap it stays within
// DCL_VIEW_UNITS, so it cannot bring a spot that stopped at the 16-bit limit back into the view.
enum { DCL_MAX_HALF = DCL_VIEW_UNITS - DCL_MAX_GAP };

// The labels' sizes as the sieve reads them. They are kept from pass to pass.
typedef struct {
  DCL_LIST(uint8_t) widths; // by node; its count is of those that are up to date
  int half_height;          // in units
  uint32_t own_anchors;     // a bit for each anchor in any node's own list

  // What the above were made for.
  double per_pixel; // 0 if they are out of date
  int shift;
  dcl_width_guess guess;
} dcl_sieve_sizes;

// Start it zeroed. All of a sieve's maps have the same size of cell and the same stride.
typedef struct {
  DCL_LIST(uint8_t) memory;
  uint8_t *cells;
  int columns, rows; // one more of each stands for everything outside
} dcl_sieve_map;

// How a node's spot leads to the place in a map that is read for it, such as the centre of its box
// at one anchor. Each vector holds four pairs.
typedef struct {
  dcl_vec per_gap;   // times the node's gap, in 1/32768
  dcl_vec per_width; // times its width byte
  dcl_vec fixed;
  const dcl_sieve_map *map;
  uint8_t anchor;
  bool by_gap, by_width; // whether those vectors count
} dcl_sieve_probe;

// Gaps from `least` to `most`, in units.
typedef struct {
  int least, most;
} dcl_gap_range;

// Start it zeroed.
typedef struct {
  const dcl_label_scene *scene;
  const dcl_spots *spots;
  const dcl_blocked_list *blocked;
  size_t painted; // how many of those the maps show
  bool active;    // if false, every node passes

  dcl_sieve_sizes sizes;
  dcl_sieve_probe anchors[DCL_ANCHOR_COUNT];
  uint32_t anchor_count;
  bool centered;   // a label may lie on its own node
  bool has_narrow; // texts are measured on demand, and until then count as the narrowest
  int pass_gap;    // a node with at least this gap always passes

  dcl_sieve_map boxes, nodes;
  dcl_sieve_map marks; // scratch for painting many points at once
  int shift;
  int stride;      // bytes in a row
  int reach;       // how many cells to each side a blocked place lowers the limits
  uint8_t outside; // the limit of boxes outside the view

  bool has_node_map;        // it was cleared in this walk
  bool is_summed_up;        // it has the anchors' limits
  dcl_gap_range usual_gaps; // of the nodes for which those hold
  bool failed;              // memory ran out in this walk
} dcl_sieve;

// Whether there are enough nodes for the sieve to save more than painting its map costs.
bool dcl_sieve_pays(const dcl_label_scene *scene, const dcl_label_load *load);

// Activates the sieve with an empty map, given projected spots. False when memory runs out.
bool dcl_sieve_begin(dcl_sieve *sieve, const dcl_label_scene *scene, const dcl_spots *spots,
                     const dcl_blocked_list *blocked, const dcl_label_load *load,
                     dcl_width_guess guess);
void dcl_sieve_free(dcl_sieve *sieve);

// Copies those of up to DCL_BATCH nodes that pass to `out`, which may be `nodes`, and their open
// anchors to `open`. Returns their number.
uint32_t dcl_sieve_list(dcl_sieve *sieve, const uint32_t *nodes, uint32_t count, uint32_t *out,
                        dcl_open_anchors *open);

// Lists the nodes that pass from `first`, a multiple of DCL_BATCH, up to `end`, if the sieve is
// active. It reads memory in order and is many times faster, but lets more through.
uint32_t dcl_sieve_range(dcl_sieve *sieve, uint32_t first, uint32_t end, uint32_t *out);

// Lets an active sieve discard the boxes that would cover any of these nodes' centres, or with
// `nodes` NULL those of the first `count`. The spots must be faithful. It takes as long as painting
// a thousand places, and little for each node.
void dcl_sieve_block_centers(dcl_sieve *sieve, const uint32_t *nodes, uint32_t count);

// Brings the next slice of widths up to date. All must be before any node is sifted.
void dcl_sieve_list_widths(dcl_sieve_sizes *sizes, const dcl_label_scene *scene);

// Takes another guess at the widths of unmeasured texts, which puts all out of date.
static inline void dcl_sieve_guess(dcl_sieve_sizes *sizes, dcl_width_guess guess) {
  if (guess.widest == sizes->guess.widest && guess.per_character == sizes->guess.per_character)
    return;
  sizes->guess = guess;
  sizes->widths.count = 0;
}

// Reads a node's size again, if the sizes are up to date otherwise.
void dcl_sieve_resize(dcl_sieve_sizes *sizes, const dcl_label_scene *scene, uint32_t node);

// Follows the nodes to their new indices, if none has moved up, and otherwise drops the sizes. New
// nodes must then be read.
void dcl_sieve_renumber(dcl_sieve_sizes *sizes, const uint32_t *moved, uint32_t old_count,
                        uint32_t count);

// The steps of the above, each in a file of its own.
int dcl_sieve_half_height(const dcl_label_scene *scene, double per_pixel);
uint32_t dcl_sieve_own_anchors(const dcl_columns *nodes);
bool dcl_sieve_clear_map(dcl_sieve *sieve, const dcl_label_load *load);
void dcl_sieve_paint(dcl_sieve *sieve);
void dcl_sieve_sum_up(dcl_sieve *sieve, double nodes_to_scan); // if that pays

// Sizes a map and frees all of its cells. False, with `failed` set, when memory runs out.
bool dcl_sieve_reset(dcl_sieve *sieve, dcl_sieve_map *map, int columns, int rows);
bool dcl_sieve_need_node_map(dcl_sieve *sieve);
void dcl_sieve_set_outside(const dcl_sieve *sieve, const dcl_sieve_map *map, uint8_t limit);

// Turns spots into the cells that hold them: row × stride + column.
//
// A negative coordinate is a large unsigned one, so an unsigned minimum sends everything outside
// the map to the last row or column. A mask then rounds down to the cell's corner, and one dot
// product divides by the cell's size and applies the stride. As a shift by a variable is slow, the
// dot product scales up to the largest cells, and a constant shift follows.
typedef struct {
  dcl_vec outside, to_corner, strides;
} dcl_cell_finder;

_Static_assert(((DCL_VIEW_UNITS >> (DCL_MIN_SHIFT + 1)) + 2 + DCL_MAP_PADDING)
                       << (DCL_MAX_SHIFT - DCL_MIN_SHIFT + 1) <=
                   INT16_MAX,
               "a scaled stride fits in 16 bits");

DCL_INLINE dcl_cell_finder dcl_cell_finder_of(const dcl_sieve *sieve, const dcl_sieve_map *map) {
  int shift = sieve->shift, factor = 1 << (DCL_MAX_SHIFT - shift);
  return (dcl_cell_finder){dcl_pair_splat(map->columns << (shift + 1), map->rows << shift),
                           dcl_pair_splat(-(2 << shift), -(1 << shift)),
                           dcl_pair_splat(factor, 2 * sieve->stride * factor)};
}

DCL_INLINE dcl_vec dcl_cells_at(const dcl_cell_finder *finder, dcl_vec spots) {
  dcl_vec corners = vec_and(u16_min(spots, finder->outside), finder->to_corner);
  return i32_shift_right(i16_dot(corners, finder->strides), DCL_MAX_SHIFT + 1);
}

#endif
