// Spread items keep their order, their gap and their bounds.

#include "tape.h"

static void check_positions(const dcl_spread_item *items, uint32_t count,
                            const dcl_spread_options *o, const double *at, const bool *hidden) {
  double reach = dcl_spread_length(items, count, o->gap);
  for (uint32_t i = 0; i < count; i++) reach += fabs(items[i].position) + fabs(at[i]);
  double rounding = 1e-12 * reach + 1e-300;
  CHECK(isfinite(rounding));
  for (uint32_t i = 0; i < count; i++) {
    if (hidden[i]) {
      CHECK(o->overflow == DCL_SPREAD_HIDE && at[i] == items[i].position);
      continue;
    }
    CHECK(at[i] - items[i].size / 2 >= o->min - rounding);
    CHECK(at[i] + items[i].size / 2 <= o->max + rounding);
    for (uint32_t k = 0; k < i; k++) {
      double apart = items[k].position <= items[i].position ? at[i] - at[k] : at[k] - at[i];
      CHECK(hidden[k] || apart >= (items[i].size + items[k].size) / 2 + o->gap - rounding);
    }
  }
}

void fuzz_spread(tape *t) {
  dcl_spread_options o = dcl_default_spread_options();
  o.gap = next_number(t, 5);
  if (one_in(t, 2)) o.min = next_number(t, 50);
  if (one_in(t, 2)) o.max = next_number(t, 1000);
  uint32_t choices = one_in(t, 64) ? 256 : 2;
  o.method = below(t, choices);
  o.objective = below(t, choices + 1);
  o.overflow = below(t, choices);

  uint32_t count = begin_array(t, 300);
  dcl_spread_item *items = ARRAY(t, dcl_spread_item, count);
  for (uint32_t i = 0; i < count; i++) {
    items[i].position = next_number(t, 250);
    items[i].size = next_number(t, 25);
    items[i].priority = next_number(t, 1);
  }
  end_array(t);

  double *positions = ARRAY(t, double, count);
  bool *hidden = ARRAY(t, bool, count);
  dcl_status status = CALL(t, dcl_spread(items, count, &o, positions, hidden));
  if (status == DCL_OK) check_positions(items, count, &o, positions, hidden);
  CHECK(status != DCL_ERROR_NO_ROOM || o.overflow == DCL_SPREAD_ERROR);
}
