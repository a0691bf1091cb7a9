// What a graph file leaves open: how large its nodes are, which matter most, and the view.

#include "base/numbers.h"
#include "cli/import/import.h"
#include "cli/svg.h"

#include <math.h>

// In pixels. The margins leave room for the outermost labels.
enum { DEFAULT_WIDTH = 1280, DEFAULT_HEIGHT = 800, SIDE_MARGIN = 60, TOP_MARGIN = 30 };
enum { LARGEST_RADIUS = 20 };

// The share of the view that nodes may cover between them.
#define MOST_COVERED 0.05

static double size_or(double given, double absent) { return given > 0 ? given : absent; }

// Whether any two differ. NaN is no value.
static bool vary(const double *values, uint32_t count) {
  double least = INFINITY, most = -INFINITY;
  for (uint32_t i = 0; i < count; i++) {
    least = dcl_min(values[i], least);
    most = dcl_max(values[i], most);
  }
  return least < most;
}

void weigh_nodes(graph *g) {
  dcl_columns *nodes = &g->items[DCL_NODE].columns;
  const dcl_columns *edges = &g->items[DCL_EDGE].columns;
  double *degree = TAKE(g->j, double, nodes->count);
  if (!degree) return;
  for (uint32_t i = 0; i < edges->count; i++) {
    if (edges->source[i] == DCL_NONE || edges->target[i] == DCL_NONE) continue;
    degree[edges->source[i]]++;
    degree[edges->target[i]]++;
  }
  bool ranked = false, sized = false, sizes_vary = vary(nodes->radius, nodes->count);
  for (uint32_t i = 0; i < nodes->count; i++) {
    ranked |= !isnan(nodes->priority[i]);
    sized |= nodes->radius[i] > 0;
  }
  for (uint32_t i = 0; i < nodes->count; i++) {
    nodes->radius[i] = sized ? dcl_max(nodes->radius[i], 0) : 2 + sqrt(degree[i]);
    if (ranked)
      nodes->priority[i] = isnan(nodes->priority[i]) ? 0 : nodes->priority[i];
    else
      nodes->priority[i] = sizes_vary ? nodes->radius[i] : degree[i];
  }
}

// Sizes come in any unit, so they are taken for pixels and then shrunk alike until they suit.
static void shrink_radii(dcl_columns *nodes, double view_area) {
  double largest = LARGEST_RADIUS, area = 0;
  for (uint32_t i = 0; i < nodes->count; i++) largest = dcl_max(nodes->radius[i], largest);
  for (uint32_t i = 0; i < nodes->count; i++) {
    nodes->radius[i] *= LARGEST_RADIUS / largest;
    area += acos(-1) * nodes->radius[i] * nodes->radius[i];
  }
  double factor = dcl_min(sqrt(MOST_COVERED * view_area / area), 1);
  for (uint32_t i = 0; i < nodes->count; i++) nodes->radius[i] *= factor;
}

void fit_view(graph *g, bool y_points_up) {
  dcl_columns *nodes = &g->items[DCL_NODE].columns;
  double width = size_or(g->j->size[0], DEFAULT_WIDTH),
         height = size_or(g->j->size[1], DEFAULT_HEIGHT);
  dcl_rect all = dcl_no_rect();
  for (uint32_t i = 0; i < nodes->count; i++) {
    if (!isnan(nodes->x[i] + nodes->y[i]))
      include_box(&all, (dcl_box){nodes->x[i], nodes->y[i], 0, 0});
  }
  double scale = dcl_min(dcl_max(width - 2 * SIDE_MARGIN, width / 2) / (all.x1 - all.x0),
                         dcl_max(height - 2 * TOP_MARGIN, height / 2) / (all.y1 - all.y0));
  if (!(scale < 1e100)) scale = 1; // the nodes are all but one point
  double y_scale = y_points_up ? -scale : scale;
  g->view = (dcl_view){.width = width,
                       .height = height,
                       .a = scale,
                       .d = y_scale,
                       .tx = (width - scale * (all.x0 + all.x1)) / 2,
                       .ty = (height - y_scale * (all.y0 + all.y1)) / 2,
                       .radius_scale = 1};
  shrink_radii(nodes, width * height);
}
