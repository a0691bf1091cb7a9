// A change of the nodes or the edges, made in steps so that a host can pass a large graph through a
// small buffer, or send only what changed. dcl_set_items is the three steps in one call.

#ifndef DCL_EDIT_H
#define DCL_EDIT_H

#include "labels/scene/table_edit.h"

// Set the first four fields. What they point to must last until the edit is finished.
typedef struct {
  dcl_kind kind;
  dcl_edit_scope scope;
  const uint32_t *moved; // as in dcl_set_items
  // The number of items after the edit, which columns they have, the number of listed texts to be
  // written and all the points. The rows themselves are not read.
  const dcl_columns *shape;

  uint32_t old_count;
  bool reshaped;         // some edge's path or curvature differs
  uint32_t edited_count; // of the items that differ; `edited` has them unless there are too many
  uint32_t edited[2 * DCL_WRITE_ROWS];
} dcl_edit;

// Fills in `moved` for `count` items that go from index `from` on to index `to` on.
void dcl_move_run(uint32_t *moved, uint32_t from, uint32_t to, uint32_t count);

// If this succeeds, the caller must write the rows and finish before any other call. The rows must
// be such as dcl_check_columns passes. Only DCL_REPLACE_ALL may follow texts linked through
// `next_text`, since items can share those.
dcl_status dcl_start_edit(dcl_labels *labels, dcl_edit *edit);

// Writes the rows of `columns` to `items`, or if that is NULL to those from `first_item` on.
// `same_text` is as in dcl_rows.
void dcl_write_rows(dcl_labels *labels, dcl_edit *edit, const dcl_columns *columns,
                    const uint32_t *items, uint32_t first_item, const uint8_t *same_text);

void dcl_finish_edit(dcl_labels *labels, dcl_edit *edit);

// Says that the nodes have moved, and that the host keeps their positions from now on. With NULL,
// the stored columns hold them again.
void dcl_keep_positions(dcl_labels *labels, dcl_position_reader read);

// The stored columns, to read until the next call.
const dcl_columns *dcl_stored_columns(const dcl_labels *labels, dcl_kind kind);

#endif
