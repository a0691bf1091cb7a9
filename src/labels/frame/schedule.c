#include "labels/frame/schedule.h"

// A sweep that a budget spreads runs for this long before a change may restart it. Otherwise a
// change on every frame would keep it from ever reaching the lesser labels.
static const double RESTART_MS = 200;

static void owe(dcl_schedule *schedule, dcl_sweep_kind kind) {
  if (kind > schedule->owed) schedule->owed = kind;
}

void dcl_schedule_ask(dcl_schedule *schedule, dcl_sweep_kind kind) {
  schedule->asked = true;
  owe(schedule, kind);
}

void dcl_schedule_finish(dcl_schedule *schedule, bool exact) {
  if (!exact) dcl_schedule_abandon(schedule);
  schedule->running = DCL_NO_SWEEP;
}

void dcl_schedule_abandon(dcl_schedule *schedule) {
  if (schedule->running != DCL_SWEEP_MOVING) owe(schedule, schedule->running);
  schedule->running = DCL_NO_SWEEP;
}

void dcl_schedule_note_move(dcl_schedule *schedule, double clock) {
  if (schedule->running != DCL_SWEEP_MOVING) dcl_schedule_abandon(schedule);
  schedule->moved = schedule->after_move = true;
  schedule->moved_at = clock;
  owe(schedule, DCL_SWEEP_SETTLE);
}

static dcl_cause find_cause(const dcl_schedule *schedule, const dcl_options *options, double waited,
                            double quiet, bool at_rest) {
  bool may_restart = !schedule->running || !dcl_has_budget(options) || waited >= RESTART_MS;
  if (schedule->asked && may_restart) return DCL_DUE_TO_CHANGE;
  if (schedule->running || (schedule->after_move && waited < options->interval)) return DCL_NOT_DUE;
  if (schedule->moved) return DCL_DUE_TO_MOTION;
  if (at_rest ? schedule->owed : schedule->needs_gap_fill && quiet >= DCL_REST_MS) {
    return DCL_DUE_TO_REST;
  }
  return DCL_NOT_DUE;
}

dcl_cause dcl_schedule_next(dcl_schedule *schedule, const dcl_options *options, double clock) {
  double quiet = schedule->after_move ? clock - schedule->moved_at : INFINITY;
  bool at_rest = quiet >= (options->stickiness > 0 ? DCL_CALM_MS : DCL_REST_MS);
  dcl_cause cause = find_cause(schedule, options, clock - schedule->began_at, quiet, at_rest);
  if (cause == DCL_NOT_DUE) return cause;
  dcl_schedule_abandon(schedule);
  schedule->asked = schedule->moved = false;
  schedule->needs_gap_fill = quiet < DCL_REST_MS;
  schedule->began_at = clock;
  schedule->running = at_rest ? schedule->owed : DCL_SWEEP_MOVING;
  if (at_rest) {
    schedule->owed = DCL_NO_SWEEP;
    schedule->after_move = false;
  }
  return cause;
}
