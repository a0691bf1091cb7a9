#include "labels/select/plain.h"

#include "labels/search/gather.h"

// Fills in the label of a box that has just joined the grid.
DCL_INLINE void place(dcl_pass *pass, const dcl_candidate *c, const dcl_rect *box, uint8_t anchor) {
  const dcl_label_scene *scene = pass->board.scene;
  dcl_label *label = &pass->board.labels.items[pass->board.labels.count++];
  // Field by field, as a whole struct would be cleared by a slow call first.
  vec_store(&label->x, vec_load(&box->x0));
  vec_store(&label->width, vec_load(&c->size));
  label->cos = label->opacity = 1;
  label->sin = label->leader_x0 = label->leader_y0 = label->leader_x1 = label->leader_y1 = 0;
  label->index = label->text = c->node;
  label->kind = DCL_NODE;
  label->anchor = anchor;
  label->flags = label->form = label->edge_step = label->marker_shape = 0;
  label->is_inside = label->is_too_long = false;
  label->room = 0;
  label->edge_place = 0;
  label->priority = c->state & DCL_SCORED ? dcl_priority(scene, DCL_NODE, c->node) : c->priority;
  scene->tables[DCL_NODE].state[c->node] = c->state | DCL_TAKEN;
  dcl_search_block_rect(&pass->search, box, scene->options.margin);
}

// Gives a node its turn with this box, unless that is taken. A text that is not measured yet has
// the least box that it could have.
DCL_INLINE bool try_box(dcl_pass *pass, const dcl_candidate *c, const dcl_rect *box, uint8_t anchor,
                        dcl_open_anchors open, dcl_offer offer) {
  dcl_board *board = &pass->board;
  double margin = board->scene->options.margin - DCL_TOLERANCE;
  if (!(c->size.x + c->size.y >= 0)) {
    dcl_rect reach = dcl_rect_grown(*box, margin);
    if (dcl_grid_find(&board->grid, &reach, NULL, NULL) != DCL_NONE) return false;
    offer(pass, (dcl_item){DCL_NODE, c->node}, open);
    return true;
  }
  dcl_grid_outcome outcome = dcl_grid_add_if_free(&board->grid, box, margin);
  if (outcome == DCL_GRID_ADDED) place(pass, c, box, anchor);
  if (outcome == DCL_GRID_FAILED) board->failed = true;
  return outcome != DCL_GRID_TAKEN;
}

// For each set of open anchors, a bit for the place of each in the options' list. It is looked up
// by halves.
typedef struct {
  uint16_t of_low[16], of_high[16];
} choice_table;

static void list_choices(const dcl_options *options, choice_table *table) {
  uint16_t of_bit[8] = {0};
  for (uint32_t choice = 0; choice < options->anchor_count; choice++) {
    of_bit[__builtin_ctz(dcl_anchor_bit(options->anchors[choice]))] |= 1U << choice;
  }
  table->of_low[0] = table->of_high[0] = 0;
  for (uint32_t set = 1; set < 16; set++) {
    table->of_low[set] = table->of_low[set & (set - 1)] | of_bit[__builtin_ctz(set)];
    table->of_high[set] = table->of_high[set & (set - 1)] | of_bit[4 + __builtin_ctz(set)];
  }
}

// Vectors hold an x and a y.
void dcl_place_plainly(dcl_pass *pass, const dcl_run *run, dcl_offer offer) {
  dcl_board *board = &pass->board;
  const dcl_label_scene *scene = board->scene;
  const dcl_options *options = &scene->options;
  dcl_vec low = vec_load(&scene->camera.screen.x0), high = vec_load(&scene->camera.screen.x1);
  dcl_vec least = f64_make(options->min_text_width, options->min_text_height);
  choice_table table;
  list_choices(options, &table);
  dcl_candidate candidates[DCL_BATCH];
  dcl_gather(scene, run->items, run->count, candidates);
  board->failed = board->failed || !DCL_RESERVE(board->labels, board->labels.count + run->count);
  for (uint32_t i = 0; i < run->count && dcl_pass_has_room(pass); i++) {
    const dcl_candidate *c = &candidates[i];
    if (c->state & DCL_TAKEN) continue;
    dcl_vec size = vec_load(&c->size);
    size = vec_select(size, least, f64_at_most(size, size));
    dcl_open_anchors open = run->open[i];
    for (uint32_t choices = table.of_low[open & 15] | table.of_high[open >> 4]; choices;
         choices &= choices - 1) {
      uint8_t anchor = options->anchors[__builtin_ctz(choices)];
      dcl_vec near = dcl_corner_at(anchor, vec_load(&c->at), c->radius + options->offset, size);
      dcl_vec far = f64_add(near, size);
      dcl_rect box;
      vec_store(&box.x0, near);
      vec_store(&box.x1, far);
      bool is_in_view = i32_mask(vec_and(f64_at_most(low, near), f64_at_most(far, high))) == 15;
      if (is_in_view && try_box(pass, c, &box, anchor, open, offer)) break;
    }
  }
}
