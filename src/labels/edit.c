// Changes the nodes or the edges, and carries over what refers to them.

#include "labels/edit.h"

#include "labels/engine.h"

#include <stdlib.h>
#include <string.h>

static bool renumbers(const dcl_edit *edit) {
  return edit->moved || edit->shape->count != edit->old_count;
}

static uint32_t new_index(const dcl_edit *edit, uint32_t old) {
  return old < edit->old_count ? dcl_new_index(old, edit->moved, edit->shape->count) : DCL_NONE;
}

static void renumber_forced(dcl_label_scene *scene, const dcl_edit *edit) {
  for (dcl_force force = 0; force < DCL_FORCE_COUNT; force++) {
    if (dcl_forced_kind(force) != edit->kind) continue;
    dcl_index_list *list = &scene->forced[force];
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++) {
      uint32_t item = new_index(edit, list->items[i]);
      if (item != DCL_NONE) list->items[kept++] = item;
    }
    list->count = kept;
  }
}

static void renumber_ends(const dcl_columns *edges, const dcl_edit *edit) {
  uint32_t *source = edges->source, *target = edges->target;
  for (uint32_t i = 0, count = edges->count; i < count; i++) {
    source[i] = new_index(edit, source[i]);
    target[i] = new_index(edit, target[i]);
  }
}

static bool same_points(const dcl_columns *a, const dcl_columns *b) {
  return a->point_count == b->point_count &&
         (a->point_count == 0 ||
          memcmp(a->points, b->points, 2 * sizeof(double) * a->point_count) == 0);
}

// The points of the paths that an edit of some edges may leave as they are.
static size_t count_kept_points(const dcl_columns *edges, const dcl_edit *edit) {
  size_t count = 0;
  for (uint32_t i = 0; edit->scope == DCL_EDIT_SOME && edges->path && i < edges->count; i++) {
    count += edges->path[i].count;
  }
  return count;
}

// The new points go first, where the rows to be written expect them, and any kept ones after.
static void replace_points(dcl_columns *edges, const dcl_edit *edit, dcl_point *points) {
  uint32_t count = edit->shape->point_count;
  if (count) memcpy(points, edit->shape->points, count * sizeof *points);
  for (uint32_t i = 0; edit->scope == DCL_EDIT_SOME && edges->path && i < edges->count; i++) {
    dcl_path *path = &edges->path[i];
    if (path->count == 0) continue;
    memcpy(points + count, edges->points + 2 * (size_t)path->first, path->count * sizeof *points);
    path->first = count;
    count += path->count;
  }
  free((void *)edges->points);
  edges->points = (const double *)points;
  edges->point_count = count;
}

// What the search knows is of no use for other items, and its memory then serves for moving and
// sorting them. A small graph keeps it, and so allocates less.
static void release_search(dcl_labels *labels) {
  enum { LARGE_COUNT = 8192 };
  if (labels->scene.tables[DCL_NODE].columns.count < LARGE_COUNT) return;
  for (int i = 0; i < DCL_SEARCH_COUNT; i++) {
    dcl_search_free(dcl_search_at(labels, i));
    *dcl_search_at(labels, i) = (dcl_search){0};
  }
  dcl_note_edits(labels, DCL_NODE, NULL, labels->scene.tables[DCL_NODE].columns.count);
}

static bool reorders_all(const dcl_table *table, const dcl_edit *edit) {
  return edit->scope == DCL_EDIT_ALL &&
         !dcl_table_keeps_order(table, edit->shape->count, edit->moved);
}

void dcl_move_run(uint32_t *moved, uint32_t from, uint32_t to, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) moved[from + i] = to + i;
}

dcl_status dcl_start_edit(dcl_labels *labels, dcl_edit *edit) {
  dcl_table *table = &labels->scene.tables[edit->kind];
  const dcl_columns *shape = edit->shape;
  bool some = edit->scope == DCL_EDIT_SOME;
  bool new_points = edit->kind == DCL_EDGE &&
                    (some ? shape->point_count > 0 : !same_points(&table->columns, shape));
  size_t point_count =
      new_points ? shape->point_count + count_kept_points(&table->columns, edit) : 0;
  if (point_count > 2 * (size_t)DCL_MAX_ITEMS) return DCL_ERROR_LIMIT;
  if (edit->kind == DCL_NODE && reorders_all(table, edit)) release_search(labels);
  dcl_point *points = point_count ? malloc(point_count * sizeof *points) : NULL;
  edit->old_count = table->columns.count;
  if ((point_count && !points) || !dcl_table_reserve(table, edit->kind, shape, edit->scope) ||
      !dcl_table_renumber(table, shape->count, edit->moved, edit->scope)) {
    free(points);
    return DCL_ERROR_MEMORY;
  }
  if (new_points) replace_points(&table->columns, edit, points);
  edit->reshaped = new_points;
  edit->edited_count = edit->scope == DCL_REPLACE_ALL ? DCL_NONE : 0;
  return DCL_OK;
}

void dcl_write_rows(dcl_labels *labels, dcl_edit *edit, const dcl_columns *columns,
                    const uint32_t *items, uint32_t first_item, const uint8_t *same_text) {
  uint32_t in_order[DCL_WRITE_ROWS];
  for (uint32_t first = 0; first < columns->count; first += DCL_WRITE_ROWS) {
    dcl_rows rows = {columns,
                     first,
                     dcl_min_u32(columns->count - first, DCL_WRITE_ROWS),
                     items ? items + first : in_order,
                     same_text ? same_text + first : NULL,
                     !items && edit->scope == DCL_REPLACE_ALL};
    for (uint32_t i = 0; !items && i < rows.count; i++) in_order[i] = first_item + first + i;
    bool lists = edit->edited_count <= DCL_WRITE_ROWS;
    uint32_t edited =
        dcl_table_write(&labels->scene.tables[edit->kind], edit->kind, &rows,
                        edit->edited + (lists ? edit->edited_count : 0), &edit->reshaped);
    if (lists) edit->edited_count += edited;
  }
}

static void note_new_ends(dcl_labels *labels) {
  labels->edge_counts_are_stale = true;
  labels->scene.parallels.count = 0;
}

void dcl_finish_edit(dcl_labels *labels, dcl_edit *edit) {
  dcl_label_scene *scene = &labels->scene;
  dcl_kind kind = edit->kind;
  dcl_table_finish(&scene->tables[kind], kind, edit->shape, edit->scope);
  bool all_differ = edit->edited_count > DCL_WRITE_ROWS;
  if (all_differ && kind == DCL_NODE) release_search(labels);
  if (renumbers(edit)) {
    renumber_forced(scene, edit);
    if (kind == DCL_NODE) renumber_ends(&scene->tables[DCL_EDGE].columns, edit);
    for (int i = 0; !all_differ && i < DCL_SEARCH_COUNT; i++) {
      dcl_search_renumber(dcl_search_at(labels, i), scene, kind, edit->moved, edit->old_count);
    }
    dcl_frames_renumber(&labels->frames, scene, kind, edit->moved, edit->old_count);
  }
  if (edit->edited_count > 0) {
    dcl_note_edits(labels, kind, all_differ ? NULL : edit->edited, edit->edited_count);
  }
  if (edit->reshaped) dcl_frames_note(&labels->frames, DCL_CHANGED_GRADUALLY);
  if (edit->reshaped) scene->parallels.count = 0;
  if (kind == DCL_NODE) dcl_frames_note(&labels->frames, DCL_CHANGED_POSITIONS);
  if (renumbers(edit) || (kind == DCL_EDGE && edit->edited_count > 0)) note_new_ends(labels);
  labels->last_is_current = false;
}

dcl_status dcl_set_items(dcl_labels *labels, dcl_kind kind, const dcl_columns *columns,
                         const uint32_t *moved) {
  dcl_edit edit = {kind, DCL_REPLACE_ALL, moved, .shape = columns};
  dcl_status status = dcl_check_columns(columns, kind);
  if (status == DCL_OK) status = dcl_start_edit(labels, &edit);
  if (status != DCL_OK) return status;
  dcl_write_rows(labels, &edit, columns, NULL, 0, NULL);
  if (columns->next_text) dcl_table_write_linked(&labels->scene.tables[kind], kind, columns);
  dcl_finish_edit(labels, &edit);
  return DCL_OK;
}

dcl_status dcl_commit_items(dcl_labels *labels, dcl_kind kind, dcl_columns *columns,
                            const uint32_t *moved) {
  dcl_status status = dcl_set_items(labels, kind, columns, moved);
  dcl_free_columns(columns);
  return status;
}

const dcl_columns *dcl_stored_columns(const dcl_labels *labels, dcl_kind kind) {
  return &labels->scene.tables[kind].columns;
}

uint32_t dcl_text_place(const dcl_labels *labels, dcl_kind kind, uint32_t text, uint32_t *item) {
  const dcl_table *table = &labels->scene.tables[kind];
  uint32_t place = 0, owner = text < table->columns.count ? text : table->text_items[text];
  for (uint32_t row = owner; row != text; row = table->columns.next_text[row]) place++;
  if (item) *item = owner;
  return place;
}

double *dcl_edit_positions(dcl_labels *labels, int axis) {
  dcl_table *nodes = &labels->scene.tables[DCL_NODE];
  dcl_columns *own = &nodes->columns;
  dcl_frames_note(&labels->frames, DCL_CHANGED_POSITIONS);
  if (axis != 2) return axis ? own->y : own->x;
  if (!own->z && own->x) own->z = calloc(nodes->item_capacity, sizeof *own->z);
  return own->z;
}

void dcl_keep_positions(dcl_labels *labels, dcl_position_reader read) {
  labels->scene.read = read;
  dcl_frames_note(&labels->frames, DCL_CHANGED_POSITIONS);
}

uint32_t *dcl_edit_ends(dcl_labels *labels, int end) {
  const dcl_columns *edges = &labels->scene.tables[DCL_EDGE].columns;
  dcl_note_edits(labels, DCL_EDGE, NULL, edges->count);
  note_new_ends(labels);
  return end ? edges->target : edges->source;
}
