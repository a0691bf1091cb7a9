// Every overlapping pair among rectangles, in O((n + pairs) log n) at worst.

#ifndef DCL_PAIRS_H
#define DCL_PAIRS_H

#include "declutter/overlaps.h"
#include "geometry/rect.h"

// Gets each pair once, with a < b. Returns false to stop the search.
typedef bool (*dcl_pair_visitor)(void *context, uint32_t a, uint32_t b);

// Visits the pairs for which dcl_rects_overlap holds. Their order depends only on the arguments.
// Edges are finite, with x0 ≤ x1 and y0 ≤ y1, and must not change during the search. Returns false
// only when memory runs out.
bool dcl_each_pair(const dcl_rect *rects, uint32_t count, dcl_overlap_method method,
                   dcl_pair_visitor visit, void *context);

#endif
