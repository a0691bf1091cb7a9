// A table's memory, and the figures that sum it up.

#include "base/numbers.h"
#include "base/sort.h"
#include "labels/scene/table_edit.h"

#include <stdlib.h>
#include <string.h>

enum { SAMPLES = 31 };

static bool has_alternatives(const dcl_columns *shape) {
  return shape->listed_count > 0 || shape->next_text;
}

// Whether a table of such items has the column.
static bool is_needed(int which, dcl_kind kind, const dcl_columns *shape) {
  const dcl_column *column = &DCL_COLUMNS[which];
  if (!column->of_kind[kind]) return false;
  switch (which) {
    case DCL_COLUMN_OF_x:
    case DCL_COLUMN_OF_y:
    case DCL_COLUMN_OF_source:
    case DCL_COLUMN_OF_target:
    case DCL_COLUMN_OF_width:
    case DCL_COLUMN_OF_height: return true;
    case DCL_COLUMN_OF_priority: return kind == DCL_EDGE || shape->priority;
    case DCL_COLUMN_OF_next_text: return has_alternatives(shape);
    case DCL_COLUMN_OF_min_zoom:
    case DCL_COLUMN_OF_max_zoom: return shape->listed_count > 0 || dcl_column_get(shape, column);
    default: return dcl_column_get(shape, column);
  }
}

// Resizes an array to `rows`, of which it had `old_rows`, and zeroes those added. `array` is the
// address of its pointer. A failure to shrink is none, as the array stays large enough.
static bool resize(void *array, size_t size, uint32_t old_rows, uint32_t rows) {
  char *items;
  memcpy(&items, array, sizeof items);
  if (!items) old_rows = 0;
  if (rows == old_rows) return true;
  items = realloc(items, rows * size);
  if (!items) return rows < old_rows;
  if (rows > old_rows) memset(items + old_rows * size, 0, (rows - old_rows) * size);
  memcpy(array, &items, sizeof items);
  return true;
}

// Resizes every array that the table has.
static bool set_capacity(dcl_table *table, uint32_t items, uint32_t texts) {
  uint32_t old_items = table->item_capacity, old_texts = table->text_capacity;
  bool done =
      resize(&table->state, 1, old_texts, texts) &&
      (!table->text_items || resize(&table->text_items, sizeof(uint32_t), old_texts, texts)) &&
      (!table->edge_counts || resize(&table->edge_counts, sizeof(uint32_t), old_items, items));
  for (int i = 0; i < DCL_COLUMN_COUNT && done; i++) {
    const dcl_column *c = &DCL_COLUMNS[i];
    if (!dcl_column_get(&table->columns, c)) continue;
    done = resize((char *)&table->columns + c->offset, c->size, c->per_text ? old_texts : old_items,
                  c->per_text ? texts : items);
  }
  if (!done) return false;
  table->item_capacity = items;
  table->text_capacity = texts;
  return true;
}

// A little room to spare lets nodes be added for a long while before the columns must move.
static uint32_t capacity_for(uint32_t rows) { return dcl_whole_blocks(rows + rows / 64 + 64); }

static uint32_t grown(uint32_t capacity, uint32_t rows) {
  if (dcl_whole_blocks(rows + 1) <= capacity) return capacity;
  return dcl_max_u32(capacity_for(rows), dcl_whole_blocks(capacity + capacity / 8));
}

static bool add_column(dcl_table *table, const dcl_column *column) {
  dcl_columns *own = &table->columns;
  void *rows = calloc(column->per_text ? table->text_capacity : table->item_capacity, column->size);
  if (!rows) return false;
  dcl_column_blank(column, rows, column->per_text ? own->text_count : own->count);
  dcl_column_set(own, column, rows);
  return true;
}

bool dcl_table_reserve(dcl_table *table, dcl_kind kind, const dcl_columns *shape,
                       dcl_edit_scope scope) {
  const dcl_columns *own = &table->columns;
  uint32_t kept = scope == DCL_REPLACE_ALL ? 0 : own->text_count - own->count;
  uint32_t texts = dcl_max_u32(shape->text_count, shape->count) + shape->listed_count + kept;
  if (!set_capacity(table, grown(table->item_capacity, shape->count),
                    grown(table->text_capacity, texts))) {
    return false;
  }
  if (has_alternatives(shape) && !table->text_items &&
      !resize(&table->text_items, sizeof(uint32_t), 0, table->text_capacity)) {
    return false;
  }
  for (int i = 0; i < DCL_COLUMN_COUNT; i++) {
    const dcl_column *column = &DCL_COLUMNS[i];
    if (is_needed(i, kind, shape) && !dcl_column_get(own, column) && !add_column(table, column)) {
      return false;
    }
  }
  return true;
}

// The median of evenly spaced items' sizes, leaving out those that are not given.
static double typical(const dcl_table *table, const double *sizes, uint8_t measured) {
  double sample[SAMPLES] = {0};
  uint32_t order[SAMPLES], taken = 0, count = table->columns.count;
  uint64_t scratch[2 * SAMPLES];
  for (uint32_t i = 0; count && i < SAMPLES; i++) {
    uint32_t item = i * count / SAMPLES;
    if (!(table->state[item] & measured) && sizes[item] < INFINITY) sample[taken++] = sizes[item];
  }
  dcl_argsort(order, taken, sample, DCL_RISING, scratch);
  return taken ? sample[order[taken / 2]] : 0;
}

static void free_surplus(dcl_table *table, dcl_kind kind, const dcl_columns *shape) {
  dcl_columns *own = &table->columns;
  for (int i = 0; i < DCL_COLUMN_COUNT; i++) {
    if (is_needed(i, kind, shape)) continue;
    free(dcl_column_get(own, &DCL_COLUMNS[i]));
    dcl_column_set(own, &DCL_COLUMNS[i], NULL);
  }
  if (!own->next_text) {
    free(table->text_items);
    table->text_items = NULL;
    table->free_text = 0;
    own->text_count = own->count;
  }
  if (table->text_capacity > 4 * capacity_for(own->text_count)) {
    set_capacity(table, dcl_min_u32(capacity_for(own->count), table->item_capacity),
                 capacity_for(own->text_count));
  }
}

void dcl_table_finish(dcl_table *table, dcl_kind kind, const dcl_columns *shape,
                      dcl_edit_scope scope) {
  if (scope != DCL_EDIT_SOME) free_surplus(table, kind, shape);
  table->any_scored = table->scored > 0;
  table->typical_width = typical(table, table->columns.width, DCL_MEASURES_WIDTH);
  table->typical_height = typical(table, table->columns.height, DCL_MEASURES_HEIGHT);
}

void dcl_table_forget_sizes(dcl_table *table, uint8_t mark) {
  for (uint32_t i = 0; i < table->columns.text_count; i++) {
    if ((table->state[i] & mark) != mark) continue;
    table->state[i] &= (uint8_t)~DCL_MEASURED_ASIDE;
    if (table->state[i] & DCL_MEASURES_WIDTH) table->columns.width[i] = NAN;
    if (table->state[i] & DCL_MEASURES_HEIGHT) table->columns.height[i] = NAN;
  }
}

void dcl_table_free(dcl_table *table) {
  free((void *)table->columns.points);
  dcl_free_columns(&table->columns);
  free(table->state);
  free(table->text_items);
  free(table->edge_counts);
  *table = (dcl_table){0};
}
