#ifndef DCL_CLI_COMMAND_H
#define DCL_CLI_COMMAND_H

#include <stdio.h>

// The whole `declutter` command, on any three streams. Returns its exit code.
int run_command(int argc, const char *const *argv, FILE *in, FILE *out, FILE *errors);

#endif
