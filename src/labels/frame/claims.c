// How far a label that shows is favoured over hidden ones: its turn in a sweep comes at its claim,
// which is a raised priority.
//
// Priorities have no fixed scale, so the favour is counted in ranks among the labels shown. With a
// hold of h, the label that is r ranks below the leading ones claims the priority of the label
// r × (1 − h) ranks below them. No claim reaches past a leading label's.

#include "labels/frame/step.h"

static double hold_of(const dcl_step *step, const dcl_track *track) {
  double stickiness = step->scene->options.stickiness;
  if (step->sweep == DCL_SWEEP_SETTLE) return stickiness;
  if (step->sweep == DCL_SWEEP_PATCH || dcl_is_young(step, track)) return 1;
  return 1 - (1 - stickiness) * (1 - stickiness);
}

// The lower median of the steps in priority from one leading label to the next. A share of it is
// their only favour, which keeps two of nearly equal priority from trading places.
static double typical_step(const double *priorities, const uint32_t *order, size_t count) {
  double steps[DCL_LEADING];
  size_t known = 0;
  for (; known + 1 < count && known < DCL_LEADING; known++) {
    double step = priorities[order[known]] - priorities[order[known + 1]];
    size_t at = known;
    for (; at > 0 && steps[at - 1] > step; at--) steps[at] = steps[at - 1];
    steps[at] = step;
  }
  return known >= 2 && isfinite(steps[(known - 1) / 2]) ? steps[(known - 1) / 2] : 0;
}

static bool has_claim(const dcl_step *step, const dcl_track *track) {
  return step->sticky && track->favoured && track->standing == DCL_PENDING;
}

void dcl_stake_claims(dcl_step *step) {
  dcl_pass *pass = step->pass;
  dcl_index_list *turns = &step->frames->turns;
  size_t count = turns->count, claimants = 0;
  step->board->failed |= !DCL_RESERVE(pass->keys, count) || !DCL_RESERVE(pass->items, count);
  if (step->board->failed) return;
  double *keys = pass->keys.items;
  uint32_t *tracks = pass->items.items;
  for (size_t i = 0; i < count; i++) {
    dcl_track *track = dcl_track_at(step, turns->items[i]);
    track->decided = false;
    track->claim = -INFINITY;
    tracks[i] = turns->items[i];
    keys[i] = has_claim(step, track) ? track->goal.kept.label.priority : -INFINITY;
    claimants += keys[i] > -INFINITY;
  }
  if (!dcl_pass_sort(pass, count, false)) return;

  const uint32_t *order = pass->order.items;
  double stickiness = step->scene->options.stickiness;
  double favour = stickiness * typical_step(keys, order, claimants);
  for (size_t rank = 0; rank < claimants; rank++) {
    dcl_track *track = dcl_track_at(step, tracks[order[rank]]);
    double below = ((double)rank - DCL_LEADING) * (1 - hold_of(step, track));
    track->claim =
        rank < DCL_LEADING ? keys[order[rank]] + favour : keys[order[DCL_LEADING + (size_t)below]];
    if (stickiness == 1) track->claim = INFINITY;
  }
  for (size_t i = 0; i < count; i++) keys[i] = dcl_track_at(step, tracks[i])->claim;
  dcl_pass_sort(pass, count, true);
  for (size_t i = 0; i < count; i++) turns->items[i] = tracks[order[i]];
}
