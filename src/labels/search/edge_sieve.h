// Discards edges whose labels are certain to be blocked, with no exact test.
//
// An edge's label may lie at any angle, so this map says less than the nodes' does: only whether
// all of a cell is within the margin and an inset of something. A label is blocked if any point
// that lies that inset within it is in such a cell. Two opposite corners settle most labels, and
// the rest are tried along their sides.

#ifndef DCL_EDGE_SIEVE_H
#define DCL_EDGE_SIEVE_H

#include "labels/search/sifting.h"

// Start it zeroed. A pixel position p lies in cell round(p × per_pixel + DCL_EDGE_MAP_ORIGIN), so
// the first column and row are just outside the view, as are the last. They stand for all beyond.
typedef struct {
  const dcl_label_scene *scene;
  const dcl_blocked_list *blocked;
  size_t painted; // how many of those the map shows
  dcl_width_guess guess;
  bool active; // if false, every edge passes

  DCL_LIST(uint8_t) map; // 0, or 255 where blocked
  double per_pixel;      // cells
  double inset;          // in pixels; a label that is thinner than twice this passes
  int columns, rows, stride;
} dcl_edge_sieve;

#define DCL_EDGE_MAP_ORIGIN 0.6

// Starts an empty map, if the sieve can serve this scene and would pay. False when memory runs out.
bool dcl_edge_sieve_begin(dcl_edge_sieve *sieve, const dcl_label_scene *scene,
                          const dcl_blocked_list *blocked, const dcl_label_load *load,
                          dcl_width_guess guess);

// Brings the map up to date with the blocked places.
void dcl_edge_sieve_paint(dcl_edge_sieve *sieve);

// Copies those of up to DCL_BATCH edges that pass to `out`, and returns their number.
uint32_t dcl_edge_sieve_list(dcl_edge_sieve *sieve, const uint32_t *edges, uint32_t count,
                             uint32_t *out);

#endif
