// 128-bit vectors. Under WebAssembly SIMD each operation is one instruction; everywhere else its
// twin in simd_portable.h, which also defines what it means, gives the same bits.

#ifndef DCL_SIMD_H
#define DCL_SIMD_H

// For the few functions that must inline even where the build favours size.
#ifdef __wasm__
#define DCL_INLINE static inline __attribute__((always_inline))
#else
#define DCL_INLINE static inline
#endif

// Goes before a short loop of fixed length, to unroll it. With its sanitizer, GCC would take
// minutes.
#ifdef __SANITIZE_ADDRESS__
#define DCL_UNROLLED
#else
#define DCL_UNROLLED _Pragma("GCC unroll 8")
#endif

// Adding one of these to a number rounds it to the nearest integer, and leaves that integer in the
// low 32 bits of a double or the low 16 of a float. A number that is too large leaves noise.
#define F64_ROUNDER 0x1.8p52
#define F32_ROUNDER 0x1.8p23F

#ifndef __wasm_simd128__
#include "base/simd_portable.h"
#else
#include <wasm_simd128.h>

typedef v128_t dcl_vec;

#define vec_load wasm_v128_load
#define vec_store wasm_v128_store
#define vec_and wasm_v128_and
#define vec_and_not wasm_v128_andnot
#define vec_or wasm_v128_or
#define vec_select wasm_v128_bitselect
#define vec_shuffle32 wasm_i32x4_shuffle

#define u8_splat wasm_u8x16_splat
#define u8_min wasm_u8x16_min
#define u8_max wasm_u8x16_max
#define u8_add_saturated wasm_u8x16_add_sat
#define u8_average wasm_u8x16_avgr
#define u8_equal wasm_i8x16_eq
#define u8_narrow wasm_u8x16_narrow_i16x8
#define i8_narrow wasm_i8x16_narrow_i16x8
#define u8_mask wasm_i8x16_bitmask
#define u8_load_lane wasm_v128_load8_lane

#define i16_splat wasm_i16x8_splat
#define i16_add_saturated wasm_i16x8_add_sat
#define i16_sub_saturated wasm_i16x8_sub_sat
#define i16_mul wasm_i16x8_mul
#define i16_mul_fraction wasm_i16x8_q15mulr_sat
#define i16_greater wasm_i16x8_gt
#define i16_min wasm_i16x8_min
#define i16_max wasm_i16x8_max
#define i16_narrow wasm_i16x8_narrow_i32x4
#define i16_shift_right wasm_i16x8_shr
#define i16_mask wasm_i16x8_bitmask
#define i16_dot wasm_i32x4_dot_i16x8
#define i16_store_lane wasm_v128_store16_lane
#define u16_min wasm_u16x8_min

#define i32_splat wasm_i32x4_splat
#define i32_add wasm_i32x4_add
#define i32_equal wasm_i32x4_eq
#define i32_mask wasm_i32x4_bitmask
#define i32_shift_left wasm_i32x4_shl
#define i32_shift_right wasm_i32x4_shr
#define i32_lane wasm_i32x4_extract_lane
#define u32_load_u8(from)                                                                          \
  wasm_u32x4_extend_low_u16x8(wasm_u16x8_extend_low_u8x16(wasm_v128_load32_zero(from)))

#define f32_splat wasm_f32x4_splat
#define f32_from_i32 wasm_f32x4_convert_i32x4
#define f32_from_f64 wasm_f32x4_demote_f64x2_zero
#define f32_add wasm_f32x4_add
#define f32_sub wasm_f32x4_sub
#define f32_div wasm_f32x4_div
#define f32_abs wasm_f32x4_abs
#define f32_at_most wasm_f32x4_le
#define f32_max wasm_f32x4_pmax
#define f32_mul wasm_f32x4_mul
#define f32_sqrt wasm_f32x4_sqrt
#define f32_min wasm_f32x4_pmin

#define f64_splat wasm_f64x2_splat
#define f64_make wasm_f64x2_make
#define f64_lane wasm_f64x2_extract_lane
#define f64_add wasm_f64x2_add
#define f64_sub wasm_f64x2_sub
#define f64_at_most wasm_f64x2_le
#define f64_abs wasm_f64x2_abs
#define f64_floor wasm_f64x2_floor
#define f64_div wasm_f64x2_div
#define f64_mul wasm_f64x2_mul
#define f64_min wasm_f64x2_pmin
#define f64_max wasm_f64x2_pmax
#endif

#endif
