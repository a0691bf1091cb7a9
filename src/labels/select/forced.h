// Selected and highlighted labels: they go first, and show whenever their node is in view.

#ifndef DCL_FORCED_H
#define DCL_FORCED_H

#include "labels/select/pass.h"

// How frames keep forced labels where they were.
typedef struct {
  // Poses a started label where it stood, if it may stay there.
  bool (*pose)(void *context, const dcl_site *site, dcl_label *label);
  void *context;
  bool is_binding; // such a label does not move to make a tidy crowd
} dcl_recall;

// Puts them on an empty board. `recall` may be NULL.
void dcl_place_forced(dcl_pass *pass, const dcl_recall *recall);

#endif
