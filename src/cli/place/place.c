// declutter place

#include "cli/import/import.h"
#include "cli/place/graph.h"
#include "cli/subcommands.h"

// In the order of dcl_force.
static const char *const FORCED[] = {"selected", "highlighted", "selectedEdges",
                                     "highlightedEdges"};

static void read_scene(graph *g, const field *scene, const field *options) {
  const dated_name parts[] = {{"version", 1}, {"nodes", 1},   {"edges", 1},
                              {FORCED[0], 1}, {FORCED[1], 1}, {FORCED[2], 2},
                              {FORCED[3], 2}, {"view", 1},    {"options", 1}};
  const char *names[COUNT_OF(parts) + 1];
  check_object(*scene);
  check_dated_keys(*scene, parts, COUNT_OF(parts), names);
  check_option_names(options);
  read_place_options(g, options, DCL_PLACEMENT_PLAIN);
  read_items(g, DCL_NODE, member(scene, "nodes"));
  if (given(member(scene, "edges"))) read_items(g, DCL_EDGE, member(scene, "edges"));
  g->view = read_view(member(scene, "view"));
  if (g->j->size[0] > 0) warn(g->j, "--size has no effect, since the scene has a view");
  warn_of_indices(g, member(scene, "nodes"));
}

static void force(graph *g, dcl_force how, field list) {
  if (!given(list)) return;
  dcl_kind kind = how < DCL_SELECTED_EDGES ? DCL_NODE : DCL_EDGE;
  const id_table *ids = &g->items[kind].id;
  uint32_t *items = TAKE(g->j, uint32_t, read_length(list, DCL_MAX_ITEMS)), count = 0;
  unknown_ids unknown = {0};
  for (field f = first_in(&list); f.json; advance(&f)) {
    items[count] = g->imported ? find_similar_id(ids, read_id(f)) : find_id(ids, read_id(f));
    if (items[count] == DCL_NONE)
      note_unknown(&unknown, f, ids);
    else
      count++;
  }
  warn_of_unknown(g->j, &unknown, kind == DCL_NODE ? "node" : "edge");
  if (!g->j->failure) succeeded(g->j, dcl_set_forced(g->engine, how, items, count));
}

static bool load(graph *g, const field *scene) {
  job *j = g->j;
  g->engine = dcl_labels_create();
  if (!g->engine) return fail_memory(j);
  connect_typesetter(g);
  dcl_set_max_labels(g->engine, g->host.max_labels);
  bool loaded =
      !j->failure && succeeded(j, dcl_set_options(g->engine, &g->options)) &&
      succeeded(j,
                dcl_set_obstacles(g->engine, g->host.obstacles.boxes, g->host.obstacles.count)) &&
      succeeded(j, dcl_set_items(g->engine, DCL_NODE, &g->items[DCL_NODE].columns, NULL)) &&
      succeeded(j, dcl_set_items(g->engine, DCL_EDGE, &g->items[DCL_EDGE].columns, NULL));
  for (dcl_force how = DCL_SELECTED; loaded && how < COUNT_OF(FORCED); how++) {
    force(g, how, member(scene, FORCED[how]));
  }
  return !j->failure;
}

static bool place(graph *g, field view, dcl_layout *layout) {
  dcl_status status = dcl_place(g->engine, &g->view, layout);
  // All else in a view has been checked.
  if (status == DCL_ERROR_ARGUMENT)
    invalid(member(&view, "projection"), "a matrix that has an inverse");
  return succeeded(g->j, status);
}

void run_place(field scene) {
  job *j = scene.j;
  graph g = {.j = j, .imported = is_graph_file(&scene), .typesetter.j = j};
  const field options = member(&scene, "options");
  if (g.imported)
    import_graph(&g, &scene, &options);
  else
    read_scene(&g, &scene, &options);
  // Widths are only estimates, so in a picture bare text keeps to the side that faces its node.
  g.has_align = given(member(&options, "align"));
  if (j->svg && !g.has_align) g.options.align = DCL_ALIGN_AUTO;
  // A graph file has no version, so its output stays the same unless its options ask for more.
  g.writes_look = g.imported ? given(member(&options, "markers")) || g.has_align : j->version >= 3;
  dcl_layout layout;
  if (!j->failure && load(&g, &scene) && place(&g, member(&scene, "view"), &layout)) {
    if (j->svg)
      draw_layout(&g, &layout);
    else
      write_layout(&g, &layout);
    if (layout.count == 0) warn_of_no_labels(&g);
  }
  dcl_labels_destroy(g.engine);
  typesetter_free(&g.typesetter);
}
