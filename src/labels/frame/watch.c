// Finds out what has moved since the frame before, and tells the schedule.

#include "labels/frame/frame.h"

void dcl_read_item(const dcl_label_scene *scene, dcl_item item) {
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  for (uint32_t end = 0; end <= item.kind; end++) {
    uint32_t node =
        item.kind == DCL_NODE ? item.index : (end ? edges->target : edges->source)[item.index];
    if (node < scene->tables[DCL_NODE].columns.count) dcl_read_positions(scene, node, node + 1);
  }
}

// Where the host keeps the positions, only those that the follower uses are read in each frame.
static void read_followed(const dcl_label_scene *scene, const dcl_tracks *tracks) {
  for (size_t i = 0; i < tracks->list.count; i++) {
    const dcl_track *track = &tracks->list.items[i];
    if (track->standing != DCL_NO_GOAL || track->look.opacity > 0)
      dcl_read_item(scene, track->item);
  }
  for (dcl_force force = DCL_SELECTED; force <= DCL_HIGHLIGHTED_EDGES; force++) {
    dcl_kind kind = force >= DCL_SELECTED_EDGES ? DCL_EDGE : DCL_NODE;
    for (size_t i = 0; i < scene->forced[force].count; i++)
      dcl_read_item(scene, (dcl_item){kind, scene->forced[force].items[i]});
  }
}

// Compares all nodes with the snapshot, unless a recompute is coming anyway. Positions that the
// host keeps are slow to read, so those are compared once in an interval, and within the budget.
static bool any_node_moved(dcl_frames *frames, const dcl_label_scene *scene) {
  double clock = frames->motion.clock;
  if (frames->schedule.due >= DCL_MOVING || frames->chooser.step == DCL_FREEZING) return false;
  double pause = dcl_min(scene->options.interval, DCL_CALM_MS);
  bool may_begin = !scene->read || (!frames->uncompared && clock - frames->compared_at >= pause);
  if (frames->positions == DCL_WRITTEN && may_begin) {
    frames->positions = DCL_COMPARED;
    frames->uncompared = scene->tables[DCL_NODE].columns.count;
  }
  while (frames->uncompared > 0 &&
         (!scene->read || dcl_budget_spend(&frames->budget, DCL_WORK_OF_SLICE, DCL_TO_TIDY))) {
    frames->compared_at = clock;
    uint32_t end = frames->uncompared;
    frames->uncompared -= dcl_min_u32(end, DCL_SLICE);
    dcl_read_positions(scene, frames->uncompared, end);
    if (dcl_snapshot_differs(&frames->chooser.snapshot, scene, frames->uncompared, end))
      return true;
  }
  return false;
}

// When nodes move, a labelled one is nearly always among them, which spares the pass over all.
static bool watch_nodes(dcl_frames *frames, const dcl_label_scene *scene) {
  dcl_motion *motion = &frames->motion;
  const dcl_tracks *tracks = &frames->follower.draft.tracks;
  if (scene->read) read_followed(scene, tracks);
  bool may_have_moved = scene->read || frames->positions == DCL_WRITTEN;
  if (!may_have_moved || !(dcl_any_label_moved(scene, tracks) || any_node_moved(frames, scene)))
    return false;
  // One move alone may be a leap to a new layout, so nodes have speeds only from the second on.
  // Until the first, the snapshot was up to date.
  if (motion->clock - frames->nodes_moved_at < DCL_REST_MS) {
    motion->nodes_moved_at = motion->clock;
  } else {
    frames->chooser.snapshot.taken_at = motion->clock - dcl_min(motion->elapsed, DCL_REST_MS);
  }
  frames->nodes_moved_at = motion->clock;
  frames->positions = DCL_WRITTEN;
  return true;
}

static dcl_movement watch_camera(dcl_frames *frames, const dcl_label_scene *scene) {
  dcl_motion *motion = &frames->motion;
  dcl_tracks *tracks = &frames->follower.draft.tracks;
  const dcl_camera *now = &scene->camera, *before = &motion->camera;
  if (now->view.width != before->view.width || now->view.height != before->view.height) {
    dcl_schedule_raise(&frames->schedule, DCL_CHANGED);
  }
  if (fabs(now->scale / before->scale - 1) > 1e-12)
    frames->hidden_until = motion->clock + scene->options.zoom_hide_ms;
  dcl_movement change = dcl_motion_watch_camera(motion, scene, tracks);
  if (change != DCL_JUMPED) return change;
  // The picture starts afresh, so what came or went just before is no reason to wait.
  for (size_t i = 0; i < tracks->list.count; i++) tracks->list.items[i].changed_at = 0;
  frames->budget.cancelled += frames->chooser.step != DCL_IDLE;
  dcl_frames_cancel(frames, DCL_MOVING);
  frames->schedule.began_at = 0;
  return change;
}

// Motion stops only a recompute that began at rest, as that one does not look ahead.
dcl_movement dcl_frames_watch(dcl_frames *frames, const dcl_label_scene *scene) {
  dcl_movement movement = watch_camera(frames, scene);
  if ((watch_nodes(frames, scene) || frames->has_drifted) && !movement) movement = DCL_MOVED;
  frames->has_drifted = false;
  if (!movement) return movement;
  if (frames->chooser.policy.aim != DCL_STEADY) dcl_frames_cancel(frames, DCL_MOVING);
  dcl_schedule_raise(&frames->schedule, DCL_MOVING);
  frames->schedule.moved_at = frames->motion.clock;
  frames->pictures.count = 0;
  return movement;
}
