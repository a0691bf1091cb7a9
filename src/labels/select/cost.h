// Clear placement's third rule: what a free place costs the picture.

#ifndef DCL_COST_H
#define DCL_COST_H

#include "labels/select/pass.h"

// The cost of a posed label. It may stop counting once that reaches `enough`.
double dcl_cost(dcl_pass *pass, const dcl_site *site, const dcl_label *label, double enough);

#endif
