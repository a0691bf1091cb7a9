// A coarse picture of the edges in view, one bit to a few pixels, which tells how much of them a
// label would hide.

#ifndef DCL_INK_H
#define DCL_INK_H

#include "labels/scene/scene.h"

// A graph with more edges than this has no picture.
enum { DCL_MAX_INKED_EDGES = 16384 };

// Start it zeroed.
typedef struct {
  DCL_LIST(uint64_t) bits; // row after row; empty if edges are too many to keep off
  uint32_t columns, rows, words_per_row;
  double cells_per_pixel;
  bool current; // drawn in this pass
} dcl_ink;

// Draws the edges, unless the picture is current. False when memory runs out.
bool dcl_ink_update(dcl_ink *ink, const dcl_scene *scene);

// How many cells with their centres in `rect` an edge runs through.
uint32_t dcl_ink_under(const dcl_ink *ink, dcl_rect rect);

#endif
