// declutter resolve

#include "cli/resolve/diagram.h"
#include "cli/subcommands.h"

// A file is the scene itself with `options` among its fields, or `{ version, scene, options }`.
static field scene_in(const field *file) {
  if (!given(member(file, "elements")) && given(member(file, "scene"))) {
    return list_in(file, "scene");
  }
  check_no_options(file);
  return *file;
}

static void write_positions(job *j, const id_table *ids, const double *centers) {
  put(j, "{\n  \"positions\": {");
  for (size_t i = 0; i < ids->count; i++) {
    numeral room;
    put_string(j, line_before(i), id_text(ids->ids[i], &room));
    put_number(j, ": {\"x\": ", centers[2 * i]);
    put_number(j, ", \"y\": ", centers[2 * i + 1]);
    put(j, "}");
  }
  print(j, "%s}", line_after(ids->count));
}

static void write_result(job *j, const id_table *ids, const dcl_resolution *result) {
  write_positions(j, ids, result->centers);
  put_string(j, ",\n  \"strategy\": ", strategy_name(result->strategy));
  put_number(j, ",\n  \"score\": ", result->score);
  put(j, ",\n  \"overlaps\": [");
  for (uint32_t i = 0; i < result->overlap_count; i++) {
    put(j, line_before(i));
    put_id(j, "{\"a\": ", ids->ids[result->overlaps[i].a]);
    put_id(j, ", \"b\": ", ids->ids[result->overlaps[i].b]);
    put_number(j, ", \"area\": ", result->overlaps[i].area);
    put(j, "}");
  }
  print(j, "%s],\n  \"outside\": [", line_after(result->overlap_count));
  for (uint32_t i = 0; i < result->outside_count; i++) {
    put_id(j, i ? ", " : "", ids->ids[result->outside[i]]);
  }
  put(j, "]\n}\n");
}

void run_resolve(field scene) {
  job *j = scene.j;
  diagram d = read_diagram(scene_in(&scene));
  dcl_resolve_options options = read_resolve_options(member(&scene, "options"));
  if (j->failure) return;

  dcl_resolution result;
  dcl_status status = dcl_resolve(&d.scene, &options, &result);
  if (status == DCL_ERROR_LIMIT) {
    fail(j, EXIT_LIMIT, "more than %u pairs cannot be parted; give them room", DCL_MAX_ELEMENTS);
  }
  if (!succeeded(j, status)) return;
  j->unsolved = result.overlap_count > 0 || result.outside_count > 0;
  if (j->svg)
    draw_diagram(j, &d, &result);
  else
    write_result(j, &d.ids, &result);
  dcl_resolution_free(&result);
}
