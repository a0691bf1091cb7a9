#include "labels/select/greedy.h"

#include "labels/select/fit.h"
#include "labels/select/plain.h"

static void offer(dcl_pass *pass, dcl_item item, dcl_open_anchors open) {
  const dcl_scene *scene = pass->board.scene;
  dcl_label label;
  dcl_site site;
  if (!dcl_is_taken(scene, item) && dcl_start_label(scene, item.kind, item.index, &label, &site) &&
      dcl_fit_among(pass, &site, &label, DCL_HIT_ALL, open)) {
    dcl_pass_add(pass, &label);
  }
}

// Whether the nodes are of the usual kind, for which plain.h has a short cut.
static bool has_usual_nodes(const dcl_scene *scene) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  return !nodes->next_text && !nodes->min_zoom && !nodes->max_zoom && !nodes->anchors &&
         !nodes->node_width && !nodes->node_height && scene->options.keep_in_view;
}

static bool only_labels_block(const dcl_board *board) {
  return !dcl_is_clear_placement(board->scene) && !dcl_limits_repeats(board->scene) &&
         !board->leaders.count && !board->obstacle_grid.rects.count && !board->searches_nodes;
}

void dcl_place_greedily(dcl_pass *pass) {
  bool is_plain = has_usual_nodes(pass->board.scene) && only_labels_block(&pass->board);
  dcl_pass_walk(pass, NULL, (dcl_width_guess){0});
  for (dcl_run run; dcl_pass_has_room(pass) && dcl_search_next(&pass->search, &run);) {
    if (is_plain && run.kind == DCL_NODE && !pass->board.any_turned) {
      dcl_place_plainly(pass, &run, offer);
      continue;
    }
    for (uint32_t i = 0; i < run.count && dcl_pass_has_room(pass); i++) {
      offer(pass, (dcl_item){run.kind, run.items[i]}, dcl_open_in(&run, i));
    }
  }
}
