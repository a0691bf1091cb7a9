// Discards nodes whose labels are certain to be blocked, sixteen at a time and with no exact test.
//
// A box at an anchor holds every smaller box at that anchor, so a label is blocked if a smaller one
// is. The sieve therefore gives all labels one height, the least that they have. Whether a box is
// blocked then depends only on its centre and its width.
//
// A map of bytes covers the view. Each cell holds its limit: the least width at which a box centred
// anywhere in the cell must meet something. A node passes if, at some anchor, its width is under
// the limit of the cell that holds its box's centre.

#ifndef DCL_SIEVE_H
#define DCL_SIEVE_H

#include "labels/search/sifting.h"

// A cell is 2^shift units high and twice as wide. A step is a quarter of that height.
enum { DCL_MIN_SHIFT = 3, DCL_MAX_SHIFT = 7 };

// Widths and limits are bytes: 1 + half the width in steps. Widths round down and limits up.
enum {
  DCL_WIDTH_UNKNOWN = 0, // the label is lower than the map assumes, so it always passes
  DCL_LIMIT_BLOCKED = 1,
  DCL_LIMIT_FREE = 255,
  DCL_WIDTH_NO_TEXT = 255,
};

// The most that half a label's side counts as, in units. Added to any gap it stays within
// DCL_VIEW_UNITS, so it cannot bring a spot that stopped at the 16-bit limit back into the view.
enum { DCL_MAX_HALF = DCL_VIEW_UNITS - DCL_MAX_GAP };

// The labels' sizes as the sieve reads them. They are kept from pass to pass.
typedef struct {
  DCL_LIST(uint8_t) widths; // by node
  int half_height;          // in units
  uint32_t own_anchors;     // a bit for each anchor in any node's own list

  // What the above were made for.
  double per_pixel; // 0 if they are out of date
  int shift;
  dcl_width_guess guess;
} dcl_sieve_sizes;

// How a node's spot leads to the centre of its box at one anchor. Each vector holds four pairs.
typedef struct {
  dcl_vec per_gap;   // times the node's gap, in 1/32768
  dcl_vec per_width; // times its width byte
  dcl_vec fixed;
  bool beside; // `per_width` is not zero
  bool at_corner;
} dcl_sieve_anchor;

// Start it zeroed.
typedef struct {
  const dcl_scene *scene;
  const dcl_spots *spots;
  const dcl_blocked_list *blocked;
  size_t painted; // how many of those the map shows
  bool active;    // if false, every node passes

  dcl_sieve_sizes sizes;
  dcl_sieve_anchor anchors[DCL_ANCHOR_COUNT];
  uint32_t anchor_count;
  bool centered; // a label may lie on its own node
  int pass_gap;  // a node with at least this gap always passes

  DCL_LIST(uint8_t) map;
  int shift;
  int columns, rows; // in view; one more of each stands for everything outside
  int stride;        // bytes in a row
  int reach;         // how many cells to each side a blocked place lowers the limits
  uint8_t outside;   // the limit outside the view
} dcl_sieve;

// Whether there are enough nodes for the sieve to save more than painting its map costs.
bool dcl_sieve_pays(const dcl_scene *scene, const dcl_label_load *load);

// Activates the sieve with an empty map, given projected spots. False when memory runs out.
bool dcl_sieve_begin(dcl_sieve *sieve, const dcl_scene *scene, const dcl_spots *spots,
                     const dcl_blocked_list *blocked, const dcl_label_load *load,
                     dcl_width_guess guess);
void dcl_sieve_free(dcl_sieve *sieve);

// Copies the nodes that pass to `out`, which may be `nodes`, and returns their number.
uint32_t dcl_sieve_list(dcl_sieve *sieve, const uint32_t *nodes, uint32_t count, uint32_t *out);

// The same for the nodes from `first`, a multiple of DCL_BATCH, up to `end`, if the sieve is
// active. It reads memory in order, and is several times faster.
uint32_t dcl_sieve_range(dcl_sieve *sieve, uint32_t first, uint32_t end, uint32_t *out);

// Reads a node's size again, if the sizes are up to date otherwise.
void dcl_sieve_resize(dcl_sieve_sizes *sizes, const dcl_scene *scene, uint32_t node);

// The steps of the above, each in a file of its own.
int dcl_sieve_half_height(const dcl_scene *scene, double per_pixel);
bool dcl_sieve_list_widths(dcl_sieve_sizes *sizes, const dcl_scene *scene);
bool dcl_sieve_clear_map(dcl_sieve *sieve, const dcl_label_load *load);
void dcl_sieve_paint(dcl_sieve *sieve);

#endif
