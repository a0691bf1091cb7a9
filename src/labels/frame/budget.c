#include "labels/frame/budget.h"

#include "labels/search/spots.h"
#include "labels/select/guide.h"

// The automatic budget is 2 ms at 60 Hz, and gains a quarter of whatever the host takes beyond
// that, up to 10 frames a second. It is 6 ms more while the picture is mostly empty.
static const double BASE_MS = 2, SLOW_FRAME_MS = 100, EMPTY_MS = 6;

// With no budget, a frame does this much work for each millisecond of the automatic one.
static const double WORK_PER_MS = 1250;

enum {
  LEAST_WORK = 256,      // whatever the time, so that every recompute ends
  WORK_PER_READING = 16, // of the clock
  WORK_FOR_LEADING = 24 * DCL_WORK_OF_MEASURING,
  PASSES = 4,        // over all nodes, before the first label
  SMALL_GRAPH = 500, // nodes, which an urgent recompute finishes in its first frame
};

static bool is_automatic(const dcl_options *options) {
  return !dcl_has_budget(options) || options->frame_budget == DCL_AUTO_BUDGET;
}

// The shorter of two gaps counts, so that one late frame does not lengthen the next. Each cancelled
// recompute adds a whole budget, so that one gets through even if every frame brings an edit.
void dcl_budget_begin(dcl_budget *budget, const dcl_options *options, double gap) {
  budget->gaps[1] = budget->gaps[0] > 0 ? budget->gaps[0] : gap;
  budget->gaps[0] = gap;
  double frame_ms = dcl_clamp(dcl_min(gap, budget->gaps[1]), DCL_FRAME_MS, SLOW_FRAME_MS);
  double ms =
      is_automatic(options) ? BASE_MS + (frame_ms - DCL_FRAME_MS) / 4 : options->frame_budget;
  bool is_timed = dcl_has_budget(options);
  budget->options = options;
  budget->began_at = dcl_budget_time(options) - dcl_min(budget->following_ms, ms / 2);
  budget->allowed = ms * (is_timed ? 1 : WORK_PER_MS) * (1.0 + budget->cancelled);
  budget->while_empty = is_timed && is_automatic(options) ? EMPTY_MS : 0;
  budget->least_work = LEAST_WORK * (1.0 + budget->cancelled);
  budget->work = budget->hurried_work = budget->next_reading = 0;
}

// A larger graph cannot be finished at once, so the extra work falls with its size.
void dcl_budget_hurry(dcl_budget *budget, const dcl_label_scene *scene, bool is_empty) {
  double nodes = dcl_max(scene->tables[DCL_NODE].columns.count, SMALL_GRAPH);
  double small =
      (DCL_WORK_OF_MEASURING + DCL_WORK_OF_PLACING) * SMALL_GRAPH * (SMALL_GRAPH / nodes);
  budget->hurried_work = is_automatic(budget->options) ? small : 0;
  if (is_empty)
    budget->hurried_work += WORK_FOR_LEADING + PASSES * DCL_WORK_OF_SLICE * nodes / DCL_SLICE;
}

bool dcl_budget_spend(dcl_budget *budget, uint32_t work, dcl_need need) {
  const dcl_options *options = budget->options;
  double least = budget->least_work + (need == DCL_TO_TIDY ? 0 : budget->hurried_work);
  if (budget->work >= dcl_max(least, budget->next_reading)) {
    double used =
        dcl_has_budget(options) ? dcl_budget_time(options) - budget->began_at : budget->work;
    if (used >= budget->allowed + (need == DCL_TO_FILL ? budget->while_empty : 0)) return false;
    if (work >= DCL_WORK_OF_REARRANGING) return false; // it cannot pause, so it starts a frame
    budget->next_reading = budget->work + WORK_PER_READING;
  }
  budget->work += work;
  return true;
}
