// One run of a subcommand: its memory, its output and its first failure.
//
// Failure is sticky. After it, readers return defaults and writers do nothing, so code reads many
// fields and tests `failure` once, before it relies on them.

#ifndef DCL_CLI_JOB_H
#define DCL_CLI_JOB_H

#include "base/memory.h"
#include "declutter/base.h"

#define PRINTF_LIKE(at) __attribute__((format(printf, at, (at) + 1)))
#define COUNT_OF(array) (sizeof(array) / sizeof(array)[0])

// Scripts depend on these numbers.
typedef enum {
  EXIT_OK = 0,
  EXIT_INVALID = 1, // malformed JSON or a wrong field
  EXIT_USAGE = 2,
  EXIT_NO_ROOM = 3,
  EXIT_LIMIT = 4,
  EXIT_SYSTEM = 5, // reading, writing or memory
} exit_code;

typedef DCL_LIST(char) buffer;

// Start it zeroed.
typedef struct {
  bool svg;
  double size[2]; // from --size, or 0
  int version;    // of the scene
  dcl_arena arena;
  buffer output;   // held back until the job is done, so that a failure writes none
  buffer warnings; // a line each; a failure writes none of these either
  exit_code failure;
  bool unsolved; // the output is whole, but the scene could not be solved
  char message[1024];
} job;

void job_free(job *j);

// Records a failure unless there is one already. These return false.
bool fail(job *j, exit_code code, const char *format, ...) PRINTF_LIKE(3);
bool fail_memory(job *j);

// Tells of something in the input that is likely a mistake, but leaves the result sound.
void warn(job *j, const char *format, ...) PRINTF_LIKE(2);

// Whether the job is still sound after a call of the library.
bool succeeded(job *j, dcl_status status);

// Zeroed items that last as long as the job, or NULL if it has failed.
void *job_take(job *j, size_t count, size_t size);
#define TAKE(j, type, count) ((type *)job_take((j), (count), sizeof(type)))

// Appends to a buffer, and keeps a NUL after its end.
void append(job *j, buffer *to, const char *bytes, size_t length);

// Append to the output.
void put(job *j, const char *text);
void print(job *j, const char *format, ...) PRINTF_LIKE(2);

#endif
