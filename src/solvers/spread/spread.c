// Spreading from end to end: check, hide what cannot fit, order, fit, and write the positions.

#include "declutter/spread.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/sort.h"
#include "solvers/spread/chain.h"

#include <math.h>

typedef struct {
  const dcl_spread_item *items;
  uint32_t count;
  const dcl_spread_options *options;
  uint32_t *order;
  double *keys;
  uint64_t *scratch;
} job;

dcl_spread_options dcl_default_spread_options(void) {
  return (dcl_spread_options){.min = -HUGE_VAL, .max = HUGE_VAL};
}

double dcl_spread_length(const dcl_spread_item *items, uint32_t count, double gap) {
  double length = 0;
  for (uint32_t i = 0; i < count; i++) length += items[i].size + (i > 0 ? gap : 0);
  return length;
}

static bool is_length(double value) { return value >= 0 && value <= DCL_SPREAD_MAX_LENGTH; }

static bool is_valid(const dcl_spread_item *items, uint32_t count, const dcl_spread_options *o) {
  bool valid =
      is_length(o->gap) && o->min <= o->max && (o->min == -HUGE_VAL || is_length(fabs(o->min))) &&
      (o->max == HUGE_VAL || is_length(fabs(o->max))) && (unsigned)o->method <= DCL_SPREAD_RELAX &&
      (unsigned)o->objective <= DCL_SPREAD_LONGEST && (unsigned)o->overflow <= DCL_SPREAD_HIDE;
  for (uint32_t i = 0; valid && i < count; i++) {
    valid = is_length(fabs(items[i].position)) && is_length(items[i].size) &&
            isfinite(items[i].priority);
  }
  return valid;
}

// Allows for rounding, so that three items of 0.1 fit in 0.3.
static bool fits(double length, const dcl_spread_options *options) {
  return length <= (options->max - options->min) * (1 + 1e-10);
}

static void hide_lowest(const job *j, bool *hidden) {
  for (uint32_t i = 0; i < j->count; i++) j->keys[i] = j->items[i].priority;
  dcl_argsort(j->order, j->count, j->keys, DCL_FALLING, j->scratch);
  double start = 0;
  for (uint32_t i = 0; i < j->count; i++) {
    double size = j->items[j->order[i]].size;
    hidden[j->order[i]] = !fits(start + size, j->options);
    if (fits(size, j->options)) start += size + j->options->gap;
  }
}

// Puts the items that show in `order` along the axis, and returns how many they are.
static uint32_t order_shown(const job *j, const bool *hidden) {
  uint32_t shown = 0;
  for (uint32_t i = 0; i < j->count; i++) {
    j->keys[i] = j->items[i].position;
    if (!hidden[i]) j->order[shown++] = i;
  }
  dcl_sort(j->order, shown, j->keys, DCL_RISING, j->scratch);
  return shown;
}

static void move_apart(const job *j, dcl_chain *chain, double *positions) {
  const dcl_spread_options *options = j->options;
  double *offsets = j->keys, start = 0, end = 0; // within the pack
  for (uint32_t i = 0; i < chain->count; i++) {
    const dcl_spread_item *item = &j->items[j->order[i]];
    offsets[i] = start + item->size / 2;
    chain->wished[i] = item->position - offsets[i];
    chain->sizes[i] = item->size;
    end = start + item->size;
    start = end + options->gap;
  }
  chain->low = options->min;
  chain->high = options->max - end;

  if (options->method == DCL_SPREAD_RELAX) {
    dcl_fit_by_relaxing(chain);
  } else if (options->objective == DCL_SPREAD_SQUARES) {
    dcl_fit_least_squares(chain);
  } else if (options->objective == DCL_SPREAD_LONGEST) {
    dcl_fit_least_longest(chain);
  } else {
    dcl_fit_least_distance(chain);
  }

  // An item that need not move keeps its position to the last bit.
  for (uint32_t i = 0; i < chain->count; i++) {
    double fitted = dcl_clamp(chain->fitted[i], chain->low, chain->high);
    if (fitted != chain->wished[i]) positions[j->order[i]] = fitted + offsets[i];
  }
}

dcl_status dcl_spread(const dcl_spread_item *items, uint32_t count,
                      const dcl_spread_options *options, double *positions, bool *hidden) {
  if (count > DCL_MAX_ITEMS) return DCL_ERROR_LIMIT;
  if (!is_valid(items, count, options)) return DCL_ERROR_ARGUMENT;
  bool overflows = !fits(dcl_spread_length(items, count, options->gap), options);
  if (overflows && options->overflow == DCL_SPREAD_ERROR) return DCL_ERROR_NO_ROOM;

  dcl_arena arena = {0};
  uint32_t *order = DCL_TAKE(&arena, uint32_t, count);
  double *columns = DCL_TAKE(&arena, double, (size_t)4 * count);
  void *scratch = DCL_TAKE(&arena, uint64_t, (size_t)2 * count);
  dcl_status status = arena.failed ? DCL_ERROR_MEMORY : DCL_OK;
  if (status == DCL_OK) {
    job j = {items, count, options, order, .keys = columns, .scratch = scratch};
    for (uint32_t i = 0; i < count; i++) {
      positions[i] = items[i].position;
      hidden[i] = false;
    }
    if (overflows) hide_lowest(&j, hidden);
    dcl_chain chain = {.count = order_shown(&j, hidden), .scratch = scratch};
    chain.wished = columns + count;
    chain.sizes = chain.wished + count;
    chain.fitted = chain.sizes + count;
    if (chain.count > 0) move_apart(&j, &chain, positions);
  }
  dcl_arena_free(&arena);
  return status;
}
