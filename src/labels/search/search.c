#include "labels/search/search.h"

#include "labels/search/gather.h"

#include <stdlib.h>

static void forget_ink(dcl_search *search) {
  search->ink.current = false;
  search->ink.next = 0;
}

static void forget_positions(dcl_search *search) {
  search->node_queue.scores.buckets.current = false;
  search->spots.current = search->node_index.current = search->sifts = false;
  search->edge_index.current = false;
  search->spots.next = search->node_index.done = 0;
  forget_ink(search);
}

void dcl_search_begin(dcl_search *search, dcl_label_scene *scene) {
  search->scene = scene;
  search->failed = false;
  forget_positions(search);
  if (scene->camera.has_projection && dcl_depends_on_view(scene)) {
    scene->depths = dcl_depth_range_of(&scene->camera, &scene->tables[DCL_NODE].columns);
  }
}

bool dcl_search_prepare(dcl_search *search, bool with_node_index) {
  const dcl_label_scene *scene = search->scene;
  if (search->failed) return false;
  if (!search->spots.current) {
    search->failed = !dcl_spots_advance(&search->spots, scene);
  } else if (with_node_index && !search->node_index.current) {
    search->failed =
        !dcl_node_index_advance(&search->node_index, scene, &search->spots, &search->node_queue);
  } else if (with_node_index && dcl_is_clear_placement(scene) && !search->ink.current) {
    search->failed = !dcl_ink_advance(&search->ink, scene, &search->spots);
  } else {
    return false;
  }
  return true;
}

// Prepares the search until one of its parts is current. False when memory runs out.
static bool prepare_until(dcl_search *search, const bool *is_current) {
  while (!*is_current && dcl_search_prepare(search, true)) continue;
  return *is_current;
}

// Where only some nodes are avoided, the sieve learns of each when it is first in a label's way.
static void block_avoided(dcl_search *search) {
  const dcl_label_scene *scene = search->scene;
  if (!search->sieve.active || search->sieve.centered || scene->options.avoid_radius > 0) return;
  dcl_sieve_block_centers(&search->sieve, NULL, scene->tables[DCL_NODE].columns.count);
}

static bool start_nodes(dcl_search *search, const dcl_walk *walk) {
  const dcl_label_scene *scene = search->scene;
  bool sifts = !walk->unsifted_nodes && dcl_sieve_pays(scene, &walk->load);
  search->sieve.active = search->sieve.failed = false;
  if (!dcl_node_queue_prepare(&search->node_queue, scene)) return false;
  if ((sifts || dcl_depends_on_view(scene)) && !prepare_until(search, &search->spots.current)) {
    return false;
  }
  if (sifts && search->spots.projected &&
      !dcl_sieve_begin(&search->sieve, scene, &search->spots, &search->blocked, &walk->load,
                       walk->guess)) {
    return false;
  }
  if (walk->blocks_avoided) block_avoided(search);
  return dcl_node_queue_start(&search->node_queue, scene, &search->spots, &search->sieve,
                              walk->load.count, walk->blocks_greater);
}

static bool start_edges(dcl_search *search, const dcl_walk *walk) {
  const dcl_label_scene *scene = search->scene;
  search->next_edge = search->edge_end = 0;
  search->edge_sieve.active = false;
  if (walk->unsifted_nodes || scene->tables[DCL_EDGE].labelled == 0) return true;
  if (!dcl_ranking_update(&search->edge_ranking, scene, DCL_EDGE)) return false;
  search->edge_end = scene->tables[DCL_EDGE].columns.count;
  return dcl_edge_sieve_begin(&search->edge_sieve, scene, &search->blocked, &walk->load,
                              walk->guess);
}

void dcl_search_walk(dcl_search *search, const dcl_walk *walk) {
  const dcl_label_scene *scene = search->scene;
  for (int kind = DCL_NODE; kind <= DCL_EDGE; kind++) {
    search->waiting[kind].next = search->waiting[kind].count = 0;
  }
  search->blocked.count = 0;
  search->failed = search->failed || !start_edges(search, walk) || !start_nodes(search, walk);
  search->sifts = !search->failed && (search->sieve.active || search->edge_sieve.active);
  if (search->sifts) search->failed = !DCL_RESERVE(search->blocked, walk->load.count);
  for (size_t i = 0; i < scene->obstacles.count; i++) {
    dcl_rect obstacle = dcl_rect_of(scene->obstacles.items[i]);
    dcl_search_block_rect(search, &obstacle, scene->options.margin);
  }
}

static bool is_empty(const dcl_batch *batch) { return batch->next == batch->count; }

static double first_priority(const dcl_search *search, dcl_kind kind) {
  const dcl_batch *batch = &search->waiting[kind];
  if (!is_empty(batch)) return dcl_priority(search->scene, kind, batch->items[batch->next]);
  if (kind == DCL_NODE || search->next_edge == search->edge_end) return -INFINITY;
  return dcl_priority(search->scene, kind, search->edge_ranking.order.items[search->next_edge]);
}

static void sift_edges(dcl_search *search) {
  dcl_batch *batch = &search->waiting[DCL_EDGE];
  uint32_t taken = dcl_min_u32(search->edge_end - search->next_edge, DCL_BATCH);
  const uint32_t *edges = search->edge_ranking.order.items + search->next_edge;
  batch->count =
      dcl_is_clear_placement(search->scene)
          ? dcl_edge_index_sift(&search->edge_index, search->scene, edges, taken, batch->items)
          : dcl_edge_sieve_list(&search->edge_sieve, edges, taken, batch->items);
  batch->next = 0;
  search->next_edge += taken;
  if (batch->count != DCL_NONE) return;
  search->failed = true;
  search->next_edge = search->edge_end;
  batch->count = 0;
}

// Takes the waiting items of one kind that go before an item of the other kind with this priority.
static dcl_run take_run(dcl_search *search, dcl_kind kind, double other) {
  dcl_batch *batch = &search->waiting[kind];
  uint32_t first = batch->next;
  if (!is_empty(batch) &&
      (other == -INFINITY ||
       dcl_priority(search->scene, kind, batch->items[batch->count - 1]) > other)) {
    batch->next = batch->count;
  }
  for (; !is_empty(batch); batch->next++) {
    double priority = first_priority(search, kind);
    if (kind == DCL_NODE ? priority < other : priority <= other) break;
  }
  return (dcl_run){kind, batch->items + first, batch->next - first, batch->open + first};
}

// WebAssembly has no instruction for this. Plain placement gathers its nodes for itself.
static void prefetch(const dcl_label_scene *scene, const dcl_batch *nodes) {
  dcl_candidate unused[DCL_BATCH];
  dcl_gather(scene, nodes->items, nodes->count, unused);
}

bool dcl_search_next(dcl_search *search, dcl_run *run) {
  dcl_batch *nodes = &search->waiting[DCL_NODE];
  dcl_sieve *sieve = &search->sieve;
  run->count = 0;
  if (search->failed) return false;
  if (sieve->active && sieve->sizes.widths.count < search->scene->tables[DCL_NODE].columns.count) {
    dcl_sieve_list_widths(&sieve->sizes, search->scene);
    return true;
  }
  if (is_empty(nodes) && !dcl_node_queue_has_ended(&search->node_queue)) {
    nodes->next = 0;
    nodes->count = dcl_node_queue_next(&search->node_queue, sieve, nodes->items, nodes->open);
    search->failed = nodes->count == DCL_NONE || sieve->failed;
    if (search->failed || nodes->count == 0) return !search->failed;
    if (sieve->active && dcl_is_clear_placement(search->scene)) prefetch(search->scene, nodes);
  }
  if (!search->edge_sieve.active && search->sieve.painted == search->blocked.count) {
    search->sieve.painted = search->blocked.count = 0;
  }
  // Edges are sifted only once their turn has come, when the map knows the most.
  double node = first_priority(search, DCL_NODE);
  if (is_empty(&search->waiting[DCL_EDGE]) && first_priority(search, DCL_EDGE) > node) {
    sift_edges(search);
    if (is_empty(&search->waiting[DCL_EDGE])) return true;
  }
  double edge = first_priority(search, DCL_EDGE);
  *run = edge > node ? take_run(search, DCL_EDGE, node) : take_run(search, DCL_NODE, edge);
  return run->count > 0;
}

void dcl_search_block(dcl_search *search, const dcl_turned *shape, double margin) {
  dcl_point at = shape->center, half = {shape->half_width, shape->half_height};
  dcl_rect box = {at.x - half.x, at.y - half.y, at.x + half.x, at.y + half.y};
  dcl_search_add_blocked(
      search, &(dcl_blocked){box, shape->axis, margin - DCL_TOLERANCE, DCL_BLOCKS_BOXES});
}

void dcl_search_block_label(dcl_search *search, const dcl_label *label) {
  dcl_blocked place = {{label->x, label->y, label->x + label->width, label->y + label->height},
                       {label->cos, label->sin},
                       search->scene->options.margin - DCL_TOLERANCE,
                       DCL_BLOCKS_BOXES};
  dcl_search_add_blocked(search, &place);
}

void dcl_search_block_circle(dcl_search *search, dcl_point center, double radius) {
  dcl_rect point = dcl_rect_at(center);
  dcl_search_add_blocked(
      search, &(dcl_blocked){point, {1, 0}, radius - DCL_TOLERANCE, DCL_BLOCKS_OTHER_BOXES});
}

void dcl_search_block_territory(dcl_search *search, const dcl_label *label, const dcl_site *node,
                                double clearance) {
  if (!search->sieve.active) return;
  if (label->sin == 0) {
    dcl_search_add_blocked(
        search,
        &(dcl_blocked){dcl_label_bounds(label), {1, 0}, dcl_max(clearance, 0), DCL_BLOCKS_NODES});
  }
  if (label->kind == DCL_EDGE) return;
  // A rectangle with no area is no more in the way than its centre.
  dcl_point at = node->point, half = dcl_inner_radius(node) > 0.01 ? node->half : (dcl_point){0, 0};
  dcl_rect sides = {at.x - half.x, at.y - half.y, at.x + half.x, at.y + half.y};
  double reach = node->radius + search->scene->options.offset;
  dcl_search_add_blocked(search, &(dcl_blocked){sides, {1, 0}, reach, DCL_BLOCKS_NODES_BOXES});
}

static bool has_node_index(dcl_search *search) {
  return search->scene->tables[DCL_NODE].columns.count > 0 &&
         prepare_until(search, &search->node_index.current);
}

static uint32_t find(dcl_search *search, const dcl_node_query *query) {
  return has_node_index(search) ? dcl_node_index_find(&search->node_index, &search->spots, query)
                                : DCL_NONE;
}

uint32_t dcl_search_find_node(dcl_search *search, const dcl_rect *rect, double above,
                              dcl_grid_filter filter, void *context) {
  return find(search, &(dcl_node_query){search->scene, *rect, above, filter, context, false});
}

uint32_t dcl_search_find_center(dcl_search *search, const dcl_rect *rect, double above,
                                dcl_grid_filter filter, void *context) {
  return find(search, &(dcl_node_query){search->scene, *rect, above, filter, context, true});
}

bool dcl_search_holds_centers(dcl_search *search, const dcl_rect *rect, uint32_t count) {
  return has_node_index(search) &&
         dcl_node_index_holds(&search->node_index, &search->spots, rect, count);
}

const dcl_edge_index *dcl_search_edges(dcl_search *search) {
  search->failed = search->failed || !dcl_edge_index_update(&search->edge_index, search->scene);
  return search->failed ? NULL : &search->edge_index;
}

uint32_t dcl_search_ink_under(dcl_search *search, dcl_rect rect) {
  return prepare_until(search, &search->ink.current) ? dcl_ink_under(&search->ink, rect) : 0;
}

void dcl_search_measured(dcl_search *search, dcl_kind kind, uint32_t item) {
  if (kind == DCL_NODE) dcl_sieve_resize(&search->sieve.sizes, search->scene, item);
}

static dcl_ranking *ranking_of(dcl_search *search, dcl_kind kind) {
  return kind == DCL_NODE ? &search->node_queue.ranking : &search->edge_ranking;
}

void dcl_search_renumber(dcl_search *search, const dcl_label_scene *scene, dcl_kind kind,
                         const uint32_t *moved, uint32_t old_count) {
  if (!search->scene) return;
  dcl_ranking_renumber(ranking_of(search, kind), moved, scene->tables[kind].columns.count);
  forget_ink(search);
  if (kind == DCL_EDGE) return;
  search->node_queue.scores.buckets.prepared = false;
  dcl_sieve_renumber(&search->sieve.sizes, moved, old_count, scene->tables[kind].columns.count);
  forget_positions(search);
}

void dcl_search_edit(dcl_search *search, const dcl_label_scene *scene, dcl_kind kind,
                     const uint32_t *items, uint32_t count) {
  if (!search->scene) return;
  dcl_ranking_edit(ranking_of(search, kind), scene, kind, items, count);
  if (kind == DCL_EDGE) return;
  dcl_score_buckets_edit(&search->node_queue.scores.buckets, scene, items, count);
  // So many may have changed the height that suits the sieve.
  if (!items || count > scene->tables[kind].columns.count / 64) {
    dcl_search_forget_sizes(search);
  }
  for (uint32_t i = 0; items && i < count; i++)
    dcl_sieve_resize(&search->sieve.sizes, scene, items[i]);
  forget_positions(search);
}

void dcl_search_forget_sizes(dcl_search *search) { search->sieve.sizes.per_pixel = 0; }

void dcl_search_free(dcl_search *search) {
  dcl_spots_free(&search->spots);
  dcl_sieve_free(&search->sieve);
  dcl_node_queue_free(&search->node_queue);
  dcl_ranking_free(&search->edge_ranking);
  dcl_node_index_free(&search->node_index);
  dcl_edge_index_free(&search->edge_index);
  free(search->ink.bits.items);
  free(search->blocked.items);
  free(search->edge_sieve.map.items);
}
