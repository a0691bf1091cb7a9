// Clear placement's first rule: no label is nearer to another labelled node's rim than to its own.
//
// So each label has a clearance, within which no other labelled node may lie. That gives two tests
// for a new label: of its box against the labelled nodes, and of its node against the boxes.

#ifndef DCL_OWNERS_H
#define DCL_OWNERS_H

#include "geometry/grid.h"
#include "labels/scene/pose.h"

// What belongs to a label apart from its box: its node, and the clearance around the box.
typedef struct {
  dcl_site site;
  double clearance;
  uint32_t node; // DCL_NONE for an edge's label
} dcl_territory;

// Start it zeroed. A territory's position in the list is its id in the grid.
typedef struct {
  DCL_LIST(dcl_territory) territories;
  dcl_grid grid;
} dcl_owners;

// How far a label is from its own node's rim; all places over the centre are equally near. A label
// on a leader or an edge need only keep off other nodes, so it has 0.
static inline double dcl_clearance(const dcl_label *label, const dcl_site *site) {
  if (label->kind == DCL_EDGE || label->flags & DCL_LABEL_LEADER) return 0;
  return dcl_max(dcl_rim_distance(label, site), -dcl_inner_radius(site));
}

dcl_territory dcl_territory_of(const dcl_label_scene *scene, const dcl_label *label);

// Whether a node lies within a label's clearance, or has its centre under the box.
static inline bool dcl_intrudes(const dcl_site *node, const dcl_label *label, double clearance) {
  double distance = dcl_rim_distance(label, node);
  if (clearance > DCL_TOLERANCE) return distance < clearance - DCL_TOLERANCE;
  return distance < -DCL_TOLERANCE &&
         (dcl_max(distance, -dcl_inner_radius(node)) < clearance - DCL_TOLERANCE ||
          dcl_covers_point(label, node->point));
}

// Whether the rule forbids these two labels to show together.
bool dcl_misreads(const dcl_label_scene *scene, const dcl_label *a, const dcl_label *b);

// Adds a territory under the next id, or puts back under `id` one that was lifted from the grid.
// With no `label` it is the node alone; one with a leader must be new. False when memory runs out.
bool dcl_owners_put(dcl_owners *owners, uint32_t id, const dcl_territory *territory,
                    const dcl_label *label);

// A node with a territory, other than the label's own, that intrudes on it; or DCL_NONE.
uint32_t dcl_find_intruder(const dcl_owners *owners, const dcl_label *label, double clearance);

// The id of a label on which this node intrudes and that passes `filter`, which may be NULL; or
// DCL_NONE. `labels` are those of the territories, by id.
uint32_t dcl_find_intruded(const dcl_owners *owners, const dcl_label *labels, const dcl_site *node,
                           dcl_grid_filter filter, void *context);

void dcl_owners_free(dcl_owners *owners);

#endif
