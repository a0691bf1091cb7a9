#include "labels/frame/schedule.h"

// A sweep that is spread over frames runs for this long before motion, or under a budget a change,
// restarts it. With less it might never reach the lesser labels, and with more it would neglect the
// leading ones.
static const double RESTART_MS = 300;

static void owe(dcl_schedule *schedule, dcl_sweep_kind kind) {
  if (kind > schedule->owed) schedule->owed = kind;
}

void dcl_schedule_ask(dcl_schedule *schedule, dcl_sweep_kind kind) {
  schedule->asked = true;
  owe(schedule, kind);
}

void dcl_schedule_finish(dcl_schedule *schedule, bool is_final) {
  if (!is_final) owe(schedule, DCL_SWEEP_PATCH);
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
  bool is_protected = schedule->running && waited < RESTART_MS;
  if (schedule->asked && !(is_protected && dcl_has_budget(options))) return DCL_DUE_TO_CHANGE;
  if (is_protected || (schedule->after_move && waited < options->interval)) return DCL_NOT_DUE;
  if (schedule->moved) return DCL_DUE_TO_MOTION;
  bool is_due = at_rest ? schedule->owed && !schedule->running
                        : schedule->needs_gap_fill && quiet >= DCL_REST_MS;
  return is_due ? DCL_DUE_TO_REST : DCL_NOT_DUE;
}

dcl_cause dcl_schedule_next(dcl_schedule *schedule, const dcl_options *options, double clock,
                            bool looks_ahead) {
  double quiet = schedule->after_move ? clock - schedule->moved_at : INFINITY;
  bool at_rest = quiet >= (options->stickiness > 0 ? DCL_CALM_MS : DCL_REST_MS);
  dcl_cause cause = find_cause(schedule, options, clock - schedule->began_at, quiet, at_rest);
  if (cause == DCL_NOT_DUE) return cause;
  dcl_schedule_abandon(schedule);
  schedule->asked = schedule->moved = false;
  schedule->needs_gap_fill = looks_ahead;
  schedule->began_at = clock;
  schedule->running = at_rest ? schedule->owed : DCL_SWEEP_MOVING;
  if (at_rest) {
    schedule->owed = DCL_NO_SWEEP;
    schedule->after_move = false;
  }
  return cause;
}
