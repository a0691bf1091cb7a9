// How a frame steers a pass: when it pauses, and how it favours the labels that already show.
// `place` has a guide that is all zero, and so runs straight through by the rules alone.

#ifndef DCL_GUIDE_H
#define DCL_GUIDE_H

#include "labels/scene/pose.h"

// The unit of work is the test of one hidden label, which takes about half a microsecond.
enum {
  DCL_WORK_OF_TURN = 1,
  DCL_WORK_OF_PLACING = 8,
  DCL_WORK_OF_RESCUE = 10, // or of a forced label's turn
  DCL_WORK_OF_SEARCH = 16, // one call of the search that finds nothing yet
  DCL_WORK_OF_MEASURING = 40,
  DCL_WORK_OF_SLICE = 64,        // of a pass over all nodes
  DCL_WORK_OF_REARRANGING = 2500 // which cannot pause; laying out a crowd counts the same
};

typedef enum { DCL_TRY, DCL_SKIP, DCL_PAUSE } dcl_verdict;

// Any of the functions may be NULL.
typedef struct {
  void *context;

  // Is asked before each piece of work. If it refuses, the pass pauses and later asks again.
  bool (*may_work)(void *context, uint32_t work);

  // Is asked before a hidden label gets its turn, and with no item after the last greedy turn. It
  // may add labels to the board.
  dcl_verdict (*before_turn)(void *context, const dcl_item *item);

  // What a free place costs for reasons outside the scene. It outweighs every other cost, and
  // INFINITY refuses the place.
  double (*surcharge)(void *context, const dcl_label *label);

  // Puts a started forced label where it stood before, if it may stay there. It is asked again,
  // with `may_overlap`, for those that it left out.
  bool (*recall)(void *context, dcl_label *label, bool may_overlap);

  bool pins_forced; // a recalled label does not move to make a tidy crowd
  bool is_steady;   // rearranging moves a label only to let one more show
} dcl_guide;

#endif
