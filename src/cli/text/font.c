#include "cli/text/font.h"

#include "text/characters.h"

#include <stdlib.h>
#include <string.h>
#include <unicode/utf8.h>

static bool starts_with_space(const char *text) {
  UChar32 c;
  int length = 0;
  U8_NEXT_UNSAFE(text, length, c);
  return c <= UINT16_MAX && dcl_is_space((uint16_t)c);
}

// Where a size such as "10.5pt" ends, or NULL if none starts at `digits`.
static const char *end_of_size(const char *digits) {
  static const char DIGITS[] = "0123456789";
  const char *unit = digits + strspn(digits, DIGITS);
  if (*unit == '.') {
    digits = unit + 1;
    unit = digits + strspn(digits, DIGITS);
  }
  if (unit == digits || (strncmp(unit, "px", 2) != 0 && strncmp(unit, "pt", 2) != 0)) return NULL;
  const char *end = unit + 2;
  return *end == '/' || starts_with_space(end) ? end : NULL;
}

font font_or(field f, const char *absent) {
  if (!given(f) && !absent) return (font){0};
  const char *css = given(f) ? cJSON_GetStringValue(f.json) : absent;
  bool starts_word = true;
  for (const char *at = css; at && *at; at += 1 + U8_COUNT_TRAIL_BYTES_UNSAFE(*at)) {
    const char *end = starts_word ? end_of_size(at) : NULL;
    starts_word = starts_with_space(at);
    if (!end) continue;
    double size = strtod(at, NULL) * (end[-1] == 't' ? 4.0 / 3 : 1);
    if (size > 0 && size <= 1e6) return (font){css, at, end, size};
    break;
  }
  invalid(f, "a CSS font with a size in px or pt, such as \"12px sans-serif\"");
  return (font){0};
}
