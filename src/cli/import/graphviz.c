// What Graphviz writes for -Tjson and -Tjson0.

#include "cli/import/import.h"

#include <stdlib.h>
#include <string.h>

// Far more than a label may hold. It bounds a text that repeats a long name many times.
enum { MAX_TEXT_BYTES = 100000 };

// Appends a character, but no space at the start or after another.
static void add(job *j, buffer *text, char c) {
  bool is_space = strchr(" \t\r\n", c);
  if (is_space && (text->count == 0 || text->items[text->count - 1] == ' ')) return;
  append(j, text, is_space ? " " : &c, 1);
}

// A label as plain text on one line, with `name` in place of \N. NULL if nothing is left.
static const cJSON *plain_text(job *j, const cJSON *label, const char *name) {
  if (!cJSON_IsString(label)) return label;
  const char *at = label->valuestring;
  // An HTML-like label is saved without its outer brackets, so only its tags give it away.
  bool is_html = strstr(at, "</") || strstr(at, "/>");
  buffer text = {0};
  for (; *at && text.count <= MAX_TEXT_BYTES && !j->failure; at++) {
    size_t tag = is_html && *at == '<' ? 1 + strcspn(at + 1, "<>") : 0;
    if (tag && at[tag] == '>') {
      at += tag;
      add(j, &text, ' ');
    } else if (*at != '\\' || !at[1]) {
      add(j, &text, *at);
    } else if (*++at == 'N') {
      append(j, &text, name, strlen(name));
    } else {
      add(j, &text, (char)(strchr("nlr", *at) ? ' ' : *at));
    }
  }
  if (text.count > MAX_TEXT_BYTES)
    fail(j, EXIT_LIMIT, "the label %s is too long", describe(label).text);
  if (text.count > 0 && text.items[text.count - 1] == ' ') text.count--;
  char *kept = TAKE(j, char, text.count + 1);
  cJSON *plain = text.count > 0 ? TAKE(j, cJSON, 1) : NULL;
  if (plain)
    *plain = (cJSON){.type = cJSON_String, .valuestring = memcpy(kept, text.items, text.count)};
  free(text.items);
  return plain;
}

void import_graphviz(graph *g, const field *file) {
  job *j = g->j;
  // The subgraphs come first among the objects, and edges name their ends by number.
  const field objects = member(file, "objects"), edge_list = member(file, "edges");
  double subgraphs = read_number(member(file, "_subgraph_cnt"), 0, DCL_MAX_ITEMS);
  element_list nodes = list_elements(&objects, (uint32_t)subgraphs);
  element_list edges = list_elements(&edge_list, 0);
  nodes.id = "_gvid";
  edges.ends[0] = "tail";
  edges.ends[1] = "head";
  import_nodes(g, nodes);
  import_edges(g, edges);

  // Users know a node by its name, so from here on that is its id.
  item_set *set = &g->items[DCL_NODE];
  for (uint32_t i = 0; i < nodes.count && !j->failure; i++) {
    const char *name = string_or(member(&nodes.items[i], "name"), NULL);
    if (!name) continue;
    set->id.ids[i] = (item_id){name, 0};
    if (set->label[i] == member(&nodes.items[i], "label").json)
      set->label[i] = plain_text(j, set->label[i], name);
  }
  const cJSON **labels = g->items[DCL_EDGE].label;
  for (uint32_t i = 0; i < edges.count && !j->failure; i++)
    labels[i] = plain_text(j, labels[i], "");
  if (!j->failure) sort_ids(&set->id);
}
