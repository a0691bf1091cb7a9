#include "labels/select/greedy.h"

#include "labels/scene/columns.h"
#include "labels/select/fit.h"
#include "labels/select/plain.h"

static void offer(dcl_pass *pass, dcl_item item, dcl_open_anchors open) {
  const dcl_label_scene *scene = pass->board.scene;
  dcl_label label;
  dcl_site site;
  if (!dcl_is_taken(scene, item) && dcl_start_label(scene, item.kind, item.index, &label, &site) &&
      dcl_fit_among(pass, &site, &label, DCL_HIT_ALL, open)) {
    dcl_pass_add(pass, &label);
  }
}

// Whether the nodes are of the usual kind, for which plain.h has a short cut.
static bool has_usual_nodes(const dcl_label_scene *scene) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  for (const dcl_column *column = DCL_COLUMNS; column < DCL_COLUMNS + DCL_COLUMN_COUNT; column++) {
    if (!column->is_plain && dcl_column_get(nodes, column)) return false;
  }
  return scene->options.keep_in_view &&
         !dcl_lists_anchor(scene->options.anchors, scene->options.anchor_count, DCL_ANCHOR_INSIDE);
}

static bool only_labels_block(const dcl_board *board) {
  return !dcl_is_clear_placement(board->scene) && !dcl_limits_repeats(board->scene) &&
         !board->leaders.count && !board->obstacle_grid.rects.count && !board->searches_nodes;
}

bool dcl_place_greedily(dcl_pass *pass) {
  bool is_plain = !pass->guide.may_work && has_usual_nodes(pass->board.scene) &&
                  only_labels_block(&pass->board);
  dcl_run *run = &pass->run;
  if (dcl_stage_begins(pass)) dcl_pass_walk(pass);
  while (dcl_pass_has_room(pass)) {
    if (run->count == 0) {
      if (!dcl_may_work(pass, DCL_WORK_OF_SEARCH)) return false;
      if (!dcl_search_next(&pass->search, run)) return dcl_ask_turn(pass, NULL, 0) != DCL_PAUSE;
    } else if (is_plain && run->kind == DCL_NODE && !pass->board.any_turned) {
      dcl_place_plainly(pass, run, offer);
      run->count = 0;
    } else {
      dcl_item item = {run->kind, run->items[0]};
      dcl_verdict verdict = dcl_ask_turn(pass, &item, DCL_WORK_OF_TURN);
      if (verdict == DCL_PAUSE) return false;
      if (verdict == DCL_TRY && dcl_pass_has_room(pass)) offer(pass, item, dcl_open_in(run, 0));
      *run = (dcl_run){run->kind, run->items + 1, run->count - 1, run->open + 1};
    }
  }
  return true;
}
