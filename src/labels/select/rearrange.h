// Fits more labels by moving others to other anchors.

#ifndef DCL_REARRANGE_H
#define DCL_REARRANGE_H

#include "labels/select/pass.h"

// Places what it can of pass->hidden, and leaves the rest there. With `steady`, a label moves only
// to let one more show.
void dcl_rearrange(dcl_pass *pass, bool steady);

#endif
