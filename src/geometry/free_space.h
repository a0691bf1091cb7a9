// What is left of an area once rectangles are cut out, as every empty rectangle that cannot grow.
// A box has room somewhere exactly when one of these holds it.

#ifndef DCL_FREE_SPACE_H
#define DCL_FREE_SPACE_H

#include "base/memory.h"
#include "geometry/rect.h"

// Start it zeroed.
typedef struct {
  DCL_LIST(dcl_rect) rooms;
  DCL_LIST(dcl_rect) nearby;
  double min_width, min_height; // smaller rooms are dropped
} dcl_free_space;

// These return false when memory runs out; the space then needs a reset.
bool dcl_free_space_reset(dcl_free_space *space, dcl_rect area, double min_width,
                          double min_height);
bool dcl_free_space_cut(dcl_free_space *space, dcl_rect cut);

void dcl_free_space_free(dcl_free_space *space);

#endif
