// Reads the fields that schema/fields.js describes, with one reader for each type of value.

#include "base/numbers.h"
#include "cli/place/graph.h"
#include "cli/place/rows.h"

#include <float.h>
#include <math.h>
#include <string.h>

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

// Room for a column, or NULL if no item has a value.
static void *new_column(const rows *source, const char *name, size_t size) {
  for (cursor c = each(source, name); step(&c);) {
    if (given(c.value)) return job_take(source->input.j, source->count, size);
  }
  return NULL;
}

// JSON has no infinity, so a bound that only keeps it out goes without saying.
static double *read_numbers(const rows *source, const char *name, double least, double most,
                            double absent) {
  if (least == -DBL_MAX) least = -INFINITY;
  if (most == DBL_MAX) most = INFINITY;
  double *values = new_column(source, name, sizeof *values);
  for (cursor c = each(source, name); values && step(&c);) {
    values[c.row] = number_or(c.value, least, most, absent);
  }
  return values;
}

static double *read_coordinates(const rows *source, const char *name, double absent) {
  double *values = TAKE(source->input.j, double, source->count);
  for (cursor c = each(source, name); step(&c);) {
    if (given(c.value) && !cJSON_IsNumber(c.value.json)) invalid(c.value, "a number");
    values[c.row] = given(c.value) ? cJSON_GetNumberValue(c.value.json) : absent;
  }
  return values;
}

// An end is an id, or a whole node as d3-force leaves it.
static uint32_t *read_ends(graph *g, const rows *source, const char *name) {
  const char *id_key = string_or(member(&g->host.accessors, "id"), "id");
  const id_table *nodes = &g->items[DCL_NODE].id;
  uint32_t *ends = TAKE(g->j, uint32_t, source->count);
  unknown_ids unknown = {0};
  for (cursor c = each(source, name); step(&c);) {
    field id = c.value;
    if (cJSON_IsObject(id.json)) id = member(&c.value, id_key);
    if (!given(id)) id = member(&c.value, "index");
    if (!given(id)) invalid(c.value, "a node or its id");
    ends[c.row] = find_id(nodes, read_id(id));
    if (ends[c.row] == DCL_NONE) note_unknown(&unknown, id, nodes);
  }
  warn_of_unknown(g->j, &unknown, "node");
  return ends;
}

static font *read_fonts(const rows *source, const char *name) {
  font *fonts = new_column(source, name, sizeof *fonts);
  for (cursor c = each(source, name); fonts && step(&c);) fonts[c.row] = font_or(c.value, NULL);
  return fonts;
}

// One name, or a list.
static dcl_anchor_list *read_anchor_lists(const rows *source, const char *name) {
  dcl_anchor_list *lists = new_column(source, name, sizeof *lists);
  for (cursor c = each(source, name); lists && step(&c);) {
    uint32_t count = cJSON_IsString(c.value.json);
    if (count)
      lists[c.row].anchors[0] = read_anchor(c.value, ANCHORS);
    else
      read_anchors(c.value, ANCHORS, lists[c.row].anchors, &count);
    lists[c.row].count = (uint8_t)count;
  }
  return lists;
}

// A path lists points as {x, y} or as [x, y], or else their numbers in turn.
static uint32_t count_points(field path) {
  if (!given(path)) return 0;
  uint32_t length = read_length(path, DCL_MAX_ITEMS), each = 1 + cJSON_IsNumber(path.json->child);
  if (length % each == 0 && length / each >= 2 && length / each <= DCL_MAX_PATH)
    return length / each;
  return invalid(path, "from 2 to %d points", DCL_MAX_PATH);
}

static void read_points(field path, double *numbers) {
  for (field f = first_in(&path); f.json; advance(&f)) {
    if (cJSON_IsNumber(path.json->child)) {
      *numbers++ = read_number(f, -INFINITY, INFINITY);
      continue;
    }
    bool is_pair = cJSON_IsArray(f.json);
    if (!is_pair && !cJSON_IsObject(f.json)) invalid(f, "{x, y} or [x, y]");
    *numbers++ = read_number(is_pair ? item_at(&f, 0) : member(&f, "x"), -INFINITY, INFINITY);
    *numbers++ = read_number(is_pair ? item_at(&f, 1) : member(&f, "y"), -INFINITY, INFINITY);
  }
}

static dcl_path *read_paths(dcl_columns *columns, const rows *source, const char *name) {
  dcl_path *paths = new_column(source, name, sizeof *paths);
  if (!paths) return NULL;
  for (cursor c = each(source, name); step(&c);) {
    paths[c.row] = (dcl_path){columns->point_count, count_points(c.value)};
    columns->point_count += paths[c.row].count;
  }
  double *points = TAKE(source->input.j, double, 2 * (size_t)columns->point_count);
  for (cursor c = each(source, name); step(&c);) {
    read_points(c.value, points + 2 * (size_t)paths[c.row].first);
  }
  columns->points = points;
  return paths;
}

static double *read_shares(const rows *source, const char *name) {
  double *shares = new_column(source, name, sizeof *shares);
  for (cursor c = each(source, name); shares && step(&c);) {
    const char *end = cJSON_IsString(c.value.json) ? c.value.json->valuestring : "";
    double share = strcmp(end, "source") == 0   ? 0
                   : strcmp(end, "target") == 0 ? 1
                                                : cJSON_GetNumberValue(c.value.json);
    if (given(c.value) && !(share >= 0 && share <= 1))
      invalid(c.value, "'source', 'target' or a number from 0 to 1");
    shares[c.row] = share;
  }
  return shares;
}

// Fills the engine's two columns, and returns the first.
static double *read_offsets(dcl_columns *columns, const rows *source, const char *name) {
  double *dx = columns->label_dx = new_column(source, name, sizeof *dx);
  double *dy = columns->label_dy = new_column(source, name, sizeof *dy);
  for (cursor c = each(source, name); dx && dy && step(&c);) {
    dx[c.row] = dy[c.row] = NAN;
    if (!given(c.value)) continue;
    if (!cJSON_IsArray(c.value.json) || cJSON_GetArraySize(c.value.json) != 2)
      invalid(c.value, "[dx, dy]");
    dx[c.row] = read_number(item_at(&c.value, 0), -1e9, 1e9);
    dy[c.row] = read_number(item_at(&c.value, 1), -1e9, 1e9);
  }
  return dx;
}

static void check_text(field f) {
  if (!given(f)) invalid(f, "a string of at most %d characters", MAX_TEXT_LENGTH);
  if (!cJSON_IsNumber(f.json)) text_or(f, NULL);
}

static dcl_text read_alternative(field f, uint32_t item) {
  bool is_object = cJSON_IsObject(f.json);
  if (is_object) check_keys(f, NAMES("text", "width", "height", "minZoom", "maxZoom"));
  const field text = is_object ? member(&f, "text") : f;
  check_text(text);
  numeral room;
  item_id words = {cJSON_GetStringValue(text.json), cJSON_GetNumberValue(text.json)};
  return (dcl_text){.item = item,
                    .length = text_length_of(id_text(words, &room)),
                    .width = number_or(member(&f, "width"), 0, INFINITY, NAN),
                    .height = number_or(member(&f, "height"), 0, INFINITY, NAN),
                    .min_zoom = number_or(member(&f, "minZoom"), 0, INFINITY, 0),
                    .max_zoom = number_or(member(&f, "maxZoom"), 0, INFINITY, INFINITY)};
}

static const cJSON **read_labels(dcl_columns *columns, const rows *source, const char *name) {
  job *j = source->input.j;
  const cJSON **labels = TAKE(j, const cJSON *, source->count);
  uint32_t listed = 0, total = 0;
  for (cursor c = each(source, name); step(&c);) {
    uint32_t count = cJSON_IsArray(c.value.json) ? (uint32_t)cJSON_GetArraySize(c.value.json) : 0;
    listed += count;
    total += dcl_max_u32(count, 1);
  }
  if (total > DCL_MAX_ITEMS) {
    fail(j, EXIT_LIMIT, "the %s have %u texts; expected at most %u", source->input.key, total,
         DCL_MAX_ITEMS);
  }
  dcl_text *texts = TAKE(j, dcl_text, listed);
  for (cursor c = each(source, name); step(&c);) {
    if (!given(c.value)) continue;
    labels[c.row] = c.value.json;
    if (!cJSON_IsArray(c.value.json)) check_text(c.value);
    for (field f = first_in(&c.value); f.json; advance(&f)) {
      texts[columns->listed_count++] = read_alternative(f, c.row);
    }
  }
  columns->texts = texts;
  return labels;
}

#define READ_ID(name, ...) read_ids(&source)
#define READ_LABEL(name, ...) read_labels(&set->columns, &source, name)
#define READ_NUMBER(...) read_numbers(&source, __VA_ARGS__)
#define READ_COORDINATE(name, least, most, absent) read_coordinates(&source, name, absent)
#define READ_END(name, ...) read_ends(g, &source, name)
#define READ_FONT(name, ...) read_fonts(&source, name)
#define READ_ANCHORS(name, ...) read_anchor_lists(&source, name)
#define READ_PATH(name, ...) read_paths(&set->columns, &source, name)
#define READ_OFFSET(name, ...) read_offsets(&set->columns, &source, name)
#define READ_SHARE(name, ...) read_shares(&source, name)
#define READ_RAW(...) NULL
#define FIELD(member, name, since, c_type, type, of_nodes, of_edges, per_text, is_plain, ...)      \
  if (((bool[]){of_nodes, of_edges})[kind] && has_field(&source, name, since)) {                   \
    to->member = READ_##type(name, __VA_ARGS__);                                                   \
  }

void read_items(graph *g, dcl_kind kind, field input) {
  rows source =
      read_rows(input, kind == DCL_NODE ? g->host.accessors : g->host.edge_accessors, kind);
  item_set *set = &g->items[kind];
  set->columns.count = source.count;
  {
    item_set *to = set;
#include "cli/generated/host_fields.def"
  }
  dcl_columns *to = &set->columns;
#include "labels/generated/fields.def"
}
