// What only the drawing of a label needs: how its lines align, and the outline of its marker.

#include "labels/engine.h"

// The lines keep to the end of the box that the node lies beyond, if it does.
static dcl_align align_towards_node(const dcl_label_scene *scene, const dcl_label *label) {
  bool is_on_node = label->anchor == DCL_ANCHOR_CENTER && !(label->flags & DCL_LABEL_LEADER);
  if (label->kind == DCL_EDGE || is_on_node) return DCL_ALIGN_CENTER;
  dcl_turned box = dcl_label_shape(label);
  dcl_point node = dcl_project(scene, label->index);
  double along = (node.x - box.center.x) * label->cos + (node.y - box.center.y) * label->sin;
  if (fabs(along) < box.half_width - DCL_TOLERANCE) return DCL_ALIGN_CENTER;
  return along < 0 ? DCL_ALIGN_LEFT : DCL_ALIGN_RIGHT;
}

void dcl_finish_labels(const dcl_label_scene *scene, dcl_label *labels, uint32_t count) {
  dcl_align align = scene->options.align;
  for (dcl_label *label = labels; count > 0; count--, label++) {
    label->align = align == DCL_ALIGN_AUTO ? align_towards_node(scene, label) : align;
    dcl_rect rim = {0, 0, 0, 0};
    if (label->marker_shape) {
      dcl_site site = dcl_node_site(scene, label->index);
      rim = dcl_site_bounds(&site);
    }
    label->marker = (dcl_box){rim.x0, rim.y0, rim.x1 - rim.x0, rim.y1 - rim.y0};
  }
}
