// Fades labels towards their goals such that no two visible ones overlap and none jumps.
//
// Goals never overlap, so only a label that is away from its goal can be in the way. One that
// leaves fades out where it stood; one that moves dips there, and returns at its goal. A new label
// waits until its goal is free of both.

#include "labels/frame/budget.h"
#include "labels/frame/follower.h"

// A move of up to this many pixels in a frame looks like a glide, and needs no dip.
static const double GLIDE = 9;

// A dip fades this many times as fast as a label that leaves.
static const double DIP_SPEED = 2;

// A fading label that another reaches is pushed aside, and loses this much opacity a frame.
static const double HURRIED_STEP = 0.35;

// Below this opacity, a label may change its place at once.
static const double FAINT = 0.5;

typedef struct {
  dcl_draft *draft;
  dcl_label_scene *scene;
  double change; // of opacity
  size_t spare;  // how many labels without goals may still be drawn
  bool any_away; // some label is drawn away from its goal, so the scratch grid has all drawn so far
  dcl_turned shape; // that is being tested
} fader;

static const dcl_label *next_box(dcl_track *track) {
  return track->next.at_goal ? dcl_goal_of(track) : &track->drawn.kept.label;
}

static bool meets_shape(void *context, uint32_t id) {
  const fader *f = context;
  dcl_track *track = dcl_track_at(f->draft, f->draft->pass.scratch->grid_items.items[id]);
  dcl_turned other = dcl_label_shape(next_box(track));
  return dcl_shapes_conflict(&f->shape, &other, dcl_least_gap(f->scene));
}

static bool is_free(fader *f, const dcl_label *label) {
  if (!f->any_away || f->draft->pass.board.failed) return true;
  dcl_rect area = dcl_rect_grown(dcl_label_bounds(label), dcl_least_gap(f->scene));
  f->shape = dcl_label_shape(label);
  return dcl_keeps_clear(f->draft, label, DCL_HIT_OBSTACLES) &&
         dcl_grid_find(&f->draft->pass.scratch->grid, &area, meets_shape, f) == DCL_NONE;
}

static void show(fader *f, dcl_track *track, double opacity, bool at_goal) {
  uint32_t position = (uint32_t)(track - dcl_track_at(f->draft, 0));
  track->next = (dcl_look){dcl_min(opacity, 1), at_goal};
  if (f->any_away)
    dcl_pass_add_to_grid(&f->draft->pass, dcl_label_bounds(next_box(track)), position);
}

// Moves the place where a label is drawn with its node. False if it cannot be drawn there.
static bool pose_drawn(const fader *f, dcl_track *track) {
  dcl_label_scene *scene = f->scene;
  dcl_label label;
  dcl_site site;
  if (!dcl_stance_start(&track->drawn, scene, track->item, &label, &site) ||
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
    dcl_site site = dcl_site_of_label(f->scene, &label);
    if (label.flags & DCL_LABEL_LEADER) dcl_attach_leader(&site, &label);
    dcl_stance_save(&track->drawn, f->scene, &label);
    return true;
  }
  return false;
}

static bool is_near_goal(dcl_track *track) {
  const dcl_label *drawn = &track->drawn.kept.label, *goal = dcl_goal_of(track);
  // A text that becomes whole, or is cut again, does so on the spot.
  if (drawn->form != goal->form && drawn->anchor == goal->anchor &&
      !((drawn->flags | goal->flags) & DCL_LABEL_SHIFTED))
    return true;
  return drawn->text == goal->text &&
         dcl_distance((dcl_point){drawn->x, drawn->y}, (dcl_point){goal->x, goal->y}) <= GLIDE;
}

static bool is_away(const dcl_track *track) {
  return track->look.opacity > 0 && !track->look.at_goal;
}

// Draws a label whose goal is sure to be free: it is there already, or it is forced or pinned.
static void show_at_once(fader *f, dcl_track *track) {
  if (track->standing != DCL_ON_BOARD) return;
  if (!track->look.at_goal && !(dcl_goal_of(track)->flags & DCL_LABEL_FORCED) &&
      !dcl_is_pinned(f->scene, track->item))
    return;
  bool jumps = is_away(track) && !(pose_drawn(f, track) && is_near_goal(track));
  show(f, track, (jumps ? 0 : track->look.opacity) + f->change, true);
}

// Draws a label that is away from its goal, or has none, for as long as it fades there.
static void fade_out(fader *f, dcl_track *track) {
  bool moves = track->standing == DCL_ON_BOARD;
  if (!is_away(track) || track->next.opacity > 0 || !pose_drawn(f, track)) return;
  if (moves && is_near_goal(track) && is_free(f, dcl_goal_of(track))) {
    show(f, track, track->look.opacity + f->change, true);
    return;
  }
  double opacity = track->look.opacity - (moves ? DIP_SPEED : 1) * f->change;
  if (opacity <= 0 || (!moves && f->spare == 0)) return;
  if (!is_free(f, &track->drawn.kept.label)) {
    opacity = dcl_min(opacity, track->look.opacity - HURRIED_STEP);
    if (opacity <= 0 || !push_aside(f, track)) return;
  }
  f->spare -= !moves;
  show(f, track, opacity, false);
}

// Draws a new or dipped label at its goal, if that is free by now. Until then a dipped one stays
// faintly where it was. One that was cut off while still strong is left out for a frame.
static void arrive(fader *f, dcl_track *track) {
  if (track->standing != DCL_ON_BOARD || track->next.opacity > 0) return;
  if (track->look.opacity > dcl_max(FAINT, DIP_SPEED * f->change)) return;
  if (is_free(f, dcl_goal_of(track))) {
    show(f, track, f->change, true);
  } else if (is_away(track) && pose_drawn(f, track) && is_free(f, &track->drawn.kept.label)) {
    double opacity = dcl_min(track->look.opacity, f->change);
    show(f, track, opacity, false);
  }
}

static void list_label(dcl_follower *follower, dcl_track *track) {
  follower->is_fading |= track->next.opacity < 1 || !track->next.at_goal;
  if (track->next.opacity == 0) return;
  dcl_label *row = &follower->shown.items[follower->shown.count++];
  dcl_copy_label(row, next_box(track));
  row->opacity = track->next.opacity;
  row->marker_shape = row->flags & DCL_LABEL_LEADER ? DCL_NO_MARKER : track->mark.shape;
  if (track->look.opacity == 0) row->flags |= DCL_LABEL_ENTERED;
}

// Lists the labels in the board's order, and then those that leave. Nothing here fails.
static void publish(dcl_follower *follower) {
  dcl_draft *draft = &follower->draft;
  follower->shown.count = follower->exited.count = 0;
  follower->is_fading = false;
  for (size_t slot = 0; slot < draft->placed.count; slot++) {
    list_label(follower, dcl_track_at(draft, draft->placed.items[slot]));
  }
  for (uint32_t i = 0; i < draft->tracks.list.count; i++) {
    dcl_track *track = dcl_track_at(draft, i);
    if (track->standing != DCL_ON_BOARD && track->next.opacity > 0) list_label(follower, track);
    if (track->look.opacity > 0 && track->next.opacity == 0) {
      follower->exited.items[follower->exited.count++] = track->item;
    }
    track->look = track->next;
  }
}

static bool begin_layout(dcl_follower *follower) {
  size_t count = follower->draft.tracks.list.count;
  for (uint32_t i = 0; i < count; i++) dcl_track_at(&follower->draft, i)->next = (dcl_look){0};
  return DCL_RESERVE(follower->shown, count) && DCL_RESERVE(follower->exited, count);
}

void dcl_fade(dcl_follower *follower) {
  dcl_draft *draft = &follower->draft;
  dcl_board *board = &draft->pass.board;
  const dcl_options *options = &board->scene->options;
  board->failed |= !begin_layout(follower);
  if (board->failed) return;
  double ms = draft->motion->elapsed;
  // The first step of a fade is at most one frame long, however long the renderer slept before it.
  if (!follower->is_fading && (ms == 0 || ms > DCL_FRAME_MS)) ms = DCL_FRAME_MS;
  fader f = {draft, board->scene, .change = dcl_min(ms / options->fade_ms, 1)};
  if (options->max_labels_per_frame > board->labels.count) {
    f.spare = options->max_labels_per_frame - board->labels.count;
  }
  dcl_track *tracks = draft->tracks.list.items;
  size_t count = draft->tracks.list.count;
  for (size_t i = 0; i < count; i++) f.any_away |= is_away(&tracks[i]);
  if (f.any_away) dcl_pass_take_grid(&draft->pass, NULL);

  for (size_t i = 0; i < count; i++) show_at_once(&f, &tracks[i]);
  for (size_t i = 0; i < count; i++) fade_out(&f, &tracks[i]);
  for (size_t i = 0; i < count; i++) arrive(&f, &tracks[i]);
  if (!board->failed) publish(follower);
}

bool dcl_hide_all(dcl_follower *follower) {
  dcl_draft *draft = &follower->draft;
  if (!begin_layout(follower)) return false;
  draft->placed.count = 0;
  publish(follower);
  draft->tracks.list.count = draft->tracks.table.count = 0;
  return true;
}
