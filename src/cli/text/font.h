// Fonts, and the width of a line. The estimate is that of js/labels/font.js without a canvas.

#ifndef DCL_CLI_FONT_H
#define DCL_CLI_FONT_H

#include "cli/text/unicode.h"

#define LARGEST_FONT 1e6

typedef struct {
  const char *css;
  span size_text; // the part of `css` that gives the size, such as "12px"
  double size;    // in pixels
} font;

// Whether `css` has a size in px or pt that is above 0 and within the limit.
bool parse_font(const char *css, font *parsed);

// `scratch` is a list to reuse.
double estimate_width(segmenter *s, span line, double size, span_list *scratch);

#endif
