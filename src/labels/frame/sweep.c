// One frame's slice of a sweep. It follows the same steps as `place`, with the labels that show
// merged in at their claims, and stops between any two labels when the frame has done enough.

#include "labels/frame/step.h"
#include "labels/select/hidden.h"
#include "labels/select/rearrange.h"
#include "labels/select/rescue.h"

#include <string.h>

// With no budget, a sweep that motion causes is spread by a count of its work, so that results do
// not depend on the machine. The unit is an offer, and the quota takes one or two milliseconds.
enum { QUOTA = 30000, WORK_OF_MEASURING = 40, WORK_OF_RESCUE = 10 };

// With a budget, the clock is read after about this much work.
enum { WORK_PER_READING = 16 };

// A guessed width is this share of what the labels that show suggest, so that it is seldom too
// wide.
static const double GUESS_SHARE = 0.8;
enum { LABELS_TO_GUESS = 16 };

typedef struct {
  dcl_step *step;
  uint32_t work, next_reading;
  double deadline;
} slice;

static double read_clock(const dcl_options *options) {
  return options->clock(options->measure_context);
}

// Counts the work that comes next. False if this frame should leave it to the next.
static bool may_work(slice *s, uint32_t work) {
  const dcl_options *options = &s->step->scene->options;
  uint32_t done = s->work;
  s->work += work;
  if (!dcl_has_budget(options)) {
    return done < QUOTA || s->step->frames->sweep.cause == DCL_DUE_TO_CHANGE;
  }
  if (done < s->next_reading) return true;
  s->next_reading = done + WORK_PER_READING;
  if (done > 0) return read_clock(options) < s->deadline;
  // However long it took to get here, the sweep has half of the budget, so that it ends.
  double budget = options->frame_budget;
  s->deadline = dcl_max(s->step->began_at + budget, read_clock(options) + budget / 2);
  return true;
}

static bool is_measured(const dcl_scene *scene, dcl_item item) {
  const dcl_columns *columns = &scene->tables[item.kind].columns;
  return !isnan(columns->width[item.index] + columns->height[item.index]);
}

// Learns once how wide a character is, from the labels that show.
static void learn_widths(dcl_frames *frames, const dcl_scene *scene) {
  const uint16_t *lengths = scene->tables[DCL_NODE].columns.text_length;
  if (!lengths || frames->guess.per_character > 0) return;
  double characters = 0, widths = 0, widest = 0;
  size_t count = 0;
  for (size_t i = 0; i < frames->tracks.list.count; i++) {
    const dcl_track *track = &frames->tracks.list.items[i];
    const dcl_label *label = &track->goal.kept.label;
    bool is_posed = track->standing == DCL_PENDING || track->standing == DCL_ON_BOARD;
    if (!is_posed || label->kind != DCL_NODE) continue;
    if (!(scene->tables[DCL_NODE].state[label->text] & DCL_MEASURES_WIDTH)) continue;
    double width = label->width - scene->options.min_text_width;
    characters += lengths[label->text];
    widths += width;
    widest = dcl_max(width, widest);
    count++;
  }
  if (count < LABELS_TO_GUESS || characters == 0) return;
  frames->guess = (dcl_width_guess){GUESS_SHARE * widths / characters, GUESS_SHARE * widest};
}

// A sweep guesses while things move, and once a change has taken more than one frame. The last
// sweep before rest never does.
static dcl_width_guess choose_guess(dcl_step *step) {
  dcl_sweep *sweep = &step->frames->sweep;
  bool is_late = sweep->cause == DCL_DUE_TO_CHANGE && !step->sweep_begins;
  if (!is_late && (dcl_sweeps_at_rest(step) || !step->sticky)) return (dcl_width_guess){0};
  learn_widths(step->frames, step->scene);
  sweep->guessed |= step->frames->guess.per_character > 0;
  return step->frames->guess;
}

// Returns false, with the sweep's cursor set, if the frame has no time for this item.
static bool offer(slice *s, dcl_item item) {
  dcl_step *step = s->step;
  double priority = dcl_priority(step->scene, item.kind, item.index);
  if (!may_work(s, 1)) {
    step->frames->sweep.next = (dcl_turn){priority, item.kind, item.index};
    return false;
  }
  dcl_take_claimed_turns(step, priority);
  if (dcl_is_taken(step->scene, item) || !dcl_pass_has_room(step->pass)) return true;
  bool was_measured = is_measured(step->scene, item);
  dcl_seek_place(step, item);
  if (!was_measured && is_measured(step->scene, item)) s->work += WORK_OF_MEASURING;
  return true;
}

static bool offer_all(slice *s) {
  dcl_step *step = s->step;
  dcl_pass *pass = step->pass;
  dcl_turn from = step->frames->sweep.next;
  dcl_pass_walk(pass, step->sweep_begins ? NULL : &from, choose_guess(step));
  for (dcl_run run; dcl_pass_has_room(pass) && dcl_search_next(&pass->search, &run);) {
    for (uint32_t i = 0; i < run.count && dcl_pass_has_room(pass); i++) {
      if (!offer(s, (dcl_item){run.kind, run.items[i]})) return false;
    }
  }
  dcl_take_claimed_turns(step, -INFINITY);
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

bool dcl_advance_sweep(dcl_step *step) {
  dcl_sweep *sweep = &step->frames->sweep;
  slice s = {.step = step};
  if (step->sweep_begins) {
    sweep->phase = DCL_OFFERING;
    sweep->guessed = false;
    dcl_stake_claims(step);
    bool may_oust = step->sticky && step->scene->options.stickiness < 1 && !sweep->began_empty;
    if (may_oust && dcl_make_room_for_leaders(step)) dcl_stake_claims(step);
  } else {
    dcl_take_decided_turns(step);
  }
  if (sweep->phase == DCL_OFFERING && offer_all(&s)) sweep->phase = DCL_REARRANGING;
  if (sweep->phase == DCL_REARRANGING && rearrange(&s)) sweep->phase = DCL_RESCUING;
  bool finished = sweep->phase == DCL_RESCUING && rescue_all(&s);
  for (uint32_t i = 0; !finished && i < step->frames->tracks.list.count; i++) {
    dcl_track *track = dcl_track_at(step, i);
    track->decided = track->standing == DCL_ON_BOARD;
  }
  return finished;
}
