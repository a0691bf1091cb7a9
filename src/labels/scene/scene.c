#include "labels/scene/scene.h"

double dcl_priority(const dcl_label_scene *scene, dcl_kind kind, uint32_t index) {
  const dcl_table *table = &scene->tables[kind];
  if (!dcl_is_scored(table, index)) return table->columns.priority[index];
  return dcl_degree_score(scene, dcl_degree(table, index)) +
         scene->options.center_weight * dcl_closeness(scene, index);
}
