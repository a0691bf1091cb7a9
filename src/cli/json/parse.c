#include "cli/json/parse.h"

#include <stdlib.h>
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

cJSON *parse_json(job *j, const char *bytes, size_t length, bool (*is_graph)(const field *file)) {
  const char *text = decode_text(j, bytes, &length);
  if (!text || !check_format(j, text, is_graph) || !check_utf8(j, text, length)) return NULL;
  buffer mended = {0};
  cJSON *tree = NULL;
  if (is_graph ? check_python_syntax(j, text, length, &mended) : check_syntax(j, text, length)) {
    tree = mended.count ? cJSON_ParseWithLength(mended.items, mended.count + 1)
                        : cJSON_ParseWithLength(text, length + 1);
    if (!tree) fail_memory(j);
  }
  free(mended.items);
  // In a scene, null would silently mean the default, so there the strict check reports the number.
  if (tree && is_graph && mended.count && !is_graph(&(field){.j = j, .json = tree})) {
    check_syntax(j, text, length);
    cJSON_Delete(tree);
    return NULL;
  }
  return tree;
}
