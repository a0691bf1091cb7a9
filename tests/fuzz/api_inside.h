// The fuzzer's looks behind the label engine's handle.

#ifndef DCL_FUZZ_API_INSIDE_H
#define DCL_FUZZ_API_INSIDE_H

#include "declutter/labels.h"

// The table's sums are true, and each row of text belongs to one item or is unused.
void check_table(const dcl_labels *labels, dcl_kind kind, bool is_linked);

// Drops what the engine has worked out about the items, and would patch after an edit.
void forget_derived(dcl_labels *labels, dcl_kind kind);

#endif
