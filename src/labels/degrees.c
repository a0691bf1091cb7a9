// Under clear placement, a node that has no degree counts its edges.

#include "labels/engine.h"

#include <stdlib.h>

// With more changes than this, all nodes count as changed.
enum { MAX_LISTED = 1024 };

static void count_edges(const dcl_columns *edges, uint32_t node_count, uint32_t *counts) {
  for (uint32_t i = 0; i < edges->count; i++) {
    uint32_t source = edges->source[i], target = edges->target[i];
    if (source >= node_count || target >= node_count) continue;
    counts[source]++;
    counts[target] += target != source;
  }
}

bool dcl_update_edge_counts(dcl_labels *labels) {
  dcl_table *nodes = &labels->scene.tables[DCL_NODE];
  const dcl_columns *edges = &labels->scene.tables[DCL_EDGE].columns;
  bool wanted =
      labels->scene.options.placement == DCL_PLACEMENT_CLEAR && nodes->any_scored && edges->count;
  uint32_t *old = nodes->edge_counts, *counts = NULL, count = nodes->columns.count;
  if (wanted ? old && !labels->edge_counts_are_stale : !old) return true;
  if (wanted) {
    counts = calloc(nodes->item_capacity, sizeof *counts);
    if (!counts) return false;
    count_edges(edges, count, counts);
  }
  uint32_t changed[MAX_LISTED], changed_count = old && counts ? 0 : DCL_NONE;
  for (uint32_t i = 0; old && counts && i < count && changed_count < MAX_LISTED; i++) {
    if (old[i] != counts[i]) changed[changed_count++] = i;
  }
  nodes->edge_counts = counts;
  labels->edge_counts_are_stale = false;
  free(old);
  if (changed_count) {
    dcl_note_edits(labels, DCL_NODE, changed_count < MAX_LISTED ? changed : NULL, changed_count);
  }
  return true;
}
