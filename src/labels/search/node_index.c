#include "labels/search/node_index.h"

#include <stdlib.h>
#include <string.h>

enum {
  BORDER = 4096,      // units around the view; a search that goes further tries every node
  NODES_PER_CELL = 4, // on average, at least
  MIN_SHIFT = 5,
  MAX_SHIFT = 12,
  SAMPLES = 32,
};

// No part of the node is further than this from its centre along x or y, in pixels.
static double radius_of(const dcl_scene *scene, uint32_t node) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  double radius = nodes->radius ? nodes->radius[node] : 0;
  if (nodes->node_width) radius = dcl_max(nodes->node_width[node] / 2, radius);
  if (nodes->node_height) radius = dcl_max(nodes->node_height[node] / 2, radius);
  return radius * dcl_node_scale(scene, node);
}

// Half as much again as the second largest radius of a sample, which few nodes exceed.
static double usual_radius(const dcl_scene *scene, const dcl_spots *spots) {
  const dcl_table *nodes = &scene->tables[DCL_NODE];
  double largest = 0, second = 0;
  for (uint64_t i = 0; i < SAMPLES; i++) {
    double radius = radius_of(scene, (uint32_t)(i * nodes->columns.count / SAMPLES));
    if (!(radius >= 0)) continue; // behind the camera
    second = dcl_max(dcl_min(radius, largest), second);
    largest = dcl_max(radius, largest);
  }
  return dcl_min(1.5 * second, BORDER / spots->per_pixel / 4);
}

static bool list_large_nodes(dcl_node_index *index, const dcl_scene *scene, double per_pixel) {
  uint32_t count = scene->tables[DCL_NODE].columns.count;
  dcl_rect area = dcl_rect_grown(scene->camera.screen, BORDER / per_pixel + 2);
  double size = dcl_max(8 * index->usual_radius, 32);
  if (!dcl_grid_reset(&index->large_grid, scene->camera.screen, size, size, count / 64)) {
    return false;
  }
  for (uint32_t node = 0; node < count; node++) {
    double radius = radius_of(scene, node);
    if (!(radius > index->usual_radius)) continue;
    dcl_point at = dcl_project(scene, node);
    dcl_rect bounds = dcl_rect_grown((dcl_rect){at.x, at.y, at.x, at.y}, radius + DCL_TOLERANCE);
    if (!dcl_rects_overlap(bounds, area)) continue;
    if (!DCL_PUSH(index->large_nodes, node) || !dcl_grid_add(&index->large_grid, &bounds)) {
      return false;
    }
  }
  return true;
}

static void choose_cells(dcl_node_index *index, const dcl_scene *scene, double per_pixel) {
  int width = (int)(scene->camera.view.width * per_pixel) + 2 * BORDER;
  int height = (int)(scene->camera.view.height * per_pixel) + 2 * BORDER;
  uint32_t most = scene->tables[DCL_NODE].columns.count / NODES_PER_CELL;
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

// Counts into starts[cell + 2]. After a running sum, starts[cell + 1] is where the cell begins, and
// filling the cell moves that on to where the next begins.
static void sort_by_cell(dcl_node_index *index, const dcl_pair *centers, uint32_t count) {
  uint32_t *starts = index->starts.items, *nodes = index->nodes.items, cells[DCL_BATCH];
  uint32_t cell_count = (uint32_t)(index->columns * index->rows);
  memset(starts, 0, (cell_count + 2) * sizeof *starts);
  for (uint32_t first = 0; first < count; first += DCL_BATCH) {
    uint32_t size = dcl_min_u32(count - first, DCL_BATCH);
    find_cells(index, centers + first, size, cells);
    for (uint32_t i = 0; i < size; i++) starts[cells[i] + 2]++;
  }
  for (uint32_t i = 2, sum = 0; i < cell_count + 2; i++) starts[i] = sum += starts[i];
  for (uint32_t first = 0; first < count; first += DCL_BATCH) {
    uint32_t size = dcl_min_u32(count - first, DCL_BATCH);
    find_cells(index, centers + first, size, cells);
    for (uint32_t i = 0; i < size; i++) nodes[starts[cells[i] + 1]++] = first + i;
  }
}

bool dcl_node_index_update(dcl_node_index *index, const dcl_scene *scene, const dcl_spots *spots) {
  if (index->current || !spots->projected) return true;
  uint32_t count = scene->tables[DCL_NODE].columns.count;
  choose_cells(index, scene, spots->per_pixel);
  size_t cells = (size_t)index->columns * index->rows;
  if (!DCL_RESERVE(index->nodes, count) || !DCL_RESERVE(index->starts, cells + 2) ||
      !DCL_RESERVE(index->tops, cells)) {
    return false;
  }
  sort_by_cell(index, spots->centers.items, count);
  memset(index->tops.items, UINT8_MAX, cells * sizeof(double)); // NaN
  index->large_nodes.count = 0;
  index->usual_radius = spots->has_gaps ? usual_radius(scene, spots) : 0;
  return index->current = !spots->has_gaps || list_large_nodes(index, scene, spots->per_pixel);
}

static bool is_wanted(const dcl_node_query *query, uint32_t node) {
  return (query->above == -INFINITY || dcl_priority(query->scene, DCL_NODE, node) > query->above) &&
         query->filter(query->context, node);
}

// A rectangle in units.
typedef struct {
  int x0, y0, x1, y1;
} unit_rect;

static inline bool holds(unit_rect rect, dcl_pair spot) {
  return ((unsigned)(spot.x - rect.x0) <= (unsigned)(rect.x1 - rect.x0)) &
         ((unsigned)(spot.y - rect.y0) <= (unsigned)(rect.y1 - rect.y0));
}

static uint32_t find_in_run(const dcl_node_index *index, const dcl_pair *centers,
                            const dcl_node_query *query, unit_rect rect, int first, int last) {
  const uint32_t *nodes = index->nodes.items;
  for (uint32_t i = index->starts.items[first], end = index->starts.items[last + 1]; i < end; i++) {
    if (holds(rect, centers[nodes[i]]) && is_wanted(query, nodes[i])) return nodes[i];
  }
  return DCL_NONE;
}

static double top_of(dcl_node_index *index, const dcl_scene *scene, int cell) {
  double top = index->tops.items[cell];
  if (!isnan(top)) return top;
  top = -INFINITY;
  for (uint32_t i = index->starts.items[cell]; i < index->starts.items[cell + 1]; i++) {
    top = dcl_max(dcl_priority(scene, DCL_NODE, index->nodes.items[i]), top);
  }
  return index->tops.items[cell] = top;
}

static uint32_t find_in_cells(dcl_node_index *index, const dcl_pair *centers,
                              const dcl_node_query *query, unit_rect rect) {
  int shift = index->shift, left = (rect.x0 + BORDER) >> shift, right = (rect.x1 + BORDER) >> shift;
  for (int row = (rect.y0 + BORDER) >> shift; row <= (rect.y1 + BORDER) >> shift; row++) {
    int first = row * index->columns + left, last = first + right - left;
    uint32_t node = DCL_NONE;
    if (query->above == -INFINITY) {
      node = find_in_run(index, centers, query, rect, first, last);
    } else {
      for (int cell = first; cell <= last && node == DCL_NONE; cell++) {
        if (top_of(index, query->scene, cell) <= query->above) continue;
        node = find_in_run(index, centers, query, rect, cell, cell);
      }
    }
    if (node != DCL_NONE) return node;
  }
  return DCL_NONE;
}

static uint32_t find_among_all(const dcl_node_query *query) {
  for (uint32_t node = 0; node < query->scene->tables[DCL_NODE].columns.count; node++) {
    if (is_wanted(query, node)) return node;
  }
  return DCL_NONE;
}

typedef struct {
  const dcl_node_index *index;
  const dcl_node_query *query;
} large_query;

static bool is_wanted_large(void *context, uint32_t id) {
  const large_query *large = context;
  return is_wanted(large->query, large->index->large_nodes.items[id]);
}

uint32_t dcl_node_index_find(dcl_node_index *index, const dcl_spots *spots,
                             const dcl_node_query *query) {
  double per_pixel = spots->per_pixel;
  dcl_rect near = dcl_rect_grown(query->rect, index->usual_radius + 1 / per_pixel);
  dcl_rect area = dcl_rect_grown(query->scene->camera.screen, (BORDER - 2) / per_pixel);
  bool inside = dcl_rect_contains(area, near) && near.x0 <= near.x1 && near.y0 <= near.y1;
  if (!spots->projected || !inside) return find_among_all(query);

  unit_rect rect = {(int)floor(near.x0 * per_pixel), (int)floor(near.y0 * per_pixel),
                    (int)floor(near.x1 * per_pixel), (int)floor(near.y1 * per_pixel)};
  uint32_t node = find_in_cells(index, spots->centers.items, query, rect);
  if (node != DCL_NONE || index->large_nodes.count == 0) return node;
  uint32_t id = dcl_grid_find(&index->large_grid, &query->rect, is_wanted_large,
                              &(large_query){index, query});
  return id == DCL_NONE ? DCL_NONE : index->large_nodes.items[id];
}

void dcl_node_index_free(dcl_node_index *index) {
  free(index->nodes.items);
  free(index->starts.items);
  free(index->tops.items);
  free(index->large_nodes.items);
  dcl_grid_free(&index->large_grid);
}
