// The view as SVG: edges, nodes and obstacles, then markers, leaders and labels.

#include "base/numbers.h"
#include "cli/place/graph.h"
#include "cli/svg.h"
#include "labels/engine.h"
#include "labels/scene/edge_line.h"
#include "labels/scene/pose.h"

#include <stdlib.h>
#include <string.h>

#define SVG_FORCED "fill=\"#fff1c2\" stroke=\"#b7791f\""
#define SVG_EDGE "stroke=\"#d3d8df\""
#define SVG_NODE "fill=\"#8590a0\""
#define SVG_FAINT_NODE "fill=\"#b4bcc7\""
#define SVG_LABELLED_NODE "fill=\"#4f8be0\""
#define SVG_HALO                                                                                   \
  "stroke=\"#fff\" stroke-width=\"3\" stroke-linejoin=\"round\" paint-order=\"stroke\""

static void add_piece(void *path, const dcl_piece *piece) {
  svg_extend(path, piece->from, piece->to);
}

// The line is the one that the engine put the label on.
static void draw_edge(const picture *p, const dcl_label_scene *scene, uint32_t edge) {
  dcl_edge_line line;
  if (!dcl_edge_line_of(scene, edge, &line)) return;
  if (line.form == DCL_STRAIGHT && !scene->camera.has_projection) {
    dcl_point from = dcl_project(scene, line.source), to = dcl_project(scene, line.target);
    svg_line(p, from.x, from.y, to.x, to.y, SVG_EDGE);
    return;
  }
  svg_path path = {.j = p->j};
  dcl_trace_line(&line, add_piece, &path);
  svg_stroke(&path, SVG_EDGE);
}

static void draw_node(const picture *p, const dcl_label_scene *scene, uint32_t node,
                      const char *style) {
  dcl_site site = dcl_node_site(scene, node);
  bool is_round = !dcl_is_rectangle(&scene->tables[DCL_NODE].columns, node);
  if (is_round) site.radius = dcl_max(site.radius, 2);
  dcl_rect r = dcl_site_bounds(&site);
  if (r.x1 < 0 || r.y1 < 0 || r.x0 > scene->camera.view.width || r.y0 > scene->camera.view.height)
    return;
  if (is_round)
    svg_circle(p, site.point.x, site.point.y, site.radius, style);
  else
    svg_rect(p, (dcl_box){r.x0, r.y0, 2 * site.half.x, 2 * site.half.y}, style);
}

// Under clear placement the nodes that have a label stand out, on top of the others.
static void draw_nodes(const picture *p, const dcl_label_scene *scene, const dcl_layout *layout) {
  uint32_t count = scene->tables[DCL_NODE].columns.count;
  bool clear = dcl_is_clear_placement(scene), *labelled = TAKE(p->j, bool, count);
  if (!labelled) return;
  for (uint32_t i = 0; clear && i < layout->count; i++) {
    if (layout->labels[i].kind == DCL_NODE) labelled[layout->labels[i].index] = true;
  }
  for (uint32_t i = 0; i < count; i++) {
    if (!labelled[i]) draw_node(p, scene, i, clear ? SVG_FAINT_NODE : SVG_NODE);
  }
  for (uint32_t i = 0; i < count; i++) {
    if (labelled[i]) draw_node(p, scene, i, SVG_LABELLED_NODE);
  }
}

// The ring stands a little off the node, which is drawn at least 4 pixels wide.
static void draw_marker(const picture *p, const dcl_label *label) {
  static const char *const STYLES[] = {"fill=\"none\" stroke=\"#fff\" stroke-width=\"3\"",
                                       "fill=\"none\" stroke=\"#1c2430\" stroke-width=\"1.25\""};
  const double gap = 1.5;
  dcl_box m = label->marker;
  for (size_t i = 0; label->marker_shape && i < COUNT_OF(STYLES); i++) {
    if (label->marker_shape == DCL_ROUND_MARKER) {
      svg_circle(p, m.x + m.width / 2, m.y + m.height / 2, dcl_max(m.width / 2, 2) + gap,
                 STYLES[i]);
    } else {
      svg_rect(p, (dcl_box){m.x - gap, m.y - gap, m.width + 2 * gap, m.height + 2 * gap},
               STYLES[i]);
    }
  }
}

static bool says_before_size(const font *f, const char *word) {
  const char *found = strstr(f->css, word);
  return found && found < f->size_start;
}

// The 600 of "italic 600 12px serif", or 0.
static long numeric_weight(const font *f) {
  const char *digits = f->css + strcspn(f->css, "0123456789");
  return digits < f->size_start ? strtol(digits, NULL, 10) : 0;
}

static void put_font(job *j, const font *f) {
  const char *family = f->size_end + strcspn(f->size_end, " ");
  family += strspn(family, " ");
  put(j, " font-family=\"");
  svg_escaped(j, family, strlen(family));
  put(j, "\"");
  if (says_before_size(f, "bold"))
    put(j, " font-weight=\"bold\"");
  else if (j->version >= 2 && numeric_weight(f) > 0)
    print(j, " font-weight=\"%ld\"", numeric_weight(f));
  if (says_before_size(f, "italic")) put(j, " font-style=\"italic\"");
}

static void draw_label(const picture *p, graph *g, const dcl_label *label) {
  job *j = g->j;
  dcl_point center = {label->x + label->width / 2, label->y + label->height / 2};
  const typesetter *t = &g->typesetter;
  font f = typeset(g, label).font;
  put(j, "<g");
  put_font(j, &f);
  if (t->right_to_left) put(j, " direction=\"rtl\"");
  if (label->sin != 0) {
    print(j, " transform=\"rotate(%.3f %.2f %.2f)\"",
          atan2(label->sin, label->cos) * 180 / acos(-1), center.x, center.y);
  }
  // Clear placement keeps labels off what matters, and a box would hide that again.
  bool boxed = g->options.placement == DCL_PLACEMENT_PLAIN ||
               label->flags & (DCL_LABEL_FORCED | DCL_LABEL_OVERLAPPING);
  dcl_align align = boxed && !g->has_align ? DCL_ALIGN_CENTER : label->align;
  double side = (align == DCL_ALIGN_LEFT) - (align == DCL_ALIGN_RIGHT);
  double x = center.x - side * (label->width / 2 - g->host.padding[0]);
  if (side != 0) print(j, " text-anchor=\"%s\"", (side > 0) != t->right_to_left ? "start" : "end");
  put(j, boxed ? ">\n" : " " SVG_HALO ">\n");
  const char *style = label->flags & DCL_LABEL_OVERLAPPING ? SVG_WRONG
                      : label->flags & DCL_LABEL_FORCED    ? SVG_FORCED
                                                           : SVG_SHOWN;
  if (boxed) svg_rect(p, (dcl_box){label->x, label->y, label->width, label->height}, style);
  for (size_t i = 0, count = t->line_ends.count, length; i < count; i++) {
    const char *line = line_of(t, i, &length);
    double y = center.y + ((double)i - (double)(count - 1) / 2) * f.size * g->host.line_height;
    svg_text(p, x, y, f.size, line, length);
  }
  put(j, "</g>\n");
}

void draw_layout(graph *g, const dcl_layout *layout) {
  picture p = svg_begin(g->j, g->view.width, g->view.height);
  const dcl_label_scene *scene = &g->engine->scene;
  for (uint32_t i = 0; i < g->items[DCL_EDGE].columns.count; i++) draw_edge(&p, scene, i);
  draw_nodes(&p, scene, layout);
  for (size_t i = 0; i < scene->obstacles.count; i++)
    svg_rect(&p, scene->obstacles.items[i], SVG_FIXED);
  for (uint32_t i = 0; i < layout->count; i++) {
    const dcl_label *l = &layout->labels[i];
    draw_marker(&p, l);
    if (!(l->flags & DCL_LABEL_LEADER)) continue;
    svg_line(&p, l->leader_x0, l->leader_y0, l->leader_x1, l->leader_y1, "stroke=\"#3572c6\"");
  }
  for (uint32_t i = 0; i < layout->count; i++) draw_label(&p, g, &layout->labels[i]);
  svg_end(&p);
}
