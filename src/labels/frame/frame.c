// One frame: it notes what has moved, lets the chooser work if a recompute is due or running, and
// lets the follower make the picture.

#include "labels/frame/frame.h"

void dcl_frames_init(dcl_frames *frames, dcl_label_scene *scene, dcl_scratch *scratch) {
  dcl_chooser *chooser = &frames->chooser;
  chooser->draft.pass.board.scene = &chooser->scene;
  chooser->draft.motion = &chooser->motion;
  chooser->draft.pass.scratch = frames->follower.draft.pass.scratch = scratch;
  chooser->budget = &frames->budget;
  frames->follower.draft.pass.board.scene = scene;
  frames->follower.draft.motion = &frames->motion;
  frames->motion.snapshot = &chooser->snapshot;
}

void dcl_frames_free(dcl_frames *frames) {
  dcl_chooser_free(&frames->chooser);
  dcl_follower_free(&frames->follower);
  dcl_pictures_free(&frames->pictures);
}

static void advance_clock(dcl_frames *frames, const dcl_label_scene *scene, double now) {
  dcl_motion *motion = &frames->motion;
  if (motion->clock == 0) {
    motion->clock = 2 * DCL_CALM_MS;
    motion->camera = scene->camera;
    frames->last_now = now;
    frames->has_drifted = false;
    dcl_schedule_raise(&frames->schedule, DCL_CHANGED);
  }
  motion->elapsed = dcl_clamp(now - frames->last_now, 0, 1e9);
  motion->clock += motion->elapsed;
  frames->last_now = now;
  dcl_budget_begin(&frames->budget, &scene->options, frames->was_busy ? motion->elapsed : 0);
}

// With no budget, a change is answered whole in one frame, as is anything with no stickiness.
static bool start_recompute(dcl_frames *frames, const dcl_label_scene *scene, bool after_jump) {
  dcl_chooser *chooser = &frames->chooser;
  dcl_tracks *tracks = &frames->follower.draft.tracks;
  dcl_due due = frames->schedule.due;
  bool is_sticky = scene->options.stickiness > 0;
  bool is_empty = frames->follower.shown.count == 0;
  dcl_policy policy =
      dcl_schedule_start(&frames->schedule, scene, &frames->motion, is_empty, after_jump);
  if (policy.is_urgent) dcl_budget_hurry(&frames->budget, scene, is_empty);
  if (!dcl_has_budget(&scene->options) && (due > DCL_MOVING || !is_sticky))
    frames->budget.least_work = INFINITY;

  dcl_tracks_prune(tracks, frames->motion.clock - DCL_CALM_MS);
  if (!dcl_tracks_copy(&chooser->draft.tracks, tracks)) return false;
  if (due > DCL_MOVING && is_sticky) {
    const dcl_picture *picture =
        dcl_pictures_restore(&frames->pictures, scene, &chooser->draft.tracks, due == DCL_CHANGED);
    if (picture && picture->is_current) policy.aim = DCL_RESTORE;
  }
  if (frames->positions != DCL_UNTOUCHED &&
      !dcl_snapshot_begin(&chooser->snapshot, &scene->tables[DCL_NODE].columns,
                          frames->motion.clock)) {
    return false;
  }
  frames->positions = DCL_UNTOUCHED;
  frames->uncompared = 0;
  dcl_chooser_start(chooser, scene, policy);
  return true;
}

// Lets the chooser go on, and hands what it has chosen so far to the follower.
static bool choose(dcl_frames *frames, dcl_label_scene *scene) {
  dcl_chooser *chooser = &frames->chooser;
  dcl_draft *chosen = &chooser->draft;
  bool has_finished = dcl_chooser_resume(chooser, scene, &frames->motion);
  if (chosen->pass.board.failed) return false;
  for (size_t i = 0; scene->read && i < chosen->placed.count; i++) {
    const dcl_track *track = dcl_track_at(chosen, chosen->placed.items[i]);
    if (track->authorship == DCL_PROPOSED) dcl_read_item(scene, track->item);
  }
  if (has_finished) frames->budget.cancelled = 0;
  if (has_finished && frames->schedule.due == DCL_SETTLED && dcl_is_sticky(chosen)) {
    dcl_pictures_save(&frames->pictures, scene, &chosen->tracks);
  }
  return dcl_follower_hear(&frames->follower, chosen, has_finished);
}

static bool follow(dcl_frames *frames, dcl_label_scene *scene) {
  double start = dcl_budget_time(&scene->options);
  scene->depths = frames->chooser.scene.depths; // finding them takes a pass over all nodes
  bool done = dcl_follow(&frames->follower);
  frames->budget.following_ms = dcl_budget_time(&scene->options) - start;
  return done;
}

// A frame in which nothing happens repeats the layout, in which no label is new any more.
static void repeat_layout(dcl_frames *frames) {
  dcl_follower *follower = &frames->follower;
  follower->exited.count = 0;
  for (size_t i = 0; frames->was_busy && i < follower->shown.count; i++) {
    follower->shown.items[i].flags &= (uint8_t)~DCL_LABEL_ENTERED;
  }
}

static bool is_at_rest(const dcl_frames *frames) {
  return !frames->follower.is_fading && frames->schedule.due == DCL_SETTLED &&
         frames->chooser.step == DCL_IDLE;
}

// With no budget a change does not wait for the running recompute.
static bool is_time_to_start(dcl_frames *frames, const dcl_options *options) {
  if (frames->schedule.due > DCL_MOVING && !dcl_has_budget(options))
    dcl_frames_cancel(frames, DCL_SETTLED);
  return frames->chooser.step == DCL_IDLE &&
         dcl_schedule_is_due(&frames->schedule, options, frames->motion.clock);
}

bool dcl_frames_step(dcl_frames *frames, dcl_label_scene *scene, double now, dcl_layout *layout) {
  dcl_chooser *chooser = &frames->chooser;
  dcl_follower *follower = &frames->follower;
  advance_clock(frames, scene, now);
  dcl_movement movement = dcl_frames_watch(frames, scene);
  bool is_hidden = scene->options.zoom_hide_ms > 0 && dcl_frames_hidden_by_zoom(frames);
  if (is_hidden) dcl_frames_cancel(frames, DCL_CHANGED);

  bool starts = !is_hidden && is_time_to_start(frames, &scene->options);
  bool done = !starts || start_recompute(frames, scene, movement == DCL_JUMPED);
  bool is_busy = is_hidden || movement || chooser->step != DCL_IDLE || follower->is_fading;
  if (done && chooser->step != DCL_IDLE) done = choose(frames, scene);
  if (done && is_busy) done = is_hidden ? dcl_hide_all(follower) : follow(frames, scene);
  if (!done) {
    chooser->knows_scene = false;
    frames->positions = DCL_WRITTEN;
    dcl_frames_cancel(frames, DCL_CHANGED);
    return false;
  }

  if (!is_busy) repeat_layout(frames);
  *layout = (dcl_layout){
      .labels = follower->shown.items,
      .count = (uint32_t)follower->shown.count,
      .exited = follower->exited.items,
      .exited_count = (uint32_t)follower->exited.count,
      .recomputed = starts,
      .changed = is_busy || frames->was_busy,
      .settled = is_at_rest(frames) && dcl_positions_are_checked(frames),
  };
  frames->was_busy = is_busy;
  return true;
}
