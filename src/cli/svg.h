// Writes SVG pictures. Shapes are given in the scene's unit, with y pointing down.

#ifndef DCL_CLI_SVG_H
#define DCL_CLI_SVG_H

#include "cli/json/field.h"
#include "geometry/rect.h"

#include <math.h>

// Attributes for the parts that the pictures share.
#define SVG_SHOWN "fill=\"#e3eefc\" fill-opacity=\"0.9\" stroke=\"#3572c6\""
#define SVG_FIXED "fill=\"#e6e8eb\" fill-opacity=\"0.9\" stroke=\"#6b7480\""
#define SVG_WRONG "fill=\"#fbd9d5\" fill-opacity=\"0.7\" stroke=\"#c9372c\""
#define SVG_GHOST "fill=\"none\" stroke=\"#b4bcc7\" stroke-dasharray=\"3 3\""
#define SVG_LINE "fill=\"none\" stroke=\"#8590a0\""

// pixel = (scene − (x, y)) × scale + margin
typedef struct {
  job *j;
  double x, y, scale, margin;
} picture;

// Grows the extent of what is to be drawn.
void include_box(dcl_rect *all, dcl_box box);

// Begins a picture in pixels, or one that is scaled to show an extent.
picture svg_begin(job *j, double width, double height);
picture svg_begin_fitted(job *j, dcl_rect all);
void svg_end(const picture *p);

// These skip what is not finite.
void svg_rect(const picture *p, dcl_box box, const char *style);
void svg_line(const picture *p, double x0, double y0, double x1, double y1, const char *style);
void svg_circle(const picture *p, double x, double y, double radius, const char *style);

// A line of straight pieces in pixels, which may have gaps. Start it zeroed but for `j`.
typedef struct {
  job *j;
  bool started;
  dcl_point end;
} svg_path;

void svg_extend(svg_path *path, dcl_point from, dcl_point to);
void svg_stroke(const svg_path *path, const char *style);

// One line of text, centred on a point.
void svg_text(const picture *p, double x, double y, double size, const char *text, size_t length);

// Text as large as fits in a box, unless that is too small to read.
void svg_caption(const picture *p, dcl_box box, const char *text);

// The same with an item's `label`, or else its `id` or its index.
void svg_item_caption(const picture *p, dcl_box box, field item);

// Users' text, made safe for an element or an attribute.
void svg_escaped(job *j, const char *text, size_t length);

#endif
