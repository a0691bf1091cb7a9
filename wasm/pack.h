// Labels as columns in one block, which JavaScript copies out in one step.

#ifndef DCL_PACK_H
#define DCL_PACK_H

#include "declutter.h"

// Where each column starts, in bytes for each label: column c is at offset c × count. The columns
// from DCL_PACK_COS on are left out unless a label is turned or has a leader.
enum {
  DCL_PACK_X = 0,
  DCL_PACK_Y = 8,
  DCL_PACK_WIDTH = 16,
  DCL_PACK_HEIGHT = 24,
  DCL_PACK_OPACITY = 32,
  DCL_PACK_PRIORITY = 40,
  DCL_PACK_INDEX = 48,
  DCL_PACK_TEXT = 52,
  DCL_PACK_KIND = 56,
  DCL_PACK_ANCHOR = 57,
  DCL_PACK_FLAGS = 58,
  DCL_PACK_PLAIN = 59,
  DCL_PACK_COS = 64,
  DCL_PACK_SIN = 72,
  DCL_PACK_LEADER = 80, // x0, y0, x1, y1
  DCL_PACK_FULL = 112,
};

// Fills `out`, which has DCL_PACK_FULL bytes for each label, and returns how many of them it used.
uint32_t dcl_pack(const dcl_label *labels, uint32_t count, void *out);

#endif
