// declutter place

#include "cli/place/graph.h"
#include "cli/subcommands.h"

static void read_graph(graph *g, const field *scene) {
  check_object(*scene);
  check_keys(*scene,
             NAMES("version", "nodes", "edges", "selected", "highlighted", "view", "options"));
  field options = member(scene, "options"), edges = member(scene, "edges");
  read_place_options(g, options);
  read_items(g, DCL_NODE, member(scene, "nodes"), options);
  if (given(edges)) read_items(g, DCL_EDGE, edges, options);
  g->view = read_view(member(scene, "view"));
}

// Ids that no node has are passed over.
static bool force(dcl_labels *engine, const graph *g, dcl_force how, field list) {
  if (!given(list)) return true;
  uint32_t *nodes = TAKE(g->j, uint32_t, read_length(list, DCL_MAX_ITEMS)), count = 0;
  for (field f = first_in(&list); f.json; advance(&f)) {
    nodes[count] = find_id(&g->items[DCL_NODE].ids, read_id(f));
    count += nodes[count] != DCL_NONE;
  }
  return !g->j->failure && succeeded(g->j, dcl_set_forced(engine, how, nodes, count));
}

static bool load(dcl_labels *engine, graph *g, const field *scene) {
  job *j = g->j;
  measure_by_estimate(g);
  dcl_set_max_labels(engine, g->max_labels);
  return succeeded(j, dcl_set_options(engine, &g->options)) &&
         succeeded(j, dcl_set_obstacles(engine, g->obstacles, g->obstacle_count)) &&
         succeeded(j, dcl_set_items(engine, DCL_NODE, &g->items[DCL_NODE].columns, NULL)) &&
         succeeded(j, dcl_set_items(engine, DCL_EDGE, &g->items[DCL_EDGE].columns, NULL)) &&
         force(engine, g, DCL_SELECTED, member(scene, "selected")) &&
         force(engine, g, DCL_HIGHLIGHTED, member(scene, "highlighted"));
}

void run_place(field scene) {
  job *j = scene.j;
  graph g = {.j = j, .wrapper.segmenter.j = j};
  read_graph(&g, &scene);
  if (j->failure) return;

  dcl_labels *engine = dcl_labels_create();
  dcl_layout layout;
  if (!engine) {
    fail_memory(j);
  } else if (load(engine, &g, &scene) && succeeded(j, dcl_place(engine, &g.view, &layout))) {
    if (j->svg)
      draw_layout(&g, &layout);
    else
      write_layout(&g, &layout);
  }
  dcl_labels_destroy(engine);
  wrapper_free(&g.wrapper);
}
