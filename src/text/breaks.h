// Where a line may end: the rules of Unicode Standard Annex #14, as Chromium applies them.

#ifndef DCL_BREAKS_H
#define DCL_BREAKS_H

#include "text/text.h"

// How good a place is for a line break. A line ends at a worse one only if no better one fits.
typedef enum {
  DCL_BREAK_NEVER,       // within a grapheme
  DCL_BREAK_GRAPHEME,    // within a word
  DCL_BREAK_PUNCTUATION, // within a word, after a mark that divides it, as in a path or an address
  DCL_BREAK_POOR, // within an East Asian word, or at a space beside a mark, as in « Oui ! »
  DCL_BREAK_GOOD,
} dcl_break;

// Sets breaks[i], for i up to and including the length, to the dcl_break before unit i. This one
// tells only graphemes apart, which is all that a cut needs.
void dcl_find_graphemes(const dcl_text_host *host, dcl_string text, uint8_t *breaks);

// The same, with every kind of break.
void dcl_find_breaks(const dcl_text_host *host, dcl_string text, uint8_t *breaks);

#endif
