// What every part of the library shares.
//
// There is no global state: separate handles may be used on separate threads. A call that fails
// leaks nothing and leaves its handle usable, with the data it had before.

#ifndef DECLUTTER_BASE_H
#define DECLUTTER_BASE_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// Stands where an index is absent.
#define DCL_NONE UINT32_MAX

// The most nodes, edges, boxes or items that one call takes.
#define DCL_MAX_ITEMS 8000000u

typedef enum {
  DCL_OK,
  DCL_ERROR_ARGUMENT, // a value is outside its documented range
  DCL_ERROR_MEMORY,   // an allocation failed
  DCL_ERROR_LIMIT,    // the input or the result is past a documented limit
  DCL_ERROR_NO_ROOM,  // the items cannot fit in the space given
} dcl_status;

// A box by its top-left corner. Boxes that only touch do not overlap.
typedef struct {
  double x, y, width, height;
} dcl_box;

// A short English description, in static storage.
const char *dcl_status_text(dcl_status status);

#ifdef __cplusplus
}
#endif

#endif
