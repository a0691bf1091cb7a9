// The greedy rule: going through rectangles in order, hide each that overlaps an earlier one that
// is shown.

#ifndef DCL_SOLVERS_GREEDY_H
#define DCL_SOLVERS_GREEDY_H

#include "declutter/overlaps.h"
#include "geometry/rect.h"

// `hidden` starts all false. Returns false when memory runs out.
bool dcl_hide_greedily(const dcl_rect *rects, uint32_t count, dcl_overlap_method method,
                       bool *hidden);

#endif
