// Lays out the forced labels of nodes that are too close together for them: in two arcs, to the
// left and the right of the group, on leaders that do not cross.

#ifndef DCL_CROWD_H
#define DCL_CROWD_H

#include "labels/select/pass.h"

// Starts a forced label with its text. False if it is out of view or has none.
bool dcl_start_forced(const dcl_pass *pass, dcl_item item, dcl_label *label, dcl_site *site);

// Gathers the crowd around a point, if there is one, from the nodes that have not been in one and
// whose labels are not among the board's first `fixed`.
void dcl_find_crowd(dcl_pass *pass, dcl_point around, size_t fixed, dcl_crowd *crowd);

// If a point lies among a placed crowd's leaders, the nodes there join it, since their own labels
// would have to cross those. Returns whether any did.
bool dcl_grow_crowd(dcl_pass *pass, dcl_point around, size_t fixed, dcl_crowd *crowd);

// Adds to the board the members' labels that are not on it and find a place. Returns whether all
// do, with no leaders that cross.
bool dcl_place_crowd(dcl_pass *pass, dcl_crowd *crowd);

#endif
