// A depth-first search whose stack is the chain of callers.

#include "solvers/resolve/depth.h"

#include "base/memory.h"
#include "base/numbers.h"

typedef struct {
  uint32_t pending; // 1 + the index of its next dependency to follow, or 0
  uint32_t caller;
  enum { UNSEEN, OPEN, DONE } state;
} visit;

static void search_from(uint32_t root, const dcl_dependency *links, visit *visits,
                        const uint32_t *next, double *depths) {
  visits[root].caller = DCL_NONE;
  for (uint32_t at = root; at != DCL_NONE;) {
    visit *here = &visits[at];
    here->state = here->pending ? OPEN : DONE;
    if (!here->pending) {
      at = here->caller;
      continue;
    }
    uint32_t on = links[here->pending - 1].on;
    if (visits[on].state == UNSEEN) {
      visits[on].caller = at;
      at = on;
      continue;
    }
    if (visits[on].state == DONE) depths[at] = dcl_max(depths[at], depths[on] + 1);
    here->pending = next[here->pending - 1];
  }
}

bool dcl_dependency_depths(const dcl_dependency *links, uint32_t link_count, uint32_t count,
                           double *depths) {
  dcl_arena arena = {0};
  visit *visits = DCL_TAKE(&arena, visit, count);
  uint32_t *next = DCL_TAKE(&arena, uint32_t, link_count);
  bool ok = !arena.failed;
  if (ok) {
    for (uint32_t i = link_count; i > 0; i--) {
      visit *owner = &visits[links[i - 1].element];
      next[i - 1] = owner->pending;
      owner->pending = i;
    }
    for (uint32_t i = 0; i < count; i++) depths[i] = 0;
    for (uint32_t i = 0; i < count; i++) search_from(i, links, visits, next, depths);
  }
  dcl_arena_free(&arena);
  return ok;
}
