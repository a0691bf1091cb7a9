// A follower takes its place from other bodies, its leaders: a label from its target and, with
// `keep_dependents`, an element from what it depends on. The bodies that follow none are parted
// first. Then the followers are placed among them, each after its leaders.

#include "base/sort.h"
#include "solvers/resolve/depth.h"
#include "solvers/resolve/stages.h"

typedef struct {
  dcl_space space;
  dcl_arena arena;
  uint32_t *targets;     // for each body
  double *depths;        // for each body, its longest chain of leaders; 0 without `keep_dependents`
  dcl_dependency *links; // from followers to leaders, by depth and then by follower
  uint32_t link_count;
  dcl_body *copy; // room for all the bodies
} following;

static bool is_follower(const following *f, uint32_t i) {
  return f->targets[i] != DCL_NONE || f->depths[i] > 0;
}

// Targets are found in the scene as it was given, since that is where a label's meaning lies.
static void find_targets(following *f) {
  dcl_job *job = f->space.job;
  dcl_bodies all = job->bodies;
  for (uint32_t i = 0; i < all.count; i++) {
    f->copy[i] = all.items[i];
    for (int axis = 0; axis < 2; axis++) f->copy[i].at[axis] = f->copy[i].start[axis];
  }
  job->bodies.items = f->copy;
  dcl_find_targets(&f->space, f->targets);
  job->bodies = all;
}

// Sorts the links by the depth of their follower, and those of one follower together.
static void sort_links(following *f) {
  uint32_t count = f->link_count;
  dcl_dependency *sorted = DCL_TAKE(&f->arena, dcl_dependency, count);
  uint32_t *order = DCL_TAKE(&f->arena, uint32_t, count);
  double *keys = DCL_TAKE(&f->arena, double, count);
  uint64_t *sorting = DCL_TAKE(&f->arena, uint64_t, 2 * (size_t)count);
  f->space.job->failed |= f->arena.failed;
  if (f->space.job->failed) return;
  for (uint32_t i = 0; i < count; i++) {
    keys[i] = f->depths[f->links[i].element] * DCL_MAX_ELEMENTS + f->links[i].element;
  }
  dcl_argsort(order, count, keys, DCL_RISING, sorting);
  for (uint32_t i = 0; i < count; i++) sorted[i] = f->links[order[i]];
  f->links = sorted;
}

// A label with a target follows only that, and a locked body follows nothing.
static void find_links(following *f) {
  dcl_job *job = f->space.job;
  for (uint32_t i = 0; i < job->bodies.count; i++) {
    if (f->targets[i] != DCL_NONE) f->links[f->link_count++] = (dcl_dependency){i, f->targets[i]};
  }
  if (!job->keep_dependents) return;
  for (uint32_t i = 0; i < job->scene->dependency_count; i++) {
    dcl_dependency link = job->scene->dependencies[i];
    if (f->targets[link.element] == DCL_NONE && !dcl_is_locked(&job->bodies.items[link.element])) {
      f->links[f->link_count++] = link;
    }
  }
  job->failed |= !dcl_dependency_depths(f->links, f->link_count, job->bodies.count, f->depths);
  sort_links(f);
}

// Separates the bodies that follow none, by way of a copy, and leaves them in the space.
static void separate_others(following *f) {
  dcl_job *job = f->space.job;
  dcl_bodies all = job->bodies, others = {f->copy, 0};
  for (uint32_t i = 0; i < all.count; i++) {
    if (!is_follower(f, i)) f->copy[others.count++] = all.items[i];
  }
  job->bodies = others;
  dcl_separate(job);
  job->bodies = all;
  for (uint32_t i = 0, next = 0; i < all.count; i++) {
    if (!is_follower(f, i)) all.items[i] = f->copy[next++];
  }
  if (!dcl_space_reset(&f->space)) return;
  for (uint32_t i = 0; i < all.count; i++) {
    if (!is_follower(f, i)) dcl_space_add(&f->space, i);
  }
}

// A body without a preferred place was given relative to where its leader starts, and one with a
// preferred place relative to the leader's.
static double travel_of(const dcl_body *leader, const dcl_body *follower, int axis) {
  bool prefers = !isnan(axis ? follower->element->preferred_y : follower->element->preferred_x);
  return leader->at[axis] - (prefers ? dcl_preferred(leader->element, axis) : leader->start[axis]);
}

// Moves the follower of these links by the mean of its leaders' moves, and on to the nearest free
// place. If there is none close by, it stays, and the final separation makes room for it.
static void follow(following *f, const dcl_dependency *links, uint32_t count) {
  const dcl_job *job = f->space.job;
  uint32_t index = links->element, leaders = 0;
  dcl_body *body = &job->bodies.items[index];
  double travel[2] = {0, 0}, reach = 0;
  for (uint32_t i = 0; i < count; i++) {
    if (f->depths[links[i].on] >= f->depths[index]) continue; // it closes a cycle
    const dcl_body *leader = &job->bodies.items[links[i].on];
    for (int axis = 0; axis < 2; axis++) travel[axis] += travel_of(leader, body, axis);
    reach = dcl_max(reach, leader->half[0] + leader->half[1]);
    leaders++;
  }
  if (leaders == 0) return;
  for (int axis = 0; axis < 2; axis++) {
    dcl_move(job, body, axis, dcl_preferred(body->element, axis) + travel[axis] / leaders);
  }
  reach += body->half[0] + body->half[1];
  bool placed = dcl_space_seek_near(&f->space, body, body->at[0], body->at[1], reach * reach);
  if (placed && !dcl_is_point(job, body)) dcl_space_add(&f->space, index);
}

static void place_in_order(following *f) {
  const dcl_job *job = f->space.job;
  dcl_body *bodies = job->bodies.items;
  f->space.budget = dcl_pass_budget(job);
  for (uint32_t first = 0, end = 0; first < f->link_count && !job->failed; first = end) {
    uint32_t index = f->links[first].element;
    while (end < f->link_count && f->links[end].element == index) end++;
    if (f->targets[index] != DCL_NONE) {
      dcl_attach_label(&f->space, &bodies[index], &bodies[f->targets[index]]);
    } else {
      follow(f, f->links + first, end - first);
    }
  }
}

void dcl_place_followers(dcl_job *job) {
  uint32_t count = job->bodies.count;
  uint32_t dependencies = job->keep_dependents ? job->scene->dependency_count : 0;
  bool any = dependencies > 0;
  for (uint32_t i = 0; i < count; i++) any |= dcl_is_loose_label(&job->bodies.items[i]);
  if (!any) return;
  following f = {.space = {.job = job}};
  f.targets = DCL_TAKE(&f.arena, uint32_t, count);
  f.depths = DCL_TAKE(&f.arena, double, count);
  f.links = DCL_TAKE(&f.arena, dcl_dependency, (size_t)count + dependencies);
  f.copy = DCL_TAKE(&f.arena, dcl_body, count);
  job->failed |= f.arena.failed;
  if (!job->failed) find_targets(&f);
  if (!job->failed) find_links(&f);
  if (!job->failed) separate_others(&f);
  if (!job->failed) place_in_order(&f);
  dcl_space_free(&f.space);
  dcl_arena_free(&f.arena);
}
