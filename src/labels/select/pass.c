#include "labels/select/pass.h"

#include "base/sort.h"

#include <stdlib.h>

void dcl_pass_begin(dcl_pass *pass, uint32_t cap, dcl_surcharge surcharge, void *context) {
  pass->begun++;
  pass->ink.current = false;
  pass->board.search = &pass->search;
  dcl_search_begin(&pass->search, pass->board.scene);
  dcl_pass_begin_again(pass, cap, surcharge, context);
}

void dcl_pass_begin_again(dcl_pass *pass, uint32_t cap, dcl_surcharge surcharge, void *context) {
  pass->cap = cap;
  pass->surcharge = surcharge;
  pass->surcharge_context = context;
  pass->tiles_laid = pass->hidden.count = 0;
  dcl_board_begin(&pass->board);
}

void dcl_pass_end(dcl_pass *pass) {
  pass->board.failed |= pass->search.failed;
  dcl_board_end(&pass->board);
}

static void tell_walk(dcl_pass *pass, size_t slot) {
  const dcl_board *board = &pass->board;
  if (board->failed) return;
  dcl_search_block_label(&pass->search, &board->labels.items[slot]);
  if (!dcl_is_clear_placement(board->scene)) return;
  const dcl_claim *claim = &board->owners.claims.items[slot];
  dcl_search_block_claim(&pass->search, &board->labels.items[slot], &claim->site, claim->clearance);
}

void dcl_pass_walk(dcl_pass *pass, const dcl_turn *from, dcl_width_guess guess) {
  const dcl_board *board = &pass->board;
  dcl_label_load load = {board->typical_width, board->typical_height, board->expected};
  dcl_search_walk(&pass->search,
                  &(dcl_walk){.from = from,
                              .blocks_avoided = board->scene->options.avoid_radius < INFINITY,
                              .blocks_greater = dcl_is_clear_placement(board->scene),
                              .guess = guess,
                              .load = load});
  for (size_t slot = 0; slot < board->labels.count; slot++) tell_walk(pass, slot);
}

void dcl_pass_add(dcl_pass *pass, const dcl_label *label) {
  dcl_board_add(&pass->board, label);
  tell_walk(pass, pass->board.labels.count - 1);
}

bool dcl_pass_sort(dcl_pass *pass, size_t count, bool resume) {
  if (!DCL_RESERVE(pass->order, count) || !DCL_RESERVE(pass->sort_scratch, 2 * count)) {
    pass->board.failed = true;
    return false;
  }
  (resume ? dcl_sort : dcl_argsort)(pass->order.items, (uint32_t)count, pass->keys.items,
                                    DCL_FALLING, pass->sort_scratch.items);
  return true;
}

void dcl_pass_free(dcl_pass *pass) {
  dcl_board_free(&pass->board);
  dcl_search_free(&pass->search);
  for (size_t i = 0; i < pass->tiles.count; i++) dcl_free_space_free(&pass->tiles.items[i].space);
  void *lists[] = {pass->ink.bits.items,     pass->forced.items, pass->hidden.items,
                   pass->tiles.items,        pass->keys.items,   pass->order.items,
                   pass->sort_scratch.items, pass->items.items,  pass->copies.items,
                   pass->points.items,       pass->flags.items};
  for (size_t i = 0; i < sizeof lists / sizeof lists[0]; i++) free(lists[i]);
}
