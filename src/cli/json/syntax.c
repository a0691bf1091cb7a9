// Checks a text before cJSON builds its tree. cJSON alone gives no reason for an error, reports a
// lack of memory as one, cuts a string short at a bad escape, and has no limit on size.

#include "cli/json/parse.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unicode/utf16.h>
#include <unicode/utf8.h>

typedef struct {
  job *j;
  const char *text, *at, *end;
  char closers[MAX_DEPTH]; // of the arrays and objects now open
  int depth;
  size_t values;
  buffer *mended;     // NULL if NaN and Infinity are errors
  const char *copied; // the end of the text that `mended` has
} scanner;

static bool refuse(const scanner *s, const char *problem) {
  return fail_at(s->j, EXIT_INVALID, s->text, s->at, problem);
}

static bool exceed(const scanner *s, const char *what, int limit) {
  char problem[96];
  snprintf(problem, sizeof problem, "%s is past the limit of %d", what, limit);
  return fail_at(s->j, EXIT_LIMIT, s->text, s->at, problem);
}

static bool starts_with(const char *text, const char *word) {
  return strncmp(text, word, strlen(word)) == 0;
}

static const char *hint_for(const char *at) {
  if (starts_with(at, "//") || starts_with(at, "/*")) return " (JSON has no comments)";
  if (starts_with(at, "NaN") || starts_with(at, "Infinity")) return " (write null for no number)";
  return "";
}

static bool expected(const scanner *s, const char *wanted) {
  char found[32] = "the end of the input", problem[160];
  UChar32 c;
  int length = 0;
  U8_NEXT_UNSAFE(s->at, length, c);
  if (c > ' ' && c < 0x7f)
    snprintf(found, sizeof found, c == '\'' ? "\"%c\"" : "'%c'", c);
  else if (s->at < s->end)
    snprintf(found, sizeof found, "U+%04X", (unsigned)c);
  snprintf(problem, sizeof problem, "found %s%s; expected %s", found, hint_for(s->at), wanted);
  return refuse(s, problem);
}

static bool accept(scanner *s, const char *word) {
  if (*s->at != *word || !starts_with(s->at, word)) return false;
  s->at += strlen(word);
  return true;
}

static void skip_space(scanner *s) {
  while (*s->at == ' ' || *s->at == '\n' || *s->at == '\r' || *s->at == '\t') s->at++;
}

static bool scan_digits(scanner *s) {
  const char *start = s->at;
  while (*s->at >= '0' && *s->at <= '9') s->at++;
  return s->at > start || expected(s, "a digit");
}

static bool scan_number(scanner *s) {
  const char *start = s->at;
  accept(s, "-");
  if (!accept(s, "0") && !scan_digits(s)) return false;
  if (accept(s, ".") && !scan_digits(s)) return false;
  if (accept(s, "e") || accept(s, "E")) {
    if (!accept(s, "+")) accept(s, "-");
    if (!scan_digits(s)) return false;
  }
  if (s->at - start <= MAX_NUMBER_LENGTH) return true;
  s->at = start;
  return exceed(s, "the length of a number", MAX_NUMBER_LENGTH);
}

// The value of a \uXXXX escape, or -1.
static long escaped_unit(const char *at) {
  char digits[5] = {0};
  if (!starts_with(at, "\\u")) return -1;
  strncpy(digits, at + 2, 4);
  return strspn(digits, "0123456789abcdefABCDEF") == 4 ? strtol(digits, NULL, 16) : -1;
}

static bool scan_escape(scanner *s) {
  if (s->at[1] && strchr("\"\\/bfnrt", s->at[1])) {
    s->at += 2;
    return true;
  }
  long unit = escaped_unit(s->at);
  if (unit < 0) return refuse(s, "this is no JSON escape; write a backslash as \\\\");
  if (unit == 0) return refuse(s, "a string cannot hold \\u0000");
  bool paired = U16_IS_LEAD(unit) && U16_IS_TRAIL(escaped_unit(s->at + 6));
  if (U_IS_SURROGATE(unit) && !paired) return refuse(s, "this escape is half a surrogate pair");
  s->at += paired ? 12 : 6;
  return true;
}

// From just after the opening quote.
static bool scan_string(scanner *s) {
  while (!accept(s, "\"")) {
    if ((uint8_t)*s->at < ' ') return expected(s, "a closing '\"', or an escape such as \\n");
    if (*s->at != '\\')
      s->at++;
    else if (!scan_escape(s))
      return false;
  }
  return true;
}

static bool scan_key(scanner *s) {
  if (!accept(s, "\"")) return expected(s, "a key in double quotes");
  if (!scan_string(s)) return false;
  skip_space(s);
  return accept(s, ":") || expected(s, "':'");
}

static bool accept_not_finite(scanner *s) {
  const char *start = s->at;
  if (!accept(s, "NaN") && !accept(s, "Infinity") && !accept(s, "-Infinity")) return false;
  append(s->j, s->mended, s->copied, (size_t)(start - s->copied));
  append(s->j, s->mended, "null", 4);
  s->copied = s->at;
  return true;
}

static bool scan_scalar(scanner *s) {
  if (accept(s, "\"")) return scan_string(s);
  if (s->mended && accept_not_finite(s)) return true;
  if (*s->at == '-' || (*s->at >= '0' && *s->at <= '9')) return scan_number(s);
  return accept(s, "true") || accept(s, "false") || accept(s, "null") || expected(s, "a value");
}

// Passes closing brackets, up to and over the comma before the next value if there is one.
static bool scan_separator(scanner *s) {
  for (skip_space(s); s->depth > 0; s->depth--, s->at++, skip_space(s)) {
    char closer = s->closers[s->depth - 1];
    if (*s->at == closer) continue;
    if (!accept(s, ",")) return expected(s, closer == '}' ? "',' or '}'" : "',' or ']'");
    skip_space(s);
    return *s->at != closer || expected(s, "another item (JSON has no trailing commas)");
  }
  return s->at == s->end || expected(s, "the end of the input");
}

// Passes one scalar or opening bracket, with the key before it and the separator after it.
static bool scan_item(scanner *s) {
  if (s->depth > 0 && s->closers[s->depth - 1] == '}' && !scan_key(s)) return false;
  skip_space(s);
  if (++s->values > MAX_VALUES) return exceed(s, "the number of values", MAX_VALUES);
  if (*s->at != '[' && *s->at != '{') return scan_scalar(s) && scan_separator(s);
  if (s->depth == MAX_DEPTH) return exceed(s, "the depth of nesting", MAX_DEPTH);
  char closer = *s->at++ == '[' ? ']' : '}';
  s->closers[s->depth++] = closer;
  skip_space(s);
  return *s->at != closer || scan_separator(s);
}

bool check_python_syntax(job *j, const char *text, size_t length, buffer *mended) {
  scanner s = {
      .j = j, .text = text, .at = text, .end = text + length, .mended = mended, .copied = text};
  do {
    if (!scan_item(&s)) return false;
  } while (s.depth > 0);
  if (s.copied == text) return true;
  append(j, mended, s.copied, (size_t)(s.end - s.copied));
  return !j->failure;
}

bool check_syntax(job *j, const char *text, size_t length) {
  return check_python_syntax(j, text, length, NULL);
}
