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

static bool is_node(const field *item) { return !is_edge(item); }

static bool has_parent(const field *item) {
  const field parent = parent_of(item);
  return !given(member(item, "data")) && has_value(parent) && as_text(parent);
}

element_list list_elements(const field *list, uint32_t first) {
  if (!given(*list)) return (element_list){0};
  bool by_id = cJSON_IsObject(list->json) && cJSON_IsObject(list->json->child);
  uint32_t count =
      by_id ? (uint32_t)cJSON_GetArraySize(list->json) : read_length(*list, DCL_MAX_ITEMS);
  element_list found = {.items = TAKE(list->j, field, count)};
  for (field f = first_in(list); f.json; advance(&f)) {
    if (f.index >= first) found.items[found.count++] = f;
  }
  return found;
}

static element_list those_that(bool (*pass)(const field *), job *j, element_list all) {
  element_list found = {.items = TAKE(j, field, all.count)};
  for (uint32_t i = 0; i < all.count && !j->failure; i++) {
    if (pass(&all.items[i])) found.items[found.count++] = all.items[i];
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

// So sigma and Gephi draw graphology's nodes, which have a `key` for an id, and NetworkX those with
// a `pos`. The demo decides alike, in demo/app/graph/formats/node-link.js.
static bool y_points_up(const field *node) {
  if (given(member(node, "key")) && !given(member(node, "id"))) return true;
  const element e = element_of(node);
  return (node->key || given(find_value(&e, NULL, NAMES("id")))) &&
         !given(find_value(&e, NULL, NAMES("x", "fx"))) &&
         given(find_value(&e, NULL, NAMES("pos")));
}

// What holds the lists: Cytoscape's `elements`, a `graph` around them, or the file itself.
static field holder_of(const field *file) {
  const field elements = member(file, "elements"), wrapper = member(file, "graph");
  if (given(elements)) return elements;
  return !given(member(file, "nodes")) && given(member(&wrapper, "nodes")) ? wrapper : *file;
}

bool is_graph_file(const field *file) {
  if (cJSON_IsArray(file->json)) return file->json->child;
  bool has_nodes = given(member(file, "nodes")) || holder_of(file).json != file->json;
  return cJSON_IsObject(file->json) && !given(member(file, "view")) &&
         (has_nodes || !given(member(file, "version")));
}

// Returns whether y points up.
static bool import_lists(graph *g, const field *file) {
  job *j = g->j;
  const field holder = holder_of(file);
  const field nodes = member(&holder, "nodes"), links = member(&holder, "links");
  const field edges = cJSON_IsArray(links.json) ? links : member(&holder, "edges");
  element_list node_list, edge_list;
  if (cJSON_IsArray(holder.json)) {
    element_list all = list_elements(&holder, 0);
    node_list = those_that(is_node, j, all);
    edge_list = those_that(is_edge, j, all);
  } else {
    check_object(holder);
    node_list = list_elements(&nodes, 0);
    edge_list = list_elements(&edges, 0);
  }
  if (given(member(&holder, "adjacency"))) {
    warn(j, "adjacency is not read, so the graph has no edges; save it with node_link_data");
  } else if (edge_list.count == 0 && !given(edges)) {
    edge_list = those_that(has_parent, j, node_list);
    edge_list.are_children = true;
  }
  node_list.styled_label = styled_label(member(file, "style"), "node");
  edge_list.styled_label = styled_label(member(file, "style"), "edge");
  import_nodes(g, node_list);
  import_edges(g, edge_list);
  return !j->failure && node_list.count > 0 && y_points_up(node_list.items);
}

void import_graph(graph *g, const field *file, const field *options) {
  import_options(g, options);
  bool y_up = true;
  if (given(member(file, "_subgraph_cnt")))
    import_graphviz(g, file);
  else
    y_up = import_lists(g, file);
  if (g->j->failure) return;
  weigh_nodes(g);
  fit_view(g, y_up);
}
