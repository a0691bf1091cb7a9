// What the sieves of nodes and of edges are both told, and how both read their maps.

#ifndef DCL_SIFTING_H
#define DCL_SIFTING_H

#include "labels/search/spots.h"

typedef enum {
  DCL_BLOCKS_BOXES,       // as a label or an obstacle does
  DCL_BLOCKS_OTHER_BOXES, // as a node does, which is not in its own label's way
  DCL_BLOCKS_NODES_BOXES, // the same, but not for the labels of edges
  DCL_BLOCKS_NODES,       // a node with its centre here can have no label
} dcl_blocking;

// A place that the labels still to come must keep `margin` away from. For all but the first kind
// the box is upright, and the margin has round corners.
typedef struct {
  dcl_rect box;   // before it turns about its centre
  dcl_point axis; // the unit vector along its width
  double margin;
  dcl_blocking kind;
} dcl_blocked;

// A bit for each anchor at which a node's label may fit. The ninth shares the centre's.
typedef uint8_t dcl_open_anchors;
enum { DCL_ALL_OPEN = UINT8_MAX };

static inline dcl_open_anchors dcl_anchor_bit(unsigned anchor) {
  return (dcl_open_anchors)(anchor < 8 ? 1U << anchor : 1U << DCL_ANCHOR_CENTER);
}

// A sieve paints the list's new entries into its map when it next sifts.
typedef DCL_LIST(dcl_blocked) dcl_blocked_list;

// How large a usual label is with its margin, and about how many the view holds. These tune the
// search and cannot change what it finds.
typedef struct {
  double width, height;
  uint32_t count;
} dcl_label_load;

// An unmeasured text counts as min(its length × `per_character`, `widest`) wider than the least
// that any text can be. All zero, this is a true bound; otherwise a label that fits may be left
// out.
typedef struct {
  double per_character, widest;
} dcl_width_guess;

// The least width and the least height of an item's texts. The width is infinite if it has none.
DCL_INLINE dcl_point dcl_least_size(const dcl_label_scene *scene, const dcl_columns *columns,
                                    uint32_t item, dcl_width_guess guess) {
  dcl_point least = {INFINITY, INFINITY};
  for (uint32_t text = item; text != DCL_NONE; text = dcl_next_text(columns, text)) {
    double width = columns->width[text], height = columns->height[text];
    if (isnan(width)) {
      double length = columns->text_length ? columns->text_length[text] : 0;
      width = scene->options.min_text_width + dcl_min(length * guess.per_character, guess.widest);
    }
    least.x = dcl_min(width, least.x);
    least.y = dcl_min(isnan(height) ? scene->options.min_text_height : height, least.y);
  }
  return least;
}

// The map's bytes at sixteen cells. WebAssembly has no gather, so they are loaded one by one, in
// two chains that can run side by side.
DCL_INLINE dcl_vec dcl_look_up(const uint8_t *map, const uint32_t *cells) {
  dcl_vec even = u8_splat(0), odd = even;
#define TWO_LANES(i)                                                                               \
  even = u8_load_lane(map + cells[i], even, i);                                                    \
  odd = u8_load_lane(map + cells[(i) + 1], odd, (i) + 1)
  TWO_LANES(0);
  TWO_LANES(2);
  TWO_LANES(4);
  TWO_LANES(6);
  TWO_LANES(8);
  TWO_LANES(10);
  TWO_LANES(12);
  TWO_LANES(14);
#undef TWO_LANES
  return vec_or(even, odd);
}

#endif
