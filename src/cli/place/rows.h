// Nodes or edges, as objects or as columns, behind one way to read a field of each.

#ifndef DCL_CLI_ROWS_H
#define DCL_CLI_ROWS_H

#include "cli/json/field.h"
#include "declutter/labels.h"

typedef struct {
  field input;
  field accessors; // other names for the fields of objects
  uint32_t count;
} rows;

rows read_rows(field input, field accessors, dcl_kind kind);

// Whether to read a field that came with this scene version. People's objects have such names as
// `font` and `z` with meanings of their own, so those of later versions are read only if asked for.
bool has_field(const rows *source, const char *name, int since);

typedef struct {
  field value; // absent if this row has none
  uint32_t row;

  const rows *source;
  const char *key;
  field column, item;
  bool started;
} cursor;

// `for (cursor c = each(&nodes, "x"); step(&c);)`. It ends early if the job fails.
cursor each(const rows *source, const char *name);
bool step(cursor *c);

#endif
