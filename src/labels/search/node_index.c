#include "labels/search/node_index.h"

#include <stdlib.h>
#include <string.h>

enum {
  BORDER = 4096,       // units around the view; a search that goes further tries every node
  MIN_CELLS = 1 << 13, // between these, there are no more cells than nodes
  MAX_CELLS = 1 << 18,
  MIN_SHIFT = 5,
  MAX_SHIFT = 12,
  SAMPLES = 32,
  LONG_LIST = 16, // nodes that a search passes in one cell before it looks for a pile
};

// No part of the node is further than this from its centre along x or y, in pixels.
static double radius_of(const dcl_label_scene *scene, uint32_t node) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  double radius = nodes->radius ? nodes->radius[node] : 0;
  if (nodes->node_width) radius = dcl_max(nodes->node_width[node] / 2, radius);
  if (nodes->node_height) radius = dcl_max(nodes->node_height[node] / 2, radius);
  return radius * dcl_node_scale(scene, node);
}

static double largest_radius(const dcl_label_scene *scene) {
  if (dcl_radii_follow_depth(scene)) return INFINITY;
  return scene->tables[DCL_NODE].max_radius * dcl_radius_scale(scene);
}

// Half as much again as the second largest radius of a sample, which few nodes exceed.
static double usual_radius(const dcl_label_scene *scene, const dcl_spots *spots) {
  const dcl_table *nodes = &scene->tables[DCL_NODE];
  double largest = 0, second = 0;
  for (uint64_t i = 0; i < SAMPLES; i++) {
    double radius = radius_of(scene, (uint32_t)(i * nodes->columns.count / SAMPLES));
    if (!(radius >= 0)) continue; // behind the camera
    second = dcl_max(dcl_min(radius, largest), second);
    largest = dcl_max(radius, largest);
  }
  return dcl_min(dcl_min(1.5 * second, largest_radius(scene)), BORDER / spots->per_pixel / 4);
}

static bool list_large_nodes(dcl_node_index *index, const dcl_label_scene *scene,
                             const dcl_spots *spots, uint32_t first, uint32_t end) {
  uint32_t count = scene->tables[DCL_NODE].columns.count;
  double per_pixel = spots->per_pixel;
  double usual_gap = (index->usual_radius + scene->options.offset) * per_pixel;
  int least_gap = (int)dcl_min(usual_gap - 1, DCL_MAX_GAP);
  dcl_rect area = dcl_rect_grown(scene->camera.screen, (BORDER + (1 << MAX_SHIFT)) / per_pixel + 2);
  double size = dcl_max(8 * index->usual_radius, 32);
  if (first == 0 &&
      !dcl_grid_reset(&index->large_grid, scene->camera.screen, size, size, count / 64)) {
    return false;
  }
  for (uint32_t node = first; node < end; node++) {
    dcl_pair gap = spots->gaps.items[node];
    if ((gap.x < least_gap) & (gap.y < least_gap)) continue;
    double radius = radius_of(scene, node);
    if (!(radius > index->usual_radius)) continue;
    dcl_point at = dcl_project(scene, node);
    dcl_rect bounds = dcl_rect_grown(dcl_rect_at(at), radius + DCL_TOLERANCE);
    if (!dcl_rects_overlap(bounds, area)) continue;
    if (!DCL_PUSH(index->large_nodes, node) || !dcl_grid_add(&index->large_grid, &bounds)) {
      return false;
    }
  }
  return true;
}

static void choose_cells(dcl_node_index *index, const dcl_label_scene *scene, double per_pixel) {
  int width = (int)(scene->camera.view.width * per_pixel) + 2 * BORDER;
  int height = (int)(scene->camera.view.height * per_pixel) + 2 * BORDER;
  uint32_t most = dcl_min_u32(scene->tables[DCL_NODE].columns.count, MAX_CELLS);
  // Where a nudged label ends depends on which node it meets first, and so on the cells.
  if (scene->options.nudge == 0) most = dcl_max_u32(most, MIN_CELLS);
  for (index->shift = MIN_SHIFT;; index->shift++) {
    // The last column and row take the nodes beyond the border.
    index->columns = (width >> index->shift) + 2;
    index->rows = (height >> index->shift) + 2;
    if (index->shift == MAX_SHIFT || (uint32_t)(index->columns * index->rows) <= most) return;
  }
}

// A negative coordinate is a large unsigned one, so one minimum serves both ends.
static void find_cells(const dcl_node_index *index, const dcl_pair *centers, uint32_t count,
                       uint32_t *cells) {
  int shift = index->shift;
  dcl_vec border = i16_splat(BORDER), strides = dcl_pair_splat(1, index->columns);
  dcl_vec last = dcl_pair_splat((index->columns - 1) << shift, (index->rows - 1) << shift);
  for (uint32_t i = 0; i < count; i += 4) {
    dcl_vec inside = u16_min(i16_add_saturated(vec_load(centers + i), border), last);
    vec_store(cells + i, i16_dot(i16_shift_right(inside, shift), strides));
  }
}

// Each node goes to the front of its list, so they are taken from the last place to the first.
static void link_nodes(dcl_node_index *index, const dcl_pair *all, uint32_t from, uint32_t to) {
  const uint32_t *order = index->ranking ? index->ranking->order.items : NULL;
  const uint16_t *buckets = index->buckets ? index->buckets->of_node.items : NULL;
  uint32_t *firsts = index->firsts.items, *nexts = index->nexts.items, cells[DCL_BATCH];
  uint16_t *first_buckets = index->first_buckets.items;
  dcl_pair ranked[DCL_BATCH] = {0};
  for (uint32_t end = to, first; end > from; end = first) {
    first = (end - 1) / DCL_BATCH * DCL_BATCH;
    uint32_t size = end - first;
    for (uint32_t i = 0; order && i < size; i++) ranked[i] = all[order[first + i]];
    find_cells(index, order ? ranked : all + first, size, cells);
    DCL_UNROLLED for (uint32_t i = size; i-- > 0;) {
      uint32_t cell = cells[i];
      nexts[first + i] = firsts[cell];
      firsts[cell] = first + i;
    }
    for (uint32_t i = 0; buckets && i < size; i++) {
      first_buckets[cells[i]] = (uint16_t)dcl_min_u32(first_buckets[cells[i]], buckets[first + i]);
    }
  }
}

static void list_milestones(dcl_node_index *index, const dcl_label_scene *scene) {
  const dcl_index_list *order = &index->ranking->order;
  for (uint32_t i = 0, rank = 0; i < DCL_MILESTONES; i++, rank += rank / 8 + 1) {
    bool is_past = rank >= order->count || i == DCL_MILESTONES - 1;
    index->milestones[i] = is_past ? -INFINITY : dcl_base_priority(scene, order->items[rank]);
    index->milestone_ranks[i] = is_past ? DCL_NONE : rank;
  }
}

static bool follow_priorities(dcl_node_index *index, const dcl_label_scene *scene,
                              const dcl_spots *spots, dcl_node_queue *queue) {
  size_t cells = (size_t)index->columns * index->rows;
  if (!dcl_node_queue_prepare(queue, scene)) return false;
  if (!queue->by_score) {
    index->ranking = &queue->ranking;
    list_milestones(index, scene);
    return true;
  }
  index->buckets = &queue->scores.buckets;
  if (!DCL_RESERVE(index->first_buckets, cells)) return false;
  memset(index->first_buckets.items, UINT8_MAX, cells * sizeof(uint16_t));
  return dcl_score_buckets_update(&queue->scores.buckets, scene, spots);
}

static bool begin(dcl_node_index *index, const dcl_label_scene *scene, const dcl_spots *spots,
                  dcl_node_queue *queue) {
  uint32_t count = scene->tables[DCL_NODE].columns.count;
  choose_cells(index, scene, spots->per_pixel);
  size_t cells = (size_t)index->columns * index->rows;
  index->ranking = NULL;
  index->buckets = NULL;
  if (dcl_is_clear_placement(scene) && !follow_priorities(index, scene, spots, queue)) return false;
  if (!DCL_RESERVE(index->nexts, count) || !DCL_RESERVE(index->firsts, cells)) return false;
  memset(index->firsts.items, UINT8_MAX, cells * sizeof(uint32_t));
  memset(index->piles, UINT8_MAX, sizeof index->piles);
  index->large_nodes.count = 0;
  index->usual_radius = spots->has_gaps ? usual_radius(scene, spots) : 0;
  return true;
}

// The lists are linked from the last slice to the first, and the large nodes found from the first.
bool dcl_node_index_advance(dcl_node_index *index, const dcl_label_scene *scene,
                            const dcl_spots *spots, dcl_node_queue *queue) {
  uint32_t count = scene->tables[DCL_NODE].columns.count, first = index->done;
  if (!spots->projected || count == 0) return index->current = true;
  if (first == 0 && !begin(index, scene, spots, queue)) return false;
  uint32_t end = dcl_min_u32(first + DCL_SLICE, count);
  bool has_large = spots->has_gaps && index->usual_radius < largest_radius(scene);
  if (has_large && !list_large_nodes(index, scene, spots, first, end)) return false;
  uint32_t from = (count - 1) / DCL_SLICE * DCL_SLICE - first;
  link_nodes(index, spots->centers.items, from, dcl_min_u32(from + DCL_SLICE, count));
  index->done = end;
  index->current = end == count;
  return true;
}

// A rectangle in units, whose corners may be round.
typedef struct {
  int x0, y0, x1, y1, radius;
} unit_rect;

static inline bool holds(unit_rect rect, dcl_pair spot) {
  return ((unsigned)(spot.x - rect.x0) <= (unsigned)(rect.x1 - rect.x0)) &
         ((unsigned)(spot.y - rect.y0) <= (unsigned)(rect.y1 - rect.y0));
}

// The same, but also false well outside a round corner.
static bool holds_within_corners(const unit_rect *rect, dcl_pair spot) {
  double x = rect->radius - dcl_min(spot.x - rect->x0, rect->x1 - spot.x);
  double y = rect->radius - dcl_min(spot.y - rect->y0, rect->y1 - spot.y);
  double reach = rect->radius + 3; // for the rounding of both
  return holds(*rect, spot) && (x < 0 || y < 0 || x * x + y * y <= reach * reach);
}

// The next place in a list whose node has another spot. Thousands of nodes may lie on one spot
// beside every label that is tried, and so are passed only once.
static uint32_t end_of_pile(dcl_node_index *index, const dcl_pair *centers, uint32_t first) {
  const uint32_t *order = index->ranking ? index->ranking->order.items : NULL;
  dcl_pile *pile = &index->piles[first % DCL_PILES];
  if (pile->first == first) return pile->end;
  dcl_pair spot = centers[order ? order[first] : first];
  uint32_t end = first;
  for (; end != DCL_NONE; end = index->nexts.items[end]) {
    dcl_pair other = centers[order ? order[end] : end];
    if (other.x != spot.x || other.y != spot.y) break;
  }
  *pile = (dcl_pile){first, end};
  return end;
}

// A rank, or a bucket, from which on no priority is over `above`.
static uint32_t end_above(const dcl_node_index *index, double above) {
  if (above == -INFINITY) return DCL_NONE;
  if (!index->ranking) return index->buckets ? dcl_bucket_below(index->buckets, above) : DCL_NONE;
  uint32_t first = 0;
  DCL_UNROLLED for (uint32_t step = DCL_MILESTONES / 2; step > 0; step /= 2) {
    first += step * (index->milestones[first + step - 1] > above);
  }
  return index->milestone_ranks[first];
}

// A node with its spot in `rect`, and a place or a bucket before `end`, that passes the filter.
DCL_INLINE uint32_t find_in_cells(dcl_node_index *index, const dcl_pair *centers, unit_rect rect,
                                  uint32_t end, dcl_grid_filter filter, void *context) {
  const uint32_t *firsts = index->firsts.items, *nexts = index->nexts.items;
  const uint32_t *order = index->ranking ? index->ranking->order.items : NULL;
  const uint16_t *buckets =
      index->buckets && end != DCL_NONE ? index->buckets->of_node.items : NULL;
  uint32_t end_place = order ? end : DCL_NONE;
  int shift = index->shift, left = (rect.x0 + BORDER) >> shift, right = (rect.x1 + BORDER) >> shift;
  int top = (rect.y0 + BORDER) >> shift, bottom = (rect.y1 + BORDER) >> shift;
  // Most nodes of the cells at the rim lie outside, so it starts inside and comes round to those.
  int row = ((rect.y0 + rect.y1) / 2 + BORDER) >> shift, column = left + (left < right);
  for (int rows = bottom - top; rows >= 0; rows--, row = row < bottom ? row + 1 : top) {
    for (int columns = right - left; columns >= 0;
         columns--, column = column < right ? column + 1 : left) {
      int cell = row * index->columns + column;
      if (buckets && index->first_buckets.items[cell] >= end) continue;
      for (uint32_t place = firsts[cell], passed = 1; place < end_place; passed++) {
        uint32_t node = order ? order[place] : place;
        bool is_wanted = !buckets || buckets[node] < end;
        if (is_wanted && holds(rect, centers[node]) && filter(context, node)) return node;
        bool skips = passed % LONG_LIST == 0 && !holds_within_corners(&rect, centers[node]);
        place = skips ? end_of_pile(index, centers, place) : nexts[place];
      }
    }
  }
  return DCL_NONE;
}

// False if the cells do not cover the rectangle.
DCL_INLINE bool to_units(const dcl_node_index *index, const dcl_spots *spots, dcl_rect pixels,
                         unit_rect *rect) {
  if (!spots->projected) return false;
  double per_pixel = spots->per_pixel;
  dcl_rect r = {pixels.x0 * per_pixel + BORDER, pixels.y0 * per_pixel + BORDER,
                pixels.x1 * per_pixel + BORDER, pixels.y1 * per_pixel + BORDER};
  dcl_rect area = {0, 0, ((index->columns - 1) << index->shift) - 1,
                   ((index->rows - 1) << index->shift) - 1};
  if (!dcl_rect_contains(area, r) || r.x0 > r.x1 || r.y0 > r.y1) return false;
  *rect = (unit_rect){(int)r.x0 - BORDER, (int)r.y0 - BORDER, (int)r.x1 - BORDER,
                      (int)r.y1 - BORDER, 0};
  return true;
}

static uint32_t find_among_all(const dcl_node_query *query) {
  for (uint32_t node = 0; node < query->scene->tables[DCL_NODE].columns.count; node++) {
    if (query->filter(query->context, node)) return node;
  }
  return DCL_NONE;
}

typedef struct {
  const dcl_node_index *index;
  const dcl_node_query *query;
} large_query;

static bool is_wanted_large(void *context, uint32_t id) {
  const large_query *large = context;
  return large->query->filter(large->query->context, large->index->large_nodes.items[id]);
}

uint32_t dcl_node_index_find(dcl_node_index *index, const dcl_spots *spots,
                             const dcl_node_query *query) {
  double reach = (query->by_center ? 0 : index->usual_radius) + 1 / spots->per_pixel;
  unit_rect rect;
  if (!to_units(index, spots, dcl_rect_grown(query->rect, reach), &rect))
    return find_among_all(query);
  if (!query->by_center && !spots->has_rectangles) {
    rect.radius = (int)(index->usual_radius * spots->per_pixel);
  }
  uint32_t end = end_above(index, query->above);
  uint32_t node =
      find_in_cells(index, spots->centers.items, rect, end, query->filter, query->context);
  if (node != DCL_NONE || query->by_center || index->large_nodes.count == 0) return node;
  uint32_t id = dcl_grid_find(&index->large_grid, &query->rect, is_wanted_large,
                              &(large_query){index, query});
  return id == DCL_NONE ? DCL_NONE : index->large_nodes.items[id];
}

static bool count_down(void *count, uint32_t node) {
  (void)node;
  return --*(uint32_t *)count == 0;
}

bool dcl_node_index_holds(dcl_node_index *index, const dcl_spots *spots, const dcl_rect *rect,
                          uint32_t count) {
  unit_rect inside;
  return to_units(index, spots, dcl_rect_grown(*rect, -2 / spots->per_pixel), &inside) &&
         find_in_cells(index, spots->centers.items, inside, DCL_NONE, count_down, &count) !=
             DCL_NONE;
}

void dcl_node_index_free(dcl_node_index *index) {
  free(index->firsts.items);
  free(index->nexts.items);
  free(index->first_buckets.items);
  free(index->large_nodes.items);
  dcl_grid_free(&index->large_grid);
}
