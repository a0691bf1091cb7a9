// Draws the placed bodies back towards home. Every step is to a free place, so a solution stays
// one.

#include "solvers/resolve/space.h"
#include "solvers/resolve/stages.h"

enum { HOMEWARD_TRIES = 12 };

static double distance_from_home(const dcl_body *body) {
  return dcl_length(body->home[0] - body->at[0], body->home[1] - body->at[1]);
}

// Moves a placed body towards its home by up to about its own size, if there is room.
static void step_homewards(dcl_space *space, uint32_t id) {
  dcl_job *job = space->job;
  dcl_body *body = dcl_placed_body(space, id);
  double share = dcl_min((body->half[0] + body->half[1]) / distance_from_home(body), 1);
  double dx = dcl_snap(job, share * (body->home[0] - body->at[0]));
  double dy = dcl_snap(job, share * (body->home[1] - body->at[1]));
  dcl_space_lift(space, id);
  space->budget = HOMEWARD_TRIES;
  dcl_space_seek_near(space, body, body->at[0] + dx, body->at[1] + dy, dx * dx + dy * dy);
  dcl_space_put_back(space, id);
}

// Goes on while a pass gains much. Few bodies can afford to go on while it gains little.
void dcl_tighten(dcl_space *space) {
  size_t count = space->placed.count;
  bool few = count <= DCL_FEW_BODIES;
  for (int pass = 0; pass < (few ? 40 : 8); pass++) {
    double gain = 0, sizes = 0;
    for (uint32_t id = 0; id < count && !space->job->failed; id++) {
      const dcl_body *body = dcl_placed_body(space, id);
      double before = distance_from_home(body), size = body->half[0] + body->half[1];
      if (before > (few ? 0 : size / 4)) step_homewards(space, id);
      gain += before - distance_from_home(body);
      sizes += size;
    }
    if (gain <= sizes / (few ? 1024 : 32)) return;
  }
}
