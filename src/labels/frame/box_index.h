// Finds the tracks whose boxes are near a place.

#ifndef DCL_BOX_INDEX_H
#define DCL_BOX_INDEX_H

#include "labels/select/board.h"

typedef struct {
  dcl_turned shape;
  uint32_t track;
  uint32_t search; // the last that came across it
} dcl_indexed_box;

// Start it zeroed.
typedef struct {
  dcl_grid grid;
  DCL_LIST(dcl_indexed_box) boxes;
  uint32_t searches;
} dcl_box_index;

// These two set board->failed when memory runs out, and then do nothing.
void dcl_box_index_reset(dcl_box_index *index, dcl_board *board);

// Adds a box as the next entry. A search finds it if it meets `extent`, or `apart` unless that is
// NULL.
void dcl_box_index_add(dcl_box_index *index, dcl_board *board, const dcl_indexed_box *box,
                       const dcl_rect *extent, const dcl_rect *apart);

// Calls `visit` once for each entry whose extent meets `area`, and stops when that returns true.
// Returns whether it did.
bool dcl_box_index_search(dcl_box_index *index, const dcl_rect *area, dcl_grid_filter visit,
                          void *context);
void dcl_box_index_free(dcl_box_index *index);

#endif
