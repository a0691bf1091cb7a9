// What it takes to run a whole array of rectangles through the spatial hash: a shape for the grid,
// and a meter that tells when the grid does not suit them after all.

#ifndef DCL_SURVEY_H
#define DCL_SURVEY_H

#include "geometry/grid.h"

typedef struct {
  dcl_rect bounds;
  double width, height; // typical ones, which a few huge rectangles hardly change
} dcl_survey;

// `count` is at least 1.
dcl_survey dcl_survey_of(const dcl_rect *rects, uint32_t count);

// Start it zeroed, and free its grid.
typedef struct {
  dcl_grid grid;
  dcl_survey survey;
  int64_t credit; // blocks of the grid that may still be read
  uint64_t seed;
} dcl_metered_grid;

// Shapes the grid for these rectangles, adding none. Returns false when memory runs out.
bool dcl_meter_start(dcl_metered_grid *meter, const dcl_rect *rects, uint32_t count);

// Charges for a search. Returns false once the grid has cost more than a sweep would, as it does
// when far outliers or tight clusters put many rectangles in one cell.
bool dcl_meter_allows(dcl_metered_grid *meter, const dcl_rect *rect);

#endif
