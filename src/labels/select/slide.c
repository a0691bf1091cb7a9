#include "labels/select/slide.h"

#include "labels/scene/edge_pose.h"
#include "labels/select/cost.h"

// On the scale of cost.c, where covering a node costs 10 or more.
static const double CROSSING = 2; // an edge runs through the box
static const double OVERHANG = 4; // an end of the box reaches past a corner of its path
static const double INSIDE = 1;   // it is on the inner side of its curve, where parallel curves run
static const double SLIDING = 1.0 / 50; // for each pixel

typedef struct {
  dcl_pass *pass;
  const dcl_label_scene *scene;
  const dcl_edge_index *index; // NULL if other edges are not seen
  dcl_label *label;
  unsigned kinds;
  dcl_edge_line line;
  dcl_edge_places places;
  dcl_anchor_list list;
  dcl_site site; // of the place being tried
} slider;

// Moves the site to a place. False if the label is too long for it, or it is in a thicket.
static bool move_to(slider *s, uint32_t i) {
  double room = s->places.items[i].room;
  if (s->scene->options.turn_edge_labels && s->label->width > room) return false;
  s->site = dcl_take_place(&s->line, &s->places, i, s->label);
  if (s->kinds & DCL_HIT_EDGES && dcl_is_in_thicket(s->index, s->site.point)) return false;
  return dcl_length_along(s->scene, &s->site, s->label) <= room;
}

// Another edge is the likeliest conflict, and with the site at hand the cheapest to find.
static bool is_free_at(const slider *s, uint8_t anchor, unsigned kinds) {
  const dcl_board *board = &s->pass->board;
  return dcl_pose(s->scene, &s->site, anchor, s->label) &&
         !(kinds & DCL_HIT_EDGES && dcl_nearer_edge(board, &s->site, s->label) != DCL_NONE) &&
         dcl_is_free(board, &s->site, s->label, kinds & ~DCL_HIT_EDGES);
}

typedef struct {
  dcl_turned box;
  uint32_t own;
  bool ignores_own;
} crossing_query;

static bool crosses(void *context, const dcl_edge_piece *piece) {
  const crossing_query *q = context;
  if (q->ignores_own && piece->edge == q->own) return false;
  dcl_point center = q->box.center, axis = q->box.axis;
  dcl_point from = {piece->from.x - center.x, piece->from.y - center.y};
  dcl_point to = {piece->to.x - center.x, piece->to.y - center.y};
  // In the box's own frame, the separating axes are x, y and the piece's normal.
  dcl_point a = {from.x * axis.x + from.y * axis.y, from.y * axis.x - from.x * axis.y};
  dcl_point b = {to.x * axis.x + to.y * axis.y, to.y * axis.x - to.x * axis.y};
  double x = q->box.half_width - DCL_TOLERANCE, y = q->box.half_height - DCL_TOLERANCE;
  return dcl_min(a.x, b.x) < x && dcl_max(a.x, b.x) > -x && dcl_min(a.y, b.y) < y &&
         dcl_max(a.y, b.y) > -y &&
         fabs(a.x * b.y - a.y * b.x) < x * fabs(b.y - a.y) + y * fabs(b.x - a.x);
}

typedef struct {
  dcl_point point;
  double distance;
  uint32_t own;
} end_query;

static bool supports(void *context, const dcl_edge_piece *piece) {
  const end_query *q = context;
  return piece->edge == q->own && dcl_piece_is_near(piece, q->point, q->distance);
}

// Whether the path has turned away by half a line where the label ends.
static bool overhangs(const slider *s, double sign) {
  double reach = sign * dcl_length_along(s->scene, &s->site, s->label) / 2;
  dcl_point end = {s->site.point.x + s->site.axis.x * reach,
                   s->site.point.y + s->site.axis.y * reach};
  end_query q = {end, s->label->height / 2, s->line.edge};
  dcl_rect area = dcl_rect_grown(dcl_rect_at(end), q.distance);
  return dcl_find_piece(s->index, area, supports, &q) == DCL_NONE;
}

static bool is_inside_curve(const slider *s) {
  if (s->line.form != DCL_CURVE || s->line.source == s->line.target) return false;
  dcl_point from = dcl_project(s->scene, s->line.source), at = s->site.point;
  dcl_point to = dcl_project(s->scene, s->line.target), center = dcl_label_shape(s->label).center;
  dcl_point inwards = {(from.x + to.x) / 2 - at.x, (from.y + to.y) / 2 - at.y};
  return (center.x - at.x) * inwards.x + (center.y - at.y) * inwards.y > 1;
}

// What the lines around a posed label add to its cost. It may cross its own on the inside of a
// bend.
static double cost_of_lines(const slider *s) {
  crossing_query q = {dcl_label_shape(s->label), dcl_drawn_by(s->scene, s->line.edge),
                      s->label->anchor == DCL_ANCHOR_CENTER};
  bool is_crossed = dcl_find_piece(s->index, dcl_label_bounds(s->label), crosses, &q) != DCL_NONE;
  bool has_corners = s->line.form == DCL_PATH && s->line.source != s->line.target;
  bool hangs = has_corners && (overhangs(s, -1) || overhangs(s, 1));
  return CROSSING * is_crossed + OVERHANG * hangs + INSIDE * is_inside_curve(s);
}

// The surcharge outweighs every cost. Ties go to the earlier place, and then the earlier anchor.
static bool take_best_place(slider *s) {
  dcl_pass *pass = s->pass;
  dcl_label best;
  double least = INFINITY, least_surcharge = INFINITY;
  for (uint32_t i = 0; i < s->places.count; i++) {
    double sliding = SLIDING * s->places.items[i].slide;
    if (least_surcharge == 0 && sliding >= least) break;
    if (!move_to(s, i)) continue;
    for (uint32_t j = 0; j < s->list.count && (least_surcharge > 0 || sliding < least); j++) {
      if (!is_free_at(s, s->list.anchors[j], s->kinds)) continue;
      double surcharge = dcl_surcharge_of(pass, s->label);
      if (surcharge > least_surcharge || surcharge == INFINITY) continue;
      if (surcharge < least_surcharge) least = INFINITY;
      least_surcharge = surcharge;
      double cost = sliding + (s->index ? cost_of_lines(s) : 0);
      if (cost < least) cost += dcl_cost(pass, &s->site, s->label, least - cost);
      if (cost >= least) continue;
      least = cost;
      dcl_copy_label(&best, s->label);
    }
  }
  if (least < INFINITY) dcl_copy_label(s->label, &best);
  return least < INFINITY;
}

// Whether a text that is not measured yet is worth measuring. A turned box holds every smaller box
// at the same place, unless it is pushed away from a node.
static bool may_fit(slider *s, uint32_t text) {
  const dcl_options *options = &s->scene->options;
  if (!options->turn_edge_labels || s->line.source == s->line.target ||
      dcl_has_start(&s->scene->tables[DCL_EDGE].columns, s->line.edge))
    return true;
  dcl_set_least_size(s->scene, s->label, text);
  for (uint32_t i = 0; i < s->places.count; i++) {
    if (!move_to(s, i)) continue;
    for (uint32_t j = 0; j < s->list.count; j++) {
      if (is_free_at(s, s->list.anchors[j], s->kinds & ~DCL_HIT_REPEATS)) return true;
    }
  }
  return false;
}

bool dcl_slide(dcl_pass *pass, dcl_label *label, unsigned kinds) {
  dcl_label_scene *scene = pass->board.scene;
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  if (!(scene->tables[DCL_EDGE].state[label->index] & DCL_LABELLED)) return false;
  slider s; // too large to be zeroed for every edge
  s.pass = pass;
  s.scene = scene;
  s.label = label;
  s.kinds = kinds & ~DCL_HIT_OWN_NODE;
  s.index = pass->board.search ? dcl_search_edges(&pass->search) : NULL;
  if (!s.index) s.kinds &= ~DCL_HIT_EDGES;
  if (!dcl_edge_line_of(scene, label->index, &s.line)) return false;
  dcl_list_places(&s.line, DCL_MAX_PLACES, &s.places);
  dcl_list_anchors(scene, &(dcl_site){0}, label, &s.list);
  uint32_t start = label->edge_place;
  for (uint32_t text = label->index; text != DCL_NONE; text = dcl_next_text(edges, text)) {
    bool unmeasured = !dcl_is_measured(edges, text);
    if (!s.places.count || !dcl_in_zoom(scene, edges, text)) continue;
    if (unmeasured && !may_fit(&s, text)) continue;
    if (dcl_set_text(scene, label, text) && take_best_place(&s)) return true;
  }
  label->edge_place = start;
  label->edge_step = 0;
  return false;
}
