// Selected and highlighted labels: they go first, and show whenever their node is in view.

#ifndef DCL_FORCED_H
#define DCL_FORCED_H

#include "labels/select/pass.h"

// Puts them on an empty board. False if the pass pauses.
bool dcl_place_forced(dcl_pass *pass);

#endif
