// The options and the view, under the names and with the defaults of js/labels/types.js.

#include "base/numbers.h"
#include "cli/place/graph.h"

#include <math.h>
#include <string.h>

#define LARGEST 1e15

const char *const ANCHORS[] = {"bottom",    "top",      "center",       "right",       "left",
                               "top-right", "top-left", "bottom-right", "bottom-left", NULL};

static double size_or(field f, double absent) {
  return given(f) && read_number(f, 0, INFINITY) >= 0 ? read_number(f, 0, LARGEST) : absent;
}

static double switchable(field f, double on, double off) {
  return cJSON_IsBool(f.json) ? (cJSON_IsTrue(f.json) ? on : off) : size_or(f, off);
}

static uint32_t read_cap(field f) {
  return (uint32_t)dcl_min(number_or(f, 0, INFINITY, DCL_NONE), DCL_NONE);
}

static font read_font(field f, const char *absent) {
  font parsed = {0};
  const char *css = given(f) ? cJSON_GetStringValue(f.json) : absent;
  if (!css || !parse_font(css, &parsed)) {
    invalid(f, "a CSS font with a size in px or pt, such as \"12px sans-serif\"");
  }
  return parsed;
}

static void read_padding(field f, double padding[2]) {
  bool is_pair = cJSON_IsArray(f.json);
  if (is_pair && cJSON_GetArraySize(f.json) != 2) invalid(f, "a number or [x, y]");
  padding[0] = size_or(is_pair ? item_at(&f, 0) : f, 6);
  padding[1] = size_or(is_pair ? item_at(&f, 1) : f, 3);
}

static void read_text_options(graph *g, const field *f) {
  g->fonts[DCL_NODE] = read_font(member(f, "font"), "12px sans-serif");
  g->fonts[DCL_EDGE] = read_font(member(f, "edgeFont"), g->fonts[DCL_NODE].css);
  read_padding(member(f, "padding"), g->padding);
  g->line_height = size_or(member(f, "lineHeight"), 1.2);
  g->wrapper.max_width = size_or(member(f, "maxWidth"), INFINITY);
  g->wrapper.max_lines = floor(number_or(member(f, "maxLines"), 1, INFINITY, 1));
  g->wrapper.ellipsis = string_or(member(f, "ellipsis"), "…");
  if (*first_units(g->wrapper.ellipsis, MAX_TEXT_LENGTH).end) {
    invalid(member(f, "ellipsis"), "a string of at most %d characters", MAX_TEXT_LENGTH);
  }
  if (given(member(f, "measure"))) {
    fail(g->j, EXIT_INVALID,
         "options.measure takes a function, which only JavaScript can give; "
         "give each label a width and a height instead");
  }
}

static void read_anchors(field list, const char *const *names, uint8_t *anchors, uint32_t *count) {
  if (!given(list)) return;
  if (read_length(list, DCL_MAX_ITEMS) == 0) invalid(list, "an anchor or more");
  *count = 0;
  for (field f = first_in(&list); f.json; advance(&f)) {
    uint8_t anchor = (uint8_t)read_choice(f, names);
    if (!memchr(anchors, anchor, *count)) anchors[(*count)++] = anchor;
  }
}

static void read_placing_options(dcl_options *o, const field *f, double font_size) {
  o->margin = size_or(member(f, "margin"), o->margin);
  o->offset = size_or(member(f, "offset"), 0.6 * font_size);
  read_anchors(member(f, "anchors"), ANCHORS, o->anchors, &o->anchor_count);
  read_anchors(member(f, "edgeAnchors"), NAMES("bottom", "top", "center"), o->edge_anchors,
               &o->edge_anchor_count);
  o->turn_edge_labels =
      choice_or(member(f, "edgeOrientation"), NAMES("horizontal", "along"), o->turn_edge_labels);
  o->radius_in_pixels =
      choice_or(member(f, "radiusUnits"), NAMES("world", "pixels"), o->radius_in_pixels);
  o->keep_in_view = boolean_or(member(f, "keepInView"), o->keep_in_view);
  o->quality = choice_or(member(f, "quality"), NAMES("fast", "best"), o->quality);
  o->nudge = size_or(member(f, "nudge"), o->nudge);
  o->leader_length = switchable(member(f, "leaders"), 60, 0);
  o->forced_leaders = boolean_or(member(f, "forcedLeaders"), o->forced_leaders);
  o->avoid_radius = switchable(member(f, "avoidNodes"), 0, INFINITY);
}

static void read_scoring_options(dcl_options *o, const field *f) {
  o->degree_weight = size_or(member(f, "degreeWeight"), o->degree_weight);
  o->center_weight = size_or(member(f, "centerWeight"), o->center_weight);
  o->degree_cap = size_or(member(f, "degreeCap"), o->degree_cap);
  if (o->degree_cap == 0) invalid(member(f, "degreeCap"), "a number > 0");
}

// `place` ignores these in JavaScript too, so one set of options serves both.
static void check_frame_options(const field *f) {
  read_cap(member(f, "maxLabelsPerFrame"));
  size_or(member(f, "interval"), 0);
  size_or(member(f, "fadeMs"), 0);
  switchable(member(f, "hideWhileZooming"), 0, 0);
  number_or(member(f, "stickiness"), 0, 1, 0);
}

static void read_obstacles(graph *g, field list) {
  if (!given(list)) return;
  g->obstacle_count = read_length(list, DCL_MAX_ITEMS);
  g->obstacles = TAKE(g->j, dcl_box, g->obstacle_count);
  for (field f = first_in(&list); f.json; advance(&f)) g->obstacles[f.index] = read_box(f);
}

void read_place_options(graph *g, field f) {
  check_keys(f, NAMES("font", "edgeFont", "measure", "padding", "maxWidth", "maxLines",
                      "lineHeight", "ellipsis", "margin", "offset", "anchors", "edgeAnchors",
                      "edgeOrientation", "radiusUnits", "keepInView", "degreeWeight", "degreeCap",
                      "centerWeight", "quality", "nudge", "leaders", "forcedLeaders", "avoidNodes",
                      "obstacles", "maxLabels", "maxLabelsPerFrame", "interval", "hideWhileZooming",
                      "fadeMs", "stickiness", "accessors", "edgeAccessors"));
  g->options = dcl_default_options();
  read_text_options(g, &f);
  read_placing_options(&g->options, &f, g->fonts[DCL_NODE].size);
  read_scoring_options(&g->options, &f);
  check_frame_options(&f);
  read_obstacles(g, member(&f, "obstacles"));
  g->max_labels = read_cap(member(&f, "maxLabels"));
}

static void read_matrix(field f, dcl_view *view) {
  double *entries[] = {&view->a, &view->b, &view->c, &view->d, &view->tx, &view->ty};
  if (read_length(f, DCL_MAX_ITEMS) != 6) invalid(f, "six numbers: [a, b, c, d, tx, ty]");
  for (uint32_t i = 0; i < 6; i++) *entries[i] = read_number(item_at(&f, i), -INFINITY, INFINITY);
  double area = fabs(view->a * view->d - view->b * view->c);
  if (!(area > 0 && isfinite(area))) invalid(f, "a matrix whose scale is finite and above 0");
}

dcl_view read_view(field f) {
  dcl_view view = {0};
  if (!cJSON_IsObject(f.json)) invalid(f, "an object with a width and a height");
  view.width = read_number(member(&f, "width"), 0, DCL_MAX_VIEW);
  view.height = read_number(member(&f, "height"), 0, DCL_MAX_VIEW);
  view.radius_scale = number_or(member(&f, "radiusScale"), 1e-30, 1e30, 0);
  if (given(member(&f, "matrix"))) {
    read_matrix(member(&f, "matrix"), &view);
    return view;
  }
  view.tx = number_or(member(&f, "x"), -INFINITY, INFINITY, 0);
  view.ty = number_or(member(&f, "y"), -INFINITY, INFINITY, 0);
  // A d3-zoom transform calls its scale `k`, and would otherwise pass for one of scale 1.
  field scale = member(&f, "scale");
  view.a = view.d = given(scale) || given(member(&f, "k")) ? cJSON_GetNumberValue(scale.json) : 1;
  if (!(view.a > 0 && isfinite(view.a))) invalid(scale, "a number > 0");
  return view;
}
