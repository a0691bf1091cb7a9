#include "cli/place/rows.h"

#define SHARED_FIELDS "id", "label", "width", "height", "priority", "fontSize", "minZoom", "maxZoom"
const char *const NODE_FIELDS[] = {"x", "y", "radius", "degree", SHARED_FIELDS, NULL};
const char *const EDGE_FIELDS[] = {"source", "target", SHARED_FIELDS, NULL};

static uint32_t count_objects(field list) {
  for (field f = first_in(&list); f.json; advance(&f)) check_object(f);
  return read_length(list, DCL_MAX_ITEMS);
}

static uint32_t count_columns(field columns, const char *const *fields) {
  uint32_t count = read_length(member(&columns, fields[0]), DCL_MAX_ITEMS);
  for (size_t i = 1; fields[i]; i++) {
    field column = member(&columns, fields[i]);
    if ((i == 1 || given(column)) && read_length(column, DCL_MAX_ITEMS) != count) {
      invalid(column, "an array of %u, the length of %s", count, fields[0]);
    }
  }
  return count;
}

rows read_rows(field input, field accessors, const char *const *fields) {
  check_keys(accessors, fields);
  for (field f = first_in(&accessors); f.json; advance(&f)) string_or(f, NULL);
  rows source = {input, accessors, 0};
  if (cJSON_IsArray(input.json))
    source.count = count_objects(input);
  else if (cJSON_IsObject(input.json))
    source.count = count_columns(input, fields);
  else
    invalid(input, "an array of objects, or an object of columns");
  return source;
}

cursor each(const rows *source, const char *name) {
  if (cJSON_IsObject(source->input.json)) {
    return (cursor){.source = source, .column = member(&source->input, name)};
  }
  const char *key = string_or(member(&source->accessors, name), name);
  return (cursor){.source = source, .key = key, .column = source->input};
}

bool step(cursor *c) {
  c->row += c->started;
  if (!c->started)
    c->item = first_in(&c->column);
  else if (c->item.json)
    advance(&c->item);
  c->started = true;
  c->value = c->key ? member(&c->item, c->key) : c->item;
  return c->row < c->source->count && !c->column.j->failure;
}
