#include "api_inside.h"

#include "labels/engine.h"
#include "support.h"

void check_table(const dcl_labels *labels, dcl_kind kind, bool is_linked) {
  const dcl_table *table = &labels->scene.tables[kind];
  const dcl_columns *c = &table->columns;
  uint32_t scored = 0, labelled = 0, rows = c->count;
  for (uint32_t item = 0; item < c->count; item++) {
    scored += dcl_is_scored(table, item);
    labelled += (table->state[item] & DCL_LABELLED) != 0;
    CHECK(!c->radius || c->radius[item] <= table->max_radius);
    if (!c->next_text || is_linked) continue;
    for (uint32_t row = c->next_text[item]; row; row = c->next_text[row], rows++) {
      CHECK(table->text_items[row] == item);
    }
  }
  CHECK(c->next_text || !table->free_text);
  for (uint32_t row = table->free_text; row; row = c->next_text[row]) rows++;
  CHECK(scored == table->scored && labelled == table->labelled);
  CHECK(is_linked || rows == c->text_count);
  for (uint32_t i = 0; c->path && i < c->count; i++) {
    CHECK(c->path[i].count == 0 || c->path[i].first + c->path[i].count <= c->point_count);
  }
}

void forget_derived(dcl_labels *labels, dcl_kind kind) {
  dcl_note_edits(labels, kind, NULL, labels->scene.tables[kind].columns.count);
  labels->edge_counts_are_stale = true;
}
