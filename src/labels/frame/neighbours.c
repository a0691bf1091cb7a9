// What a place means for the labels around it, now and at the present speeds.

#include "labels/frame/draft.h"

// What a place costs for each label that it displaces or will soon run into, and for being another
// than the one where its label is drawn. A young label counts twice, and a leading one five times.
static const double COST_OF_DISPLACING = 2, COST_OF_MEETING = 1, COST_OF_MOVING = 0.5;

// Only a pile of forced labels has more neighbours than this. The rest of them are not looked at,
// which can cost steadiness but never lets labels overlap.
enum { MAX_NEIGHBOURS = 64 };

typedef struct query query;
struct query {
  dcl_draft *draft;
  const dcl_label *label;
  dcl_point velocity;
  double ms;
  bool (*visit)(query *q, dcl_track *other); // true ends the search
  dcl_turned shape;
  const dcl_index_list *tracks; // by id in the grid that is searched
  uint32_t visited;
  double cost;
};

static bool visit_once(void *context, uint32_t id) {
  query *q = context;
  if (id >= q->tracks->count) return false;
  dcl_track *other = dcl_track_at(q->draft, q->tracks->items[id]);
  if (other->visit == q->draft->visits) return false;
  other->visit = q->draft->visits;
  dcl_standing wanted = q->tracks == &q->draft->placed ? DCL_ON_BOARD : DCL_PENDING;
  if (++q->visited > MAX_NEIGHBOURS) return true;
  return other->standing == wanted && !dcl_is_same_item(other->item, dcl_item_of(q->label)) &&
         q->visit(q, other);
}

static void search(query *q, const dcl_grid *grid, const dcl_index_list *tracks, dcl_rect area) {
  if (q->draft->pass.board.failed || tracks->count == 0) return;
  q->draft->visits++;
  q->shape = dcl_label_shape(q->label);
  q->tracks = tracks;
  q->visited = 0;
  dcl_grid_find(grid, &area, visit_once, q);
}

// A label can be in the way of another's node as well as its box, but a rectangle around both would
// be far too large for a label on a leader.
static dcl_rect extent_of(const dcl_label *label, const dcl_site *site) {
  dcl_rect bounds = dcl_label_bounds(label);
  return label->flags & DCL_LABEL_LEADER ? bounds : dcl_rect_union(bounds, dcl_site_bounds(site));
}

// The pending goals are put in the scratch grid, unless they are still there from the last search.
static void search_waiting(query *q, dcl_rect area) {
  dcl_draft *draft = q->draft;
  const dcl_scratch *scratch = draft->pass.scratch;
  if (scratch->grid_owner != draft) {
    dcl_pass_take_grid(&draft->pass, draft);
    for (uint32_t i = 0; i < draft->tracks.list.count; i++) {
      dcl_track *track = dcl_track_at(draft, i);
      if (track->standing != DCL_PENDING) continue;
      dcl_pass_add_to_grid(&draft->pass, extent_of(dcl_goal_of(track), &track->site), i);
    }
  }
  search(q, &scratch->grid, &scratch->grid_items, area);
}

// Under clear placement, covering the other's node counts too.
static bool meets_within(const query *q, dcl_track *other, double ms) {
  dcl_point travel = {(other->velocity.x - q->velocity.x) * ms,
                      (other->velocity.y - q->velocity.y) * ms};
  dcl_turned shape = dcl_label_shape(dcl_goal_of(other));
  if (dcl_turned_meet(&q->shape, &shape, -DCL_TOLERANCE, travel)) return true;
  if (!dcl_is_clear_placement(q->draft->pass.board.scene) || other->item.kind == DCL_EDGE)
    return false;
  // The node counts as the square inside it, or as a point for a label that lies on its own node.
  bool is_on_own = q->label->kind == DCL_NODE && q->label->anchor == DCL_ANCHOR_CENTER;
  double half = is_on_own ? 0 : 0.7 * dcl_inner_radius(&other->site);
  dcl_turned node = {other->site.point, {1, 0}, half, half};
  return dcl_turned_meet(&q->shape, &node, -DCL_TOLERANCE, travel);
}

bool dcl_labels_clash(const dcl_label_scene *scene, const dcl_label *a, const dcl_label *b) {
  dcl_turned shapes[2] = {dcl_label_shape(a), dcl_label_shape(b)};
  return dcl_shapes_conflict(&shapes[0], &shapes[1], scene->options.margin) ||
         dcl_misreads(scene, a, b);
}

static dcl_rect area_of_conflicts(const dcl_draft *draft, dcl_rect extent) {
  const dcl_options *options = &draft->pass.board.scene->options;
  return dcl_rect_grown(extent, dcl_max(options->margin, options->offset + options->nudge));
}

// Looks about a label's length to each side and three lines up and down for each second ahead.
// Text that closes in faster than that cannot be read anyway.
static dcl_rect area_of_meetings(const dcl_board *board, const dcl_label *label, double ms) {
  double seconds = dcl_min(ms / 1000, 1), line = board->typical_height;
  double x = line + seconds * (label->width + board->typical_width) / 2;
  double y = line + seconds * 2 * line;
  dcl_rect bounds = dcl_label_bounds(label);
  return (dcl_rect){bounds.x0 - x, bounds.y0 - y, bounds.x1 + x, bounds.y1 + y};
}

static bool collides(query *q, dcl_track *other) {
  if (meets_within(q, other, q->ms)) q->cost = INFINITY;
  return q->cost == INFINITY;
}

bool dcl_will_collide(dcl_draft *draft, dcl_track *track, double ms) {
  if (draft->moves_as_one || ms == 0) return false;
  const dcl_board *board = &draft->pass.board;
  query q = {draft, dcl_goal_of(track), track->velocity, ms, .visit = collides};
  search(&q, &board->grid, &draft->placed, area_of_meetings(board, q.label, ms));
  return q.cost == INFINITY;
}

static bool add_cost(query *q, dcl_track *other) {
  const dcl_draft *draft = q->draft;
  bool is_leading = other->slot < draft->forced_count + DCL_LEADING;
  double weight = 1 + dcl_is_young(draft->motion, other) + 4 * is_leading;
  if (other->standing == DCL_PENDING &&
      dcl_labels_clash(draft->pass.board.scene, q->label, dcl_goal_of(other))) {
    q->cost += weight * COST_OF_DISPLACING;
  } else if (dcl_has_speeds(draft->motion) && meets_within(q, other, DCL_CALM_MS)) {
    q->cost += weight * COST_OF_MEETING;
    return other->standing == DCL_ON_BOARD && collides(q, other);
  }
  return false;
}

double dcl_disturbance(void *context, const dcl_label *label) {
  dcl_draft *draft = context;
  const dcl_board *board = &draft->pass.board;
  dcl_seeker *seeker = &draft->seeker;
  dcl_site site = dcl_site_of_label(board->scene, label);
  query q = {draft, label, dcl_velocity(draft->motion, board->scene, label), seeker->clear_ms,
             .visit = add_cost};
  dcl_rect area = area_of_conflicts(draft, extent_of(label, &site));
  if (dcl_has_speeds(draft->motion)) {
    area = dcl_rect_union(area, area_of_meetings(board, label, DCL_CALM_MS));
    search(&q, &board->grid, &draft->placed, area);
  }
  if (q.cost < INFINITY) {
    search_waiting(&q, area);
  } else if (seeker->refused.axis.x == 0 && seeker->refused.axis.y == 0) {
    seeker->refused = q.shape;
  }
  return q.cost +
         (seeker->anchor == DCL_NONE || seeker->anchor == label->anchor ? 0 : COST_OF_MOVING);
}

static bool displace(query *q, dcl_track *other) {
  if (dcl_labels_clash(q->draft->pass.board.scene, q->label, dcl_goal_of(other)))
    other->standing = DCL_DISPLACED;
  return false;
}

void dcl_make_room(dcl_draft *draft, dcl_track *track) {
  query q = {draft, dcl_goal_of(track), .visit = displace};
  search_waiting(&q, area_of_conflicts(draft, extent_of(q.label, &track->site)));
  if (q.label->flags & DCL_LABEL_LEADER) {
    search_waiting(&q, area_of_conflicts(draft, dcl_site_bounds(&track->site)));
  }
}
