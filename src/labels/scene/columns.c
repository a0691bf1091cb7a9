#include "labels/scene/columns.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

_Static_assert(sizeof(dcl_columns) <= UINT8_MAX, "an offset fits in a byte");

const dcl_column DCL_COLUMNS[DCL_COLUMN_COUNT] = {
#define FIELD(member, name, since, c_type, type, of_nodes, of_edges, per_text, is_plain, least,    \
              most, absent)                                                                        \
  {least,                                                                                          \
   most,                                                                                           \
   absent,                                                                                         \
   offsetof(dcl_columns, member),                                                                  \
   sizeof(c_type),                                                                                 \
   DCL_COLUMN_##type,                                                                              \
   {of_nodes, of_edges},                                                                           \
   per_text,                                                                                       \
   is_plain},
#include "labels/generated/fields.def"
#undef FIELD
};

char *dcl_column_get(const dcl_columns *columns, const dcl_column *column) {
  char *rows;
  memcpy(&rows, (const char *)columns + column->offset, sizeof rows);
  return rows;
}

void dcl_column_set(dcl_columns *columns, const dcl_column *column, void *rows) {
  memcpy((char *)columns + column->offset, &rows, sizeof rows);
}

void dcl_column_blank(const dcl_column *column, void *rows, size_t count) {
  if (column->type == DCL_COLUMN_COORDINATE || column->type == DCL_COLUMN_NUMBER) {
    double *numbers = rows, absent = column->absent;
    for (size_t i = 0; i < count; i++) numbers[i] = absent;
  } else {
    memset(rows, column->type == DCL_COLUMN_END ? 0xff : 0, count * column->size);
  }
}

static uint32_t linked_rows(const dcl_columns *columns) {
  return columns->text_count ? columns->text_count : columns->count;
}

uint64_t dcl_count_texts(const dcl_columns *columns) {
  uint64_t count = linked_rows(columns);
  for (uint32_t i = 1; i < columns->listed_count; i++) {
    count += columns->texts[i].item == columns->texts[i - 1].item;
  }
  return count;
}

static bool is_within(double value, const dcl_column *column) {
  return isnan(value) ? isnan(column->absent) : value >= column->least && value <= column->most;
}

static bool row_is_valid(const dcl_columns *c, const dcl_column *column, const void *rows,
                         uint32_t row) {
  if (column->type == DCL_COLUMN_NUMBER) return is_within(((const double *)rows)[row], column);
  if (column->type == DCL_COLUMN_PATH) {
    dcl_path path = ((const dcl_path *)rows)[row];
    return path.count == 0 || (path.count >= 2 && path.count <= DCL_MAX_PATH &&
                               (uint64_t)path.first + path.count <= c->point_count);
  }
  const dcl_anchor_list *list = (const dcl_anchor_list *)rows + row;
  bool valid = list->count <= DCL_ANCHOR_COUNT;
  for (uint32_t i = 0; valid && i < list->count; i++) valid = list->anchors[i] <= DCL_ANCHOR_INSIDE;
  return valid;
}

static bool column_is_valid(const dcl_columns *c, const dcl_column *column) {
  const void *rows = dcl_column_get(c, column);
  bool has_range = column->type == DCL_COLUMN_NUMBER || column->type == DCL_COLUMN_PATH ||
                   column->type == DCL_COLUMN_ANCHORS;
  uint32_t count = !rows || !has_range ? 0 : column->per_text ? linked_rows(c) : c->count;
  for (uint32_t row = 0; row < count; row++) {
    if (!row_is_valid(c, column, rows, row)) return false;
  }
  return true;
}

static bool alternatives_are_valid(const dcl_columns *c) {
  uint32_t rows = linked_rows(c);
  for (uint32_t row = 0; c->next_text && row < rows; row++) {
    uint32_t next = c->next_text[row];
    if (next && (next <= row || next < c->count || next >= rows)) return false;
  }
  for (uint32_t i = 0; i < c->listed_count; i++) {
    const dcl_text *text = &c->texts[i];
    if (text->item >= c->count || (i > 0 && text->item < text[-1].item) ||
        !is_within(text->width, &DCL_COLUMNS[DCL_COLUMN_OF_width]) ||
        !is_within(text->height, &DCL_COLUMNS[DCL_COLUMN_OF_height]) ||
        !is_within(text->min_zoom, &DCL_COLUMNS[DCL_COLUMN_OF_min_zoom]) ||
        !is_within(text->max_zoom, &DCL_COLUMNS[DCL_COLUMN_OF_max_zoom])) {
      return false;
    }
  }
  return c->listed_count == 0 || (rows == c->count && !c->next_text);
}

dcl_status dcl_check_columns(const dcl_columns *c, dcl_kind kind) {
  if (linked_rows(c) < c->count || (c->listed_count && !c->texts) ||
      (c->point_count && !c->points)) {
    return DCL_ERROR_ARGUMENT;
  }
  if (c->listed_count > DCL_MAX_ITEMS || c->point_count > DCL_MAX_ITEMS ||
      dcl_count_texts(c) > DCL_MAX_ITEMS) {
    return DCL_ERROR_LIMIT;
  }
  bool placed = kind == DCL_NODE ? c->x && c->y : c->source && c->target;
  bool valid = kind <= DCL_EDGE && (placed || c->count == 0) && alternatives_are_valid(c);
  for (size_t i = 0; i < 2 * (size_t)c->point_count; i++) valid &= isfinite(c->points[i]) != 0;
  for (int i = 0; i < DCL_COLUMN_COUNT; i++) valid = valid && column_is_valid(c, &DCL_COLUMNS[i]);
  return valid ? DCL_OK : DCL_ERROR_ARGUMENT;
}

void dcl_free_columns(dcl_columns *columns) {
  for (int i = 0; i < DCL_COLUMN_COUNT; i++) free(dcl_column_get(columns, &DCL_COLUMNS[i]));
  *columns = (dcl_columns){0};
}

dcl_status dcl_begin_items(dcl_columns *columns) {
  columns->text_count = linked_rows(columns);
  if (columns->text_count < columns->count) return DCL_ERROR_ARGUMENT;
  if (columns->text_count > DCL_MAX_ITEMS) return DCL_ERROR_LIMIT;
  bool failed = false;
  for (int i = 0; i < DCL_COLUMN_COUNT; i++) {
    const dcl_column *column = &DCL_COLUMNS[i];
    if (!dcl_column_get(columns, column)) continue;
    void *rows =
        calloc(1 + (column->per_text ? columns->text_count : columns->count), column->size);
    dcl_column_set(columns, column, rows);
    failed |= !rows;
  }
  if (failed) dcl_free_columns(columns);
  return failed ? DCL_ERROR_MEMORY : DCL_OK;
}
