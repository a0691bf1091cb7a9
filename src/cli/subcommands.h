// Each subcommand reads a scene, calls the library and writes JSON or SVG to the job's output.

#ifndef DCL_CLI_SUBCOMMANDS_H
#define DCL_CLI_SUBCOMMANDS_H

#include "cli/json/field.h"

// The newest version of the scene format. Every earlier one stays readable.
enum { SCENE_VERSION = 3 };

typedef void subcommand(field scene);

subcommand run_place, run_occlude, run_spread, run_resolve;

// Runs one on the bytes of a file, which have a NUL after their end.
void run_scene(job *j, subcommand *run, const char *bytes, size_t length);

// The list in a scene that is either that list alone or `{ version, <key>, options }`.
field list_in(const field *scene, const char *key);

#endif
