// The two lifetimes of memory: buffers that a handle keeps and reuses, and arenas that one call
// fills and frees at once.

#ifndef DCL_MEMORY_H
#define DCL_MEMORY_H

#include <stdbool.h>
#include <stddef.h>

// Makes room for `count` items of `size` bytes and keeps the contents. `array` is the address of
// the array's pointer. Returns false, changing nothing, when memory runs out.
bool dcl_grow(void *array, size_t *capacity, size_t count, size_t size);

// A growable array. Start it zeroed and free() its items.
#define DCL_LIST(type)                                                                             \
  struct {                                                                                         \
    type *items;                                                                                   \
    size_t count, capacity;                                                                        \
  }

#define DCL_RESERVE(list, wanted)                                                                  \
  ((wanted) <= (list).capacity ||                                                                  \
   dcl_grow(&(list).items, &(list).capacity, (wanted), sizeof *(list).items))

#define DCL_PUSH(list, item)                                                                       \
  (DCL_RESERVE(list, (list).count + 1) && ((list).items[(list).count++] = (item), true))

// Start it zeroed. Take several arrays, then test `failed` once.
typedef struct {
  void *newest;
  bool failed;
} dcl_arena;

// `count` zeroed items, or NULL if this or an earlier request failed.
void *dcl_arena_take(dcl_arena *arena, size_t count, size_t size);
void dcl_arena_free(dcl_arena *arena);

#define DCL_TAKE(arena, type, count) ((type *)dcl_arena_take((arena), (count), sizeof(type)))

#endif
