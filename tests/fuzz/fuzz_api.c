// The libFuzzer target for the C API. The first byte picks a header.

#include "tape.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static void (*const PARTS[])(tape *) = {fuzz_labels, fuzz_labels,  fuzz_labels,  fuzz_overlaps,
                                          fuzz_placer, fuzz_resolve, fuzz_resolve, fuzz_spread};
  tape t = {.next = data, .end = data + size};
  PARTS[below(&t, sizeof PARTS / sizeof *PARTS)](&t);
  dcl_arena_free(&t.arena);
  return 0;
}
