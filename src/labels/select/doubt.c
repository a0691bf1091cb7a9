#include "labels/select/doubt.h"

typedef struct {
  const dcl_label_scene *scene;
  const dcl_label *label;
  double limit;
} query;

static bool is_as_near(void *context, uint32_t node) {
  const query *q = context;
  dcl_site site = dcl_node_site(q->scene, node);
  return node != q->label->index && isfinite(site.point.x + site.point.y) &&
         dcl_rim_distance(q->label, &site) <= q->limit;
}

dcl_marker_shape dcl_needed_marker(dcl_pass *pass, const dcl_label *label, double slack) {
  const dcl_label_scene *scene = pass->board.scene;
  if (label->kind == DCL_EDGE || label->flags & DCL_LABEL_LEADER) return DCL_NO_MARKER;
  dcl_site own = dcl_node_site(scene, label->index);
  query q = {scene, label, dcl_rim_distance(label, &own) + slack + DCL_TOLERANCE};
  dcl_rect reach = dcl_rect_grown(dcl_label_bounds(label), dcl_max(q.limit, 0) + DCL_TOLERANCE);
  if (dcl_search_find_node(&pass->search, &reach, -INFINITY, is_as_near, &q) == DCL_NONE) {
    return DCL_NO_MARKER;
  }
  bool is_rectangle = dcl_is_rectangle(&scene->tables[DCL_NODE].columns, label->index);
  return is_rectangle ? DCL_RECTANGULAR_MARKER : DCL_ROUND_MARKER;
}
