#include "cli/ids.h"

#include "base/numbers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

item_id read_id(field f) {
  if (cJSON_IsString(f.json)) return (item_id){f.json->valuestring, 0};
  double number = cJSON_GetNumberValue(f.json);
  if (!isfinite(number)) invalid(f, "a string or a finite number");
  return (item_id){NULL, isfinite(number) ? number : 0};
}

const char *id_text(item_id id, numeral *room) {
  if (id.text) return id.text;
  *room = numeral_of(id.number);
  return room->text;
}

void put_id(job *j, const char *before, item_id id) {
  if (id.text)
    put_string(j, before, id.text);
  else
    put_number(j, before, id.number);
}

// UTF-16 differs from UTF-8 in putting U+E000 to U+FFFF, which start with these bytes, last.
static int utf16_order(uint8_t byte) { return byte == 0xee || byte == 0xef ? byte + 0x100 : byte; }

static int compare_ids(const item_id *a, const item_id *b) {
  if (!a->text && !b->text) return (a->number > b->number) - (a->number < b->number);
  if (!a->text || !b->text) return a->text ? 1 : -1;
  size_t i = 0;
  while (a->text[i] && a->text[i] == b->text[i]) i++;
  return utf16_order((uint8_t)a->text[i]) - utf16_order((uint8_t)b->text[i]);
}

// No two entries tie, so every qsort gives the same order.
static int compare_entries(const void *left, const void *right) {
  const item_id *a = *(const item_id *const *)left, *b = *(const item_id *const *)right;
  int order = compare_ids(a, b);
  return order ? order : (a > b) - (a < b);
}

id_table new_id_table(job *j, uint32_t count) {
  item_id *ids = TAKE(j, item_id, count);
  const item_id **sorted = TAKE(j, const item_id *, count);
  return sorted ? (id_table){count, ids, sorted} : (id_table){0};
}

uint32_t sort_ids(id_table *table) {
  for (uint32_t i = 0; i < table->count; i++) table->sorted[i] = &table->ids[i];
  if (table->count) qsort(table->sorted, table->count, sizeof(const item_id *), compare_entries);
  uint32_t repeated = DCL_NONE;
  for (uint32_t i = 1; i < table->count; i++) {
    if (compare_ids(table->sorted[i - 1], table->sorted[i]) != 0) continue;
    repeated = dcl_min_u32(repeated, (uint32_t)(table->sorted[i] - table->ids));
  }
  return repeated;
}

uint32_t find_id(const id_table *table, item_id id) {
  uint32_t low = 0, high = table->count;
  while (low < high) {
    uint32_t middle = low + (high - low) / 2;
    if (compare_ids(table->sorted[middle], &id) < 0)
      low = middle + 1;
    else
      high = middle;
  }
  bool found = low < table->count && compare_ids(table->sorted[low], &id) == 0;
  return found ? (uint32_t)(table->sorted[low] - table->ids) : DCL_NONE;
}

uint32_t find_similar_id(const id_table *table, item_id id) {
  uint32_t item = find_id(table, id);
  if (item != DCL_NONE) return item;
  numeral room;
  if (!id.text) return find_id(table, (item_id){id_text(id, &room), 0});
  double number = strtod(id.text, NULL);
  bool is_numeral = isfinite(number) && strcmp(numeral_of(number).text, id.text) == 0;
  return is_numeral ? find_id(table, (item_id){NULL, number}) : DCL_NONE;
}

void note_unknown(unknown_ids *unknown, field id, const id_table *table) {
  if (unknown->count++ > 0) return;
  unknown->path = path_of(id);
  unknown->value = describe(id.json);
  unknown->wrong_type = table && find_similar_id(table, read_id(id)) != DCL_NONE;
}

void warn_of_unknown(job *j, const unknown_ids *unknown, const char *kind) {
  if (unknown->count == 0) return;
  warn(j, "%s is %s, which names no %s%s%s", unknown->path.text, unknown->value.text, kind,
       and_more(unknown->count - 1).text,
       unknown->wrong_type ? "; a string and a number are different ids" : "");
}
