#include "labels/frame/chooser.h"

#include "labels/select/select.h"

#include <stdlib.h>
#include <string.h>

// An edit cancels a recompute, but may move memory even if it changes nothing. So the frozen scene
// takes its pointers from the live one in each frame.
static void borrow_scene(dcl_chooser *chooser, const dcl_label_scene *live) {
  dcl_label_scene *scene = &chooser->scene;
  memcpy(scene->tables, live->tables, sizeof scene->tables);
  memcpy(scene->forced, live->forced, sizeof scene->forced);
  scene->parallels = live->parallels;
  dcl_snapshot_lend(&chooser->snapshot, &scene->tables[DCL_NODE].columns);
}

// Copies the positions slice by slice, and then takes the camera of the frame in which that ends.
static bool freeze(dcl_chooser *chooser, const dcl_label_scene *live, const dcl_motion *motion) {
  const dcl_columns *nodes = &live->tables[DCL_NODE].columns;
  dcl_label_scene *scene = &chooser->scene;
  dcl_snapshot *snapshot = &chooser->snapshot;
  while (snapshot->next < nodes->count) {
    if (!dcl_chooser_may_work(chooser, DCL_WORK_OF_SLICE)) return false;
    uint32_t end = dcl_min_u32(snapshot->next + DCL_SLICE, nodes->count);
    dcl_read_positions(live, snapshot->next, end);
    if (dcl_snapshot_take(snapshot, nodes, end)) chooser->knows_scene = false;
  }
  size_t obstacles = live->obstacles.count;
  chooser->draft.pass.board.failed = !DCL_RESERVE(chooser->obstacles, obstacles);
  if (chooser->draft.pass.board.failed) return true;
  if (obstacles)
    memcpy(chooser->obstacles.items, live->obstacles.items, obstacles * sizeof(dcl_box));
  scene->obstacles.items = chooser->obstacles.items;
  scene->obstacles.count = obstacles;
  chooser->knows_scene &= dcl_is_same_view(&scene->camera, &live->camera);
  scene->camera = live->camera;
  scene->max_labels = live->max_labels;
  chooser->motion = *motion;
  if (!chooser->knows_scene) dcl_pass_look(&chooser->draft.pass);
  return chooser->knows_scene = true;
}

// Builds the search's indexes slice by slice, and then starts the pass.
static bool index_nodes(dcl_chooser *chooser) {
  const dcl_label_scene *scene = &chooser->scene;
  dcl_draft *draft = &chooser->draft;
  bool needs_index = dcl_is_clear_placement(scene) || scene->options.avoid_radius < INFINITY ||
                     scene->options.markers;
  do {
    if (!dcl_chooser_may_work(chooser, DCL_WORK_OF_SLICE)) return false;
  } while (dcl_search_prepare(&draft->pass.search, needs_index));
  dcl_guide guide = dcl_guide_of(chooser);
  dcl_draft_begin(draft, &guide);
  dcl_guess_if_due(chooser);
  return true;
}

// Runs a trial for seating.c: the greedy stage with no favour, capped at the leading labels. Then
// it winds the pass back to the start of that stage.
static bool seat(dcl_chooser *chooser) {
  dcl_draft *draft = &chooser->draft;
  dcl_pass *pass = &draft->pass;
  bool reranks = chooser->policy.aim == DCL_STEADY || chooser->policy.aim == DCL_SETTLE;
  if (reranks && draft->turns.count > 0 && dcl_is_sticky(draft) &&
      chooser->scene.options.stickiness < 1) {
    pass->guide = (dcl_guide){chooser, .may_work = dcl_chooser_may_work};
    pass->cap = dcl_min_u32(pass->cap, draft->forced_count + DCL_LEADING);
    if (!dcl_select_until(pass, DCL_LISTING_HIDDEN)) return false;
    pass->guide = dcl_guide_of(chooser);
    pass->cap = dcl_frame_cap(&chooser->scene);
    pass->stage = DCL_OFFERING;
    dcl_stake_claims(chooser);
    dcl_seat_leading_labels(draft);
    if (chooser->policy.aim == DCL_SETTLE) dcl_seat_beside_loops(draft);
  }
  dcl_stake_claims(chooser);
  return true;
}

// The stage of `quality: 'best'`. It moves many labels, so a steady picture gets it only when it
// settles. It also reorders the board, all of whose labels are then adopted anew.
static bool rearrange(dcl_chooser *chooser) {
  dcl_draft *draft = &chooser->draft;
  if (chooser->policy.aim != DCL_SETTLE && dcl_is_sticky(draft)) draft->pass.stage = DCL_RESCUING;
  dcl_adopt_goals(draft);
  draft->seeker = (dcl_seeker){.anchor = DCL_NONE};
  if (!dcl_select_until(&draft->pass, DCL_RESCUING)) return false;
  chooser->next_marked = 0;
  while (draft->placed.count)
    dcl_track_at(draft, draft->placed.items[--draft->placed.count])->standing = DCL_PENDING;
  return true;
}

static bool choose(dcl_chooser *chooser) {
  dcl_pass *pass = &chooser->draft.pass;
  if (chooser->policy.aim == DCL_RESTORE) return dcl_finish_turns(chooser);
  if (!dcl_select_until(pass, DCL_REARRANGING)) return false;
  bool rearranges =
      pass->stage == DCL_REARRANGING && chooser->scene.options.quality == DCL_QUALITY_BEST;
  return (!rearranges || rearrange(chooser)) && dcl_select_until(pass, DCL_FINISHED);
}

// False if it pauses.
static bool run_step(dcl_chooser *chooser, const dcl_label_scene *live, const dcl_motion *motion) {
  switch (chooser->step) {
    case DCL_FREEZING: return freeze(chooser, live, motion);
    case DCL_INDEXING: return index_nodes(chooser);
    case DCL_PLACING_FORCED:
      if (!dcl_select_until(&chooser->draft.pass, DCL_OFFERING)) return false;
      dcl_adopt_forced(&chooser->draft);
      return true;
    case DCL_SEATING: return seat(chooser);
    default: return choose(chooser);
  }
}

void dcl_chooser_start(dcl_chooser *chooser, const dcl_label_scene *live, dcl_policy policy) {
  dcl_draft *draft = &chooser->draft;
  chooser->policy = policy;
  chooser->step = DCL_FREEZING;
  chooser->scene.options = live->options;
  chooser->next_claim = chooser->next_seeker = chooser->next_marked = 0;
  chooser->scene.measured = chooser->counted_texts = chooser->counted_labels = 0;
  dcl_guess_later(chooser);
  draft->pass.board.failed = draft->pass.search.failed = false;
  draft->pass.board.labels.count = draft->placed.count = draft->newcomers = 0;
  for (uint32_t i = 0; i < draft->tracks.list.count; i++) {
    dcl_track *track = dcl_track_at(draft, i);
    if (track->authorship == DCL_IMPROVISED || live->options.stickiness == 0)
      track->standing = DCL_NO_GOAL;
  }
}

bool dcl_chooser_resume(dcl_chooser *chooser, const dcl_label_scene *live,
                        const dcl_motion *motion) {
  dcl_pass *pass = &chooser->draft.pass;
  borrow_scene(chooser, live);
  dcl_pass_return(pass);
  while (chooser->step && !pass->board.failed && run_step(chooser, live, motion)) {
    chooser->step = chooser->step == DCL_CHOOSING ? DCL_IDLE : chooser->step + 1;
  }
  if (chooser->step == DCL_CHOOSING || chooser->step == DCL_IDLE) dcl_end_turn(&chooser->draft);
  dcl_judge_markers(chooser);
  dcl_pass_leave(pass);
  return chooser->step == DCL_IDLE;
}

void dcl_chooser_free(dcl_chooser *chooser) {
  dcl_draft_free(&chooser->draft);
  dcl_snapshot_free(&chooser->snapshot);
  free(chooser->obstacles.items);
}
