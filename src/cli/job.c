#include "cli/job.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void job_free(job *j) {
  dcl_arena_free(&j->arena);
  free(j->output.items);
  free(j->warnings.items);
}

bool fail(job *j, exit_code code, const char *format, ...) {
  if (j->failure) return false;
  j->failure = code;
  va_list values;
  va_start(values, format);
  vsnprintf(j->message, sizeof j->message, format, values);
  va_end(values);
  return false;
}

bool fail_memory(job *j) { return fail(j, EXIT_SYSTEM, "%s", dcl_status_text(DCL_ERROR_MEMORY)); }

bool succeeded(job *j, dcl_status status) {
  static const exit_code CODES[] = {
      [DCL_ERROR_ARGUMENT] = EXIT_INVALID,
      [DCL_ERROR_MEMORY] = EXIT_SYSTEM,
      [DCL_ERROR_LIMIT] = EXIT_LIMIT,
      [DCL_ERROR_NO_ROOM] = EXIT_NO_ROOM,
  };
  if (status != DCL_OK) fail(j, CODES[status], "%s", dcl_status_text(status));
  return !j->failure;
}

void *job_take(job *j, size_t count, size_t size) {
  void *items = j->failure ? NULL : dcl_arena_take(&j->arena, count, size);
  if (!items) fail_memory(j);
  return items;
}

// Lengthens a buffer, and returns the new part or NULL.
static char *extend(job *j, buffer *to, size_t length) {
  if (j->failure || !DCL_RESERVE(*to, to->count + length + 1)) {
    fail_memory(j);
    return NULL;
  }
  to->count += length;
  to->items[to->count] = '\0';
  return to->items + to->count - length;
}

void append(job *j, buffer *to, const char *bytes, size_t length) {
  char *room = extend(j, to, length);
  if (room) memcpy(room, bytes, length);
}

void warn(job *j, const char *format, ...) {
  char line[sizeof j->message];
  va_list values;
  va_start(values, format);
  vsnprintf(line, sizeof line, format, values);
  va_end(values);
  append(j, &j->warnings, line, strlen(line));
  append(j, &j->warnings, "\n", 1);
}

void put(job *j, const char *text) { append(j, &j->output, text, strlen(text)); }

void print(job *j, const char *format, ...) {
  va_list values;
  va_start(values, format);
  size_t length = (size_t)vsnprintf(NULL, 0, format, values);
  va_end(values);
  char *room = extend(j, &j->output, length);
  if (!room) return;
  va_start(values, format);
  vsnprintf(room, length + 1, format, values);
  va_end(values);
}
