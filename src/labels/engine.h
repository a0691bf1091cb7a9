// The handle behind the public API.

#ifndef DCL_ENGINE_H
#define DCL_ENGINE_H

#include "labels/frame/frame.h"

struct dcl_labels {
  dcl_scene scene;
  dcl_pass pass;
  dcl_frames frames;

  dcl_layout last; // from dcl_place or dcl_frame
  bool last_is_frame;
  bool last_is_current; // its indices are those of the present items
};

#endif
