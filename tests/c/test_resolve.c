#include "declutter/resolve.h"
#include "support.h"

#include <math.h>
#include <stddef.h>

enum { MOST = 260 };

typedef struct {
  dcl_scene scene;
  dcl_element elements[MOST];
  dcl_dependency dependencies[MOST];
  dcl_resolve_options options;
} diagram;

// Boxes of every type, at random or in one pile, that depend on each other in one cycle. The first
// is locked in a corner.
static void draw(diagram *d, uint32_t count, double fill, uint64_t seed) {
  double side = sqrt(count * 61.0 * 26 / fill);
  bool piled = seed % 2;
  for (uint32_t i = 0; i < count; i++) {
    dcl_element *e = &d->elements[i];
    *e = dcl_default_element();
    e->x0 = piled || i == 0 ? 0.3 : uniform(&seed, 0, side);
    e->y0 = piled || i == 0 ? 0.3 : uniform(&seed, 0, side);
    e->x1 = e->x0 + uniform(&seed, 40, 80);
    e->y1 = e->y0 + uniform(&seed, 10, 40);
    e->type = (dcl_element_type)(i % 7);
    e->locked = i == 0;
    d->dependencies[i] = (dcl_dependency){i, (i + 1) % count};
  }
  d->scene = (dcl_scene){0, 0, side, side, 0.3, 1.1, d->elements, count, d->dependencies, count};
  d->options = dcl_default_resolve_options();
}

static dcl_status resolve(const diagram *d, int strategy, dcl_resolution *result) {
  dcl_resolve_options options = d->options;
  options.strategy = (dcl_strategy)strategy;
  return dcl_resolve(&d->scene, &options, result);
}

static void check_solved(const dcl_scene *s, const dcl_resolution *result) {
  CHECK(result->overlap_count == 0 && result->outside_count == 0);
  const dcl_element *e = s->elements;
  const double *at = result->centers;
  CHECK(at[0] == (e->x0 + e->x1) / 2 && at[1] == (e->y0 + e->y1) / 2);
  for (size_t i = 1; i < s->element_count; i++) {
    double width = e[i].x1 - e[i].x0, height = e[i].y1 - e[i].y0, x = at[2 * i], y = at[2 * i + 1];
    CHECK(x - width / 2 >= s->padding || x == (e[i].x0 + e[i].x1) / 2);
    CHECK(y - height / 2 >= s->padding || y == (e[i].y0 + e[i].y1) / 2);
    CHECK(x + width / 2 <= s->width - s->padding && y + height / 2 <= s->height - s->padding);
    for (size_t j = 0; j < i; j++) {
      CHECK(fabs(x - at[2 * j]) >= (width + (e[j].x1 - e[j].x0)) / 2 + s->spacing ||
            fabs(y - at[2 * j + 1]) >= (height + (e[j].y1 - e[j].y0)) / 2 + s->spacing);
    }
  }
}

static void every_strategy_solves_a_canvas_60_percent_full(diagram *d) {
  for (uint64_t seed = 0; seed < 12; seed++) {
    draw(d, 12 + 22 * (uint32_t)seed, 0.6, seed);
    d->options.keep_dependents = seed % 3 == 0;
    for (int strategy = 0; strategy <= DCL_STRATEGY_EXPAND; strategy++) {
      dcl_resolution result;
      CHECK(resolve(d, strategy, &result) == DCL_OK);
      CHECK(result.strategy != DCL_STRATEGY_BEST && result.strategy != DCL_STRATEGY_AUTO);
      check_solved(&d->scene, &result);
      dcl_resolution_free(&result);
    }
  }
}

static void an_empty_scene_needs_no_options(void) {
  dcl_scene scene = dcl_default_scene();
  dcl_resolution result;
  CHECK(dcl_resolve(&scene, NULL, &result) == DCL_OK && result.score == 0);
  dcl_resolution_free(&result);
}

static void options_that_are_left_zero_have_their_defaults(diagram *d) {
  draw(d, 12, 0.3, 0);
  dcl_resolution usual, zeroed;
  CHECK(resolve(d, DCL_STRATEGY_BEST, &usual) == DCL_OK);
  d->options = (dcl_resolve_options){.near_distance = NAN, .label_distance = NAN};
  CHECK(resolve(d, DCL_STRATEGY_BEST, &zeroed) == DCL_OK);
  CHECK(usual.score > 0 && usual.score == zeroed.score);
  dcl_resolution_free(&usual);
  dcl_resolution_free(&zeroed);
}

static void check_refused(const diagram *d, int strategy, dcl_status expected) {
  dcl_resolution result;
  long before = allocation_count();
  CHECK(resolve(d, strategy, &result) == expected);
  CHECK(!result.centers && allocation_count() == before);
}

static void bad_input_is_refused_before_any_work(diagram *d) {
  dcl_element *e = &d->elements[1];
  double *numbers[] = {&e->x0,           &e->y0,      &e->x1,      &e->y1,
                       &e->layer,        &d->scene.x, &d->scene.y, &d->scene.padding,
                       &d->scene.spacing};
  const double bad[] = {NAN, INFINITY, -INFINITY, 1e30, -1e30};
  for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
    for (size_t k = 0; k < sizeof bad / sizeof *bad; k++) {
      draw(d, 3, 0.2, 0);
      *numbers[i] = bad[k];
      check_refused(d, DCL_STRATEGY_SEPARATE, DCL_ERROR_ARGUMENT);
    }
  }
  const dcl_score_weights negative = {1, -1, 1};
  const double nowhere[] = {0, NAN};
  for (int fault = 0; fault < 13; fault++) {
    draw(d, 3, 0.2, 0);
    if (fault == 0) e->x1 = e->x0 - 1;
    if (fault == 1) e->target = 3;
    if (fault == 2) e->type = (dcl_element_type)7;
    if (fault == 3) e->priority = INFINITY;
    if (fault == 4) e->preferred_y = 1e30;
    if (fault == 5) d->dependencies[2].on = 3;
    if (fault == 6) d->scene.width = NAN;
    if (fault == 7) d->scene.elements = NULL;
    if (fault == 8) d->scene.dependencies = NULL;
    if (fault == 9) d->options.iterations = DCL_MAX_ITERATIONS + 1;
    if (fault == 10) d->options.weights = &negative;
    if (fault == 11) d->options.center = nowhere;
    check_refused(d, fault == 12 ? DCL_STRATEGY_EXPAND + 1 : DCL_STRATEGY_SEPARATE,
                  DCL_ERROR_ARGUMENT);
  }
  d->scene.element_count = DCL_MAX_ELEMENTS + 1;
  check_refused(d, DCL_STRATEGY_SEPARATE, DCL_ERROR_LIMIT);
}

static void each_failed_allocation_is_reported(const diagram *d, int strategy) {
  for (long skip = 0;; skip++) {
    dcl_resolution result;
    fail_allocation(skip);
    dcl_status status = resolve(d, strategy, &result);
    if (!allocation_failed()) {
      CHECK(status == DCL_OK && skip > 0);
      dcl_resolution_free(&result);
      return;
    }
    CHECK(status == DCL_ERROR_MEMORY && !result.centers && !result.overlaps && !result.outside);
  }
}

int main(void) {
  static diagram d;
  every_strategy_solves_a_canvas_60_percent_full(&d);
  an_empty_scene_needs_no_options();
  options_that_are_left_zero_have_their_defaults(&d);
  bad_input_is_refused_before_any_work(&d);
  draw(&d, 14, 0.4, 1);
  each_failed_allocation_is_reported(&d, DCL_STRATEGY_BEST);
  draw(&d, 30, 0.5, 0);
  d.options.keep_dependents = true;
  each_failed_allocation_is_reported(&d, DCL_STRATEGY_EXPAND);
  draw(&d, 4, 1.5, 1); // overfull, so that it tries to pack, and lists overlaps
  each_failed_allocation_is_reported(&d, DCL_STRATEGY_SEPARATE);
  return 0;
}
