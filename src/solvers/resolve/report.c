// Judges the bodies by the edges that the caller will see, without regard to how they got there.

#include "geometry/pairs.h"
#include "solvers/overlaps/pair_list.h"
#include "solvers/resolve/stages.h"

#include <stdlib.h>

static bool is_outside(const dcl_job *job, const dcl_body *body) {
  const dcl_range *c = &job->canvas;
  dcl_rect r = dcl_true_rect(body, 0);
  return r.x0 < c->low[0] || r.y0 < c->low[1] || r.x1 > c->high[0] || r.y1 > c->high[1];
}

static void each_close_pair(dcl_job *job, dcl_pair_visitor visit, void *context) {
  for (uint32_t i = 0; i < job->bodies.count; i++) {
    job->rects[i] = dcl_true_rect(&job->bodies.items[i], job->scene->spacing / 2);
  }
  if (!dcl_each_pair(job->rects, job->bodies.count, DCL_OVERLAP_AUTO, visit, context)) {
    job->failed = true;
  }
}

static bool note_unsolved(void *solved, uint32_t a, uint32_t b) {
  (void)a, (void)b;
  return *(bool *)solved = false;
}

bool dcl_is_solved(dcl_job *job) {
  for (uint32_t i = 0; i < job->bodies.count; i++) {
    if (is_outside(job, &job->bodies.items[i])) return false;
  }
  bool solved = true;
  each_close_pair(job, note_unsolved, &solved);
  return solved;
}

// The areas are filled in afterwards, so that the pairs are sorted by their indices alone.
static bool note_pair(void *list, uint32_t a, uint32_t b) {
  return dcl_pair_list_add(list, (dcl_overlap){a, b, 0});
}

static dcl_status list_overlaps(dcl_job *job, dcl_resolution *result) {
  dcl_pair_list list = {.most = DCL_MAX_ELEMENTS};
  each_close_pair(job, note_pair, &list);
  dcl_status status = dcl_pair_list_finish(&list, &result->overlaps, &result->overlap_count);
  for (uint32_t i = 0; i < result->overlap_count; i++) {
    dcl_overlap *pair = &result->overlaps[i];
    pair->area = dcl_overlap_area(dcl_true_rect(&job->bodies.items[pair->a], 0),
                                  dcl_true_rect(&job->bodies.items[pair->b], 0));
    result->score += job->weights.overlap * pair->area;
  }
  return status;
}

dcl_status dcl_report(dcl_job *job, dcl_resolution *result) {
  uint32_t count = job->bodies.count;
  result->centers = malloc((count + 1) * sizeof(double[2]));
  result->outside = malloc((count + 1) * sizeof(uint32_t));
  if (job->failed || !result->centers || !result->outside) return DCL_ERROR_MEMORY;
  for (uint32_t i = 0; i < count; i++) {
    const dcl_body *body = &job->bodies.items[i];
    const dcl_element *e = body->element;
    double x = dcl_is_still(body, 0) ? (e->x0 + e->x1) / 2 : body->at[0];
    double y = dcl_is_still(body, 1) ? (e->y0 + e->y1) / 2 : body->at[1];
    result->centers[2 * (size_t)i] = x;
    result->centers[2 * (size_t)i + 1] = y;
    result->score +=
        job->weights.distance * dcl_length(x - dcl_preferred(e, 0), y - dcl_preferred(e, 1));
    if (is_outside(job, body)) result->outside[result->outside_count++] = i;
  }
  result->score += job->weights.outside * result->outside_count;
  dcl_status status = list_overlaps(job, result);
  // No array of a result is NULL, even an empty one.
  if (!result->overlaps) result->overlaps = malloc(sizeof(dcl_overlap));
  return job->failed || !result->overlaps ? DCL_ERROR_MEMORY : status;
}

void dcl_resolution_free(dcl_resolution *result) {
  free(result->centers);
  free(result->overlaps);
  free(result->outside);
  *result = (dcl_resolution){0};
}
