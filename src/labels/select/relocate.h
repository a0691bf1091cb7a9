// Finds the nearest free place for a forced label that has no free anchor. The free space is
// exact, so the search fails only when the view has no room at all.

#ifndef DCL_RELOCATE_H
#define DCL_RELOCATE_H

#include "labels/select/pass.h"

// What is wrong with a place, as bits whose values rank them.
enum {
  DCL_FAULT_ON_NODE = 1,
  DCL_FAULT_ON_OWNER = 2, // a node that has a label, or is about to
  DCL_FAULT_ON_LEADER = 4,
  DCL_FAULT_THROUGH_LABEL = 8,
  DCL_FAULT_ACROSS_LEADER = 16,
  DCL_FAULT_NO_ROOM = 32,
  DCL_FAULT_TANGLED = DCL_FAULT_ON_LEADER | DCL_FAULT_THROUGH_LABEL | DCL_FAULT_ACROSS_LEADER,
};

// Moves a posed label onto a leader, at the place with the least faults among the nearest, and
// returns those. `sizes` spans every label that this pass will move.
unsigned dcl_relocate(dcl_pass *pass, const dcl_site *site, dcl_label *label,
                      const dcl_size_range *sizes);

#endif
