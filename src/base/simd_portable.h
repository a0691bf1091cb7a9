// The portable twin of simd.h, for little-endian targets.

#ifndef DCL_SIMD_PORTABLE_H
#define DCL_SIMD_PORTABLE_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

typedef union {
  uint8_t u8[16];
  int16_t i16[8];
  uint16_t u16[8];
  int32_t i32[4];
  uint64_t u64[2];
  float f32[4];
  double f64[2];
} dcl_vec;

// Defines name(parameters) as `value` for each lane `i` of `field`.
#define LANEWISE(name, parameters, field, value)                                                   \
  static inline dcl_vec name parameters {                                                          \
    dcl_vec r;                                                                                     \
    for (size_t i = 0; i < sizeof r / sizeof r.field[0]; i++) r.field[i] = (value);                \
    return r;                                                                                      \
  }
#define BINARY(name, field, value) LANEWISE(name, (dcl_vec a, dcl_vec b), field, value)

static inline int16_t saturate16(int32_t v) {
  return (int16_t)(v < INT16_MIN ? INT16_MIN : v > INT16_MAX ? INT16_MAX : v);
}
static inline uint8_t saturate8(int32_t v) { return (uint8_t)(v < 0 ? 0 : v > 255 ? 255 : v); }

static inline dcl_vec vec_load(const void *from) {
  dcl_vec r;
  memcpy(&r, from, sizeof r);
  return r;
}
static inline void vec_store(void *to, dcl_vec a) { memcpy(to, &a, sizeof a); }
BINARY(vec_and, u64, a.u64[i] & b.u64[i])
BINARY(vec_and_not, u64, a.u64[i] & ~b.u64[i])
BINARY(vec_or, u64, a.u64[i] | b.u64[i])

LANEWISE(vec_select, (dcl_vec a, dcl_vec b, dcl_vec of_a), u64,
         (a.u64[i] & of_a.u64[i]) | (b.u64[i] & ~of_a.u64[i]))

// The lanes are numbered through `a`, then `b`.
LANEWISE(pick32, (dcl_vec a, dcl_vec b, const int *at), i32, (at[i] < 4 ? a : b).i32[at[i] % 4])
#define vec_shuffle32(a, b, ...) pick32(a, b, (const int[]){__VA_ARGS__})

LANEWISE(u8_splat, (uint8_t value), u8, value)
BINARY(u8_min, u8, a.u8[i] < b.u8[i] ? a.u8[i] : b.u8[i])
BINARY(u8_max, u8, a.u8[i] > b.u8[i] ? a.u8[i] : b.u8[i])
BINARY(u8_add_saturated, u8, saturate8(a.u8[i] + b.u8[i]))
BINARY(u8_average, u8, (uint8_t)((a.u8[i] + b.u8[i] + 1) / 2))
BINARY(u8_equal, u8, a.u8[i] == b.u8[i] ? 255 : 0)
BINARY(u8_narrow, u8, saturate8(i < 8 ? a.i16[i % 8] : b.i16[i % 8]))
BINARY(i8_narrow, u8, saturate8((i < 8 ? a : b).i16[i % 8] + 128) ^ 128)
static inline uint32_t u8_mask(dcl_vec a) {
  uint32_t mask = 0;
  for (int i = 0; i < 16; i++) mask |= (uint32_t)(a.u8[i] >> 7) << i;
  return mask;
}
static inline dcl_vec u8_load_lane(const uint8_t *from, dcl_vec a, int lane) {
  a.u8[lane] = *from;
  return a;
}

LANEWISE(i16_splat, (int16_t value), i16, value)
BINARY(i16_add_saturated, i16, saturate16(a.i16[i] + b.i16[i]))
BINARY(i16_sub_saturated, i16, saturate16(a.i16[i] - b.i16[i]))
BINARY(i16_mul, u16, (uint16_t)(a.i16[i] * b.i16[i]))
BINARY(i16_mul_fraction, i16, saturate16((a.i16[i] * b.i16[i] + 0x4000) >> 15))
BINARY(i16_greater, u16, a.i16[i] > b.i16[i] ? UINT16_MAX : 0)
BINARY(i16_min, i16, (a.i16[i] < b.i16[i] ? a : b).i16[i])
BINARY(i16_max, i16, (a.i16[i] > b.i16[i] ? a : b).i16[i])
BINARY(i16_narrow, i16, saturate16(i < 4 ? a.i32[i % 4] : b.i32[i % 4]))
LANEWISE(i16_shift_right, (dcl_vec a, int bits), i16, (int16_t)(a.i16[i] >> bits))
BINARY(i16_dot, i32,
       (int32_t)((uint32_t)(a.i16[2 * i] * b.i16[2 * i]) +
                 (uint32_t)(a.i16[2 * i + 1] * b.i16[2 * i + 1])))
static inline uint32_t i16_mask(dcl_vec a) {
  uint32_t mask = 0;
  for (int i = 0; i < 8; i++) mask |= (uint32_t)(a.u16[i] >> 15) << i;
  return mask;
}
static inline void i16_store_lane(int16_t *to, dcl_vec a, int lane) { *to = a.i16[lane]; }
BINARY(u16_min, u16, a.u16[i] < b.u16[i] ? a.u16[i] : b.u16[i])

LANEWISE(i32_splat, (int32_t value), i32, value)
LANEWISE(i32_shift_left, (dcl_vec a, int bits), i32, (int32_t)((uint32_t)a.i32[i] << bits))
LANEWISE(i32_shift_right, (dcl_vec a, int bits), i32, a.i32[i] >> bits)
BINARY(i32_add, i32, (int32_t)((uint32_t)a.i32[i] + (uint32_t)b.i32[i]))
BINARY(i32_equal, i32, a.i32[i] == b.i32[i] ? -1 : 0)
LANEWISE(u32_load_u8, (const uint8_t *from), i32, from[i])
static inline uint32_t i32_mask(dcl_vec a) {
  uint32_t mask = 0;
  for (int i = 0; i < 4; i++) mask |= (uint32_t)(a.i32[i] < 0) << i;
  return mask;
}
static inline int32_t i32_lane(dcl_vec a, int lane) { return a.i32[lane]; }

// Minimum and maximum return `a` when either lane is NaN.
LANEWISE(f32_splat, (float value), f32, value)
LANEWISE(f32_from_i32, (dcl_vec a), f32, (float)a.i32[i])
LANEWISE(f32_from_f64, (dcl_vec a), f32, i < 2 ? (float)a.f64[i % 2] : 0)
LANEWISE(f32_sqrt, (dcl_vec a), f32, sqrtf(a.f32[i]))
BINARY(f32_add, f32, a.f32[i] + b.f32[i])
LANEWISE(f32_abs, (dcl_vec a), f32, fabsf(a.f32[i]))
BINARY(f32_sub, f32, a.f32[i] - b.f32[i])
BINARY(f32_div, f32, a.f32[i] / b.f32[i])
BINARY(f32_at_most, i32, a.f32[i] <= b.f32[i] ? -1 : 0)
BINARY(f32_max, f32, a.f32[i] < b.f32[i] ? b.f32[i] : a.f32[i])
BINARY(f32_mul, f32, a.f32[i] * b.f32[i])
BINARY(f32_min, f32, b.f32[i] < a.f32[i] ? b.f32[i] : a.f32[i])

LANEWISE(f64_splat, (double value), f64, value)
static inline dcl_vec f64_make(double a, double b) { return (dcl_vec){.f64 = {a, b}}; }
static inline double f64_lane(dcl_vec a, int lane) { return a.f64[lane]; }
BINARY(f64_add, f64, a.f64[i] + b.f64[i])
BINARY(f64_sub, f64, a.f64[i] - b.f64[i])
BINARY(f64_at_most, u64, a.f64[i] <= b.f64[i] ? UINT64_MAX : 0)
LANEWISE(f64_abs, (dcl_vec a), f64, fabs(a.f64[i]))
LANEWISE(f64_floor, (dcl_vec a), f64, floor(a.f64[i]))
BINARY(f64_div, f64, a.f64[i] / b.f64[i])
BINARY(f64_mul, f64, a.f64[i] * b.f64[i])
BINARY(f64_min, f64, b.f64[i] < a.f64[i] ? b.f64[i] : a.f64[i])
BINARY(f64_max, f64, a.f64[i] < b.f64[i] ? b.f64[i] : a.f64[i])

#undef BINARY
#undef LANEWISE

#endif
