#include "labels/frame/chooser.h"

#include "labels/select/select.h"

#include <stdlib.h>
#include <string.h>

// A guessed width is this share of what the labels that show suggest, so that it is seldom too
// wide.
static const double GUESS_SHARE = 0.8;
enum { LABELS_TO_GUESS = 16 };

// Learns how wide a character is, from the labels that have goals. A new guess makes the search
// read every text's length again, so it must differ well from the last.
static void learn_widths(dcl_chooser *chooser) {
  const dcl_table *nodes = &chooser->scene.tables[DCL_NODE];
  double characters = 0, widths = 0, widest = 0;
  size_t count = 0;
  for (uint32_t i = 0; nodes->columns.text_length && i < chooser->draft.tracks.list.count; i++) {
    dcl_track *track = dcl_track_at(&chooser->draft, i);
    const dcl_label *label = dcl_goal_of(track);
    bool has_goal = track->standing == DCL_PENDING || track->standing == DCL_ON_BOARD;
    if (!has_goal || label->kind != DCL_NODE || !(nodes->state[label->text] & DCL_MEASURES_WIDTH))
      continue;
    double width = label->width - chooser->scene.options.min_text_width;
    characters += nodes->columns.text_length[label->text];
    widths += width;
    widest = dcl_max(width, widest);
    count++;
  }
  if (count < LABELS_TO_GUESS || characters == 0) return;
  dcl_width_guess guess = {GUESS_SHARE * widths / characters, GUESS_SHARE * widest};
  double ratio = chooser->guess.per_character / guess.per_character;
  if (!(ratio > 0.75 && ratio < 1.1)) chooser->guess = guess;
}

// Once the exact texts are used up, the search skips the texts that look too long for their room.
static void guess_if_due(dcl_chooser *chooser) {
  dcl_pass *pass = &chooser->draft.pass;
  if (chooser->scene.measured < chooser->guess_after) return;
  learn_widths(chooser);
  pass->guess = chooser->guess;
  dcl_search_guess(&pass->search, pass->guess);
  chooser->guess_after =
      pass->guess.per_character > 0 ? DCL_NONE : chooser->scene.measured + LABELS_TO_GUESS;
}

static bool may_work(void *context, uint32_t work) {
  dcl_chooser *chooser = context;
  const dcl_draft *draft = &chooser->draft;
  uint32_t labels = (uint32_t)draft->placed.count, texts = chooser->scene.measured;
  chooser->budget->work +=
      DCL_WORK_OF_PLACING * dcl_max((double)labels - chooser->counted_labels, 0) +
      DCL_WORK_OF_MEASURING * (double)(texts - chooser->counted_texts);
  chooser->counted_labels = labels;
  chooser->counted_texts = texts;
  dcl_need need =
      chooser->policy.is_urgent && 3 * draft->newcomers > labels ? DCL_TO_FILL : DCL_TO_CHOOSE;
  if (chooser->step == DCL_PLACING_FORCED) need = DCL_TO_TIDY;
  return dcl_budget_spend(chooser->budget, work,
                          chooser->policy.starts_afresh ? DCL_TO_FILL : need);
}

// At rest a forced label must meet every rule, and one on a leader looks for a better place unless
// a picture has given it that one. One that overlaps always looks again.
static bool recall(void *context, dcl_label *label, bool may_overlap) {
  const dcl_chooser *chooser = context;
  const dcl_board *board = &chooser->draft.pass.board;
  dcl_label goal = *label;
  if (may_overlap || !dcl_recall_goal(context, &goal, false)) return false;
  if (chooser->policy.aim != DCL_STEADY) {
    dcl_site site = dcl_site_of_label(board->scene, &goal);
    bool stays = goal.flags & DCL_LABEL_FORCED && goal.flags & DCL_LABEL_LEADER
                     ? chooser->policy.aim == DCL_RESTORE
                     : dcl_is_free(board, &site, &goal, DCL_HIT_ALL);
    if (!stays) return false;
  }
  *label = goal;
  return true;
}

// Gives their turns to the labels that show and claim at least this priority.
static bool keep_claimed(dcl_chooser *chooser, double priority) {
  dcl_draft *draft = &chooser->draft;
  for (; chooser->next_claim < draft->turns.count; chooser->next_claim++) {
    dcl_track *track = dcl_track_of_turn(draft, chooser->next_claim);
    if (track->claim < priority) break;
    if (!may_work(chooser, DCL_WORK_OF_TURN)) return false;
    dcl_keep(chooser, track);
  }
  return true;
}

// After the last hidden label, those that showed and have no place yet get one more try.
static bool seek_for_displaced(dcl_chooser *chooser) {
  dcl_draft *draft = &chooser->draft;
  for (; chooser->next_seeker < draft->turns.count; chooser->next_seeker++) {
    dcl_track *track = dcl_track_of_turn(draft, chooser->next_seeker);
    if (track->standing >= DCL_DISPLACED && !may_work(chooser, DCL_WORK_OF_RESCUE)) return false;
    dcl_seek_place(draft, track);
  }
  return true;
}

// If the last seeker found no place that stays clear, lesser labels would mostly be refused there
// too, and the rest would not last. So the search skips those that reach the middle of its box.
static void end_turn(dcl_draft *draft) {
  dcl_turned *refused = &draft->seeker.refused;
  bool found = draft->placed.count < draft->pass.board.labels.count;
  if (!found && (refused->axis.x != 0 || refused->axis.y != 0)) {
    dcl_search_block(&draft->pass.search, refused,
                     -dcl_min(refused->half_width, refused->half_height) * 0.75);
  }
  refused->axis = (dcl_point){0, 0};
  dcl_adopt_goals(draft);
}

static dcl_verdict before_turn(void *context, const dcl_item *item) {
  dcl_chooser *chooser = context;
  dcl_draft *draft = &chooser->draft;
  end_turn(draft);
  guess_if_due(chooser);
  if (!item)
    return keep_claimed(chooser, -INFINITY) && seek_for_displaced(chooser) ? DCL_SKIP : DCL_PAUSE;
  if (!keep_claimed(chooser, dcl_priority(&chooser->scene, item->kind, item->index)))
    return DCL_PAUSE;
  const dcl_track *track = dcl_tracks_find(&draft->tracks, *item);
  bool has_just_gone = track && track->standing == DCL_NO_GOAL && track->look.opacity == 0 &&
                       dcl_is_young(&chooser->motion, track);
  if (has_just_gone && chooser->policy.aim == DCL_STEADY && !dcl_next_is_leading(draft))
    return DCL_SKIP;
  dcl_begin_seeking(draft, *item);
  return DCL_TRY;
}

// With no stickiness the guide only pauses, so the result is that of `place`.
static dcl_guide guide_of(dcl_chooser *chooser) {
  dcl_policy policy = chooser->policy;
  if (!dcl_is_sticky(&chooser->draft)) return (dcl_guide){chooser, .may_work = may_work};
  // A crowd is tidied only at rest, and not for the sake of one label under the pointer.
  bool is_hover = policy.aim == DCL_RESTORE && dcl_highlight_count(&chooser->scene) <= 1;
  return (dcl_guide){chooser,
                     may_work,
                     before_turn,
                     dcl_disturbance,
                     recall,
                     .pins_forced = policy.aim == DCL_STEADY || is_hover,
                     .is_steady = !policy.starts_afresh};
}

// An edit cancels a recompute, but may move memory even if it changes nothing. So the frozen scene
// takes its pointers from the live one in each frame.
static void borrow_scene(dcl_chooser *chooser, const dcl_scene *live) {
  dcl_scene *scene = &chooser->scene;
  memcpy(scene->tables, live->tables, sizeof scene->tables);
  memcpy(scene->forced, live->forced, sizeof scene->forced);
  scene->parallels = live->parallels;
  dcl_snapshot_lend(&chooser->snapshot, &scene->tables[DCL_NODE].columns);
}

// Copies the positions slice by slice, and then takes the camera of the frame in which that ends.
static bool freeze(dcl_chooser *chooser, const dcl_scene *live, const dcl_motion *motion) {
  const dcl_columns *nodes = &live->tables[DCL_NODE].columns;
  dcl_scene *scene = &chooser->scene;
  dcl_snapshot *snapshot = &chooser->snapshot;
  while (snapshot->next < nodes->count) {
    if (!may_work(chooser, DCL_WORK_OF_SLICE)) return false;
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

static bool index_nodes(dcl_chooser *chooser) {
  const dcl_scene *scene = &chooser->scene;
  dcl_draft *draft = &chooser->draft;
  bool needs_index = dcl_is_clear_placement(scene) || scene->options.avoid_radius < INFINITY ||
                     scene->options.markers;
  do {
    if (!may_work(chooser, DCL_WORK_OF_SLICE)) return false;
  } while (dcl_search_prepare(&draft->pass.search, needs_index));
  dcl_guide guide = guide_of(chooser);
  dcl_draft_begin(draft, &guide);
  guess_if_due(chooser);
  return true;
}

// The trial is the greedy stage with no favour, capped at the leading labels.
static bool seat(dcl_chooser *chooser) {
  dcl_draft *draft = &chooser->draft;
  dcl_pass *pass = &draft->pass;
  bool reranks = chooser->policy.aim == DCL_STEADY || chooser->policy.aim == DCL_SETTLE;
  if (reranks && draft->turns.count > 0 && dcl_is_sticky(draft) &&
      chooser->scene.options.stickiness < 1) {
    pass->guide = (dcl_guide){chooser, .may_work = may_work};
    pass->cap = dcl_min_u32(pass->cap, draft->forced_count + DCL_LEADING);
    if (!dcl_select_until(pass, DCL_LISTING_HIDDEN)) return false;
    pass->guide = guide_of(chooser);
    pass->cap = dcl_frame_cap(&chooser->scene);
    pass->stage = DCL_OFFERING;
    dcl_stake_claims(chooser);
    dcl_seat_leading_labels(draft);
    if (chooser->policy.aim == DCL_SETTLE) dcl_seat_beside_loops(draft);
  }
  dcl_stake_claims(chooser);
  return true;
}

// Rearranging reorders the board, so all of its labels are then adopted anew.
static bool choose(dcl_chooser *chooser) {
  dcl_draft *draft = &chooser->draft;
  dcl_pass *pass = &draft->pass;
  if (chooser->policy.aim == DCL_RESTORE) return before_turn(chooser, NULL) != DCL_PAUSE;
  if (!dcl_select_until(pass, DCL_REARRANGING)) return false;
  if (pass->stage == DCL_REARRANGING && chooser->scene.options.quality == DCL_QUALITY_BEST) {
    if (chooser->policy.aim != DCL_SETTLE && dcl_is_sticky(draft)) pass->stage++;
    dcl_adopt_goals(draft);
    draft->seeker = (dcl_seeker){.anchor = DCL_NONE};
    if (!dcl_select_until(pass, DCL_RESCUING)) return false;
    chooser->next_marked = 0;
    while (draft->placed.count)
      dcl_track_at(draft, draft->placed.items[--draft->placed.count])->standing = DCL_PENDING;
  }
  return dcl_select_until(pass, DCL_FINISHED);
}

// False if it pauses.
static bool run_step(dcl_chooser *chooser, const dcl_scene *live, const dcl_motion *motion) {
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

void dcl_chooser_start(dcl_chooser *chooser, const dcl_scene *live, dcl_policy policy) {
  dcl_draft *draft = &chooser->draft;
  chooser->policy = policy;
  chooser->step = DCL_FREEZING;
  chooser->scene.options = live->options;
  chooser->next_claim = chooser->next_seeker = chooser->next_marked = 0;
  chooser->scene.measured = chooser->counted_texts = chooser->counted_labels = 0;
  // Fewer exact texts than it takes to learn a guess are not worth two readings of all lengths.
  chooser->guess_after = policy.exact_texts < 4 * LABELS_TO_GUESS ? 0 : policy.exact_texts;
  draft->pass.guess = (dcl_width_guess){0};
  draft->pass.board.failed = draft->pass.search.failed = false;
  draft->pass.board.labels.count = draft->placed.count = draft->newcomers = 0;
  for (uint32_t i = 0; i < draft->tracks.list.count; i++) {
    dcl_track *track = dcl_track_at(draft, i);
    if (track->authorship == DCL_IMPROVISED || live->options.stickiness == 0)
      track->standing = DCL_NO_GOAL;
  }
}

bool dcl_chooser_resume(dcl_chooser *chooser, const dcl_scene *live, const dcl_motion *motion) {
  dcl_pass *pass = &chooser->draft.pass;
  borrow_scene(chooser, live);
  dcl_pass_return(pass);
  while (chooser->step && !pass->board.failed && run_step(chooser, live, motion)) {
    chooser->step = chooser->step == DCL_CHOOSING ? DCL_IDLE : chooser->step + 1;
  }
  if (chooser->step == DCL_CHOOSING || chooser->step == DCL_IDLE) end_turn(&chooser->draft);
  dcl_judge_markers(chooser);
  dcl_pass_leave(pass);
  return chooser->step == DCL_IDLE;
}

void dcl_chooser_free(dcl_chooser *chooser) {
  dcl_draft_free(&chooser->draft);
  dcl_snapshot_free(&chooser->snapshot);
  free(chooser->obstacles.items);
}
