// Small numeric helpers that give the same bits on every target.

#ifndef DCL_NUMBERS_H
#define DCL_NUMBERS_H

#include <stdint.h>

// These return `b` when either is NaN, so a clamped NaN becomes `low`.
static inline double dcl_min(double a, double b) { return a < b ? a : b; }
static inline double dcl_max(double a, double b) { return a > b ? a : b; }
static inline double dcl_clamp(double value, double low, double high) {
  return dcl_min(dcl_max(value, low), high);
}

static inline uint32_t dcl_min_u32(uint32_t a, uint32_t b) { return a < b ? a : b; }
static inline uint32_t dcl_max_u32(uint32_t a, uint32_t b) { return a > b ? a : b; }

// A number in [0, bound) from a linear congruential sequence (Knuth's MMIX constants).
static inline uint32_t dcl_random(uint64_t *state, uint32_t bound) {
  *state = *state * 6364136223846793005U + 1442695040888963407U;
  return (uint32_t)(((*state >> 32) * bound) >> 32);
}

#endif
