// The view as SVG: edges, nodes and obstacles, then leaders and labels.

#include "base/numbers.h"
#include "cli/place/graph.h"
#include "cli/svg.h"

#include <string.h>

#define SVG_FORCED "fill=\"#fff1c2\" stroke=\"#b7791f\""

typedef struct {
  double x, y;
} point;

static point on_screen(const graph *g, uint32_t node) {
  if (node == DCL_NONE) return (point){NAN, NAN};
  const dcl_view *v = &g->view;
  double x = g->items[DCL_NODE].columns.x[node], y = g->items[DCL_NODE].columns.y[node];
  return (point){v->a * x + v->c * y + v->tx, v->b * x + v->d * y + v->ty};
}

static void draw_graph(const picture *p, const graph *g) {
  const dcl_columns *nodes = &g->items[DCL_NODE].columns, *edges = &g->items[DCL_EDGE].columns;
  const dcl_view *v = &g->view;
  for (uint32_t i = 0; i < edges->count; i++) {
    point from = on_screen(g, edges->source[i]), to = on_screen(g, edges->target[i]);
    svg_line(p, from.x, from.y, to.x, to.y, "stroke=\"#d3d8df\"");
  }
  double scale = g->options.radius_in_pixels ? 1 : sqrt(fabs(v->a * v->d - v->b * v->c));
  if (v->radius_scale > 0) scale = v->radius_scale;
  for (uint32_t i = 0; i < nodes->count; i++) {
    point at = on_screen(g, i);
    double r = dcl_max(nodes->radius ? nodes->radius[i] * scale : 0, 2);
    if (at.x + r < 0 || at.y + r < 0 || at.x - r > v->width || at.y - r > v->height) continue;
    svg_circle(p, at.x, at.y, r, "fill=\"#8590a0\"");
  }
  for (uint32_t i = 0; i < g->host.obstacles.count; i++)
    svg_rect(p, g->host.obstacles.boxes[i], SVG_FIXED);
}

static bool says_before_size(const font *f, const char *word) {
  const char *found = strstr(f->css, word);
  return found && found < f->size_start;
}

static void put_font(job *j, const font *f) {
  const char *family = f->size_end + strcspn(f->size_end, " ");
  family += strspn(family, " ");
  put(j, " font-family=\"");
  svg_escaped(j, family, strlen(family));
  put(j, "\"");
  if (says_before_size(f, "bold")) put(j, " font-weight=\"bold\"");
  if (says_before_size(f, "italic")) put(j, " font-style=\"italic\"");
}

static void draw_label(const picture *p, graph *g, const dcl_label *label) {
  job *j = g->j;
  point center = {label->x + label->width / 2, label->y + label->height / 2};
  const typesetter *t = &g->typesetter;
  font f = typeset(g, label->kind, label->text).font;
  put(j, "<g");
  put_font(j, &f);
  if (t->right_to_left) put(j, " direction=\"rtl\"");
  if (label->sin != 0) {
    print(j, " transform=\"rotate(%.3f %.2f %.2f)\"",
          atan2(label->sin, label->cos) * 180 / acos(-1), center.x, center.y);
  }
  put(j, ">\n");
  const char *style = label->flags & DCL_LABEL_OVERLAPPING ? SVG_WRONG
                      : label->flags & DCL_LABEL_FORCED    ? SVG_FORCED
                                                           : SVG_SHOWN;
  svg_rect(p, (dcl_box){label->x, label->y, label->width, label->height}, style);
  for (size_t i = 0, count = t->line_ends.count, length; i < count; i++) {
    const char *line = line_of(t, i, &length);
    double y = center.y + ((double)i - (double)(count - 1) / 2) * f.size * g->host.line_height;
    svg_text(p, center.x, y, f.size, line, length);
  }
  put(j, "</g>\n");
}

void draw_layout(graph *g, const dcl_layout *layout) {
  picture p = svg_begin(g->j, g->view.width, g->view.height);
  draw_graph(&p, g);
  for (uint32_t i = 0; i < layout->count; i++) {
    const dcl_label *l = &layout->labels[i];
    if (!(l->flags & DCL_LABEL_LEADER)) continue;
    svg_line(&p, l->leader_x0, l->leader_y0, l->leader_x1, l->leader_y1, "stroke=\"#3572c6\"");
  }
  for (uint32_t i = 0; i < layout->count; i++) draw_label(&p, g, &layout->labels[i]);
  svg_end(&p);
}
