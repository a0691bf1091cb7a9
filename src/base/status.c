#include "declutter/base.h"

const char *dcl_status_text(dcl_status status) {
  switch (status) {
    case DCL_OK: return "success";
    case DCL_ERROR_ARGUMENT: return "a value is outside its range";
    case DCL_ERROR_MEMORY: return "out of memory";
    case DCL_ERROR_LIMIT: return "past a size limit";
    case DCL_ERROR_NO_ROOM: return "the items do not fit";
  }
  return "unknown status";
}
