// A short cut for the usual case: round nodes with one text each, whose boxes must lie in view, and
// nothing in their way but upright labels.

#ifndef DCL_PLAIN_H
#define DCL_PLAIN_H

#include "labels/select/pass.h"

// Gives an item its turn by the general rules.
typedef void (*dcl_offer)(dcl_pass *pass, dcl_item item, dcl_open_anchors open);

// Gives a run of nodes their turns, until the pass is full. Each takes its first free anchor, or
// goes to `offer` if its text is not measured yet.
void dcl_place_plainly(dcl_pass *pass, const dcl_run *run, dcl_offer offer);

#endif
