#include "labels/select/pass.h"

#include "base/sort.h"

#include <stdlib.h>

void dcl_pass_look(dcl_pass *pass) {
  pass->board.search = &pass->search;
  dcl_search_begin(&pass->search, pass->board.scene);
}

void dcl_pass_begin(dcl_pass *pass, uint32_t cap, const dcl_guide *guide) {
  pass->cap = cap;
  pass->guide = *guide;
  pass->stage = DCL_FORCING;
  pass->stage_has_begun = pass->search.sifts = false;
  pass->tiles_laid = pass->hidden.count = pass->next_rescue = pass->misses = 0;
  dcl_board_begin(&pass->board);
}

void dcl_pass_leave(dcl_pass *pass) {
  pass->board.failed |= pass->search.failed;
  dcl_board_mark(&pass->board, false);
}

void dcl_pass_return(dcl_pass *pass) { dcl_board_mark(&pass->board, true); }

dcl_verdict dcl_ask_turn(const dcl_pass *pass, const dcl_item *item, uint32_t work) {
  if (!dcl_may_work(pass, work)) return DCL_PAUSE;
  return pass->guide.before_turn ? pass->guide.before_turn(pass->guide.context, item) : DCL_TRY;
}

static void tell_walk(dcl_pass *pass, size_t slot) {
  const dcl_board *board = &pass->board;
  if (board->failed || !pass->search.sifts) return;
  dcl_search_block_label(&pass->search, &board->labels.items[slot]);
  if (!dcl_is_clear_placement(board->scene)) return;
  const dcl_territory *territory = &board->owners.territories.items[slot];
  dcl_search_block_territory(&pass->search, &board->labels.items[slot], &territory->site,
                             territory->clearance);
}

void dcl_pass_walk(dcl_pass *pass) {
  const dcl_board *board = &pass->board;
  dcl_label_load load = {board->typical_width, board->typical_height, board->expected};
  dcl_search_walk(&pass->search,
                  &(dcl_walk){.blocks_avoided = board->scene->options.avoid_radius < INFINITY,
                              .blocks_greater = dcl_is_clear_placement(board->scene),
                              .guess = pass->guess,
                              .load = load});
  pass->run.count = 0;
  for (size_t slot = 0; slot < board->labels.count; slot++) tell_walk(pass, slot);
}

void dcl_pass_add(dcl_pass *pass, const dcl_label *label) {
  dcl_board_add(&pass->board, label);
  tell_walk(pass, pass->board.labels.count - 1);
}

void dcl_pass_take_grid(dcl_pass *pass, const void *owner) {
  pass->scratch->grid_owner = owner;
  pass->scratch->grid_items.count = 0;
  dcl_board_reset_grid(&pass->board, &pass->scratch->grid, pass->board.expected);
}

void dcl_pass_add_to_grid(dcl_pass *pass, dcl_rect rect, uint32_t item) {
  dcl_scratch *scratch = pass->scratch;
  pass->board.failed = pass->board.failed || !DCL_PUSH(scratch->grid_items, item) ||
                       !dcl_grid_add(&scratch->grid, &rect);
}

bool dcl_pass_sort(dcl_pass *pass, size_t count, bool resume) {
  if (!DCL_RESERVE(pass->scratch->order, count) ||
      !DCL_RESERVE(pass->scratch->sorting, 2 * count)) {
    pass->board.failed = true;
    return false;
  }
  (resume ? dcl_sort : dcl_argsort)(pass->scratch->order.items, (uint32_t)count,
                                    pass->scratch->keys.items, DCL_FALLING,
                                    pass->scratch->sorting.items);
  return true;
}

void dcl_pass_free(dcl_pass *pass) {
  dcl_board_free(&pass->board);
  dcl_search_free(&pass->search);
  free(pass->forced.items);
  free(pass->hidden.items);
}

void dcl_scratch_free(dcl_scratch *s) {
  for (size_t i = 0; i < s->tiles.count; i++) dcl_free_space_free(&s->tiles.items[i].space);
  void *lists[] = {s->keys.items,    s->order.items,  s->items.items,
                   s->sorting.items, s->copies.items, s->points.items,
                   s->flags.items,   s->tiles.items,  s->grid_items.items};
  dcl_grid_free(&s->grid);
  for (size_t i = 0; i < sizeof lists / sizeof lists[0]; i++) free(lists[i]);
}
