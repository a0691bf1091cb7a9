// Finds each label's target, and puts the label on the nearest side of it that is free.

#include "solvers/resolve/space.h"
#include "solvers/resolve/stages.h"

// In a pile of targets, this many are compared and the rest ignored.
enum { MOST_COMPARED = 1000 };

typedef struct {
  const dcl_space *space;
  const dcl_body *label, *nearest;
  double distance;
  uint32_t compared;
} lookup;

static bool is_target(const dcl_body *body) {
  return body->element->type != DCL_ELEMENT_LABEL && body->element->type != DCL_ELEMENT_TEXT;
}

// The distance is from the label's centre to the target's box; of two boxes that hold the centre,
// the one whose own centre is closer wins.
static bool compare_target(void *context, uint32_t id) {
  lookup *l = context;
  const dcl_body *body = dcl_placed_body(l->space, id);
  double dx = fabs(body->at[0] - l->label->at[0]), dy = fabs(body->at[1] - l->label->at[1]);
  double distance = dcl_length(dcl_max(dx - body->half[0], 0), dcl_max(dy - body->half[1], 0)) +
                    1e-6 * dcl_length(dx, dy);
  if (distance < l->distance) {
    l->nearest = body;
    l->distance = distance;
  }
  return ++l->compared >= MOST_COMPARED;
}

static uint32_t nearest_target(const dcl_space *space, const dcl_body *label) {
  if (space->placed.count == 0) return DCL_NONE;
  lookup l = {space, label, NULL, INFINITY, 0};
  dcl_rect centre = {label->at[0], label->at[1], label->at[0], label->at[1]};
  double reach = (label->half[0] + label->half[1]) / 2 + space->job->quantum;
  do {
    reach *= 2;
    dcl_space_find(space, dcl_rect_grown(centre, reach), compare_target, &l);
  } while (l.distance > reach && l.compared < MOST_COMPARED);
  return (uint32_t)(l.nearest - space->job->bodies.items);
}

void dcl_find_targets(dcl_space *space, uint32_t *targets) {
  dcl_bodies bodies = space->job->bodies;
  if (!dcl_space_reset(space)) return;
  for (uint32_t i = 0; i < bodies.count; i++) {
    if (is_target(&bodies.items[i])) dcl_space_add(space, i);
  }
  for (uint32_t i = 0; i < bodies.count; i++) {
    const dcl_body *body = &bodies.items[i];
    uint32_t target = dcl_is_loose_label(body) ? body->element->target : i;
    if (target == DCL_NONE) target = nearest_target(space, body);
    targets[i] = target == i ? DCL_NONE : target;
  }
}

void dcl_attach_label(dcl_space *space, dcl_body *label, const dcl_body *target) {
  const dcl_job *job = space->job;
  double gap = dcl_snap(job, dcl_max(job->label_distance - job->scene->spacing, 0));
  dcl_body best = *label;
  int least_faults = 4;
  double least_distance = 0;
  for (int side = 0; side < 4; side++) {
    int axis = side < 2; // of equal sides, those above and below win
    double reach = target->half[axis] + label->half[axis] + gap;
    dcl_body trial = *label;
    dcl_move(job, &trial, axis, target->at[axis] + (side & 1 ? -reach : reach));
    dcl_move(job, &trial, !axis, target->at[!axis]);
    bool cramped = fabs(trial.at[axis] - target->at[axis]) < reach;
    int faults = 2 * (dcl_space_blocker(space, &trial) != DCL_NONE) + cramped;
    // The side that the label was on, as seen from the target, is the one to keep.
    double distance = dcl_length(
        trial.at[0] - target->at[0] - dcl_preferred(label->element, 0) + target->start[0],
        trial.at[1] - target->at[1] - dcl_preferred(label->element, 1) + target->start[1]);
    if (faults < least_faults || (faults == least_faults && distance < least_distance)) {
      best = trial;
      least_faults = faults;
      least_distance = distance;
    }
  }
  *label = best;
  if (least_faults < 2) dcl_space_add(space, (uint32_t)(label - space->job->bodies.items));
}
