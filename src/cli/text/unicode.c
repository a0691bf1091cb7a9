#include "cli/text/unicode.h"

#include <unicode/uchar.h>
#include <unicode/utext.h>

UChar32 first_character(span text) {
  UChar32 c;
  int at = 0;
  U8_NEXT_UNSAFE(text.start, at, c);
  return c;
}

UChar32 last_character(span text) {
  const char *start = text.end - 1;
  while (U8_IS_TRAIL(*start)) start--;
  return first_character((span){start, text.end});
}

bool is_space(UChar32 c) { return c == 0xfeff || (c != 0x85 && u_isUWhiteSpace(c)); }

span trim_start(span text) {
  while (text.start < text.end && is_space(first_character(text))) {
    text.start += U8_LENGTH(first_character(text));
  }
  return text;
}

span trim_end(span text) {
  while (text.start < text.end && is_space(last_character(text))) {
    text.end -= U8_LENGTH(last_character(text));
  }
  return text;
}

span first_units(const char *text, size_t most) {
  const char *end = text;
  for (size_t units = 0; *end; end++) {
    units += U8_IS_TRAIL(*end) ? 0 : (uint8_t)*end < 0xf0 ? 1 : 2;
    if (units > most) break;
  }
  return (span){text, end};
}

static UBreakIterator *aim_iterator(segmenter *s, span text, granularity by) {
  UErrorCode error = U_ZERO_ERROR;
  UBreakIterator **iterator = &s->iterators[by];
  if (!*iterator)
    *iterator = ubrk_open(by == WORDS ? UBRK_WORD : UBRK_CHARACTER, "", NULL, 0, &error);
  UText view = UTEXT_INITIALIZER;
  utext_openUTF8(&view, text.start, (int64_t)span_length(text), &error);
  if (U_SUCCESS(error)) ubrk_setUText(*iterator, &view, &error);
  utext_close(&view);
  if (U_FAILURE(error)) fail(s->j, EXIT_SYSTEM, "ICU cannot split text: %s", u_errorName(error));
  return s->j->failure ? NULL : *iterator;
}

void split(segmenter *s, span text, granularity by, span_list *parts) {
  parts->count = 0;
  UBreakIterator *iterator = aim_iterator(s, text, by);
  for (int32_t start = 0, end; iterator && (end = ubrk_next(iterator)) != UBRK_DONE; start = end) {
    if (DCL_PUSH(*parts, ((span){text.start + start, text.start + end}))) continue;
    fail_memory(s->j);
    parts->count = 0;
    return;
  }
}

void segmenter_free(segmenter *s) {
  for (int i = 0; i < 2; i++) {
    if (s->iterators[i]) ubrk_close(s->iterators[i]);
  }
}
