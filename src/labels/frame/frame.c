// Decides how much work a frame does, and does it.
//
// While things move, a recompute each interval admits labels that will stay clear, and the frames
// between only follow. After the last move, one recompute fills the gaps that looking ahead left,
// and a last one settles the layout once no label is too young to change.

#include "labels/frame/frame.h"

#include <stdlib.h>

// A pause shorter than this, as between the steps of a mouse wheel, is not yet rest.
static const double REST_MS = 300;

typedef struct {
  dcl_frames *frames;
  const dcl_board *board;
} history_context;

static const dcl_kept *recall(void *context, uint32_t node) {
  const history_context *c = context;
  const dcl_track *track = dcl_tracks_find(&c->frames->tracks, DCL_NODE, node);
  return track && track->chosen ? &track->kept : NULL;
}

static bool admit(void *context, const dcl_label *label) {
  const history_context *c = context;
  if (label->flags & DCL_LABEL_FORCED) return true;
  bool clear = dcl_stays_clear(&c->frames->motion, c->board, label, DCL_CALM_MS);
  c->frames->owes_fill |= !clear;
  return clear;
}

// Advances the clock and notes what moved. Returns the time since the frame before.
static double observe(dcl_frames *frames, const dcl_scene *scene, double now) {
  const dcl_view *view = &scene->camera.view, *old = &frames->camera.view;
  double elapsed = frames->started ? dcl_clamp(now - frames->last_now, 0, 1e9) : 0;
  double zoom = frames->started ? scene->camera.scale / frames->camera.scale : 1;
  frames->clock += elapsed;
  bool resized = view->width != old->width || view->height != old->height;
  bool turned = view->a != old->a || view->b != old->b || view->c != old->c || view->d != old->d;
  bool shifted =
      view->tx != old->tx || view->ty != old->ty || view->radius_scale != old->radius_scale;
  bool view_moves = frames->started && (resized || turned || shifted);
  bool nodes_move =
      frames->touched && (frames->nodes_move || dcl_nodes_moved(&frames->motion, scene));
  frames->still = !view_moves && !nodes_move;
  frames->view_moves |= view_moves;
  frames->nodes_move |= nodes_move;
  if (!frames->still) dcl_frames_ask(frames, DCL_FOLLOW);
  if (resized) dcl_frames_ask(frames, DCL_ADMIT);
  if (!frames->started) dcl_frames_ask(frames, DCL_SETTLE);
  if (fabs(zoom - 1) > 1e-12) frames->hidden_until = frames->clock + scene->options.zoom_hide_ms;
  dcl_motion_advance(&frames->motion, zoom, frames->nodes_move, elapsed, frames->clock);
  frames->camera = scene->camera;
  frames->last_now = now;
  frames->started = true;
  frames->touched = false;
  return elapsed;
}

static bool all_calm(const dcl_frames *frames) {
  for (size_t i = 0; i < frames->tracks.list.count; i++) {
    if (frames->clock < frames->tracks.list.items[i].calm_from) return false;
  }
  return true;
}

static dcl_work plan(dcl_frames *frames, const dcl_options *options) {
  double waited = frames->clock - frames->recomputed_at;
  bool moves = frames->nodes_move || frames->view_moves;
  bool rested = !moves && waited >= dcl_max(options->interval, REST_MS);
  if (frames->fading) dcl_frames_ask(frames, DCL_FOLLOW);
  if (moves && waited >= options->interval) dcl_frames_ask(frames, DCL_ADMIT);
  if (rested && (frames->owes_fill || frames->owes_settle)) {
    frames->motion.zoom_rate = 0;
    if (frames->owes_fill) dcl_frames_ask(frames, DCL_ADMIT);
    if (all_calm(frames)) dcl_frames_ask(frames, DCL_SETTLE);
  }
  return frames->urgent == DCL_ADMIT && options->stickiness == 0 ? DCL_SETTLE : frames->urgent;
}

static bool run(dcl_frames *frames, dcl_pass *pass, dcl_work work, double elapsed) {
  dcl_scene *scene = pass->board.scene;
  const dcl_options *options = &scene->options;
  bool sticky = options->stickiness > 0, moving = work != DCL_SETTLE, whole = work != DCL_FOLLOW;
  history_context context = {frames, &pass->board};
  dcl_history history = {moving || sticky ? recall : NULL, moving ? admit : NULL, &context,
                         .moving = moving};
  uint32_t cap = dcl_min_u32(whole ? scene->max_labels : DCL_NONE, options->max_labels_per_frame);
  if (whole && !dcl_motion_reserve(&frames->motion, scene)) return false;

  dcl_tracks_load_texts(&frames->tracks, scene);
  if (dcl_pass_begin(pass, &history, cap, whole)) {
    if (moving) dcl_keep_shown(frames, pass, work);
    if (!moving && sticky) dcl_invite_shown(frames, pass);
    if (work == DCL_ADMIT) dcl_bar_recent(frames, scene, true);
    if (whole) dcl_select(pass);
    if (work == DCL_ADMIT) dcl_bar_recent(frames, scene, false);
    dcl_fade(frames, pass, elapsed);
  }
  dcl_board_end(&pass->board);
  dcl_tracks_save_texts(&frames->tracks, scene);
  return !pass->board.failed;
}

static void note_recompute(dcl_frames *frames, const dcl_scene *scene, dcl_work work) {
  frames->owes_settle |= frames->nodes_move || frames->view_moves || frames->owes_fill;
  if (work == DCL_SETTLE) frames->owes_settle = false;
  if (frames->nodes_move || frames->motion.x.count == 0) dcl_motion_record(&frames->motion, scene);
  frames->motion.recorded_at = frames->recomputed_at = frames->clock;
  frames->nodes_move = frames->view_moves = false;
}

bool dcl_frames_step(dcl_frames *frames, dcl_pass *pass, double now, dcl_layout *layout) {
  const dcl_scene *scene = pass->board.scene;
  double elapsed = observe(frames, scene, now);
  bool hidden = scene->options.zoom_hide_ms > 0 && frames->clock < frames->hidden_until;
  dcl_work work = hidden ? DCL_IDLE : plan(frames, &scene->options);

  frames->exited.count = 0;
  if (work > DCL_FOLLOW) frames->owes_fill = false;
  if (hidden && !dcl_hide_all(frames)) return false;
  if (work != DCL_IDLE && !run(frames, pass, work, elapsed)) return false;
  if (work > DCL_FOLLOW) note_recompute(frames, scene, work);
  frames->urgent = hidden ? DCL_SETTLE : DCL_IDLE;
  for (size_t i = 0; work == DCL_IDLE && frames->entered && i < frames->shown.count; i++) {
    frames->shown.items[i].flags &= (uint8_t)~DCL_LABEL_ENTERED;
  }

  *layout = (dcl_layout){
      .labels = frames->shown.items,
      .count = (uint32_t)frames->shown.count,
      .exited = frames->exited.items,
      .exited_count = (uint32_t)frames->exited.count,
      .recomputed = work > DCL_FOLLOW,
      .changed = work != DCL_IDLE || hidden || frames->entered,
      .settled = !(hidden || frames->fading || frames->nodes_move || frames->view_moves ||
                   frames->owes_fill || frames->owes_settle),
  };
  frames->entered = work != DCL_IDLE;
  return true;
}

void dcl_frames_free(dcl_frames *frames) {
  dcl_tracks_free(&frames->tracks);
  dcl_tracks_free(&frames->next_tracks);
  dcl_motion_free(&frames->motion);
  free(frames->shown.items);
  free(frames->exited.items);
  free(frames->guests.items);
}
