#ifndef DCL_RESOLVE_DEPTH_H
#define DCL_RESOLVE_DEPTH_H

#include "declutter/resolve.h"

// Writes the length of each element's longest chain of dependencies. The dependency that closes a
// cycle does not count. Returns false when memory runs out.
bool dcl_dependency_depths(const dcl_scene *scene, double *depths);

#endif
