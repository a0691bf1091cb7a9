#include "base/numbers.h"
#include "base/sort.h"
#include "support.h"

#include <math.h>

enum { MOST = 3000 };

static double random_key(uint64_t *seed, uint32_t kind) {
  const double special[] = {0.0, -0.0, INFINITY, -INFINITY, 1e-320, -1e300};
  switch (kind) {
    case 0: return uniform(seed, -1e6, 1e6);
    case 1: return dcl_random(seed, 4);
    case 2: return 1 + dcl_random(seed, 500) * 0x1p-52;
    default: return special[dcl_random(seed, 6)];
  }
}

static void orders_by_key_and_keeps_ties(uint64_t seed) {
  static double keys[MOST];
  static uint32_t order[MOST];
  static uint64_t scratch[2 * MOST];
  uint32_t kind = seed % 4, count = dcl_random(&seed, seed % 3 ? 100 : MOST);
  dcl_direction direction = dcl_random(&seed, 2) ? DCL_RISING : DCL_FALLING;
  for (uint32_t i = 0; i < count; i++) keys[i] = random_key(&seed, kind);
  dcl_argsort(order, count, keys, direction, scratch);
  for (uint32_t i = 1; i < count; i++) {
    double a = keys[order[i - 1]], b = keys[order[i]];
    CHECK(order[i] < count);
    CHECK(a == b ? order[i - 1] < order[i] : (a < b) == (direction == DCL_RISING));
  }
}

int main(void) {
  for (uint64_t seed = 0; seed < 400; seed++) orders_by_key_and_keeps_ties(seed);
  return 0;
}
