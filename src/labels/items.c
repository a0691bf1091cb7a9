// Replacing the nodes or edges, and carrying over what refers to them.

#include "labels/engine.h"

static uint32_t new_index(uint32_t old, const dcl_table *before, const dcl_table *after,
                          const uint32_t *moved) {
  uint32_t index = moved && old < before->columns.count ? moved[old] : old;
  return old < before->columns.count && index < after->columns.count ? index : DCL_NONE;
}

static void follow_nodes(dcl_scene *scene, const dcl_table *after, const uint32_t *moved) {
  const dcl_table *before = &scene->tables[DCL_NODE];
  for (int force = 0; force < 2; force++) {
    dcl_index_list *list = &scene->forced[force];
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++) {
      uint32_t node = new_index(list->items[i], before, after, moved);
      if (node != DCL_NONE) list->items[kept++] = node;
    }
    list->count = kept;
  }
  dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  for (uint32_t i = 0; i < edges->count; i++) {
    edges->source[i] = new_index(edges->source[i], before, after, moved);
    edges->target[i] = new_index(edges->target[i], before, after, moved);
  }
}

// Whether every new item was there before, at the same place with the same priority. If so no
// hidden label has a new claim, and the labels that show need not be weighed again.
static bool only_removes(const dcl_table *before, const dcl_table *after, const uint32_t *moved) {
  const dcl_columns *a = &before->columns, *b = &after->columns;
  uint32_t same = 0;
  for (uint32_t old = 0; old < a->count; old++) {
    uint32_t i = new_index(old, before, after, moved);
    same += i != DCL_NONE && a->priority[old] == b->priority[i] &&
            (!a->x || !b->x || !a->y || !b->y || (a->x[old] == b->x[i] && a->y[old] == b->y[i]));
  }
  return same == b->count;
}

dcl_status dcl_commit_items(dcl_labels *labels, dcl_kind kind, dcl_columns *columns,
                            const uint32_t *moved) {
  dcl_table after;
  dcl_status status = dcl_table_adopt(&after, kind, columns);
  if (status != DCL_OK) return status;
  dcl_table *table = &labels->scene.tables[kind];
  dcl_frames *frames = &labels->frames;
  dcl_tracks_renumber(&frames->tracks, kind, &table->columns, &after.columns, moved);
  frames->owes_settle |= frames->started && !only_removes(table, &after, moved);
  dcl_frames_ask(frames, frames->tracks.list.count ? DCL_ADMIT : DCL_SETTLE);
  if (kind == DCL_NODE) {
    follow_nodes(&labels->scene, &after, moved);
    frames->motion.x.count = 0;
    dcl_pass_forget(&labels->pass);
  }
  dcl_search_edit(&labels->pass.search, DCL_EDGE, NULL, 0);
  labels->last_is_current = false;
  dcl_table_free(table);
  *table = after;
  return DCL_OK;
}

dcl_status dcl_set_items(dcl_labels *labels, dcl_kind kind, const dcl_columns *columns,
                         const uint32_t *moved) {
  dcl_columns copy = *columns;
  dcl_status status = dcl_begin_items(&copy);
  if (status != DCL_OK) return status;
  dcl_copy_columns(&copy, columns);
  return dcl_commit_items(labels, kind, &copy, moved);
}

double *dcl_edit_positions(dcl_labels *labels, int axis) {
  const dcl_columns *nodes = &labels->scene.tables[DCL_NODE].columns;
  labels->frames.touched = true;
  return axis ? nodes->y : nodes->x;
}

uint32_t *dcl_edit_ends(dcl_labels *labels, int end) {
  const dcl_columns *edges = &labels->scene.tables[DCL_EDGE].columns;
  dcl_frames_ask(&labels->frames, DCL_ADMIT);
  return end ? edges->target : edges->source;
}
