#include "geometry/pairs.h"

#include "geometry/survey.h"
#include "geometry/sweep.h"

#include <stdlib.h>

typedef struct {
  const dcl_rect *rects;
  uint32_t count;
  uint32_t done; // every pair whose larger index is below this has been visited
  dcl_pair_visitor visit;
  void *context;
  dcl_metered_grid meter;
  uint32_t *partner; // by index, the last that it was paired with: the grid may repeat a match
} search;

static bool stops_at(void *context, uint32_t id) {
  search *s = context;
  if (s->partner[id] == s->done) return false;
  s->partner[id] = s->done;
  s->meter.credit += 2; // a sweep would pay for this pair too
  return !s->visit(s->context, id, s->done);
}

// Goes on until the end, or until the grid gets crowded.
static bool search_grid(search *s) {
  dcl_grid *grid = &s->meter.grid;
  s->partner = calloc(s->count, sizeof *s->partner);
  bool ok = s->partner && dcl_meter_start(&s->meter, s->rects, s->count);
  while (ok && s->done < s->count && dcl_meter_allows(&s->meter, &s->rects[s->done])) {
    if (dcl_grid_find(grid, &s->rects[s->done], stops_at, s) == DCL_NONE) {
      ok = dcl_grid_add(grid, &s->rects[s->done++]);
    } else {
      s->done = s->count;
    }
  }
  dcl_grid_free(grid);
  free(s->partner);
  return ok;
}

static bool sweep_the_rest(const search *s) {
  dcl_arena arena = {0};
  dcl_sweep sweep = dcl_sweep_take(&arena, s->rects, s->count, 1);
  bool ok = !arena.failed;
  if (ok) {
    for (uint32_t i = 0; i < s->count; i++) sweep.ids[i] = i;
    dcl_sweep_pairs(&sweep, s->count, s->done, s->visit, s->context);
  }
  dcl_arena_free(&arena);
  return ok;
}

bool dcl_each_pair(const dcl_rect *rects, uint32_t count, dcl_overlap_method method,
                   dcl_pair_visitor visit, void *context) {
  search s = {.rects = rects, .count = count, .visit = visit, .context = context};
  if (count > 0 && method != DCL_OVERLAP_SWEEP && !search_grid(&s)) return false;
  return s.done == count || sweep_the_rest(&s);
}
