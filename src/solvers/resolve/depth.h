#ifndef DCL_RESOLVE_DEPTH_H
#define DCL_RESOLVE_DEPTH_H

#include "declutter/resolve.h"

// Writes the longest chain of dependencies from each of `count` elements. The dependency that
// closes a cycle does not count. Returns false when memory runs out.
bool dcl_dependency_depths(const dcl_dependency *links, uint32_t link_count, uint32_t count,
                           double *depths);

#endif
