#include "labels/frame/schedule.h"

#include "labels/frame/budget.h"

// At rest, every text that could fit is measured in a graph of up to this many items. A larger one
// has far more such texts than room, so the number falls with the square of its size.
static const double EXACT_ITEMS = 2000;

// Without stickiness nothing is young, so there is no need to wait for calm.
static double calm_ms(const dcl_options *options) {
  return options->stickiness > 0 ? DCL_CALM_MS : DCL_REST_MS;
}

bool dcl_schedule_is_due(const dcl_schedule *schedule, const dcl_options *options, double clock) {
  double quiet = clock - schedule->moved_at;
  if (schedule->due == DCL_SETTLED || schedule->due > DCL_MOVING)
    return schedule->due != DCL_SETTLED;
  if (clock - schedule->began_at < options->interval) return false;
  return schedule->due == DCL_MOVING ||
         quiet >= (schedule->due == DCL_PAUSING ? DCL_REST_MS : calm_ms(options));
}

// With no stickiness every recompute must equal `place`. With no budget the first one does too.
static uint32_t exact_texts(const dcl_label_scene *scene, bool at_rest, bool is_empty,
                            bool after_jump) {
  const dcl_options *options = &scene->options;
  double items = scene->tables[DCL_NODE].columns.count + scene->tables[DCL_EDGE].labelled;
  if (options->stickiness == 0 || (at_rest && is_empty && !dcl_has_budget(options)))
    return DCL_NONE;
  if (!at_rest && !after_jump) return 0;
  return items <= EXACT_ITEMS
             ? DCL_NONE
             : (uint32_t)(EXACT_ITEMS * EXACT_ITEMS * EXACT_ITEMS / (items * items));
}

dcl_policy dcl_schedule_start(dcl_schedule *schedule, const dcl_label_scene *scene,
                              const dcl_motion *motion, bool is_empty, bool after_jump) {
  bool at_rest = motion->clock - schedule->moved_at >= calm_ms(&scene->options);
  dcl_policy policy = {
      .aim = !at_rest                     ? DCL_STEADY
             : schedule->due == DCL_PATCH ? DCL_FILL
                                          : DCL_SETTLE,
      .is_urgent = schedule->due > DCL_MOVING || after_jump,
      .starts_afresh = is_empty || after_jump,
      .exact_texts = exact_texts(scene, at_rest, is_empty, after_jump),
  };
  schedule->due = at_rest ? DCL_SETTLED : dcl_has_speeds(motion) ? DCL_PAUSING : DCL_CALMING;
  schedule->began_at = motion->clock;
  return policy;
}
