#include "labels/select/hidden.h"

// This bounds the work of the later steps.
enum { MAX_HIDDEN = 4096 };

bool dcl_list_hidden(dcl_pass *pass) {
  const dcl_label_scene *scene = pass->board.scene;
  dcl_index_list *hidden = &pass->hidden;
  pass->board.failed |= !DCL_RESERVE(*hidden, MAX_HIDDEN);
  if (pass->board.failed) return true;
  if (dcl_stage_begins(pass)) {
    hidden->count = 0;
    dcl_search_walk(&pass->search, &(dcl_walk){.unsifted_nodes = true});
  }
  for (dcl_run run; hidden->count < MAX_HIDDEN;) {
    if (!dcl_may_work(pass, DCL_WORK_OF_SEARCH)) return false;
    if (!dcl_search_next(&pass->search, &run)) break;
    for (uint32_t i = 0; i < run.count && hidden->count < MAX_HIDDEN; i++) {
      uint32_t node = run.items[i];
      dcl_item item = {DCL_NODE, node};
      if (dcl_is_taken(scene, item) || dcl_is_pinned(scene, item)) continue;
      if (dcl_sees(scene, dcl_project(scene, node))) hidden->items[hidden->count++] = node;
    }
  }
  return true;
}
