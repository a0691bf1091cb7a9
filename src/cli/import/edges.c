// The edges of a graph file. Their ends are ids in most files, but indices in older d3 ones, and
// names where nodes have no ids. A file is taken to use whichever finds the most nodes.

#include "cli/import/element.h"
#include "cli/import/import.h"

#include <math.h>

typedef enum { BY_ID, BY_INDEX, BY_NAME } reference;

typedef struct {
  graph *g;
  element_list edges;
  id_table names;
} edge_reader;

// An edge is an object, a list that starts with its ends, or a node that names its parent.
static field end_of(const edge_reader *r, const element *e, const field *item, uint32_t end) {
  if (cJSON_IsArray(item->json)) return item_at(item, end);
  if (r->edges.are_children) return end ? *item : parent_of(item);
  const char *const *names = end ? NAMES("target", "to") : NAMES("source", "from");
  const field accessor = member(&r->g->host.edge_accessors, names[0]);
  return find_value(e, string_or(accessor, r->edges.ends[end]), names);
}

static uint32_t find_node(const edge_reader *r, field end, reference by) {
  const item_set *nodes = &r->g->items[DCL_NODE];
  const element whole = element_of(&end); // d3-force puts the node in place of its id
  field id = end;
  if (cJSON_IsObject(end.json)) {
    const char *own = by == BY_ID ? string_or(member(&r->g->host.accessors, "id"), NULL) : NULL;
    const char *const *names[] = {NAMES("id", "key"), NAMES("index"), NAMES("label", "name")};
    id = find_value(&whole, own, names[by]);
    if (!given(id)) return DCL_NONE;
  }
  if (!given(id)) invalid(id, "a node or its id");
  if (by != BY_INDEX) return find_similar_id(by == BY_ID ? &nodes->id : &r->names, as_id(id));
  double index = cJSON_GetNumberValue(id.json);
  return index >= 0 && index < nodes->id.count && index == floor(index) ? (uint32_t)index
                                                                        : DCL_NONE;
}

static unknown_ids find_ends(const edge_reader *r, reference by) {
  dcl_columns *c = &r->g->items[DCL_EDGE].columns;
  unknown_ids unknown = {0};
  for (uint32_t i = 0; i < c->count && !r->g->j->failure; i++) {
    const element e = element_of(&r->edges.items[i]);
    for (uint32_t side = 0; side < 2; side++) {
      field end = end_of(r, &e, &r->edges.items[i], side);
      uint32_t node = (side ? c->target : c->source)[i] = find_node(r, end, by);
      if (node == DCL_NONE) note_unknown(&unknown, end, NULL);
    }
  }
  return unknown;
}

static id_table table_of_names(job *j, const item_set *nodes) {
  id_table names = new_id_table(j, nodes->id.count);
  for (uint32_t i = 0; i < names.count; i++) {
    const cJSON *name = nodes->label[i];
    names.ids[i] = name ? (item_id){name->valuestring, name->valuedouble} : nodes->id.ids[i];
  }
  sort_ids(&names);
  return names;
}

static void link_edges(graph *g, element_list edges) {
  edge_reader r = {g, edges, {0}};
  unknown_ids fewest = find_ends(&r, BY_ID);
  if (fewest.count == 0) return;
  r.names = table_of_names(g->j, &g->items[DCL_NODE]);
  bool some_are_ids = fewest.count < 2 * edges.count;
  reference best = BY_ID;
  for (reference by = BY_INDEX; by <= BY_NAME; by++) {
    unknown_ids unknown = find_ends(&r, by);
    if (unknown.count >= fewest.count) continue;
    fewest = unknown;
    best = by;
  }
  find_ends(&r, best);
  if (best != BY_ID && some_are_ids) {
    warn(g->j, "the edges' ends are taken as %s, which find more nodes than ids do",
         best == BY_INDEX ? "indices" : "names");
  }
  warn_of_unknown(g->j, &fewest, "node");
}

void import_edges(graph *g, element_list edges) {
  job *j = g->j;
  item_set *set = &g->items[DCL_EDGE];
  set->columns.count = edges.count;
  set->columns.source = TAKE(j, uint32_t, edges.count);
  set->columns.target = TAKE(j, uint32_t, edges.count);
  set->id = new_id_table(j, edges.count);
  set->label = TAKE(j, const cJSON *, edges.count);
  const char *own_label = string_or(member(&g->host.edge_accessors, "label"), edges.styled_label);
  for (uint32_t i = 0; i < edges.count && !j->failure; i++) {
    if (!cJSON_IsArray(edges.items[i].json)) check_object(edges.items[i]);
    const element e = element_of(&edges.items[i]);
    field id = find_value(&e, NULL, NAMES("id", "key"));
    set->id.ids[i] = as_text(id) ? as_id(id) : (item_id){NULL, i};
    if (edges.are_children) continue;
    set->label[i] = as_text(find_value(&e, own_label, NAMES("label", "Label")));
  }
  if (j->failure) return;
  sort_ids(&set->id);
  link_edges(g, edges);
}
