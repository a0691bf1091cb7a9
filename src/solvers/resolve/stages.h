// The stages of dcl_resolve. resolve.c runs them in order.

#ifndef DCL_RESOLVE_STAGES_H
#define DCL_RESOLVE_STAGES_H

#include "solvers/resolve/space.h"

// Layouts: they move the bodies that are not locked, and may leave overlaps.
void dcl_lay_out_grid(dcl_job *job);
void dcl_lay_out_radial(dcl_job *job);
void dcl_lay_out_hierarchy(dcl_job *job);
void dcl_lay_out_force(dcl_job *job);
void dcl_lay_out_expanded(dcl_job *job);

// Parts the other bodies, and then puts each label beside its target and, with `keep_dependents`,
// each dependent by what it depends on.
void dcl_place_followers(dcl_job *job);

// Writes the index of each label's target, and DCL_NONE for any other body or a label without one.
// Targets are sought among the bodies where they are now.
void dcl_find_targets(dcl_space *space, uint32_t *targets);

// Puts a label on a side of its target, and in the space if that side is free.
void dcl_attach_label(dcl_space *space, dcl_body *label, const dcl_body *target);

// Moves bodies apart and into the canvas, keeping them near where they are.
void dcl_separate(dcl_job *job);

// The same, with the bodies taken from the top down, which keeps a large scene's neighbours
// together in the cache. The order of the bodies affects the result.
void dcl_separate_by_rows(dcl_job *job);

// Lists the pairs that overlap, or nearly do, as dcl_find_contacts does.
bool dcl_list_neighbours(dcl_job *job, const dcl_bodies *bodies);

// A group is usually taken for a crowd when its overlaps add up to this share of its area.
#define DCL_CROWDED 0.8

// Opens up crowds deeper than `depth` until they cover about `density` of their area, and leaves
// the neighbours listed.
void dcl_thin(dcl_job *job, double density, double depth);

// Pushes overlapping neighbours apart, for a bounded time; they must be listed. It lets be an
// overlap of at most `tolerance` between two bodies that have not moved.
void dcl_relax(dcl_job *job, const dcl_bodies *bodies, double tolerance);

// Draws the bodies placed in the space back towards home.
void dcl_tighten(dcl_space *space);

// Whether nothing is too close or outside.
bool dcl_is_solved(dcl_job *job);

// Fills a zeroed result, except for its strategy. Free the result whatever this returns.
dcl_status dcl_report(dcl_job *job, dcl_resolution *result);

#endif
