// The stored nodes or edges, and how to read them. table_edit.h changes them.

#ifndef DCL_TABLE_H
#define DCL_TABLE_H

#include "declutter/labels.h"

#include <math.h>

// Bits of dcl_table.state. The first two and the last belong to a text, the rest to an item.
enum {
  DCL_MEASURES_WIDTH = 1,
  DCL_MEASURES_HEIGHT = 2,
  DCL_SCORED = 4,          // a node that has no priority
  DCL_TAKEN = 8,           // the running pass must not offer it again
  DCL_WANTED = 16,         // forced, while a pass lists the forced labels
  DCL_LABELLED = 32,       // may have a text
  DCL_MEASURED_ASIDE = 64, // by a call other than dcl_frame
};

// The items' columns have zeroed rows up to a multiple of this, so SIMD loops need no tail.
enum { DCL_BLOCK = 16 };
static inline uint32_t dcl_whole_blocks(uint32_t count) {
  return (count + DCL_BLOCK - 1) / DCL_BLOCK * DCL_BLOCK;
}

// Start it zeroed. Once there are items, these columns are never NULL: `width` and `height`, the
// nodes' `x` and `y`, and the edges' `source`, `target` and `priority`, which has no NaN.
//
// A size that is not measured yet is NaN, and a text that is empty or cannot be measured is
// infinitely wide. Alternative texts are always linked through `next_text`, in any order of rows.
typedef struct {
  dcl_columns columns;
  uint8_t *state;        // by text
  uint32_t *text_items;  // by text: the item of each alternative; NULL if there are none
  uint32_t *edge_counts; // by node, while they stand in for degrees; otherwise NULL

  uint32_t scored, labelled;            // how many items have those bits
  bool any_scored;                      // `scored` is above 0
  double max_radius;                    // an upper bound, also on half a rectangle's sides
  double typical_width, typical_height; // of the sizes given; 0 if there are none

  uint32_t item_capacity, text_capacity;
  uint32_t free_text; // the first of the unused alternative rows, which `next_text` links; or 0
} dcl_table;

// Writes the present positions of the nodes from `first` up to `end` into these columns.
typedef void (*dcl_position_reader)(const dcl_columns *nodes, uint32_t first, uint32_t end);

// A node without a priority is scored, by its degree among other things.
static inline bool dcl_is_scored(const dcl_table *table, uint32_t item) {
  return table->state[item] & DCL_SCORED;
}

static inline double dcl_degree(const dcl_table *nodes, uint32_t node) {
  const double *given = nodes->columns.degree;
  if (given && !isnan(given[node])) return given[node];
  return nodes->edge_counts ? nodes->edge_counts[node] : 0;
}

#endif
