// The method of trading charts: each overlapping pair moves apart, and pushes the chain of
// neighbours on either side until it is clear, before the next pair is looked at. A pair splits its
// overlap by the room that each has on its far side, up to twice its size, or evenly if neither has
// any.
//
// This takes linear time. A push forwards clears every pair that it reaches, so no item is pushed
// forwards twice. The pushes backwards meet only pairs that are clear already, so they can all be
// passed on together at the end.

#include "base/numbers.h"
#include "solvers/spread/chain.h"

#include <stdbool.h>

// Whether a length beside item i is more than a rounding error. Even the slightest push clears a
// whole chain, so items that only touch must not start one.
static bool is_real(const dcl_chain *chain, uint32_t i, double length) {
  return length > 1e-9 * (chain->sizes[i - 1] + chain->sizes[i]);
}

// The part of their overlap that item i takes by moving forwards; item i - 1 goes back by the rest.
// Each has room up to its other neighbour or the bound, and at most twice its size.
static double forward_share(const dcl_chain *chain, uint32_t i) {
  const double *at = chain->fitted;
  double before = i > 1 ? at[i - 2] : chain->low;
  double after = i + 1 < chain->count ? at[i + 1] : chain->high;
  double behind = dcl_clamp(at[i - 1] - before, 0, 2 * chain->sizes[i - 1]);
  double ahead = dcl_clamp(after - at[i], 0, 2 * chain->sizes[i]);
  return is_real(chain, i, behind + ahead) ? ahead / (behind + ahead) : 0.5;
}

void dcl_fit_by_relaxing(const dcl_chain *chain) {
  double *at = chain->fitted;
  for (uint32_t i = 0; i < chain->count; i++) at[i] = chain->wished[i];
  for (uint32_t i = 1; i < chain->count; i++) {
    double overlap = at[i - 1] - at[i];
    if (!is_real(chain, i, overlap)) continue;
    double push = overlap * forward_share(chain, i);
    if (!is_real(chain, i, push)) continue;
    at[i] += push;
    for (; i + 1 < chain->count && is_real(chain, i + 1, at[i] - at[i + 1]); i++) at[i + 1] = at[i];
  }
  for (uint32_t i = chain->count - 1; i > 0; i--) at[i - 1] = dcl_min(at[i - 1], at[i]);
}
