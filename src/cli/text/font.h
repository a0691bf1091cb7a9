// CSS fonts, of which the command needs only the size.

#ifndef DCL_CLI_FONT_H
#define DCL_CLI_FONT_H

#include "cli/json/field.h"

typedef struct {
  const char *css;                   // NULL for no font
  const char *size_start, *size_end; // the part of `css` that gives the size, such as "12px"
  double size;                       // in pixels
} font;

// `absent` may be NULL.
font font_or(field f, const char *absent);

#endif
