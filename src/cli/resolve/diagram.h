// A scene for `declutter resolve`, with indices in place of ids.

#ifndef DCL_CLI_DIAGRAM_H
#define DCL_CLI_DIAGRAM_H

#include "cli/ids.h"
#include "declutter/resolve.h"

typedef struct {
  dcl_scene scene;
  id_table ids;
} diagram;

// Its memory is the job's.
diagram read_diagram(field scene);

// Reads `[x, y]` or an object with x and y.
void read_point(field f, double *x, double *y);

// What they point to is the job's.
dcl_resolve_options read_resolve_options(field options);

// A scene may hold fields of the user's own, so an option among them would go unnoticed.
void check_no_options(const field *scene);

const char *strategy_name(dcl_strategy strategy);

void draw_diagram(job *j, const diagram *d, const dcl_resolution *result);

#endif
