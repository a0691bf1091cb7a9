// A scene for `declutter place`, and the steps that read, typeset and draw it.

#ifndef DCL_CLI_GRAPH_H
#define DCL_CLI_GRAPH_H

#include "cli/ids.h"
#include "cli/text/wrap.h"
#include "declutter/labels.h"

// In UTF-16 code units.
enum { MAX_TEXT_LENGTH = 10000 };

// In the order of dcl_anchor.
extern const char *const ANCHORS[];

// One row of text.
typedef struct {
  const cJSON *value; // a string or a number; NULL for a node's id, and for no text on an edge
  double font_size;   // NaN for the font's own
} label_text;

// The nodes or the edges.
typedef struct {
  id_table ids;
  dcl_columns columns;
  label_text *texts;
} item_set;

typedef struct {
  job *j;
  item_set items[2]; // by dcl_kind
  dcl_view view;

  dcl_options options;
  uint32_t max_labels;
  dcl_box *obstacles;
  uint32_t obstacle_count;

  font fonts[2]; // by dcl_kind
  double padding[2], line_height;
  wrapper wrapper; // to be freed; all other memory is the job's
} graph;

void read_place_options(graph *g, field options);
dcl_view read_view(field view);

// Nodes first, since edges refer to them.
void read_items(graph *g, dcl_kind kind, field input, field options);

// Leaves a text's lines in the wrapper, and returns its font size.
double typeset(graph *g, dcl_kind kind, uint32_t row);

// Has the engine ask for the size of each text that has none.
void measure_by_estimate(graph *g);

void write_layout(graph *g, const dcl_layout *layout);
void draw_layout(graph *g, const dcl_layout *layout);

#endif
