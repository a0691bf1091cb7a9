#include "cli/import/element.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

element element_of(const field *item) {
  return (element){
      {member(item, "position"), *item, member(item, "attributes"), member(item, "data")}};
}

bool has_value(field f) { return given(f) && !(cJSON_IsString(f.json) && !f.json->valuestring[0]); }

field find_value(const element *e, const char *own_name, const char *const *names) {
  const char *const own[] = {own_name, NULL};
  if (own_name) names = own;
  for (size_t place = 0; place < COUNT_OF(e->places); place++) {
    for (const char *const *name = names; *name; name++) {
      field f = member(&e->places[place], *name);
      if (has_value(f)) return f;
    }
  }
  return (field){e->places[1].j, NULL, &e->places[1], names[0], 0};
}

field parent_of(const field *node) {
  for (const char *const *name = NAMES("parent", "parentId", "parent_id"); *name; name++) {
    field f = member(node, *name);
    if (has_value(f)) return f;
  }
  return member(node, "parent");
}

double as_number(field f) {
  const char *text = cJSON_GetStringValue(f.json);
  char *end = NULL;
  double number = text ? strtod(text, &end) : cJSON_GetNumberValue(f.json);
  bool is_whole_text = !text || (end > text && !end[strspn(end, " ")]);
  return is_whole_text && isfinite(number) ? number : NAN;
}

const cJSON *as_text(field f) {
  const cJSON *value = cJSON_IsArray(f.json) ? f.json->child : f.json;
  return cJSON_IsString(value) || cJSON_IsNumber(value) ? value : NULL;
}

item_id as_id(field f) {
  enum { LONGEST = 128 };
  char *text = cJSON_IsArray(f.json) ? TAKE(f.j, char, LONGEST) : NULL;
  if (text && cJSON_PrintPreallocated((cJSON *)f.json, text, LONGEST, false)) {
    return (item_id){text, 0};
  }
  return read_id(f);
}
