#include "labels/search/gather.h"

void dcl_gather(const dcl_label_scene *scene, const uint32_t *nodes, uint32_t count,
                dcl_candidate *out) {
  const dcl_table table = scene->tables[DCL_NODE];
  const dcl_columns *c = &table.columns;
  const dcl_view *view = &scene->camera.view;
  dcl_vec of_x = vec_load(&view->a), of_y = vec_load(&view->c), shift = vec_load(&view->tx);
  double radius_scale = dcl_radius_scale(scene);
  for (uint32_t i = 0; i < count; i++) {
    uint32_t node = nodes[i];
    dcl_vec turned =
        f64_add(f64_mul(f64_splat(c->x[node]), of_x), f64_mul(f64_splat(c->y[node]), of_y));
    vec_store(&out[i].at, f64_add(turned, shift));
    vec_store(&out[i].size, f64_make(c->width[node], c->height[node]));
    out[i].radius = c->radius ? c->radius[node] * radius_scale : 0;
    out[i].priority = c->priority ? c->priority[node] : 0;
    out[i].node = node;
    out[i].state = table.state[node];
  }
  for (uint32_t i = 0; scene->camera.has_projection && i < count; i++) {
    out[i].at = dcl_project(scene, nodes[i]);
    if (c->radius) out[i].radius = c->radius[nodes[i]] * dcl_node_scale(scene, nodes[i]);
    dcl_site site = {out[i].at, {1, 0}, out[i].radius, {0, 0}};
    if (dcl_is_beside_frustum(scene, &site)) out[i].at.x = NAN;
  }
}
