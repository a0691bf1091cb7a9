// The greedy rule for the usual case, in one short loop: nodes with one text each, whose boxes must
// lie in view, among upright labels. It works on x and y as the two lanes of a vector.

#ifndef DCL_PLAIN_H
#define DCL_PLAIN_H

#include "labels/scene/gather.h"
#include "labels/select/pass.h"

// Skips candidates that labels or the view's edges block, and places the others if `may_place` and
// nothing else could be in their way. Returns how many it dealt with: it stops at one that needs
// the general test, and when the pass is full.
uint32_t dcl_place_plainly(dcl_pass *pass, const dcl_candidate *candidates, uint32_t count,
                           bool may_place);

#endif
