// Carries the goals from the tracks to the board and back.

#include "labels/frame/draft.h"

#include "base/sort.h"

#include <stdlib.h>

// How long a place must stay clear at the present speeds: for a leading label, for one that only
// changes its place, and for any other. Longer means fewer blinks, and fewer labels.
static const double LEADING_CLEAR_MS = 150, MOVED_CLEAR_MS = 300, NEW_CLEAR_MS = 1000;

static void note_site(const dcl_draft *draft, dcl_track *track, const dcl_site *site) {
  const dcl_label_scene *scene = draft->pass.board.scene;
  track->site = *site;
  track->origin = dcl_origin_of(scene, track->item);
  track->velocity = dcl_velocity(draft->motion, scene, dcl_goal_of(track));
}

// As an edge passes the vertical, its top becomes its bottom. A label that has no place of its own
// along the edge takes the other anchor, and so stays where it is.
static void follow_edge(dcl_track *track, const dcl_label *label, const dcl_site *site) {
  if (label->kind != DCL_EDGE || label->edge_place) return;
  if (track->site.axis.x * site->axis.x + track->site.axis.y * site->axis.y >= 0) return;
  dcl_goal_of(track)->anchor = dcl_other_side(dcl_goal_of(track)->anchor);
  track->drawn.kept.label.anchor = dcl_other_side(track->drawn.kept.label.anchor);
  track->site = *site;
}

static bool pose_goal(const dcl_draft *draft, dcl_track *track) {
  dcl_label_scene *scene = draft->pass.board.scene;
  dcl_label label;
  dcl_site site;
  if (!dcl_stance_start(&track->goal, scene, track->item, &label, &site)) return false;
  follow_edge(track, &label, &site);
  if (!dcl_pose_again(scene, &site, &track->goal.kept, &label) ||
      !dcl_in_sight(scene, &site, &label))
    return false;
  label.flags |= dcl_goal_of(track)->flags & (DCL_LABEL_FORCED | DCL_LABEL_OVERLAPPING);
  dcl_copy_label(dcl_goal_of(track), &label);
  if (label.kind == DCL_EDGE) site = dcl_site_of_label(scene, &label);
  note_site(draft, track, &site);
  return true;
}

void dcl_sort_turns(dcl_draft *draft) {
  dcl_scratch *scratch = draft->pass.scratch;
  dcl_index_list *turns = &draft->turns;
  size_t tracks = draft->tracks.list.count;
  draft->pass.board.failed |=
      !DCL_RESERVE(scratch->keys, tracks) || !DCL_RESERVE(scratch->sorting, 2 * tracks);
  if (draft->pass.board.failed) return;
  for (uint32_t i = 0; i < tracks; i++) scratch->keys.items[i] = dcl_track_at(draft, i)->claim;
  dcl_sort(turns->items, (uint32_t)turns->count, scratch->keys.items, DCL_FALLING,
           scratch->sorting.items);
}

// The turns go by the slots of the last board, after those of the pinned labels.
void dcl_draft_begin(dcl_draft *draft, const dcl_guide *guide) {
  dcl_pass *pass = &draft->pass;
  dcl_pass_begin(pass, dcl_frame_cap(pass->board.scene), guide);
  pass->scratch->grid_owner = NULL;
  draft->turns.count = draft->placed.count = draft->forced_count = draft->newcomers = 0;
  draft->seeker = (dcl_seeker){.anchor = DCL_NONE};
  dcl_rect speeds = dcl_no_rect();
  for (uint32_t i = 0; i < draft->tracks.list.count; i++) {
    dcl_track *track = dcl_track_at(draft, i);
    track->visit = draft->visits = 0;
    track->claim = dcl_is_pinned(pass->board.scene, track->item) ? 1 : -(double)track->slot;
    if (track->standing == DCL_NO_GOAL) continue;
    track->standing = pose_goal(draft, track) ? DCL_PENDING : DCL_EXCUSED;
    if (track->standing == DCL_PENDING)
      speeds = dcl_rect_union(speeds, dcl_rect_at(track->velocity));
    pass->board.failed |= !DCL_PUSH(draft->turns, i);
  }
  draft->moves_as_one = dcl_max(speeds.x1 - speeds.x0, speeds.y1 - speeds.y0) < DCL_TOLERANCE;
  dcl_sort_turns(draft);
}

void dcl_draft_free(dcl_draft *draft) {
  dcl_pass_free(&draft->pass);
  dcl_tracks_free(&draft->tracks);
  free(draft->turns.items);
  free(draft->placed.items);
}

// Copies a goal, with its whole text if that was cut. False if it then needs another place.
static bool make_whole(const dcl_label_scene *scene, dcl_track *track, dcl_label *whole) {
  dcl_copy_label(whole, dcl_goal_of(track));
  whole->flags |= DCL_LABEL_FORCED;
  dcl_reset_form(scene, whole, true);
  if (whole->form == dcl_goal_of(track)->form) return true;
  return !(whole->flags & DCL_LABEL_SHIFTED) &&
         dcl_pose(scene, &track->site, dcl_chosen_anchor(whole), whole);
}

// One whose node has left the view slides out with it, unless it overlaps.
bool dcl_recall_goal(void *context, dcl_label *label, bool may_overlap) {
  const dcl_draft *draft = context;
  const dcl_label_scene *scene = draft->pass.board.scene;
  dcl_track *track = dcl_tracks_find(&draft->tracks, dcl_item_of(label));
  if (!track || track->standing != DCL_PENDING) return false;
  const dcl_label *goal = dcl_goal_of(track);
  if (!(goal->flags & DCL_LABEL_OVERLAPPING) == may_overlap) return false;
  dcl_label whole;
  if (scene->options.whole_when_forced && label->flags & DCL_LABEL_FORCED & ~goal->flags) {
    if (!make_whole(scene, track, &whole)) return false;
    goal = &whole;
  }
  bool fits_view = dcl_sees(scene, track->site.point)
                       ? dcl_in_view(scene, &track->site, dcl_label_bounds(goal))
                       : !may_overlap;
  if (!fits_view || !(may_overlap || dcl_keeps_clear(draft, goal, DCL_HIT_SOLID))) return false;
  uint8_t forced = label->flags & DCL_LABEL_FORCED;
  if (!forced && goal->flags & DCL_LABEL_FORCED) return false;
  dcl_copy_label(label, goal);
  label->flags |= forced;
  return true;
}

void dcl_change_goal(dcl_draft *draft, dcl_track *track, const dcl_label *label) {
  const dcl_label_scene *scene = draft->pass.board.scene;
  dcl_site site = dcl_site_of_label(scene, label);
  dcl_track_leave_goal(track);
  dcl_stance_save(&track->goal, scene, label);
  note_site(draft, track, &site);
  track->standing = DCL_PENDING;
  if (dcl_is_sticky(draft)) dcl_make_room(draft, track);
}

static bool is_same_place(const dcl_label *a, const dcl_label *b) {
  return a->x == b->x && a->y == b->y && a->text == b->text && a->anchor == b->anchor &&
         a->room == b->room && !((a->flags ^ b->flags) & DCL_LABEL_LEADER);
}

// Only the chooser's board sees all nodes.
static bool is_choosers(const dcl_draft *draft) { return draft->pass.board.search; }

static void adopt(dcl_draft *draft, dcl_track *track, const dcl_label *label) {
  bool was_forced = track->standing != DCL_NO_GOAL && dcl_goal_of(track)->flags & DCL_LABEL_FORCED;
  if (track->standing == DCL_NO_GOAL && track->look.opacity == 0) {
    track->changed_at = draft->motion->clock;
    draft->newcomers += !(label->flags & DCL_LABEL_FORCED);
  }
  if (track->standing != DCL_PENDING || !is_same_place(label, dcl_goal_of(track))) {
    dcl_change_goal(draft, track, label);
    if (label->flags & DCL_LABEL_LEADER && !was_forced) track->authorship = DCL_IMPROVISED;
    if (is_choosers(draft)) track->authorship = DCL_PROPOSED;
  }
  dcl_goal_of(track)->flags = label->flags;
  dcl_goal_of(track)->edge_place = label->edge_place;
  track->standing = DCL_ON_BOARD;
}

void dcl_adopt_goals(dcl_draft *draft) {
  dcl_board *board = &draft->pass.board;
  while (draft->placed.count < board->labels.count && !board->failed) {
    uint32_t slot = (uint32_t)draft->placed.count;
    const dcl_label *label = &board->labels.items[slot];
    dcl_track *track = dcl_tracks_get(&draft->tracks, dcl_item_of(label));
    board->failed = !track || !DCL_PUSH(draft->placed, (uint32_t)(track - dcl_track_at(draft, 0)));
    if (board->failed) return;
    track->slot = slot;
    adopt(draft, track, label);
  }
}

// A label that is no longer forced has no claim in a recompute, and never one to a shifted place
// or a whole text.
void dcl_adopt_forced(dcl_draft *draft) {
  dcl_adopt_goals(draft);
  draft->forced_count = (uint32_t)draft->placed.count;
  for (size_t i = 0; i < draft->turns.count; i++) {
    dcl_track *track = dcl_track_of_turn(draft, i);
    uint8_t *flags = &dcl_goal_of(track)->flags;
    if (track->standing == DCL_ON_BOARD) continue;
    bool must_leave =
        *flags & DCL_LABEL_FORCED && (is_choosers(draft) || *flags & DCL_LABEL_SHIFTED ||
                                      dcl_goal_of(track)->form == DCL_FORM_WHOLE);
    if (must_leave || track->standing == DCL_DISPLACED) track->standing = DCL_EXCUSED;
    *flags &= (uint8_t) ~(DCL_LABEL_FORCED | DCL_LABEL_OVERLAPPING);
  }
}

void dcl_put(dcl_draft *draft, const dcl_label *label) {
  dcl_pass_add(&draft->pass, label);
  dcl_adopt_goals(draft);
}

// A label gives way when a collision is most of a fade away, by when it is faint.
bool dcl_keep_in_motion(dcl_draft *draft, dcl_track *track, unsigned kinds) {
  double ahead = dcl_min(0.8 * draft->pass.board.scene->options.fade_ms, LEADING_CLEAR_MS);
  if (!dcl_keeps_clear(draft, dcl_goal_of(track), kinds) || dcl_will_collide(draft, track, ahead))
    return false;
  dcl_put(draft, dcl_goal_of(track));
  return true;
}

void dcl_begin_seeking(dcl_draft *draft, dcl_item item) {
  const dcl_track *track = dcl_tracks_find(&draft->tracks, item);
  bool shows = track && track->look.opacity > 0,
       is_new = !shows && (!track || track->standing == DCL_NO_GOAL);
  draft->seeker = (dcl_seeker){
      .clear_ms = dcl_next_is_leading(draft) ? LEADING_CLEAR_MS
                  : is_new                   ? NEW_CLEAR_MS
                                             : MOVED_CLEAR_MS,
      .anchor = shows ? (track->look.at_goal ? &track->goal : &track->drawn)->kept.label.anchor
                      : DCL_NONE,
  };
}

void dcl_seek_place(dcl_draft *draft, dcl_track *track) {
  dcl_label label;
  dcl_site site;
  if (track->standing < DCL_DISPLACED || !dcl_pass_has_room(&draft->pass)) return;
  dcl_begin_seeking(draft, track->item);
  if (dcl_start_label(draft->pass.board.scene, track->item.kind, track->item.index, &label,
                      &site) &&
      dcl_fit(&draft->pass, &site, &label)) {
    dcl_put(draft, &label);
  }
}
