#include "cli/place/rows.h"

#include <string.h>

static uint32_t count_objects(field list) {
  for (field f = first_in(&list); f.json; advance(&f)) check_object(f);
  return read_length(list, DCL_MAX_ITEMS);
}

// From version 3 on, an accessor names the column of a field too.
static field column_of(const rows *source, const char *name) {
  static const dated_name ALL[] = {
#define FIELD(member, name, since, ...) {name, since},
#include "cli/generated/host_fields.def"
#include "labels/generated/fields.def"
#undef FIELD
  };
  for (const dated_name *f = ALL; f < ALL + COUNT_OF(ALL); f++) {
    if (f->since < 3 || !f->name || strcmp(name, f->name) != 0) continue;
    return member(&source->input, string_or(member(&source->accessors, name), NULL));
  }
  return member(&source->input, name);
}

static uint32_t count_columns(const rows *source, const char *const *names, dcl_kind kind) {
  const char *first = kind == DCL_NODE ? "x" : "source",
             *second = kind == DCL_NODE ? "y" : "target";
  uint32_t count = read_length(column_of(source, first), DCL_MAX_ITEMS);
  for (; *names; names++) {
    field column = column_of(source, *names);
    if (!given(column) && strcmp(*names, second) != 0) continue;
    if (read_length(column, DCL_MAX_ITEMS) != count) {
      invalid(column, "an array of %u, the length of %s", count, first);
    }
  }
  return count;
}

static void warn_if_unused(field accessor, const field *objects) {
  const char *key = string_or(accessor, NULL);
  field item = first_in(objects);
  if (!key || !item.json || !cJSON_IsArray(objects->json)) return;
  while (item.json && !member(&item, key).json) advance(&item);
  if (item.json) return;
  warn(accessor.j, "%s is %s, which none of the %s has", path_of(accessor).text,
       describe(accessor.json).text, objects->key);
}

rows read_rows(field input, field accessors, dcl_kind kind) {
  const dated_name fields[] = {
#define FIELD(member, name, since, c_type, type, of_nodes, of_edges, ...)                          \
  {((bool[]){of_nodes, of_edges})[kind] ? (name) : NULL, since},
#include "cli/generated/host_fields.def"
#include "labels/generated/fields.def"
  };
  const char *names[COUNT_OF(fields) + 1];
  check_dated_keys(accessors, fields, COUNT_OF(fields), names);
  for (field f = first_in(&accessors); f.json; advance(&f)) warn_if_unused(f, &input);
  rows source = {input, accessors, 0};
  if (cJSON_IsArray(input.json))
    source.count = count_objects(input);
  else if (cJSON_IsObject(input.json))
    source.count = count_columns(&source, names, kind);
  else
    invalid(input, "an array of objects, or an object of columns");
  return source;
}

bool has_field(const rows *source, const char *name, int since) {
  if (!name || since > source->input.j->version) return false;
  return since == 1 || cJSON_IsObject(source->input.json) ||
         given(member(&source->accessors, name));
}

cursor each(const rows *source, const char *name) {
  if (cJSON_IsObject(source->input.json)) {
    return (cursor){.source = source, .column = column_of(source, name)};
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
