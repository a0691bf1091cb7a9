// Tells UTF-8, UTF-16 and UTF-32 apart, and turns each into UTF-8.

#include "cli/json/parse.h"

#include <string.h>
#include <unicode/utf16.h>
#include <unicode/utf8.h>

typedef struct {
  size_t unit; // in bytes
  bool big_endian;
} encoding;

static uint32_t unit_at(const char *bytes, encoding form) {
  uint32_t value = 0;
  for (size_t i = 0; i < form.unit; i++) {
    value = value << 8 | (uint8_t)bytes[form.big_endian ? i : form.unit - 1 - i];
  }
  return value;
}

// JSON starts with a byte-order mark or an ASCII character, and only one encoding reads it so.
static encoding detect(const char *bytes, size_t length) {
  static const encoding WIDE[] = {{4, false}, {4, true}, {2, false}, {2, true}};
  for (size_t i = 0; i < COUNT_OF(WIDE); i++) {
    uint32_t first = length >= WIDE[i].unit ? unit_at(bytes, WIDE[i]) : 0;
    if (first == 0xfeff || (first > 0 && first < 0x80)) return WIDE[i];
  }
  return (encoding){1, false};
}

// The character at `*at`, which it passes, or a negative number if there is no valid one.
static UChar32 next_wide(const char *bytes, size_t length, size_t *at, encoding form) {
  if (length - *at < form.unit) return -1;
  uint32_t c = unit_at(bytes + *at, form);
  *at += form.unit;
  if (form.unit == 2 && U16_IS_LEAD(c) && length - *at >= 2) {
    uint32_t trail = unit_at(bytes + *at, form);
    *at += 2;
    return U16_IS_TRAIL(trail) ? U16_GET_SUPPLEMENTARY(c, trail) : -1;
  }
  return c > 0x10ffff || U_IS_SURROGATE(c) ? -1 : (UChar32)c;
}

static const char *from_wide(job *j, const char *bytes, size_t *length, encoding form) {
  char *text = TAKE(j, char, *length / 2 * 3 + 1);
  if (!text) return NULL;
  size_t written = 0;
  for (size_t at = unit_at(bytes, form) == 0xfeff ? form.unit : 0; at < *length;) {
    UChar32 c = next_wide(bytes, *length, &at, form);
    if (c < 0) {
      fail_at(j, EXIT_INVALID, text, text + written,
              form.unit == 2 ? "the text is not valid UTF-16" : "the text is not valid UTF-32");
      return NULL;
    }
    U8_APPEND_UNSAFE(text, written, c);
  }
  *length = written;
  return text;
}

const char *decode_text(job *j, const char *bytes, size_t *length) {
  encoding form = detect(bytes, *length);
  if (form.unit > 1) return from_wide(j, bytes, length, form);
  while (strncmp(bytes, "\xef\xbb\xbf", 3) == 0) {
    bytes += 3;
    *length -= 3;
  }
  return bytes;
}

bool check_utf8(job *j, const char *text, size_t length) {
  for (size_t at = 0; at < length;) {
    const char *start = text + at;
    UChar32 c;
    U8_NEXT(text, at, length, c);
    if (c >= 0) continue;
    return fail_at(j, EXIT_INVALID, text, start,
                   "the text is not valid UTF-8; save the file as UTF-8");
  }
  return true;
}
