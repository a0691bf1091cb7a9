// The stored nodes or edges.

#ifndef DCL_TABLE_H
#define DCL_TABLE_H

#include "declutter/labels.h"

// Bits of dcl_table.state. The first two belong to a text, the rest to an item.
enum {
  DCL_MEASURES_WIDTH = 1,
  DCL_MEASURES_HEIGHT = 2,
  DCL_SCORED = 4, // has no priority: columns.priority holds its degree
  DCL_TAKEN = 8,  // the running pass must not offer it again
  DCL_WANTED = 16 // forced, while a pass lists the forced labels
};

// Columns of doubles have zeroed rows up to a multiple of this, so SIMD loops need no tail.
enum { DCL_BLOCK = 16 };
static inline uint32_t dcl_whole_blocks(uint32_t count) {
  return (count + DCL_BLOCK - 1) / DCL_BLOCK * DCL_BLOCK;
}

// `degree` is NULL. `priority`, `width` and `height` never are once there are items. A size that
// is not measured yet is NaN, and a text that cannot be measured is infinitely wide.
typedef struct {
  dcl_columns columns;
  uint8_t *state;
  bool any_scored;
  double max_radius;
  double typical_width, typical_height; // of the sizes given; 0 if there are none
} dcl_table;

// A node without a priority is scored, by its degree among other things.
static inline bool dcl_is_scored(const dcl_table *table, uint32_t item) {
  return table->state[item] & DCL_SCORED;
}

static inline double dcl_degree(const dcl_table *nodes, uint32_t node) {
  return nodes->columns.priority[node];
}

// The row of the text at this place in an item's list, or of its last.
static inline uint32_t dcl_text_row(const dcl_table *table, uint32_t item, uint32_t place) {
  const uint32_t *next = table->columns.next_text;
  uint32_t row = item;
  for (; place > 0 && next && next[row]; place--) row = next[row];
  return row;
}

// Copies the contents into columns that dcl_begin_items made from the same description.
void dcl_copy_columns(dcl_columns *to, const dcl_columns *from);

// Checks the columns and takes them over, or frees them if it fails.
dcl_status dcl_table_adopt(dcl_table *table, dcl_kind kind, dcl_columns *columns);
void dcl_table_free(dcl_table *table);

void dcl_table_forget_sizes(dcl_table *table);

#endif
