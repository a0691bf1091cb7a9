// The method of trading charts: each overlapping pair moves apart and pushes its neighbours along.
//
// A push closes gaps and makes no overlap worse, so one round over the pairs leaves the chain
// still. Pushes are carried rather than walked, which keeps that round linear: those forwards reach
// an item when the round does, and those backwards are applied together at the end.

#include "base/numbers.h"
#include "solvers/spread/chain.h"

#include <stdbool.h>

// How far an item that has moved `moved` one way may go on: to its neighbour, and to two sizes.
static double room(double to_neighbour, double size, double moved) {
  return dcl_max(dcl_min(to_neighbour, 2 * size - moved), 0);
}

// The part of their overlap by which item i moves forwards; item i - 1 goes back by the rest.
static double forward_share(const dcl_chain *chain, uint32_t i, double overlap) {
  const double *at = chain->fitted, *wished = chain->wished;
  double before = i > 1 ? at[i - 2] : chain->low;
  double after = i + 1 < chain->count ? wished[i + 1] : chain->high;
  double behind = room(at[i - 1] - before, chain->sizes[i - 1], wished[i - 1] - at[i - 1]);
  double ahead = room(after - at[i], chain->sizes[i], at[i] - wished[i]);
  bool has_room = behind + ahead > 1e-9 * overlap; // more than a rounding error
  return overlap * (has_room ? ahead / (behind + ahead) : 0.5);
}

void dcl_fit_by_relaxing(const dcl_chain *chain) {
  const double *wished = chain->wished;
  double *at = chain->fitted;
  at[0] = wished[0];
  for (uint32_t i = 1; i < chain->count; i++) {
    double overlap = wished[i - 1] - wished[i];
    if (overlap > 0) {
      at[i] = at[i - 1] - overlap;
      at[i] += forward_share(chain, i, overlap);
    } else {
      at[i] = dcl_max(wished[i], at[i - 1]);
    }
  }
  for (uint32_t i = chain->count - 1; i > 0; i--) at[i - 1] = dcl_min(at[i - 1], at[i]);
}
