#include "labels/frame/box_index.h"

#include <stdlib.h>

void dcl_box_index_reset(dcl_box_index *index, dcl_board *board) {
  index->boxes.count = index->searches = 0;
  dcl_board_reset_grid(board, &index->grid, board->expected);
}

void dcl_box_index_add(dcl_box_index *index, dcl_board *board, const dcl_indexed_box *box,
                       const dcl_rect *extent, const dcl_rect *apart) {
  dcl_grid *grid = &index->grid;
  board->failed = board->failed || !DCL_PUSH(index->boxes, *box) ||
                  !(apart ? dcl_grid_add_parts(grid, extent, apart) : dcl_grid_add(grid, extent));
}

typedef struct {
  dcl_box_index *index;
  dcl_grid_filter visit;
  void *context;
} search;

static bool visit_once(void *context, uint32_t entry) {
  const search *s = context;
  dcl_indexed_box *box = &s->index->boxes.items[entry];
  if (box->search == s->index->searches) return false;
  box->search = s->index->searches;
  return s->visit(s->context, entry);
}

bool dcl_box_index_search(dcl_box_index *index, const dcl_rect *area, dcl_grid_filter visit,
                          void *context) {
  index->searches++;
  return index->boxes.count > 0 && dcl_grid_find(&index->grid, area, visit_once,
                                                 &(search){index, visit, context}) != DCL_NONE;
}

void dcl_box_index_free(dcl_box_index *index) {
  dcl_grid_free(&index->grid);
  free(index->boxes.items);
}
