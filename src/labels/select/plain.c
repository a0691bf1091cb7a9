// Whether a box is free is a branch that no processor can predict. So the boxes of many nodes are
// first tested together, with no branch, against the labels that were there before any of them.
// Only the boxes that pass are tested again in turn, and most of those are then free.

#include "labels/select/plain.h"

#include "labels/search/gather.h"

enum { MAX_BOXES = 128 };

// The boxes in view of a few nodes, by node and then in the order of the anchors.
typedef struct {
  dcl_rect boxes[MAX_BOXES];
  uint8_t owners[MAX_BOXES]; // positions among the nodes
  uint8_t anchors[MAX_BOXES];
  uint32_t count;
} box_list;

// Vectors hold an x and a y. An unmeasured text stands in as the least box that it could have.
static void list_boxes(const dcl_scene *scene, const dcl_candidate *candidates, uint32_t count,
                       box_list *list) {
  const dcl_options *options = &scene->options;
  double offset = options->offset;
  dcl_vec least = f64_make(options->min_text_width, options->min_text_height);
  dcl_vec low = vec_load(&scene->camera.screen.x0), high = vec_load(&scene->camera.screen.x1);
  uint32_t listed = 0, anchor_count = options->anchor_count;
  for (uint32_t i = 0; i < count; i++) {
    const dcl_candidate *c = &candidates[i];
    dcl_vec at = vec_load(&c->at), size = vec_load(&c->size);
    size = vec_select(size, least, f64_at_most(size, size));
    double gap = c->radius + offset;
    for (uint32_t turn = 0; turn < anchor_count; turn++) {
      uint8_t anchor = options->anchors[turn];
      dcl_vec near = dcl_corner_at(anchor, at, gap, size), far = f64_add(near, size);
      vec_store(&list->boxes[listed].x0, near);
      vec_store(&list->boxes[listed].x1, far);
      list->owners[listed] = (uint8_t)i;
      list->anchors[listed] = anchor;
      listed += i64_all(vec_and(f64_at_most(low, near), f64_at_most(far, high)));
    }
  }
  list->count = listed;
}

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

void dcl_place_plainly(dcl_pass *pass, const uint32_t *nodes, uint32_t count, bool may_place,
                       dcl_node_offer offer, void *context) {
  const dcl_scene *scene = pass->board.scene;
  const dcl_grid *grid = &pass->board.grid;
  double margin = scene->options.margin - DCL_TOLERANCE;
  uint32_t at_once = MAX_BOXES / scene->options.anchor_count;
  dcl_candidate candidates[DCL_BATCH];
  dcl_gather(scene, nodes, count, candidates);
  for (uint32_t first = 0; first < count; first += at_once) {
    box_list list;
    uint32_t open[MAX_BOXES];
    list_boxes(scene, candidates + first, dcl_min_u32(count - first, at_once), &list);
    uint32_t open_count = dcl_grid_sift(grid, list.boxes, list.count, margin, open);
    const dcl_candidate *done = NULL;
    for (uint32_t i = 0; i < open_count; i++) {
      const dcl_candidate *c = &candidates[first + list.owners[open[i]]];
      if (c == done || c->state & DCL_TAKEN) continue;
      if (!dcl_pass_has_room(pass)) return;
      if (may_place && !isnan(c->size.x + c->size.y)) {
        dcl_rect reach = dcl_rect_grown(list.boxes[open[i]], margin);
        if (dcl_grid_find(grid, &reach, NULL, NULL) != DCL_NONE) continue;
        place(pass, c, &list.boxes[open[i]], list.anchors[open[i]]);
      } else {
        offer(context, c->node);
      }
      done = c;
    }
  }
}
