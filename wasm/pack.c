#include "pack.h"

#include <stddef.h>

#define COLUMN(type, start) ((type *)((char *)out + (size_t)(start)*count))

uint32_t dcl_pack(const dcl_label *labels, uint32_t count, void *out) {
  bool plain = true;
  for (uint32_t i = 0; i < count; i++) {
    const dcl_label *label = &labels[i];
    COLUMN(double, DCL_PACK_X)[i] = label->x;
    COLUMN(double, DCL_PACK_Y)[i] = label->y;
    COLUMN(double, DCL_PACK_WIDTH)[i] = label->width;
    COLUMN(double, DCL_PACK_HEIGHT)[i] = label->height;
    COLUMN(double, DCL_PACK_OPACITY)[i] = label->opacity;
    COLUMN(double, DCL_PACK_PRIORITY)[i] = label->priority;
    COLUMN(uint32_t, DCL_PACK_INDEX)[i] = label->index;
    COLUMN(uint32_t, DCL_PACK_TEXT)[i] = label->text;
    COLUMN(uint8_t, DCL_PACK_KIND)[i] = label->kind;
    COLUMN(uint8_t, DCL_PACK_ANCHOR)[i] = label->anchor;
    COLUMN(uint8_t, DCL_PACK_FLAGS)[i] = label->flags;
    plain &= label->sin == 0 && !(label->flags & DCL_LABEL_LEADER);
  }
  for (uint32_t i = 0; !plain && i < count; i++) {
    const dcl_label *label = &labels[i];
    COLUMN(double, DCL_PACK_COS)[i] = label->cos;
    COLUMN(double, DCL_PACK_SIN)[i] = label->sin;
    COLUMN(double, DCL_PACK_LEADER)[i] = label->leader_x0;
    COLUMN(double, DCL_PACK_LEADER + 8)[i] = label->leader_y0;
    COLUMN(double, DCL_PACK_LEADER + 16)[i] = label->leader_x1;
    COLUMN(double, DCL_PACK_LEADER + 24)[i] = label->leader_y1;
  }
  return plain ? DCL_PACK_PLAIN : DCL_PACK_FULL;
}
