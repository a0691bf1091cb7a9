// The search may leave out only what is blocked, and must keep the order of turns.

#include "labels/select/owners.h"
#include "search_scenes.h"

#include <stdlib.h>

enum { BLOCKED = 50, CLAIMS = 12 };

typedef struct {
  dcl_turned shapes[BLOCKED];
  dcl_point centers[BLOCKED];
  double radii[BLOCKED];

  // Under clear placement, the first few shapes are the labels of these nodes.
  int territories;
  dcl_label labels[CLAIMS];
  dcl_site nodes[CLAIMS];
  double clearances[CLAIMS];
  bool blocks_avoided, blocks_greater;
} blocked_places;

static long offered[2], left_out[2], summed_up;

static int compare_turns(const void *a, const void *b) {
  return dcl_turn_is_before(*(const dcl_turn *)a, *(const dcl_turn *)b) ? -1 : 1;
}

static uint32_t list_turns(const dcl_label_scene *scene, dcl_turn *turns) {
  uint32_t count = 0;
  for (int kind = DCL_NODE; kind <= DCL_EDGE; kind++) {
    for (uint32_t i = 0; i < scene->tables[kind].columns.count; i++) {
      turns[count++] = (dcl_turn){dcl_priority(scene, kind, i), kind, i};
    }
  }
  qsort(turns, count, sizeof *turns, compare_turns);
  return count;
}

static void block_places(test_scene *s, dcl_search *search, blocked_places *places) {
  for (int i = 0; i < BLOCKED; i++) {
    double angle = one_in(s, 2) ? 0 : one_in(s, 5) ? 1.5707963267948966 : between(s, -1.5, 1.5);
    places->shapes[i] = (dcl_turned){{floor(between(s, 0, 400)), floor(between(s, 0, 300))},
                                     {cos(angle), sin(angle)},
                                     floor(between(s, 0, 40)),
                                     floor(between(s, 0, 12))};
    places->centers[i] = (dcl_point){floor(between(s, 0, 400)), floor(between(s, 0, 300))};
    places->radii[i] = one_in(s, 2) ? 0 : between(s, 0, 9);
    dcl_search_block(search, &places->shapes[i], s->options.margin);
    dcl_search_block_circle(search, places->centers[i], places->radii[i]);
  }
}

static void block_claims(test_scene *s, dcl_search *search, blocked_places *places) {
  places->territories = s->options.placement == DCL_PLACEMENT_CLEAR ? CLAIMS : 0;
  for (int i = 0; i < places->territories; i++) {
    const dcl_turned *shape = &places->shapes[i];
    places->labels[i] = (dcl_label){.x = shape->center.x - shape->half_width,
                                    .y = shape->center.y - shape->half_height,
                                    .width = 2 * shape->half_width,
                                    .height = 2 * shape->half_height,
                                    .cos = shape->axis.x,
                                    .sin = shape->axis.y};
    places->nodes[i] =
        (dcl_site){.point = {between(s, 0, 400), between(s, 0, 300)}, .axis = {1, 0}};
    if (one_in(s, 2)) {
      places->nodes[i].radius = floor(between(s, 0, 9));
    } else {
      places->nodes[i].half = (dcl_point){floor(between(s, 0, 20)), floor(between(s, 0, 4))};
    }
    places->clearances[i] = one_in(s, 3) ? 0 : between(s, -4, 14);
    dcl_search_block_territory(search, &places->labels[i], &places->nodes[i],
                               places->clearances[i]);
  }
}

static bool keeps_off_nodes(const dcl_label_scene *scene, const blocked_places *places,
                            const dcl_site *site, const dcl_label *label) {
  if (label->kind == DCL_EDGE) return true;
  for (int i = 0; i < places->territories; i++) {
    if (dcl_intrudes(&places->nodes[i], label, dcl_clearance(label, site)) ||
        dcl_intrudes(site, &places->labels[i], places->clearances[i])) {
      return false;
    }
  }
  uint32_t count =
      places->blocks_avoided || places->blocks_greater ? scene->tables[DCL_NODE].columns.count : 0;
  for (uint32_t node = 0; node < count; node++) {
    dcl_point at = dcl_project(scene, node);
    if (node == label->index || isnan(at.x) || !dcl_covers_point(label, at)) continue;
    if (places->blocks_avoided || dcl_priority(scene, DCL_NODE, node) > label->priority)
      return false;
  }
  return true;
}

static bool is_free(const dcl_label_scene *scene, const blocked_places *places,
                    const dcl_label *label) {
  dcl_turned shape = dcl_label_shape(label);
  double gap = scene->options.margin - DCL_TOLERANCE;
  for (int i = 0; i < BLOCKED; i++) {
    if (dcl_turned_meet(&shape, &places->shapes[i], gap, (dcl_point){0, 0}) ||
        dcl_turned_distance(&shape, places->centers[i]) < places->radii[i] - DCL_TOLERANCE) {
      return false;
    }
  }
  return true;
}

// Labels that slide along their edges have rules, and an oracle, of their own.
static bool is_checked(const dcl_label_scene *scene, dcl_kind kind) {
  return kind == DCL_NODE || !dcl_is_clear_placement(scene);
}

// Whether a label fits at any anchor that is not open.
static bool has_room(dcl_label_scene *scene, const blocked_places *places, dcl_turn turn,
                     dcl_open_anchors open) {
  if (!is_checked(scene, turn.kind)) return false;
  dcl_label label;
  dcl_site site;
  if (!dcl_start_label(scene, turn.kind, turn.index, &label, &site) ||
      !dcl_set_text(scene, &label, turn.index) ||
      (turn.kind == DCL_EDGE && !dcl_sees(scene, site.point))) {
    return false;
  }
  dcl_anchor_list list;
  dcl_list_anchors(scene, &site, &label, &list);
  for (uint32_t i = 0; i < list.count; i++) {
    if (open & dcl_anchor_bit(list.anchors[i])) continue;
    dcl_pose(scene, &site, list.anchors[i], &label);
    if (dcl_in_view(scene, &site, dcl_label_bounds(&label)) && is_free(scene, places, &label) &&
        keeps_off_nodes(scene, places, &site, &label)) {
      return true;
    }
  }
  return false;
}

// A node that has no position may come at any time, since nothing is done with it.
static bool has_position(const dcl_label_scene *scene, dcl_kind kind, uint32_t index) {
  return kind == DCL_EDGE || fabs(dcl_project(scene, index).x + dcl_project(scene, index).y) < 1e8;
}

static void offers_every_label_with_room_in_turn(test_scene *s, dcl_label_scene *scene,
                                                 dcl_search *search) {
  static dcl_turn turns[2 * MOST];
  dcl_search_begin(search, scene);
  uint32_t count = list_turns(scene, turns), next = 0;
  blocked_places places = {.blocks_avoided = s->options.avoid_radius == 0,
                           .blocks_greater =
                               s->options.placement == DCL_PLACEMENT_CLEAR && one_in(s, 2)};
  dcl_search_walk(search, &(dcl_walk){.blocks_avoided = places.blocks_avoided,
                                      .blocks_greater = places.blocks_greater,
                                      .load = {40, 16, 150}});
  block_places(s, search, &places);
  block_claims(s, search, &places);
  // So few nodes would seldom be worth it.
  if (search->sieve.active && !one_in(s, 3)) dcl_sieve_sum_up(&search->sieve, INFINITY);
  for (dcl_run run; dcl_search_next(search, &run);) {
    for (uint32_t i = 0; i < run.count; i++) {
      if (!has_position(scene, run.kind, run.items[i])) continue;
      for (;; next++) {
        CHECK(next < count);
        if (turns[next].kind == run.kind && turns[next].index == run.items[i]) break;
        CHECK(!has_room(scene, &places, turns[next], 0));
        left_out[turns[next].kind] += is_checked(scene, turns[next].kind);
      }
      CHECK(!has_room(scene, &places, turns[next], dcl_open_in(&run, i)));
      offered[run.kind] += is_checked(scene, run.kind);
      next++;
    }
  }
  for (; next < count; next++) CHECK(!has_room(scene, &places, turns[next], 0));
  CHECK(!search->failed);
  summed_up += search->sieve.is_summed_up;
}

// Writes to the table as an edit would.
static void change_some(test_scene *s, dcl_label_scene *scene, dcl_search *search, dcl_kind kind) {
  dcl_columns *columns = &scene->tables[kind].columns;
  uint32_t items[8], count = 1 + dcl_random(&s->seed, 8);
  for (uint32_t i = 0; i < count; i++) {
    uint32_t item = items[i] = dcl_random(&s->seed, s->count);
    if (!dcl_is_scored(&scene->tables[kind], item)) {
      columns->priority[item] = dcl_random(&s->seed, 5) / 2.0 - 0.5;
    }
    columns->width[item] = between(s, 0, 30);
    columns->height[item] = between(s, 0, 20);
  }
  dcl_search_edit(search, scene, kind, items, count);
}

static bool note(void *seen, uint32_t node) {
  ((bool *)seen)[node] = true;
  return false;
}

static void finds_every_node_in(test_scene *s, dcl_label_scene *scene, dcl_search *search,
                                dcl_rect box) {
  double above = one_in(s, 2) ? -INFINITY : 0.5;
  bool seen[MOST] = {0};
  uint32_t inside = 0;
  CHECK(dcl_search_find_node(search, &box, above, note, seen) == DCL_NONE);
  for (uint32_t node = 0; node < s->count; node++) {
    dcl_site site = dcl_node_site(scene, node);
    dcl_label label = {
        .x = box.x0, .y = box.y0, .width = box.x1 - box.x0, .height = box.y1 - box.y0};
    bool reaches = !isnan(site.point.x) && dcl_rim_distance(&label, &site) <= 0;
    bool wanted = dcl_priority(scene, DCL_NODE, node) > above;
    CHECK(seen[node] || !(wanted && reaches));
    inside += !isnan(site.point.x) && dcl_covers_point(&label, site.point);
  }
  CHECK(!dcl_is_clear_placement(scene) || !dcl_search_holds_centers(search, &box, inside + 1));
}

static void finds_every_node_in_a_box(test_scene *s, dcl_label_scene *scene, dcl_search *search) {
  double reach = one_in(s, 8) ? 3000 : 100;
  dcl_box box = {floor(between(s, -reach, 400)), floor(between(s, -50, 350)),
                 floor(between(s, 0, reach)), floor(between(s, 0, 30))};
  finds_every_node_in(s, scene, search, dcl_rect_of(box));
}

// Most nodes lie in three piles, whose runs the lists skip. Each box ends close to one.
static void finds_every_node_beside_piles(test_scene *s, dcl_label_scene *scene,
                                          dcl_search *search) {
  dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  for (uint32_t node = 0; node < s->count; node++) {
    double stray = one_in(s, 50) ? between(s, -3, 3) : 0;
    nodes->x[node] = 30 + 30 * (node % 3) + stray;
    nodes->y[node] = 50 + stray;
  }
  dcl_search_begin(search, scene);
  for (int i = 0; i < 20; i++) {
    dcl_point pile = dcl_project(scene, dcl_random(&s->seed, s->count));
    if (isnan(pile.x)) continue;
    dcl_box box = {pile.x + between(s, -1, 5), pile.y + between(s, -1, 5), 20, 10};
    finds_every_node_in(s, scene, search, dcl_rect_of(box));
  }
}

static bool count_call(void *calls, uint32_t node) {
  (void)node;
  ++*(uint32_t *)calls;
  return false;
}

// The box lies in the square around the pile's circles, but off the circles.
static void passes_a_pile_at_once(test_scene *s) {
  for (uint32_t i = 0; i < MOST; i++) s->x[i] = s->y[i] = 100, s->radius[i] = 20;
  dcl_columns nodes = {.count = MOST, .x = s->x, .y = s->y, .radius = s->radius};
  nodes.width = nodes.height = s->radius;
  dcl_labels *labels = dcl_labels_create();
  CHECK(labels && dcl_set_items(labels, DCL_NODE, &nodes, NULL) == DCL_OK);
  dcl_view view = {.width = 400, .height = 300, .a = 1, .d = 1};
  CHECK(dcl_camera_of(&view, &labels->scene.camera));
  dcl_search search = {0};
  dcl_search_begin(&search, &labels->scene);
  uint32_t off = 0, on = 0;
  dcl_search_find_node(&search, &(dcl_rect){116, 116, 180, 130}, -INFINITY, count_call, &off);
  dcl_search_find_node(&search, &(dcl_rect){114, 114, 180, 130}, -INFINITY, count_call, &on);
  CHECK(off < MOST / 20 && on == MOST);
  dcl_search_free(&search);
  dcl_labels_destroy(labels);
}

int main(void) {
  static test_scene s;
  for (uint64_t seed = 0; seed < 150; seed++) {
    dcl_labels *labels = load_scene(&s, seed);
    dcl_search search = {0};
    offers_every_label_with_room_in_turn(&s, &labels->scene, &search);
    for (int i = 0; i < 10; i++) finds_every_node_in_a_box(&s, &labels->scene, &search);
    change_some(&s, &labels->scene, &search, DCL_NODE);
    change_some(&s, &labels->scene, &search, DCL_EDGE);
    offers_every_label_with_room_in_turn(&s, &labels->scene, &search);
    finds_every_node_beside_piles(&s, &labels->scene, &search);
    dcl_search_free(&search);
    dcl_labels_destroy(labels);
  }
  passes_a_pile_at_once(&s);
  // The sieves were at work.
  CHECK(left_out[DCL_NODE] > offered[DCL_NODE] && left_out[DCL_EDGE] > offered[DCL_EDGE]);
  CHECK(summed_up > 30);
  return 0;
}
