// The nodes or the edges by falling priority, ties in input order, for as long as no priority
// depends on the view.
//
// They are sorted once. An item that changes is then taken out of the order, and the next update
// sorts only those items and merges them back in.

#ifndef DCL_RANKING_H
#define DCL_RANKING_H

#include "labels/scene/scene.h"

// An item's place in the order of all labels: by falling priority, then nodes before edges, then
// by index.
typedef struct {
  double priority;
  dcl_kind kind;
  uint32_t index;
} dcl_turn;

static inline bool dcl_turn_is_before(dcl_turn a, dcl_turn b) {
  if (a.priority != b.priority) return a.priority > b.priority;
  return a.kind != b.kind ? a.kind < b.kind : a.index < b.index;
}

// Start it zeroed.
typedef struct {
  dcl_index_list order; // items by rank; DCL_NONE where one was taken out
  dcl_index_list ranks; // by item; DCL_NONE, or past the list's end, if it is not in the order
  bool has_gaps;        // `order` holds a DCL_NONE
  bool complete;        // every item is in the order
} dcl_ranking;

// Makes the ranking complete. False when memory runs out.
bool dcl_ranking_update(dcl_ranking *ranking, const dcl_label_scene *scene, dcl_kind kind);
void dcl_ranking_free(dcl_ranking *ranking);

// How many items of a complete ranking come before this turn.
uint32_t dcl_ranking_find(const dcl_ranking *ranking, const dcl_label_scene *scene, dcl_kind kind,
                          dcl_turn turn);

// As dcl_search_renumber and dcl_search_edit.
void dcl_ranking_renumber(dcl_ranking *ranking, const uint32_t *moved, uint32_t count);
void dcl_ranking_edit(dcl_ranking *ranking, const dcl_label_scene *scene, dcl_kind kind,
                      const uint32_t *items, uint32_t count);

#endif
