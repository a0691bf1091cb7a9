// Arguments, streams and the exit code.

#include "cli/command.h"

#include "cli/json/parse.h"
#include "cli/subcommands.h"
#include "declutter/labels.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char HELP[] =
    "Usage: declutter place|occlude|spread|resolve [FILE] [--svg] [--size WxH]\n"
    "\n"
    "Reads a JSON scene from FILE, or from standard input if FILE is - or absent,\n"
    "and writes the result as JSON to standard output.\n"
    "\n"
    "Commands, each with a small scene:\n"
    "  place    choose and place the labels of a graph\n"
    "           {\"nodes\": [{\"id\": \"a\", \"x\": 50, \"y\": 20}],\n"
    "            \"view\": {\"width\": 800, \"height\": 600}}\n"
    "  occlude  hide boxes until none overlap\n"
    "           {\"boxes\": [{\"x\": 0, \"y\": 0, \"width\": 40, \"height\": 12}]}\n"
    "  spread   move labels apart along one axis\n"
    "           {\"items\": [{\"position\": 5, \"size\": 10}], \"options\": {\"min\": 0}}\n"
    "  resolve  move boxes until none overlap\n"
    "           {\"elements\": [{\"id\": \"a\", \"bbox\": [0, 0, 2, 1]}]}\n"
    "\n"
    "place also reads a graph with positions and no view, as d3, graphology,\n"
    "Cytoscape or Graphviz saves it, and fits it to the picture.\n"
    "\n"
    "Options:\n"
    "  --svg       write a picture instead of JSON\n"
    "  --size WxH  fit a graph to this many pixels; 1280x800 by default\n"
    "  -h, --help  show this help\n"
    "  --version   show the version\n"
    "\n"
    "Exit codes:\n"
    "  0  success\n"
    "  1  malformed JSON or a wrong field\n"
    "  2  wrong arguments\n"
    "  3  no room; resolve still writes its result, which lists what is unsolved\n"
    "  4  past a limit on size or nesting\n"
    "  5  cannot read, cannot write, or out of memory\n";

typedef struct {
  subcommand *run;
  const char *path;  // NULL if absent
  const char *reply; // to --help or --version
} request;

static subcommand *find_subcommand(job *j, const char *name) {
  if (strcmp(name, "place") == 0) return run_place;
  if (strcmp(name, "occlude") == 0) return run_occlude;
  if (strcmp(name, "spread") == 0) return run_spread;
  if (strcmp(name, "resolve") == 0) return run_resolve;
  fail(j, EXIT_USAGE, "%s is not a command; expected place, occlude, spread or resolve", name);
  return NULL;
}

// Whole pixels, as in "800x600". `text` is NULL if the arguments ended.
static void read_size(job *j, const char *text) {
  const char *at = text;
  for (int side = 0; side < 2 && at; side++) {
    size_t digits = strspn(at, "0123456789");
    j->size[side] = digits ? (double)strtol(at, NULL, 10) : 0;
    bool ends_well = side == 0 ? at[digits] == 'x' || at[digits] == 'X' : !at[digits];
    at = ends_well && j->size[side] >= 1 && j->size[side] <= DCL_MAX_VIEW ? at + digits + 1 : NULL;
  }
  if (at) return;
  fail(j, EXIT_USAGE, "--size is %s; expected a width and a height from 1 to %d, such as 800x600",
       text ? text : "missing its value", DCL_MAX_VIEW);
}

static request read_arguments(job *j, int argc, const char *const *argv) {
  request r = {0};
  bool options_ended = false;
  for (int i = 1; i < argc && !r.reply && !j->failure; i++) {
    const char *word = argv[i];
    if (options_ended || word[0] != '-' || !word[1]) {
      if (!r.run)
        r.run = find_subcommand(j, word);
      else if (!r.path)
        r.path = word;
      else
        fail(j, EXIT_USAGE, "%s is a second file; expected one at most", word);
    } else if (strcmp(word, "--") == 0)
      options_ended = true;
    else if (strcmp(word, "--svg") == 0)
      j->svg = true;
    else if (strcmp(word, "--size") == 0)
      read_size(j, ++i < argc ? argv[i] : NULL);
    else if (strncmp(word, "--size=", 7) == 0)
      read_size(j, word + 7);
    else if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0)
      r.reply = HELP;
    else if (strcmp(word, "--version") == 0)
      r.reply = "declutter " DCL_VERSION "\n";
    else
      fail(j, EXIT_USAGE, "%s is not an option; expected --svg, --size, --help or --version", word);
  }
  if (!r.run && !r.reply)
    fail(j, EXIT_USAGE, "expected a command: place, occlude, spread or resolve");
  if (j->size[0] > 0 && r.run != run_place && !r.reply)
    fail(j, EXIT_USAGE, "--size is for place alone");
  if (r.path && strcmp(r.path, "-") == 0) r.path = NULL;
  return r;
}

static bool check_size(job *j, uint64_t bytes) {
  return bytes <= (uint64_t)MAX_INPUT_MIB << 20 ||
         fail(j, EXIT_LIMIT, "the input is past the limit of %d MiB", MAX_INPUT_MIB);
}

static bool read_stream(job *j, FILE *stream, buffer *bytes) {
  char chunk[1 << 16];
  size_t length;
  do {
    length = fread(chunk, 1, sizeof chunk, stream);
    if (ferror(stream)) return fail(j, EXIT_SYSTEM, "cannot read: %s", strerror(errno));
    if (!check_size(j, bytes->count + length)) return false;
    append(j, bytes, chunk, length);
  } while (length == sizeof chunk && !j->failure);
  return !j->failure;
}

static void run_file(job *j, const request *r, FILE *in) {
  struct stat file;
  if (r->path && stat(r->path, &file) == 0 && !check_size(j, (uint64_t)file.st_size)) return;
  FILE *stream = r->path ? fopen(r->path, "rb") : in;
  buffer bytes = {0};
  if (!stream)
    fail(j, EXIT_SYSTEM, "cannot open: %s", strerror(errno));
  else if (read_stream(j, stream, &bytes))
    run_scene(j, r->run, bytes.items, bytes.count);
  if (stream && r->path) fclose(stream);
  free(bytes.items);
}

static void write_output(job *j, FILE *out) {
  if (fwrite(j->output.items, 1, j->output.count, out) < j->output.count || fflush(out) != 0) {
    fail(j, EXIT_SYSTEM, "cannot write the result: %s", strerror(errno));
  }
}

static void report(const job *j, const char *path, FILE *errors) {
  if (j->failure == EXIT_USAGE)
    fprintf(errors, "declutter: %s\nTry declutter --help\n", j->message);
  else if (path)
    fprintf(errors, "declutter: %s: %s\n", path, j->message);
  else
    fprintf(errors, "declutter: %s\n", j->message);
}

static void report_warnings(const job *j, const char *path, FILE *errors) {
  for (const char *line = j->warnings.items; line && *line; line = strchr(line, '\n') + 1) {
    fprintf(errors, "declutter: %s%swarning: %.*s\n", path ? path : "", path ? ": " : "",
            (int)strcspn(line, "\n"), line);
  }
}

int run_command(int argc, const char *const *argv, FILE *in, FILE *out, FILE *errors) {
  job j = {0};
  request r = read_arguments(&j, argc, argv);
  if (r.reply)
    put(&j, r.reply);
  else if (r.run && !j.failure)
    run_file(&j, &r, in);
  if (!j.failure) write_output(&j, out);
  if (!j.failure) report_warnings(&j, r.path, errors);
  if (j.unsolved) fail(&j, EXIT_NO_ROOM, "some boxes still overlap or lie outside; give them room");
  if (j.failure) report(&j, r.path, errors);
  job_free(&j);
  return (int)j.failure;
}
