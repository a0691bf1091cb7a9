#include "cli/text/typesetter.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unicode/uchar.h>

// Converts whole characters while they fit in MAX_TEXT_LENGTH, and returns the rest of the text.
static const char *convert(const char *text, uint16_t *units, uint32_t *length) {
  for (*length = 0; *text;) {
    UChar32 c;
    int bytes = 0;
    U8_NEXT_UNSAFE(text, bytes, c);
    if (*length + U16_LENGTH(c) > MAX_TEXT_LENGTH) break;
    U16_APPEND_UNSAFE(units, *length, c);
    text += bytes;
  }
  return text;
}

const char *text_or(field f, const char *absent) {
  if (!given(f)) return absent;
  uint16_t units[MAX_TEXT_LENGTH];
  uint32_t length;
  const char *text = cJSON_GetStringValue(f.json);
  if (text && !*convert(text, units, &length)) return text;
  invalid(f, "a string of at most %d characters", MAX_TEXT_LENGTH);
  return absent;
}

uint32_t text_length_of(const char *text) {
  uint16_t units[MAX_TEXT_LENGTH];
  uint32_t length;
  convert(text, units, &length);
  return length;
}

dcl_string to_utf16(job *j, const char *text) {
  uint16_t *units = TAKE(j, uint16_t, strlen(text));
  uint32_t length = 0;
  if (units) convert(text, units, &length);
  return (dcl_string){units, length};
}

static void find_starts(void *context, dcl_string text, dcl_segment segment, uint8_t *starts) {
  typesetter *t = context;
  UErrorCode error = U_ZERO_ERROR;
  UBreakIterator **iterator = segment == DCL_WORDS ? &t->words : &t->graphemes;
  if (!*iterator) {
    *iterator = ubrk_open(segment == DCL_WORDS ? UBRK_WORD : UBRK_CHARACTER, "", NULL, 0, &error);
  }
  if (U_SUCCESS(error)) ubrk_setText(*iterator, text.units, (int32_t)text.length, &error);
  if (U_FAILURE(error)) fail(t->j, EXIT_SYSTEM, "ICU cannot split text: %s", u_errorName(error));
  for (uint32_t at = 0; !t->j->failure && at < text.length; at = (uint32_t)ubrk_next(*iterator)) {
    starts[at] |= segment;
  }
}

static void take_line(void *context, dcl_string line) {
  typesetter *t = context;
  append(t->j, &t->text, "\n", t->line_ends.count > 0);
  for (uint32_t at = 0; at < line.length;) {
    UChar32 c;
    uint8_t bytes[U8_MAX_LENGTH];
    size_t length = 0;
    U16_NEXT(line.units, at, line.length, c);
    U8_APPEND_UNSAFE(bytes, length, c);
    append(t->j, &t->text, (const char *)bytes, length);
  }
  if (!t->j->failure && !DCL_PUSH(t->line_ends, t->text.count)) fail_memory(t->j);
}

// By the first letter, flag or directional mark, as JavaScript knows no other strong characters.
static bool is_right_to_left(dcl_string text) {
  for (uint32_t at = 0; at < text.length;) {
    UChar32 c;
    U16_NEXT(text.units, at, text.length, c);
    bool is_mark = c == 0x200e || c == 0x200f || c == 0x61c;
    if (!is_mark && !u_isalpha(c) && !u_hasBinaryProperty(c, UCHAR_REGIONAL_INDICATOR)) continue;
    return u_charDirection(c) == U_RIGHT_TO_LEFT || u_charDirection(c) == U_RIGHT_TO_LEFT_ARABIC;
  }
  return false;
}

void set_text(typesetter *t, const char *text, double font_size) {
  uint16_t units[MAX_TEXT_LENGTH];
  dcl_string whole = {units, 0};
  convert(text, units, &whole.length);
  t->style.font_size = font_size;
  t->text.count = t->line_ends.count = 0;
  t->width = dcl_wrap(&(dcl_text_host){t, find_starts, NULL, take_line}, &t->style, whole);
  if (isnan(t->width)) fail_memory(t->j);
  t->right_to_left = is_right_to_left(whole);
}

const char *line_of(const typesetter *t, size_t index, size_t *length) {
  size_t start = index ? t->line_ends.items[index - 1] + 1 : 0;
  *length = t->line_ends.items[index] - start;
  return t->text.items + start;
}

void typesetter_free(typesetter *t) {
  if (t->graphemes) ubrk_close(t->graphemes);
  if (t->words) ubrk_close(t->words);
  free(t->text.items);
  free(t->line_ends.items);
}
