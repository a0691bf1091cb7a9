// From the bytes of a file to a cJSON tree.

#ifndef DCL_CLI_PARSE_H
#define DCL_CLI_PARSE_H

#include "cli/job.h"

#include <cjson/cJSON.h>

enum {
  MAX_INPUT_MIB = 256,
  MAX_VALUES = 20000000, // each costs about 100 bytes in the tree
  MAX_DEPTH = 64,
  MAX_NUMBER_LENGTH = 63, // cJSON reads no more
};

// The tree, for cJSON_Delete, or NULL on failure. `bytes` has a NUL after its end.
cJSON *parse_json(job *j, const char *bytes, size_t length);

// Its steps. The first gives the text in UTF-8, with no byte-order mark and a NUL after its end.
const char *decode_text(job *j, const char *bytes, size_t *length);
bool check_syntax(job *j, const char *text, size_t length);

// Fails with the line and column of `at`.
bool fail_at(job *j, exit_code code, const char *text, const char *at, const char *problem);

#endif
