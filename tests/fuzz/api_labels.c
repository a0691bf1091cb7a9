// Sequences of calls on one label engine.

#include "api_labels.h"
#include "labels/edit.h"

// A call costs CALL_WORK and 1 for each item, so larger graphs get fewer calls.
enum { MOST_WORK = 6400, CALL_WORK = 100, MOST_ANIMATED = 200 };
enum { LEAST_WIDTH = 8, LEAST_HEIGHT = 6 };

static bool measure(void *context, dcl_kind kind, uint32_t text, double size[2]) {
  check_text(context, kind, text);
  size[0] = LEAST_WIDTH + text * 37 % 70;
  size[1] = LEAST_HEIGHT + text % 9;
  return text % 11 != 10;
}

// It may give more than its room.
static bool measure_form(void *context, dcl_kind kind, uint32_t text, dcl_form form, double room,
                         double size[2]) {
  CHECK(form > DCL_FORM_USUAL && form <= DCL_FORM_CUT && room > 0);
  measure(context, kind, text, size);
  size[0] = form == DCL_FORM_WHOLE ? 2 * size[0] : fmin(size[0], room + 1 - text % 4);
  size[1] *= 1 + text % 2;
  return text % 7 != 6;
}

static uint32_t text_key(void *context, dcl_kind kind, uint32_t text) {
  check_text(context, kind, text);
  return text % TEXT_KEYS;
}

// Time passes with each look at the clock.
static double read_clock(void *context) { return ((session *)context)->clock += 0.25; }

static void change_option(tape *t, dcl_options *o) {
  double *lengths[] = {&o->margin,       &o->offset,     &o->nudge,          &o->leader_length,
                       &o->avoid_radius, &o->degree_cap, &o->repeat_distance};
  double *times[] = {&o->interval, &o->fade_ms, &o->zoom_hide_ms};
  double *shares[] = {&o->degree_weight, &o->center_weight, &o->stickiness};
  bool *flags[] = {&o->forced_leaders,    &o->keep_in_view, &o->radius_in_pixels,
                   &o->turn_edge_labels,  &o->markers,      &o->label_all,
                   &o->whole_when_forced, &o->fit_edges};
  uint32_t which = next_byte(t);
  switch (below(t, 14)) {
    case 0: *times[which % 3] = next_number(t, 500); break;
    case 1: *shares[which % 3] = next_number(t, 1); break;
    case 2:
    case 11: *flags[which % 8] ^= true; break;
    case 3:
      o->quality = which % 3;
      o->align = which / 3 % 5;
      break;
    case 4: o->max_labels_per_frame = which > 20 ? DCL_NONE : which; break;
    case 5:
      o->anchor_count = which % (DCL_ANCHOR_COUNT + 2);
      o->anchors[which % DCL_ANCHOR_COUNT] = below(t, DCL_ANCHOR_INSIDE + 2);
      break;
    case 6:
      o->edge_anchor_count = which % 5;
      o->edge_anchors[which % 3] = below(t, 4);
      break;
    case 7:
      o->measure = which & 1 ? measure : NULL;
      o->measure_form = which & 8 ? measure_form : NULL;
      o->min_text_width = which & 2 ? LEAST_WIDTH : 0;
      o->min_text_height = which & 4 ? LEAST_HEIGHT : 0;
      break;
    case 8: o->placement = which % 3; break;
    case 9:
      o->frame_budget = which > 127 ? INFINITY : which > 95 ? DCL_AUTO_BUDGET : next_number(t, 3);
      break;
    case 10:
      o->clock = which & 1 ? read_clock : NULL;
      o->text_key = which & 2 ? text_key : NULL;
      break;
    default: *lengths[which % 7] = next_number(t, 50);
  }
}

static void set_options(tape *t, session *s) {
  dcl_options options = s->options;
  for (uint32_t n = 1 + below(t, 4); n > 0; n--) change_option(t, &options);
  options.measure_context = s;
  if (CALL(t, dcl_set_options(s->labels, &options)) == DCL_OK) s->options = options;
}

// The positions stay as they are, but a request outside the nodes would be caught.
static void read_positions(const dcl_columns *nodes, uint32_t first, uint32_t end) {
  CHECK(first <= end && end <= nodes->count);
}

static void edit(tape *t, session *s) {
  if (one_in(t, 4)) dcl_keep_positions(s->labels, one_in(t, 3) ? NULL : read_positions);
  int side = (int)below(t, 2);
  double *positions = dcl_edit_positions(s->labels, one_in(t, 8) ? 2 : side),
         step = next_number(t, 25);
  for (uint32_t i = below(t, 4); i < s->counts[DCL_NODE]; i += 3) positions[i] += step;
  if (!s->counts[DCL_EDGE] || !one_in(t, 4)) return;
  uint32_t end = *indices(t, 1, s->counts[DCL_NODE]);
  dcl_edit_ends(s->labels, side)[below(t, s->counts[DCL_EDGE])] = end;
}

static void set_forced(tape *t, session *s) {
  dcl_force force = below(t, DCL_HIGHLIGHTED_EDGES + 2);
  uint32_t count = begin_array(t, 200);
  uint32_t *items = indices(t, count, s->counts[force >= DCL_SELECTED_EDGES]);
  end_array(t);
  CALL(t, dcl_set_forced(s->labels, force, items, count));
}

static void set_obstacles(tape *t, session *s) {
  uint32_t count = below(t, 4);
  dcl_box *boxes = ARRAY(t, dcl_box, count);
  for (uint32_t i = 0; i < count; i++) boxes[i] = next_box(t);
  if (CALL(t, dcl_set_obstacles(s->labels, boxes, count)) != DCL_OK) return;
  s->obstacles = boxes;
  s->obstacle_count = count;
}

static void set_cap(tape *t, session *s) {
  s->max_labels = one_in(t, 2) ? DCL_NONE : below(t, 16);
  dcl_set_max_labels(s->labels, s->max_labels);
  if (one_in(t, 2)) dcl_remeasure(s->labels);
}

// Mostly a perspective camera that looks along z at the nodes; at times any matrix, or none.
static void project_view(tape *t, dcl_view *v) {
  static const double CAMERA[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1.01, 1, -250, -250, 250, 260};
  bool flat = one_in(t, 3);
  for (int i = 0; i < 16; i++) v->projection[i] = flat ? 0 : CAMERA[i];
  while (!flat && one_in(t, 2) && t->next < t->end) v->projection[below(t, 16)] = next_number(t, 2);
}

static void move_view(tape *t, session *s) {
  dcl_view *v = &s->view;
  switch (below(t, 9)) {
    case 0: v->tx = -next_number(t, 250); break;
    case 1: v->ty = next_number(t, 250); break;
    case 2: v->a = v->d = next_number(t, 2.5); break;
    case 3: v->c = -(v->b = next_number(t, 1)); break;
    case 4: v->width = next_number(t, 1000); break;
    case 5: v->radius_scale = next_number(t, 2); break;
    case 6: project_view(t, v); break;
    case 7: v->zoom_scale = next_number(t, 2.5); break;
    default: v->height = next_number(t, 1000);
  }
}

static void place(tape *t, session *s) {
  dcl_layout layout;
  if (CALL(t, dcl_place(s->labels, &s->view, &layout)) == DCL_OK) check_place(t, s, &layout);
}

static void frame_at(tape *t, session *s, double now) {
  dcl_layout layout;
  if (CALL(t, dcl_frame(s->labels, &s->view, now, &layout)) != DCL_OK) return;
  s->now = now;
  check_frame(s, &layout);
  dcl_box point = next_box(t);
  uint32_t found = dcl_label_at(s->labels, point.x, point.y);
  CHECK(found == DCL_NONE || found < layout.count);
}

static void frame(tape *t, session *s) { frame_at(t, s, s->now + next_number(t, 500)); }

// Enough frames for a fade, or for a recompute that a budget spreads, to get somewhere.
static void animate(tape *t, session *s) {
  double pan = one_in(t, 2) ? 0 : next_number(t, 10);
  for (uint32_t left = s->counts[DCL_NODE] < MOST_ANIMATED ? 8 : 1; left > 0; left--) {
    s->view.tx += isfinite(pan) ? pan : 0;
    frame_at(t, s, s->now + 30);
  }
}

static void inspect(tape *t, session *s) {
  dcl_box box = next_box(t);
  dcl_label_at(s->labels, box.x, box.y);
  dcl_hash_cell(s->labels, &box);
  dcl_kind kind = below(t, 3);
  uint32_t index = below(t, s->counts[DCL_NODE] + 1);
  dcl_explanation why;
  if (CALL(t, dcl_explain(s->labels, kind, index, &why)) != DCL_OK) return;
  CHECK(why.reason <= DCL_WAITING && why.blocker_count <= DCL_ANCHOR_COUNT);
  for (uint32_t i = 0; i < why.blocker_count; i++) {
    const uint32_t counts[] = {[DCL_BY_NODE_LABEL] = s->counts[DCL_NODE],
                               [DCL_BY_EDGE_LABEL] = s->counts[DCL_EDGE],
                               [DCL_BY_NODE] = s->counts[DCL_NODE],
                               [DCL_BY_OBSTACLE] = s->obstacle_count,
                               [DCL_BY_EDGE] = s->counts[DCL_EDGE]};
    CHECK(why.blockers[i].index < counts[why.blockers[i].kind]);
    CHECK(why.blockers[i].anchor < DCL_ANCHOR_COUNT);
  }
}

void fuzz_labels(tape *t) {
  static void (*const CALLS[])(tape *, session *) = {
      frame,       frame,       animate,    place,         inspect,    move_view,
      move_view,   edit,        edit,       set_cap,       set_nodes,  set_edges,
      set_options, set_options, set_forced, set_obstacles, edit_nodes, edit_edges};
  session s = {.labels = dcl_labels_create(),
               .options = one_in(t, 2) ? dcl_clear_options() : dcl_default_options(),
               .max_labels = DCL_NONE,
               .view = {500, 500, .a = 1, .d = 1}};
  if (one_in(t, 2)) {
    s.options.measure = measure;
    s.options.measure_form = measure_form;
    s.options.whole_when_forced = s.options.fit_edges = one_in(t, 2);
    s.options.clock = read_clock;
    s.options.text_key = text_key;
    s.options.measure_context = &s;
  }
  CHECK(s.labels && dcl_set_options(s.labels, &s.options) == DCL_OK);
  if (!one_in(t, 16)) set_nodes(t, &s);
  for (uint32_t work = 0; work < MOST_WORK && t->next < t->end;) {
    work += CALL_WORK + s.counts[DCL_NODE] + s.counts[DCL_EDGE];
    CALLS[below(t, sizeof CALLS / sizeof *CALLS)](t, &s);
  }
  place(t, &s);
  dcl_labels_destroy(s.labels);
}
