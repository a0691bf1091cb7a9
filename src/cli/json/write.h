// Writes JSON values to a job's output. cJSON's printer is not used, as it rounds numbers.

#ifndef DCL_CLI_WRITE_H
#define DCL_CLI_WRITE_H

#include "cli/job.h"

typedef struct {
  char text[48];
} numeral;

// A number as JavaScript writes it: the fewest digits that read back as the same double.
numeral numeral_of(double value);

// Each of these writes `before` as it is, then the value. A number that is not finite is null.
void put_number(job *j, const char *before, double value);
void put_boolean(job *j, const char *before, bool value);
void put_string(job *j, const char *before, const char *text);
void put_substring(job *j, const char *before, const char *text, size_t length);

// The array of the indices at which `flags` has the value `wanted`.
void put_indices(job *j, const char *before, const bool *flags, uint32_t count, bool wanted);

// What goes before an item of a list that has one item a line, and before its closing bracket.
static inline const char *line_before(size_t index) { return index ? ",\n    " : "\n    "; }
static inline const char *line_after(size_t count) { return count ? "\n  " : ""; }

#endif
