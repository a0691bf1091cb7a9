// Paths and values as error messages show them.

#include "cli/json/field.h"
#include "cli/json/write.h"

#include <stdio.h>
#include <string.h>
#include <unicode/utf8.h>

enum { SHOWN_BYTES = 40 };

static void add(phrase *to, const char *text) {
  size_t length = strlen(to->text);
  snprintf(to->text + length, sizeof to->text - length, "%s", text);
}

// Control characters are escaped, so that a message stays one line and cannot steer a terminal.
static void add_quoted(phrase *to, const char *text) {
  add(to, "\"");
  size_t i = 0;
  for (; text[i] && (i < SHOWN_BYTES || U8_IS_TRAIL(text[i])); i++) {
    char piece[8] = {text[i]};
    if (text[i] == '"' || text[i] == '\\') snprintf(piece, sizeof piece, "\\%c", text[i]);
    if ((uint8_t)text[i] < ' ') snprintf(piece, sizeof piece, "\\u%04x", (uint8_t)text[i]);
    add(to, piece);
  }
  add(to, text[i] ? "…\"" : "\"");
}

static bool is_plain(const char *key) {
  size_t length = strspn(key, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_0123456789");
  return key[0] > '9' && !key[length] && length <= SHOWN_BYTES;
}

static void add_step(phrase *path, const field *f) {
  if (f->key && is_plain(f->key)) {
    if (path->text[0]) add(path, ".");
    add(path, f->key);
    return;
  }
  add(path, "[");
  if (f->key)
    add_quoted(path, f->key);
  else
    add(path, numeral_of(f->index).text);
  add(path, "]");
}

phrase path_of(field f) {
  if (!f.parent) return (phrase){"the scene"};
  phrase path = {""};
  const field *steps[8];
  size_t count = 0;
  for (const field *at = &f; at->parent && count < COUNT_OF(steps); at = at->parent) {
    steps[count++] = at;
  }
  while (count > 0) add_step(&path, steps[--count]);
  return path;
}

phrase describe(const cJSON *value) {
  phrase p = {""};
  if (!value)
    add(&p, "missing");
  else if (cJSON_IsString(value))
    add_quoted(&p, value->valuestring);
  else if (cJSON_IsNumber(value))
    add(&p, numeral_of(value->valuedouble).text);
  else if (cJSON_IsBool(value))
    add(&p, cJSON_IsTrue(value) ? "true" : "false");
  else if (cJSON_IsNull(value))
    add(&p, "null");
  else if (cJSON_IsObject(value))
    add(&p, "an object");
  else
    snprintf(p.text, sizeof p.text, "an array of %d", cJSON_GetArraySize(value));
  return p;
}

phrase and_more(uint32_t count) {
  phrase p = {""};
  if (count > 0) snprintf(p.text, sizeof p.text, " (and %u more like it)", count);
  return p;
}
