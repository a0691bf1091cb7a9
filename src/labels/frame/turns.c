// What a label does at its turn: keep its goal, or look for another place.

#include "labels/frame/step.h"
#include "labels/select/forced.h"

// How long a place must stay clear at the present speeds: for a leading label, for one that only
// changes its place, and for any other. Longer means fewer blinks, and fewer labels.
static const double LEADING_CLEAR_MS = 150, MOVED_CLEAR_MS = 500, NEW_CLEAR_MS = 1000;

// A label gives way when a collision is this share of a fade away, by when it is faint.
static const double FADE_AHEAD = 2.0 / 3;

// While things move, a label that shows may close the margin.
static bool is_clear(const dcl_step *step, const dcl_label *label, unsigned kinds) {
  return !dcl_hits(step->board, label, dcl_least_gap(step->scene), kinds);
}

static bool meets_every_rule(const dcl_step *step, const dcl_site *site, const dcl_label *label) {
  return dcl_is_free(step->board, site, label, DCL_HIT_ALL);
}

static void put(dcl_step *step, const dcl_label *label) {
  dcl_pass_add(step->pass, label);
  dcl_adopt_goals(step);
}

// A forced label stays where it was, except that at rest one on a leader looks for a better place.
// A picture has those already.
static bool recall(void *context, const dcl_site *site, dcl_label *label) {
  const dcl_step *step = context;
  const dcl_track *track = dcl_tracks_find(&step->frames->tracks, dcl_item_of(label));
  if (!track || track->standing == DCL_NO_GOAL || (step->sweep_begins && !step->sticky))
    return false;
  dcl_label again = *label;
  if (!dcl_pose_again(step->scene, site, &track->goal.kept, &again)) return false;
  bool stays;
  bool is_pictured =
      step->frames->sweep.has_picture && track->favoured && again.flags & DCL_LABEL_LEADER;
  if (step->sweep_begins && dcl_sweeps_at_rest(step) && !is_pictured) {
    stays = !(again.flags & DCL_LABEL_LEADER) && meets_every_rule(step, site, &again);
  } else {
    bool slides_out = !dcl_sees(step->scene, site->point);
    stays = is_clear(step, &again, DCL_HIT_SOLID) &&
            (slides_out ? dcl_in_sight(step->scene, site, &again)
                        : dcl_in_view(step->scene, site, dcl_label_bounds(&again)));
  }
  if (stays) *label = again;
  return stays;
}

// A crowd is tidied only at rest, and not for the sake of one label under the pointer.
static bool may_tidy(const dcl_step *step) {
  return step->sweep_begins && dcl_sweeps_at_rest(step) &&
         !(step->frames->sweep.has_picture && dcl_highlight_count(step->scene) <= 1);
}

void dcl_place_forced_goals(dcl_step *step) {
  dcl_place_forced(step->pass, &(dcl_recall){recall, step, .is_binding = !may_tidy(step)});
  dcl_adopt_goals(step);
  step->forced_count = (uint32_t)step->board->labels.count;
  for (size_t i = 0; i < step->frames->turns.count; i++) {
    dcl_track *track = dcl_track_of_turn(step, i);
    if (track->standing == DCL_ON_BOARD) continue;
    track->excused |= track->forced || track->standing == DCL_DISPLACED;
    if (!track->forced) continue;
    // A label that is no longer forced has no claim to its place, and none at all to a leader.
    track->forced = track->favoured = false;
    if (track->goal.kept.label.flags & DCL_LABEL_SHIFTED) track->standing = DCL_DISPLACED;
  }
}

bool dcl_begin_seeking(dcl_step *step, dcl_item item) {
  const dcl_track *track = dcl_tracks_find(&step->frames->tracks, item);
  bool is_leading = dcl_next_is_leading(step);
  bool has_gone = track && track->standing == DCL_NO_GOAL && track->look.opacity == 0;
  if (has_gone && dcl_is_young(step, track) && !is_leading && !dcl_sweeps_at_rest(step))
    return false;
  step->seeker = (dcl_seeker){.clear_ms = track && !has_gone ? MOVED_CLEAR_MS : NEW_CLEAR_MS};
  if (is_leading) step->seeker.clear_ms = LEADING_CLEAR_MS;
  return true;
}

void dcl_seek_place(dcl_step *step, dcl_item item) {
  dcl_label label;
  dcl_site site;
  if (!dcl_begin_seeking(step, item) ||
      !dcl_start_label(step->scene, item.kind, item.index, &label, &site))
    return;
  if (dcl_fit(step->pass, &site, &label)) {
    put(step, &label);
  } else if (step->seeker.refused) {
    // Lesser labels would mostly be refused here too. Without this, each would be measured first.
    dcl_search_block(&step->pass->search, &step->seeker.refused_shape, 0);
  }
}

// Between sweeps a label gives way only to what it would overlap. A sweep also applies the other
// rules to those that are not young, but leaves clear placement's until the motion pauses: the
// nearest node changes too often.
static unsigned rules_in_motion(const dcl_step *step, const dcl_track *track, bool in_sweep) {
  if (!in_sweep || dcl_is_young(step, track)) return DCL_HIT_SOLID;
  if (!dcl_has_speeds(&step->frames->motion)) return DCL_HIT_ALL;
  return DCL_HIT_ALL & ~(DCL_HIT_OWNERS | DCL_HIT_OWN_NODE | DCL_HIT_GREATER | DCL_HIT_EDGES);
}

// Labels slide out of view with the camera. While that rests, a sweep brings them back in.
static bool is_cut_off(const dcl_step *step, const dcl_track *track) {
  return !step->frames->motion.view_moves && dcl_sees(step->scene, track->site.point) &&
         !dcl_in_view(step->scene, &track->site, dcl_label_bounds(&track->goal.kept.label));
}

static bool keep_in_motion(dcl_step *step, dcl_track *track, bool in_sweep) {
  const dcl_label *label = &track->goal.kept.label;
  if (in_sweep && !dcl_is_young(step, track) && is_cut_off(step, track)) return false;
  double ahead = dcl_min(FADE_AHEAD * step->scene->options.fade_ms, LEADING_CLEAR_MS);
  if (!is_clear(step, label, rules_in_motion(step, track, in_sweep)) ||
      dcl_will_collide(step, track, ahead)) {
    return false;
  }
  put(step, label);
  return true;
}

// Where a current picture has a label, no node is in its way, and only other labels have changed.
static unsigned rules_at_rest(const dcl_step *step, const dcl_track *track,
                              const dcl_label *label) {
  bool is_pictured = step->frames->sweep.has_picture && track->favoured &&
                     dcl_is_same_place(label, &track->goal.kept.label);
  return is_pictured ? DCL_HIT_ALL & ~DCL_HIT_UNLABELLED : DCL_HIT_ALL;
}

// At rest a label keeps its anchor, where it takes the best text that fits and drops any shift that
// it can do without.
static bool keep_at_rest(dcl_step *step, const dcl_track *track) {
  dcl_scene *scene = step->scene;
  const dcl_kept *goal = &track->goal.kept;
  dcl_kept unshifted = *goal;
  unshifted.shift = (dcl_point){0, 0};
  unshifted.label.flags = 0;
  unshifted.label.text = track->item.index;
  for (;;) {
    bool is_last = unshifted.label.text == DCL_NONE;
    dcl_label label;
    dcl_site site;
    dcl_start_label(scene, track->item.kind, track->item.index, &label, &site);
    if (dcl_pose_again(scene, &site, is_last ? goal : &unshifted, &label) &&
        dcl_is_free(step->board, &site, &label, rules_at_rest(step, track, &label))) {
      put(step, &label);
      return true;
    }
    if (is_last) return false;
    unshifted.label.text = dcl_next_text(&scene->tables[label.kind].columns, unshifted.label.text);
  }
}

// A leading label that must move does so at once, and may displace lesser ones. Those move only
// after all others have kept their goals, so that one move does not cause another.
static void take_turn(dcl_step *step, dcl_track *track, bool in_sweep) {
  if (track->standing == DCL_ON_BOARD) return;
  if (track->standing == DCL_PENDING && dcl_pass_has_room(step->pass)) {
    bool at_rest = in_sweep && dcl_sweeps_at_rest(step);
    if (at_rest ? keep_at_rest(step, track) : keep_in_motion(step, track, in_sweep)) return;
  }
  track->standing = DCL_DISPLACED;
  if (!in_sweep && step->sticky && dcl_next_is_leading(step) && dcl_pass_has_room(step->pass)) {
    dcl_seek_place(step, track->item);
  }
}

void dcl_take_decided_turns(dcl_step *step) {
  for (size_t i = 0; i < step->frames->turns.count; i++) {
    if (dcl_track_of_turn(step, i)->decided) take_turn(step, dcl_track_of_turn(step, i), false);
  }
}

dcl_track *dcl_next_claimant(dcl_step *step, double priority) {
  for (; step->sticky && step->next_turn < step->frames->turns.count; step->next_turn++) {
    dcl_track *track = dcl_track_of_turn(step, step->next_turn);
    if (track->decided || track->standing != DCL_PENDING) continue;
    return track->claim >= priority ? track : NULL;
  }
  return NULL;
}

void dcl_take_claimed_turn(dcl_step *step, dcl_track *track) { take_turn(step, track, true); }

void dcl_take_remaining_turns(dcl_step *step) {
  size_t count = step->frames->turns.count;
  for (size_t i = 0; i < count; i++) take_turn(step, dcl_track_of_turn(step, i), false);
  for (size_t i = 0; step->sticky && i < count && dcl_pass_has_room(step->pass); i++) {
    const dcl_track *track = dcl_track_of_turn(step, i);
    if (track->standing == DCL_DISPLACED) dcl_seek_place(step, track->item);
  }
}
