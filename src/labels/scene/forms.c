#include "labels/scene/forms.h"

#include "labels/scene/edge_places.h"

// A room is a multiple of this many pixels, so that a zoom does not wrap a text anew on each frame.
static const double ROOM_STEP = 4;

static void measure(dcl_label_scene *scene, dcl_kind kind, uint32_t text) {
  const dcl_options *options = &scene->options;
  dcl_table *table = &scene->tables[kind];
  double size[2] = {0, 0};
  scene->measured++;
  table->state[text] |= scene->measure_mark;
  bool usable = !options->measure || options->measure(options->measure_context, kind, text, size);
  if (table->state[text] & DCL_MEASURES_WIDTH) {
    table->columns.width[text] = usable ? dcl_max(size[0], options->min_text_width) : INFINITY;
  }
  if (table->state[text] & DCL_MEASURES_HEIGHT) {
    table->columns.height[text] = dcl_max(size[1], options->min_text_height);
  }
}

void dcl_set_least_size(const dcl_label_scene *scene, dcl_label *label, uint32_t text) {
  const dcl_columns *columns = &scene->tables[label->kind].columns;
  label->text = text;
  label->width = dcl_size_or(columns->width[text], scene->options.min_text_width);
  label->height = dcl_size_or(columns->height[text], scene->options.min_text_height);
  label->form = DCL_FORM_USUAL;
  label->room = 0;
  label->is_too_long = false;
}

bool dcl_set_form(const dcl_label_scene *scene, dcl_label *label, dcl_form form, double room) {
  const dcl_options *options = &scene->options;
  const dcl_table *table = &scene->tables[label->kind];
  uint8_t state = table->state[label->text];
  double size[2] = {0, 0};
  if (!options->measure_form || !(state & DCL_MEASURES_WIDTH) ||
      !(room > options->min_text_width) || !isfinite(table->columns.width[label->text]) ||
      !options->measure_form(options->measure_context, label->kind, label->text, form, room,
                             size) ||
      !(size[0] <= room && size[1] < DCL_HUGE_LENGTH)) {
    return false;
  }
  label->width = dcl_max(size[0], options->min_text_width);
  if (state & DCL_MEASURES_HEIGHT) label->height = dcl_max(size[1], options->min_text_height);
  label->form = form;
  label->room = room;
  return true;
}

// A text that was not cut keeps its usual form, so that forcing its label changes nothing.
void dcl_reset_form(const dcl_label_scene *scene, dcl_label *label, bool is_forced) {
  dcl_set_least_size(scene, label, label->text);
  if (!scene->options.whole_when_forced || !is_forced) return;
  double width = label->width, height = label->height;
  dcl_set_form(scene, label, DCL_FORM_WHOLE, scene->camera.view.width);
  if (label->width == width && label->height == height)
    dcl_set_least_size(scene, label, label->text);
}

// A narrower text has more lines, for which a round node has less room again.
bool dcl_fit_inside(const dcl_label_scene *scene, const dcl_site *site, dcl_label *label) {
  for (double last = INFINITY;;) {
    double radius = site->radius, half = label->height / 2;
    if (half > radius + site->half.y) return false;
    double room = 2 * (radius > 0 ? sqrt(radius * radius - half * half) : site->half.x);
    if (label->width <= room) return true;
    room = floor(room / ROOM_STEP) * ROOM_STEP;
    if (!(room < last) || !dcl_set_form(scene, label, DCL_FORM_UNBROKEN, room)) return false;
    last = room;
  }
}

// The widest box that stays on the visible part of a label's edge. A loop's label stands outside
// it.
static double room_on_edge(const dcl_label_scene *scene, const dcl_label *label) {
  dcl_edge_line line;
  dcl_edge_places places;
  if (!dcl_edge_line_of(scene, label->index, &line) || line.source == line.target) return INFINITY;
  dcl_list_places(&line, 1, &places);
  if (scene->options.turn_edge_labels) return places.longest;
  dcl_point axis = dcl_site_of_label(scene, label).axis;
  return (places.longest - fabs(axis.y) * label->height) / fabs(axis.x);
}

static bool has_later_text(const dcl_label_scene *scene, uint32_t text) {
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  do text = dcl_next_text(edges, text);
  while (text != DCL_NONE && !dcl_in_zoom(scene, edges, text));
  return text != DCL_NONE;
}

// Only an item's last text is cut. One that was cut before stays so until its edge has grown by
// three steps, and keeps that form to fade out in.
static void fit_to_edge(const dcl_label_scene *scene, dcl_label *label, double before,
                        bool is_forced) {
  double room = room_on_edge(scene, label);
  if (before > 0 && room >= before && room < before + 3 * ROOM_STEP) room = before;
  if (label->width <= room) return;
  room = floor(room / ROOM_STEP) * ROOM_STEP;
  if (!has_later_text(scene, label->text) && dcl_set_form(scene, label, DCL_FORM_CUT, room)) return;
  dcl_set_form(scene, label, DCL_FORM_CUT, before);
  label->is_too_long = !is_forced;
}

static bool set_text(dcl_label_scene *scene, dcl_label *label, uint32_t text,
                     const dcl_label *before) {
  const dcl_columns *columns = &scene->tables[label->kind].columns;
  if (!dcl_is_measured(columns, text)) measure(scene, label->kind, text);
  label->text = text;
  bool is_forced = before->flags & DCL_LABEL_FORCED;
  dcl_reset_form(scene, label, is_forced);
  if (scene->options.fit_edges && label->kind == DCL_EDGE &&
      !(is_forced && scene->options.whole_when_forced)) {
    fit_to_edge(scene, label, before->form == DCL_FORM_CUT ? before->room : 0, is_forced);
  }
  if (before->form == DCL_FORM_UNBROKEN) dcl_set_form(scene, label, before->form, before->room);
  return label->width + label->height < DCL_HUGE_LENGTH;
}

bool dcl_set_text(dcl_label_scene *scene, dcl_label *label, uint32_t text) {
  label->form = DCL_FORM_USUAL;
  return set_text(scene, label, text, label);
}

bool dcl_set_text_as(dcl_label_scene *scene, dcl_label *label, const dcl_label *before) {
  return set_text(scene, label, before->text, before);
}

bool dcl_choose_text(dcl_label_scene *scene, dcl_label *label, bool last) {
  const dcl_columns *columns = &scene->tables[label->kind].columns;
  uint32_t chosen = DCL_NONE;
  for (uint32_t text = label->index; text != DCL_NONE; text = dcl_next_text(columns, text)) {
    if (!dcl_in_zoom(scene, columns, text) || !dcl_set_text(scene, label, text)) continue;
    chosen = text;
    if (!last) break;
  }
  return chosen != DCL_NONE && dcl_set_text(scene, label, chosen);
}
