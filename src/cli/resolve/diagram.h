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

void draw_diagram(job *j, const diagram *d, const dcl_resolution *result);

#endif
