// Spreading as isotonic regression.
//
// Pack the items end to end, in order. An item's position then says where that pack would start,
// and two neighbours are clear exactly when the later one's start is no less. So each method takes
// the starts that the items wish for and fits a sequence that never falls. Clamping that sequence
// to the bounds afterwards keeps it optimal.

#ifndef DCL_SPREAD_CHAIN_H
#define DCL_SPREAD_CHAIN_H

#include <stdint.h>

typedef struct {
  uint32_t count; // at least 1
  double *wished, *sizes;
  double low, high; // the starts that keep the pack within the bounds
  double *fitted;   // the result
  double *scratch;  // room for 2 × count
} dcl_chain;

void dcl_fit_least_distance(const dcl_chain *chain);
void dcl_fit_least_squares(const dcl_chain *chain);
void dcl_fit_least_longest(const dcl_chain *chain);
void dcl_fit_by_relaxing(const dcl_chain *chain);

#endif
