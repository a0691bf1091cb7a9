// What the steps of the strategy 'expand' share. expand.c runs them in order.
//
// Between them, bodies may be anywhere: locked ones move too, and no position is snapped.

#ifndef DCL_RESOLVE_EXPANSION_H
#define DCL_RESOLVE_EXPANSION_H

#include "solvers/resolve/expand/tree.h"

#define DCL_PI 3.141592653589793

// The ground that a body stands on: its share of the plane.
typedef struct {
  double area;
  double growth; // by how much its sides must still be multiplied, ≥ 1
} dcl_plot;

// A stretch along x and along y, over all the bodies.
typedef struct {
  double most[2], mean[2];
} dcl_stretch;

// Gives bodies that share a centre places of their own, very close to it.
void dcl_unstack(dcl_job *job);

// Fills in a plot for each body. Returns the stretch that parts a body from all its neighbours.
dcl_stretch dcl_measure_crowding(const dcl_job *job, const dcl_tree *tree, dcl_plot *plots);

// Grows every plot, and moves the bodies as the ground under them moves.
void dcl_grow_plots(dcl_job *job, const dcl_tree *tree, dcl_plot *plots);

// Returns locked bodies to their places, along with the bodies around them.
void dcl_restore_locks(dcl_job *job);

// Brings the drawing into the canvas. Returns the least factor by which it had to squeeze a part.
double dcl_fit_canvas(dcl_job *job);

#endif
