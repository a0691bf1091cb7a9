// Fades labels towards their goals such that no two visible ones overlap and none jumps.
//
// Goals never overlap, so only a label that is away from its goal can be in the way. One that
// leaves fades out where it stood; one that moves dips there, and returns at its goal. A new label
// waits until its goal is free of both.

#include "labels/frame/step.h"

// The first step of a fade is at most one frame long, however long the renderer slept before it.
static const double FRAME_MS = 1000.0 / 60;

// A move of up to this many pixels in a frame looks like a glide, and needs no dip.
static const double GLIDE = 9;

// A dip fades this many times as fast as a label that leaves.
static const double DIP_SPEED = 2;

// A fading label that another reaches is pushed aside, and loses this much opacity a frame.
static const double HURRIED_STEP = 0.35;

// Below this opacity, a label may change its place at once.
static const double FAINT = 0.5;

typedef struct {
  dcl_step *step;
  double change, first_change; // of opacity
  size_t spare;                // how many labels without goals may still be drawn
  bool any_away;               // some label is drawn away from its goal
  dcl_turned shape;            // that is being tested
} fader;

static bool meets_shape(void *context, uint32_t entry) {
  const fader *f = context;
  const dcl_turned *other = &f->step->frames->visible.boxes.items[entry].shape;
  return dcl_shapes_conflict(&f->shape, other, dcl_least_gap(f->step->scene));
}

static bool is_free(fader *f, const dcl_label *label) {
  if (!f->any_away) return true;
  if (dcl_hits(f->step->board, label, dcl_least_gap(f->step->scene), DCL_HIT_OBSTACLES))
    return false;
  dcl_rect area = dcl_rect_grown(dcl_label_bounds(label), dcl_least_gap(f->step->scene));
  f->shape = dcl_label_shape(label);
  return !dcl_box_index_search(&f->step->frames->visible, &area, meets_shape, f);
}

static void show(fader *f, dcl_track *track, const dcl_label *label, dcl_look look) {
  track->next = look;
  track->next.opacity = dcl_min(look.opacity, 1);
  if (!f->any_away) return;
  dcl_rect bounds = dcl_label_bounds(label);
  dcl_indexed_box box = {.shape = dcl_label_shape(label)};
  dcl_box_index_add(&f->step->frames->visible, f->step->board, &box, &bounds, NULL);
}

static const dcl_label *goal_of(const fader *f, const dcl_track *track) {
  return &f->step->board->labels.items[track->slot];
}

static void fade_in(fader *f, dcl_track *track, double from) {
  double change = from > 0 && track->look.fading_in ? f->change : f->first_change;
  show(f, track, goal_of(f, track), (dcl_look){from + change, .at_goal = true, .fading_in = true});
}

// Moves the place where a label is drawn with its node. False if it cannot be drawn there.
static bool pose_drawn(const fader *f, dcl_track *track) {
  dcl_scene *scene = f->step->scene;
  dcl_label label;
  dcl_site site;
  dcl_stance_find_text(&track->drawn, scene, track->item);
  if (!dcl_start_label(scene, track->item.kind, track->item.index, &label, &site) ||
      !dcl_pose_as_kept(scene, &site, &track->drawn.kept, &label)) {
    return false;
  }
  dcl_copy_label(&track->drawn.kept.label, &label);
  return dcl_in_sight(scene, &site, &label);
}

// Slides a drawn label the shortest way that frees it.
static bool push_aside(fader *f, dcl_track *track) {
  enum { DIRECTIONS = 8, DISTANCES = 3 };
  static const dcl_point WAYS[DIRECTIONS] = {{0, 1},   {0, -1},   {1, 0},    {-1, 0},
                                             {.7, .7}, {-.7, .7}, {.7, -.7}, {-.7, -.7}};
  for (int i = 0; i < DIRECTIONS * DISTANCES; i++) {
    int ring = i / DIRECTIONS + 1;
    double distance = GLIDE * ring * ring / (DISTANCES * DISTANCES);
    dcl_point push = {WAYS[i % DIRECTIONS].x * distance, WAYS[i % DIRECTIONS].y * distance};
    dcl_label label = track->drawn.kept.label;
    label.x += push.x;
    label.y += push.y;
    label.flags |= DCL_LABEL_SHIFTED;
    if (!is_free(f, &label)) continue;
    dcl_site site = dcl_site_of_label(f->step->scene, &label);
    if (label.flags & DCL_LABEL_LEADER) dcl_attach_leader(&site, &label);
    dcl_stance_save(&track->drawn, f->step->scene, &label);
    return true;
  }
  return false;
}

static bool is_near_goal(const fader *f, const dcl_track *track) {
  const dcl_label *drawn = &track->drawn.kept.label, *goal = goal_of(f, track);
  return drawn->text == goal->text &&
         dcl_distance((dcl_point){drawn->x, drawn->y}, (dcl_point){goal->x, goal->y}) <= GLIDE;
}

static bool is_away(const dcl_track *track) {
  return track->look.opacity > 0 && !track->look.at_goal;
}

// Draws a label whose goal is sure to be free: it is there already, or it is forced.
static void show_at_once(fader *f, dcl_track *track) {
  if (track->standing != DCL_ON_BOARD || !(track->look.at_goal || track->forced)) return;
  bool jumps = is_away(track) && !(pose_drawn(f, track) && is_near_goal(f, track));
  fade_in(f, track, jumps ? 0 : track->look.opacity);
}

// Draws a label that is away from its goal, or has none, for as long as it fades there.
static void fade_out(fader *f, dcl_track *track) {
  bool moves = track->standing == DCL_ON_BOARD;
  if (!is_away(track) || track->next.opacity > 0 || !pose_drawn(f, track)) return;
  if (moves && is_near_goal(f, track) && is_free(f, goal_of(f, track))) {
    fade_in(f, track, track->look.opacity);
    return;
  }
  double change = track->look.fading_in ? f->first_change : f->change;
  double opacity = track->look.opacity - (moves ? DIP_SPEED * change : change);
  if (opacity <= 0 || (!moves && f->spare == 0)) return;
  if (!is_free(f, &track->drawn.kept.label)) {
    opacity = dcl_min(opacity, track->look.opacity - HURRIED_STEP);
    if (opacity <= 0 || !push_aside(f, track)) return;
  }
  f->spare -= !moves;
  show(f, track, &track->drawn.kept.label, (dcl_look){.opacity = opacity});
}

// Draws a new or dipped label at its goal, if that is free by now. Until then a dipped one stays
// faintly where it was. One that was cut off while still strong is left out for a frame.
static void arrive(fader *f, dcl_track *track) {
  if (track->standing != DCL_ON_BOARD || track->next.opacity > 0) return;
  if (track->look.opacity > dcl_max(FAINT, DIP_SPEED * f->change)) return;
  if (is_free(f, goal_of(f, track))) {
    fade_in(f, track, 0);
  } else if (is_away(track) && pose_drawn(f, track) && is_free(f, &track->drawn.kept.label)) {
    double opacity = dcl_min(track->look.opacity, f->first_change);
    show(f, track, &track->drawn.kept.label, (dcl_look){.opacity = opacity});
  }
}

static void list_label(dcl_frames *frames, const dcl_track *track, const dcl_label *label) {
  dcl_label *row = &frames->shown.items[frames->shown.count++];
  dcl_copy_label(row, label);
  row->opacity = track->next.opacity;
  if (track->look.opacity == 0) row->flags |= DCL_LABEL_ENTERED;
}

// Lists the labels in the board's order, and then those that leave. Nothing here fails.
static void publish(dcl_frames *frames, const dcl_label *goals, size_t goal_count) {
  frames->shown.count = frames->exited.count = 0;
  frames->fading = false;
  for (size_t slot = 0; slot < goal_count; slot++) {
    const dcl_track *track = dcl_tracks_find(&frames->tracks, dcl_item_of(&goals[slot]));
    frames->fading |= track->next.opacity < 1 || !track->next.at_goal;
    if (track->next.opacity == 0) continue;
    list_label(frames, track, track->next.at_goal ? &goals[slot] : &track->drawn.kept.label);
  }
  for (size_t i = 0; i < frames->tracks.list.count; i++) {
    dcl_track *track = &frames->tracks.list.items[i];
    if (track->standing != DCL_ON_BOARD && track->next.opacity > 0) {
      list_label(frames, track, &track->drawn.kept.label);
      frames->fading = true;
    }
    if (track->look.opacity > 0 && track->next.opacity == 0) {
      frames->exited.items[frames->exited.count++] = track->item;
    }
    track->look = track->next;
  }
}

static bool begin_layout(dcl_frames *frames) {
  size_t count = frames->tracks.list.count;
  for (size_t i = 0; i < count; i++) frames->tracks.list.items[i].next = (dcl_look){0};
  return DCL_RESERVE(frames->shown, count) && DCL_RESERVE(frames->exited, count);
}

void dcl_fade(dcl_step *step) {
  dcl_frames *frames = step->frames;
  dcl_board *board = step->board;
  const dcl_options *options = &step->scene->options;
  board->failed |= !begin_layout(frames);
  if (board->failed) return;
  double first_ms = step->elapsed > 0 ? dcl_min(step->elapsed, FRAME_MS) : FRAME_MS;
  fader f = {step, .change = dcl_min(step->elapsed / options->fade_ms, 1),
             .first_change = dcl_min(first_ms / options->fade_ms, 1)};
  if (options->max_labels_per_frame > board->labels.count) {
    f.spare = options->max_labels_per_frame - board->labels.count;
  }
  dcl_track *tracks = frames->tracks.list.items;
  size_t count = frames->tracks.list.count;
  for (size_t i = 0; i < count; i++) f.any_away |= is_away(&tracks[i]);
  if (f.any_away) dcl_box_index_reset(&frames->visible, board);

  for (size_t i = 0; i < count && !board->failed; i++) show_at_once(&f, &tracks[i]);
  for (size_t i = 0; i < count && !board->failed; i++) fade_out(&f, &tracks[i]);
  for (size_t i = 0; i < count && !board->failed; i++) arrive(&f, &tracks[i]);
  if (!board->failed) publish(frames, board->labels.items, board->labels.count);
}

bool dcl_hide_all(dcl_frames *frames) {
  if (!begin_layout(frames)) return false;
  for (size_t i = 0; i < frames->tracks.list.count; i++) {
    frames->tracks.list.items[i].standing = DCL_NO_GOAL;
  }
  publish(frames, NULL, 0);
  dcl_tracks_prune(&frames->tracks, INFINITY);
  return true;
}
