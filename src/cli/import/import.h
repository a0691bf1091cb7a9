// Reads a graph as d3, graphology or Cytoscape saves it, in place of a scene.

#ifndef DCL_CLI_IMPORT_H
#define DCL_CLI_IMPORT_H

#include "cli/place/graph.h"

// A file without a view.
bool is_graph_file(const field *file);

// Sets the options, the nodes, the edges and a view that fits them. `options` is the file's member.
void import_graph(graph *g, const field *file, const field *options);

// Its steps.

typedef struct {
  field *items;
  uint32_t count;
  const char *styled_label; // the field that a Cytoscape style sheet shows, or NULL
} element_list;

void import_nodes(graph *g, element_list nodes);
void import_edges(graph *g, element_list edges);

// Gives the nodes radii in pixels and priorities, from what the file has or else from their edges.
void weigh_nodes(graph *g);

void fit_view(graph *g, bool y_points_up);

#endif
