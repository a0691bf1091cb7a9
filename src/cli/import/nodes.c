// The nodes of a graph file.

#include "cli/import/element.h"
#include "cli/import/import.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// Keeps the arithmetic of fitting finite.
#define FARTHEST 1e100

static field find(const graph *g, const element *e, const char *const *names) {
  return find_value(e, string_or(member(&g->host.accessors, names[0]), NULL), names);
}

// From a text such as "27,90", as Graphviz writes it. NaN for any other, as `pos` may mean
// something else.
static double coordinate_in(const char *text, uint32_t axis) {
  double pair[2];
  for (uint32_t i = 0; i < 2; i++) {
    char *end = NULL;
    text += strspn(text, i ? " ," : " ([");
    pair[i] = strtod(text, &end);
    if (end == text || !(fabs(pair[i]) <= FARTHEST) || (i == 0 && *end != ',')) return NAN;
    text = end;
  }
  return pair[axis];
}

// NetworkX and Graphviz keep both in `pos`.
static double read_coordinate(const graph *g, const element *e, uint32_t axis) {
  field pair = find_value(e, NULL, NAMES("pos"));
  if (!given(pair)) pair = find_value(e, NULL, NAMES("position"));
  field f = find(g, e, axis ? NAMES("y", "fy") : NAMES("x", "fx"));
  if (!given(f) && cJSON_IsString(pair.json)) return coordinate_in(pair.json->valuestring, axis);
  if (!given(f))
    f = cJSON_IsObject(pair.json) ? member(&pair, axis ? "y" : "x") : item_at(&pair, axis);
  if (given(f) && !(fabs(as_number(f)) <= FARTHEST)) read_number(f, -FARTHEST, FARTHEST);
  return as_number(f);
}

// A layout that has not run leaves no positions, or the same one for all.
static void check_positions(job *j, const dcl_columns *c, const field *items) {
  uint32_t placed = 0, first_placed = 0, first_unplaced = 0;
  bool differ = false;
  for (uint32_t i = c->count; i-- > 0;) {
    if (isnan(c->x[i] + c->y[i])) {
      first_unplaced = i;
      continue;
    }
    differ |= placed++ > 0 && (c->x[i] != c->x[first_placed] || c->y[i] != c->y[first_placed]);
    first_placed = i;
  }
  if (placed == 0 || (placed > 1 && !differ)) {
    fail(j, EXIT_INVALID, "%s; declutter places labels, not nodes, so run a layout before saving",
         placed ? "all nodes have the same position" : "no node has a position (x and y)");
  } else if (placed < c->count) {
    warn(j, "%s has no position, and is left out%s", path_of(items[first_unplaced]).text,
         and_more(c->count - placed - 1).text);
  }
}

void import_nodes(graph *g, element_list nodes) {
  job *j = g->j;
  if (nodes.count == 0) {
    fail(j, EXIT_INVALID,
         "the file has no nodes; expected a scene with a view, or a graph with positions as d3, "
         "graphology, Cytoscape or Graphviz saves it");
  }
  item_set *set = &g->items[DCL_NODE];
  dcl_columns *c = &set->columns;
  c->count = nodes.count;
  double **numbers[] = {&c->x, &c->y, &c->radius, &c->priority};
  for (size_t i = 0; i < COUNT_OF(numbers); i++) *numbers[i] = TAKE(j, double, nodes.count);
  set->id = new_id_table(j, nodes.count);
  set->label = TAKE(j, const cJSON *, nodes.count);

  bool any_named = false;
  const char *own_label = string_or(member(&g->host.accessors, "label"), NULL);
  for (uint32_t i = 0; i < nodes.count && !j->failure && check_object(nodes.items[i]); i++) {
    const element e = element_of(&nodes.items[i]);
    field id = nodes.id ? member(&nodes.items[i], nodes.id) : find(g, &e, NAMES("id", "key"));
    const char *key = nodes.items[i].key; // set if the nodes are listed by their ids
    set->id.ids[i] = given(id) ? as_id(id) : (item_id){key, i};
    set->label[i] = as_text(find_value(&e, own_label ? own_label : nodes.styled_label,
                                       NAMES("label", "Label", "name", "Name", "title")));
    any_named |= set->label[i] || ((given(id) || key) && !own_label);
    c->x[i] = read_coordinate(g, &e, 0);
    c->y[i] = read_coordinate(g, &e, 1);
    c->radius[i] = as_number(find(g, &e, NAMES("radius", "r", "size")));
    c->priority[i] = as_number(find(g, &e, NAMES("priority")));
  }
  if (j->failure) return;

  check_positions(j, c, nodes.items);
  uint32_t repeated = sort_ids(&set->id);
  if (repeated != DCL_NONE) {
    warn(j, "%s has the id of an earlier node, which takes its edges",
         path_of(nodes.items[repeated]).text);
  }
  if (any_named) return;
  if (own_label)
    warn(j, "no node has the field that options.accessors.label names, so ids show");
  else
    warn(j, "no node has a label, a name or an id, so indices show; name the field with "
            "\"options\": {\"accessors\": {\"label\": …}}");
}
