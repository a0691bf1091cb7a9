#include "cli/json/parse.h"

#include <unicode/utf8.h>

bool fail_at(job *j, exit_code code, const char *text, const char *at, const char *problem) {
  size_t line = 1, column = 1;
  for (const char *c = text; c < at; c++) {
    bool ends_line = *c == '\n' || (*c == '\r' && c[1] != '\n');
    line += ends_line;
    column = ends_line ? 1 : column + !U8_IS_TRAIL(*c);
  }
  return fail(j, code, "line %zu, column %zu: %s", line, column, problem);
}

cJSON *parse_json(job *j, const char *bytes, size_t length) {
  const char *text = decode_text(j, bytes, &length);
  if (!text || !check_syntax(j, text, length)) return NULL;
  cJSON *tree = cJSON_ParseWithLength(text, length + 1);
  if (!tree) fail_memory(j);
  return tree;
}
