// Writes src/text/generated/classes.def from the Unicode data in ICU:
//
//   cmake --build build/native --target text_classes
//   build/native/text_classes > src/text/generated/classes.def
//
// It is no part of `npm run generate`, since its output follows the system's ICU.

#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <unicode/uchar.h>

static bool within(UChar32 c, UChar32 first, UChar32 last) { return c >= first && c <= last; }

static bool is_wide(UChar32 c) {
  bool is_future_emoji = !u_isdefined(c) && within(c, 0x1fa70, 0x1faff);
  return within(c, 0x1100, 0x115f) || within(c, 0x2e80, 0xa4cf) || within(c, 0xac00, 0xd7a3) ||
         within(c, 0xf900, 0xfaff) || c == 0xfe0f || within(c, 0xfe30, 0xfe4f) ||
         within(c, 0xff00, 0xff60) || within(c, 0xffe0, 0xffe6) || within(c, 0x20000, 0x3fffd) ||
         is_future_emoji || u_hasBinaryProperty(c, UCHAR_EMOJI_PRESENTATION);
}

static bool is_among(const char *name, const char *names) { return strstr(names, name) != NULL; }

// The class as src/text/characters.h has it, or NULL where any will do, which makes for fewer runs.
static const char *class_of(UChar32 c) {
  int value = u_getIntPropertyValue(c, UCHAR_LINE_BREAK);
  const char *name = u_getPropertyValueName(UCHAR_LINE_BREAK, value, U_SHORT_PROPERTY_NAME);
  int joining = u_getIntPropertyValue(c, UCHAR_GRAPHEME_CLUSTER_BREAK), category = u_charType(c);
  bool starts_no_grapheme = joining == U_GCB_EXTEND || joining == U_GCB_SPACING_MARK ||
                            joining == U_GCB_ZWJ || joining == U_GCB_V || joining == U_GCB_T;
  if (starts_no_grapheme || (category == U_UNASSIGNED && value != U_LB_IDEOGRAPHIC)) return NULL;

  // The punctuation and digits of the scripts in this range, nearly all historic, pass for letters.
  if (within(c, 0x10000, 0x16fdf) || within(c, 0x1b300, 0x1efff)) return "AL";

  if (c == '\t') return "SP";
  if (value == U_LB_QUOTATION && category == U_INITIAL_PUNCTUATION) return "QI";
  if (value == U_LB_QUOTATION && category == U_FINAL_PUNCTUATION) return "QF";
  if (value == U_LB_BREAK_AFTER && category == U_DASH_PUNCTUATION) return "HH";
  if (is_among(name, "CJ H2 H3 JL EB RI CB")) return "ID"; // CJ as under `line-break: normal`
  if (is_among(name, "BK CR LF NL")) return "BA";
  if (is_among(name, "IN")) return "NS";
  return is_among(name, "HL SA ID NU PR PO IS SY OP CP CL EX NS QU HY HH BA BB B2 GL WJ ZW SP CM")
             ? name
             : "AL";
}

int main(void) {
  printf("// Written by scripts/text_classes.c from the Unicode Character Database %s, which is\n"
         "// © Unicode, Inc., under the Unicode License (https://www.unicode.org/license.txt).\n"
         "// Do not edit. Each is RUN(length, class, wide), from U+0000 on.\n",
         U_UNICODE_VERSION);
  for (UChar32 start = 0, end = 0, runs = 0; start <= UCHAR_MAX_VALUE; start = end) {
    const char *name = class_of(start) ? class_of(start) : "AL";
    while (end <= UCHAR_MAX_VALUE && end - start < UINT16_MAX && is_wide(end) == is_wide(start) &&
           (!class_of(end) || strcmp(class_of(end), name) == 0)) {
      end++;
    }
    printf("%sRUN(%d, %s, %d)", runs++ % 6 ? " " : "\n", end - start, name, is_wide(start));
  }
  printf("\n");
  return 0;
}
