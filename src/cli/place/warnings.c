// Names the cause when a valid scene shows no names.

#include "cli/place/graph.h"

#include <math.h>

void warn_of_indices(graph *g, field nodes) {
  if (g->j->failure || !cJSON_IsArray(nodes.json) || given(g->host.accessors)) return;
  for (field f = first_in(&nodes); f.json; advance(&f)) {
    if (given(member(&f, "label")) || given(member(&f, "id"))) return;
  }
  const field first = first_in(&nodes);
  for (const char *const *key = NAMES("name", "title", "text", "key", "Label", "Name"); *key;
       key++) {
    if (!cJSON_IsString(member(&first, *key).json) || !given(member(&first, "x"))) continue;
    warn(g->j,
         "no node has a label or an id, so indices show; to show each node's %s, add "
         "\"options\": {\"accessors\": {\"label\": \"%s\"}}",
         *key, *key);
    return;
  }
}

static const char *cause_of(const graph *g, dcl_reason reason) {
  switch (reason) {
    case DCL_NO_TEXT: return "has no text";
    case DCL_OUT_OF_ZOOM: return "has no label at this scale, by its minZoom or maxZoom";
    case DCL_CAPPED: return "is left out by options.maxLabels";
    case DCL_BLOCKED: return "has its label blocked";
    default:
      return g->imported ? "has a label too large for the picture; give a larger --size"
                         : "has its label outside the view; leave the view out to fit the graph";
  }
}

void warn_of_no_labels(graph *g) {
  const dcl_columns *nodes = &g->items[DCL_NODE].columns;
  if (nodes->count == 0) return;
  uint32_t first = 0;
  while (first < nodes->count && !(isfinite(nodes->x[first]) && isfinite(nodes->y[first]))) first++;
  dcl_explanation why;
  if (first == nodes->count) {
    warn(g->j, "no label can show, since no node has an x and a y of its own; without a view, "
               "those under `attributes`, `data` or `position` are read too");
  } else if (succeeded(g->j, dcl_explain(g->engine, DCL_NODE, first, &why))) {
    warn(g->j, "no label can show: node %u, for one, %s", first, cause_of(g, why.reason));
  }
}
