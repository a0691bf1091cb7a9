#include "text/characters.h"

#include <stddef.h>

// All code points in order, as runs that are alike. Lengths compress to half the size of starts,
// and adding them up costs less than asking the host for graphemes.
static const uint16_t RUN_LENGTHS[] = {
#define RUN(length, name, wide) length,
#include "text/generated/classes.def"
#undef RUN
};
static const uint8_t RUN_KINDS[] = {
#define RUN(length, name, wide) 2 * LB_##name + (wide),
#include "text/generated/classes.def"
};

static uint32_t code_point_at(dcl_string text, uint32_t at) {
  uint32_t unit = text.units[at], next = at + 1 < text.length ? text.units[at + 1] : 0;
  bool is_pair = (unit & 0xfc00) == 0xd800 && (next & 0xfc00) == 0xdc00;
  return is_pair ? 0x10000 + ((unit & 0x3ff) << 10 | (next & 0x3ff)) : unit;
}

dcl_character dcl_character_at(dcl_string text, uint32_t at) {
  size_t run = 0;
  for (uint32_t left = code_point_at(text, at); left >= RUN_LENGTHS[run];)
    left -= RUN_LENGTHS[run++];
  return (dcl_character){RUN_KINDS[run] / 2, RUN_KINDS[run] % 2};
}

// None of these joins another into one grapheme.
static bool is_narrow_and_alone(uint16_t unit) {
  return unit < 0x300 ||                     // Latin, up to the combining marks
         (unit >= 0x370 && unit <= 0x482) || // Greek and Cyrillic
         (unit >= 0x2010 && unit <= 0x2027); // dashes, quotes and the ellipsis
}

static bool is_wide_and_alone(uint16_t unit) {
  return (unit >= 0x3041 && unit <= 0x3096) || // hiragana
         (unit >= 0x30a0 && unit <= 0x30ff) || // katakana
         (unit >= 0x4e00 && unit <= 0x9fff) || // ideographs
         (unit >= 0xac00 && unit <= 0xd7a3);   // Hangul syllables
}

bool dcl_is_simple(dcl_string text, uint32_t *wide) {
  *wide = 0;
  for (uint32_t at = 0; at < text.length; at++) {
    if (is_narrow_and_alone(text.units[at])) continue;
    if (!is_wide_and_alone(text.units[at])) return false;
    ++*wide;
  }
  return true;
}

bool dcl_is_space(uint16_t unit) {
  return unit == ' ' || (unit >= '\t' && unit <= '\r') || unit == 0xa0 || unit == 0x1680 ||
         (unit >= 0x2000 && unit <= 0x200a) || unit == 0x2028 || unit == 0x2029 || unit == 0x202f ||
         unit == 0x205f || unit == 0x3000 || unit == 0xfeff;
}
