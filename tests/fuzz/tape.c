#include "tape.h"

#include "base/numbers.h"

#include <float.h>

uint8_t next_byte(tape *t) {
  if (t->seed) return (uint8_t)dcl_random(&t->seed, 256);
  return t->next < t->end ? *t->next++ : 0;
}

uint32_t below(tape *t, uint32_t bound) {
  uint32_t value = next_byte(t);
  if (bound > 256) value = value << 8 | next_byte(t);
  return bound ? value % bound : 0;
}

bool one_in(tape *t, uint32_t odds) { return below(t, odds) == odds - 1; }

double next_number(tape *t, double scale) {
  static const double EXTREME[] = {NAN,  INFINITY, -INFINITY, DBL_MAX, -DBL_MAX, 1e100,
                                   1e30, -1e30,    1e12,      -1e12,   1e7,      1e6,
                                   -1,   -0.0,     1e-7,      1e-30,   1e-160,   DBL_TRUE_MIN};
  if (t->seed) return uniform(&t->seed, 0, scale);
  uint8_t byte = next_byte(t);
  if (byte < 250) return scale * byte / 250;
  if (byte < 252) return scale * (below(t, 65536) / 21845.3 - 1);
  return EXTREME[below(t, sizeof EXTREME / sizeof *EXTREME)];
}

dcl_box next_box(tape *t) {
  dcl_box box;
  box.x = next_number(t, 500);
  box.y = next_number(t, 500);
  box.width = next_number(t, 125);
  box.height = next_number(t, 50);
  return box;
}

uint32_t begin_array(tape *t, uint32_t most) {
  if (!one_in(t, 8)) return below(t, 14);
  uint32_t count = below(t, one_in(t, 64) ? most : dcl_min_u32(most, 100));
  t->seed = 1 + next_byte(t);
  return count;
}

void end_array(tape *t) { t->seed = 0; }

void arm_failure(tape *t) { fail_allocation(one_in(t, 16) ? (long)below(t, 64) : -1); }

dcl_status checked_status(dcl_status status) {
  CHECK(allocation_failed() || status != DCL_ERROR_MEMORY);
  CHECK(status <= DCL_ERROR_NO_ROOM && *dcl_status_text(status));
  return status;
}

double gap_between(dcl_box a, dcl_box b) {
  return fmax(fmax(a.x - (b.x + b.width), b.x - (a.x + a.width)),
              fmax(a.y - (b.y + b.height), b.y - (a.y + a.height)));
}

double rounding_of(dcl_box a, dcl_box b) {
  double corners = fabs(a.x) + fabs(a.y) + fabs(b.x) + fabs(b.y);
  return 10 * DCL_TOLERANCE + 1e-12 * (corners + a.width + a.height + b.width + b.height);
}
