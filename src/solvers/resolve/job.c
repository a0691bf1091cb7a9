#include "solvers/resolve/job.h"

#include "geometry/pairs.h"

#include <stdlib.h>

enum { CONTACTS_EACH = 32 };

void dcl_job_free(dcl_job *job) {
  free(job->contacts.items);
  dcl_arena_free(&job->arena);
}

static size_t most_contacts(const dcl_job *job) {
  return (size_t)CONTACTS_EACH * job->bodies.count;
}

static bool add_contact(void *context, uint32_t a, uint32_t b) {
  dcl_job *job = context;
  if (!DCL_PUSH(job->contacts, ((dcl_contact){a, b, {0, 0}}))) job->failed = true;
  return !job->failed && job->contacts.count < most_contacts(job);
}

bool dcl_find_contacts(dcl_job *job, uint32_t count) {
  job->contacts.count = 0;
  if (!dcl_each_pair(job->rects, count, DCL_OVERLAP_AUTO, add_contact, job)) job->failed = true;
  return job->contacts.count < most_contacts(job);
}

void dcl_move(const dcl_job *job, dcl_body *body, int axis, double value) {
  body->at[axis] = dcl_clamp(dcl_snap(job, value), body->range.low[axis], body->range.high[axis]);
}

void dcl_snap_bodies(const dcl_job *job) {
  for (uint32_t i = 0; i < job->bodies.count; i++) {
    dcl_body *body = &job->bodies.items[i];
    for (int axis = 0; axis < 2; axis++) dcl_move(job, body, axis, body->at[axis]);
  }
}

dcl_rect dcl_true_rect(const dcl_body *body, double margin) {
  const dcl_element *e = body->element;
  double low[2] = {e->x0, e->y0}, high[2] = {e->x1, e->y1};
  for (int axis = 0; axis < 2; axis++) {
    if (dcl_is_still(body, axis)) continue;
    double half = (high[axis] - low[axis]) / 2;
    low[axis] = body->at[axis] - half;
    high[axis] = body->at[axis] + half;
  }
  return dcl_rect_grown((dcl_rect){low[0], low[1], high[0], high[1]}, margin);
}
