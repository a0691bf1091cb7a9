// The nodes' positions at the start of the last recompute.
//
// The chooser reads these in place of the live ones, so it can take several frames. They also tell
// whether any node has moved since, and how far each went between the last two recomputes.

#ifndef DCL_SNAPSHOT_H
#define DCL_SNAPSHOT_H

#include "labels/scene/scene.h"

// Start it zeroed.
typedef struct {
  DCL_LIST(double) axes[3]; // x, y and z; the last is empty if the nodes have none
  DCL_LIST(float) steps[3]; // from the snapshot before
  uint32_t known;           // so many of the first nodes have a position here to compare with
  uint32_t next;            // the first node that is not copied yet
  double taken_at, previous_at;
} dcl_snapshot;

// Starts to replace the snapshot. False when memory runs out.
bool dcl_snapshot_begin(dcl_snapshot *snapshot, const dcl_columns *nodes, double clock);

// Copies the nodes from `next` up to `end`. Returns whether any differs at all.
bool dcl_snapshot_take(dcl_snapshot *snapshot, const dcl_columns *nodes, uint32_t end);

// Points the positions of these columns at the snapshot.
void dcl_snapshot_lend(const dcl_snapshot *snapshot, dcl_columns *nodes);

// Whether any of these nodes is visibly away from its place in the snapshot.
bool dcl_snapshot_differs(const dcl_snapshot *snapshot, const dcl_label_scene *scene,
                          uint32_t first, uint32_t end);

// Where a known node was at the time `previous_at`.
dcl_vector dcl_snapshot_previous(const dcl_snapshot *snapshot, uint32_t node);
void dcl_snapshot_free(dcl_snapshot *snapshot);

static inline dcl_vector dcl_position_of(const dcl_columns *nodes, uint32_t node) {
  return (dcl_vector){nodes->x[node], nodes->y[node], nodes->z ? nodes->z[node] : 0};
}

static inline dcl_point dcl_on_screen(const dcl_camera *camera, dcl_vector at) {
  return dcl_project_point(camera, at.x, at.y, at.z);
}

// Whether a camera shows two points far enough apart for anyone to notice.
bool dcl_visibly_differ(const dcl_camera *camera, dcl_vector a, dcl_vector b);

#endif
