// How labels that already show hold their places.

#include "labels/frame/frame.h"

static bool is_young(const dcl_frames *frames, const dcl_track *track) {
  return frames->clock < track->calm_from;
}

// Whether a track had a place and is not on the board yet. A forced label's claim ends with that.
static bool has_claim(const dcl_scene *scene, const dcl_track *track) {
  const dcl_label *label = &track->kept.label;
  return track->chosen && !(label->flags & DCL_LABEL_FORCED) && !dcl_is_taken(scene, label);
}

// Lists those tracks in `items`, with `keys` their present priorities and `order` sorting them.
static bool rank_shown(const dcl_frames *frames, dcl_pass *pass) {
  const dcl_scene *scene = pass->board.scene;
  size_t count = frames->tracks.list.count;
  pass->board.failed |= !DCL_RESERVE(pass->items, count) || !DCL_RESERVE(pass->keys, count);
  pass->items.count = 0;
  for (size_t i = 0; i < count && !pass->board.failed; i++) {
    const dcl_track *track = &frames->tracks.list.items[i];
    const dcl_label *label = &track->kept.label;
    if (!has_claim(scene, track)) continue;
    pass->keys.items[pass->items.count] = dcl_priority(scene, label->kind, label->index);
    pass->items.items[pass->items.count++] = (uint32_t)i;
  }
  return !pass->board.failed && dcl_pass_sort(pass, pass->items.count, false);
}

static const dcl_track *ranked(const dcl_frames *frames, const dcl_pass *pass, size_t rank) {
  return &frames->tracks.list.items[pass->items.items[pass->order.items[rank]]];
}

// An older label gives way as soon as a collision is a fade away, so that it has time to fade.
static void hold(dcl_frames *frames, dcl_pass *pass, const dcl_track *track) {
  dcl_scene *scene = pass->board.scene;
  const dcl_label *old = &track->kept.label;
  dcl_label label;
  dcl_site site;
  if (!dcl_start_label(scene, old->kind, old->index, &label, &site) ||
      !dcl_pose_again(scene, &site, &track->kept, &label) || !dcl_in_sight(scene, &site, &label)) {
    return;
  }
  bool young = is_young(frames, track);
  unsigned what = DCL_HIT_LABELS | DCL_HIT_OBSTACLES | (young ? 0 : DCL_HIT_NODES);
  if (dcl_board_blocker(&pass->board, &label, dcl_kept_gap(pass), what)) return;
  bool looks_ahead = !young && !frames->still;
  if (looks_ahead &&
      !dcl_stays_clear(&frames->motion, &pass->board, &label, scene->options.fade_ms)) {
    return;
  }
  frames->owes_settle |= label.width != old->width || label.height != old->height;
  dcl_board_add(&pass->board, &label);
}

// Young labels go first, since hiding one would be a blink. Labels change anchor only after all
// others hold theirs, so that one move never causes another.
void dcl_keep_shown(dcl_frames *frames, dcl_pass *pass, dcl_work work) {
  dcl_scene *scene = pass->board.scene;
  if (work == DCL_FOLLOW && frames->still) { // only fades go on, so the order stays too
    for (size_t i = 0; i < frames->tracks.list.count && !pass->board.failed; i++) {
      const dcl_track *track = &frames->tracks.list.items[i];
      if (has_claim(scene, track)) hold(frames, pass, track);
    }
    return;
  }
  if (!rank_shown(frames, pass)) return;
  for (int young = 1; young >= 0; young--) {
    for (size_t i = 0; i < pass->items.count && dcl_pass_has_room(pass); i++) {
      const dcl_track *track = ranked(frames, pass, i);
      if (is_young(frames, track) == young) hold(frames, pass, track);
    }
  }
  // Between recomputes the board does not know the nodes to avoid.
  bool may_move = scene->options.stickiness > 0 &&
                  (work != DCL_FOLLOW || scene->options.avoid_radius == INFINITY);
  for (size_t i = 0; may_move && i < pass->items.count && dcl_pass_has_room(pass); i++) {
    const dcl_label *old = &ranked(frames, pass, i)->kept.label;
    dcl_label label;
    dcl_site site;
    if (!dcl_is_taken(scene, old) && dcl_start_label(scene, old->kind, old->index, &label, &site) &&
        dcl_fit(pass, &site, &label)) {
      dcl_board_add(&pass->board, &label);
    }
  }
}

// Priorities have no fixed scale, so the favour is counted in ranks among the labels shown: at a
// stickiness of s, the label of rank r takes the priority of rank (r + 2)(1 − s) − 2. Above the
// first rank, priorities go on rising by the mean step of the upper half.
void dcl_invite_shown(dcl_frames *frames, dcl_pass *pass) {
  if (!rank_shown(frames, pass)) return;
  size_t count = pass->items.count;
  pass->board.failed |= !DCL_RESERVE(frames->guests, count);
  if (pass->board.failed || count == 0) return;
  const double *keys = pass->keys.items;
  const uint32_t *order = pass->order.items;
  double stickiness = pass->board.scene->options.stickiness;
  size_t middle = count / 2;
  double step = middle ? (keys[order[0]] - keys[order[middle]]) / (double)middle : 0;
  for (size_t i = 0; i < count; i++) {
    double rank = ((double)i + 2) * (1 - stickiness) - 2;
    double priority = rank < 0 ? keys[order[0]] - rank * step : keys[order[(size_t)rank]];
    frames->guests.items[i] =
        (dcl_guest){&ranked(frames, pass, i)->kept, stickiness == 1 ? INFINITY : priority};
  }
  pass->history.guests = frames->guests.items;
  pass->history.guest_count = count;
}

void dcl_bar_recent(const dcl_frames *frames, dcl_scene *scene, bool barred) {
  for (size_t i = 0; i < frames->tracks.list.count; i++) {
    const dcl_track *track = &frames->tracks.list.items[i];
    if (!track->chosen && is_young(frames, track)) dcl_set_taken(scene, &track->kept.label, barred);
  }
}
