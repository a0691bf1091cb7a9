#include "labels/select/plain.h"

#include "labels/search/gather.h"

static void place(dcl_pass *pass, const dcl_candidate *c, const dcl_rect *box, uint8_t anchor) {
  const dcl_scene *scene = pass->board.scene;
  dcl_label *label = dcl_board_append(&pass->board, box);
  if (!label) return;
  // Field by field, as a whole struct would be cleared by a slow call first.
  vec_store(&label->x, vec_load(&box->x0));
  vec_store(&label->width, vec_load(&c->size));
  label->cos = label->opacity = 1;
  label->sin = label->leader_x0 = label->leader_y0 = label->leader_x1 = label->leader_y1 = 0;
  label->index = label->text = c->node;
  label->kind = DCL_NODE;
  label->anchor = anchor;
  label->flags = 0;
  label->reserved = 0;
  label->priority = c->state & DCL_SCORED ? dcl_priority(scene, DCL_NODE, c->node) : c->priority;
  scene->tables[DCL_NODE].state[c->node] = c->state | DCL_TAKEN;
  dcl_search_block_rect(&pass->search, box, scene->options.margin);
}

// What the tests of one run share. Vectors hold an x and a y.
typedef struct {
  dcl_vec low, high; // the view's corners
  dcl_vec margin;
  const dcl_grid *grid;
} tester;

DCL_INLINE bool is_free(const tester *t, dcl_vec near, dcl_vec far) {
  dcl_rect reach;
  vec_store(&reach.x0, f64_sub(near, t->margin));
  vec_store(&reach.x1, f64_add(far, t->margin));
  return i64_all(vec_and(f64_at_most(t->low, near), f64_at_most(far, t->high))) &&
         dcl_grid_find(t->grid, &reach, NULL, NULL) == DCL_NONE;
}

// For each set of open anchors, a bit for the place of each in the options' list. It is looked up
// by halves.
typedef struct {
  uint16_t of_low[16], of_high[16];
} turn_table;

static void list_turns(const dcl_options *options, turn_table *table) {
  uint16_t of_bit[8] = {0};
  for (uint32_t turn = 0; turn < options->anchor_count; turn++) {
    of_bit[__builtin_ctz(dcl_anchor_bit(options->anchors[turn]))] |= 1U << turn;
  }
  table->of_low[0] = table->of_high[0] = 0;
  for (uint32_t set = 1; set < 16; set++) {
    table->of_low[set] = table->of_low[set & (set - 1)] | of_bit[__builtin_ctz(set)];
    table->of_high[set] = table->of_high[set & (set - 1)] | of_bit[4 + __builtin_ctz(set)];
  }
}

void dcl_place_plainly(dcl_pass *pass, const dcl_run *run, dcl_offer offer) {
  const dcl_scene *scene = pass->board.scene;
  const dcl_options *options = &scene->options;
  const tester t = {vec_load(&scene->camera.screen.x0), vec_load(&scene->camera.screen.x1),
                    f64_splat(options->margin - DCL_TOLERANCE), &pass->board.grid};
  turn_table table;
  list_turns(options, &table);
  dcl_candidate candidates[DCL_BATCH];
  dcl_gather(scene, run->items, run->count, candidates);
  for (uint32_t i = 0; i < run->count && dcl_pass_has_room(pass); i++) {
    const dcl_candidate *c = &candidates[i];
    if (c->state & DCL_TAKEN) continue;
    if (!(c->size.x + c->size.y >= 0)) {
      offer(pass, (dcl_item){DCL_NODE, c->node}, run->open[i]);
      continue;
    }
    uint32_t turns = table.of_low[run->open[i] & 15] | table.of_high[run->open[i] >> 4];
    for (; turns; turns &= turns - 1) {
      uint8_t anchor = options->anchors[__builtin_ctz(turns)];
      dcl_vec size = vec_load(&c->size);
      dcl_vec near = dcl_corner_at(anchor, vec_load(&c->at), c->radius + options->offset, size);
      dcl_vec far = f64_add(near, size);
      if (!is_free(&t, near, far)) continue;
      dcl_rect box;
      vec_store(&box.x0, near);
      vec_store(&box.x1, far);
      place(pass, c, &box, anchor);
      break;
    }
  }
}
