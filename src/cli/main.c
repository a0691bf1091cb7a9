#include "cli/command.h"

// The locale stays "C", so numbers are read and written alike everywhere.
int main(int argc, char **argv) {
  return run_command(argc, (const char *const *)argv, stdin, stdout, stderr);
}
