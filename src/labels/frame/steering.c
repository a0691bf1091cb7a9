// The chooser's guide: what it tells the pass whenever that asks. It pauses the pass when the
// budget is spent, and slips the turns of the labels that show in between those of the hidden ones.

#include "labels/frame/chooser.h"

// The pass announces the work ahead. What it has placed and measured since is counted here. A
// picture counts as mostly empty while over a third of its labels are new.
bool dcl_chooser_may_work(void *context, uint32_t work) {
  dcl_chooser *chooser = context;
  const dcl_draft *draft = &chooser->draft;
  uint32_t labels = (uint32_t)draft->placed.count, texts = chooser->scene.measured;
  chooser->budget->work +=
      DCL_WORK_OF_PLACING * dcl_max((double)labels - chooser->counted_labels, 0) +
      DCL_WORK_OF_MEASURING * (double)(texts - chooser->counted_texts);
  chooser->counted_labels = labels;
  chooser->counted_texts = texts;
  dcl_need need =
      chooser->policy.is_urgent && 3 * draft->newcomers > labels ? DCL_TO_FILL : DCL_TO_CHOOSE;
  if (chooser->step == DCL_PLACING_FORCED) need = DCL_TO_TIDY;
  return dcl_budget_spend(chooser->budget, work,
                          chooser->policy.starts_afresh ? DCL_TO_FILL : need);
}

// At rest a forced label must meet every rule, and one on a leader looks for a better place unless
// a picture has given it that one. One that overlaps always looks again.
static bool recall(void *context, dcl_label *label, bool may_overlap) {
  const dcl_chooser *chooser = context;
  const dcl_board *board = &chooser->draft.pass.board;
  dcl_label goal = *label;
  if (may_overlap || !dcl_recall_goal(context, &goal, false)) return false;
  if (chooser->policy.aim != DCL_STEADY) {
    dcl_site site = dcl_site_of_label(board->scene, &goal);
    bool stays = goal.flags & DCL_LABEL_FORCED && goal.flags & DCL_LABEL_LEADER
                     ? chooser->policy.aim == DCL_RESTORE
                     : dcl_is_free(board, &site, &goal, DCL_HIT_ALL);
    if (!stays) return false;
  }
  *label = goal;
  return true;
}

// Gives their turns to the labels that show and claim at least this priority.
static bool keep_claimed(dcl_chooser *chooser, double priority) {
  dcl_draft *draft = &chooser->draft;
  for (; chooser->next_claim < draft->turns.count; chooser->next_claim++) {
    dcl_track *track = dcl_track_of_turn(draft, chooser->next_claim);
    if (track->claim < priority) break;
    if (!dcl_chooser_may_work(chooser, DCL_WORK_OF_TURN)) return false;
    dcl_keep(chooser, track);
  }
  return true;
}

// After the last hidden label, those that showed and have no place yet get one more try.
static bool seek_for_displaced(dcl_chooser *chooser) {
  dcl_draft *draft = &chooser->draft;
  for (; chooser->next_seeker < draft->turns.count; chooser->next_seeker++) {
    dcl_track *track = dcl_track_of_turn(draft, chooser->next_seeker);
    if (track->standing >= DCL_DISPLACED && !dcl_chooser_may_work(chooser, DCL_WORK_OF_RESCUE))
      return false;
    dcl_seek_place(draft, track);
  }
  return true;
}

// If the last seeker found no place that stays clear, lesser labels would mostly be refused there
// too, and the rest would not last. So the search skips those that reach the middle of its box.
void dcl_end_turn(dcl_draft *draft) {
  dcl_turned *refused = &draft->seeker.refused;
  bool found = draft->placed.count < draft->pass.board.labels.count;
  if (!found && (refused->axis.x != 0 || refused->axis.y != 0)) {
    dcl_search_block(&draft->pass.search, refused,
                     -dcl_min(refused->half_width, refused->half_height) * 0.75);
  }
  refused->axis = (dcl_point){0, 0};
  dcl_adopt_goals(draft);
}

bool dcl_finish_turns(dcl_chooser *chooser) {
  return keep_claimed(chooser, -INFINITY) && seek_for_displaced(chooser);
}

// The labels that show and claim more than a hidden one go before it.
static dcl_verdict before_turn(void *context, const dcl_item *item) {
  dcl_chooser *chooser = context;
  dcl_draft *draft = &chooser->draft;
  dcl_end_turn(draft);
  dcl_guess_if_due(chooser);
  if (!item) return dcl_finish_turns(chooser) ? DCL_SKIP : DCL_PAUSE;
  if (!keep_claimed(chooser, dcl_priority(&chooser->scene, item->kind, item->index)))
    return DCL_PAUSE;
  const dcl_track *track = dcl_tracks_find(&draft->tracks, *item);
  bool has_just_gone = track && track->standing == DCL_NO_GOAL && track->look.opacity == 0 &&
                       dcl_is_young(&chooser->motion, track);
  if (has_just_gone && chooser->policy.aim == DCL_STEADY && !dcl_next_is_leading(draft))
    return DCL_SKIP;
  dcl_begin_seeking(draft, *item);
  return DCL_TRY;
}

// With no stickiness the guide only pauses, so the result is that of `place`.
dcl_guide dcl_guide_of(dcl_chooser *chooser) {
  dcl_policy policy = chooser->policy;
  if (!dcl_is_sticky(&chooser->draft))
    return (dcl_guide){chooser, .may_work = dcl_chooser_may_work};
  // A crowd is tidied only at rest, and not for the sake of one label under the pointer.
  bool is_hover = policy.aim == DCL_RESTORE && dcl_highlight_count(&chooser->scene) <= 1;
  return (dcl_guide){chooser,
                     dcl_chooser_may_work,
                     before_turn,
                     dcl_disturbance,
                     recall,
                     .pins_forced = policy.aim == DCL_STEADY || is_hover,
                     .is_steady = !policy.starts_afresh};
}
