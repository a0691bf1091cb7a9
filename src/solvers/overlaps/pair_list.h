// Collects the overlapping pairs that a search finds, and puts them in order.

#ifndef DCL_PAIR_LIST_H
#define DCL_PAIR_LIST_H

#include "base/memory.h"
#include "declutter/overlaps.h"

// Start it zeroed but for `most`.
typedef struct {
  DCL_LIST(dcl_overlap) pairs;
  uint32_t most; // one more than this is DCL_ERROR_LIMIT
  dcl_status status;
} dcl_pair_list;

// Returns false on failure, which `status` then names.
static inline bool dcl_pair_list_add(dcl_pair_list *list, dcl_overlap pair) {
  if (list->pairs.count == list->most) {
    list->status = DCL_ERROR_LIMIT;
  } else if (!DCL_PUSH(list->pairs, pair)) {
    list->status = DCL_ERROR_MEMORY;
  }
  return list->status == DCL_OK;
}

// Frees the list and returns its status. If that is DCL_OK and there are pairs, it writes their
// count and an array of them for the caller to free: by falling area, then by `a`, then by `b`.
dcl_status dcl_pair_list_finish(dcl_pair_list *list, dcl_overlap **pairs, uint32_t *count);

#endif
