// What the fuzzer knows of a label engine, and the promises that it holds each layout to.

#ifndef DCL_FUZZ_API_LABELS_H
#define DCL_FUZZ_API_LABELS_H

#include "tape.h"

typedef struct {
  dcl_labels *labels;
  dcl_options options;
  uint32_t counts[2]; // by dcl_kind
  bool is_linked[2];  // has texts linked by row, which only a whole replacement may change
  uint32_t max_labels;
  const dcl_box *obstacles;
  uint32_t obstacle_count;
  dcl_view view;
  double now, clock;
} session;

// Texts whose rows are equal modulo this count as equal.
enum { TEXT_KEYS = 5 };

// Mostly below `bound`.
uint32_t *indices(tape *t, uint32_t count, uint32_t bound);

// Calls that change the items: whole, as C programs do, or in part, as sync and updateNodes do.
void set_nodes(tape *t, session *s);
void set_edges(tape *t, session *s);
void edit_nodes(tape *t, session *s);
void edit_edges(tape *t, session *s);

// The row holds a text of some item.
void check_text(const session *s, dcl_kind kind, uint32_t text);
void check_frame(const session *s, const dcl_layout *layout);
void check_place(tape *t, const session *s, const dcl_layout *layout);

#endif
