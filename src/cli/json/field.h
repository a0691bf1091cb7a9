// Reads checked values from a cJSON tree. An error names the field's path, gives its value and says
// what was expected, in the words of the JavaScript API. A null counts as absent.

#ifndef DCL_CLI_FIELD_H
#define DCL_CLI_FIELD_H

#include "cli/job.h"

#include <cjson/cJSON.h>

// A value and the way to it. Its parent must outlive it.
typedef struct field {
  job *j;
  const cJSON *json; // NULL if absent
  const struct field *parent;
  const char *key; // NULL in an array
  uint32_t index;
} field;

// A list of names, ending in NULL.
#define NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

// The last member with this key, as JavaScript has it. A NULL key finds none.
field member(const field *object, const char *key);
field item_at(const field *array, uint32_t index);

// Visits items or members: `for (field f = first_in(&list); f.json; advance(&f))`. It ends early
// if the job fails.
field first_in(const field *container);
void advance(field *item);

static inline bool given(field f) { return f.json && !cJSON_IsNull(f.json); }

typedef struct {
  char text[256];
} phrase;

phrase path_of(field f);
phrase describe(const cJSON *value);

// Ends a warning that stands for several: " (and 3 more like it)", or nothing for 0.
phrase and_more(uint32_t count);

// Fails with "PATH is VALUE; expected ...", and returns false.
bool invalid(field f, const char *expected, ...) PRINTF_LIKE(2);

// A finite number within bounds, which may be infinite.
double read_number(field f, double min, double max);
double number_or(field f, double min, double max, double absent);
bool boolean_or(field f, bool absent);
const char *string_or(field f, const char *absent);

// The position of a string among `names`, which is its number in the matching enum.
unsigned read_choice(field f, const char *const *names);
unsigned choice_or(field f, const char *const *names, unsigned absent);

// The length of an array; 0 on failure.
uint32_t read_length(field f, uint32_t most);

bool check_object(field f);

// Passes an absent field, or an object with no key but these.
bool check_keys(field f, const char *const *keys);

// A name, and the first scene version that has it.
typedef struct {
  const char *name; // NULL is passed over
  int since;
} dated_name;

// The same, with the names that the scene's version has. It lists those in `names`, which must have
// room for one more than `count`.
bool check_dated_keys(field f, const dated_name *all, size_t count, const char **names);

dcl_box read_box(field f);

#endif
