// A layout as JSON, each label with the fields of JavaScript's `Label`.

#include "cli/place/graph.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void write_font(job *j, label_font chosen) {
  const font *f = &chosen.font;
  if (!chosen.resized) {
    put_string(j, ", \"font\": ", f->css);
    return;
  }
  buffer css = {0};
  numeral size = numeral_of(f->size);
  append(j, &css, f->css, (size_t)(f->size_start - f->css));
  append(j, &css, size.text, strlen(size.text));
  append(j, &css, "px", 2);
  append(j, &css, f->size_end, strlen(f->size_end));
  if (!j->failure) put_string(j, ", \"font\": ", css.items);
  free(css.items);
}

static void write_text(graph *g, const dcl_label *label) {
  job *j = g->j;
  const typesetter *t = &g->typesetter;
  label_font chosen = typeset(g, label);
  if (j->failure) return;
  put_string(j, ", \"text\": ", t->text.items);
  for (size_t i = 0, length; i < t->line_ends.count; i++) {
    const char *line = line_of(t, i, &length);
    put_substring(j, i ? ", " : ", \"lines\": [", line, length);
  }
  put(j, "]");
  if (j->version >= 2) put_string(j, ", \"direction\": ", t->right_to_left ? "rtl" : "ltr");
  write_font(j, chosen);
  put_number(j, ", \"fontSize\": ", chosen.font.size);
  put_number(j, ", \"lineHeight\": ", chosen.font.size * g->host.line_height);
}

static void write_leader(job *j, const dcl_label *label) {
  if (!(label->flags & DCL_LABEL_LEADER)) {
    put(j, ", \"leader\": null");
    return;
  }
  put_number(j, ", \"leader\": {\"x1\": ", label->leader_x0);
  put_number(j, ", \"y1\": ", label->leader_y0);
  put_number(j, ", \"x2\": ", label->leader_x1);
  put_number(j, ", \"y2\": ", label->leader_y1);
  put(j, "}");
}

static void write_marker(job *j, const dcl_label *label) {
  if (!label->marker_shape) {
    put(j, ", \"marker\": null");
    return;
  }
  put_number(j, ", \"marker\": {\"x\": ", label->marker.x);
  put_number(j, ", \"y\": ", label->marker.y);
  put_number(j, ", \"width\": ", label->marker.width);
  put_number(j, ", \"height\": ", label->marker.height);
  put_boolean(j, ", \"round\": ", label->marker_shape == DCL_ROUND_MARKER);
  put(j, "}");
}

static void write_label(graph *g, const dcl_label *label) {
  job *j = g->j;
  put_id(j, "{\"id\": ", g->items[label->kind].id.ids[label->index]);
  put_string(j, ", \"kind\": ", label->kind == DCL_NODE ? "node" : "edge");
  put_number(j, ", \"index\": ", label->index);
  write_text(g, label);
  put_number(j, ", \"x\": ", label->x);
  put_number(j, ", \"y\": ", label->y);
  put_number(j, ", \"width\": ", label->width);
  put_number(j, ", \"height\": ", label->height);
  put_number(j, ", \"angle\": ", label->sin != 0 ? atan2(label->sin, label->cos) : 0);
  put_number(j, ", \"opacity\": ", label->opacity);
  put_string(j, ", \"anchor\": ", ANCHORS[label->anchor]);
  put_number(j, ", \"priority\": ", label->priority);
  put_boolean(j, ", \"forced\": ", label->flags & DCL_LABEL_FORCED);
  put_boolean(j, ", \"overlapping\": ", label->flags & DCL_LABEL_OVERLAPPING);
  write_leader(j, label);
  if (g->writes_look) {
    write_marker(j, label);
    put_string(j, ", \"align\": ", NAMES("center", "left", "right")[label->align]);
    put_number(j, ", \"inset\": ", g->host.padding[0]);
  }
  put(j, "}");
}

static void write_view(job *j, const dcl_view *v) {
  put_number(j, ",\n  \"view\": {\"width\": ", v->width);
  put_number(j, ", \"height\": ", v->height);
  const double matrix[] = {v->a, v->b, v->c, v->d, v->tx, v->ty};
  for (size_t i = 0; i < COUNT_OF(matrix); i++)
    put_number(j, i ? ", " : ", \"matrix\": [", matrix[i]);
  put_number(j, "], \"radiusScale\": ", v->radius_scale);
  put(j, "}");
}

void write_layout(graph *g, const dcl_layout *layout) {
  print(g->j, "{\n  \"count\": %u,\n  \"labels\": [", layout->count);
  for (uint32_t i = 0; i < layout->count; i++) {
    put(g->j, line_before(i));
    write_label(g, &layout->labels[i]);
  }
  print(g->j, "%s]", line_after(layout->count));
  if (g->imported) write_view(g->j, &g->view);
  put(g->j, "\n}\n");
}
