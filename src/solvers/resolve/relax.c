// Pushes each overlapping pair apart the shortest way, again and again. This finds short moves
// quickly where there is room nearby, but promises nothing.

#include "solvers/resolve/stages.h"

// Each round lists the neighbours anew, and sweeps over them several times.
enum { ROUNDS = 4, SWEEPS = 16 };

static const double SKIN = 0.7;    // how far off a neighbour may be, in half sizes
static const double SLACK = 0.002; // added with each sweep, in half sizes; much more never settles
static const double STRAIN = 0.5;  // what pushes so far add to the cost of their axis

// How much of the way apart `a` goes. The higher priority gives way; late on, when that has not
// been enough, both do.
static double share_of(const dcl_job *job, const dcl_body *a, const dcl_body *b, bool late) {
  if (!late && a->priority != b->priority) return a->priority > b->priority;
  if (!job->share_by_area) return 0.5;
  double both = dcl_body_area(a) + dcl_body_area(b);
  return both > 0 ? dcl_body_area(b) / both : 0.5;
}

static inline bool is_apart(const dcl_body *a, const dcl_body *b, int axis, double tolerance) {
  double depth = a->half[axis] + b->half[axis] - fabs(a->at[axis] - b->at[axis]);
  return depth <= 0 || (depth <= tolerance && dcl_is_still(a, axis) && dcl_is_still(b, axis));
}

// There are four ways apart: 2 × the axis + which of the pair ends up first. One that bounds or
// locks rule out is skipped, and one that has been tried without lasting effect costs more, which
// breaks up rows that are jammed. Returns -1 if there is none.
static int cheapest_way(dcl_body *const *pair, const dcl_contact *contact) {
  double least = INFINITY;
  int chosen = -1;
  for (int way = 0; way < 4; way++) {
    int axis = way >> 1;
    const dcl_body *a = pair[way & 1], *b = pair[~way & 1];
    double reach = a->half[axis] + b->half[axis];
    double cost = reach - (b->at[axis] - a->at[axis]) + STRAIN * contact->strain[axis];
    if (cost < least && b->range.high[axis] - a->range.low[axis] >= reach) {
      least = cost;
      chosen = way;
    }
  }
  return chosen;
}

// Pushes a contact's bodies apart, and `slack` of their size further, if they overlap.
static bool push(const dcl_job *job, dcl_body *bodies, dcl_contact *contact, double tolerance,
                 double slack, bool late) {
  dcl_body *pair[2] = {&bodies[contact->a], &bodies[contact->b]};
  if (is_apart(pair[0], pair[1], 1, tolerance) || is_apart(pair[0], pair[1], 0, tolerance)) {
    return false;
  }
  int chosen = cheapest_way(pair, contact);
  if (chosen < 0) return false;
  int axis = chosen >> 1;
  dcl_body *a = pair[chosen & 1], *b = pair[~chosen & 1];
  double extra = slack * dcl_min(a->half[axis], b->half[axis]);
  double reach = a->half[axis] + b->half[axis] + dcl_snap(job, extra);
  double depth = reach - (b->at[axis] - a->at[axis]);
  contact->strain[axis] += (float)depth;
  // What one cannot do for want of room, the other does.
  dcl_move(job, a, axis, a->at[axis] - depth * share_of(job, a, b, late));
  dcl_move(job, b, axis, a->at[axis] + reach);
  dcl_move(job, a, axis, b->at[axis] - reach);
  return true;
}

bool dcl_list_neighbours(dcl_job *job, const dcl_bodies *bodies) {
  for (uint32_t i = 0; i < bodies->count; i++) {
    const dcl_body *body = &bodies->items[i];
    double skin = SKIN * dcl_min(body->half[0], body->half[1]);
    job->rects[i] = dcl_rect_grown(dcl_body_rect(body), skin);
  }
  return dcl_find_contacts(job, bodies->count);
}

void dcl_relax(dcl_job *job, const dcl_bodies *bodies, double tolerance) {
  for (int round = 0; round < ROUNDS && !job->failed; round++) {
    if (round > 0) dcl_list_neighbours(job, bodies);
    uint32_t pushes = 0;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      // Pushing to exact contact would only ever halve the overlaps in a chain. Slack ends them.
      double slack = SLACK * (round * SWEEPS + sweep);
      pushes = 0;
      for (size_t i = 0; i < job->contacts.count; i++) {
        pushes += push(job, bodies->items, &job->contacts.items[i], tolerance, slack, round > 1);
      }
      if (pushes == 0 && sweep == 0) return;
      if (pushes == 0) break;
    }
    // The last few of a large scene are left to settling, which costs less than another round.
    if (bodies->count > DCL_FEW_BODIES && pushes < bodies->count / 6) return;
  }
}
