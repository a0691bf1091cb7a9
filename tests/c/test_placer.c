#include "declutter/placer.h"
#include "geometry/rect.h"
#include "support.h"

#include <stddef.h>

enum { TRIES = 1500 };

static dcl_placer_options view(double width, double height) {
  dcl_placer_options options = dcl_default_placer_options();
  options.width = width;
  options.height = height;
  return options;
}

// Fills a 2000 × 1000 view beside a plain list. A call that runs out of memory is made again, so
// the answers show that it changed nothing. Returns how many did.
static int agrees_with_a_list(dcl_placer *placer, uint64_t seed) {
  dcl_rect taken[TRIES];
  uint32_t stored = 0, placed = 0;
  int failures = 0;
  dcl_placer_reset(placer, UINT32_MAX);
  for (int i = 0; i < TRIES; i++) {
    dcl_box box = {dcl_random(&seed, 2100) - 50.0, dcl_random(&seed, 1100) - 50.0,
                   dcl_random(&seed, i % 97 ? 40 : 900), dcl_random(&seed, 12)};
    dcl_rect padded = dcl_rect_grown(dcl_rect_of(box), 2);
    bool reserving = i % 50 == 0;
    bool fits = box.x + box.width >= 5 && box.x <= 1995 && box.y + box.height >= 5 && box.y <= 995;
    for (uint32_t k = 0; fits && k < stored; k++) fits = !dcl_rects_overlap(taken[k], padded);

    dcl_status status;
    do {
      status = (reserving ? dcl_placer_reserve : dcl_placer_try)(placer, box.x, box.y, box.width,
                                                                 box.height);
      failures += status == DCL_ERROR_MEMORY;
    } while (status == DCL_ERROR_MEMORY);
    CHECK(status == (reserving || fits ? DCL_OK : DCL_ERROR_NO_ROOM));
    if (status == DCL_OK) taken[stored++] = padded;
    placed += fits && !reserving;
    CHECK(dcl_placer_count(placer) == placed);
  }
  CHECK(placed > 600);
  return failures;
}

static void reports_each_failed_allocation(void) {
  dcl_placer_options options = view(2000, 1000);
  for (long skip = 0;; skip++) {
    dcl_placer *placer;
    fail_allocation(skip);
    dcl_status status = dcl_placer_create(&options, &placer);
    CHECK(status == (placer ? DCL_OK : DCL_ERROR_MEMORY));
    int failures = placer ? agrees_with_a_list(placer, (uint64_t)skip) : 1;
    dcl_placer_destroy(placer);
    CHECK(failures == allocation_failed());
    if (failures == 0) return;
  }
}

static void allocates_nothing_when_warm(void) {
  dcl_placer_options options = view(2000, 1000);
  dcl_placer *placer;
  CHECK(dcl_placer_create(&options, &placer) == DCL_OK);
  for (int frame = 0; frame < 2; frame++) agrees_with_a_list(placer, 1);
  long before = allocation_count();
  for (int frame = 0; frame < 2; frame++) agrees_with_a_list(placer, 1);
  CHECK(allocation_count() == before);
  dcl_placer_destroy(placer);
}

static void refuses_bad_input(void) {
  dcl_placer_options options = view(NAN, 100);
  dcl_placer *placer;
  dcl_box box;
  CHECK(dcl_placer_create(&options, &placer) == DCL_ERROR_ARGUMENT && placer == NULL);
  options.width = 100;
  CHECK(dcl_placer_create(&options, &placer) == DCL_OK);
  CHECK(dcl_placer_try(placer, NAN, 0, 9, 9) == DCL_ERROR_ARGUMENT);
  CHECK(dcl_placer_reserve(placer, 0, 0, 9, -1) == DCL_ERROR_ARGUMENT);
  CHECK(dcl_placer_try_around(placer, 50, 50, -1, 9, 9, &box) == DCL_ERROR_ARGUMENT);
  CHECK(dcl_placer_try_around(placer, 50, INFINITY, 1, 9, 9, &box) == DCL_ERROR_ARGUMENT);
  CHECK(dcl_placer_count(placer) == 0);
  dcl_placer_destroy(placer);
  CHECK(dcl_placer_cap_at_zoom(NAN) == 15 && dcl_placer_cap_at_zoom(INFINITY) == 200);
}

int main(void) {
  reports_each_failed_allocation();
  allocates_nothing_when_warm();
  refuses_bad_input();
  return 0;
}
