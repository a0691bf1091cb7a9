#include "cli/subcommands.h"

#include "cli/import/import.h"
#include "cli/json/parse.h"

#include <math.h>

static bool check_version(field f) {
  double version = given(f) ? cJSON_GetNumberValue(f.json) : 1;
  if (!(version >= 1 && version == floor(version))) return invalid(f, "1, 2 or 3");
  if (version > SCENE_VERSION) {
    return invalid(f, "1, 2 or 3: this scene needs a later release of declutter");
  }
  f.j->version = (int)version;
  return true;
}

void run_scene(job *j, subcommand *run, const char *bytes, size_t length) {
  cJSON *tree = parse_json(j, bytes, length, run == run_place ? is_graph_file : NULL);
  const field scene = {.j = j, .json = tree};
  j->version = SCENE_VERSION; // a graph file's `version` is some other program's
  bool is_graph = run == run_place && is_graph_file(&scene);
  if (tree && (is_graph || check_version(member(&scene, "version")))) run(scene);
  cJSON_Delete(tree);
}

field list_in(const field *scene, const char *key) {
  if (cJSON_IsArray(scene->json)) return (field){scene->j, scene->json, scene, key, 0};
  check_object(*scene);
  check_keys(*scene, NAMES("version", key, "options"));
  return member(scene, key);
}
