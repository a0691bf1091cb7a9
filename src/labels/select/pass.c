#include "labels/select/pass.h"

#include "base/sort.h"

#include <stdlib.h>

// The most hidden labels that get a second chance, which bounds the work of the later steps.
enum { SECOND_CHANCES = 4096 };

bool dcl_pass_begin(dcl_pass *pass, const dcl_history *history, uint32_t cap, bool whole) {
  pass->history = *history;
  pass->cap = cap;
  pass->tiles_laid = 0;
  pass->board.search = &pass->search;
  dcl_search_begin(&pass->search, pass->board.scene);
  if (dcl_board_begin(&pass->board, whole)) dcl_place_forced(pass);
  pass->board.failed |= pass->search.failed;
  return !pass->board.failed;
}

static void list_hidden(dcl_pass *pass) {
  const dcl_scene *scene = pass->board.scene;
  pass->hidden.count = 0;
  pass->board.failed = !DCL_RESERVE(pass->hidden, SECOND_CHANCES);
  if (pass->board.failed) return;
  dcl_search_walk(&pass->search, &(dcl_walk){.unsifted_nodes = true});
  for (dcl_run run; pass->hidden.count < SECOND_CHANCES && dcl_search_next(&pass->search, &run);) {
    for (uint32_t i = 0; i < run.count && pass->hidden.count < SECOND_CHANCES; i++) {
      uint32_t node = run.items[i];
      if (scene->tables[DCL_NODE].state[node] & DCL_TAKEN) continue;
      if (dcl_sees(scene, dcl_project(scene, node)))
        pass->hidden.items[pass->hidden.count++] = node;
    }
  }
  pass->board.failed = pass->search.failed;
}

void dcl_select(dcl_pass *pass) {
  const dcl_options *options = &pass->board.scene->options;
  bool rearranges = options->quality == DCL_QUALITY_BEST && !pass->history.moving;
  bool rescues = options->nudge > 0 || options->leader_length > 0;

  if (dcl_pass_has_room(pass)) dcl_place_greedily(pass);
  if (dcl_pass_has_room(pass) && (rearranges || rescues)) list_hidden(pass);
  if (dcl_pass_has_room(pass) && rearranges) dcl_rearrange(pass);
  if (dcl_pass_has_room(pass) && rescues) dcl_rescue(pass);
  pass->board.failed |= pass->search.failed;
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

void dcl_pass_forget(dcl_pass *pass) {
  dcl_search_edit(&pass->search, DCL_NODE, NULL, 0);
  dcl_search_edit(&pass->search, DCL_EDGE, NULL, 0);
}

void dcl_pass_free(dcl_pass *pass) {
  dcl_board_free(&pass->board);
  dcl_search_free(&pass->search);
  for (size_t i = 0; i < pass->tiles.count; i++) dcl_free_space_free(&pass->tiles.items[i].space);
  void *lists[] = {pass->hidden.items, pass->keys.items,         pass->order.items,
                   pass->items.items,  pass->sort_scratch.items, pass->copies.items,
                   pass->points.items, pass->tiles.items};
  for (size_t i = 0; i < sizeof lists / sizeof lists[0]; i++) free(lists[i]);
}
