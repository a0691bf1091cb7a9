// Assertions, seeded numbers and control of the allocator. LeakSanitizer reports what leaks.

#ifndef DCL_TEST_SUPPORT_H
#define DCL_TEST_SUPPORT_H

#include <stdbool.h>
#include <stdint.h>

#define CHECK(condition) ((condition) ? (void)0 : check_failed(__FILE__, __LINE__, #condition))
_Noreturn void check_failed(const char *file, int line, const char *condition);

// A number in [low, high).
double uniform(uint64_t *seed, double low, double high);

// Calls of malloc, calloc and realloc so far.
long allocation_count(void);

// Lets `skip` more allocations through and fails the one after; a negative number fails none.
void fail_allocation(long skip);

// Whether the failure asked for has happened. Cancels it if it has not.
bool allocation_failed(void);

#endif
