#include "geometry/pairs.h"

#include "geometry/sweep.h"

bool dcl_each_pair(const dcl_rect *rects, uint32_t count, dcl_overlap_method method,
                   dcl_pair_visitor visit, void *context) {
  (void)method;
  dcl_arena arena = {0};
  dcl_sweep sweep = dcl_sweep_take(&arena, rects, count, 1);
  bool ok = !arena.failed, going = ok;
  if (ok) {
    for (uint32_t i = 0; i < count; i++) sweep.ids[i] = i;
    dcl_sweep_start(&sweep, count);
  }
  for (uint32_t i = 0; going && i < count; i++) {
    uint32_t id = sweep.ids[sweep.stops[i]], rank = 0;
    while (going && (rank = dcl_sweep_next(&sweep, 0, &rects[id], rank)) != DCL_NONE) {
      uint32_t other = sweep.ids[rank++];
      going = visit(context, dcl_min_u32(id, other), dcl_max_u32(id, other));
    }
    dcl_sweep_add(&sweep, 0, sweep.stops[i]);
  }
  dcl_arena_free(&arena);
  return ok;
}
