// A short cut for the usual case: nodes with one text each, whose boxes must lie in view, among
// upright labels.

#ifndef DCL_PLAIN_H
#define DCL_PLAIN_H

#include "labels/select/pass.h"

// Gives one node its turn by the general rules.
typedef void (*dcl_node_offer)(void *context, uint32_t node);

// Gives these nodes their turns, until the pass is full. A node that labels or the view's edges
// block at every anchor is dropped. Another takes its first free anchor if `may_place`, which says
// that nothing else could be in its way, and its text is measured. The rest go to `offer`, which
// may add labels but not remove any.
void dcl_place_plainly(dcl_pass *pass, const uint32_t *nodes, uint32_t count, bool may_place,
                       dcl_node_offer offer, void *context);

#endif
