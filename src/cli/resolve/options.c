#include "cli/resolve/diagram.h"

#include <math.h>

#define FARTHEST DCL_MAX_COORDINATE

// A scene of version 1 may have fields of its own with the names of all but the first three.
static const char *const OPTIONS[] = {
    "strategy",   "nearDistance", "labelDistance", "keepDependents",
    "iterations", "center",       "weights",       NULL};
enum { OPTIONS_OF_VERSION_1 = 3 };

// Those of the enum, and then the names that Manim pipelines have for two of them.
static const char *const STRATEGIES[] = {"separate",  "grid",           "force", "hierarchical",
                                         "radial",    "best",           "auto",  "expand",
                                         "optimized", "force_directed", NULL};
static const dcl_strategy ALIASED[] = {DCL_STRATEGY_BEST, DCL_STRATEGY_FORCE};
enum { FIRST_ALIAS = DCL_STRATEGY_EXPAND + 1 };

const char *strategy_name(dcl_strategy strategy) { return STRATEGIES[strategy]; }

static uint32_t read_iterations(field f) {
  double count = cJSON_GetNumberValue(f.json);
  if (count >= 1 && count <= DCL_MAX_ITERATIONS && count == floor(count)) return (uint32_t)count;
  invalid(f, "a whole number from 1 to %u", DCL_MAX_ITERATIONS);
  return 0;
}

static const double *read_center(field f) {
  double *center = TAKE(f.j, double, 2);
  if (center) read_point(f, &center[0], &center[1]);
  return center;
}

static const dcl_score_weights *read_weights(field f) {
  dcl_score_weights *w = TAKE(f.j, dcl_score_weights, 1), usual = dcl_default_score_weights();
  if (!w || !check_keys(f, NAMES("overlap", "distance", "outside"))) return NULL;
  w->overlap = number_or(member(&f, "overlap"), 0, FARTHEST, usual.overlap);
  w->distance = number_or(member(&f, "distance"), 0, FARTHEST, usual.distance);
  w->outside = number_or(member(&f, "outside"), 0, FARTHEST, usual.outside);
  return w;
}

dcl_resolve_options read_resolve_options(field f) {
  dcl_resolve_options o = dcl_default_resolve_options();
  check_keys(f, OPTIONS);
  unsigned strategy = choice_or(member(&f, "strategy"), STRATEGIES, o.strategy);
  o.strategy = strategy < FIRST_ALIAS ? (dcl_strategy)strategy : ALIASED[strategy - FIRST_ALIAS];
  o.near_distance = number_or(member(&f, "nearDistance"), 0, FARTHEST, o.near_distance);
  o.label_distance = number_or(member(&f, "labelDistance"), 0, FARTHEST, o.label_distance);
  o.keep_dependents = boolean_or(member(&f, "keepDependents"), o.keep_dependents);
  field iterations = member(&f, "iterations"), center = member(&f, "center");
  field weights = member(&f, "weights");
  if (given(iterations)) o.iterations = read_iterations(iterations);
  if (given(center)) o.center = read_center(center);
  if (given(weights)) o.weights = read_weights(weights);
  return o;
}

void check_no_options(const field *scene) {
  job *j = scene->j;
  for (int i = 0; OPTIONS[i] && (j->version > 1 || i < OPTIONS_OF_VERSION_1); i++) {
    if (given(member(scene, OPTIONS[i])))
      fail(j, EXIT_INVALID, "%s belongs in options", OPTIONS[i]);
  }
}
