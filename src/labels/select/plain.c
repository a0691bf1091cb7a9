#include "labels/select/plain.h"

static void place(dcl_pass *pass, const dcl_candidate *c, const dcl_rect *box, uint8_t anchor) {
  const dcl_scene *scene = pass->board.scene;
  dcl_label *label = dcl_board_append(&pass->board, box);
  if (!label) return;
  double priority = dcl_priority_of(scene, c);
  *label = (dcl_label){box->x0,
                       box->y0,
                       c->size.x,
                       c->size.y,
                       .cos = 1,
                       .opacity = 1,
                       .priority = priority,
                       .index = c->node,
                       .text = c->node,
                       .anchor = anchor};
  scene->tables[DCL_NODE].state[c->node] = c->state | DCL_TAKEN;
  if (pass->sieve.active) dcl_sieve_paint(&pass->sieve, box, scene->options.margin);
}

uint32_t dcl_place_plainly(dcl_pass *pass, const dcl_candidate *candidates, uint32_t count,
                           bool may_place) {
  const dcl_board *board = &pass->board;
  const dcl_scene *scene = board->scene;
  const dcl_options *options = &scene->options;
  may_place &= !pass->history.admit && !board->leaders.count && !board->obstacle_grid.rects.count;
  double radius_scale = dcl_radius_scale(scene);
  dcl_vec least = f64_make(options->min_text_width, options->min_text_height);
  dcl_vec margin = f64_splat(options->margin - DCL_TOLERANCE);

  for (uint32_t i = 0; i < count; i++) {
    const dcl_candidate *c = &candidates[i];
    dcl_vec size = vec_load(&c->size), known = f64_at_most(size, size);
    size = vec_select(size, least, known);
    double gap = c->radius * radius_scale + options->offset;
    for (uint32_t turn = 0; turn < options->anchor_count; turn++) {
      uint8_t anchor = options->anchors[turn];
      dcl_vec near = dcl_corner_at(anchor, vec_load(&c->at), gap, size), far = f64_add(near, size);
      if (!i64_all(vec_and(f64_at_most(vec_load(&scene->camera.screen.x0), near),
                           f64_at_most(far, vec_load(&scene->camera.screen.x1))))) {
        continue;
      }
      dcl_rect box;
      vec_store(&box.x0, f64_sub(near, margin));
      vec_store(&box.x1, f64_add(far, margin));
      if (dcl_grid_find(&board->grid, &box, NULL, NULL) != DCL_NONE) continue;
      if (!may_place || c->state & DCL_TAKEN || !i64_all(known)) return i;
      vec_store(&box.x0, near);
      vec_store(&box.x1, far);
      place(pass, c, &box, anchor);
      if (!dcl_pass_has_room(pass)) return i + 1;
      break;
    }
  }
  return count;
}
