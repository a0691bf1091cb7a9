// Places labels one by one, in the order that the caller picks: first come, first served.
//
// Lengths are in pixels, with (0, 0) at the view's top-left corner. Numbers that are not finite and
// negative sizes get DCL_ERROR_ARGUMENT. A placer holds at most DCL_MAX_ITEMS boxes.

#ifndef DECLUTTER_PLACER_H
#define DECLUTTER_PLACER_H

#include "declutter/base.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct dcl_placer dcl_placer;

typedef struct {
  double width, height;   // of the view, pixels; default 0, and an empty view takes no label
  double padding;         // pixels around every box, so two stand twice this apart; default 2
  double viewport_margin; // pixels that a label must reach into the view; default 5
  uint32_t max_count;     // most labels between resets; default UINT32_MAX
  bool keep_inside;       // whether a label must also lie wholly in the view; default false
} dcl_placer_options;

dcl_placer_options dcl_default_placer_options(void);

// Sets `*placer` to a new, empty placer, or to NULL on failure.
dcl_status dcl_placer_create(const dcl_placer_options *options, dcl_placer **placer);

// Takes NULL too.
void dcl_placer_destroy(dcl_placer *placer);

// Places a label by its top-left corner. Returns DCL_ERROR_NO_ROOM if it is blocked, out of view or
// past the cap.
dcl_status dcl_placer_try(dcl_placer *placer, double x, double y, double width, double height);

// Tries a label right of, left of, above and below a circle, 3 pixels off its rim, and writes the
// first that is placed to `*placed`. Returns DCL_ERROR_NO_ROOM if none is.
dcl_status dcl_placer_try_around(dcl_placer *placer, double x, double y, double radius,
                                 double width, double height, dcl_box *placed);

// Keeps later labels off a box. It may overlap anything, and does not count as a label.
dcl_status dcl_placer_reserve(dcl_placer *placer, double x, double y, double width, double height);

// Forgets every label and reserved box, keeping the memory. Until the next reset, the cap is the
// lesser of `cap` and the option `max_count`.
void dcl_placer_reset(dcl_placer *placer, uint32_t cap);

// A cap that suits a zoom: 15 up to 0.15, 200 from 0.8, and linear and rounded between.
uint32_t dcl_placer_cap_at_zoom(double zoom);

// Labels placed since the last reset.
uint32_t dcl_placer_count(const dcl_placer *placer);

// The cap until the next reset; UINT32_MAX if there is none.
uint32_t dcl_placer_max_count(const dcl_placer *placer);

// Whether the count is below the cap. A label may still find no room.
bool dcl_placer_can_place_more(const dcl_placer *placer);

#ifdef __cplusplus
}
#endif

#endif
