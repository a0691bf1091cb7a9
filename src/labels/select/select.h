// The one pass that chooses labels. `place` runs it to its end, and frames run it in slices.

#ifndef DCL_SELECT_H
#define DCL_SELECT_H

#include "labels/select/pass.h"

// Goes on with a pass that has begun, up to the start of a stage. False if it pauses before that.
bool dcl_select_until(dcl_pass *pass, dcl_stage end);

// Runs a whole pass that depends on the scene alone, and leaves the labels on the board with
// their markers. False when memory runs out.
bool dcl_select(dcl_pass *pass);

#endif
