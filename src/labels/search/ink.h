// A coarse picture of the edges in view, one bit to a few pixels, which tells how much of them a
// label would hide.

#ifndef DCL_INK_H
#define DCL_INK_H

#include "labels/search/spots.h"

// With more labelled edges in view than this, it has room for too few of them to keep places free.
enum { DCL_MAX_INKED_LABELS = 512 };

// Start it zeroed.
typedef struct {
  DCL_LIST(uint64_t) bits; // row after row; empty if edges are too many to keep off
  uint32_t columns, rows, words_per_row;
  double cells_per_pixel;

  uint32_t next;  // the first edge that is not drawn in this pass
  uint32_t inked; // cells, each as often as an edge runs through it
  uint32_t edges_in_view, labelled_in_view;
  uint32_t labelled[DCL_MAX_INKED_LABELS]; // the first of those
  bool current;                            // the picture is finished
} dcl_ink;

// Draws the next slice of edges, given current spots, until the picture is current. False when
// memory runs out.
bool dcl_ink_advance(dcl_ink *ink, const dcl_label_scene *scene, const dcl_spots *spots);

// How many cells with their centres in `rect` an edge runs through.
uint32_t dcl_ink_under(const dcl_ink *ink, dcl_rect rect);

#endif
