// Lists the labels that get a second chance after the greedy rule.

#ifndef DCL_HIDDEN_H
#define DCL_HIDDEN_H

#include "labels/select/pass.h"

// Fills pass->hidden with the leading nodes in view that have no label and are not pinned. It ends
// any walk. False if the pass pauses.
bool dcl_list_hidden(dcl_pass *pass);

#endif
