// A placed label keeps its padding from every box before it, and the count keeps to the cap.

#include "tape.h"

enum { MOST_BOXES = 600 };

typedef struct {
  dcl_placer *placer;
  dcl_placer_options options;
  dcl_box boxes[MOST_BOXES];
  uint32_t box_count, label_count, cap;
} model;

static void record_label(model *m, dcl_box box) {
  for (uint32_t i = 0; i < m->box_count; i++) {
    double least = 2 * m->options.padding * (1 - 1e-12) - rounding_of(box, m->boxes[i]);
    CHECK(!(gap_between(box, m->boxes[i]) < least));
  }
  m->boxes[m->box_count++] = box;
  m->label_count++;
  CHECK(m->label_count <= m->cap && m->label_count <= m->options.max_count);
}

static void add_box(tape *t, model *m) {
  dcl_box b = next_box(t);
  if (one_in(t, 8)) {
    if (CALL(t, dcl_placer_reserve(m->placer, b.x, b.y, b.width, b.height)) != DCL_OK) return;
    m->boxes[m->box_count++] = b;
  } else if (one_in(t, 2)) {
    double radius = next_number(t, 20);
    if (CALL(t, dcl_placer_try_around(m->placer, b.x, b.y, radius, b.width, b.height, &b))) return;
    record_label(m, b);
  } else if (CALL(t, dcl_placer_try(m->placer, b.x, b.y, b.width, b.height)) == DCL_OK) {
    record_label(m, b);
  }
}

void fuzz_placer(tape *t) {
  model m = {.options = dcl_default_placer_options(), .cap = UINT32_MAX};
  m.options.width = next_number(t, 1000);
  m.options.height = next_number(t, 1000);
  m.options.padding = next_number(t, 5);
  m.options.viewport_margin = next_number(t, 10);
  m.options.keep_inside = one_in(t, 2);
  if (one_in(t, 4)) m.options.max_count = next_byte(t);
  if (CALL(t, dcl_placer_create(&m.options, &m.placer)) != DCL_OK) CHECK(!m.placer);

  for (int round = 0; m.placer && round < 16 && t->next < t->end; round++) {
    for (uint32_t n = begin_array(t, MOST_BOXES); n > 0 && m.box_count < MOST_BOXES; n--) {
      add_box(t, &m);
      CHECK(dcl_placer_count(m.placer) == m.label_count);
      uint32_t cap = m.cap < m.options.max_count ? m.cap : m.options.max_count;
      CHECK(dcl_placer_max_count(m.placer) == cap);
      CHECK(dcl_placer_can_place_more(m.placer) == (m.label_count < cap));
    }
    end_array(t);
    if (!one_in(t, 4)) continue;
    m.cap = dcl_placer_cap_at_zoom(next_number(t, 1));
    CHECK(m.cap >= 15 && m.cap <= 200);
    dcl_placer_reset(m.placer, m.cap);
    m.box_count = m.label_count = 0;
  }
  dcl_placer_destroy(m.placer);
}
