#include "labels/select/shorten.h"

#include "labels/select/fit.h"

enum { MAX_ROUNDS = 6, MAX_RINGS = 10 };

// Finds a place that is at least half a line of text nearer.
static bool find_nearer(dcl_pass *pass, const dcl_label *old, dcl_label *label) {
  dcl_label_scene *scene = pass->board.scene;
  dcl_site site;
  dcl_start_label(scene, DCL_NODE, old->index, label, &site);
  if (dcl_fit(pass, &site, label)) return true;
  double line = old->height + scene->options.margin;
  int rings = (int)dcl_clamp(dcl_rim_distance(old, &site) / line - 0.5, 0, MAX_RINGS);
  return dcl_set_text(scene, label, old->text) &&
         dcl_stand_off(pass, &site, label, rings * line, rings, DCL_HIT_ALL);
}

bool dcl_shorten_leaders(dcl_pass *pass) {
  dcl_forcing *f = &pass->forcing;
  dcl_board *board = &pass->board;
  size_t count = board->labels.count - f->earlier;
  for (; f->tried < f->last_moved + count && f->tried < MAX_ROUNDS * count && !board->failed;
       f->tried++) {
    uint32_t slot = (uint32_t)(f->earlier + f->tried % count);
    dcl_label *old = &board->labels.items[slot], label;
    if (!(old->flags & DCL_LABEL_LEADER)) continue;
    if (!dcl_may_work(pass, DCL_WORK_OF_SLICE)) return false;
    dcl_board_set_aside(board, slot, true);
    if (find_nearer(pass, old, &label)) {
      dcl_copy_label(old, &label);
      dcl_board_replace(board, board->labels.items, board->labels.count);
      f->last_moved = f->tried;
    } else {
      dcl_board_set_aside(board, slot, false);
    }
  }
  return true;
}
