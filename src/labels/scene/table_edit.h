// Changes a table in place, so that a large graph is never in memory twice and a small change costs
// little. A change is: reserve, renumber, any number of writes, finish. Only the first two can
// fail, and the items are then as they were.

#ifndef DCL_TABLE_EDIT_H
#define DCL_TABLE_EDIT_H

#include "labels/scene/columns.h"
#include "labels/scene/table.h"

typedef enum {
  DCL_EDIT_SOME,   // new items and some others are written
  DCL_EDIT_ALL,    // all are written, and those that stay are compared with what they were
  DCL_REPLACE_ALL, // all are written, and nothing of the old ones is kept
} dcl_edit_scope;

// Makes room for `shape->count` items with the columns that `shape` has, and for its alternative
// texts. The table's contents stay as they are. False when memory runs out.
bool dcl_table_reserve(dcl_table *table, dcl_kind kind, const dcl_columns *shape,
                       dcl_edit_scope scope);

// An old item's index among `count` items, or DCL_NONE. See dcl_set_items for `moved`.
static inline uint32_t dcl_new_index(uint32_t old, const uint32_t *moved, uint32_t count) {
  uint32_t index = moved ? moved[old] : old;
  return index < count ? index : DCL_NONE;
}

// Whether the items that stay move in a few runs and keep their order, which takes no memory.
bool dcl_table_keeps_order(const dcl_table *table, uint32_t count, const uint32_t *moved);

// Moves the items to their new indices among `count`, and blanks the new ones. False, with nothing
// changed, if there is no memory for a change of order.
bool dcl_table_renumber(dcl_table *table, uint32_t count, const uint32_t *moved,
                        dcl_edit_scope scope);

// The most rows in one write.
enum { DCL_WRITE_ROWS = 4096 };

// Some rows to write: `count` of them from row `first` of `columns`, which go to `items`.
typedef struct {
  const dcl_columns *columns;
  uint32_t first, count;
  const uint32_t *items;
  const uint8_t *same_text; // for each: whether its text is as before; NULL if none is
  bool replace;             // the items follow each other, and nobody asks which of them differ
} dcl_rows;

// Lists in `edited` the items of which more than the position changed, and returns their number.
// A change of an edge's path or curvature only sets `reshaped`.
uint32_t dcl_table_write(dcl_table *table, dcl_kind kind, const dcl_rows *rows, uint32_t *edited,
                         bool *reshaped);

// Copies the alternatives that `columns` links through `next_text`, after DCL_REPLACE_ALL.
void dcl_table_write_linked(dcl_table *table, dcl_kind kind, const dcl_columns *columns);

// Unless only some items were written, frees the columns that `shape` lacks and any large surplus.
void dcl_table_finish(dcl_table *table, dcl_kind kind, const dcl_columns *shape,
                      dcl_edit_scope scope);

// Puts a row of alternative text, and those that follow it, among the unused ones.
void dcl_table_release_texts(dcl_table *table, uint32_t row);

// Forgets the measured sizes of the texts whose state has all the bits of `mark`.
void dcl_table_forget_sizes(dcl_table *table, uint8_t mark);
void dcl_table_free(dcl_table *table);

#endif
