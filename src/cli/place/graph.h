// A scene for `declutter place`, and the steps that read, typeset and draw it.

#ifndef DCL_CLI_GRAPH_H
#define DCL_CLI_GRAPH_H

#include "cli/ids.h"
#include "cli/text/font.h"
#include "cli/text/typesetter.h"
#include "declutter/labels.h"

// In the order of dcl_anchor.
extern const char *const ANCHORS[];

typedef struct {
  dcl_box *boxes;
  uint32_t count;
} box_list;

// What holds each type of value in the schema. A label is a string, a number or a list; without one
// a node shows its id.
typedef double held_LENGTH, held_COUNT, held_PAIR[2], *column_NUMBER, *column_OFFSET;
typedef uint32_t held_CAP, held_CHOICE;
typedef const char *held_STRING;
typedef font held_FONT, *column_FONT;
typedef field held_ACCESSORS, held_FUNCTION;
typedef box_list held_BOXES;
typedef id_table column_ID;
typedef const cJSON **column_LABEL;

// The options that the command applies itself, as JavaScript does.
typedef struct {
#define OPTION(type, member, ...) held_##type member;
#include "cli/generated/host_options.def"
#undef OPTION
} host_options;

// The nodes or the edges. A column of numbers or fonts is NULL if no item has a value.
typedef struct {
  dcl_columns columns;
#define FIELD(member, name, since, c_type, type, ...) column_##type member;
#include "cli/generated/host_fields.def"
#undef FIELD
} item_set;

typedef struct {
  job *j;
  bool imported;    // from a graph file, with no view of its own
  bool has_align;   // the options give one
  bool writes_look; // its labels are written with `marker`, `align` and `inset`
  dcl_labels *engine;
  item_set items[2]; // by dcl_kind
  dcl_view view;
  dcl_options options;
  host_options host;

  typesetter typesetter; // to be freed, as is the engine; all other memory is the job's
  struct {
    const char **slots; // a hash table, in which a text's slot is its key
    size_t size;
  } text_keys;
} graph;

void check_option_names(const field *options);

// `placement` is the one to use if the options name none.
void read_place_options(graph *g, const field *options, dcl_placement placement);
uint8_t read_anchor(field f, const char *const *names);
void read_anchors(field list, const char *const *names, uint8_t *anchors, uint32_t *count);
dcl_view read_view(field view);

// Nodes first, since edges refer to them.
void read_items(graph *g, dcl_kind kind, field input);

// A label's font. With a size of its own, that stands in for the size in `css`.
typedef struct {
  font font;
  bool resized;
} label_font;

// Leaves the lines of a label's text in the typesetter. It reads `kind`, `text`, `form` and `room`.
label_font typeset(graph *g, const dcl_label *label);

// Has the engine ask about texts.
void connect_typesetter(graph *g);

// Warnings of scenes that are valid, but show indices for names, or nothing at all.
void warn_of_indices(graph *g, field nodes);
void warn_of_no_labels(graph *g);

void write_layout(graph *g, const dcl_layout *layout);
void draw_layout(graph *g, const dcl_layout *layout);

#endif
