#include "cli/resolve/diagram.h"

#include "base/sort.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define FARTHEST DCL_MAX_COORDINATE

static const char *const TYPES[] = {"graph", "figure", "equation", "legend",
                                    "label", "text",   "arrow",    NULL};

// The number whose text is exactly this, or NaN.
static double number_spelled(const char *text) {
  double number = strtod(text, NULL);
  return isfinite(number) && strcmp(numeral_of(number).text, text) == 0 ? number : NAN;
}

// The result is keyed by id, so 1 and "1" are the same id. This finds the other spelling.
static uint32_t find_respelled(const id_table *ids, item_id id) {
  numeral room;
  if (!id.text) return find_id(ids, (item_id){id_text(id, &room), 0});
  double number = number_spelled(id.text);
  return isnan(number) ? DCL_NONE : find_id(ids, (item_id){NULL, number});
}

static uint32_t read_reference(field f, const id_table *ids) {
  item_id id = read_id(f);
  uint32_t index = find_id(ids, id);
  if (index == DCL_NONE) index = find_respelled(ids, id);
  if (index == DCL_NONE) invalid(f, "the id of an element");
  return index;
}

// JavaScript lists an object's keys that are array indices first, ascending. Order can break ties,
// so the same is done here.
static double key_order(const char *key) {
  double number = key ? number_spelled(key) : NAN;
  return number >= 0 && number < UINT32_MAX && number == floor(number) ? number : UINT32_MAX;
}

// The elements in order, from an array or from an object keyed by id.
static field *list_elements(const field *list, uint32_t count) {
  job *j = list->j;
  field *as_written = TAKE(j, field, count), *ordered = TAKE(j, field, count);
  double *keys = TAKE(j, double, count);
  uint32_t *order = TAKE(j, uint32_t, count);
  uint64_t *scratch = TAKE(j, uint64_t, 2 * (size_t)count);
  for (field f = first_in(list); f.json; advance(&f)) {
    check_object(f);
    as_written[f.index] = f;
    keys[f.index] = key_order(f.key);
  }
  if (j->failure) return NULL;
  dcl_argsort(order, count, keys, DCL_RISING, scratch);
  for (uint32_t i = 0; i < count; i++) ordered[i] = as_written[order[i]];
  return ordered;
}

static id_table read_ids(job *j, const field *elements, uint32_t count) {
  id_table table = new_id_table(j, count);
  for (uint32_t i = 0; i < table.count; i++) {
    const field *f = &elements[i];
    table.ids[i] = f->key ? (item_id){f->key, 0} : read_id(member(f, "id"));
  }
  uint32_t repeated = sort_ids(&table);
  for (uint32_t i = 0; i < table.count && repeated == DCL_NONE; i++) {
    if (find_respelled(&table, table.ids[i]) < i) repeated = i;
  }
  if (repeated == DCL_NONE) return table;
  const field *f = &elements[repeated];
  if (f->key)
    fail(j, EXIT_INVALID, "%s is given twice; expected unique ids", path_of(*f).text);
  else
    invalid(member(f, "id"), "a unique string or number");
  return table;
}

static void read_bbox(field f, dcl_element *e) {
  if (!cJSON_IsArray(f.json) || cJSON_GetArraySize(f.json) != 4) invalid(f, "[x0, y0, x1, y1]");
  e->x0 = read_number(item_at(&f, 0), -FARTHEST, FARTHEST);
  e->y0 = read_number(item_at(&f, 1), -FARTHEST, FARTHEST);
  e->x1 = read_number(item_at(&f, 2), e->x0, FARTHEST);
  e->y1 = read_number(item_at(&f, 3), e->y0, FARTHEST);
}

void read_point(field f, double *x, double *y) {
  bool is_array = cJSON_IsArray(f.json);
  if (!is_array && !cJSON_IsObject(f.json)) invalid(f, "[x, y] or an object with x and y");
  *x = read_number(is_array ? item_at(&f, 0) : member(&f, "x"), -FARTHEST, FARTHEST);
  *y = read_number(is_array ? item_at(&f, 1) : member(&f, "y"), -FARTHEST, FARTHEST);
}

static bool is_point(field f) {
  return cJSON_IsNumber((cJSON_IsArray(f.json) ? item_at(&f, 0) : member(&f, "x")).json);
}

// The names that Manim pipelines use. In version 1, or with another kind of value, they are the
// user's own fields. Returns whether only the version kept one from changing the element.
static bool read_manim_fields(field f, dcl_element *e) {
  field position = member(&f, "preferred_position");
  bool has_position = isnan(e->preferred_x) && is_point(position);
  bool is_label = e->type != DCL_ELEMENT_LABEL && cJSON_IsTrue(member(&f, "is_label").json);
  if (f.j->version < 2) return has_position || is_label;
  if (has_position) read_point(position, &e->preferred_x, &e->preferred_y);
  if (is_label) e->type = DCL_ELEMENT_LABEL;
  return false;
}

static dcl_element read_element(field f, const id_table *ids) {
  dcl_element e = dcl_default_element();
  read_bbox(member(&f, "bbox"), &e);
  field preferred = member(&f, "preferred");
  if (given(preferred)) read_point(preferred, &e.preferred_x, &e.preferred_y);
  e.type = choice_or(member(&f, "type"), TYPES, e.type);
  e.layer = number_or(member(&f, "layer"), -FARTHEST, FARTHEST, e.layer);
  e.priority = number_or(member(&f, "priority"), -FARTHEST, FARTHEST, e.priority);
  e.locked = boolean_or(member(&f, "locked"), e.locked);
  field target = member(&f, "target");
  if (given(target)) e.target = read_reference(target, ids);
  return e;
}

static void read_dependencies(job *j, const field *elements, diagram *d) {
  uint32_t count = 0;
  for (uint32_t i = 0; i < d->ids.count; i++) {
    field list = member(&elements[i], "dependencies");
    if (given(list)) count += read_length(list, DCL_MAX_ELEMENTS - count);
  }
  dcl_dependency *links = TAKE(j, dcl_dependency, count);
  for (uint32_t i = 0; i < d->ids.count; i++) {
    field list = member(&elements[i], "dependencies");
    for (field f = first_in(&list); f.json; advance(&f)) {
      links[d->scene.dependency_count++] = (dcl_dependency){i, read_reference(f, &d->ids)};
    }
  }
  d->scene.dependencies = links;
}

static void read_elements(field list, diagram *d) {
  job *j = list.j;
  uint32_t count = (uint32_t)cJSON_GetArraySize(list.json);
  if (!cJSON_IsArray(list.json) && !cJSON_IsObject(list.json)) {
    invalid(list, "an array, or an object keyed by id");
  } else if (count > DCL_MAX_ELEMENTS) {
    fail(j, EXIT_LIMIT, "there are %u elements; expected at most %u", count, DCL_MAX_ELEMENTS);
  }
  const field *fields = list_elements(&list, count);
  if (!fields) return;
  d->ids = read_ids(j, fields, count);
  dcl_element *elements = TAKE(j, dcl_element, count);
  if (!elements) return;
  bool unread = false;
  for (uint32_t i = 0; i < count; i++) {
    elements[i] = read_element(fields[i], &d->ids);
    unread |= read_manim_fields(fields[i], &elements[i]);
  }
  if (unread) warn(j, "preferred_position and is_label count only with \"version\": 2");
  for (uint32_t rank = 0; rank < count; rank++) {
    elements[d->ids.sorted[rank] - d->ids.ids].id_rank = rank;
  }
  d->scene.elements = elements;
  d->scene.element_count = count;
  read_dependencies(j, fields, d);
}

diagram read_diagram(field f) {
  diagram d = {.scene = dcl_default_scene()};
  dcl_scene *s = &d.scene;
  check_object(f);
  s->x = number_or(member(&f, "x"), -FARTHEST, FARTHEST, s->x);
  s->y = number_or(member(&f, "y"), -FARTHEST, FARTHEST, s->y);
  s->width = number_or(member(&f, "width"), 0, FARTHEST, s->width);
  s->height = number_or(member(&f, "height"), 0, FARTHEST, s->height);
  s->padding = number_or(member(&f, "padding"), 0, FARTHEST, s->padding);
  s->spacing = number_or(member(&f, "spacing"), 0, FARTHEST, s->spacing);
  read_elements(member(&f, "elements"), &d);
  return d;
}
