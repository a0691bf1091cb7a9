#include "base/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

// Each arena block starts with a link to the one before, padded to keep the items aligned.
enum { LINK_BYTES = 16 };

enum { SMALL_COUNT = 4096, LARGE_COUNT = 65536 };

static bool too_large(size_t count, size_t size) { return count > SIZE_MAX / 2 / size; }

bool dcl_grow(void *array, size_t *capacity, size_t count, size_t size) {
  if (count <= *capacity) return true;
  // Small arrays follow the labels shown, which vary from pass to pass, so they get room to spare.
  // Large ones mostly follow the items, and adding a few items must not move or double them all.
  if (too_large(count, size)) return false;
  count += count < SMALL_COUNT ? count + 8 : count / 64;
  size_t grown = *capacity + (*capacity < LARGE_COUNT ? *capacity : *capacity / 8);
  if (count < grown) count = grown;
  if (too_large(count, size)) return false;
  void *items;
  memcpy(&items, array, sizeof items);
  items = realloc(items, count * size);
  if (!items) return false;
  memcpy(array, &items, sizeof items);
  *capacity = count;
  return true;
}

void *dcl_arena_take(dcl_arena *arena, size_t count, size_t size) {
  bool refused = arena->failed || too_large(count, size);
  void **block = refused ? NULL : calloc(1, LINK_BYTES + count * size);
  if (!block) {
    arena->failed = true;
    return NULL;
  }
  *block = arena->newest;
  arena->newest = block;
  return (char *)block + LINK_BYTES;
}

void dcl_arena_free(dcl_arena *arena) {
  while (arena->newest) {
    void **block = arena->newest;
    arena->newest = *block;
    free(block);
  }
  arena->failed = false;
}
