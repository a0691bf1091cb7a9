// The pipeline: detect, choose a strategy, lay out, finish, score.

#include "solvers/resolve/stages.h"

enum { EXACT_DENSITY_LIMIT = 512, DENSITY_SAMPLES = 1 << 17 };

// The share of pairs that overlap. Counting them is quadratic, so a large scene is sampled.
static double density_of(const dcl_job *job) {
  uint32_t count = job->bodies.count, hits = 0;
  bool exact = count <= EXACT_DENSITY_LIMIT;
  uint32_t trials = exact ? count * (count - 1) : DENSITY_SAMPLES;
  uint64_t seed = 1;
  for (uint32_t i = 0; i < trials; i++) {
    uint32_t a = exact ? i % count : dcl_random(&seed, count);
    uint32_t b = (a + 1 + (exact ? i / count : dcl_random(&seed, count - 1))) % count;
    hits += dcl_rects_overlap(dcl_true_rect(&job->bodies.items[a], 0),
                              dcl_true_rect(&job->bodies.items[b], 0));
  }
  return (double)hits / trials;
}

static dcl_strategy automatic_strategy(const dcl_job *job) {
  if (job->bodies.count < 5) return DCL_STRATEGY_GRID;
  if (density_of(job) > 0.7) return DCL_STRATEGY_FORCE;
  return job->bodies.count > 15 ? DCL_STRATEGY_HIERARCHICAL : DCL_STRATEGY_BEST;
}

static void arrange(dcl_job *job, dcl_strategy strategy) {
  for (uint32_t i = 0; i < job->bodies.count; i++) {
    dcl_body *body = &job->bodies.items[i];
    for (int axis = 0; axis < 2; axis++) {
      dcl_move(job, body, axis, dcl_preferred(body->element, axis));
    }
  }
  if (strategy == DCL_STRATEGY_GRID) dcl_lay_out_grid(job);
  if (strategy == DCL_STRATEGY_FORCE) dcl_lay_out_force(job);
  if (strategy == DCL_STRATEGY_HIERARCHICAL) dcl_lay_out_hierarchy(job);
  if (strategy == DCL_STRATEGY_RADIAL) dcl_lay_out_radial(job);
  if (strategy == DCL_STRATEGY_EXPAND) dcl_lay_out_expanded(job);
  dcl_place_followers(job);
  if (strategy == DCL_STRATEGY_EXPAND) {
    dcl_separate_by_rows(job);
  } else {
    dcl_separate(job);
  }
}

// A slight overlap can score less than the move that ends it, so a solved scene comes first.
static bool is_better(const dcl_resolution *a, const dcl_resolution *b) {
  if (!a->overlap_count != !b->overlap_count) return !a->overlap_count;
  return a->score < b->score;
}

static dcl_status run(dcl_job *job, dcl_strategy strategy, dcl_resolution *result) {
  bool solved = dcl_is_solved(job);
  if (strategy == DCL_STRATEGY_AUTO) strategy = automatic_strategy(job);
  uint32_t first = strategy == DCL_STRATEGY_BEST ? DCL_STRATEGY_SEPARATE : strategy;
  uint32_t last = strategy == DCL_STRATEGY_BEST && !solved ? DCL_STRATEGY_RADIAL : first;
  dcl_status status = DCL_OK;
  for (uint32_t next = first; next <= last && status == DCL_OK; next++) {
    dcl_resolution trial = {.strategy = (dcl_strategy)next};
    if (!solved) arrange(job, trial.strategy);
    status = dcl_report(job, &trial);
    if (next == first || is_better(&trial, result)) {
      dcl_resolution beaten = *result;
      *result = trial;
      trial = beaten;
    }
    dcl_resolution_free(&trial);
  }
  return status;
}

dcl_status dcl_resolve(const dcl_scene *scene, const dcl_resolve_options *options,
                       dcl_resolution *result) {
  dcl_resolve_options chosen = options ? *options : dcl_default_resolve_options();
  dcl_job job = {0};
  *result = (dcl_resolution){0};
  dcl_status status = dcl_job_start(&job, scene, &chosen);
  if (status == DCL_OK) status = run(&job, chosen.strategy, result);
  if (status != DCL_OK) dcl_resolution_free(result);
  dcl_job_free(&job);
  return status;
}
