// How far a pass has come with its forced labels. forced.c drives this, with crowd.c and
// relocate.c.

#ifndef DCL_FORCING_H
#define DCL_FORCING_H

#include "base/memory.h"
#include "declutter/labels.h"
#include "geometry/rect.h"

enum { DCL_MAX_CROWD = 96 };

typedef struct {
  dcl_item item;
  uint32_t slot;    // while its label is on the board
  bool was_crowded; // it has had its chance as part of a crowd
} dcl_forced_item;

typedef struct {
  uint32_t members[DCL_MAX_CROWD]; // positions in pass->forced
  uint32_t count;
  dcl_rect reach; // around its leaders, once it is placed
} dcl_crowd;

typedef struct {
  dcl_point smallest, largest; // widths and heights
} dcl_size_range;

typedef struct {
  dcl_size_range sizes;
  bool tidy;
  bool must_restart;
  bool is_in_order; // all are placed, and the board has them in the order of the list
  int restarts;
  uint32_t led_away;        // how many labels had no free anchor
  size_t next;              // in pass->forced
  size_t in_turn;           // so many of those go before any crowd
  size_t earlier;           // so many of the board's first labels are those of earlier stages
  size_t fixed;             // so many of the board's first labels stay when it starts over
  size_t held;              // of those, so many were recalled and may not move
  size_t tried, last_moved; // count the turns of shorten.c
  dcl_crowd crowd;          // to place first when it does
  size_t before_crowd;      // `fixed` as it was before that was placed
} dcl_forcing;

#endif
