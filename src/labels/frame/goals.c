// Carries the goals from the tracks to the board and back.

#include "labels/frame/step.h"

static void note_site(const dcl_step *step, dcl_track *track, const dcl_label *label,
                      const dcl_site *site) {
  const dcl_frames *frames = step->frames;
  track->site = *site;
  track->velocity = dcl_velocity(&frames->motion, step->scene, label, frames->clock);
}

static void swap_sides(dcl_stance *stance) {
  stance->kept.label.anchor = dcl_other_side(stance->kept.label.anchor);
}

// As an edge passes the vertical, its top becomes its bottom. A label that has no place of its own
// along the edge takes the other anchor, and so stays where it is.
static void follow_turn(dcl_track *track, const dcl_label *label, const dcl_site *site) {
  if (label->kind != DCL_EDGE || label->edge_place) return;
  if (track->site.axis.x * site->axis.x + track->site.axis.y * site->axis.y >= 0) return;
  swap_sides(&track->goal);
  swap_sides(&track->drawn);
  track->site = *site;
}

static void pose_goal(const dcl_step *step, dcl_track *track) {
  dcl_scene *scene = step->scene;
  dcl_label label;
  dcl_site site;
  dcl_stance_find_text(&track->goal, scene, track->item);
  bool stands = dcl_start_label(scene, track->item.kind, track->item.index, &label, &site);
  if (stands) follow_turn(track, &label, &site);
  stands = stands && dcl_pose_again(scene, &site, &track->goal.kept, &label) &&
           dcl_in_sight(scene, &site, &label);
  track->standing = stands ? DCL_PENDING : DCL_DISPLACED;
  track->excused = !stands || step->is_cut || !step->sticky;
  if (!stands) return;
  dcl_copy_label(&track->goal.kept.label, &label);
  if (label.kind == DCL_EDGE) site = dcl_site_of_label(scene, &label);
  note_site(step, track, &label, &site);
}

// The turns go by the slots of the frame before, and then come the goals that had none.
void dcl_pose_goals(dcl_step *step) {
  dcl_frames *frames = step->frames;
  dcl_pass *pass = step->pass;
  size_t count = frames->tracks.list.count, most = 0;
  frames->turns.count = 0;
  for (size_t i = 0; i < count; i++) {
    uint32_t slot = frames->tracks.list.items[i].slot;
    if (slot != DCL_NONE && slot >= most) most = slot + 1;
  }
  pass->board.failed |= !DCL_RESERVE(frames->turns, most + count);
  if (pass->board.failed) return;
  uint32_t *turns = frames->turns.items;
  for (size_t i = 0; i < most; i++) turns[i] = DCL_NONE;
  dcl_rect velocities = dcl_no_rect();
  for (uint32_t i = 0; i < count; i++) {
    dcl_track *track = dcl_track_at(step, i);
    if (track->standing == DCL_NO_GOAL) continue;
    pose_goal(step, track);
    dcl_point v = track->velocity;
    if (track->standing == DCL_PENDING) velocities = dcl_rect_union(velocities, dcl_rect_at(v));
    bool has_slot = track->slot != DCL_NONE && turns[track->slot] == DCL_NONE;
    turns[has_slot ? track->slot : most++] = i;
  }
  step->moves_as_one =
      dcl_max(velocities.x1 - velocities.x0, velocities.y1 - velocities.y0) < DCL_TOLERANCE;
  for (size_t i = 0; i < most; i++) {
    if (turns[i] != DCL_NONE) turns[frames->turns.count++] = turns[i];
  }
}

bool dcl_is_same_place(const dcl_label *a, const dcl_label *b) {
  return a->x == b->x && a->y == b->y && a->text == b->text && a->anchor == b->anchor &&
         !((a->flags ^ b->flags) & DCL_LABEL_LEADER);
}

static void set_goal(const dcl_step *step, dcl_track *track, const dcl_label *label) {
  if (track->standing == DCL_NO_GOAL && track->look.opacity == 0) {
    track->changed_at = step->frames->clock;
    track->position = dcl_position_hash(step->scene, track->item);
  }
  dcl_site site = dcl_site_of_label(step->scene, label);
  note_site(step, track, label, &site);
  dcl_track_leave_goal(track);
  dcl_stance_save(&track->goal, step->scene, label);
  track->favoured = true;
}

static void adopt(dcl_step *step, const dcl_label *label, dcl_track *track) {
  bool stays = track->standing == DCL_PENDING && dcl_is_same_place(label, &track->goal.kept.label);
  if (!stays) set_goal(step, track, label);
  track->standing = DCL_ON_BOARD;
  track->forced = label->flags & DCL_LABEL_FORCED;
  track->favoured = true;
  if (!stays && step->sticky) dcl_make_room(step, track);
}

void dcl_adopt_goals(dcl_step *step) {
  dcl_board *board = step->board;
  for (; step->adopted < board->labels.count && !board->failed; step->adopted++) {
    const dcl_label *label = &board->labels.items[step->adopted];
    dcl_track *track = dcl_tracks_get(&step->frames->tracks, dcl_item_of(label));
    board->failed |= !track;
    if (!track) return;
    track->slot = step->adopted;
    adopt(step, label, track);
  }
}

void dcl_drop_goals(dcl_step *step) {
  for (uint32_t i = 0; i < step->frames->tracks.list.count; i++) {
    dcl_track *track = dcl_track_at(step, i);
    if (track->standing == DCL_ON_BOARD || track->standing == DCL_NO_GOAL) continue;
    dcl_track_leave_goal(track);
    track->standing = DCL_NO_GOAL;
    track->slot = DCL_NONE;
    track->decided = false;
    track->changed_at = track->excused ? -INFINITY : step->frames->clock;
  }
}

void dcl_adopt_goals_anew(dcl_step *step) {
  for (uint32_t i = 0; i < step->frames->tracks.list.count; i++) {
    dcl_track *track = dcl_track_at(step, i);
    if (track->standing == DCL_ON_BOARD) track->standing = DCL_PENDING;
  }
  step->adopted = 0;
  dcl_adopt_goals(step);
}

void dcl_propose_goal(dcl_step *step, const dcl_label *label) {
  dcl_frames *frames = step->frames;
  dcl_track *track = dcl_tracks_get(&frames->tracks, dcl_item_of(label));
  step->board->failed |= !track || !DCL_RESERVE(frames->turns, frames->turns.count + 1);
  if (step->board->failed) return;
  if (track->standing == DCL_NO_GOAL) {
    frames->turns.items[frames->turns.count++] = (uint32_t)(track - dcl_track_at(step, 0));
  }
  set_goal(step, track, label);
  track->standing = DCL_PENDING;
  dcl_make_room(step, track);
}
