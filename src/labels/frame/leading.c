// Makes room for the labels that `place` would show first.
//
// Labels keep their anchors for as long as they can. In a dense core that can shut a hub out for
// good, though there is room for all. So a sweep first tries the leading labels on an empty board.
// One that gets a place there but has none takes it, and so does each that stands in its way.

#include "labels/frame/step.h"

typedef struct {
  dcl_label label;
  bool is_taken_up;
} ideal_place;

static size_t find_ideal_places(dcl_step *step, ideal_place *ideals) {
  dcl_pass *pass = step->pass;
  size_t count = 0;
  pass->surcharge = NULL;
  dcl_pass_walk(pass, NULL, step->frames->guess);
  for (dcl_run run; dcl_next_is_leading(step) && dcl_pass_has_room(pass) &&
                    dcl_search_next(&pass->search, &run);) {
    for (uint32_t i = 0; i < run.count && dcl_next_is_leading(step) && dcl_pass_has_room(pass);
         i++) {
      dcl_label *label = &ideals[count].label;
      dcl_site site;
      if (dcl_is_taken(step->scene, (dcl_item){run.kind, run.items[i]}) ||
          !dcl_start_label(step->scene, run.kind, run.items[i], label, &site) ||
          !dcl_fit(pass, &site, label)) {
        continue;
      }
      dcl_pass_add(pass, label);
      ideals[count++].is_taken_up = false;
    }
  }
  dcl_board_replace(step->board, step->board->labels.items, step->forced_count);
  pass->surcharge = dcl_disturbance;
  return count;
}

static bool is_in_the_way(const dcl_step *step, const dcl_track *track, const dcl_label *label) {
  return track && track->standing == DCL_PENDING &&
         dcl_labels_clash(step->scene, &track->goal.kept.label, label);
}

static void take_up(dcl_step *step, ideal_place *ideals, size_t count, size_t which) {
  ideals[which].is_taken_up = true;
  for (size_t i = 0; i < count; i++) {
    const dcl_track *other = dcl_tracks_find(&step->frames->tracks, dcl_item_of(&ideals[i].label));
    if (!ideals[i].is_taken_up && is_in_the_way(step, other, &ideals[which].label)) {
      take_up(step, ideals, count, i);
    }
  }
}

// A label that `place` hides may show here, and then it does not give way to a lesser one. Equal
// priorities go in input order, as they do in `place`.
static bool is_outranked(const dcl_step *step, const ideal_place *ideals, size_t count,
                         size_t which) {
  const dcl_label *label = &ideals[which].label;
  for (size_t turn = 0; turn < step->frames->turns.count; turn++) {
    const dcl_track *track = dcl_track_of_turn(step, turn);
    bool is_stronger =
        track->claim >= label->priority && track->goal.kept.label.priority != label->priority;
    if (!is_stronger || !is_in_the_way(step, track, label)) continue;
    bool has_ideal = false;
    for (size_t i = 0; i < count; i++) {
      has_ideal |= dcl_is_same_item(dcl_item_of(&ideals[i].label), track->item);
    }
    if (!has_ideal) return true;
  }
  return false;
}

bool dcl_seat_leading_labels(dcl_step *step) {
  ideal_place ideals[DCL_LEADING];
  size_t count = find_ideal_places(step, ideals);
  for (size_t i = 0; i < count; i++) {
    const dcl_track *track = dcl_tracks_find(&step->frames->tracks, dcl_item_of(&ideals[i].label));
    if ((!track || track->standing != DCL_PENDING) && !is_outranked(step, ideals, count, i))
      take_up(step, ideals, count, i);
  }
  bool any = false;
  for (size_t i = 0; i < count; i++) {
    if (ideals[i].is_taken_up) dcl_propose_goal(step, &ideals[i].label);
    any |= ideals[i].is_taken_up;
  }
  return any;
}
