// The force layout. Distances, forces and velocities are in steps.

#include "solvers/resolve/stages.h"

enum {
  ALL_PAIRS_LIMIT = 64, // in a larger scene a body feels only its neighbours,
  TICKS_PER_LIST = 20,  // which are listed this often
};

static const double REPULSION = 2, LOCKED_REPULSION = 3, PULL = 0.5, DAMPING = 0.85, TICK = 0.1;

typedef struct {
  double velocity[2];
  double tension[2]; // the sum of its dependencies' pulls
  uint32_t ties;     // and how many they are
} motion;

static double apart_at_start(const dcl_body *a, const dcl_body *b) {
  return dcl_length(b->start[0] - a->start[0], b->start[1] - a->start[1]);
}

// Bodies that depend on each other are pulled together once they are no longer near.
static void tie(const dcl_job *job, motion *motions, uint32_t i, uint32_t j) {
  const dcl_body *a = &job->bodies.items[i], *b = &job->bodies.items[j];
  double distance = dcl_length(b->at[0] - a->at[0], b->at[1] - a->at[1]);
  if (distance <= job->near_distance) return;
  double pull = PULL * (1 - job->near_distance / distance) / job->step;
  for (int axis = 0; axis < 2; axis++) {
    motions[i].tension[axis] += pull * (b->at[axis] - a->at[axis]);
    motions[j].tension[axis] -= pull * (b->at[axis] - a->at[axis]);
  }
  motions[i].ties++;
  motions[j].ties++;
}

static void repel(const dcl_job *job, motion *motions, uint32_t i, uint32_t j) {
  const dcl_body *a = &job->bodies.items[i], *b = &job->bodies.items[j];
  double way[2] = {b->at[0] - a->at[0], b->at[1] - a->at[1]};
  double length = dcl_length(way[0], way[1]), distance = dcl_max(length / job->step, 0.1);
  if (length == 0) { // coincident bodies part in a direction that only their indices decide
    uint64_t seed = (uint64_t)i << 32 | j;
    for (int axis = 0; axis < 2; axis++) way[axis] = dcl_random(&seed, 1000) - 499.5;
    length = dcl_length(way[0], way[1]);
  }
  double strength = dcl_is_locked(a) || dcl_is_locked(b) ? LOCKED_REPULSION : REPULSION;
  double push = TICK * strength / (distance * distance * length);
  for (int axis = 0; axis < 2; axis++) {
    motions[i].velocity[axis] -= push * way[axis];
    motions[j].velocity[axis] += push * way[axis];
  }
}

static void advance(const dcl_job *job, dcl_body *body, motion *m, double temperature) {
  for (int axis = 0; axis < 2; axis++) {
    double pull = PULL * (dcl_preferred(body->element, axis) - body->at[axis]) / job->step;
    pull += m->tension[axis] / dcl_max_u32(m->ties, 1);
    m->velocity[axis] = (m->velocity[axis] + TICK * pull) * DAMPING;
    m->tension[axis] = 0;
  }
  m->ties = 0;
  double brake = dcl_min(temperature / dcl_length(m->velocity[0], m->velocity[1]), 1);
  for (int axis = 0; axis < 2; axis++) {
    m->velocity[axis] *= brake;
    dcl_move(job, body, axis, body->at[axis] + m->velocity[axis] * job->step);
  }
}

static void list_neighbours(dcl_job *job) {
  double reach = job->bodies.count > ALL_PAIRS_LIMIT ? 1.25 * job->step : 1e30;
  for (uint32_t i = 0; i < job->bodies.count; i++) {
    const double *at = job->bodies.items[i].at;
    job->rects[i] = dcl_rect_grown((dcl_rect){at[0], at[1], at[0], at[1]}, reach);
  }
  dcl_find_contacts(job, job->bodies.count);
}

void dcl_lay_out_force(dcl_job *job) {
  dcl_body *bodies = job->bodies.items;
  motion *motions = DCL_TAKE(&job->arena, motion, job->bodies.count);
  job->failed |= !motions;
  if (job->bodies.count > ALL_PAIRS_LIMIT) dcl_thin(job, 0.5, DCL_CROWDED);
  for (uint32_t tick = 0; tick < job->iterations && !job->failed; tick++) {
    if (tick % TICKS_PER_LIST == 0) list_neighbours(job);
    for (size_t i = 0; i < job->contacts.count; i++) {
      uint32_t a = job->contacts.items[i].a, b = job->contacts.items[i].b;
      repel(job, motions, a, b);
      if (apart_at_start(&bodies[a], &bodies[b]) <= job->near_distance) tie(job, motions, a, b);
    }
    for (uint32_t i = 0; i < job->scene->dependency_count; i++) {
      tie(job, motions, job->scene->dependencies[i].element, job->scene->dependencies[i].on);
    }
    double temperature = 0.25 * (job->iterations - tick) / job->iterations;
    for (uint32_t i = 0; i < job->bodies.count; i++) {
      advance(job, &bodies[i], &motions[i], temperature);
    }
  }
}
