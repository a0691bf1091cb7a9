// Finds the nodes, the edges and the options in a graph file.

#include "cli/import/import.h"

#include "cli/import/element.h"

#include <string.h>

// Cytoscape may hold nodes and edges in one list.
static bool is_edge(const field *item) {
  element e = element_of(item);
  const char *group = cJSON_GetStringValue(member(item, "group").json);
  if (group && (strcmp(group, "nodes") == 0 || strcmp(group, "edges") == 0)) return *group == 'e';
  return given(find_value(&e, NULL, NAMES("source"))) &&
         given(find_value(&e, NULL, NAMES("target")));
}

static element_list list_elements(const field *list, dcl_kind kind, bool mixed) {
  if (!given(*list)) return (element_list){0};
  element_list found = {.items = TAKE(list->j, field, read_length(*list, DCL_MAX_ITEMS))};
  for (field f = first_in(list); f.json; advance(&f)) {
    if (!mixed || is_edge(&f) == (kind == DCL_EDGE)) found.items[found.count++] = f;
  }
  return found;
}

// The "name" in a rule such as {"selector": "node", "style": {"label": "data(name)"}}.
static const char *styled_label(field sheet, const char *selector) {
  char *name = NULL;
  for (field rule = first_in(&sheet); rule.json; advance(&rule)) {
    const char *selects = cJSON_GetStringValue(member(&rule, "selector").json);
    const field style = member(&rule, "style");
    const char *label = cJSON_GetStringValue(member(&style, "label").json);
    if (!selects || !label || strcmp(selects, selector) != 0 || strncmp(label, "data(", 5) != 0)
      continue;
    name = TAKE(sheet.j, char, strlen(label));
    if (name) memcpy(name, label + 5, strcspn(label + 5, ")"));
  }
  return name;
}

// Graphology and vis-network save options of their own under the same key.
static bool has_foreign_keys(const field *options) {
  for (const char *const *key =
           NAMES("type", "multi", "allowSelfLoops", "nodes", "edges", "physics");
       *key; key++) {
    if (member(options, *key).json) return true;
  }
  return false;
}

static void import_options(graph *g, const field *options) {
  if (!has_foreign_keys(options)) check_option_names(options);
  read_place_options(g, options, DCL_PLACEMENT_CLEAR);
  check_keys(g->host.accessors, NAMES("id", "label", "x", "y", "radius", "priority"));
  check_keys(g->host.edge_accessors, NAMES("source", "target", "label"));
}

// So sigma and Gephi draw graphology's nodes, which have a `key`, and NetworkX those with a `pos`.
static bool y_points_up(const field *node) {
  if (given(member(node, "id"))) return !given(member(node, "x")) && given(member(node, "pos"));
  return given(member(node, "key"));
}

bool is_graph_file(const field *file) {
  if (cJSON_IsArray(file->json)) return file->json->child;
  bool has_nodes = given(member(file, "nodes")) || given(member(file, "elements"));
  return cJSON_IsObject(file->json) && !given(member(file, "view")) &&
         (has_nodes || !given(member(file, "version")));
}

void import_graph(graph *g, const field *file, const field *options) {
  import_options(g, options);
  const field elements = member(file, "elements"), *holder = given(elements) ? &elements : file;
  const field nodes = member(holder, "nodes"), links = member(holder, "links");
  const field edges = cJSON_IsArray(links.json) ? links : member(holder, "edges");
  bool mixed = cJSON_IsArray(holder->json);
  if (!mixed && given(elements)) check_object(elements);

  element_list node_list = list_elements(mixed ? holder : &nodes, DCL_NODE, mixed);
  element_list edge_list = list_elements(mixed ? holder : &edges, DCL_EDGE, mixed);
  node_list.styled_label = styled_label(member(file, "style"), "node");
  edge_list.styled_label = styled_label(member(file, "style"), "edge");
  if (node_list.count == 0) {
    fail(g->j, EXIT_INVALID,
         "the file has no nodes; expected a scene with a view, or a graph with positions as d3, "
         "graphology or Cytoscape saves it");
  }
  import_nodes(g, node_list);
  import_edges(g, edge_list);
  if (given(member(file, "adjacency"))) {
    warn(g->j, "adjacency is not read, so the graph has no edges; save it with node_link_data");
  }
  if (g->j->failure) return;
  weigh_nodes(g);
  fit_view(g, y_points_up(node_list.items));
}
