// Reads a graph as d3, graphology, Cytoscape or Graphviz saves it, in place of a scene.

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
  const char *id;           // the field by which edges name a node, or NULL for the usual ones
  const char *ends[2];      // the same for an edge's source and target
  bool are_children;        // the edges are nodes, each of which is linked to its parent
} element_list;

void import_nodes(graph *g, element_list nodes);
void import_edges(graph *g, element_list edges);

// The objects in a list, from this index on.
element_list list_elements(const field *list, uint32_t first);

// Imports the nodes and the edges in what `dot -Tjson` writes.
void import_graphviz(graph *g, const field *file);

// Gives the nodes radii in pixels and priorities, from what the file has or else from their edges.
void weigh_nodes(graph *g);

void fit_view(graph *g, bool y_points_up);

#endif
