// Characters, graphemes and words in valid UTF-8. They come from ICU, as Intl.Segmenter's do.

#ifndef DCL_CLI_UNICODE_H
#define DCL_CLI_UNICODE_H

#include "cli/job.h"

#include <unicode/ubrk.h>

typedef struct {
  const char *start, *end;
} span;

static inline size_t span_length(span text) { return (size_t)(text.end - text.start); }

// The text must not be empty.
UChar32 first_character(span text);
UChar32 last_character(span text);

// White space is what JavaScript takes for it.
bool is_space(UChar32 c);
span trim_start(span text);
span trim_end(span text);

// The start of a text, up to `most` UTF-16 code units, which is how JavaScript counts length.
span first_units(const char *text, size_t most);

typedef enum { GRAPHEMES, WORDS } granularity;

// Start it zeroed but for `j`.
typedef struct {
  job *j;
  UBreakIterator *iterators[2]; // by granularity; opened on first use
} segmenter;

typedef DCL_LIST(span) span_list;

// Replaces the contents of `parts`, which ends up empty if the job fails.
void split(segmenter *s, span text, granularity by, span_list *parts);
void segmenter_free(segmenter *s);

#endif
