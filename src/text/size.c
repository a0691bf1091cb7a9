// Estimated widths, and the size of a box.

#include "text/characters.h"

#include <math.h>
#include <stdlib.h>

static double width_of(uint32_t graphemes, uint32_t wide, double font_size) {
  return 0.6 * font_size * (graphemes - wide) + font_size * wide;
}

double dcl_estimate_width(const dcl_text_host *host, dcl_string line, double font_size) {
  uint32_t wide;
  if (dcl_is_simple(line, &wide)) return width_of(line.length, wide, font_size);
  uint8_t *starts = calloc(line.length, 1);
  if (!starts) return NAN;
  host->find_starts(host->context, line, DCL_GRAPHEMES, starts);
  uint32_t graphemes = 0;
  wide = 0;
  bool counted_wide = false; // a grapheme is wide if any of its characters is
  for (uint32_t i = 0; i < line.length; i++) {
    if (i == 0 || starts[i]) {
      graphemes++;
      counted_wide = false;
    }
    if (!counted_wide && dcl_character_at(line, i).wide) {
      wide++;
      counted_wide = true;
    }
  }
  free(starts);
  return width_of(graphemes, wide, font_size);
}

double dcl_text_box_width(double widest_line, double padding) { return widest_line + 2 * padding; }

double dcl_text_box_height(double font_size, uint32_t lines, double line_height, double padding) {
  return font_size * (1 + (lines - 1) * line_height) + 2 * padding;
}
