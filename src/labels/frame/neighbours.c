// What a place means for the labels around it, now and at the present speeds.

#include "labels/frame/step.h"

// What a place costs for each label that it displaces or will soon run into, and for being another
// than the one where its label is drawn. A young label counts twice, and a leading one five times.
static const double COST_OF_DISPLACING = 2, COST_OF_MEETING = 1, COST_OF_MOVING = 0.5;

typedef struct {
  dcl_step *step;
  const dcl_label *label;
  dcl_turned shape;
  dcl_point velocity;
  double ms;
  double cost;
} query;

// A label can be in the way of another's node as well as its box. Those of a label on a leader are
// taken one by one, since a rectangle around both may span the view.
static dcl_rect extent_of(const dcl_label *label, const dcl_site *site) {
  dcl_rect bounds = dcl_label_bounds(label);
  return label->flags & DCL_LABEL_LEADER ? bounds : dcl_rect_union(bounds, dcl_site_bounds(site));
}

static void index_goal(dcl_step *step, dcl_track *track) {
  dcl_box_index *goals = &step->frames->goals;
  const dcl_label *label = &track->goal.kept.label;
  dcl_indexed_box box = {dcl_label_shape(label), (uint32_t)(track - dcl_track_at(step, 0)), 0};
  dcl_rect extent = extent_of(label, &track->site), node = dcl_site_bounds(&track->site);
  track->entry = (uint32_t)goals->boxes.count;
  dcl_box_index_add(goals, step->board, &box, &extent,
                    label->flags & DCL_LABEL_LEADER ? &node : NULL);
}

// A frame in which nothing moves or changes never needs the index.
static bool search(query *q, dcl_rect area, dcl_grid_filter visit) {
  dcl_step *step = q->step;
  if (!step->goals_indexed) dcl_box_index_reset(&step->frames->goals, step->board);
  for (uint32_t i = 0; !step->goals_indexed && i < step->frames->tracks.list.count; i++) {
    if (dcl_has_goal(dcl_track_at(step, i))) index_goal(step, dcl_track_at(step, i));
  }
  step->goals_indexed = true;
  return !step->board->failed && dcl_box_index_search(&step->frames->goals, &area, visit, q);
}

// The track of an entry, unless that is the label's own or the goal is no longer there.
static dcl_track *neighbour_at(const query *q, uint32_t entry) {
  dcl_track *track = dcl_track_at(q->step, q->step->frames->goals.boxes.items[entry].track);
  bool is_own = dcl_is_same_item(track->item, dcl_item_of(q->label));
  return track->entry == entry && dcl_has_goal(track) && !is_own ? track : NULL;
}

// Under clear placement, covering the other's node counts too.
static bool meets_within(const query *q, const dcl_track *other, double ms) {
  dcl_point travel = {(other->velocity.x - q->velocity.x) * ms,
                      (other->velocity.y - q->velocity.y) * ms};
  const dcl_turned *shape = &q->step->frames->goals.boxes.items[other->entry].shape;
  if (dcl_turned_meet(&q->shape, shape, -DCL_TOLERANCE, travel)) return true;
  if (!dcl_is_clear_placement(q->step->scene) || other->item.kind == DCL_EDGE) return false;
  // That is the square inside it. A label on its own node may lie on the other too, up to its
  // centre.
  bool is_on_own = q->label->kind == DCL_NODE && q->label->anchor == DCL_ANCHOR_CENTER;
  double half = is_on_own ? 0 : 0.7 * dcl_inner_radius(&other->site);
  dcl_turned node = {
      .center = other->site.point, .axis = {1, 0}, .half_width = half, .half_height = half};
  return dcl_turned_meet(&q->shape, &node, -DCL_TOLERANCE, travel);
}

bool dcl_labels_clash(const dcl_scene *scene, const dcl_label *a, const dcl_label *b) {
  dcl_turned shapes[2] = {dcl_label_shape(a), dcl_label_shape(b)};
  return dcl_shapes_conflict(&shapes[0], &shapes[1], scene->options.margin) ||
         dcl_misreads(scene, a, b);
}

static bool would_displace(const query *q, const dcl_track *other) {
  return other->standing == DCL_PENDING &&
         dcl_labels_clash(q->step->scene, q->label, &other->goal.kept.label);
}

static dcl_rect area_of_conflicts(const dcl_step *step, dcl_rect extent) {
  const dcl_options *options = &step->scene->options;
  return dcl_rect_grown(extent, dcl_max(options->margin, options->offset + options->nudge));
}

// Looks about a label's length to each side and three lines up and down for each second ahead.
// Text that closes in faster than that cannot be read anyway.
static dcl_rect area_of_meetings(const dcl_step *step, const dcl_label *label, double ms) {
  double seconds = dcl_min(ms / 1000, 1);
  double line = step->board->typical_height;
  double x = line + seconds * (label->width + step->board->typical_width) / 2;
  double y = line + seconds * 2 * line;
  dcl_rect bounds = dcl_label_bounds(label);
  return (dcl_rect){bounds.x0 - x, bounds.y0 - y, bounds.x1 + x, bounds.y1 + y};
}

static bool collides(void *context, uint32_t entry) {
  const query *q = context;
  const dcl_track *other = neighbour_at(q, entry);
  return other && other->standing == DCL_ON_BOARD && meets_within(q, other, q->ms);
}

bool dcl_will_collide(dcl_step *step, const dcl_track *track, double ms) {
  if (step->moves_as_one) return false;
  const dcl_label *label = &track->goal.kept.label;
  query q = {step, label, dcl_label_shape(label), track->velocity, ms, 0};
  return search(&q, area_of_meetings(step, label, ms), collides);
}

// Returns true, which ends the search, if the place will not do at all.
static bool add_cost(void *context, uint32_t entry) {
  query *q = context;
  const dcl_track *other = neighbour_at(q, entry);
  if (!other) return false;
  bool is_leading = other->slot < q->step->forced_count + DCL_LEADING;
  double weight = 1 + dcl_is_young(q->step, other) + 4 * is_leading;
  if (would_displace(q, other)) {
    q->cost += weight * COST_OF_DISPLACING;
  } else if (dcl_has_speeds(&q->step->frames->motion) && meets_within(q, other, DCL_CALM_MS)) {
    if (other->standing == DCL_ON_BOARD && meets_within(q, other, q->ms)) return true;
    q->cost += weight * COST_OF_MEETING;
  }
  return false;
}

double dcl_disturbance(void *context, const dcl_label *label) {
  dcl_step *step = context;
  dcl_seeker *seeker = &step->seeker;
  dcl_site site = dcl_site_of_label(step->scene, label);
  const dcl_frames *frames = step->frames;
  dcl_point velocity = dcl_velocity(&frames->motion, step->scene, label, frames->clock);
  query q = {step, label, dcl_label_shape(label), velocity, seeker->clear_ms, 0};
  dcl_rect area = area_of_conflicts(step, extent_of(label, &site));
  if (dcl_has_speeds(&frames->motion)) {
    area = dcl_rect_union(area, area_of_meetings(step, label, DCL_CALM_MS));
  }
  if (search(&q, area, add_cost)) {
    if (!seeker->refused) seeker->refused_shape = q.shape;
    seeker->refused = true;
    return INFINITY;
  }
  const dcl_track *own = dcl_tracks_find(&frames->tracks, dcl_item_of(label));
  if (!own || own->look.opacity == 0) return q.cost;
  const dcl_stance *drawn = own->look.at_goal ? &own->goal : &own->drawn;
  return q.cost + (drawn->kept.label.anchor == label->anchor ? 0 : COST_OF_MOVING);
}

static bool displace(void *context, uint32_t entry) {
  dcl_track *other = neighbour_at(context, entry);
  if (other && would_displace(context, other)) other->standing = DCL_DISPLACED;
  return false;
}

void dcl_make_room(dcl_step *step, dcl_track *track) {
  const dcl_label *label = &track->goal.kept.label;
  if (step->goals_indexed) index_goal(step, track);
  query q = {.step = step, .label = label, .shape = dcl_label_shape(label)};
  search(&q, area_of_conflicts(step, extent_of(label, &track->site)), displace);
  if (label->flags & DCL_LABEL_LEADER) {
    search(&q, area_of_conflicts(step, dcl_site_bounds(&track->site)), displace);
  }
}
