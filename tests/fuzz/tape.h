// Turns the fuzzer's bytes into choices and numbers. Past the end, the tape reads as zeros.

#ifndef DCL_FUZZ_TAPE_H
#define DCL_FUZZ_TAPE_H

#include "base/memory.h"
#include "declutter.h"
#include "support.h"

#include <math.h>

typedef struct {
  const uint8_t *next, *end;
  uint64_t seed;   // while not 0, the bytes come from a generator, and no number is extreme
  dcl_arena arena; // for arguments, sized exactly so that reading past one is caught
} tape;

uint8_t next_byte(tape *t);
uint32_t below(tape *t, uint32_t bound);
bool one_in(tape *t, uint32_t odds);

// Mostly from 0 to `scale`, with many ties; at times negative, huge, tiny or not finite.
double next_number(tape *t, double scale);
dcl_box next_box(tape *t);

// The length of an array. It is mostly short. If not, `seed` is set until end_array, so that a few
// bytes make an input large enough for the paths that only large inputs take.
uint32_t begin_array(tape *t, uint32_t most);
void end_array(tape *t);

#define ARRAY(t, type, count) DCL_TAKE(&(t)->arena, type, count)

// Makes a call, in which the tape may choose an allocation to fail.
#define CALL(t, call) (arm_failure(t), checked_status(call))
void arm_failure(tape *t);
dcl_status checked_status(dcl_status status);

// The gap between two boxes along the axis that parts them most; negative if they overlap.
double gap_between(dcl_box a, dcl_box b);

// What rounding may cost among numbers as large as these boxes' own.
double rounding_of(dcl_box a, dcl_box b);

// One for each public header.
void fuzz_labels(tape *t);
void fuzz_overlaps(tape *t);
void fuzz_placer(tape *t);
void fuzz_resolve(tape *t);
void fuzz_spread(tape *t);

#endif
