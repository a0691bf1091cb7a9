// When a sweep starts, and of what kind. A sweep offers every label a place, by falling priority.
//
// While things move, one starts each interval. After the last move, one more fills the gaps that
// looking ahead left, and a last one settles the layout. A change by the user starts one at once.
// A sweep may take several frames; sweep.c says how far it gets in each.

#ifndef DCL_SCHEDULE_H
#define DCL_SCHEDULE_H

#include "labels/frame/motion.h"

// A label that has just appeared or gone is left alone for this long, unless it is a leading one.
enum { DCL_CALM_MS = 1500 };

// Of two kinds of sweep at rest, the later does all that the earlier does.
typedef enum {
  DCL_NO_SWEEP,
  DCL_SWEEP_MOVING, // looks ahead, and lets the labels that show close their margins
  DCL_SWEEP_PATCH,  // applies every rule, but only leading labels oust others
  DCL_SWEEP_SETTLE, // applies every rule, and restores priorities
} dcl_sweep_kind;

// Start it zeroed.
typedef struct {
  dcl_sweep_kind running; // begun in an earlier frame, and not finished
  dcl_sweep_kind owed;    // must run at rest before the layout is settled
  bool asked;             // a change wants a sweep at once
  bool moved;             // something has moved since the last sweep began
  bool needs_gap_fill;    // the last sweep looked ahead
  double began_at;        // of the last sweep
  double moved_at;        // of the last move, if `after_move`
  bool after_move;        // no sweep at rest has begun since
} dcl_schedule;

// Asks for a sweep at once, and for one of at least this kind at rest.
void dcl_schedule_ask(dcl_schedule *schedule, dcl_sweep_kind kind);
void dcl_schedule_note_move(dcl_schedule *schedule, double clock);

// Ends the running sweep. Unless it `is_final`, an exact one follows at rest.
void dcl_schedule_finish(dcl_schedule *schedule, bool is_final);

// Gives up the running sweep, which is then owed again.
void dcl_schedule_abandon(dcl_schedule *schedule);

// Why a sweep begins in this frame.
typedef enum {
  DCL_NOT_DUE,
  DCL_DUE_TO_CHANGE,
  DCL_DUE_TO_MOTION,
  DCL_DUE_TO_REST,
} dcl_cause;

// Decides whether a sweep begins at `clock`, and if so sets `running`.
dcl_cause dcl_schedule_next(dcl_schedule *schedule, const dcl_options *options, double clock,
                            bool looks_ahead);

static inline bool dcl_schedule_is_empty(const dcl_schedule *schedule) {
  return !schedule->running && !schedule->owed && !schedule->asked;
}

static inline bool dcl_has_budget(const dcl_options *options) {
  return options->clock && options->frame_budget < INFINITY;
}

#endif
