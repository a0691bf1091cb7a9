// Fetches what a pass needs of a batch of nodes.

#ifndef DCL_GATHER_H
#define DCL_GATHER_H

#include "labels/scene/scene.h"

typedef struct {
  dcl_point at, size;
  double radius, priority; // as stored
  uint32_t node;
  uint8_t state;
} dcl_candidate;

// These reads are scattered over long columns. In a loop of their own their cache misses overlap.
void dcl_gather(const dcl_scene *scene, const uint32_t *nodes, uint32_t count, dcl_candidate *out);

DCL_INLINE double dcl_priority_of(const dcl_scene *scene, const dcl_candidate *c) {
  return c->state & DCL_SCORED ? dcl_score(scene, c->priority, c->at) : c->priority;
}

#endif
