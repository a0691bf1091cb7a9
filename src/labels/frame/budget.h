// How much of a recompute one frame may do.
//
// With a frame budget that is a time, by the options' clock. With none it is a count of work, so
// that the same calls give the same frames on every machine.

#ifndef DCL_BUDGET_H
#define DCL_BUDGET_H

#include "labels/scene/scene.h"

#define DCL_FRAME_MS (1000.0 / 60) // of a usual display

// Start it zeroed.
typedef struct {
  double gaps[2];     // the last two times between frames, or 0 where the host may have slept
  uint32_t cancelled; // recomputes that edits have cut short since the last one finished

  double following_ms; // what the follower last took, which counts for up to half of the budget

  // Of the present frame.
  const dcl_options *options;
  double began_at;
  double allowed;     // milliseconds, or with no budget work
  double while_empty; // what is added to that while the picture is mostly empty
  double work, least_work, hurried_work, next_reading;
} dcl_budget;

static inline bool dcl_has_budget(const dcl_options *options) {
  return options->clock && options->frame_budget < INFINITY;
}

static inline double dcl_budget_time(const dcl_options *options) {
  return dcl_has_budget(options) ? options->clock(options->measure_context) : 0;
}

// Starts a frame that comes `gap` milliseconds after the one before, or 0.
void dcl_budget_begin(dcl_budget *budget, const dcl_options *options, double gap);

// Lets the first slice of an urgent recompute finish a small graph, and put the leading labels on
// a picture that is empty.
void dcl_budget_hurry(dcl_budget *budget, const dcl_label_scene *scene, bool is_empty);

// What a piece of work is for.
typedef enum {
  DCL_TO_TIDY,   // it can wait, as do forced labels, which the follower shows meanwhile
  DCL_TO_CHOOSE, // it may use what dcl_budget_hurry has added
  DCL_TO_FILL,   // and the time for a picture that is mostly empty
} dcl_need;

// Whether this frame may do more. If so, it counts the work that comes next.
bool dcl_budget_spend(dcl_budget *budget, uint32_t work, dcl_need need);

#endif
