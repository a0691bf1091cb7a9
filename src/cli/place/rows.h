// Nodes or edges, as objects or as columns, behind one way to read a field of each.

#ifndef DCL_CLI_ROWS_H
#define DCL_CLI_ROWS_H

#include "cli/json/field.h"

// The first two of each are the columns that must be given.
extern const char *const NODE_FIELDS[], *const EDGE_FIELDS[];

typedef struct {
  field input;
  field accessors; // other names for the fields of objects
  uint32_t count;
} rows;

rows read_rows(field input, field accessors, const char *const *fields);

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
