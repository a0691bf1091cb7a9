// Reads nodes or edges into the engine's columns.

#include "base/numbers.h"
#include "cli/place/graph.h"
#include "cli/place/rows.h"

#include <math.h>

static void fail_duplicate(const rows *source, uint32_t first, uint32_t second) {
  phrase earlier = {""};
  for (cursor c = each(source, "id"); step(&c);) {
    if (c.row == first) earlier = path_of(c.value);
    if (c.row == second) invalid(c.value, "a unique id, but it is a duplicate of %s", earlier.text);
  }
}

static id_table read_ids(const rows *source) {
  id_table table = new_id_table(source->input.j, source->count);
  for (cursor c = each(source, "id"); step(&c);) {
    table.ids[c.row] = given(c.value) ? read_id(c.value) : (item_id){NULL, c.row};
  }
  uint32_t repeated = sort_ids(&table);
  if (repeated != DCL_NONE) fail_duplicate(source, find_id(&table, table.ids[repeated]), repeated);
  return table;
}

// A column with at least `room` rows. It is NULL if that is 0 and no item has a value.
static double *read_column(const rows *source, uint32_t room, const char *name, double min,
                           double max, double absent) {
  double *values = TAKE(source->input.j, double, dcl_max_u32(room, source->count));
  bool needed = room > 0;
  for (cursor c = each(source, name); step(&c);) {
    values[c.row] = number_or(c.value, min, max, absent);
    needed |= given(c.value);
  }
  return needed ? values : NULL;
}

static double *read_coordinates(const rows *source, const char *name) {
  double *values = TAKE(source->input.j, double, source->count);
  for (cursor c = each(source, name); step(&c);) {
    if (given(c.value) && !cJSON_IsNumber(c.value.json)) invalid(c.value, "a number");
    values[c.row] = cJSON_GetNumberValue(c.value.json);
  }
  return values;
}

// An end is an id, or a whole node as d3-force leaves it.
static uint32_t *read_ends(const rows *source, const char *name, const id_table *nodes,
                           const char *id_key) {
  uint32_t *ends = TAKE(source->input.j, uint32_t, source->count);
  for (cursor c = each(source, name); step(&c);) {
    field id = c.value;
    if (cJSON_IsObject(id.json)) id = member(&c.value, id_key);
    if (!given(id)) id = member(&c.value, "index");
    if (!given(id)) invalid(c.value, "a node or its id");
    ends[c.row] = find_id(nodes, read_id(id));
  }
  return ends;
}

static const cJSON *read_text(field f) {
  const char *text = cJSON_GetStringValue(f.json);
  if (text ? *first_units(text, MAX_TEXT_LENGTH).end : !cJSON_IsNumber(f.json)) {
    invalid(f, "a string of at most %d characters", MAX_TEXT_LENGTH);
  }
  return f.json;
}

// Gives each text but the first a row from `*spare` on, linked from the text before it. The item's
// own size is that of its first text, and its zoom range bounds them all.
static void read_alternatives(item_set *set, field list, uint32_t item, uint32_t *spare) {
  static const cJSON EMPTY = {.type = cJSON_String, .valuestring = ""};
  dcl_columns *c = &set->columns;
  double min_zoom = c->min_zoom[item], max_zoom = c->max_zoom[item];
  uint32_t row = item;
  set->texts[item].value = &EMPTY;
  for (field f = first_in(&list); f.json; advance(&f)) {
    bool first = f.index == 0, is_object = cJSON_IsObject(f.json);
    if (!first) row = c->next_text[row] = (*spare)++;
    if (is_object) check_keys(f, NAMES("text", "width", "height", "minZoom", "maxZoom"));
    set->texts[row].value = read_text(is_object ? member(&f, "text") : f);
    set->texts[row].font_size = set->texts[item].font_size;
    c->width[row] = number_or(member(&f, "width"), 0, INFINITY, first ? c->width[item] : NAN);
    c->height[row] = number_or(member(&f, "height"), 0, INFINITY, first ? c->height[item] : NAN);
    c->min_zoom[row] = dcl_max(number_or(member(&f, "minZoom"), 0, INFINITY, 0), min_zoom);
    c->max_zoom[row] = dcl_min(number_or(member(&f, "maxZoom"), 0, INFINITY, INFINITY), max_zoom);
  }
}

// Counts the rows of text, and returns whether any label is a list.
static bool count_texts(const rows *source, uint32_t *count) {
  bool any_list = false;
  *count = source->count;
  for (cursor c = each(source, "label"); step(&c);) {
    if (!cJSON_IsArray(c.value.json)) continue;
    any_list = true;
    *count += dcl_max_u32((uint32_t)cJSON_GetArraySize(c.value.json), 1) - 1;
  }
  if (*count > DCL_MAX_ITEMS) {
    fail(source->input.j, EXIT_LIMIT, "the %s have %u texts; expected at most %u",
         source->input.key, *count, DCL_MAX_ITEMS);
  }
  return any_list;
}

static void read_texts(item_set *set, const rows *source) {
  job *j = source->input.j;
  dcl_columns *c = &set->columns;
  bool any_list = count_texts(source, &c->text_count);
  uint32_t room = any_list ? c->text_count : 0, spare = source->count;
  c->width = read_column(source, room, "width", 0, INFINITY, NAN);
  c->height = read_column(source, room, "height", 0, INFINITY, NAN);
  c->min_zoom = read_column(source, room, "minZoom", 0, INFINITY, 0);
  c->max_zoom = read_column(source, room, "maxZoom", 0, INFINITY, INFINITY);
  c->next_text = any_list ? TAKE(j, uint32_t, room) : NULL;
  set->texts = TAKE(j, label_text, c->text_count);
  for (cursor at = each(source, "fontSize"); step(&at);) {
    set->texts[at.row].font_size = number_or(at.value, 0.01, LARGEST_FONT, NAN);
  }
  for (cursor at = each(source, "label"); step(&at);) {
    if (cJSON_IsArray(at.value.json))
      read_alternatives(set, at.value, at.row, &spare);
    else if (given(at.value))
      set->texts[at.row].value = read_text(at.value);
  }
}

void read_items(graph *g, dcl_kind kind, field input, field options) {
  field accessors = member(&options, "accessors");
  rows source = kind == DCL_NODE ? read_rows(input, accessors, NODE_FIELDS)
                                 : read_rows(input, member(&options, "edgeAccessors"), EDGE_FIELDS);
  item_set *set = &g->items[kind];
  dcl_columns *c = &set->columns;
  c->count = source.count;
  set->ids = read_ids(&source);
  if (kind == DCL_NODE) {
    c->x = read_coordinates(&source, "x");
    c->y = read_coordinates(&source, "y");
    c->radius = read_column(&source, 0, "radius", 0, INFINITY, 0);
    c->degree = read_column(&source, 0, "degree", 0, INFINITY, 0);
  } else {
    const char *id_key = string_or(member(&accessors, "id"), "id");
    c->source = read_ends(&source, "source", &g->items[DCL_NODE].ids, id_key);
    c->target = read_ends(&source, "target", &g->items[DCL_NODE].ids, id_key);
  }
  c->priority = read_column(&source, 0, "priority", -INFINITY, INFINITY, NAN);
  read_texts(set, &source);
}
