// The grid follows the rule directly. A sweep cannot, since it meets rectangles by place and not
// by order, and listing all pairs first is quadratic for a pile. So the sweep settles one run of
// the order at a time, having first hidden what earlier runs block. Runs are aligned to powers of
// two, as in a merge sort, so a rectangle takes part in O(log n) sweeps.

#include "solvers/overlaps/greedy.h"

#include "geometry/survey.h"
#include "geometry/sweep.h"

enum {
  FIRST_RUN = 512,
  PAIRS_EACH = 4, // a run with more pairs for each rectangle is halved
};

typedef struct {
  uint32_t later, next;
} pair_link;

typedef struct {
  dcl_sweep sweep;
  bool *hidden;
  uint32_t *first_pair; // by rectangle, a list of the later ones that it overlaps; 0 ends it
  pair_link *pairs;
  uint32_t pairs_left;
} greedy_sweep;

// Hands the sweep the rectangles of a run that are still shown, and returns how many.
static uint32_t gather(greedy_sweep *g, uint32_t start, uint32_t end) {
  uint32_t count = 0;
  for (uint32_t i = start; i < end; i++) {
    g->first_pair[i] = 0;
    if (!g->hidden[i]) g->sweep.ids[count++] = i;
  }
  return count;
}

static bool list_pair(void *context, uint32_t a, uint32_t b) {
  greedy_sweep *g = context;
  if (g->pairs_left == 0) return false;
  g->pairs[g->pairs_left] = (pair_link){b, g->first_pair[a]};
  g->first_pair[a] = g->pairs_left--;
  return true;
}

// Applies the rule within a run, unless it has too many pairs.
static bool settle(greedy_sweep *g, uint32_t start, uint32_t end) {
  uint32_t count = gather(g, start, end);
  g->pairs_left = PAIRS_EACH * count;
  if (!dcl_sweep_pairs(&g->sweep, count, 0, list_pair, g)) return false;
  for (uint32_t i = start; i < end; i++) {
    if (g->hidden[i]) continue;
    for (uint32_t pair = g->first_pair[i]; pair; pair = g->pairs[pair].next) {
      g->hidden[g->pairs[pair].later] = true;
    }
  }
  return true;
}

// Hides what the settled run before `middle` blocks in the run from it. They are sets 0 and 1.
static void hide_across(greedy_sweep *g, uint32_t start, uint32_t middle, uint32_t end) {
  dcl_sweep *sweep = &g->sweep;
  uint32_t count = gather(g, start, end);
  dcl_sweep_start(sweep, count);
  for (uint32_t i = 0; i < count; i++) {
    uint32_t id = sweep->ids[sweep->stops[i]], rank = 0;
    const dcl_rect *rect = &sweep->rects[id];
    if (id >= middle) {
      g->hidden[id] = dcl_sweep_next(sweep, 0, rect, 0) != DCL_NONE;
    } else {
      while ((rank = dcl_sweep_next(sweep, 1, rect, rank)) != DCL_NONE) {
        g->hidden[sweep->ids[rank]] = true;
        dcl_sweep_remove(sweep, 1, rank);
      }
    }
    if (!g->hidden[id]) dcl_sweep_add(sweep, id >= middle, sweep->stops[i]);
  }
}

static bool hide_by_sweep(const dcl_rect *rects, uint32_t count, bool *hidden) {
  dcl_arena arena = {0};
  greedy_sweep g = {.sweep = dcl_sweep_take(&arena, rects, count, 2)};
  g.hidden = hidden;
  g.first_pair = DCL_TAKE(&arena, uint32_t, count);
  g.pairs = DCL_TAKE(&arena, pair_link, (size_t)PAIRS_EACH * count + 1);
  bool ok = !arena.failed;
  for (uint32_t start = 0, length = FIRST_RUN; ok;) {
    while (!settle(&g, start, dcl_min_u32(start + length, count))) length /= 2;
    start += length;
    if (start >= count) break;
    length = start & -start;
    hide_across(&g, start - length, start, dcl_min_u32(start + length, count));
  }
  dcl_arena_free(&arena);
  return ok;
}

bool dcl_hide_greedily(const dcl_rect *rects, uint32_t count, dcl_overlap_method method,
                       bool *hidden) {
  uint32_t done = 0;
  if (count > 0 && method != DCL_OVERLAP_SWEEP) {
    dcl_metered_grid meter = {0};
    bool ok = dcl_meter_start(&meter, rects, count);
    for (; ok && done < count && dcl_meter_allows(&meter, &rects[done]); done++) {
      hidden[done] = dcl_grid_find(&meter.grid, &rects[done], NULL, NULL) != DCL_NONE;
      ok = hidden[done] || dcl_grid_add(&meter.grid, &rects[done]);
    }
    dcl_grid_free(&meter.grid);
    if (!ok) return false;
  }
  return done == count || hide_by_sweep(rects, count, hidden);
}
