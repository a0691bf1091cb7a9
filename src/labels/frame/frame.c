// Decides how much work a frame does, and does it.

#include "labels/frame/step.h"

#include <stdlib.h>

// Advances the clock and notes what moved. Returns whether anything did.
static bool observe(dcl_step *step, double now) {
  dcl_frames *frames = step->frames;
  dcl_schedule *schedule = &frames->schedule;
  step->elapsed = frames->started ? dcl_clamp(now - frames->last_now, 0, 1e9) : 0;
  frames->clock += step->elapsed;
  frames->last_now = now;
  dcl_movement movement = dcl_motion_observe(&frames->motion, step->scene, &frames->tracks,
                                             frames->clock, step->elapsed, !frames->started);
  bool moved = movement.nodes_moved || movement.view_moved || (frames->drifted && frames->started);
  if (moved) {
    frames->scene_is_same = false;
    dcl_schedule_note_move(schedule, frames->clock);
    dcl_pictures_forget(&frames->pictures);
  }
  if (movement.resized || !frames->started) dcl_schedule_ask(schedule, DCL_SWEEP_SETTLE);
  if (movement.zoomed) frames->hidden_until = frames->clock + step->scene->options.zoom_hide_ms;
  step->is_cut = movement.cut;
  if (movement.cut) {
    // The picture starts afresh, so what came or went just before is no reason to wait.
    dcl_schedule_abandon(schedule);
    for (uint32_t i = 0; i < frames->tracks.list.count; i++) {
      dcl_track_at(step, i)->changed_at = -INFINITY;
    }
  }
  if (frames->clock - schedule->moved_at >= DCL_REST_MS) dcl_motion_stop(&frames->motion);
  frames->started = true;
  frames->drifted = false;
  return moved;
}

// Edits since a picture was taken may have changed what it ought to show.
static void restore_picture(dcl_frames *frames, const dcl_scene *scene) {
  const dcl_picture *picture = dcl_pictures_restore(&frames->pictures, scene, &frames->tracks);
  if (picture && !picture->is_current) frames->schedule.running = DCL_SWEEP_SETTLE;
  frames->sweep.has_picture = picture && frames->schedule.running == DCL_SWEEP_PATCH;
}

// Adding or removing one node of a huge graph takes a few passes over all of them, and so does
// starting a sweep. Under a budget the two do not share a frame, unless every frame has both.
static bool sweep_waits(dcl_frames *frames, const dcl_scene *scene) {
  enum { HUGE_COUNT = 1 << 15 };
  frames->sweep_waited = frames->renumbered && !frames->sweep_waited &&
                         frames->tracks.list.count > 0 && dcl_has_budget(&scene->options) &&
                         scene->tables[DCL_NODE].columns.count > HUGE_COUNT;
  frames->renumbered = false;
  return frames->sweep_waited;
}

static void plan_sweep(dcl_step *step) {
  dcl_frames *frames = step->frames;
  dcl_cause cause = dcl_schedule_next(&frames->schedule, &step->scene->options, frames->clock,
                                      dcl_has_speeds(&frames->motion));
  step->sweep_begins = cause != DCL_NOT_DUE;
  if (step->sweep_begins) {
    frames->sweep = (dcl_sweep){
        .cause = cause, .began_empty = frames->shown.count == 0, .hidden = frames->sweep.hidden};
    dcl_tracks_prune(&frames->tracks, frames->clock - DCL_CALM_MS);
    if (cause == DCL_DUE_TO_CHANGE && step->sticky) restore_picture(frames, step->scene);
  }
  step->sweep = frames->schedule.running;
}

static void begin_pass(dcl_step *step) {
  dcl_frames *frames = step->frames;
  const dcl_scene *scene = step->scene;
  uint32_t cap = step->sweep ? scene->max_labels : DCL_NONE;
  cap = dcl_min_u32(cap, scene->options.max_labels_per_frame);
  dcl_surcharge surcharge = step->sticky ? dcl_disturbance : NULL;
  if (frames->scene_is_same && frames->passes_begun == step->pass->begun) {
    dcl_pass_begin_again(step->pass, cap, surcharge, step);
  } else {
    dcl_pass_begin(step->pass, cap, surcharge, step);
    frames->sweep.has_walk = false;
  }
  frames->passes_begun = step->pass->begun;
}

// Returns whether a sweep has finished.
static bool run(dcl_step *step) {
  begin_pass(step);
  dcl_pose_goals(step);
  dcl_place_forced_goals(step);
  bool finished = step->sweep && dcl_advance_sweep(step);
  if (step->sticky || !finished) dcl_take_remaining_turns(step);
  dcl_drop_goals(step);
  dcl_fade(step);
  dcl_pass_end(step->pass);
  return finished;
}

static void conclude(const dcl_step *step, bool finished_sweep) {
  dcl_frames *frames = step->frames;
  // Under a budget a guess is final, as measuring all that it skipped would take seconds.
  bool is_final = !frames->sweep.guessed || dcl_has_budget(&step->scene->options);
  if (finished_sweep) dcl_schedule_finish(&frames->schedule, is_final);
  // A sweep should find the speeds taken over all the time since the last.
  bool is_old = frames->clock - frames->motion.copied_at >= DCL_REST_MS;
  if (finished_sweep || is_old || frames->motion.copy.count == 0) {
    dcl_motion_copy(&frames->motion, step->scene, frames->clock);
  }
  if (finished_sweep && step->sticky && dcl_schedule_is_empty(&frames->schedule)) {
    dcl_pictures_save(&frames->pictures, step->scene, &frames->tracks);
  }
}

static void repeat_layout(dcl_frames *frames) {
  frames->exited.count = 0;
  for (size_t i = 0; frames->has_entered && i < frames->shown.count; i++) {
    frames->shown.items[i].flags &= (uint8_t)~DCL_LABEL_ENTERED;
  }
}

bool dcl_frames_step(dcl_frames *frames, dcl_pass *pass, double now, dcl_layout *layout) {
  dcl_scene *scene = pass->board.scene;
  const dcl_options *options = &scene->options;
  dcl_step step = {frames, pass, &pass->board, scene, .sticky = options->stickiness > 0};
  if (dcl_has_budget(options)) step.began_at = options->clock(options->measure_context);
  bool moved = observe(&step, now);
  bool hidden = options->zoom_hide_ms > 0 && dcl_frames_hidden_by_zoom(frames);
  bool waits = sweep_waits(frames, scene);
  if (!hidden && !waits) plan_sweep(&step);
  bool works = moved || waits || step.sweep || frames->fading;

  bool done = true;
  if (hidden) {
    done = dcl_hide_all(frames);
  } else if (works) {
    bool finished_sweep = run(&step);
    done = frames->scene_is_same = !pass->board.failed;
    if (done) conclude(&step, finished_sweep);
  } else {
    repeat_layout(frames);
  }
  if (hidden || !done) {
    dcl_schedule_abandon(&frames->schedule);
    dcl_schedule_ask(&frames->schedule, DCL_SWEEP_SETTLE);
  }
  if (!done) return false;

  *layout = (dcl_layout){
      .labels = frames->shown.items,
      .count = (uint32_t)frames->shown.count,
      .exited = frames->exited.items,
      .exited_count = (uint32_t)frames->exited.count,
      .recomputed = step.sweep_begins,
      .changed = works || hidden || frames->has_entered,
      .settled = !frames->fading && dcl_schedule_is_empty(&frames->schedule),
  };
  frames->has_entered = works;
  return true;
}

void dcl_frames_free(dcl_frames *frames) {
  dcl_tracks_free(&frames->tracks);
  dcl_motion_free(&frames->motion);
  dcl_pictures_free(&frames->pictures);
  dcl_box_index_free(&frames->goals);
  dcl_box_index_free(&frames->visible);
  free(frames->sweep.hidden.items);
  free(frames->shown.items);
  free(frames->exited.items);
  free(frames->turns.items);
}
