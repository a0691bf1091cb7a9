// Sums an array of doubles as fast as WebAssembly SIMD can read it.

#include "base/simd.h"

static double values[4 * 1000000 + 8];

double *columns(void) { return values; }

int read_columns(int count) {
  dcl_vec sums[4] = {f64_splat(0), f64_splat(0), f64_splat(0), f64_splat(0)};
  for (const double *at = values; at < values + count; at += 8) {
    sums[0] = f64_add(sums[0], vec_load(at));
    sums[1] = f64_add(sums[1], vec_load(at + 2));
    sums[2] = f64_add(sums[2], vec_load(at + 4));
    sums[3] = f64_add(sums[3], vec_load(at + 6));
  }
  return i32_lane(f64_add(f64_add(sums[0], sums[1]), f64_add(sums[2], sums[3])), 0);
}
