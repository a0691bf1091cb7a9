#include "labels/select/owners.h"

#include <stdlib.h>

dcl_territory dcl_territory_of(const dcl_label_scene *scene, const dcl_label *label) {
  if (label->kind == DCL_EDGE) return (dcl_territory){.node = DCL_NONE};
  dcl_site site = dcl_node_site(scene, label->index);
  return (dcl_territory){site, dcl_clearance(label, &site), label->index};
}

bool dcl_misreads(const dcl_label_scene *scene, const dcl_label *a, const dcl_label *b) {
  if (!dcl_is_clear_placement(scene)) return false;
  dcl_territory of_a = dcl_territory_of(scene, a), of_b = dcl_territory_of(scene, b);
  return (of_b.node != DCL_NONE && dcl_intrudes(&of_b.site, a, of_a.clearance)) ||
         (of_a.node != DCL_NONE && dcl_intrudes(&of_a.site, b, of_b.clearance));
}

static dcl_rect reach_of(const dcl_label *label, double clearance) {
  return dcl_rect_grown(dcl_label_bounds(label), dcl_max(clearance, 0));
}

bool dcl_owners_put(dcl_owners *owners, uint32_t id, const dcl_territory *territory,
                    const dcl_label *label) {
  dcl_rect extent = dcl_site_bounds(&territory->site);
  if (label) {
    dcl_rect reach = reach_of(label, territory->clearance);
    if (label->flags & DCL_LABEL_LEADER && territory->node != DCL_NONE) {
      return DCL_PUSH(owners->territories, *territory) &&
             dcl_grid_add_parts(&owners->grid, &extent, &reach);
    }
    extent = territory->node == DCL_NONE ? reach : dcl_rect_union(extent, reach);
  }
  if (id == owners->territories.count) {
    return DCL_PUSH(owners->territories, *territory) && dcl_grid_add(&owners->grid, &extent);
  }
  owners->territories.items[id] = *territory;
  return dcl_grid_put(&owners->grid, id, &extent);
}

typedef struct {
  const dcl_territory *territories;
  const dcl_label *label;
  double clearance;
} box_query;

static bool is_intruder(void *context, uint32_t id) {
  const box_query *query = context;
  const dcl_territory *territory = &query->territories[id];
  return territory->node != DCL_NONE && !dcl_is_own_node(query->label, territory->node) &&
         dcl_intrudes(&territory->site, query->label, query->clearance);
}

uint32_t dcl_find_intruder(const dcl_owners *owners, const dcl_label *label, double clearance) {
  if (owners->territories.count == 0) return DCL_NONE;
  dcl_rect reach = reach_of(label, clearance);
  box_query query = {owners->territories.items, label, clearance};
  uint32_t id = dcl_grid_find(&owners->grid, &reach, is_intruder, &query);
  return id == DCL_NONE ? DCL_NONE : owners->territories.items[id].node;
}

typedef struct {
  const dcl_territory *territories;
  const dcl_label *labels;
  const dcl_site *node;
  dcl_grid_filter filter;
  void *context;
} node_query;

static bool is_intruded(void *context, uint32_t id) {
  const node_query *query = context;
  return dcl_intrudes(query->node, &query->labels[id], query->territories[id].clearance) &&
         (!query->filter || query->filter(query->context, id));
}

uint32_t dcl_find_intruded(const dcl_owners *owners, const dcl_label *labels, const dcl_site *node,
                           dcl_grid_filter filter, void *context) {
  if (owners->territories.count == 0) return DCL_NONE;
  dcl_rect bounds = dcl_site_bounds(node);
  node_query query = {owners->territories.items, labels, node, filter, context};
  return dcl_grid_find(&owners->grid, &bounds, is_intruded, &query);
}

void dcl_owners_free(dcl_owners *owners) {
  free(owners->territories.items);
  dcl_grid_free(&owners->grid);
}
