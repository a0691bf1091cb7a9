// Makes room for the labels that `place` would show first.
//
// Labels keep their anchors for as long as they can. In a dense core that can shut a hub out for
// good, though there is room for all. So a recompute first tries the leading labels on an empty
// board. One that gets a place there but has no goal takes that place, and so does each of the
// others whose goal stands in its way.

#include "labels/frame/chooser.h"

#include <string.h>

typedef struct {
  dcl_draft *draft;
  dcl_label places[DCL_LEADING];
  size_t count;
  unsigned taken; // a bit for each place that becomes its label's goal
} trial;

static dcl_track *track_of(const trial *t, size_t i) {
  return dcl_tracks_find(&t->draft->tracks, dcl_item_of(&t->places[i]));
}

static bool is_in_the_way(const trial *t, dcl_track *track, size_t i) {
  return track && track->standing == DCL_PENDING &&
         dcl_labels_clash(t->draft->pass.board.scene, dcl_goal_of(track), &t->places[i]);
}

static void take_place(trial *t, size_t which) {
  t->taken |= 1U << which;
  for (size_t i = 0; i < t->count; i++) {
    if (!(t->taken >> i & 1) && is_in_the_way(t, track_of(t, i), which)) take_place(t, i);
  }
}

// A label that `place` hides may show here, and then it does not give way to a lesser one. Equal
// priorities go in input order, as they do in `place`.
static bool is_outranked(const trial *t, size_t which) {
  double priority = t->places[which].priority;
  for (size_t turn = 0; turn < t->draft->turns.count; turn++) {
    dcl_track *track = dcl_track_of_turn(t->draft, turn);
    if (track->claim < priority) break;
    if (dcl_goal_of(track)->priority == priority || !is_in_the_way(t, track, which)) continue;
    size_t i = 0;
    while (i < t->count && track_of(t, i) != track) i++;
    if (i == t->count) return true;
  }
  return false;
}

static void propose(dcl_draft *draft, const dcl_label *label) {
  dcl_track *track = dcl_tracks_get(&draft->tracks, dcl_item_of(label));
  draft->pass.board.failed |= !track || !DCL_RESERVE(draft->turns, draft->turns.count + 1);
  if (draft->pass.board.failed) return;
  if (track->standing == DCL_NO_GOAL) {
    draft->turns.items[draft->turns.count++] = (uint32_t)(track - dcl_track_at(draft, 0));
    if (track->look.opacity == 0) track->changed_at = draft->motion->clock;
  }
  dcl_change_goal(draft, track, label);
  track->authorship = DCL_PROPOSED;
  draft->pass.scratch->grid_owner = NULL;
}

void dcl_seat_leading_labels(dcl_draft *draft) {
  dcl_board *board = &draft->pass.board;
  if (board->failed) return;
  trial t = {draft, .count = board->labels.count - draft->forced_count};
  if (t.count)
    memcpy(t.places, board->labels.items + draft->forced_count, t.count * sizeof(dcl_label));
  dcl_board_replace(board, board->labels.items, draft->forced_count);
  for (size_t i = 0; i < t.count; i++) {
    const dcl_track *track = track_of(&t, i);
    if ((!track || track->standing != DCL_PENDING) && !is_outranked(&t, i)) take_place(&t, i);
  }
  for (size_t i = 0; i < t.count; i++) {
    if (t.taken >> i & 1) propose(draft, &t.places[i]);
  }
}

// A loop moves with its node, so no motion ever pushes a label off it.
void dcl_seat_beside_loops(dcl_draft *draft) {
  const dcl_label_scene *scene = draft->pass.board.scene;
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  draft->seeker = (dcl_seeker){.anchor = DCL_NONE};
  for (uint32_t edge = 0; dcl_is_clear_placement(scene) && edge < edges->count; edge++) {
    uint32_t node = edges->source[edge];
    dcl_track *track = node == edges->target[edge]
                           ? dcl_tracks_find(&draft->tracks, (dcl_item){DCL_NODE, node})
                           : NULL;
    dcl_label label;
    dcl_site site;
    if (track && track->standing == DCL_PENDING &&
        dcl_start_label(scene, DCL_NODE, node, &label, &site) &&
        dcl_fit(&draft->pass, &site, &label) && label.anchor != dcl_goal_of(track)->anchor) {
      propose(draft, &label);
    }
  }
}
