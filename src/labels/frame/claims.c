// How a recompute favours the labels that show. The turn of each comes at its claim, which is a
// raised priority, and at that turn it only has to keep its goal.
//
// Priorities have no fixed scale, so the favour is counted in ranks among the labels shown. With a
// hold of h, the label that is r ranks below the leading ones claims the priority of the label
// r × (1 − h) ranks below them. No claim reaches past a leading label's.

#include "labels/frame/chooser.h"

static double hold_of(const dcl_chooser *chooser, const dcl_track *track) {
  double stickiness = chooser->scene.options.stickiness;
  if (chooser->policy.aim == DCL_SETTLE) return stickiness;
  if (chooser->policy.aim != DCL_STEADY || dcl_is_young(&chooser->motion, track)) return 1;
  return 1 - (1 - stickiness) * (1 - stickiness);
}

static double priority_at(const dcl_draft *draft, size_t rank) {
  return dcl_goal_of(dcl_track_of_turn(draft, rank))->priority;
}

// The lower median of the steps in priority from one leading label to the next. A share of it is
// their only favour, which keeps two of nearly equal priority from trading places.
static double typical_step(const dcl_draft *draft, size_t count) {
  double steps[DCL_LEADING];
  size_t known = 0;
  for (; known + 1 < count && known < DCL_LEADING; known++) {
    double step = priority_at(draft, known) - priority_at(draft, known + 1);
    size_t at = known;
    for (; at > 0 && steps[at - 1] > step; at--) steps[at] = steps[at - 1];
    steps[at] = step;
  }
  return known >= 2 && isfinite(steps[(known - 1) / 2]) ? steps[(known - 1) / 2] : 0;
}

void dcl_stake_claims(dcl_chooser *chooser) {
  dcl_draft *draft = &chooser->draft;
  size_t claimants = 0;
  for (size_t i = 0; i < draft->turns.count; i++) {
    dcl_track *track = dcl_track_of_turn(draft, i);
    track->claim = track->standing == DCL_PENDING ? priority_at(draft, i) : -INFINITY;
    claimants += track->claim > -INFINITY;
  }
  dcl_sort_turns(draft);
  double stickiness = chooser->scene.options.stickiness;
  double favour = stickiness < 1 ? stickiness * typical_step(draft, claimants) : INFINITY;
  for (size_t rank = 0; rank < claimants; rank++) {
    dcl_track *track = dcl_track_of_turn(draft, rank);
    double below = ((double)rank - DCL_LEADING) * (1 - hold_of(chooser, track));
    bool leads = rank < DCL_LEADING || stickiness == 1;
    track->claim = leads ? track->claim + favour : priority_at(draft, DCL_LEADING + (size_t)below);
  }
  dcl_sort_turns(draft);
}

// A young label gives way only to what it would overlap. The others also meet the other rules, but
// clear placement's wait until the motion pauses, as the nearest node changes too often. Labels
// slide out of view with the camera, and are brought back in while that rests.
static bool keep_steady(dcl_draft *draft, dcl_track *track) {
  const dcl_label_scene *scene = draft->pass.board.scene;
  unsigned of_clear = DCL_HIT_OWNERS | DCL_HIT_OWN_NODE | DCL_HIT_GREATER | DCL_HIT_EDGES;
  if (dcl_is_young(draft->motion, track)) return dcl_keep_in_motion(draft, track, DCL_HIT_SOLID);
  bool is_cut_off = !dcl_view_moves(draft->motion) && dcl_sees(scene, track->site.point) &&
                    !dcl_in_view(scene, &track->site, dcl_label_bounds(dcl_goal_of(track)));
  return !is_cut_off &&
         dcl_keep_in_motion(draft, track,
                            DCL_HIT_ALL & ~(dcl_has_speeds(draft->motion) ? of_clear : 0));
}

// A node that has grown takes its label in, if that is its first choice.
static bool move_inside(dcl_draft *draft, dcl_item item) {
  dcl_label_scene *scene = draft->pass.board.scene;
  dcl_label label;
  dcl_site site;
  dcl_anchor_list list;
  if (item.kind == DCL_EDGE ||
      !(scene->tables[DCL_NODE].columns.anchors || scene->options.anchors[0] == DCL_ANCHOR_INSIDE))
    return false;
  dcl_start_label(scene, item.kind, item.index, &label, &site);
  dcl_list_anchors(scene, &site, &label, &list);
  if (list.anchors[0] != DCL_ANCHOR_INSIDE || !dcl_choose_text(scene, &label, false) ||
      !dcl_pose(scene, &site, DCL_ANCHOR_INSIDE, &label) ||
      !dcl_is_free(&draft->pass.board, &site, &label, DCL_HIT_ALL))
    return false;
  dcl_put(draft, &label);
  return true;
}

// At rest a label keeps its anchor, where it takes the best text that fits and drops any shift that
// it can do without.
static bool keep_at_rest(dcl_draft *draft, const dcl_track *track) {
  dcl_label_scene *scene = draft->pass.board.scene;
  if (move_inside(draft, track->item)) return true;
  dcl_kept unshifted = {track->goal.kept.label, {0, 0}};
  unshifted.label.flags = unshifted.label.form = 0;
  // Labels that were laid out together stay as they are, or one would take another's place.
  bool stays = scene->options.label_all && track->goal.kept.label.flags & DCL_LABEL_LEADER;
  unshifted.label.text = stays ? DCL_NONE : track->item.index;
  for (;;) {
    bool is_last = unshifted.label.text == DCL_NONE;
    dcl_label label;
    dcl_site site;
    dcl_start_label(scene, track->item.kind, track->item.index, &label, &site);
    if (dcl_pose_again(scene, &site, is_last ? &track->goal.kept : &unshifted, &label) &&
        dcl_is_free(&draft->pass.board, &site, &label, DCL_HIT_ALL)) {
      dcl_put(draft, &label);
      return true;
    }
    if (is_last) return false;
    unshifted.label.text = dcl_next_text(&scene->tables[label.kind].columns, unshifted.label.text);
  }
}

// Where a current picture has a label, no node is in its way, and only other labels have changed.
static bool keep_as_pictured(dcl_draft *draft, dcl_track *track) {
  bool is_free = dcl_is_free(&draft->pass.board, &track->site, dcl_goal_of(track),
                             DCL_HIT_ALL & ~DCL_HIT_UNLABELLED);
  if (is_free) dcl_put(draft, dcl_goal_of(track));
  return is_free;
}

void dcl_keep(dcl_chooser *chooser, dcl_track *track) {
  dcl_draft *draft = &chooser->draft;
  if (track->standing != DCL_PENDING) return;
  bool stays = dcl_pass_has_room(&draft->pass) &&
               (chooser->policy.aim == DCL_STEADY    ? keep_steady(draft, track)
                : chooser->policy.aim == DCL_RESTORE ? keep_as_pictured(draft, track)
                                                     : keep_at_rest(draft, track));
  if (!stays) track->standing = chooser->policy.starts_afresh ? DCL_EXCUSED : DCL_DISPLACED;
}
