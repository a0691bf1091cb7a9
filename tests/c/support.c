#include "support.h"

#include "base/numbers.h"

#include <stdio.h>
#include <stdlib.h>

static long calls, failing_call = -1;

void check_failed(const char *file, int line, const char *condition) {
  fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
  abort();
}

double uniform(uint64_t *seed, double low, double high) {
  return low + (high - low) * dcl_random(seed, UINT32_MAX) / UINT32_MAX;
}

long allocation_count(void) { return calls; }

void fail_allocation(long skip) { failing_call = skip < 0 ? -1 : calls + skip; }

bool allocation_failed(void) {
  bool failed = failing_call >= 0 && failing_call < calls;
  failing_call = -1;
  return failed;
}

static bool refused(void) { return calls++ == failing_call; }

// NOLINTBEGIN(bugprone-reserved-identifier): the linker's --wrap sets these names
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *old, size_t size);

void *__wrap_malloc(size_t size) { return refused() ? NULL : __real_malloc(size); }
void *__wrap_calloc(size_t count, size_t size) {
  return refused() ? NULL : __real_calloc(count, size);
}
void *__wrap_realloc(void *old, size_t size) {
  return refused() ? NULL : __real_realloc(old, size);
}
// NOLINTEND(bugprone-reserved-identifier)
