// The bodies that have been given their place, and the search for a free place among them.

#ifndef DCL_RESOLVE_SPACE_H
#define DCL_RESOLVE_SPACE_H

#include "solvers/resolve/job.h"

typedef struct {
  dcl_range range;
  double cost; // of its point nearest to the goal
} dcl_region;

enum { DCL_SPACE_SAMPLES = 64 };

// A long stretch of an axis with few bodies or none. The grid leaves it out, so that bodies in
// clusters far apart do not all share a few cells.
typedef struct {
  double start, length;
} dcl_void;

// Start it zeroed but for the job.
typedef struct {
  dcl_job *job;
  dcl_grid grid;
  dcl_void voids[2][DCL_SPACE_SAMPLES];
  int void_count[2];
  DCL_LIST(uint32_t) placed; // the index of the body that has each id in the grid
  DCL_LIST(dcl_region) heap;
  const dcl_body *seeker;
  int64_t budget; // places that searches may still try
} dcl_space;

typedef struct {
  dcl_range range; // where the centre may go
  double goal[2];
  double weight[2]; // a place costs the weighted sum of its squared distances from the goal
  double limit;     // and must cost less than this
} dcl_search;

// The places that one pass over the bodies may try. This is what keeps the time near linear.
static inline int64_t dcl_pass_budget(const dcl_job *job) {
  return 100000 + 50 * (int64_t)job->bodies.count;
}

// Empties the space and shapes it for the job's bodies, at least one, where they are now. Returns
// false when memory has run out; the space cannot be used then.
bool dcl_space_reset(dcl_space *space);
void dcl_space_free(dcl_space *space);

// Places a body where it is.
void dcl_space_add(dcl_space *space, uint32_t index);

static inline dcl_body *dcl_placed_body(const dcl_space *space, uint32_t id) {
  return &space->job->bodies.items[space->placed.items[id]];
}

// A placed body is lifted before it moves, and put back afterwards.
void dcl_space_lift(dcl_space *space, uint32_t id);
void dcl_space_put_back(dcl_space *space, uint32_t id);

// As dcl_grid_find, but the filter may also see bodies that `rect` does not overlap.
uint32_t dcl_space_find(const dcl_space *space, dcl_rect rect, dcl_grid_filter filter,
                        void *context);

// The id of a placed body that this one overlaps, or DCL_NONE.
uint32_t dcl_space_blocker(dcl_space *space, const dcl_body *body);

// Moves a body to the cheapest free place. Leaves it and returns false if there is none, or if the
// budget runs out.
bool dcl_space_seek(dcl_space *space, dcl_body *body, const dcl_search *search);

// The same, for the place nearest to a point; `limit` is a squared distance.
bool dcl_space_seek_near(dcl_space *space, dcl_body *body, double x, double y, double limit);

#endif
