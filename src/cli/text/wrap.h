// Breaks text into lines and cuts it, by the rules of js/labels/wrap.js.

#ifndef DCL_CLI_WRAP_H
#define DCL_CLI_WRAP_H

#include "cli/text/font.h"

// Set the first four fields and zero the rest.
typedef struct {
  segmenter segmenter;
  double max_width, max_lines; // may be infinite
  const char *ellipsis;

  // The result, which lasts until the next call: the lines with "\n" between, and each one's end.
  buffer text;
  DCL_LIST(size_t) line_ends;

  double font_size;
  buffer flattened, trial;
  span_list words, graphemes, scratch;
} wrapper;

void wrap(wrapper *w, span text, double font_size);
span wrapped_line(const wrapper *w, size_t index);

// The width of the longest line.
double wrapped_width(wrapper *w);

void wrapper_free(wrapper *w);

#endif
