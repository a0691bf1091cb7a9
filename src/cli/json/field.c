#include "cli/json/field.h"

#include "cli/json/write.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

field member(const field *object, const char *key) {
  field found = {object->j, NULL, object, key, 0};
  if (!key || !cJSON_IsObject(object->json)) return found;
  for (const cJSON *child = object->json->child; child; child = child->next) {
    if (strcmp(child->string, key) == 0) found.json = child;
  }
  return found;
}

field item_at(const field *array, uint32_t index) {
  const cJSON *item =
      cJSON_IsArray(array->json) ? cJSON_GetArrayItem(array->json, (int)index) : NULL;
  return (field){array->j, item, array, NULL, index};
}

field first_in(const field *container) {
  const cJSON *first = container->json && !container->j->failure ? container->json->child : NULL;
  return (field){container->j, first, container, first ? first->string : NULL, 0};
}

void advance(field *item) {
  item->json = item->j->failure ? NULL : item->json->next;
  item->key = item->json ? item->json->string : NULL;
  item->index++;
}

bool invalid(field f, const char *expected, ...) {
  if (f.j->failure) return false;
  char wanted[512];
  va_list values;
  va_start(values, expected);
  vsnprintf(wanted, sizeof wanted, expected, values);
  va_end(values);
  return fail(f.j, EXIT_INVALID, "%s is %s; expected %s", path_of(f).text, describe(f.json).text,
              wanted);
}

double read_number(field f, double min, double max) {
  double value = cJSON_GetNumberValue(f.json);
  if (isfinite(value) && value >= min && value <= max) return value;
  if (isfinite(max)) {
    invalid(f, "a number from %s to %s", numeral_of(min).text, numeral_of(max).text);
  } else if (isfinite(min)) {
    invalid(f, "a number ≥ %s", numeral_of(min).text);
  } else {
    invalid(f, "a finite number");
  }
  return 0;
}

double number_or(field f, double min, double max, double absent) {
  return given(f) ? read_number(f, min, max) : absent;
}

bool boolean_or(field f, bool absent) {
  if (cJSON_IsBool(f.json)) return cJSON_IsTrue(f.json);
  if (given(f)) invalid(f, "true or false");
  return absent;
}

const char *string_or(field f, const char *absent) {
  if (cJSON_IsString(f.json)) return f.json->valuestring;
  if (given(f)) invalid(f, "a string");
  return absent;
}

static int find_name(const char *name, const char *const *names) {
  for (int i = 0; name && names[i]; i++) {
    if (strcmp(name, names[i]) == 0) return i;
  }
  return -1;
}

static void join(char *text, size_t size, const char *const *names, const char *quote) {
  for (size_t i = 0, at = 0; names[i] && at < size; i++) {
    at += (size_t)snprintf(text + at, size - at, "%s%s%s%s", i ? ", " : "", quote, names[i], quote);
  }
}

unsigned read_choice(field f, const char *const *names) {
  int index = find_name(cJSON_GetStringValue(f.json), names);
  if (index >= 0) return (unsigned)index;
  char list[256] = "";
  join(list, sizeof list, names, "\"");
  invalid(f, "one of %s", list);
  return 0;
}

unsigned choice_or(field f, const char *const *names, unsigned absent) {
  return given(f) ? read_choice(f, names) : absent;
}

uint32_t read_length(field f, uint32_t most) {
  if (!cJSON_IsArray(f.json)) invalid(f, "an array");
  uint32_t length = (uint32_t)cJSON_GetArraySize(f.json);
  if (length > most) {
    fail(f.j, EXIT_LIMIT, "%s.length is %u; expected at most %u", path_of(f).text, length, most);
  }
  return f.j->failure ? 0 : length;
}

bool check_object(field f) { return cJSON_IsObject(f.json) || invalid(f, "an object"); }

bool check_keys(field f, const char *const *keys) {
  if (!given(f)) return true;
  if (!check_object(f)) return false;
  for (field child = first_in(&f); child.json; advance(&child)) {
    if (find_name(child.key, keys) >= 0) continue;
    char list[640] = "";
    join(list, sizeof list, keys, "");
    return fail(f.j, EXIT_INVALID, "%s is not %s; expected one of %s", path_of(child).text,
                f.parent ? "an option" : "a part of this kind of scene", list);
  }
  return true;
}

bool check_dated_keys(field f, const dated_name *all, size_t count, const char **names) {
  size_t known = 0;
  for (const dated_name *key = all; key < all + count; key++) {
    field child = member(&f, key->name);
    if (key->name && key->since <= f.j->version) {
      names[known++] = key->name;
    } else if (child.json) {
      fail(f.j, EXIT_INVALID, "%s needs \"version\": %d", path_of(child).text, key->since);
    }
  }
  names[known] = NULL;
  return check_keys(f, names);
}

dcl_box read_box(field f) {
  dcl_box box;
  check_object(f);
  box.x = read_number(member(&f, "x"), -INFINITY, INFINITY);
  box.y = read_number(member(&f, "y"), -INFINITY, INFINITY);
  box.width = read_number(member(&f, "width"), 0, INFINITY);
  box.height = read_number(member(&f, "height"), 0, INFINITY);
  if (!isfinite(box.x + box.width) || !isfinite(box.y + box.height)) {
    invalid(f, "a box whose far edges are finite");
  }
  return box;
}
