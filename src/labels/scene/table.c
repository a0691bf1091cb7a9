#include "labels/scene/table.h"

#include "base/numbers.h"
#include "base/sort.h"

#include <float.h>
#include <math.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  uint8_t offset, size;
  bool by_text;
} column;

#define COLUMN(name, type, by_text)                                                                \
  { offsetof(dcl_columns, name), sizeof(type), by_text }
static const column COLUMNS[] = {
    COLUMN(x, double, false),        COLUMN(y, double, false),
    COLUMN(radius, double, false),   COLUMN(degree, double, false),
    COLUMN(priority, double, false), COLUMN(source, uint32_t, false),
    COLUMN(target, uint32_t, false), COLUMN(width, double, true),
    COLUMN(height, double, true),    COLUMN(min_zoom, double, true),
    COLUMN(max_zoom, double, true),  COLUMN(next_text, uint32_t, true),
};
enum { COLUMN_COUNT = sizeof COLUMNS / sizeof COLUMNS[0], SAMPLES = 31 };

static void *get(const dcl_columns *columns, column which) {
  void *data;
  memcpy(&data, (const char *)columns + which.offset, sizeof data);
  return data;
}

static void set(dcl_columns *columns, column which, void *data) {
  memcpy((char *)columns + which.offset, &data, sizeof data);
}

static uint32_t rows(const dcl_columns *columns, column which) {
  return which.by_text ? columns->text_count : columns->count;
}

static void free_columns(dcl_columns *columns) {
  for (int i = 0; i < COLUMN_COUNT; i++) free(get(columns, COLUMNS[i]));
  *columns = (dcl_columns){0};
}

static void *new_column(uint32_t count, size_t size) {
  return calloc(dcl_whole_blocks(count + 1), size);
}

dcl_status dcl_begin_items(dcl_columns *columns) {
  if (columns->text_count == 0) columns->text_count = columns->count;
  if (columns->text_count < columns->count) return DCL_ERROR_ARGUMENT;
  if (columns->text_count > DCL_MAX_ITEMS) return DCL_ERROR_LIMIT;
  bool failed = false;
  for (int i = 0; i < COLUMN_COUNT; i++) {
    if (!get(columns, COLUMNS[i])) continue;
    void *data = new_column(rows(columns, COLUMNS[i]), COLUMNS[i].size);
    set(columns, COLUMNS[i], data);
    failed |= !data;
  }
  if (failed) free_columns(columns);
  return failed ? DCL_ERROR_MEMORY : DCL_OK;
}

void dcl_copy_columns(dcl_columns *to, const dcl_columns *from) {
  for (int i = 0; i < COLUMN_COUNT; i++) {
    size_t bytes = (size_t)rows(to, COLUMNS[i]) * COLUMNS[i].size;
    if (get(to, COLUMNS[i])) memcpy(get(to, COLUMNS[i]), get(from, COLUMNS[i]), bytes);
  }
}

static bool within(const double *values, uint32_t count, double low, double high, bool nan_ok) {
  for (uint32_t i = 0; values && i < count; i++) {
    if (isnan(values[i]) ? !nan_ok : values[i] < low || values[i] > high) return false;
  }
  return true;
}

static bool is_valid(const dcl_columns *c, dcl_kind kind) {
  bool placed = kind == DCL_NODE ? c->x && c->y : kind == DCL_EDGE && c->source && c->target;
  for (uint32_t i = 0; c->next_text && i < c->text_count; i++) {
    uint32_t next = c->next_text[i];
    if (next && (next <= i || next < c->count || next >= c->text_count)) return false;
  }
  return (placed || (c->count == 0 && kind <= DCL_EDGE)) &&
         within(c->radius, c->count, 0, DBL_MAX, false) &&
         within(c->degree, c->count, 0, DBL_MAX, false) &&
         within(c->priority, c->count, -DBL_MAX, DBL_MAX, true) &&
         within(c->width, c->text_count, 0, DBL_MAX, true) &&
         within(c->height, c->text_count, 0, DBL_MAX, true) &&
         within(c->min_zoom, c->text_count, 0, INFINITY, false) &&
         within(c->max_zoom, c->text_count, 0, INFINITY, false);
}

static bool default_to_nan(double **values, uint32_t count) {
  if (*values) return true;
  *values = new_column(count, sizeof(double));
  for (uint32_t i = 0; *values && i < count; i++) (*values)[i] = NAN;
  return *values;
}

// The median of evenly spaced rows, leaving out NaN.
static double typical(const double *values, uint32_t count) {
  double sample[SAMPLES] = {0};
  uint32_t order[SAMPLES], taken = 0;
  uint64_t scratch[2 * SAMPLES];
  for (uint32_t i = 0; count && i < SAMPLES; i++) {
    double value = values[i * count / SAMPLES];
    if (!isnan(value)) sample[taken++] = value;
  }
  dcl_argsort(order, taken, sample, DCL_RISING, scratch);
  return taken ? sample[order[taken / 2]] : 0;
}

dcl_status dcl_table_adopt(dcl_table *table, dcl_kind kind, dcl_columns *columns) {
  *table = (dcl_table){.columns = *columns};
  *columns = (dcl_columns){0};
  dcl_columns *c = &table->columns;
  bool valid = is_valid(c, kind);
  table->state = valid ? new_column(c->text_count, 1) : NULL;
  if (!table->state || !default_to_nan(&c->priority, c->count) ||
      !default_to_nan(&c->width, c->text_count) || !default_to_nan(&c->height, c->text_count)) {
    dcl_table_free(table);
    return valid ? DCL_ERROR_MEMORY : DCL_ERROR_ARGUMENT;
  }
  for (uint32_t i = 0; i < c->text_count; i++) {
    table->state[i] = (isnan(c->width[i]) ? DCL_MEASURES_WIDTH : 0) |
                      (isnan(c->height[i]) ? DCL_MEASURES_HEIGHT : 0);
  }
  for (uint32_t i = 0; i < c->count; i++) {
    if (c->radius) table->max_radius = dcl_max(c->radius[i], table->max_radius);
    if (!isnan(c->priority[i])) continue;
    c->priority[i] = c->degree && kind == DCL_NODE ? c->degree[i] : 0;
    if (kind == DCL_EDGE) continue;
    table->state[i] |= DCL_SCORED;
    table->any_scored = true;
  }
  free(c->degree);
  c->degree = NULL;
  table->typical_width = typical(c->width, c->count);
  table->typical_height = typical(c->height, c->count);
  return DCL_OK;
}

void dcl_table_free(dcl_table *table) {
  free_columns(&table->columns);
  free(table->state);
  *table = (dcl_table){0};
}

void dcl_table_forget_sizes(dcl_table *table) {
  for (uint32_t i = 0; i < table->columns.text_count; i++) {
    if (table->state[i] & DCL_MEASURES_WIDTH) table->columns.width[i] = NAN;
    if (table->state[i] & DCL_MEASURES_HEIGHT) table->columns.height[i] = NAN;
  }
}
