#include "cli/json/write.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Finds the significant digits of a positive number, and returns the power of ten of the first.
static int shortest_digits(double value, char digits[static 32]) {
  // Any shorter form of a normal number shows as trailing zeros among DBL_DIG digits.
  int count = value < DBL_MIN ? 1 : DBL_DIG;
  do snprintf(digits, 32, "%#.*e", count++ - 1, value);
  while (count <= DBL_DECIMAL_DIG && strtod(digits, NULL) != value);
  char *end = strchr(digits, 'e');
  int exponent = (int)strtol(end + 1, NULL, 10);
  while (end[-1] == '0') end--;
  *end = '\0';
  memmove(digits + 1, digits + 2, strlen(digits + 1));
  return exponent;
}

static void format_positive(double value, char *text, size_t size) {
  static const char ZEROS[] = "00000000000000000000";
  char digits[32];
  int exponent = shortest_digits(value, digits), count = (int)strlen(digits), whole = exponent + 1;
  if (exponent < -6 || exponent > 20) {
    snprintf(text, size, "%c%s%.16se%+d", digits[0], count > 1 ? "." : "", digits + 1, exponent);
  } else if (exponent < 0) {
    snprintf(text, size, "0.%.*s%.17s", -whole, ZEROS, digits);
  } else if (count > whole) {
    snprintf(text, size, "%.*s.%.*s", whole, digits, count - whole, digits + whole);
  } else {
    snprintf(text, size, "%.17s%.*s", digits, whole - count, ZEROS);
  }
}

numeral numeral_of(double value) {
  numeral n = {"-"};
  size_t sign = value < 0, room = sizeof n.text - sign;
  value = fabs(value);
  if (!isfinite(value))
    snprintf(n.text + sign, room, isnan(value) ? "NaN" : "Infinity");
  else if (value < 1e15 && value == floor(value))
    snprintf(n.text + sign, room, "%.0f", value);
  else
    format_positive(value, n.text + sign, room);
  return n;
}

void put_number(job *j, const char *before, double value) {
  put(j, before);
  put(j, isfinite(value) ? numeral_of(value).text : "null");
}

void put_boolean(job *j, const char *before, bool value) {
  put(j, before);
  put(j, value ? "true" : "false");
}

void put_substring(job *j, const char *before, const char *text, size_t length) {
  put(j, before);
  put(j, "\"");
  for (const char *c = text; c < text + length; c++) {
    if (*c == '"' || *c == '\\')
      print(j, "\\%c", *c);
    else if (*c == '\n')
      put(j, "\\n");
    else if ((uint8_t)*c < ' ')
      print(j, "\\u%04x", (unsigned)*c);
    else
      append(j, &j->output, c, 1);
  }
  put(j, "\"");
}

void put_string(job *j, const char *before, const char *text) {
  put_substring(j, before, text, strlen(text));
}

void put_indices(job *j, const char *before, const bool *flags, uint32_t count, bool wanted) {
  print(j, "%s[", before);
  for (uint32_t i = 0, written = 0; i < count; i++) {
    if (flags[i] == wanted) put_number(j, written++ ? ", " : "", i);
  }
  put(j, "]");
}
