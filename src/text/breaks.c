// The rules look at the first character of each grapheme. That keeps marks, Hangul syllables, flags
// and emoji sequences whole, so the annex's rules for those are not repeated here. "LB13" and the
// like are its names for the others.
//
// The rules are those of Unicode Standard Annex #14, with Chromium's for ASCII: no break after the
// slash of "AC/DC", and one within "COVID-19". Scripts without spaces, such as Chinese and Thai,
// break between the words that the host finds with Intl.Segmenter or ICU. No rule depends on a
// language, so small kana and "ー" may start a line, as in Chromium on a page without `lang`.
// scripts/text_classes.c writes the table of classes.
//
// Chromium may break in these places, where we do not:
//
//   - inside a Chinese, Japanese or Korean word that fits on a line;
//   - at a space that sets off a mark, as in "film !" or "« Monde »", if word and mark fit a line;
//   - after a hyphen that starts a word, as in "ls -l";
//   - between an ASCII symbol, a currency sign or "%" and an opening bracket, as in "C++(11)";
//   - between syllables of Balinese, Javanese and Batak;
//   - at punctuation beyond U+FFFF, nearly all historic, which counts as letters here.
//
// A foreign name in Thai or Burmese sometimes breaks a syllable away from where Chromium breaks it.
// tests/browser/line-breaks.test.js compares the two on names in 21 scripts, at every width.

#include "text/breaks.h"

#include "text/characters.h"

#include <string.h>

// Sets of classes.
#define ONLY(name) (1U << LB_##name)
#define ANY (~0U)
#define LETTERS (ONLY(AL) | ONLY(HL) | ONLY(SA))
#define ALPHANUMERIC (LETTERS | ONLY(NU))
#define AFFIXES (ONLY(PR) | ONLY(PO))
#define QUOTES (ONLY(QU) | ONLY(QI) | ONLY(QF))
#define HYPHENS (ONLY(HY) | ONLY(HH))
#define CLOSING (ONLY(CL) | ONLY(CP) | ONLY(EX) | ONLY(IS) | ONLY(SY))

// These never start a line, unless after a space (LB7, LB11, LB13, LB19, LB21, LB22).
#define TRAILING (ONLY(SP) | ONLY(ZW) | ONLY(WJ) | CLOSING | QUOTES | HYPHENS | ONLY(BA) | ONLY(NS))

// What else each class holds on to when it comes next (LB12, LB14, LB17, LB23 to LB30).
static const uint32_t HOLDS[LB_COUNT] = {
    [LB_AL] = ALPHANUMERIC | AFFIXES,
    [LB_HL] = ALPHANUMERIC | AFFIXES,
    [LB_SA] = ALPHANUMERIC | AFFIXES,
    [LB_NU] = ALPHANUMERIC | AFFIXES,
    [LB_CP] = ALPHANUMERIC,
    [LB_IS] = ALPHANUMERIC,
    [LB_PR] = ALPHANUMERIC | ONLY(OP) | ONLY(ID),
    [LB_PO] = ALPHANUMERIC | ONLY(OP),
    [LB_ID] = ONLY(PO),
    [LB_SY] = ONLY(HL) | ONLY(NU),
    [LB_HY] = ONLY(NU),
    [LB_B2] = ONLY(B2),
    [LB_OP] = ANY,
    [LB_QU] = ANY,
    [LB_QI] = ANY,
    [LB_QF] = ANY,
    [LB_BB] = ANY,
    [LB_GL] = ANY,
    [LB_WJ] = ANY,
};

typedef struct {
  dcl_character first;
  bool is_ascii, starts_word;
  uint16_t unit;
} grapheme;

// The graphemes around a place, which lies between `before` and `after`. Spaces stand for the ends
// of the text, and one for a run of them.
typedef struct {
  grapheme earliest, earlier, before, after, later;
} context;

static bool is(grapheme g, uint32_t classes) { return classes >> g.first.break_class & 1; }

// Between two ASCII characters, browsers break in fewer places than the annex: not after the slash
// of "AC/DC", say. They add one, within "COVID-19" and "1914-1918".
static bool breaks_in_ascii(const context *c, bool by_annex) {
  if (c->before.unit == '-' && is(c->after, ONLY(NU))) {
    return c->earlier.is_ascii && is(c->earlier, ALPHANUMERIC);
  }
  if (c->before.unit == '-') return by_annex && c->after.unit != '$';
  return by_annex && (c->before.unit == '?' || (is(c->after, ONLY(OP)) && c->before.unit != '/'));
}

static bool breaks_by_annex(const context *c) {
  grapheme before = c->before, after = c->after;
  if (is(before, ONLY(ZW))) return !is(after, ONLY(SP) | ONLY(ZW));
  if (is(before, ONLY(SA)) && is(after, ONLY(SA))) return after.starts_word;

  // LB19a: within East Asian text, curly quotes act as brackets.
  if (before.first.wide && is(after, ONLY(QI)) && c->later.first.wide) {
    after.first = (dcl_character){LB_OP, true};
  }
  if (c->earlier.first.wide && is(before, ONLY(QF)) && after.first.wide) {
    before.first = (dcl_character){LB_CL, true};
  }
  if (is(after, TRAILING | HOLDS[before.first.break_class])) return false;

  // LB12a; LB25, as in "(12)%"; and LB30, as in "file(s)".
  if (is(after, ONLY(GL))) return is(before, HYPHENS | ONLY(BA));
  if (is(after, AFFIXES) && is(before, CLOSING) && is(c->earlier, ONLY(NU))) return false;
  if (is(after, ONLY(OP)) && !after.first.wide && is(before, ALPHANUMERIC)) return false;

  // LB20a and LB21a: a hyphen stays with a word that it starts, and joins Hebrew to other scripts.
  if (!is(before, HYPHENS)) return true;
  if (is(c->earlier, ONLY(SP) | ONLY(ZW) | ONLY(GL))) return !is(after, LETTERS);
  return !is(c->earlier, ONLY(HL)) || is(after, ONLY(HL));
}

// Whether a mark before the place divides a word, as in "input/output" or "user@example.com". One
// that starts a word does not, nor does the point or comma of a number.
static bool follows_divider(const context *c) {
  if (is(c->earlier, ONLY(SP) | ONLY(OP)) || !is(c->after, ALPHANUMERIC)) return false;
  if (is(c->before, ONLY(IS))) return !is(c->earlier, ONLY(NU)) || !is(c->after, ONLY(NU));
  uint16_t unit = c->before.unit;
  return is(c->before, CLOSING) || (unit > 0 && c->before.is_ascii && strchr("\\_@&=+|#", unit));
}

static dcl_break break_at(const context *c) {
  if (is(c->before, ONLY(SP))) {
    bool opens = is(c->earlier, ONLY(OP) | ONLY(QI)) && is(c->earliest, ONLY(SP));
    bool closes = is(c->after, CLOSING | ONLY(QF)) && !is(c->later, ALPHANUMERIC | ONLY(ID));
    return opens || closes ? DCL_BREAK_POOR : DCL_BREAK_GOOD;
  }
  bool breaks = breaks_by_annex(c);
  if (c->before.is_ascii && c->after.is_ascii) breaks = breaks_in_ascii(c, breaks);
  if (!breaks) return follows_divider(c) ? DCL_BREAK_PUNCTUATION : DCL_BREAK_GRAPHEME;

  // The annex lets a line end between any two ideographs, but a name reads better in whole words.
  bool in_word = is(c->before, ONLY(ID) | ONLY(NS)) && is(c->after, ONLY(ID));
  return in_word && !c->after.starts_word ? DCL_BREAK_POOR : DCL_BREAK_GOOD;
}

void dcl_find_graphemes(const dcl_text_host *host, dcl_string text, uint8_t *breaks) {
  _Static_assert((int)DCL_GRAPHEMES == (int)DCL_BREAK_GRAPHEME, "a host's marks serve as breaks");
  uint32_t wide;
  bool simple = dcl_is_simple(text, &wide);
  memset(breaks, simple ? DCL_BREAK_GRAPHEME : DCL_BREAK_NEVER, text.length);
  if (!simple) host->find_starts(host->context, text, DCL_GRAPHEMES, breaks);
  breaks[text.length] = DCL_BREAK_GOOD;
}

// Only a dictionary can find the words of Chinese, Thai and their like, and the host has one.
static bool needs_words(dcl_string text) {
  for (uint32_t at = 0; at < text.length; at++) {
    dcl_break_class found = dcl_character_at(text, at).break_class;
    if (found == LB_SA || found == LB_ID) return true;
  }
  return false;
}

void dcl_find_breaks(const dcl_text_host *host, dcl_string text, uint8_t *breaks) {
  dcl_find_graphemes(host, text, breaks);
  if (needs_words(text)) host->find_starts(host->context, text, DCL_WORDS, breaks);

  // Each grapheme that is read decides the place before the one that was read last.
  const grapheme space = {.first = {LB_SP, false}};
  context c = {space, space, space, space, space};
  uint32_t place = 0, read = 0;
  for (uint32_t at = 0; at <= text.length; at++) {
    grapheme next = space;
    if (at < text.length) {
      uint8_t starts = breaks[at];
      breaks[at] = starts & DCL_GRAPHEMES ? DCL_BREAK_GRAPHEME : DCL_BREAK_NEVER;
      uint16_t unit = text.units[at];
      next = (grapheme){dcl_character_at(text, at), unit < 0x7f, starts & DCL_WORDS, unit};
      if (!breaks[at] || (is(next, ONLY(SP)) && is(c.later, ONLY(SP)))) continue;
      if (is(next, ONLY(CM))) {
        if (!is(c.later, ONLY(SP) | ONLY(ZW))) continue; // LB9
        next.first.break_class = LB_AL;                  // LB10
      }
    }
    c = (context){c.earlier, c.before, c.after, c.later, next};
    if (read++ >= 2) breaks[place] = (uint8_t)break_at(&c);
    place = at;
  }
}
