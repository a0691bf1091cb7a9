// A node that a label covers, or is nearer to than to its own, can have no label itself. So each
// such node costs a little for being hidden, and much more if it is a rival: one with over a
// quarter of the label's priority. Each of the two sums has a limit, at which the count stops, so
// that a place in a dense core takes no longer than another. They are whole numbers, and thus the
// same in whatever order the nodes are found.

#include "labels/select/cost.h"

#include <float.h>

enum {
  COVERING = 10,
  NEARING = 6,
  RIVAL = 40, // a rival of equal priority costs this many times as much again
  MAX_HIDDEN_COST = 16 * COVERING,
  MAX_RIVAL_COST = 96 * COVERING,
  MAX_NODES = MAX_HIDDEN_COST / NEARING + MAX_RIVAL_COST / (2 * NEARING) + 2,
};
static const double RIVAL_SHARE = 0.25;

// Edges cost less than any node. This many inked cells cost half of the most.
static const double MAX_INK_COST = NEARING - 1, HALF_INK = 12;

typedef struct {
  const dcl_label_scene *scene;
  const dcl_label *label;
  double clearance, ink_cost, enough;
  uint32_t hidden_cost, rival_cost;
  bool rivals_only;
  uint32_t count;
  uint32_t *nodes; // that are counted, since the search may find one twice
} tally;

// A priority as a share of the label's, from 0 to 1. Among negative ones, twice as low is a half.
static double share_of(double priority, double own) {
  if (priority >= own) return 1;
  return own > 0 ? dcl_max(priority / own, 0) : own / priority;
}

static double total_of(const tally *t) { return t->hidden_cost + t->rival_cost + t->ink_cost; }
static bool is_enough(const tally *t) { return total_of(t) >= t->enough; }

// As dcl_node_site, but inline for the usual node.
DCL_INLINE double distance_to(const dcl_label_scene *scene, const dcl_label *label, uint32_t node) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  if (scene->camera.has_projection || nodes->node_width || nodes->node_height || label->sin != 0) {
    dcl_site site = dcl_node_site(scene, node);
    return dcl_rim_distance(label, &site);
  }
  double radius = nodes->radius ? nodes->radius[node] * dcl_radius_scale(scene) : 0;
  return dcl_distance_to_upright(label, dcl_project(scene, node), (dcl_point){0, 0}) - radius;
}

// Returns true, which ends the search, when there is no need to count on.
static bool count_node(void *context, uint32_t node) {
  tally *t = context;
  if (dcl_is_own_node(t->label, node)) return false;
  double distance = distance_to(t->scene, t->label, node);
  if (!(distance < t->clearance - DCL_TOLERANCE)) return false;
  double share = share_of(dcl_priority(t->scene, DCL_NODE, node), t->label->priority);
  bool is_rival = share > RIVAL_SHARE;
  if (t->rivals_only && !is_rival) return false;
  for (uint32_t i = 0; i < t->count; i++) {
    if (t->nodes[i] == node) return false;
  }
  t->nodes[t->count++] = node;
  uint32_t cost = distance < -DCL_TOLERANCE ? COVERING : NEARING;
  t->hidden_cost = dcl_min_u32(t->hidden_cost + cost, MAX_HIDDEN_COST);
  if (is_rival) {
    uint32_t more = (uint32_t)(cost * RIVAL * share * share);
    t->rival_cost = dcl_min_u32(t->rival_cost + more, MAX_RIVAL_COST);
  }
  return is_enough(t) ||
         (t->rivals_only ? t->rival_cost == MAX_RIVAL_COST : t->hidden_cost == MAX_HIDDEN_COST);
}

static double ink_cost(dcl_pass *pass, const dcl_label *label) {
  if (label->kind == DCL_EDGE || label->is_inside) return 0; // a node hides its edges already
  double cells = dcl_search_ink_under(&pass->search, dcl_label_bounds(label));
  return MAX_INK_COST * cells / (cells + HALF_INK);
}

double dcl_cost(dcl_pass *pass, const dcl_site *site, const dcl_label *label, double enough) {
  if (!pass->board.search) return 0;
  double ink = ink_cost(pass, label);
  if (ink >= enough) return ink;
  uint32_t nodes[MAX_NODES];
  double clearance = dcl_max(dcl_clearance(label, site), 0);
  tally t = {pass->board.scene, label, clearance, ink, enough, 0, 0, false, 0, nodes};
  dcl_rect bounds = dcl_label_bounds(label), reach = dcl_rect_grown(bounds, clearance);
  // In a crowd, the spots alone show that the first sum is at its limit. That is worth asking if
  // the last place was in one. One of those centres may be the label's own.
  if (pass->board.is_crowded && label->sin == 0 &&
      dcl_search_holds_centers(&pass->search, &bounds, MAX_HIDDEN_COST / COVERING + 1)) {
    t.hidden_cost = MAX_HIDDEN_COST;
  } else {
    dcl_search_find_node(&pass->search, &reach, -INFINITY, count_node, &t);
  }
  pass->board.is_crowded = t.hidden_cost == MAX_HIDDEN_COST;
  if (pass->board.is_crowded && !is_enough(&t)) {
    double own = label->priority;
    double below_rivals = own > 0 ? own * RIVAL_SHARE : own / RIVAL_SHARE - DBL_MIN;
    t.rivals_only = true;
    dcl_search_find_node(&pass->search, &reach, below_rivals, count_node, &t);
  }
  return total_of(&t);
}
