#include "labels/select/owners.h"

#include <stdlib.h>

dcl_claim dcl_claim_of(const dcl_scene *scene, const dcl_label *label) {
  if (label->kind == DCL_EDGE) return (dcl_claim){.node = DCL_NONE};
  dcl_site site = dcl_node_site(scene, label->index);
  return (dcl_claim){site, dcl_clearance(label, &site), label->index};
}

bool dcl_misreads(const dcl_scene *scene, const dcl_label *a, const dcl_label *b) {
  if (!dcl_is_clear_placement(scene)) return false;
  dcl_claim of_a = dcl_claim_of(scene, a), of_b = dcl_claim_of(scene, b);
  return (of_b.node != DCL_NONE && dcl_intrudes(&of_b.site, a, of_a.clearance)) ||
         (of_a.node != DCL_NONE && dcl_intrudes(&of_a.site, b, of_b.clearance));
}

static dcl_rect reach_of(const dcl_label *label, double clearance) {
  return dcl_rect_grown(dcl_label_bounds(label), dcl_max(clearance, 0));
}

bool dcl_owners_put(dcl_owners *owners, uint32_t id, const dcl_claim *claim,
                    const dcl_label *label) {
  dcl_rect extent = dcl_site_bounds(&claim->site);
  if (label) {
    dcl_rect reach = reach_of(label, claim->clearance);
    if (label->flags & DCL_LABEL_LEADER && claim->node != DCL_NONE) {
      return DCL_PUSH(owners->claims, *claim) && dcl_grid_add_parts(&owners->grid, &extent, &reach);
    }
    extent = claim->node == DCL_NONE ? reach : dcl_rect_union(extent, reach);
  }
  if (id == owners->claims.count) {
    return DCL_PUSH(owners->claims, *claim) && dcl_grid_add(&owners->grid, &extent);
  }
  owners->claims.items[id] = *claim;
  return dcl_grid_put(&owners->grid, id, &extent);
}

typedef struct {
  const dcl_claim *claims;
  const dcl_label *label;
  double clearance;
} box_query;

static bool is_intruder(void *context, uint32_t id) {
  const box_query *query = context;
  const dcl_claim *claim = &query->claims[id];
  return claim->node != DCL_NONE && !dcl_is_own_node(query->label, claim->node) &&
         dcl_intrudes(&claim->site, query->label, query->clearance);
}

uint32_t dcl_find_intruder(const dcl_owners *owners, const dcl_label *label, double clearance) {
  if (owners->claims.count == 0) return DCL_NONE;
  dcl_rect reach = reach_of(label, clearance);
  box_query query = {owners->claims.items, label, clearance};
  uint32_t id = dcl_grid_find(&owners->grid, &reach, is_intruder, &query);
  return id == DCL_NONE ? DCL_NONE : owners->claims.items[id].node;
}

typedef struct {
  const dcl_claim *claims;
  const dcl_label *labels;
  const dcl_site *node;
  dcl_grid_filter filter;
  void *context;
} node_query;

static bool is_intruded(void *context, uint32_t id) {
  const node_query *query = context;
  return dcl_intrudes(query->node, &query->labels[id], query->claims[id].clearance) &&
         (!query->filter || query->filter(query->context, id));
}

uint32_t dcl_find_intruded(const dcl_owners *owners, const dcl_label *labels, const dcl_site *node,
                           dcl_grid_filter filter, void *context) {
  if (owners->claims.count == 0) return DCL_NONE;
  dcl_rect bounds = dcl_site_bounds(node);
  node_query query = {owners->claims.items, labels, node, filter, context};
  return dcl_grid_find(&owners->grid, &bounds, is_intruded, &query);
}

void dcl_owners_free(dcl_owners *owners) {
  free(owners->claims.items);
  dcl_grid_free(&owners->grid);
}
