// Brings the labels of `label_all` back towards their nodes. A crowd is laid out generously, and
// many of its members have room nearer by once all the others stand.

#ifndef DCL_SHORTEN_H
#define DCL_SHORTEN_H

#include "labels/select/pass.h"

// Moves each label on a leader to a free anchor or a shorter leader, for as long as any moves. The
// board must be in the order of pass->forced, and stays so. False if the pass pauses.
bool dcl_shorten_leaders(dcl_pass *pass);

#endif
