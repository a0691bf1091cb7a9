// What the fuzzer knows of a label engine, and the promises that it holds each layout to.

#ifndef DCL_FUZZ_API_LABELS_H
#define DCL_FUZZ_API_LABELS_H

#include "tape.h"

typedef struct {
  dcl_labels *labels;
  dcl_options options;
  uint32_t counts[2], text_counts[2]; // by dcl_kind
  uint32_t max_labels;
  const dcl_box *obstacles;
  uint32_t obstacle_count;
  dcl_view view;
  double now;
} session;

void check_frame(const session *s, const dcl_layout *layout);
void check_place(tape *t, const session *s, const dcl_layout *layout);

#endif
