// The optimal fits.

#include "base/numbers.h"
#include "solvers/spread/chain.h"

static void heap_push(double *heap, uint32_t count, double value) {
  uint32_t at = count;
  for (; at > 0 && heap[(at - 1) / 2] < value; at = (at - 1) / 2) heap[at] = heap[(at - 1) / 2];
  heap[at] = value;
}

static void heap_replace_largest(double *heap, uint32_t count, double value) {
  uint32_t at = 0;
  for (uint32_t child = 1; child < count; at = child, child = 2 * at + 1) {
    child += child + 1 < count && heap[child + 1] > heap[child];
    if (heap[child] <= value) break;
    heap[at] = heap[child];
  }
  heap[at] = value;
}

// Replaces values by the lowest of their fits of least distance. The best cost of the values so
// far is convex and piecewise linear in the last one's place. The heap holds the points where its
// slope changes, left of the minimum, so the largest is the lowest best place for that value.
static void fit_lowest(double *values, uint32_t count, double *heap) {
  for (uint32_t i = 0; i < count; i++) {
    heap_push(heap, i, values[i]);
    if (heap[0] > values[i]) heap_replace_largest(heap, i + 1, values[i]);
    values[i] = heap[0];
  }
  for (uint32_t i = count - 1; i > 0; i--) values[i - 1] = dcl_min(values[i - 1], values[i]);
}

// The highest fit is the lowest of the mirror image. The cost is convex, so midway is optimal too.
static void fit_midway(const dcl_chain *chain, const double *values) {
  uint32_t count = chain->count;
  double *fitted = chain->fitted, *mirrored = chain->scratch, *heap = mirrored + count;
  for (uint32_t i = 0; i < count; i++) {
    fitted[i] = values[i];
    mirrored[count - 1 - i] = -fitted[i];
  }
  fit_lowest(fitted, count, heap);
  fit_lowest(mirrored, count, heap);
  for (uint32_t i = 0; i < count; i++) fitted[i] = (fitted[i] - mirrored[count - 1 - i]) / 2;
}

void dcl_fit_least_distance(const dcl_chain *chain) { fit_midway(chain, chain->wished); }

// The longest move r is half the greatest fall from a wish to a later one, or the longest way into
// the bounds. A fit keeps to r exactly if each value is at least the highest wish up to it less r,
// and at most the lowest wish from it on plus r. Both limits rise, so once the wishes are clamped
// to them, their fit of least distance obeys them too.
void dcl_fit_least_longest(const dcl_chain *chain) {
  const double *wished = chain->wished;
  double *clamped = chain->fitted, longest = 0, highest = wished[0];
  for (uint32_t i = 0; i < chain->count; i++) {
    highest = dcl_max(highest, wished[i]);
    clamped[i] = highest;
    longest = dcl_max(longest, (highest - wished[i]) / 2);
    longest = dcl_max(longest, dcl_max(chain->low - wished[i], wished[i] - chain->high));
  }
  double lowest = wished[chain->count - 1];
  for (uint32_t i = chain->count; i-- > 0;) {
    lowest = dcl_min(lowest, wished[i]);
    clamped[i] = dcl_clamp(wished[i], clamped[i] - longest, lowest + longest);
  }
  fit_midway(chain, clamped);
}

// Pools adjacent violators: a pool sits at its mean, and joins the one before if that is higher.
void dcl_fit_least_squares(const dcl_chain *chain) {
  double *sums = chain->scratch, *counts = sums + chain->count;
  uint32_t pools = 0;
  for (uint32_t i = 0; i < chain->count; i++) {
    double sum = chain->wished[i], count = 1;
    for (; pools > 0 && sums[pools - 1] / counts[pools - 1] > sum / count; pools--) {
      sum += sums[pools - 1];
      count += counts[pools - 1];
    }
    sums[pools] = sum;
    counts[pools++] = count;
  }
  double *fitted = chain->fitted;
  for (uint32_t pool = 0; pool < pools; pool++) {
    for (uint32_t i = 0; i < counts[pool]; i++) *fitted++ = sums[pool] / counts[pool];
  }
}
