// A ranking that follows changes must equal one that is sorted anew.

#include "labels/search/ranking.h"
#include "support.h"

#include <string.h>

enum { MOST = 400 };

typedef struct {
  uint64_t seed;
  double priority[MOST];
  uint8_t state[MOST];
  dcl_label_scene scene;
  dcl_ranking ranking;
} model;

static void edit(model *m, uint32_t item) {
  m->priority[item] = dcl_random(&m->seed, 6);
  dcl_ranking_edit(&m->ranking, &m->scene, DCL_EDGE, &item, 1);
}

// Drops a few items and adds a few. With `moves` they go anywhere, and two may swap places.
static void renumber(model *m, bool moves) {
  uint32_t *count = &m->scene.tables[DCL_EDGE].columns.count, moved[MOST], next = 0;
  uint32_t kept = moves ? *count : *count - dcl_min_u32(*count, dcl_random(&m->seed, 4));
  for (uint32_t old = 0; old < kept; old++) {
    if (moves && next + (kept - old) < MOST && dcl_random(&m->seed, 100) == 0) next++;
    moved[old] = moves && dcl_random(&m->seed, 100) == 0 ? DCL_NONE : next++;
  }
  if (moves && kept && dcl_random(&m->seed, 2)) {
    uint32_t a = dcl_random(&m->seed, kept), last = moved[kept - 1];
    moved[kept - 1] = moved[a];
    moved[a] = last;
  }
  double before[MOST];
  memcpy(before, m->priority, sizeof before);
  *count = dcl_min_u32(next + dcl_random(&m->seed, 5), MOST);
  for (uint32_t i = 0; i < *count; i++) m->priority[i] = NAN;
  for (uint32_t old = 0; old < kept; old++) {
    if (moved[old] != DCL_NONE) m->priority[moved[old]] = before[old];
  }
  dcl_ranking_renumber(&m->ranking, moves ? moved : NULL, *count);
  for (uint32_t i = 0; i < *count; i++) {
    if (isnan(m->priority[i])) edit(m, i);
  }
}

static void check_order(model *m) {
  uint32_t count = m->scene.tables[DCL_EDGE].columns.count;
  fail_allocation(dcl_random(&m->seed, 8));
  bool updated = dcl_ranking_update(&m->ranking, &m->scene, DCL_EDGE);
  CHECK(updated != allocation_failed());
  if (!updated) return;
  CHECK(m->ranking.order.count == count);
  for (uint32_t rank = 0; rank < count; rank++) {
    uint32_t item = m->ranking.order.items[rank];
    CHECK(item < count && m->ranking.ranks.items[item] == rank);
    dcl_turn turn = {m->priority[item], DCL_EDGE, item};
    CHECK(dcl_ranking_find(&m->ranking, &m->scene, DCL_EDGE, turn) == rank);
  }
}

int main(void) {
  static model m;
  for (uint64_t seed = 0; seed < 40; seed++) {
    m = (model){.seed = seed};
    dcl_table *edges = &m.scene.tables[DCL_EDGE];
    *edges = (dcl_table){{.count = seed % 4 ? 300 : 3, .priority = m.priority}, .state = m.state};
    for (uint32_t i = 0; i < edges->columns.count; i++) edit(&m, i);
    for (int step = 0; step < 60; step++) {
      uint32_t action = dcl_random(&m.seed, 5), count = edges->columns.count;
      if (action == 0 && count) edit(&m, dcl_random(&m.seed, count));
      if (action == 1 || action == 2) renumber(&m, action == 2);
      if (action > 2) check_order(&m);
    }
    dcl_ranking_free(&m.ranking);
  }
  return 0;
}
