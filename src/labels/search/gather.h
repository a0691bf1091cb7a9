// Fetches what the exact test needs of a batch of nodes.

#ifndef DCL_GATHER_H
#define DCL_GATHER_H

#include "labels/scene/pose.h"

typedef struct {
  dcl_point at;    // on screen, or NaN if it can have no label
  dcl_point size;  // of its first text, or NaN
  double radius;   // in pixels
  double priority; // unless it is scored
  uint32_t node;
  uint8_t state;
} dcl_candidate;

// These reads are scattered over long columns. In a loop of their own their cache misses overlap.
void dcl_gather(const dcl_label_scene *scene, const uint32_t *nodes, uint32_t count,
                dcl_candidate *out);

#endif
