#include "declutter/overlaps.h"
#include "geometry/rect.h"
#include "support.h"

#include <stdlib.h>

enum { MOST = 1500, SHAPES = 6 };

typedef struct {
  dcl_box boxes[MOST];
  double priorities[MOST];
  uint32_t count;
} scene;

// Whole numbers make many edges touch and many areas tie. The last shapes crowd the grid.
static void make_scene(scene *s, uint64_t seed, uint32_t count) {
  uint32_t shape = seed % SHAPES, side = shape == 1 ? 40 : 900;
  s->count = count;
  for (uint32_t i = 0; i < count; i++) {
    dcl_box box = {dcl_random(&seed, side), dcl_random(&seed, side), dcl_random(&seed, 30),
                   dcl_random(&seed, 12)};
    if (shape == 2) box.y = 0;
    if (shape == 3 && i % 2) box.x += 1e12;
    if (shape == 4 && i == count / 2) box = (dcl_box){-1e30, -1e30, 2e30, 2e30};
    if (shape == 5 && i % 3 == 0) box = (dcl_box){0, box.y, 900, 0.5};
    s->boxes[i] = box;
    s->priorities[i] = shape == 4 && i == count / 2 ? -1 : (double)dcl_random(&seed, 50);
  }
}

static bool overlap(const scene *s, uint32_t a, uint32_t b) {
  return dcl_rects_overlap(dcl_rect_of(s->boxes[a]), dcl_rect_of(s->boxes[b]));
}

static bool comes_before(dcl_overlap p, dcl_overlap q) {
  if (p.area != q.area) return p.area > q.area;
  return p.a != q.a ? p.a < q.a : p.b < q.b;
}

static dcl_status finds_every_pair_in_order(const scene *s, dcl_overlap_options options) {
  dcl_overlap *pairs;
  uint32_t count, expected = 0;
  dcl_status status = dcl_find_overlaps(s->boxes, s->count, &options, &pairs, &count);
  if (status != DCL_OK) {
    CHECK(!pairs && count == 0);
    return status;
  }
  for (uint32_t b = 0; b < s->count; b++) {
    for (uint32_t a = 0; a < b; a++) expected += overlap(s, a, b);
  }
  CHECK(count == expected);
  for (uint32_t i = 0; i < count; i++) {
    dcl_overlap p = pairs[i];
    CHECK(p.a < p.b && overlap(s, p.a, p.b));
    CHECK(p.area == dcl_overlap_area(dcl_rect_of(s->boxes[p.a]), dcl_rect_of(s->boxes[p.b])));
    CHECK(i == 0 || comes_before(pairs[i - 1], p));
  }
  free(pairs);
  return status;
}

// The greedy answer is the only one in which a box shows exactly when no shown box outranks it.
static dcl_status hides_by_the_greedy_rule(const scene *s, dcl_overlap_options options) {
  uint32_t kept[MOST], count;
  dcl_status status = dcl_hide_occluded(s->boxes, s->priorities, s->count, &options, kept, &count);
  if (status != DCL_OK) return status;
  uint32_t next = 0;
  for (uint32_t i = 0; i < s->count; i++) {
    bool blocked = false;
    for (uint32_t k = 0; k < count && !blocked; k++) {
      double lead = s->priorities[kept[k]] - s->priorities[i];
      blocked = (lead > 0 || (lead == 0 && kept[k] < i)) && overlap(s, kept[k], i);
    }
    if (!blocked) CHECK(next < count && kept[next++] == i);
  }
  CHECK(next == count);
  return status;
}

static void reports_each_failed_allocation(dcl_status (*call)(const scene *, dcl_overlap_options),
                                           const scene *s, dcl_overlap_options options) {
  for (long skip = 0;; skip++) {
    fail_allocation(skip);
    dcl_status status = call(s, options);
    bool failed = allocation_failed();
    CHECK(status == (failed ? DCL_ERROR_MEMORY : DCL_OK));
    if (!failed) return;
  }
}

static void refuses_bad_input(void) {
  dcl_overlap_options options = dcl_default_overlap_options();
  dcl_box bad[] = {{NAN, 0, 1, 1}, {0, INFINITY, 1, 1}, {0, 0, -1, 1}, {1e308, 0, 1e308, 1}};
  dcl_box good = {0, 0, 1, 1};
  dcl_overlap *pairs;
  uint32_t kept, count;
  for (int i = 0; i < 4; i++) {
    CHECK(dcl_find_overlaps(&bad[i], 1, &options, &pairs, &count) == DCL_ERROR_ARGUMENT);
    CHECK(dcl_hide_occluded(&bad[i], NULL, 1, &options, &kept, &count) == DCL_ERROR_ARGUMENT);
  }
  CHECK(dcl_hide_occluded(&good, &(double){NAN}, 1, &options, &kept, &count) == DCL_ERROR_ARGUMENT);
  CHECK(dcl_find_overlaps(&good, DCL_MAX_ITEMS + 1, &options, &pairs, &count) == DCL_ERROR_LIMIT);
  options.method = DCL_OVERLAP_GRID + 1;
  CHECK(dcl_find_overlaps(&good, 1, &options, &pairs, &count) == DCL_ERROR_ARGUMENT);
}

static void takes_no_boxes_and_the_widest_span(dcl_overlap_options options) {
  static scene s = {.boxes = {{-1.7e308, 0, 1.7e308, 9}, {1.7e308, 0, 0, 0}, {-5, 1, 1e308, 1}}};
  for (s.count = 0; s.count <= 3; s.count++) {
    CHECK(finds_every_pair_in_order(&s, options) == DCL_OK);
    CHECK(hides_by_the_greedy_rule(&s, options) == DCL_OK);
  }
}

int main(void) {
  static scene s;
  for (dcl_overlap_method method = 0; method <= DCL_OVERLAP_GRID; method++) {
    dcl_overlap_options options = {method};
    for (uint64_t seed = 0; seed < 18; seed++) {
      make_scene(&s, seed, seed < SHAPES ? MOST : (uint32_t)seed * 31);
      CHECK(finds_every_pair_in_order(&s, options) == DCL_OK);
      CHECK(hides_by_the_greedy_rule(&s, options) == DCL_OK);
    }
    make_scene(&s, 4, MOST);
    reports_each_failed_allocation(finds_every_pair_in_order, &s, options);
    reports_each_failed_allocation(hides_by_the_greedy_rule, &s, options);
    takes_no_boxes_and_the_widest_span(options);
  }
  refuses_bad_input();
  return 0;
}
