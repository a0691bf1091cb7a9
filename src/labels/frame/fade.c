// Fades labels in and out such that no two visible ones overlap: a new label waits while one that
// is leaving still covers its place, and a leaving label goes at once if a visible one reaches it.

#include "labels/frame/frame.h"

// The first step of a fade is at most one frame long, however long the renderer slept before it.
static const double FRAME_MS = 1000.0 / 60;

// Stands for the opacity of a new label that must wait.
static const double WAITING = -1;

typedef struct {
  dcl_frames *frames;
  dcl_board *board;
  double step, first_step; // of opacity
  double calm_from;        // for a label that changes now
} fader;

static bool is_forced(void *board, uint32_t slot) {
  return ((dcl_board *)board)->labels.items[slot].flags & DCL_LABEL_FORCED;
}

static bool is_visible(void *board, uint32_t slot) {
  return ((dcl_board *)board)->labels.items[slot].opacity > 0 || is_forced(board, slot);
}

static bool make_wait(void *board, uint32_t slot) {
  ((dcl_board *)board)->labels.items[slot].opacity = WAITING;
  return false;
}

// Carries on a track that has no place on the board. Returns whether its label still shows.
static bool let_go(const fader *f, const dcl_track *track) {
  dcl_board *board = f->board;
  dcl_scene *scene = board->scene;
  const dcl_label *old = &track->kept.label;
  dcl_label label;
  dcl_site site;
  if (!dcl_start_label(scene, old->kind, old->index, &label, &site) ||
      !dcl_pose_as_kept(scene, &site, &track->kept, &label) ||
      !dcl_in_sight(scene, &site, &label)) {
    return false;
  }
  double calm_from = track->calm_from;
  if (track->chosen) {
    // What the user caused by forcing a label, or ending that, is no blink and may be undone soon.
    bool by_user =
        old->flags & DCL_LABEL_FORCED ||
        dcl_board_find(board, &label, scene->options.margin, is_forced, board) != DCL_NONE;
    calm_from = by_user ? 0 : f->calm_from;
  }
  label.opacity = old->opacity - (track->chosen ? f->first_step : f->step);
  double gap = dcl_least_gap(scene);
  if (label.opacity <= 0 || board->labels.count >= scene->options.max_labels_per_frame ||
      dcl_board_find(board, &label, gap, is_visible, board) != DCL_NONE) {
    label.opacity = 0;
  } else {
    dcl_board_find(board, &label, gap, make_wait, board);
    dcl_board_add(board, &label);
  }
  if (label.opacity > 0 || f->frames->clock < calm_from) {
    dcl_track *next = dcl_tracks_add(&f->frames->next_tracks, &label);
    next->kept.shift = track->kept.shift;
    next->calm_from = calm_from;
    next->chosen = false;
  }
  return label.opacity > 0;
}

static void fade_in(const fader *f, dcl_label *label, const dcl_track *old) {
  bool goes_on = old && old->chosen && label->opacity > 0;
  if (label->opacity == 0) label->flags |= DCL_LABEL_ENTERED;
  double step = goes_on ? f->step : f->first_step;
  label->opacity = label->opacity == WAITING ? 0 : dcl_min(label->opacity + step, 1);
  dcl_track *track = dcl_tracks_add(&f->frames->next_tracks, label);
  track->kept.shift = dcl_shift_of(f->board->scene, label);
  track->calm_from = goes_on ? old->calm_from : f->calm_from;
  track->chosen = true;
}

static void note_exit(dcl_frames *frames, const dcl_label *old) {
  if (old->opacity > 0)
    frames->exited.items[frames->exited.count++] = (dcl_item){old->kind, old->index};
}

static bool reserve(dcl_frames *frames, size_t chosen) {
  size_t tracked = frames->tracks.list.count;
  return dcl_tracks_reset(&frames->next_tracks, chosen + tracked) &&
         DCL_RESERVE(frames->shown, chosen + tracked) && DCL_RESERVE(frames->exited, tracked);
}

// Nothing here fails, so a frame changes the lasting state wholly or not at all.
static void publish(dcl_frames *frames, const dcl_label *labels, size_t count) {
  frames->shown.count = 0;
  frames->fading = false;
  for (size_t i = 0; i < count; i++) {
    if (labels[i].opacity > 0)
      dcl_copy_label(&frames->shown.items[frames->shown.count++], &labels[i]);
    frames->fading |= labels[i].opacity < 1;
  }
  dcl_tracks previous = frames->tracks;
  frames->tracks = frames->next_tracks;
  frames->next_tracks = previous;
}

void dcl_fade(dcl_frames *frames, dcl_pass *pass, double elapsed) {
  dcl_board *board = &pass->board;
  const dcl_options *options = &board->scene->options;
  size_t chosen = board->labels.count;
  board->failed |= !reserve(frames, chosen) || !DCL_RESERVE(pass->items, chosen);
  if (board->failed) return;
  double first = elapsed > 0 ? dcl_min(elapsed, FRAME_MS) : FRAME_MS;
  fader f = {frames, board, dcl_min(elapsed / options->fade_ms, 1),
             dcl_min(first / options->fade_ms, 1),
             options->stickiness > 0 ? frames->clock + DCL_CALM_MS : 0};

  for (size_t i = 0; i < chosen; i++) {
    dcl_label *label = &board->labels.items[i];
    const dcl_track *old = dcl_tracks_find(&frames->tracks, label->kind, label->index);
    pass->items.items[i] = old ? (uint32_t)(old - frames->tracks.list.items) : DCL_NONE;
    label->opacity = old ? old->kept.label.opacity : 0;
    dcl_set_taken(board->scene, label, true);
  }
  for (size_t i = 0; i < frames->tracks.list.count && !board->failed; i++) {
    const dcl_track *track = &frames->tracks.list.items[i];
    const dcl_label *old = &track->kept.label;
    if (!dcl_is_taken(board->scene, old) && !let_go(&f, track)) note_exit(frames, old);
  }
  if (board->failed) return;
  for (size_t i = 0; i < chosen; i++) {
    uint32_t old = pass->items.items[i];
    fade_in(&f, &board->labels.items[i], old == DCL_NONE ? NULL : &frames->tracks.list.items[old]);
  }
  publish(frames, board->labels.items, board->labels.count);
}

bool dcl_hide_all(dcl_frames *frames) {
  if (!reserve(frames, 0)) return false;
  for (size_t i = 0; i < frames->tracks.list.count; i++)
    note_exit(frames, &frames->tracks.list.items[i].kept.label);
  publish(frames, NULL, 0);
  return true;
}
