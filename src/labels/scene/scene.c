#include "labels/scene/scene.h"

double dcl_priority(const dcl_scene *scene, dcl_kind kind, uint32_t index) {
  const dcl_table *table = &scene->tables[kind];
  if (!dcl_is_scored(table, index)) return table->columns.priority[index];
  return dcl_degree_score(scene, dcl_degree(table, index)) +
         scene->options.center_weight * dcl_closeness(scene, index);
}

static void measure(dcl_scene *scene, dcl_kind kind, uint32_t text) {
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

bool dcl_set_text(dcl_scene *scene, dcl_label *label, uint32_t text) {
  const dcl_columns *columns = &scene->tables[label->kind].columns;
  if (!dcl_is_measured(columns, text)) measure(scene, label->kind, text);
  label->text = text;
  label->width = columns->width[text];
  label->height = columns->height[text];
  return label->width + label->height < DCL_HUGE_LENGTH;
}

bool dcl_choose_text(dcl_scene *scene, dcl_label *label, bool last) {
  const dcl_columns *columns = &scene->tables[label->kind].columns;
  uint32_t chosen = DCL_NONE;
  for (uint32_t text = label->index; text != DCL_NONE; text = dcl_next_text(columns, text)) {
    if (!dcl_in_zoom(scene, columns, text) || !dcl_set_text(scene, label, text)) continue;
    chosen = text;
    if (!last) break;
  }
  return chosen != DCL_NONE && dcl_set_text(scene, label, chosen);
}
