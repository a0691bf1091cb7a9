// Locked elements stay, and whatever is left too close or outside is listed.

#include "tape.h"

static dcl_element next_element(tape *t, uint32_t count) {
  dcl_element e = dcl_default_element();
  dcl_box box = next_box(t);
  e.x0 = box.x;
  e.y0 = box.y;
  e.x1 = box.x + box.width;
  e.y1 = box.y + box.height;
  e.type = below(t, DCL_ELEMENT_ARROW + 1);
  e.locked = one_in(t, 8);
  if (!one_in(t, 4)) return e;
  e.id_rank = next_byte(t);
  e.layer = next_number(t, 3);
  e.priority = next_number(t, 50);
  e.preferred_x = next_number(t, 500);
  e.preferred_y = next_number(t, 500);
  e.target = below(t, count + !t->seed);
  return e;
}

static dcl_scene next_scene(tape *t) {
  dcl_scene s = dcl_default_scene();
  if (one_in(t, 2)) s.width = next_number(t, 1000);
  if (one_in(t, 2)) s.height = next_number(t, 1000);
  if (one_in(t, 4)) s.x = next_number(t, 100);
  if (one_in(t, 4)) s.y = next_number(t, 100);
  s.padding = next_number(t, 25);
  s.spacing = next_number(t, 10);
  uint32_t count = s.element_count = begin_array(t, 150);
  dcl_element *elements = ARRAY(t, dcl_element, count);
  for (uint32_t i = 0; i < count; i++) elements[i] = next_element(t, count);
  s.dependency_count = below(t, count + 1);
  dcl_dependency *links = ARRAY(t, dcl_dependency, s.dependency_count);
  for (uint32_t i = 0; i < s.dependency_count; i++) {
    links[i].element = below(t, count + one_in(t, 256));
    links[i].on = below(t, count + one_in(t, 256));
  }
  end_array(t);
  s.elements = elements;
  s.dependencies = links;
  return s;
}

static dcl_box box_of(const dcl_scene *s, const dcl_resolution *r, size_t i) {
  double width = s->elements[i].x1 - s->elements[i].x0;
  double height = s->elements[i].y1 - s->elements[i].y0;
  return (dcl_box){r->centers[2 * i] - width / 2, r->centers[2 * i + 1] - height / 2, width,
                   height};
}

// The solver's tolerance follows the size of the whole scene.
static double rounding_in(const dcl_scene *s, const dcl_resolution *r) {
  double most = 0;
  for (uint32_t i = 0; i < s->element_count; i++) {
    const dcl_element *e = &s->elements[i];
    most = fmax(most, rounding_of(box_of(s, r, i), (dcl_box){.x = e->x0, .y = e->y0}));
  }
  return 10 * most;
}

static void check_element(const dcl_scene *s, const dcl_resolution *r, size_t i, bool outside,
                          double rounding) {
  const dcl_element *e = &s->elements[i];
  dcl_box b = box_of(s, r, i);
  CHECK(isfinite(b.x) && isfinite(b.y));
  CHECK(!e->locked ||
        (r->centers[2 * i] == (e->x0 + e->x1) / 2 && r->centers[2 * i + 1] == (e->y0 + e->y1) / 2));
  double inset = s->padding - rounding;
  CHECK(outside || isinf(s->width) ||
        (b.x >= s->x + inset && b.x + b.width <= s->x + s->width - inset));
  CHECK(outside || isinf(s->height) ||
        (b.y >= s->y + inset && b.y + b.height <= s->y + s->height - inset));
}

static void check_result(const dcl_scene *s, const dcl_resolution *r) {
  CHECK(r->strategy < DCL_STRATEGY_BEST || r->strategy == DCL_STRATEGY_EXPAND);
  CHECK(r->score >= 0 && isfinite(r->score));
  double rounding = rounding_in(s, r);
  uint32_t pair = 0, out = 0;
  for (uint32_t a = 0; a < s->element_count; a++) {
    bool outside = out < r->outside_count && r->outside[out] == a;
    out += outside;
    check_element(s, r, a, outside, rounding);
    for (uint32_t b = a + 1; b < s->element_count; b++) {
      bool listed = pair < r->overlap_count && r->overlaps[pair].a == a && r->overlaps[pair].b == b;
      pair += listed;
      double spare = gap_between(box_of(s, r, a), box_of(s, r, b)) - s->spacing;
      CHECK(listed ? spare < rounding : spare > -rounding);
      // With endless room, only two locked elements cannot be parted.
      bool bounded = isfinite(s->width) || isfinite(s->height);
      CHECK(!listed || bounded || (s->elements[a].locked && s->elements[b].locked));
    }
  }
  CHECK(pair == r->overlap_count && out == r->outside_count);
}

void fuzz_resolve(tape *t) {
  dcl_resolve_options options = dcl_default_resolve_options();
  options.strategy = one_in(t, 4) ? DCL_STRATEGY_EXPAND : below(t, DCL_STRATEGY_EXPAND + 2);
  options.keep_dependents = one_in(t, 4);
  if (one_in(t, 4)) options.iterations = one_in(t, 32) ? DCL_MAX_ITERATIONS + 1 : next_byte(t);
  double center[2];
  if (one_in(t, 4)) {
    for (int axis = 0; axis < 2; axis++) center[axis] = next_number(t, 1000);
    options.center = center;
  }
  dcl_score_weights weights;
  if (one_in(t, 4)) {
    weights.overlap = next_number(t, 100);
    weights.distance = next_number(t, 100);
    weights.outside = next_number(t, 100);
    options.weights = &weights;
  }
  if (one_in(t, 4)) options.near_distance = next_number(t, 200);
  if (one_in(t, 4)) options.label_distance = next_number(t, 50);
  const dcl_resolve_options *given = one_in(t, 16) ? NULL : &options;
  dcl_scene scene = next_scene(t);
  dcl_resolution result;
  if (CALL(t, dcl_resolve(&scene, given, &result)) == DCL_OK)
    check_result(&scene, &result);
  else
    CHECK(!result.centers && !result.overlaps && !result.outside);
  dcl_resolution_free(&result);
}
