// A second chance for a hidden label: a short slide from an anchor, or a place further off on a
// leader line. It takes only room that is left, so no other label loses its place.

#ifndef DCL_RESCUE_H
#define DCL_RESCUE_H

#include "labels/select/pass.h"

static inline bool dcl_rescues(const dcl_label_scene *scene) {
  return scene->options.nudge > 0 || scene->options.leader_length > 0 || scene->options.label_all;
}

// Adds to the board each label of pass->hidden that has such a place. False if the pass pauses.
bool dcl_rescue_hidden(dcl_pass *pass);

#endif
