// Turns a label's text into lines and a box, for the package and the command alike. It knows no
// font: a host gives the widths of lines, and the boundaries of graphemes and words.

#ifndef DCL_TEXT_H
#define DCL_TEXT_H

#include "declutter/labels.h"

// UTF-16, as JavaScript and ICU both hold it.
typedef struct {
  const uint16_t *units;
  uint32_t length;
} dcl_string;

typedef enum { DCL_GRAPHEMES = 1, DCL_WORDS = 2 } dcl_segment;

// A host that fails remembers it, and answers with 0 or nothing from then on.
typedef struct {
  void *context;

  // Adds the bit `segment` to starts[i] for each unit i at which a grapheme, or a word, starts.
  void (*find_starts)(void *context, dcl_string text, dcl_segment segment, uint8_t *starts);

  // The width of a line. If this is NULL, widths are estimated.
  double (*measure)(void *context, dcl_string line);

  // Takes each finished line in turn; there is at least one.
  void (*take_line)(void *context, dcl_string line);
} dcl_text_host;

typedef enum { DCL_CUT_END, DCL_CUT_MIDDLE, DCL_CUT_START } dcl_cut;

typedef struct {
  double font_size;
  double max_width, max_lines; // may be infinite
  dcl_string ellipsis;
  dcl_cut cut; // where the ellipsis stands in the last line
  dcl_form form;
  double room; // for a line, unless the form is the usual one
} dcl_text_style;

// Breaks a text into lines, and cuts what has no room. Returns the width of the widest line:
// infinity if the text cannot have its form, and NaN when memory runs out.
double dcl_wrap(const dcl_text_host *host, const dcl_text_style *style, dcl_string text);

// A line's width without a font: 0.6 × the size for a grapheme, and 1 × for a wide one. It is NaN
// when memory runs out.
double dcl_estimate_width(const dcl_text_host *host, dcl_string line, double font_size);

// The box around some lines. The first line is one font size high.
double dcl_text_box_width(double widest_line, double padding);
double dcl_text_box_height(double font_size, uint32_t lines, double line_height, double padding);

#endif
