// One selection of labels that depends on the scene alone.

#ifndef DCL_SELECT_H
#define DCL_SELECT_H

#include "labels/select/pass.h"

// Leaves the labels on the board. False when memory runs out.
bool dcl_select(dcl_pass *pass);

#endif
