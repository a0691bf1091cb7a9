// From the bytes of a file to a cJSON tree.

#ifndef DCL_CLI_PARSE_H
#define DCL_CLI_PARSE_H

#include "cli/json/field.h"

enum {
  MAX_INPUT_MIB = 256,
  MAX_VALUES = 20000000, // each costs about 100 bytes in the tree
  MAX_DEPTH = 64,
  MAX_NUMBER_LENGTH = 63, // cJSON reads no more
};

// The tree, for cJSON_Delete, or NULL on failure. `bytes` has a NUL after its end. A file that
// passes `is_graph` may hold the NaN and Infinity that Python writes, which are read as null.
// `is_graph` is NULL for a subcommand that reads no graph files.
cJSON *parse_json(job *j, const char *bytes, size_t length, bool (*is_graph)(const field *file));

// Its steps. The first gives the text in UTF-8, with no byte-order mark and a NUL after its end.
const char *decode_text(job *j, const char *bytes, size_t *length);
bool check_format(job *j, const char *text, bool reads_graphs);
bool check_utf8(job *j, const char *text, size_t length);
bool check_syntax(job *j, const char *text, size_t length);

// As check_syntax, but NaN and Infinity pass. If there are any, `mended` gets the text with null in
// their place.
bool check_python_syntax(job *j, const char *text, size_t length, buffer *mended);

// Fails with the line and column of `at`.
bool fail_at(job *j, exit_code code, const char *text, const char *at, const char *problem);

#endif
