#include "labels/scene/edge_places.h"

// A piece, and how much of it is outside the edge's nodes.
typedef struct {
  dcl_piece piece;
  double whole, head; // its length, and how much of that is hidden at its start
  double start, end;  // along the visible part
} stretch;

enum { KEPT_STRETCHES = 64 };

// A walk along the visible part measures it. A line with more stretches than it can keep needs a
// second walk to find the places.
typedef struct {
  dcl_site ends[2];
  double length;                 // so far
  double run_start;              // where the line was last broken
  dcl_point last;                // the end of the piece before
  double longest, longest_start; // of the unbroken runs
  stretch *kept;
  uint32_t count;
  dcl_edge_places *places; // none in the first walk
} walk;

// The part of the way from `from` to `to` that is inside a node, if `from` is.
DCL_INLINE double part_inside(const dcl_site *node, dcl_point from, dcl_point to) {
  dcl_point at = {from.x - node->point.x, from.y - node->point.y};
  dcl_point step = {to.x - from.x, to.y - from.y}, half = node->half;
  if (fabs(at.x) < half.x && fabs(at.y) < half.y) {
    return dcl_min((half.x - (step.x < 0 ? -at.x : at.x)) / fabs(step.x),
                   (half.y - (step.y < 0 ? -at.y : at.y)) / fabs(step.y));
  }
  double depth = node->radius * node->radius - at.x * at.x - at.y * at.y;
  if (!(depth > 0)) return 0;
  double squared = step.x * step.x + step.y * step.y, outward = at.x * step.x + at.y * step.y;
  return (sqrt(outward * outward + squared * depth) - outward) / squared;
}

static void find_places(const walk *w, const stretch *s) {
  for (uint32_t i = 0; i < w->places->count; i++) {
    double along = w->places->items[i].along;
    if (along < s->start || along > s->end) continue;
    double part = (s->head + along - s->start) / s->whole;
    w->places->items[i].place = dcl_place_at(dcl_share_in(&s->piece, part));
  }
}

static void visit(void *context, const dcl_piece *piece) {
  walk *w = context;
  double head = 0, tail = 0, whole = dcl_distance(piece->from, piece->to);
  for (int end = 0; end < 2; end++) {
    head = dcl_max(part_inside(&w->ends[end], piece->from, piece->to), head);
    tail = dcl_max(part_inside(&w->ends[end], piece->to, piece->from), tail);
  }
  double start = w->length, length = whole * (1 - head - tail);
  if (!(length > 0)) return;
  w->length += length;
  stretch *s = &w->kept[w->count++ % KEPT_STRETCHES];
  *s = (stretch){*piece, whole, whole * head, start, w->length};
  find_places(w, s);
  if (head > 0 || piece->from.x != w->last.x || piece->from.y != w->last.y) w->run_start = start;
  w->last = piece->to;
  // Of two runs that are alike, rounding must not choose.
  if (w->length - w->run_start > w->longest + DCL_TOLERANCE) {
    w->longest = w->length - w->run_start;
    w->longest_start = w->run_start;
  }
}

// Each of n labels on one line starts in the middle of its own nth, counted from the same end.
static double first_part(const dcl_edge_line *line) {
  dcl_parallel parallel = dcl_parallel_of(&line->scene->parallels, line->edge);
  if (parallel.count < 2 || line->source == line->target) return 0.5;
  double part = (parallel.rank + 0.5) / parallel.count;
  return line->source < line->target ? part : 1 - part;
}

// The label of an end takes at most two steps. dcl_take_place finds where they lead.
static void list_steps(double at, uint32_t most, dcl_edge_places *places) {
  places->count = dcl_min_u32(at > 0 && at < 1 ? DCL_SLIDE_STEPS + 1 : 5, most);
  for (uint32_t i = 0; i < places->count; i++) {
    places->items[i].place = DCL_PLACED;
    places->items[i].slide = DCL_MIN_STEP * fabs(dcl_steps_of(i));
    places->items[i].room = INFINITY;
  }
}

void dcl_list_places(const dcl_edge_line *line, uint32_t most, dcl_edge_places *places) {
  const dcl_label_scene *scene = line->scene;
  stretch kept[KEPT_STRETCHES];
  walk w = {.ends = {dcl_node_site(scene, line->source), dcl_node_site(scene, line->target)},
            .kept = kept,
            .places = places};
  places->count = 0;
  dcl_trace_line(line, visit, &w);
  places->longest = w.longest;
  bool is_loop = line->source == line->target;
  if (w.longest == 0) {
    // A loop that its node hides still has a label outside it.
    dcl_point direction;
    double share = dcl_share_along(line, 0.5);
    places->count = is_loop && dcl_sees(scene, dcl_point_on_line(line, share, &direction));
    places->items[0].place = dcl_place_at(share);
    places->items[0].along = places->items[0].slide = 0;
    places->items[0].room = INFINITY;
    return;
  }
  if (dcl_has_start(&scene->tables[DCL_EDGE].columns, line->edge)) {
    list_steps(scene->tables[DCL_EDGE].columns.at[line->edge], most, places);
    return;
  }
  double first = w.longest_start + w.longest * first_part(line);
  double middle = w.longest_start + w.longest / 2;
  double step = dcl_max(w.length / DCL_SLIDE_STEPS, DCL_MIN_STEP);
  bool has_middle = false;
  for (int i = 0; places->count < most && i <= 2 * DCL_SLIDE_STEPS;) {
    int steps = (i + 1) / 2;
    double slide = step * steps, at = i % 2 ? first - slide : first + slide;
    if (has_middle && slide >= w.length) break;
    if (!has_middle && slide > fabs(middle - first)) {
      at = middle;
    } else {
      i++;
    }
    has_middle |= at == middle;
    double room = 2 * dcl_min(at, w.length - at);
    // A loop is short and bends away from its label, which may stand anywhere on its outer half.
    if (is_loop) room = room >= w.length / 2 ? INFINITY : 0;
    if (at == middle) room = INFINITY;
    if (room <= 0) continue;
    places->items[places->count].along = at;
    places->items[places->count].place = DCL_PLACED;
    places->items[places->count].slide = fabs(at - first);
    places->items[places->count++].room = room;
  }
  w.length = 0;
  if (w.count > KEPT_STRETCHES) {
    dcl_trace_line(line, visit, &w);
  } else {
    for (uint32_t i = 0; i < w.count; i++) find_places(&w, &kept[i]);
  }
}

uint32_t dcl_starting_place(const dcl_edge_line *line) {
  dcl_rect inner = dcl_rect_grown(line->scene->camera.screen, -1);
  bool is_whole = line->form == DCL_CURVE && dcl_rect_contains(inner, dcl_line_bounds(line));
  for (int i = 0; is_whole && i < 4; i++) is_whole = fabs(line->points[i].z) < line->points[i].w;
  if (is_whole) return dcl_place_at(0.5);
  dcl_edge_places places;
  dcl_list_places(line, 1, &places);
  return places.items[0].place;
}

dcl_site dcl_site_on_line(const dcl_edge_line *line, uint32_t *place, double lean) {
  double share = *place & DCL_PLACED ? dcl_share_of(*place) : dcl_share_along(line, 0.5);
  dcl_site site = {0};
  site.point = dcl_point_on_line(line, share, &site.axis);
  dcl_point forwards = site.axis, backwards = {0 - forwards.x, 0 - forwards.y};
  if (*place & DCL_TOWARDS_SOURCE) site.axis = backwards;
  if (site.axis.x < -lean || (site.axis.x == -lean && site.axis.y > 0)) {
    *place ^= DCL_TOWARDS_SOURCE;
    site.axis = *place & DCL_TOWARDS_SOURCE ? backwards : forwards;
  }
  return site;
}
