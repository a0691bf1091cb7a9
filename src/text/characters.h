// What wrapping must know of a character.

#ifndef DCL_CHARACTERS_H
#define DCL_CHARACTERS_H

#include "text/text.h"

enum { DCL_SOFT_HYPHEN = 0xad };

// The line breaking classes of Unicode Standard Annex #14, under its abbreviations. Classes that
// act alike between graphemes are merged; scripts/text_classes.c says which.
typedef enum {
  LB_AL, // letters and most symbols
  LB_HL, // Hebrew letters
  LB_SA, // Thai, Lao, Khmer and Burmese, which put no spaces between words
  LB_ID, // ideographs, kana, Hangul and emoji
  LB_NU, // digits
  LB_PR, // before a number: $ + £
  LB_PO, // after a number: % ° ¢
  LB_IS, // within a number: . , : ;
  LB_SY, // the slash
  LB_OP, // opening brackets
  LB_CP, // ) and ]
  LB_CL, // other closing marks: } 。 」
  LB_EX, // ! ?
  LB_NS, // others that start no line: … 々 ・
  LB_QU, // straight quotes
  LB_QI, // initial quotes: “ «
  LB_QF, // final quotes: ” »
  LB_HY, // the hyphen-minus
  LB_HH, // other hyphens, and the en dash
  LB_BA, // others to break after: the soft hyphen, fixed-width spaces
  LB_BB, // to break before: ´
  LB_B2, // the em dash
  LB_GL, // glue: the no-break space
  LB_WJ, // the word joiner
  LB_ZW, // the zero-width space
  LB_SP, // space and tab
  LB_CM, // controls, which take the class of what they follow
  LB_COUNT
} dcl_break_class;

typedef struct {
  uint8_t break_class;
  bool wide; // East Asian, or an emoji
} dcl_character;

// The character that starts at this unit.
dcl_character dcl_character_at(dcl_string text, uint32_t at);

// Whether each unit is known to be a grapheme, as in most names, and if so how many are wide. No
// host need then be asked, which takes far longer.
bool dcl_is_simple(dcl_string text, uint32_t *wide);

// White space is what JavaScript's `trim` takes for it.
bool dcl_is_space(uint16_t unit);

#endif
