#include "cli/text/font.h"

#include <stdlib.h>
#include <string.h>
#include <unicode/uchar.h>

// Where a size such as "10.5pt" ends, or NULL if none starts at `text`.
static const char *end_of_size(span text) {
  static const char DIGITS[] = "0123456789";
  const char *digits = text.start, *unit = digits + strspn(digits, DIGITS);
  if (*unit == '.') {
    digits = unit + 1;
    unit = digits + strspn(digits, DIGITS);
  }
  if (unit == digits || (strncmp(unit, "px", 2) != 0 && strncmp(unit, "pt", 2) != 0)) return NULL;
  const char *end = unit + 2;
  return *end == '/' || is_space(first_character((span){end, text.end})) ? end : NULL;
}

bool parse_font(const char *css, font *parsed) {
  bool starts_word = true;
  for (span rest = {css, css + strlen(css)}; rest.start < rest.end;) {
    const char *end = starts_word ? end_of_size(rest) : NULL;
    if (end) {
      double size = strtod(rest.start, NULL) * (end[-1] == 't' ? 4.0 / 3 : 1);
      *parsed = (font){css, {rest.start, end}, size};
      return size > 0 && size <= LARGEST_FONT;
    }
    UChar32 c = first_character(rest);
    starts_word = is_space(c);
    rest.start += U8_LENGTH(c);
  }
  return false;
}

static bool is_wide(UChar32 c) {
  static const UChar32 RANGES[][2] = {{0x1100, 0x115f}, {0x2e80, 0xa4cf}, {0xac00, 0xd7a3},
                                      {0xf900, 0xfaff}, {0xfe0f, 0xfe0f}, {0xfe30, 0xfe4f},
                                      {0xff00, 0xff60}, {0xffe0, 0xffe6}, {0x20000, 0x3fffd}};
  for (size_t i = 0; i < COUNT_OF(RANGES); i++) {
    if (c >= RANGES[i][0] && c <= RANGES[i][1]) return true;
  }
  return u_hasBinaryProperty(c, UCHAR_EMOJI_PRESENTATION);
}

// Latin letters and the like, each of which is a narrow grapheme.
static bool is_simple(UChar32 c) { return c >= ' ' && c <= 0x2ff; }

static bool is_complex(UChar32 c) { return !is_simple(c); }

static size_t count_characters(span text, bool (*test)(UChar32)) {
  size_t count = 0;
  for (; text.start < text.end; text.start++) {
    count += !U8_IS_TRAIL(*text.start) && test(first_character(text));
  }
  return count;
}

double estimate_width(segmenter *s, span line, double size, span_list *scratch) {
  if (count_characters(line, is_complex) == 0) {
    return 0.6 * size * (double)count_characters(line, is_simple);
  }
  split(s, line, GRAPHEMES, scratch);
  size_t wide = 0;
  for (size_t i = 0; i < scratch->count; i++) {
    wide += count_characters(scratch->items[i], is_wide) > 0;
  }
  return 0.6 * size * (double)(scratch->count - wide) + size * (double)wide;
}
