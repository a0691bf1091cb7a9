#include "api_inside.h"
#include "api_labels.h"
#include "labels/edit.h"

#include <stdio.h>
#include <string.h>

// Pairs are checked among this many labels, which bounds the time of a run.
enum { MOST_COMPARED = 200 };

static dcl_box box_of(const dcl_label *l) { return (dcl_box){l->x, l->y, l->width, l->height}; }

static double reach_along(const dcl_label *l, double x, double y) {
  return (l->width * fabs(l->cos * x + l->sin * y) + l->height * fabs(l->cos * y - l->sin * x)) / 2;
}

// The widest gap between two labels' shadows on x, on y or on a side of either.
static double gap_of(const dcl_label *a, const dcl_label *b) {
  const double axes[6][2] = {
      {1, 0}, {0, 1}, {a->cos, a->sin}, {-a->sin, a->cos}, {b->cos, b->sin}, {-b->sin, b->cos}};
  double dx = a->x + a->width / 2 - b->x - b->width / 2, gap = -INFINITY;
  double dy = a->y + a->height / 2 - b->y - b->height / 2;
  for (int i = 0; i < 6; i++) {
    double x = axes[i][0], y = axes[i][1];
    gap = fmax(gap, fabs(dx * x + dy * y) - reach_along(a, x, y) - reach_along(b, x, y));
  }
  return gap;
}

static void check_label(const session *s, const dcl_label *l) {
  CHECK(l->kind <= DCL_EDGE && l->anchor < DCL_ANCHOR_COUNT);
  CHECK(l->index < s->counts[l->kind]);
  check_text(s, l->kind, l->text);
  CHECK(l->width >= 0 && l->height >= 0);
  CHECK(isfinite(l->x) && isfinite(l->y));
  CHECK(l->opacity >= 0 && l->opacity <= 1 && isfinite(l->priority));
  CHECK(fabs(l->cos * l->cos + l->sin * l->sin - 1) < 1e-6);
  CHECK(l->align < DCL_ALIGN_AUTO && l->form <= DCL_FORM_CUT);
  CHECK(!l->marker_shape || (l->kind == DCL_NODE && isfinite(l->marker.x + l->marker.y)));
  if (!(l->flags & DCL_LABEL_LEADER)) return;
  CHECK(!l->marker_shape);
  CHECK(isfinite(l->leader_x0) && isfinite(l->leader_y0));
  CHECK(isfinite(l->leader_x1) && isfinite(l->leader_y1));
}

static void show(const dcl_label *l) {
  fprintf(stderr, "%s %u: %.17g, %.17g, %.17g x %.17g, cos %g, sin %g, anchor %d, flags %d\n",
          l->kind == DCL_NODE ? "node" : "edge", l->index, l->x, l->y, l->width, l->height, l->cos,
          l->sin, l->anchor, l->flags);
}

static void check_apart(const dcl_label *a, const dcl_label *b, double margin) {
  bool apart = gap_of(a, b) >= margin - rounding_of(box_of(a), box_of(b));
  if (!apart) {
    show(a);
    show(b);
    fprintf(stderr, "are %g apart, with a margin of %g\n", gap_of(a, b), margin);
  }
  CHECK(apart);
}

static void check_labels(const session *s, const dcl_layout *layout, double margin) {
  for (uint32_t i = 0; i < layout->count; i++) {
    const dcl_label *a = &layout->labels[i];
    check_label(s, a);
    for (const dcl_label *b = layout->labels; i < MOST_COMPARED && b < a; b++) {
      CHECK(a->kind != b->kind || a->index != b->index);
      if ((a->flags | b->flags) & DCL_LABEL_OVERLAPPING) continue;
      check_apart(a, b, margin);
    }
  }
}

void check_frame(const session *s, const dcl_layout *layout) {
  check_labels(s, layout, 0);
  for (uint32_t i = 0; i < layout->exited_count; i++) {
    dcl_item item = layout->exited[i];
    CHECK(item.kind <= DCL_EDGE && item.index < s->counts[item.kind]);
  }
}

static void check_room(const session *s, const dcl_label *l) {
  dcl_box box = box_of(l), view = {0, 0, s->view.width, s->view.height};
  double rounding = rounding_of(box, view);
  if (s->options.keep_in_view) {
    CHECK(box.x >= -rounding && box.x + box.width <= view.width + rounding);
    CHECK(box.y >= -rounding && box.y + box.height <= view.height + rounding);
  }
  for (uint32_t i = 0; i < s->obstacle_count; i++) {
    double margin = s->options.margin - rounding_of(box, s->obstacles[i]);
    CHECK(!dcl_boxes_conflict(&box, &s->obstacles[i], margin));
  }
}

static bool is_pinned(const session *s, const dcl_label *l) {
  const dcl_columns *c = dcl_stored_columns(s->labels, l->kind);
  return c->label_dx && c->label_dy && !isnan(c->label_dx[l->index] + c->label_dy[l->index]);
}

static void check_repeats(const session *s, const dcl_label *first, const dcl_label *l) {
  for (const dcl_label *other = first; s->options.text_key && other < l; other++) {
    if (other->text % TEXT_KEYS != l->text % TEXT_KEYS || other->sin != 0) continue;
    dcl_box a = box_of(l), b = box_of(other);
    double dx = fmax(a.x - b.x - b.width, b.x - a.x - a.width);
    double dy = fmax(a.y - b.y - b.height, b.y - a.y - a.height);
    CHECK(hypot(fmax(dx, 0), fmax(dy, 0)) >= s->options.repeat_distance - rounding_of(a, b));
  }
}

static void check_own_anchors(const session *s, const dcl_label *l) {
  const dcl_anchor_list *lists = dcl_stored_columns(s->labels, l->kind)->anchors;
  if (is_pinned(s, l) || !lists || lists[l->index].count == 0 || l->flags & DCL_LABEL_SHIFTED)
    return;
  // A node that fills the view has its label inside it.
  bool may_be_inside = s->options.placement == DCL_PLACEMENT_CLEAR;
  CHECK(memchr(lists[l->index].anchors, l->is_inside ? DCL_ANCHOR_INSIDE : l->anchor,
               lists[l->index].count) ||
        (may_be_inside && l->anchor == DCL_ANCHOR_CENTER));
}

static void check_repeatable(tape *t, const session *s, const dcl_layout *layout) {
  dcl_label *first = ARRAY(t, dcl_label, layout->count);
  if (layout->count) memcpy(first, layout->labels, layout->count * sizeof *first);
  if (one_in(t, 2)) forget_derived(s->labels, below(t, 2));
  dcl_layout again;
  CHECK(dcl_place(s->labels, &s->view, &again) == DCL_OK && again.count == layout->count);
  for (uint32_t i = 0; i < again.count; i++) {
    const dcl_label *l = &again.labels[i];
    CHECK(l->index == first[i].index && l->x == first[i].x && l->y == first[i].y);
    dcl_explanation why;
    CHECK(i > 3 ||
          (dcl_explain(s->labels, l->kind, l->index, &why) == DCL_OK && why.reason == DCL_SHOWN));
  }
}

void check_place(tape *t, const session *s, const dcl_layout *layout) {
  check_labels(s, layout, s->options.margin);
  uint32_t unforced = 0;
  for (uint32_t i = 0; i < layout->count; i++) {
    const dcl_label *l = &layout->labels[i];
    if (l->flags & DCL_LABEL_FORCED) continue;
    CHECK(!(l->flags & DCL_LABEL_OVERLAPPING) && !l->is_too_long);
    unforced++;
    check_own_anchors(s, l);
    if (l->sin != 0 || i >= MOST_COMPARED) continue;
    check_room(s, l);
    if (!is_pinned(s, l)) check_repeats(s, layout->labels, l);
  }
  CHECK(unforced <= s->max_labels);
  check_repeatable(t, s, layout);
}
