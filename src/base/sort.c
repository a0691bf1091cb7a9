// Keys become integers of the same order. An entry holds half a key above its index, so it moves
// as one word: the high halves sort first, and only runs that tie there need the low halves.

#include "base/sort.h"

#include <string.h>

enum { INSERTION_LIMIT = 48 };

static uint64_t ordered_bits(double key, dcl_direction direction) {
  double value = (direction == DCL_FALLING ? -key : key) + 0.0; // turns -0 into 0
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  return bits ^ ((0 - (bits >> 63)) | 1ULL << 63);
}

static void insertion_sort(uint64_t *entries, uint32_t count) {
  for (uint32_t i = 1; i < count; i++) {
    uint64_t entry = entries[i];
    uint32_t j = i;
    for (; j > 0 && entries[j - 1] >> 32 > entry >> 32; j--) entries[j] = entries[j - 1];
    entries[j] = entry;
  }
}

static void radix_sort(uint64_t *entries, uint32_t count, uint64_t *spare) {
  uint64_t varying = 0;
  for (uint32_t i = 0; i < count; i++) varying |= entries[i] ^ entries[0];
  uint64_t *from = entries, *to = spare;
  for (int shift = 32; shift < 64; shift += 8) {
    if (!(varying >> shift & 255)) continue;
    uint32_t next[257] = {0};
    for (uint32_t i = 0; i < count; i++) next[(from[i] >> shift & 255) + 1]++;
    for (int digit = 0; digit < 255; digit++) next[digit + 1] += next[digit];
    for (uint32_t i = 0; i < count; i++) to[next[from[i] >> shift & 255]++] = from[i];
    uint64_t *sorted = to;
    to = from;
    from = sorted;
  }
  if (from != entries) memcpy(entries, from, count * sizeof *entries);
}

static void sort_by_half(uint64_t *entries, uint32_t count, const double *keys,
                         dcl_direction direction, int shift, uint64_t *spare) {
  for (uint32_t i = 0; i < count; i++) {
    uint32_t index = (uint32_t)entries[i];
    entries[i] = ordered_bits(keys[index], direction) >> shift << 32 | index;
  }
  if (count <= INSERTION_LIMIT) {
    insertion_sort(entries, count);
  } else {
    radix_sort(entries, count, spare);
  }
}

void dcl_sort(uint32_t *order, uint32_t count, const double *keys, dcl_direction direction,
              uint64_t *scratch) {
  if (count < 2) return;
  uint64_t *entries = scratch, *spare = scratch + count;
  for (uint32_t i = 0; i < count; i++) entries[i] = order[i];
  sort_by_half(entries, count, keys, direction, 32, spare);
  for (uint32_t start = 0, end = 1; start < count; start = end++) {
    while (end < count && entries[end] >> 32 == entries[start] >> 32) end++;
    if (end - start > 1) sort_by_half(entries + start, end - start, keys, direction, 0, spare);
  }
  for (uint32_t i = 0; i < count; i++) order[i] = (uint32_t)entries[i];
}

void dcl_argsort(uint32_t *order, uint32_t count, const double *keys, dcl_direction direction,
                 uint64_t *scratch) {
  for (uint32_t i = 0; i < count; i++) order[i] = i;
  dcl_sort(order, count, keys, direction, scratch);
}
