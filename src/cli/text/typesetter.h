// The command as a host of src/text. Graphemes and words come from ICU, as Intl.Segmenter's do, and
// widths are estimated.

#ifndef DCL_CLI_TYPESETTER_H
#define DCL_CLI_TYPESETTER_H

#include "cli/json/field.h"
#include "text/text.h"

#include <unicode/ubrk.h>

// In UTF-16 code units.
enum { MAX_TEXT_LENGTH = 10000 };

// Start it zeroed but for `j` and `style`.
typedef struct {
  job *j;
  dcl_text_style style;
  UBreakIterator *graphemes, *words; // opened on first use

  // The result, which lasts until the next call.
  buffer text; // the lines in UTF-8, with "\n" between
  DCL_LIST(size_t) line_ends;
  double width; // of the widest line
  bool right_to_left;
} typesetter;

// A string of at most MAX_TEXT_LENGTH.
const char *text_or(field f, const char *absent);

// In UTF-16 code units, as JavaScript counts it, up to MAX_TEXT_LENGTH.
uint32_t text_length_of(const char *text);

// A copy that lasts as long as the job.
dcl_string to_utf16(job *j, const char *text);

// What is past MAX_TEXT_LENGTH is left out.
void set_text(typesetter *t, const char *text, double font_size);
const char *line_of(const typesetter *t, size_t index, size_t *length);

void typesetter_free(typesetter *t);

#endif
