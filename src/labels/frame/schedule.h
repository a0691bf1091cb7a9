// When the next recompute starts, and what it may do. docs/how-it-works.md has the diagram.

#ifndef DCL_SCHEDULE_H
#define DCL_SCHEDULE_H

#include "labels/frame/motion.h"

// What the next recompute waits for, from the least urgent to the most. An event only raises this,
// and the start of a recompute lowers it.
typedef enum {
  DCL_SETTLED, // nothing: none is owed
  DCL_CALMING, // DCL_CALM_MS with no move, to restore every rule
  DCL_PAUSING, // DCL_REST_MS with no move, to fill the gaps that looking ahead has left
  DCL_MOVING,  // the interval, as something has moved since the last one started
  DCL_PATCH,   // nothing, as settled labels were forced or removed
  DCL_CHANGED, // nothing, as the items, the options or the view's size changed
} dcl_due;

// Start it zeroed.
typedef struct {
  dcl_due due;
  double began_at, moved_at; // of the last recompute and the last move
} dcl_schedule;

// What one recompute may do. It is worked out when that starts, and then only read.
typedef struct {
  enum {
    DCL_STEADY,  // in and just after motion: labels that show may close their margins
    DCL_RESTORE, // at rest: an earlier picture comes back, and no other label gets a turn
    DCL_FILL,    // at rest: every rule applies, but only leading labels oust others
    DCL_SETTLE,  // at rest: every rule applies, and priorities are restored
  } aim;
  bool is_urgent;       // it answers a change or a jump, so its first slice may be longer
  bool starts_afresh;   // few labels or none carry over into it
  uint32_t exact_texts; // it measures this many, and then only those that look short enough
} dcl_policy;

static inline void dcl_schedule_raise(dcl_schedule *schedule, dcl_due due) {
  if (due == DCL_PATCH && schedule->due != DCL_SETTLED && schedule->due != DCL_PATCH)
    due = DCL_CHANGED;
  if (due > schedule->due) schedule->due = due;
}

bool dcl_schedule_is_due(const dcl_schedule *schedule, const dcl_options *options, double clock);

// Notes that the recompute that is due starts now, and returns its policy. That is never to
// restore: the chooser turns to that if it finds a picture.
dcl_policy dcl_schedule_start(dcl_schedule *schedule, const dcl_label_scene *scene,
                              const dcl_motion *motion, bool is_empty, bool after_jump);

#endif
