#include "geometry/survey.h"

#include <string.h>

enum {
  ADVANCE = 8,    // blocks of credit at the start, for each rectangle
  ALLOWANCE = 40, // and more with each search
  SAMPLING = 32,  // one ordinary search in this many is measured
  LARGE = 8,      // times the typical size; every search this large is measured
};

// The bits of a positive double grow as its logarithm, so their mean is nearly a geometric mean.
typedef struct {
  uint64_t sum, count;
} log_mean;

static void include(log_mean *mean, double length) {
  uint64_t bits;
  memcpy(&bits, &length, sizeof bits);
  if (length > 0) *mean = (log_mean){mean->sum + (bits >> 32), mean->count + 1};
}

static double value_of(log_mean mean) {
  uint64_t bits = mean.count ? mean.sum / mean.count << 32 : 0;
  double length;
  memcpy(&length, &bits, sizeof length);
  return length;
}

dcl_survey dcl_survey_of(const dcl_rect *rects, uint32_t count) {
  dcl_rect bounds = rects[0];
  log_mean width = {0}, height = {0};
  for (uint32_t i = 0; i < count; i++) {
    bounds = dcl_rect_union(bounds, rects[i]);
    include(&width, rects[i].x1 - rects[i].x0);
    include(&height, rects[i].y1 - rects[i].y0);
  }
  return (dcl_survey){bounds, value_of(width), value_of(height)};
}

bool dcl_meter_start(dcl_metered_grid *meter, const dcl_rect *rects, uint32_t count) {
  dcl_survey *survey = &meter->survey;
  *survey = dcl_survey_of(rects, count);
  meter->credit = (int64_t)ADVANCE * count;
  return dcl_grid_reset(&meter->grid, survey->bounds, survey->width, survey->height, count / 4);
}

bool dcl_meter_allows(dcl_metered_grid *meter, const dcl_rect *rect) {
  bool large = rect->x1 - rect->x0 > LARGE * meter->survey.width ||
               rect->y1 - rect->y0 > LARGE * meter->survey.height;
  if (large || dcl_random(&meter->seed, SAMPLING) == 0) {
    // A large one also takes up a lane in every cell that it reads.
    meter->credit -= (int64_t)dcl_grid_cost(&meter->grid, rect) * (large ? 4 : SAMPLING);
  }
  meter->credit += ALLOWANCE;
  return meter->credit >= 0;
}
