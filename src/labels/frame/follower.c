#include "labels/frame/follower.h"

#include "labels/select/select.h"

#include <stdlib.h>

static void take_goal(dcl_track *track, const dcl_track *chosen, double clock) {
  if (track->standing == DCL_NO_GOAL && track->look.opacity == 0) track->changed_at = clock;
  if (!dcl_is_same_stance(&track->goal, &chosen->goal)) dcl_track_leave_goal(track);
  track->goal = chosen->goal;
  track->site = chosen->site;
  track->standing = DCL_ON_BOARD;
  track->authorship = DCL_AGREED;
}

// While things move, a label that the chooser only kept stays wherever the follower has put it
// since. A forced label is the follower's to drop, since it may have been forced after the chooser
// began.
bool dcl_follower_hear(dcl_follower *follower, dcl_draft *chosen, bool has_finished) {
  dcl_draft *draft = &follower->draft;
  uint32_t count = (uint32_t)chosen->placed.count;
  bool takes_all = has_finished && !dcl_has_speeds(chosen->motion);
  for (uint32_t i = 0; i < draft->tracks.list.count; i++) {
    dcl_track *track = dcl_track_at(draft, i);
    if (track->slot != DCL_NONE) track->slot += count;
    if (!has_finished || track->standing == DCL_NO_GOAL) continue;
    const dcl_track *verdict = dcl_tracks_find(&chosen->tracks, track->item);
    if (!verdict || verdict->standing == DCL_ON_BOARD) continue;
    if (verdict->standing == DCL_EXCUSED) track->standing = DCL_EXCUSED;
    dcl_track_drop(track, draft->motion->clock);
  }
  for (uint32_t slot = 0; slot < count; slot++) {
    dcl_track *proposal = dcl_track_at(chosen, chosen->placed.items[slot]);
    dcl_track *track = dcl_tracks_get(&draft->tracks, proposal->item);
    if (!track) return false;
    if (takes_all || proposal->authorship == DCL_PROPOSED)
      take_goal(track, proposal, draft->motion->clock);
    proposal->authorship = DCL_AGREED;
    track->mark = proposal->mark;
    if (track->standing != DCL_NO_GOAL) track->slot = slot;
  }
  return true;
}

// A leading label that must move does so at once, and may displace lesser ones. Those move only
// after all others have kept their goals, so that one move does not cause another.
static void take_turns(dcl_draft *draft) {
  for (size_t i = 0; i < draft->turns.count; i++) {
    dcl_track *track = dcl_track_of_turn(draft, i);
    if (track->standing == DCL_PENDING &&
        !(dcl_pass_has_room(&draft->pass) && dcl_keep_in_motion(draft, track, DCL_HIT_SOLID))) {
      track->standing = DCL_DISPLACED;
    }
    if (dcl_is_sticky(draft) && dcl_next_is_leading(draft)) dcl_seek_place(draft, track);
  }
  for (size_t i = 0; i < draft->turns.count; i++) {
    dcl_track *track = dcl_track_of_turn(draft, i);
    if (dcl_is_sticky(draft)) dcl_seek_place(draft, track);
    if (track->standing != DCL_ON_BOARD) dcl_track_drop(track, draft->motion->clock);
  }
}

bool dcl_follow(dcl_follower *follower) {
  dcl_draft *draft = &follower->draft;
  dcl_pass *pass = &draft->pass;

  dcl_guide guide = {draft, .recall = dcl_recall_goal,
                     .surcharge = dcl_is_sticky(draft) ? dcl_disturbance : NULL};
  dcl_draft_begin(draft, &guide);
  dcl_select_until(pass, DCL_PINNING);
  dcl_adopt_forced(draft);
  take_turns(draft);
  dcl_fade(follower);
  dcl_pass_leave(pass);
  return !pass->board.failed;
}

void dcl_follower_free(dcl_follower *follower) {
  dcl_draft_free(&follower->draft);

  free(follower->shown.items);
  free(follower->exited.items);
}
