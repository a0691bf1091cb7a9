// Names a file that is in another format than JSON, and says how to convert it.

#include "cli/json/parse.h"

#include <string.h>

#define SPACE " \t\r\n"

typedef struct {
  const char *name; // NULL if the format is JSON or unknown
  const char *remedy;
} format;

// Passes space, and the lines of comment with which DOT files and edge lists may start.
static const char *past_comments(const char *at) {
  for (;;) {
    at += strspn(at, SPACE);
    const char *closing = strncmp(at, "/*", 2) == 0 ? strstr(at, "*/") : NULL;
    if (closing)
      at = closing + 2;
    else if (*at == '#' || strncmp(at, "//", 2) == 0)
      at += strcspn(at, "\r\n");
    else
      return at;
  }
}

static bool starts_with_word(const char *text, const char *word) {
  size_t length = strcspn(text, SPACE "{[");
  return length == strlen(word) && strncmp(text, word, length) == 0;
}

static format format_of(const char *text) {
  const char *const by_gephi = "open it in Gephi and export it as JSON";
  const char *start = past_comments(text);
  if (*start == '{' || *start == '[') return (format){0};
  if (strncmp(text, "PK\3\4", 4) == 0)
    return (format){"a zip archive", "unpack it, or export JSON from the program that saved it"};
  if (strncmp(text, "\x1f\x8b", 2) == 0)
    return (format){"compressed with gzip", "unpack it with gunzip"};
  if (*start == '<') {
    if (strstr(start, "<gexf"))
      return (format){"GEXF", "export it from Gephi as JSON, or convert it with graphology-gexf"};
    if (strstr(start, "<graphml"))
      return (format){"GraphML",
                      "export it from Gephi as JSON, or convert it with graphology-graphml"};
    return (format){"XML or HTML", "save the graph as d3, graphology or Cytoscape does"};
  }
  char bracket = start[strcspn(start, "{[")];
  if (starts_with_word(start, "graph") || starts_with_word(start, "digraph") ||
      starts_with_word(start, "strict") || starts_with_word(start, "Creator")) {
    if (bracket == '{') return (format){"DOT", "convert it with Graphviz: dot -Tjson FILE"};
    if (bracket == '[') return (format){"GML", by_gephi};
  }
  // A table has several lines and a delimiter before any bracket, or else no bracket at all. JSON
  // that has lost its first bracket is none.
  const char *second_line = start + strcspn(start, "\r\n");
  bool has_rows = second_line[strspn(second_line, SPACE)] && !strstr(start, "\":");
  if (has_rows && strcspn(start, bracket ? ",;\t|" : ",;\t| ") < strcspn(start, "{[")) {
    return (format){"CSV or another table",
                    "import it into Gephi, run a layout and export it as JSON"};
  }
  return (format){0};
}

bool check_format(job *j, const char *text, bool reads_graphs) {
  format found = format_of(text);
  if (!found.name) return true;
  return fail(j, EXIT_INVALID, "the input seems to be %s, and only JSON is read; %s", found.name,
              reads_graphs ? found.remedy : "see declutter --help for a scene");
}
