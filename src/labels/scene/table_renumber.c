// Moves a table's items to new indices.

#include "base/numbers.h"
#include "labels/scene/table_edit.h"

#include <stdlib.h>
#include <string.h>

// Adding and removing a few items leaves long runs that keep their order, and those move as blocks.
// Any other change goes through a copy of one column at a time.
enum { MAX_RUNS = 256 };

typedef struct {
  uint32_t from, to, count;
} run;

typedef struct {
  const uint32_t *moved;
  uint32_t old_count, count;
  uint32_t alternatives; // the rows after the items' own, in a column by text
  run runs[MAX_RUNS];
  uint32_t run_count;
  char *copy; // room for the widest column, unless the runs serve
} move;

static bool find_runs(move *m) {
  uint32_t end = 0; // of the last run, in the new order
  for (uint32_t old = 0; old < m->old_count;) {
    uint32_t to = dcl_new_index(old, m->moved, m->count), from = old++;
    if (to == DCL_NONE) continue;
    if (to < end || m->run_count == MAX_RUNS) return false;
    uint32_t last = dcl_min_u32(m->old_count, from + (m->count - to));
    if (!m->moved) old = last;
    while (old < last && m->moved[old] == to + (old - from)) old++;
    m->runs[m->run_count++] = (run){from, to, old - from};
    end = to + (old - from);
  }
  return true;
}

bool dcl_table_keeps_order(const dcl_table *table, uint32_t count, const uint32_t *moved) {
  return find_runs(&(move){.moved = moved, table->columns.count, count});
}

static void move_rows(char *rows, size_t size, run r) {
  if (r.from != r.to) memmove(rows + r.to * size, rows + r.from * size, r.count * size);
}

// Runs that move down go first to last and the others last to first, so none overwrites another.
static void move_runs(const move *m, const dcl_column *column, char *rows) {
  for (uint32_t i = 0; i < m->run_count; i++) {
    if (m->runs[i].to < m->runs[i].from) move_rows(rows, column->size, m->runs[i]);
  }
  for (uint32_t i = m->run_count; i-- > 0;) {
    if (m->runs[i].to > m->runs[i].from) move_rows(rows, column->size, m->runs[i]);
  }
  for (uint32_t i = 0, gap = 0; i <= m->run_count; i++) {
    run next = i < m->run_count ? m->runs[i] : (run){.to = m->count};
    dcl_column_blank(column, rows + (size_t)gap * column->size, next.to - gap);
    gap = next.to + next.count;
  }
}

static void scatter(const move *m, const dcl_column *column, char *rows) {
  size_t size = column->size;
  memcpy(m->copy, rows, m->old_count * size);
  dcl_column_blank(column, rows, m->count);
  for (uint32_t old = 0; old < m->old_count; old++) {
    uint32_t to = m->moved[old];
    if (to >= m->count) continue;
    // A copy of a constant size is one instruction.
    if (size == sizeof(double)) {
      memcpy(rows + to * sizeof(double), m->copy + old * sizeof(double), sizeof(double));
    } else {
      for (size_t byte = 0; byte < size; byte++)
        rows[to * size + byte] = m->copy[old * size + byte];
    }
  }
}

static void move_column(const move *m, const dcl_column *column, void *rows) {
  if (!rows) return;
  run alternatives = {m->old_count, m->count, column->per_text ? m->alternatives : 0};
  if (m->count > m->old_count) move_rows(rows, column->size, alternatives);
  (m->copy ? scatter : move_runs)(m, column, rows);
  if (m->count < m->old_count) move_rows(rows, column->size, alternatives);
}

static void drop_item(dcl_table *table, uint32_t item) {
  const uint32_t *next = table->columns.next_text;
  if (next && next[item]) dcl_table_release_texts(table, next[item]);
  table->scored -= (table->state[item] & DCL_SCORED) != 0;
  table->labelled -= (table->state[item] & DCL_LABELLED) != 0;
}

static void drop_gone_items(dcl_table *table, const move *m) {
  for (uint32_t old = 0, next_run = 0; old < m->old_count;) {
    if (next_run < m->run_count && m->runs[next_run].from == old) {
      old += m->runs[next_run++].count;
      continue;
    }
    if (dcl_new_index(old, m->moved, m->count) == DCL_NONE) drop_item(table, old);
    old++;
  }
}

static void relink_texts(dcl_table *table, const move *m) {
  uint32_t *next = table->columns.next_text, shift = m->count - m->old_count; // may wrap round
  if (!next) return;
  if (table->free_text) table->free_text += shift;
  for (uint32_t row = 0; row < m->count + m->alternatives; row++) {
    if (next[row]) next[row] += shift;
  }
  for (uint32_t item = 0; item < m->count; item++) {
    for (uint32_t row = next[item]; row; row = next[row]) table->text_items[row] = item;
  }
}

static bool move_items(dcl_table *table, uint32_t count, const uint32_t *moved) {
  static const dcl_column STATE = {.size = 1, .type = DCL_COLUMN_RAW, .per_text = true};
  static const dcl_column COUNTS = {.size = sizeof(uint32_t), .type = DCL_COLUMN_RAW};
  dcl_columns *own = &table->columns;
  move m = {.moved = moved, own->count, count, own->text_count - own->count};
  if (!find_runs(&m)) {
    m.copy = malloc(own->count * (own->anchors ? sizeof *own->anchors : sizeof(double)));
    if (!m.copy) return false;
  }
  drop_gone_items(table, &m);
  for (int i = 0; i < DCL_COLUMN_COUNT; i++) {
    move_column(&m, &DCL_COLUMNS[i], dcl_column_get(own, &DCL_COLUMNS[i]));
  }
  move_column(&m, &STATE, table->state);
  move_column(&m, &COUNTS, table->edge_counts);
  relink_texts(table, &m);
  free(m.copy);
  own->text_count = count + m.alternatives;
  return true;
}

static void drop_all_items(dcl_table *table, uint32_t count) {
  memset(table->state, 0, count);
  if (table->columns.next_text) memset(table->columns.next_text, 0, count * sizeof(uint32_t));
  table->columns.text_count = count;
  table->scored = table->labelled = table->free_text = 0;
}

bool dcl_table_renumber(dcl_table *table, uint32_t count, const uint32_t *moved,
                        dcl_edit_scope scope) {
  dcl_columns *own = &table->columns;
  if (scope == DCL_REPLACE_ALL) {
    drop_all_items(table, count);
  } else if ((moved || count != own->count) && !move_items(table, count, moved)) {
    return false;
  }
  if (scope != DCL_EDIT_SOME) table->max_radius = 0;
  own->count = count;
  for (int i = 0; i < DCL_COLUMN_COUNT; i++) {
    const dcl_column *column = &DCL_COLUMNS[i];
    char *rows = dcl_column_get(own, column);
    size_t size = column->size, padding = dcl_whole_blocks(count + 1) - count;
    if (rows && !column->per_text) memset(rows + count * size, 0, padding * size);
  }
  return true;
}
