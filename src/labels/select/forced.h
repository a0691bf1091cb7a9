// Selected and highlighted labels: they go first, and show whenever their node is in view.
// Pinned labels, and then those of `label_all`, follow by the same steps. They must meet every
// rule, and are hidden if they cannot.

#ifndef DCL_FORCED_H
#define DCL_FORCED_H

#include "labels/select/pass.h"

// Adds the labels of the pass's present stage to the board. False if the pass pauses.
bool dcl_place_forced(dcl_pass *pass);

#endif
