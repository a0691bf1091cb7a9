// A node or an edge in another program's JSON, where a value may stand in one of several places and
// under one of several names.

#ifndef DCL_CLI_ELEMENT_H
#define DCL_CLI_ELEMENT_H

#include "cli/ids.h"

// The places, in the order in which they are searched: Cytoscape's `position`, the object itself,
// graphology's `attributes` and Cytoscape's `data`. They refer to the item, which must outlive
// them.
typedef struct {
  field places[4];
} element;

element element_of(const field *item);

// Whether it is there, and neither null nor "".
bool has_value(field f);

// The first field under one of these names that has a value. If the user named a field
// of their own, only that is looked for.
field find_value(const element *e, const char *own_name, const char *const *names);

// The id of the node's parent in a tree. Cytoscape's `data.parent` is not read: it is a box around
// the node.
field parent_of(const field *node);

// A number, or the text of one; NaN for anything else.
double as_number(field f);

// A string or a number, or the first of a list of them; NULL for anything else.
const cJSON *as_text(field f);

// A string or a number. A list, as which NetworkX saves a tuple, counts by its JSON text.
item_id as_id(field f);

#endif
