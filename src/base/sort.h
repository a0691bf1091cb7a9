// A stable, linear-time sort of indices by floating-point keys.

#ifndef DCL_SORT_H
#define DCL_SORT_H

#include <stdint.h>

typedef enum { DCL_RISING, DCL_FALLING } dcl_direction;

// Reorders `order` by keys[order[i]]; equal keys keep their order. No key may be NaN, and -0
// equals 0. `scratch` has room for 2 × count items.
void dcl_sort(uint32_t *order, uint32_t count, const double *keys, dcl_direction direction,
              uint64_t *scratch);

// The same, starting from the order 0, 1, 2, ...
void dcl_argsort(uint32_t *order, uint32_t count, const double *keys, dcl_direction direction,
                 uint64_t *scratch);

#endif
