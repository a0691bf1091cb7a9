// The greedy rule for the usual case, in one short loop: nodes with one text each, whose boxes must
// lie in view, among upright labels. It works on x and y as the two lanes of a vector.

#ifndef DCL_PLAIN_H
#define DCL_PLAIN_H

#include "labels/select/pass.h"

typedef struct {
  dcl_point at, size;
  double radius, priority; // as stored
  uint32_t node;
  uint8_t state;
} dcl_candidate;

// These reads are scattered over long columns. In a loop of their own their cache misses overlap.
void dcl_gather(const dcl_scene *scene, const uint32_t *nodes, uint32_t count, dcl_candidate *out);

// Skips candidates that labels or the view's edges block, and places the others if `may_place` and
// nothing else could be in their way. Returns how many it dealt with: it stops at one that needs
// the general test, and when the pass is full.
uint32_t dcl_place_plainly(dcl_pass *pass, const dcl_candidate *candidates, uint32_t count,
                           bool may_place);

#endif
