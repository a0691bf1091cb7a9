// Fails each allocation of the command in turn, cJSON's included.

#include "cli/command.h"
#include "support.h"

#include <cjson/cJSON.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  int code;
  char output[16384], message[512];
} outcome;

static void read_back(FILE *stream, char *text, size_t size) {
  rewind(stream);
  size_t length = fread(text, 1, size, stream);
  CHECK(length < size);
  text[length] = '\0';
  fclose(stream);
}

static outcome run(const char *command, FILE *scene, bool svg) {
  const char *argv[] = {"declutter", command, "--svg"};
  FILE *out = tmpfile(), *errors = tmpfile();
  CHECK(out && errors);
  rewind(scene);
  outcome result = {.code = run_command(svg ? 3 : 2, argv, scene, out, errors)};
  read_back(out, result.output, sizeof result.output);
  read_back(errors, result.message, sizeof result.message);
  return result;
}

static void reports_each_failure(const char *command, FILE *scene, bool svg) {
  outcome whole = run(command, scene, svg);
  CHECK(whole.code == 0 && whole.output[0]);
  long skip = 0;
  for (;; skip++) {
    fail_allocation(skip);
    outcome result = run(command, scene, svg);
    if (!allocation_failed()) break;
    if (result.code == 0) { // the library may do without
      CHECK(strcmp(result.output, whole.output) == 0);
      CHECK(strcmp(result.message, whole.message) == 0);
      continue;
    }
    CHECK(result.code == 5 && !result.output[0]);
    CHECK(strcmp(result.message, "declutter: out of memory\n") == 0);
  }
  CHECK(skip > 10);
}

static void check_scene(const char *command, FILE *scene) {
  CHECK(scene);
  reports_each_failure(command, scene, false);
  reports_each_failure(command, scene, true);
  fclose(scene);
}

// In UTF-16, with a font size of its own and a word that must be broken and cut.
static FILE *rare_paths(void) {
  FILE *scene = tmpfile();
  const char *text = "{\"nodes\": {\"x\": [50], \"y\": [9], \"fontSize\": [9], \"label\": "
                     "[\"Unbreakable\\u0301\"]}, \"view\": {\"width\": 99, \"height\": 99}, "
                     "\"options\": {\"maxWidth\": 20, \"maxLines\": 2}}";
  for (; scene && *text; text++) fprintf(scene, "%c%c", *text, 0);
  return scene;
}

// Its edges go by name, and one of them names no node.
static FILE *graph_with_warnings(void) {
  FILE *scene = tmpfile();
  const char *text = "{\"nodes\": [{\"id\": [0, 1], \"name\": \"a\", \"pos\": [0, 0]}, {}], "
                     "\"links\": [[\"a\", \"b\", NaN]]}";
  if (scene) fputs(text, scene);
  return scene;
}

int main(void) {
  // Only this program's own references to malloc are wrapped, so cJSON is handed one.
  cJSON_InitHooks(&(cJSON_Hooks){malloc, free});
  check_scene("place", fopen("place.json", "rb"));
  check_scene("place", rare_paths());
  check_scene("place", fopen("shapes.json", "rb"));
  check_scene("place", fopen("../../tests/cli/graphs/cytoscape.json", "rb"));
  check_scene("place", fopen("../../tests/cli/graphs/graphviz.json", "rb"));
  check_scene("place", graph_with_warnings());
  check_scene("occlude", fopen("occlude.json", "rb"));
  check_scene("spread", fopen("spread.json", "rb"));
  check_scene("resolve", fopen("resolve.json", "rb"));
}
