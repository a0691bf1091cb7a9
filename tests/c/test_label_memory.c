// The label engine with every feature in use: it survives each allocation that fails, and makes
// none once it is warm.

#include "declutter.h"
#include "labels/edit.h"
#include "support.h"

#include <math.h>
#include <stddef.h>

enum { NODES = 64, EDGES = 12, FORCED = 5 };

typedef struct {
  bool clear;  // and with shapes, measured texts and repeats
  bool scored; // the nodes have no priority
  bool best;   // the quality, which is too slow for many cases
  bool deep;   // a projection, and a frame budget
} features;

static const features CASES[] = {
    {.scored = true, .best = true}, {.clear = true}, {.clear = true, .scored = true, .deep = true}};

static double x[NODES], y[NODES], z[NODES], width[NODES], height[NODES], priority[NODES],
    radius[NODES], node_width[NODES], curvature[EDGES], clock_ms;
static uint32_t source[EDGES], target[EDGES];
static uint16_t text_length[NODES];
static dcl_anchor_list anchors[NODES];
static dcl_path path[EDGES] = {{0, 3}, {1, 2}};
static const double POINTS[] = {20, 130, 120, 90, 220, 140};
static const dcl_text TEXTS[] = {{NAN, NAN, 0, INFINITY, 0, 9}, {NAN, NAN, 0, INFINITY, 0, 2}};

static void fill_columns(void) {
  uint64_t seed = 2;
  for (uint32_t i = 0; i < NODES; i++) {
    x[i] = uniform(&seed, -15, 255);
    y[i] = uniform(&seed, -15, 165);
    z[i] = uniform(&seed, -20, 20);
    width[i] = uniform(&seed, 20, 70);
    height[i] = uniform(&seed, 12, 16);
    priority[i] = floor(uniform(&seed, 0, 50));
    radius[i] = uniform(&seed, 0, 5);
    node_width[i] = i % 9 ? NAN : 20;
    text_length[i] = 3 + i % 7;
    anchors[i] = (dcl_anchor_list){i % 5 == 0, {DCL_ANCHOR_LEFT}};
  }
  // Among the edges are a loop and parallel ones.
  for (uint32_t i = 0; i < EDGES; i++) {
    source[i] = 20 + i % 10;
    target[i] = i == 5 ? source[i] : source[i] + 1;
    curvature[i] = i % 3 ? 0 : 0.3;
  }
}

static bool measure(void *context, dcl_kind kind, uint32_t text, double size[2]) {
  uint32_t item, place = dcl_text_place(context, kind, text, &item);
  size[0] = place ? 15 : 7.5 * dcl_stored_columns(context, kind)->text_length[item];
  size[1] = 12;
  return true;
}

static uint32_t text_key(void *context, dcl_kind kind, uint32_t text) {
  uint32_t item, place = dcl_text_place(context, kind, text, &item);
  return item % 40 + place;
}

static double read_clock(void *context) {
  (void)context;
  return clock_ms += 0.25;
}

static dcl_columns node_columns(features f) {
  dcl_columns nodes = {NODES, .x = x, .y = y, .height = height, .radius = radius};
  nodes.priority = f.scored ? NULL : priority;
  nodes.z = f.deep ? z : NULL;
  nodes.width = f.clear ? NULL : width;
  if (!f.clear) return nodes;
  nodes.node_width = node_width;
  nodes.anchors = anchors;
  nodes.text_length = text_length;
  nodes.texts = TEXTS;
  nodes.listed_count = 2;
  return nodes;
}

static dcl_columns edge_columns(features f) {
  dcl_columns edges = {EDGES,          .source = source, .target = target,
                       .width = width, .height = height, .priority = priority};
  if (!f.clear) return edges;
  edges.curvature = curvature;
  edges.path = path;
  edges.points = POINTS;
  edges.point_count = 3;
  return edges;
}

// Repeats a call that ran out of memory, which only the failure asked for may cause.
#define PERSIST(call)                                                                              \
  do {                                                                                             \
    dcl_status status = (call);                                                                    \
    CHECK(status == DCL_OK || (status == DCL_ERROR_MEMORY && (call) == DCL_OK));                   \
  } while (0)

static dcl_labels *create(features f) {
  dcl_labels *labels = dcl_labels_create();
  if (!labels) labels = dcl_labels_create();
  dcl_options options = f.clear ? dcl_clear_options() : dcl_default_options();
  options.quality = f.best ? DCL_QUALITY_BEST : DCL_QUALITY_FAST;
  options.anchor_count = 2;
  options.max_labels_per_frame = f.best ? 12 : DCL_NONE; // spares the frames the slow search
  options.nudge = options.leader_length = 20;
  options.avoid_radius = 4.8;
  options.repeat_distance = f.clear ? 50 : 0;
  options.measure = measure;
  options.text_key = text_key;
  options.clock = f.deep ? read_clock : NULL;
  options.measure_context = labels;
  dcl_columns nodes = node_columns(f), edges = edge_columns(f);
  uint32_t forced[FORCED];
  for (uint32_t i = 0; i < FORCED; i++) forced[i] = i;
  PERSIST(dcl_set_options(labels, &options));
  PERSIST(dcl_set_items(labels, DCL_NODE, &nodes, NULL));
  PERSIST(dcl_set_items(labels, DCL_EDGE, &edges, NULL));
  PERSIST(dcl_set_forced(labels, DCL_HIGHLIGHTED, forced, FORCED));
  PERSIST(dcl_set_forced(labels, DCL_SELECTED_EDGES, forced, f.clear ? 2 : 0));
  PERSIST(dcl_set_obstacles(labels, &(dcl_box){0, 0, 60, 40}, 1));
  return labels;
}

// Writes the first row of `rows` to one item, among `count` after the moves.
static void edit(dcl_labels *labels, dcl_kind kind, dcl_columns rows, uint32_t count,
                 const uint32_t *moved) {
  rows.count = count;
  dcl_edit change = {kind, DCL_EDIT_SOME, moved, .shape = &rows};
  PERSIST(dcl_start_edit(labels, &change));
  dcl_columns first = rows;
  first.count = 1;
  dcl_write_rows(labels, &change, &first, NULL, count - 1, NULL);
  dcl_finish_edit(labels, &change);
}

// Reverses the nodes, adds one with a column that they lacked, and gives an edge another shape.
static void change_items(dcl_labels *labels, features f) {
  uint32_t moved[NODES];
  for (uint32_t i = 0; i < NODES; i++) moved[i] = NODES - 1 - i;
  dcl_columns node = node_columns(f);
  node.degree = priority;
  edit(labels, DCL_NODE, node, NODES + 1, moved);
  edit(labels, DCL_EDGE, edge_columns(f), EDGES, NULL);
  CHECK(dcl_edit_positions(labels, 2) || dcl_edit_positions(labels, 2));
}

static dcl_view view_at(features f, double scale) {
  dcl_view view = {.width = 240, .height = 150, .a = scale, .d = scale};
  const double CAMERA[16] = {scale, 0, 0, 0, 0, 1.6, 0, 0, 0, 0, 1, 1, -120, -120, 110, 120};
  for (int i = 0; f.deep && i < 16; i++) view.projection[i] = CAMERA[i];
  return view;
}

static double digest(const dcl_layout *layout) {
  double sum = 0;
  for (uint32_t i = 0; i < layout->count; i++)
    sum += (i + 1) * (layout->labels[i].x + layout->labels[i].y);
  return sum;
}

static void check_apart(const dcl_layout *layout) {
  for (uint32_t i = 0; i < layout->count * layout->count; i++) {
    const dcl_label *a = &layout->labels[i / layout->count],
                    *b = &layout->labels[i % layout->count];
    if (a == b || a->sin != 0 || b->sin != 0) continue;
    dcl_box first = {a->x, a->y, a->width, a->height}, second = {b->x, b->y, b->width, b->height};
    CHECK(!dcl_boxes_conflict(&first, &second, 0));
  }
}

// Returns a digest of the layout.
static double place(dcl_labels *labels, features f) {
  dcl_layout layout;
  dcl_view view = view_at(f, 1);
  PERSIST(dcl_place(labels, &view, &layout));
  double placed = digest(&layout);
  dcl_explanation why;
  PERSIST(dcl_explain(labels, DCL_NODE, NODES / 2, &why));
  return placed;
}

// Zooms, moves a node and comes to rest.
static void play(dcl_labels *labels, features f, double start) {
  dcl_layout layout;
  for (int frame = 0; frame < 6; frame++) {
    dcl_view view = view_at(f, frame < 3 ? 1 - 0.05 * frame : 1);
    if (frame == 1) dcl_edit_positions(labels, 0)[FORCED] += 1;
    PERSIST(dcl_frame(labels, &view, start + 100 * frame * frame, &layout));
    check_apart(&layout);
  }
  CHECK(layout.count > FORCED + 2);
}

static double live(features f) {
  dcl_labels *labels = create(f);
  double sum = place(labels, f);
  play(labels, f, 0);
  change_items(labels, f);
  dcl_layout layout;
  dcl_view view = view_at(f, 1);
  PERSIST(dcl_frame(labels, &view, 1e4, &layout));
  if (!f.best) sum += place(labels, f);
  dcl_labels_destroy(labels);
  return sum;
}

static void survives_each_failed_allocation(features f) {
  double expected = live(f);
  long skip = 0;
  do {
    fail_allocation(skip++);
    CHECK(live(f) == expected);
  } while (allocation_failed());
}

static void warm_calls_allocate_nothing(features f) {
  dcl_labels *labels = create(f);
  long before = 0;
  for (int round = 0; round < 6; round++) {
    if (round == 3) before = allocation_count();
    place(labels, f);
    play(labels, f, 1e4 * round);
  }
  CHECK(allocation_count() == before);
  dcl_labels_destroy(labels);
}

int main(void) {
  fill_columns();
  for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
    survives_each_failed_allocation(CASES[i]);
    warm_calls_allocate_nothing(CASES[i]);
  }
  return 0;
}
