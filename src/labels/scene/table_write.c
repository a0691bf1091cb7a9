// Writes rows into a table, and notes which of them differ from what was there.

#include "base/numbers.h"
#include "base/simd.h"
#include "labels/scene/table_edit.h"

#include <string.h>

// Stores a number and returns whether it differs. NaN equals NaN here.
static inline bool store(double *to, double value) {
  bool differs = *to != value && !(isnan(*to) && isnan(value));
  *to = value;
  return differs;
}

static void write_numbers(double *to, const double *from, double absent, const dcl_rows *rows,
                          bool *differs) {
  const uint32_t *items = rows->items;
  for (uint32_t i = 0, count = rows->count; i < count; i++) {
    differs[i] |= store(&to[items[i]], from && !isnan(from[i]) ? from[i] : absent);
  }
}

static void write_coordinates(double *to, const double *from, double absent, const dcl_rows *rows) {
  const uint32_t *items = rows->items;
  for (uint32_t i = 0, count = rows->count; i < count; i++) to[items[i]] = from ? from[i] : absent;
}

static void write_bytes(char *to, const char *from, const dcl_column *column, const dcl_rows *rows,
                        bool *differs) {
  char absent[sizeof(dcl_anchor_list)];
  dcl_column_blank(column, absent, 1);
  for (size_t i = 0, size = column->size; i < rows->count; i++) {
    const char *value = from ? from + i * size : absent;
    char *row = to + rows->items[i] * size;
    for (size_t byte = 0; byte < size; byte++) {
      differs[i] |= row[byte] != value[byte];
      row[byte] = value[byte];
    }
  }
}

// Returns whether the shape of an edge differs, which like a position is no change of the item.
static bool write_item_columns(dcl_table *table, dcl_kind kind, const dcl_rows *rows,
                               bool *item_differs) {
  bool shape_differs[DCL_WRITE_ROWS];
  memset(shape_differs, 0, rows->count);
  for (int i = 0; i < DCL_COLUMN_COUNT; i++) {
    const dcl_column *column = &DCL_COLUMNS[i];
    void *to = dcl_column_get(&table->columns, column);
    const char *given = dcl_column_get(rows->columns, column);
    if (!to || column->per_text) continue;
    const void *from = given ? given + (size_t)rows->first * column->size : NULL;
    double absent = kind == DCL_EDGE && i == DCL_COLUMN_OF_priority ? 0 : column->absent;
    if (rows->replace && from && (column->type != DCL_COLUMN_NUMBER || isnan(absent))) {
      memcpy((char *)to + (size_t)rows->items[0] * column->size, from,
             (size_t)rows->count * column->size);
      continue;
    }
    bool is_shape = i == DCL_COLUMN_OF_curvature || i == DCL_COLUMN_OF_path;
    bool *differs = is_shape ? shape_differs : item_differs;
    switch (column->type) {
      case DCL_COLUMN_COORDINATE: write_coordinates(to, from, absent, rows); break;
      case DCL_COLUMN_NUMBER: write_numbers(to, from, absent, rows, differs); break;
      default: write_bytes(to, from, column, rows, differs);
    }
  }
  return memchr(shape_differs, true, rows->count);
}

static inline dcl_text text_at(const dcl_columns *c, uint32_t row) {
  return (dcl_text){c->width ? c->width[row] : NAN,
                    c->height ? c->height[row] : NAN,
                    c->min_zoom ? c->min_zoom[row] : 0,
                    c->max_zoom ? c->max_zoom[row] : INFINITY,
                    row,
                    c->text_length ? c->text_length[row] : 1};
}

// An empty text without a given width never fits.
static inline dcl_text sized(dcl_text text) {
  if (text.length == 0 && isnan(text.width)) {
    text.width = INFINITY;
    text.height = 0;
  }
  return text;
}

static inline uint8_t measures_of(dcl_text text) {
  return (isnan(text.width) ? DCL_MEASURES_WIDTH : 0) |
         (isnan(text.height) ? DCL_MEASURES_HEIGHT : 0);
}

// Returns whether the row differs. If its words are the same, a measured size is kept.
static inline bool write_text(dcl_table *table, uint32_t row, dcl_text text, bool same_words) {
  const dcl_columns *c = &table->columns;
  text = sized(text);
  uint8_t old = table->state[row] & (DCL_MEASURES_WIDTH | DCL_MEASURES_HEIGHT);
  uint8_t measures = measures_of(text);
  uint8_t kept = same_words ? old & measures : 0;
  table->state[row] ^= old ^ measures;
  bool differs = !same_words || old != measures;
  if (!(kept & DCL_MEASURES_WIDTH)) differs |= store(&c->width[row], text.width);
  if (!(kept & DCL_MEASURES_HEIGHT)) differs |= store(&c->height[row], text.height);
  if (c->min_zoom) differs |= store(&c->min_zoom[row], text.min_zoom);
  if (c->max_zoom) differs |= store(&c->max_zoom[row], text.max_zoom);
  if (c->text_length) c->text_length[row] = (uint16_t)dcl_min_u32(text.length, UINT16_MAX);
  return differs;
}

void dcl_table_release_texts(dcl_table *table, uint32_t row) {
  uint32_t *next = table->columns.next_text, last = row;
  while (next[last]) last = next[last];
  next[last] = table->free_text;
  table->free_text = row;
}

// Links an unused row after `row`.
static void append_text(dcl_table *table, uint32_t item, uint32_t row) {
  uint32_t *next = table->columns.next_text, added = table->free_text;
  if (added) {
    table->free_text = next[added];
  } else {
    added = table->columns.text_count++;
  }
  next[row] = added;
  next[added] = 0;
  table->state[added] = 0;
  table->text_items[added] = item;
}

// Writes an item's texts: those of `list`, bounded by its `own`, or else that one alone.
static bool write_list(dcl_table *table, uint32_t item, dcl_text own, const dcl_text *list,
                       uint32_t count, bool same_words) {
  uint32_t *next = table->columns.next_text, row = item;
  bool differs = count == 0 && write_text(table, item, own, same_words);
  for (uint32_t place = 0; place < count; place++) {
    dcl_text text = list[place];
    text.min_zoom = dcl_max(text.min_zoom, own.min_zoom);
    text.max_zoom = dcl_min(text.max_zoom, own.max_zoom);
    if (place == 0) {
      if (isnan(text.width)) text.width = own.width;
      if (isnan(text.height)) text.height = own.height;
    } else {
      same_words &= next[row] != 0;
      if (!next[row]) append_text(table, item, row);
      row = next[row];
    }
    differs |= write_text(table, row, text, same_words);
  }
  if (!next[row]) return differs;
  dcl_table_release_texts(table, next[row]);
  next[row] = 0;
  return true;
}

// The position in `texts` of the first that belongs to this row or a later one.
static uint32_t first_listed(const dcl_columns *c, uint32_t row) {
  uint32_t low = 0, high = c->listed_count;
  while (low < high) {
    uint32_t middle = (low + high) / 2;
    if (c->texts[middle].item < row) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

// The usual large graph has one text an item and no zoom ranges, and is written whole.
static void replace_texts(dcl_table *table, const dcl_rows *rows) {
  const dcl_columns given = *rows->columns, own = table->columns;
  uint8_t *state = table->state;
  for (uint32_t i = 0, count = rows->count, first = rows->first, item = rows->items[0]; i < count;
       i++, item++) {
    dcl_text text = sized(text_at(&given, first + i));
    state[item] = measures_of(text);
    own.width[item] = text.width;
    own.height[item] = text.height;
    if (own.text_length) own.text_length[item] = (uint16_t)text.length;
  }
}

static void write_texts(dcl_table *table, const dcl_rows *rows, bool *differs) {
  const dcl_columns *c = rows->columns;
  uint32_t listed = first_listed(c, rows->first);
  for (uint32_t i = 0; i < rows->count; i++) {
    uint32_t row = rows->first + i, item = rows->items[i], first = listed;
    bool same_words = rows->same_text && rows->same_text[i];
    if (!table->columns.next_text) {
      differs[i] |= write_text(table, item, text_at(c, row), same_words);
      continue;
    }
    while (listed < c->listed_count && c->texts[listed].item == row) listed++;
    const dcl_text *list = listed > first ? &c->texts[first] : NULL;
    differs[i] |= write_list(table, item, text_at(c, row), list, listed - first, same_words);
  }
}

// Brings the item's state, and the table's sums, up to date with its columns.
DCL_INLINE void sum_up(dcl_table *table, dcl_kind kind, uint32_t item) {
  const dcl_columns *c = &table->columns;
  bool scored = kind == DCL_NODE && (!c->priority || isnan(c->priority[item]));
  bool labelled = c->width[item] != INFINITY || table->state[item] & DCL_MEASURES_WIDTH ||
                  (c->next_text && c->next_text[item]);
  uint8_t old = table->state[item] & (DCL_SCORED | DCL_LABELLED);
  table->state[item] ^= old ^ ((scored ? DCL_SCORED : 0) | (labelled ? DCL_LABELLED : 0));
  table->scored += scored - ((old & DCL_SCORED) != 0);
  table->labelled += labelled - ((old & DCL_LABELLED) != 0);
  if (c->radius) table->max_radius = dcl_max(c->radius[item], table->max_radius);
  if (c->node_width) table->max_radius = dcl_max(c->node_width[item] / 2, table->max_radius);
  if (c->node_height) table->max_radius = dcl_max(c->node_height[item] / 2, table->max_radius);
}

uint32_t dcl_table_write(dcl_table *table, dcl_kind kind, const dcl_rows *rows, uint32_t *edited,
                         bool *reshaped) {
  bool differs[DCL_WRITE_ROWS];
  memset(differs, 0, rows->count);
  *reshaped |= write_item_columns(table, kind, rows, differs);
  const dcl_columns *own = &table->columns;
  if (rows->replace && !own->next_text && !own->min_zoom && !own->max_zoom) {
    replace_texts(table, rows);
  } else {
    write_texts(table, rows, differs);
  }
  // The sums of a local copy can stay in registers.
  dcl_table sums = *table;
  uint32_t count = 0;
  for (uint32_t i = 0; i < rows->count; i++) {
    sum_up(&sums, kind, rows->items[i]);
    if (differs[i]) edited[count++] = rows->items[i];
  }
  *table = sums;
  return count;
}

void dcl_table_write_linked(dcl_table *table, dcl_kind kind, const dcl_columns *columns) {
  uint32_t count = columns->count, rows = dcl_max_u32(columns->text_count, count);
  uint32_t *next = table->columns.next_text;
  table->columns.text_count = rows;
  memset(table->state + count, 0, rows - count);
  for (uint32_t row = count; row < rows; row++) table->text_items[row] = DCL_NONE;
  for (uint32_t row = 0; row < rows; row++) {
    next[row] = columns->next_text[row];
    uint32_t item = row < count ? row : table->text_items[row];
    if (next[row] && item != DCL_NONE) table->text_items[next[row]] = item;
    if (row < count) {
      sum_up(table, kind, row);
    } else {
      write_text(table, row, text_at(columns, row), false);
    }
  }
}
