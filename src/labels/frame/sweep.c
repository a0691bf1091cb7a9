// One frame's slice of a sweep. It follows the same steps as `place`, with the labels that show
// merged in at their claims, and stops between any two labels when the frame has done enough.

#include "labels/frame/step.h"
#include "labels/select/hidden.h"
#include "labels/select/rearrange.h"
#include "labels/select/rescue.h"

#include <string.h>

// Work is counted in offers, of about half a microsecond each.
enum { WORK_OF_TURN = 2, WORK_OF_PLACING = 8, WORK_OF_RESCUE = 10, WORK_OF_MEASURING = 40 };

// With no budget, a sweep that no change has asked for is spread by this count, so that the result
// does not depend on the machine.
enum { QUOTA = 2500 };

// With a budget, the clock is read after about this much work. A new sweep first does enough to
// show the leading labels.
enum { WORK_PER_READING = 16, WORK_FOR_LEADING = 2 * DCL_LEADING * WORK_OF_MEASURING };

// A guessed width is this share of what the labels that show suggest, so that it is seldom too
// wide.
static const double GUESS_SHARE = 0.8;
enum { LABELS_TO_GUESS = 16 };

typedef struct {
  dcl_step *step;
  uint32_t work, next_reading;
  double deadline; // NaN until the clock is first read
} slice;

// Counts the work that comes next. False if this frame should leave it to the next.
static bool may_work(slice *s, uint32_t work) {
  const dcl_step *step = s->step;
  const dcl_options *options = &step->scene->options;
  uint32_t done = s->work;
  s->work += work;
  if (!dcl_has_budget(options)) {
    return done < QUOTA || step->frames->sweep.cause == DCL_DUE_TO_CHANGE;
  }
  if (done < s->next_reading) return true;
  if (step->sweep_begins && dcl_next_is_leading(step) && done < WORK_FOR_LEADING) return true;
  s->next_reading = done + WORK_PER_READING;
  double now = options->clock(options->measure_context);
  if (isnan(s->deadline)) {
    // A later slice has a quarter of the budget, however long it took to get here, so that sweeps
    // end.
    double least = step->sweep_begins ? 0 : options->frame_budget / 4;
    s->deadline = dcl_max(step->began_at + options->frame_budget, now + least);
  }
  return now < s->deadline;
}

static bool is_measured(const dcl_scene *scene, dcl_item item) {
  return dcl_is_measured(&scene->tables[item.kind].columns, item.index);
}

// Learns how wide a character is, from the labels that show. A new guess makes the search read
// every text's length again, so it must differ well from the last.
static void learn_widths(dcl_frames *frames, const dcl_scene *scene) {
  const uint16_t *lengths = scene->tables[DCL_NODE].columns.text_length;
  if (!lengths) return;
  double characters = 0, widths = 0, widest = 0;
  size_t count = 0;
  for (size_t i = 0; i < frames->tracks.list.count; i++) {
    const dcl_track *track = &frames->tracks.list.items[i];
    const dcl_label *label = &track->goal.kept.label;
    if (!dcl_has_goal(track) || label->kind != DCL_NODE) continue;
    if (!(scene->tables[DCL_NODE].state[label->text] & DCL_MEASURES_WIDTH)) continue;
    double width = label->width - scene->options.min_text_width;
    characters += lengths[label->text];
    widths += width;
    widest = dcl_max(width, widest);
    count++;
  }
  if (count < LABELS_TO_GUESS || characters == 0) return;
  dcl_width_guess guess = {GUESS_SHARE * widths / characters, GUESS_SHARE * widest};
  double ratio = frames->guess.per_character / guess.per_character;
  if (ratio > 0.75 && ratio < 1.1) return;
  frames->guess = guess;
  frames->sweep.has_walk = false;
}

// With no budget, the last sweep before the layout settles is exact. So is the first, which then
// equals `place`.
static bool may_guess(const dcl_step *step) {
  const dcl_sweep *sweep = &step->frames->sweep;
  if (!step->sticky || !dcl_is_large(step->scene)) return false;
  if (dcl_has_budget(&step->scene->options)) return true;
  return sweep->cause == DCL_DUE_TO_CHANGE ? !sweep->began_empty : !dcl_sweeps_at_rest(step);
}

static void update_guess(dcl_step *step) {
  dcl_frames *frames = step->frames;
  if (may_guess(step)) {
    learn_widths(frames, step->scene);
  } else {
    frames->guess = (dcl_width_guess){0};
  }
  frames->sweep.guessed |= frames->guess.per_character > 0;
}

// Gives their turns to the labels that show and claim at least `priority`. Like the steps after it,
// it returns false if the frame has no time for all.
static bool keep_claimed(slice *s, double priority) {
  for (dcl_track *track; (track = dcl_next_claimant(s->step, priority));) {
    if (!may_work(s, WORK_OF_TURN)) return false;
    dcl_take_claimed_turn(s->step, track);
  }
  return true;
}

static bool offer(slice *s, dcl_item item) {
  dcl_step *step = s->step;
  double priority = dcl_priority(step->scene, item.kind, item.index);
  step->frames->sweep.next = (dcl_turn){priority, item.kind, item.index};
  step->frames->sweep.has_next = true;
  if (!keep_claimed(s, priority) || !may_work(s, 1)) return false;
  if (dcl_is_taken(step->scene, item) || !dcl_pass_has_room(step->pass)) return true;
  bool was_measured = is_measured(step->scene, item);
  dcl_seek_place(step, item);
  if (!was_measured && is_measured(step->scene, item)) s->work += WORK_OF_MEASURING;
  if (dcl_is_taken(step->scene, item)) s->work += WORK_OF_PLACING;
  return true;
}

// While nothing moves, one walk serves all the slices.
static bool offer_all(slice *s) {
  dcl_pass *pass = s->step->pass;
  dcl_sweep *sweep = &s->step->frames->sweep;
  dcl_run *run = &sweep->run;
  dcl_turn from = sweep->next;
  if (sweep->has_walk) {
    dcl_search_resume(&pass->search);
  } else {
    dcl_pass_walk(pass, sweep->has_next ? &from : NULL, s->step->frames->guess);
    sweep->has_walk = true;
    run->count = 0;
  }
  while (dcl_pass_has_room(pass) && (run->count > 0 || dcl_search_next(&pass->search, run))) {
    if (!offer(s, (dcl_item){run->kind, run->items[0]})) return false;
    run->items++;
    run->count--;
  }
  return true;
}

// The search for a better arrangement cannot stop halfway, so it has a frame to itself.
static bool rearrange(slice *s) {
  dcl_step *step = s->step;
  dcl_pass *pass = step->pass;
  dcl_sweep *sweep = &step->frames->sweep;
  const dcl_options *options = &step->scene->options;
  bool rearranges =
      options->quality == DCL_QUALITY_BEST && (step->sweep == DCL_SWEEP_SETTLE || !step->sticky);
  bool rescues = dcl_rescues(step->scene);
  sweep->hidden.count = sweep->next_hidden = 0;
  if (!dcl_pass_has_room(pass) || !(rearranges || rescues)) return true;
  if (!may_work(s, 1)) return false;
  dcl_list_hidden(pass);
  dcl_search_pause(&pass->search);
  if (rearranges && dcl_pass_has_room(pass)) {
    step->seeker = (dcl_seeker){0};
    dcl_rearrange(pass, step->sticky && !sweep->began_empty);
    dcl_adopt_goals_anew(step);
    s->work += QUOTA;
  }
  step->board->failed |= !DCL_RESERVE(sweep->hidden, pass->hidden.count);
  if (!rescues || step->board->failed || pass->hidden.count == 0) return true;
  sweep->hidden.count = pass->hidden.count;
  memcpy(sweep->hidden.items, pass->hidden.items, pass->hidden.count * sizeof(uint32_t));
  return true;
}

static bool rescue_all(slice *s) {
  dcl_step *step = s->step;
  dcl_sweep *sweep = &step->frames->sweep;
  for (; sweep->next_hidden < sweep->hidden.count; sweep->next_hidden++) {
    dcl_item item = {DCL_NODE, sweep->hidden.items[sweep->next_hidden]};
    if (!dcl_pass_has_room(step->pass)) break;
    // The nodes may have changed since the list was made, and then another sweep follows.
    if (item.index >= step->scene->tables[DCL_NODE].columns.count) continue;
    if (!may_work(s, is_measured(step->scene, item) ? WORK_OF_RESCUE : WORK_OF_MEASURING))
      return false;
    if (dcl_begin_seeking(step, item)) dcl_rescue(step->pass, item.index);
    dcl_adopt_goals(step);
  }
  return true;
}

// Returns false if that has used up the budget. The leading labels then have their places.
static bool begin_sweep(dcl_step *step) {
  const dcl_options *options = &step->scene->options;
  dcl_stake_claims(step);
  if (!step->sticky || options->stickiness == 1 || step->frames->sweep.began_empty ||
      step->sweep == DCL_SWEEP_PATCH) {
    return true;
  }
  if (dcl_seat_leading_labels(step)) dcl_stake_claims(step);
  dcl_search_pause(&step->pass->search);
  return !dcl_has_budget(options) ||
         options->clock(options->measure_context) < step->began_at + options->frame_budget;
}

bool dcl_advance_sweep(dcl_step *step) {
  dcl_sweep *sweep = &step->frames->sweep;
  slice s = {step, .next_reading = WORK_PER_READING, .deadline = NAN};
  // A picture was full, so a large graph is spared the search for the few gaps that a hover opens.
  if (sweep->has_picture && dcl_is_large(step->scene)) {
    dcl_stake_claims(step);
    for (dcl_track *track; (track = dcl_next_claimant(step, -INFINITY));) {
      dcl_take_claimed_turn(step, track);
    }
    return true;
  }
  if (sweep->phase == DCL_OFFERING) update_guess(step);
  if (step->sweep_begins && !begin_sweep(step)) return false;
  if (!step->sweep_begins) dcl_take_decided_turns(step);
  if (sweep->phase == DCL_OFFERING && offer_all(&s)) sweep->phase = DCL_KEEPING;
  dcl_search_pause(&step->pass->search);
  if (sweep->phase == DCL_KEEPING && keep_claimed(&s, -INFINITY)) sweep->phase = DCL_REARRANGING;
  if (sweep->phase == DCL_REARRANGING && rearrange(&s)) sweep->phase = DCL_RESCUING;
  bool finished = sweep->phase == DCL_RESCUING && rescue_all(&s);
  for (uint32_t i = 0; !finished && i < step->frames->tracks.list.count; i++) {
    dcl_track *track = dcl_track_at(step, i);
    track->decided = track->standing == DCL_ON_BOARD;
  }
  return finished;
}
