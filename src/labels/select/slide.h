// Clear placement for an edge's label: it starts at the middle of the edge's visible part, and
// slides along it past whatever is in the way.

#ifndef DCL_SLIDE_H
#define DCL_SLIDE_H

#include "labels/select/pass.h"

// Poses a started label with its first text that has a free place, at the least costly of those.
// A place is free if it has no conflict of the given `kinds`. If there is none, the label keeps its
// place along the edge.
bool dcl_slide(dcl_pass *pass, dcl_label *label, unsigned kinds);

#endif
