// Finds the labels that a reader could take for another node's. Those get markers.

#ifndef DCL_DOUBT_H
#define DCL_DOUBT_H

#include "labels/select/pass.h"

// A label is in doubt if another node's rim is at most this many pixels further than its own.
enum { DCL_DOUBT = 2 };

// The marker that a label needs if a rim within `slack` pixels beyond its own puts it in doubt.
dcl_marker_shape dcl_needed_marker(dcl_pass *pass, const dcl_label *label, double slack);

#endif
