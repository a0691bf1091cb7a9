// Lists what JavaScript must know of the C API, as the wasm compiler lays it out. The build runs
// this and writes js/generated/abi.js, so no offset or constant is ever copied by hand.

#include "declutter.h"
#include "labels/edit.h"
#include "text/text.h"

#include <stddef.h>

typedef struct {
  const char *kind; // "function", "constant", "struct", or the type of a field
  const char *name;
  uint32_t value; // the constant, the struct's size, or the field's offset
} entry;

// Pointers, enums and counts are all four unsigned bytes.
#define TYPE_OF(value)                                                                             \
  _Generic((value), double : "f64", bool : "u8", uint8_t : "u8", default : "u32")

#define FUNCTION(name) {"function", #name, 0},
#define CONSTANT(name) {"constant", #name, name},
#define STRUCT(name) {"struct", #name, sizeof(name)},
#define FIELD(owner, name) {TYPE_OF(((owner *)0)->name), #name, offsetof(owner, name)},

const entry *dcl_layouts(void) {
  static const entry entries[] = {
#include "exports/base.def"
#include "exports/labels.def"
#include "exports/overlaps.def"
#include "exports/placer.def"
#include "exports/resolve.def"
#include "exports/spread.def"
#include "exports/text.def"
      {NULL, NULL, 0},
  };
  return entries;
}
