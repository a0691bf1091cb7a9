// How much of a recompute one frame may do.
//
// With a frame budget that is a time, by the options' clock. With none it is a count of work, so
// that the same calls give the same frames on every machine.

#ifndef DCL_BUDGET_H
#define DCL_BUDGET_H

#include "labels/scene/scene.h"

// Start it zeroed.
typedef struct {
  double gaps[2];     // the last two times between frames, or 0 where the host may have slept
  uint32_t cancelled; // recomputes that edits have cut short since the last one finished

  // Of the present frame.
  const dcl_options *options;
  double began_at;
  double allowed;     // milliseconds, or with no budget work
  double while_empty; // what is added to that while the picture is mostly empty
  double work, least_work, next_reading;
} dcl_budget;

static inline bool dcl_has_budget(const dcl_options *options) {
  return options->clock && options->frame_budget < INFINITY;
}

// Starts a frame that comes `gap` milliseconds after the one before, or 0.
void dcl_budget_begin(dcl_budget *budget, const dcl_options *options, double gap);

// Lets the first slice of an urgent recompute show the leading labels, and finish a small graph.
void dcl_budget_hurry(dcl_budget *budget, const dcl_scene *scene);

// Whether this frame may do more. If so, it counts the work that comes next.
bool dcl_budget_spend(dcl_budget *budget, uint32_t work, bool is_mostly_empty);

#endif
