#include "cli/svg.h"

#include "base/numbers.h"
#include "cli/json/write.h"

#include <string.h>
#include <unicode/utf8.h>

// In pixels.
enum { FITTED_SIZE = 960, FITTED_MARGIN = 16, SMALLEST_CAPTION = 4, LARGEST_CAPTION = 14 };

void include_box(dcl_rect *all, dcl_box box) { *all = dcl_rect_union(dcl_rect_of(box), *all); }

// Hundredths of a pixel are enough to see.
static numeral rounded(double pixels) {
  return numeral_of(round(dcl_clamp(pixels, -1e9, 1e9) * 100) / 100);
}

static void put_length(job *j, const char *name, double pixels) {
  print(j, " %s=\"%s\"", name, rounded(pixels).text);
}

static void put_point(const picture *p, const char *x_name, const char *y_name, double x,
                      double y) {
  put_length(p->j, x_name, (x - p->x) * p->scale + p->margin);
  put_length(p->j, y_name, (y - p->y) * p->scale + p->margin);
}

picture svg_begin(job *j, double width, double height) {
  put(j, "<svg xmlns=\"http://www.w3.org/2000/svg\"");
  put_length(j, "width", width);
  put_length(j, "height", height);
  print(j, " viewBox=\"0 0 %s %s\"", numeral_of(width).text, numeral_of(height).text);
  put(j, " font-family=\"sans-serif\" text-anchor=\"middle\" fill=\"#1c2430\">\n");
  put(j, "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
  return (picture){.j = j, .scale = 1};
}

picture svg_begin_fitted(job *j, dcl_rect all) {
  double width = all.x1 - all.x0, height = all.y1 - all.y0;
  double scale = FITTED_SIZE / dcl_max(width, height);
  if (!(scale > 0 && isfinite(scale))) scale = width = height = 0;
  svg_begin(j, round(width * scale) + 2 * FITTED_MARGIN, round(height * scale) + 2 * FITTED_MARGIN);
  return (picture){j, all.x0, all.y0, scale, FITTED_MARGIN};
}

void svg_end(const picture *p) { put(p->j, "</svg>\n"); }

void svg_rect(const picture *p, dcl_box box, const char *style) {
  if (!isfinite(box.x + box.y + box.width + box.height)) return;
  put(p->j, "<rect");
  put_point(p, "x", "y", box.x, box.y);
  put_length(p->j, "width", dcl_max(box.width * p->scale, 0));
  put_length(p->j, "height", dcl_max(box.height * p->scale, 0));
  print(p->j, " %s/>\n", style);
}

void svg_line(const picture *p, double x0, double y0, double x1, double y1, const char *style) {
  if (!isfinite(x0 + y0 + x1 + y1)) return;
  put(p->j, "<line");
  put_point(p, "x1", "y1", x0, y0);
  put_point(p, "x2", "y2", x1, y1);
  print(p->j, " %s/>\n", style);
}

void svg_extend(svg_path *path, dcl_point from, dcl_point to) {
  job *j = path->j;
  if (!isfinite(from.x + from.y + to.x + to.y)) return;
  if (!path->started) put(j, "<path d=\"");
  if (!path->started || from.x != path->end.x || from.y != path->end.y) {
    print(j, "M%s %s", rounded(from.x).text, rounded(from.y).text);
  }
  print(j, "L%s %s", rounded(to.x).text, rounded(to.y).text);
  *path = (svg_path){j, true, to};
}

void svg_stroke(const svg_path *path, const char *style) {
  if (path->started) print(path->j, "\" fill=\"none\" %s/>\n", style);
}

void svg_circle(const picture *p, double x, double y, double radius, const char *style) {
  if (!isfinite(x + y + radius)) return;
  put(p->j, "<circle");
  put_point(p, "cx", "cy", x, y);
  put_length(p->j, "r", radius * p->scale);
  print(p->j, " %s/>\n", style);
}

void svg_escaped(job *j, const char *text, size_t length) {
  for (size_t at = 0; at < length;) {
    size_t start = at;
    UChar32 c;
    U8_NEXT_UNSAFE(text, at, c);
    if (c == '<' || c == '>' || c == '&' || c == '"')
      print(j, "&#%d;", c);
    else if (c < ' ' || c == 0xfffe || c == 0xffff)
      put(j, " "); // XML forbids most of these
    else
      append(j, &j->output, text + start, at - start);
  }
}

void svg_text(const picture *p, double x, double y, double size, const char *text, size_t length) {
  put(p->j, "<text");
  // Not every viewer knows dominant-baseline, so the baseline is lowered by half a capital.
  put_point(p, "x", "y", x, y + 0.35 * size);
  put_length(p->j, "font-size", size * p->scale);
  put(p->j, " xml:space=\"preserve\">");
  svg_escaped(p->j, text, length);
  put(p->j, "</text>\n");
}

void svg_caption(const picture *p, dcl_box box, const char *text) {
  double ems = 0.5;
  for (const char *c = text; *c; c++) ems += U8_IS_SINGLE(*c) ? 0.6 : U8_IS_LEAD(*c);
  double size = dcl_min(dcl_min(0.8 * box.height, box.width / ems), LARGEST_CAPTION / p->scale);
  if (!(size * p->scale >= SMALLEST_CAPTION)) return;
  svg_text(p, box.x + box.width / 2, box.y + box.height / 2, size, text, strlen(text));
}

void svg_item_caption(const picture *p, dcl_box box, field item) {
  field name = member(&item, "label");
  if (!given(name)) name = member(&item, "id");
  numeral number = numeral_of(cJSON_IsNumber(name.json) ? name.json->valuedouble : item.index);
  svg_caption(p, box, cJSON_IsString(name.json) ? name.json->valuestring : number.text);
}
