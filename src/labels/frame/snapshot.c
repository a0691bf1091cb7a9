#include "labels/frame/snapshot.h"

#include <stdlib.h>
#include <string.h>

// A shorter move, in pixels, counts as rest until it adds up to this.
static const double LEAST_VISIBLE = 0.05;

static const double *axis_of(const dcl_columns *nodes, int axis) {
  return axis == 0 ? nodes->x : axis == 1 ? nodes->y : nodes->z;
}

bool dcl_snapshot_begin(dcl_snapshot *snapshot, const dcl_columns *nodes, double clock) {
  uint32_t padded = dcl_whole_blocks(nodes->count);
  if (!nodes->z != !snapshot->axes[2].count) snapshot->known = 0;
  snapshot->previous_at = snapshot->known ? snapshot->taken_at : clock;
  snapshot->taken_at = clock;
  snapshot->next = 0;
  for (int axis = 0; axis < 3; axis++) {
    uint32_t count = axis_of(nodes, axis) ? padded : 0;
    if (!DCL_RESERVE(snapshot->axes[axis], count) || !DCL_RESERVE(snapshot->steps[axis], count)) {
      snapshot->known = 0;
      return false;
    }
    snapshot->axes[axis].count = count;
  }
  return true;
}

bool dcl_snapshot_take(dcl_snapshot *snapshot, const dcl_columns *nodes, uint32_t end) {
  uint32_t first = snapshot->next, known = dcl_max_u32(dcl_min_u32(snapshot->known, end), first);
  bool differs = known < end;
  for (int axis = 0; axis < 3 && snapshot->axes[axis].count && axis_of(nodes, axis); axis++) {
    const double *live = axis_of(nodes, axis);
    double *copy = snapshot->axes[axis].items;
    float *steps = snapshot->steps[axis].items;
    differs = differs || memcmp(live + first, copy + first, (known - first) * sizeof *copy) != 0;
    for (uint32_t i = first; i < known; i++) steps[i] = (float)(live[i] - copy[i]);
    memset(steps + known, 0, (end - known) * sizeof *steps);
    memcpy(copy + first, live + first, (dcl_whole_blocks(end) - first) * sizeof *copy);
  }
  snapshot->next = end;
  if (end == nodes->count) snapshot->known = end;
  return differs;
}

bool dcl_visibly_differ(const dcl_camera *camera, dcl_vector a, dcl_vector b) {
  if (a.x == b.x && a.y == b.y && a.z == b.z) return false;
  dcl_point first = dcl_on_screen(camera, a), second = dcl_on_screen(camera, b);
  return isfinite(first.x + first.y) != isfinite(second.x + second.y) ||
         dcl_distance(first, second) > LEAST_VISIBLE;
}

void dcl_snapshot_lend(const dcl_snapshot *snapshot, dcl_columns *nodes) {
  nodes->x = snapshot->axes[0].items;
  nodes->y = snapshot->axes[1].items;
  nodes->z = snapshot->axes[2].count ? snapshot->axes[2].items : NULL;
}

bool dcl_snapshot_differs(const dcl_snapshot *snapshot, const dcl_label_scene *scene,
                          uint32_t first, uint32_t end) {
  dcl_columns live = scene->tables[DCL_NODE].columns, copy = live;
  dcl_snapshot_lend(snapshot, &copy);
  if (end > snapshot->known) return true;
  for (uint32_t i = first; i < end; i++) {
    dcl_vector a = dcl_position_of(&live, i), b = dcl_position_of(&copy, i);
    if ((a.x != b.x || a.y != b.y || a.z != b.z) && dcl_visibly_differ(&scene->camera, a, b))
      return true;
  }
  return false;
}

dcl_vector dcl_snapshot_previous(const dcl_snapshot *snapshot, uint32_t node) {
  double at[3] = {0, 0, 0};
  for (int axis = 0; axis < 3 && snapshot->axes[axis].count; axis++) {
    at[axis] = snapshot->axes[axis].items[node];
    if (node < snapshot->next) at[axis] -= snapshot->steps[axis].items[node];
  }
  return (dcl_vector){at[0], at[1], at[2]};
}

void dcl_snapshot_free(dcl_snapshot *snapshot) {
  for (int axis = 0; axis < 3; axis++) {
    free(snapshot->axes[axis].items);
    free(snapshot->steps[axis].items);
  }
}
