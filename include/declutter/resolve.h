// Moves boxes apart when none may be hidden.
//
// Lengths are in the scene's own unit, whatever that is. Those that the strategies use are given in
// "steps", so that a scene in pixels behaves like one on a Manim canvas of 8 × 4.5, where a step is
// 1. Equal input gives equal output.

#ifndef DECLUTTER_RESOLVE_H
#define DECLUTTER_RESOLVE_H

#include "declutter/overlaps.h"

#ifdef __cplusplus
extern "C" {
#endif

// More elements, dependencies or unsolved pairs than this get DCL_ERROR_LIMIT.
#define DCL_MAX_ELEMENTS 1000000u

// Every number given lies within ± this, or the call gets DCL_ERROR_ARGUMENT. The exceptions are
// the NaN and INFINITY that stand for "not given" below.
#define DCL_MAX_COORDINATE 1e12

#define DCL_MAX_ITERATIONS 10000u

// With the priority that each gives.
typedef enum {
  DCL_ELEMENT_GRAPH,    // 10
  DCL_ELEMENT_FIGURE,   // 15
  DCL_ELEMENT_EQUATION, // 20
  DCL_ELEMENT_LEGEND,   // 25
  DCL_ELEMENT_LABEL,    // 30; is put just outside its target
  DCL_ELEMENT_TEXT,     // 35
  DCL_ELEMENT_ARROW,    // 40
} dcl_element_type;

// Start from dcl_default_element().
typedef struct {
  double x0, y0, x1, y1;           // edges, with x0 ≤ x1 and y0 ≤ y1
  double preferred_x, preferred_y; // where its centre should be; default NaN: where it starts
  double layer;                    // default 0
  double priority;       // lower moves last; default NaN: type + 10 × layer + 20 × dependencies
  dcl_element_type type; // default DCL_ELEMENT_TEXT
  uint32_t target;       // a label's, by index; default DCL_NONE: the nearest element that is
                         // neither text nor a label
  uint32_t id_rank; // breaks ties of priority in the grid and the rings, before the index does;
                    // default 0. JavaScript gives the id's place among all ids: numbers by
                    // value, then strings by UTF-16 code units
  bool locked;      // never moves; default false
} dcl_element;

// One element depends on another; both are indices. Cycles are allowed.
typedef struct {
  uint32_t element, on;
} dcl_dependency;

// Start from dcl_default_scene().
typedef struct {
  double x, y;          // the canvas's corner with the least coordinates; default 0
  double width, height; // ≥ 0; default INFINITY: no bounds on that axis
  double padding;       // kept clear inside the canvas's edge, ≥ 0; default 0
  double spacing;       // the least gap between two boxes, along x or along y, ≥ 0; default 0
  const dcl_element *elements;
  uint32_t element_count;
  const dcl_dependency *dependencies; // in any order
  uint32_t dependency_count;
} dcl_scene;

typedef enum {
  DCL_STRATEGY_SEPARATE,     // moves boxes little; crowds fuse into slabs
  DCL_STRATEGY_GRID,         // ⌈√n⌉ rows of equal cells, filled by priority
  DCL_STRATEGY_FORCE,        // boxes repel each other and are pulled to their preferred places
  DCL_STRATEGY_HIERARCHICAL, // rows by depth of dependencies
  DCL_STRATEGY_RADIAL,       // rings of 8 by priority
  DCL_STRATEGY_BEST,         // all five above; the lowest score wins
  DCL_STRATEGY_AUTO,         // grid under 5 elements; else force if over 70% of pairs overlap; else
                             // hierarchical over 15 elements; else best
  DCL_STRATEGY_EXPAND, // lets the drawing grow, so that neighbours stay together and clusters apart
} dcl_strategy;

// What the score charges, each ≥ 0. Start from dcl_default_score_weights().
typedef struct {
  double overlap;  // for a unit of area that two boxes share; default 100
  double distance; // for a unit of distance from a preferred place; default 5
  double outside;  // for a box left outside; default 50
} dcl_score_weights;

// Start from dcl_default_resolve_options().
typedef struct {
  dcl_strategy strategy; // default DCL_STRATEGY_SEPARATE
  double near_distance;  // elements whose centres start this close depend on each other implicitly,
                         // in scene units, ≥ 0; default NaN: one step
  double label_distance; // the gap between a label and its target, in scene units, ≥ 0; default
                         // NaN: half a step
  uint32_t iterations;   // of the force layout, ≤ DCL_MAX_ITERATIONS; default 0, which means 100
  const dcl_score_weights *weights; // default NULL: those of dcl_default_score_weights()
  const double *center; // x and y of the radial layout's centre; default NULL: the middle of the
                        // canvas, or on an axis without bounds of the elements
  bool keep_dependents; // an element moves as those that it depends on have moved, and then to the
                        // nearest free place; default false
} dcl_resolve_options;

// The scene is solved when both counts are 0.
typedef struct {
  double *centers;       // x and y of each element in turn
  dcl_overlap *overlaps; // pairs left closer than the spacing, by `a` and then `b`; the area is 0
                         // if the boxes themselves are clear of each other
  uint32_t overlap_count;
  uint32_t *outside; // elements left across the padding or beyond it, ascending
  uint32_t outside_count;
  dcl_strategy strategy; // the one that gave the result, so never best or auto
  // The weighted sum of overlap area, distance from preferred places and outside_count.
  double score;
} dcl_resolution;

dcl_element dcl_default_element(void);
dcl_scene dcl_default_scene(void);
dcl_resolve_options dcl_default_resolve_options(void);
dcl_score_weights dcl_default_score_weights(void);

// A scene with nothing too close and nothing outside is returned unmoved. What cannot be solved is
// listed in the result and is no error. `options` may be NULL. On failure `*result` is zeroed.
dcl_status dcl_resolve(const dcl_scene *scene, const dcl_resolve_options *options,
                       dcl_resolution *result);

// Frees the result's arrays and zeroes it.
void dcl_resolution_free(dcl_resolution *result);

#ifdef __cplusplus
}
#endif

#endif
