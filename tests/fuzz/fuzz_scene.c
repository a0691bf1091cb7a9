// The libFuzzer target for the command: each input is a file, and every subcommand reads it.

#include "cli/json/parse.h"
#include "cli/subcommands.h"
#include "support.h"

#include <stdlib.h>
#include <string.h>

static void check_failure(const job *j) {
  // cJSON takes all that the syntax check passes, and the library all that the readers pass.
  CHECK(j->failure != EXIT_SYSTEM);
  CHECK(strcmp(j->message, dcl_status_text(DCL_ERROR_ARGUMENT)) != 0);
  CHECK(j->message[0] && !strchr(j->message, '\n'));
}

static void check_output(job *j) {
  size_t length = j->output.count;
  CHECK(length > 0 && strlen(j->output.items) == length);
  CHECK(decode_text(j, j->output.items, &length));
  CHECK(j->svg || check_syntax(j, j->output.items, length));
  for (size_t i = 0; i < j->warnings.count; i++) {
    CHECK((uint8_t)j->warnings.items[i] >= ' ' || j->warnings.items[i] == '\n');
  }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static subcommand *const SUBCOMMANDS[] = {run_place, run_occlude, run_spread, run_resolve};
  char *bytes = calloc(size + 1, 1);
  CHECK(bytes);
  memcpy(bytes, data, size);
  bool malformed = false;
  for (size_t i = 0; i < COUNT_OF(SUBCOMMANDS) && !malformed; i++) {
    job j = {.svg = size % 2};
    run_scene(&j, SUBCOMMANDS[i], bytes, size);
    if (j.failure)
      check_failure(&j);
    else
      check_output(&j);
    malformed = strncmp(j.message, "line ", 5) == 0;
    job_free(&j);
  }
  free(bytes);
  return 0;
}
