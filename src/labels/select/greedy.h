// The greedy rule: by falling priority, each label takes its best free anchor or stays hidden.

#ifndef DCL_GREEDY_H
#define DCL_GREEDY_H

#include "labels/select/pass.h"

// Offers a place to every label that is not on the board. False if the pass pauses.
bool dcl_place_greedily(dcl_pass *pass);

#endif
