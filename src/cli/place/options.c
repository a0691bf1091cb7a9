// Reads the options that schema/options.js describes, with one reader for each type of value.

#include "base/numbers.h"
#include "cli/place/graph.h"

#include <math.h>
#include <string.h>

#define LARGEST 1e15

const char *const ANCHORS[] = {"bottom",      "top",       "center",   "right",
                               "left",        "top-right", "top-left", "bottom-right",
                               "bottom-left", "inside",    NULL};

static double length_or(field f, double absent) {
  return given(f) && read_number(f, 0, INFINITY) >= 0 ? read_number(f, 0, LARGEST) : absent;
}

static double positive_or(field f, double absent) {
  double value = length_or(f, absent);
  if (value == 0) invalid(f, "a number > 0");
  return value;
}

static double switch_or(field f, double on, double off) {
  return cJSON_IsBool(f.json) ? (cJSON_IsTrue(f.json) ? on : off) : length_or(f, off);
}

static void read_pair(field f, double pair[2], const double absent[2]) {
  bool is_list = cJSON_IsArray(f.json);
  if (is_list && cJSON_GetArraySize(f.json) != 2) invalid(f, "a number or [x, y]");
  for (uint32_t i = 0; i < 2; i++) pair[i] = length_or(is_list ? item_at(&f, i) : f, absent[i]);
}

uint8_t read_anchor(field f, const char *const *names) {
  const char *known[COUNT_OF(ANCHORS)] = {0};
  for (int i = 0; names[i] && (i < DCL_ANCHOR_INSIDE || f.j->version >= 3); i++)
    known[i] = names[i];
  return (uint8_t)read_choice(f, known);
}

void read_anchors(field list, const char *const *names, uint8_t *anchors, uint32_t *count) {
  if (!given(list)) return;
  if (read_length(list, DCL_MAX_ITEMS) == 0) invalid(list, "an anchor or more");
  *count = 0;
  for (field f = first_in(&list); f.json; advance(&f)) {
    uint8_t anchor = read_anchor(f, names);
    if (memchr(anchors, anchor, *count)) continue;
    if (*count < DCL_ANCHOR_COUNT)
      anchors[(*count)++] = anchor;
    else
      invalid(list, "at most nine anchors");
  }
}

static dcl_box *read_boxes(field list, uint32_t *count) {
  if (!given(list)) return NULL;
  *count = read_length(list, DCL_MAX_ITEMS);
  dcl_box *boxes = TAKE(list.j, dcl_box, *count);
  for (field f = first_in(&list); f.json; advance(&f)) boxes[f.index] = read_box(f);
  return boxes;
}

static void refuse_function(field f) {
  if (!given(f)) return;
  fail(f.j, EXIT_INVALID,
       "%s takes a function, which only JavaScript can give; "
       "give each label a width and a height instead",
       path_of(f).text);
}

static double budget_or(field f, double absent) {
  return cJSON_IsString(f.json) && strcmp(f.json->valuestring, "auto") == 0 ? DCL_AUTO_BUDGET
                                                                            : length_or(f, absent);
}

void check_option_names(const field *options) {
  static const dated_name ALL[] = {
#define NAME(type, member, name, since, ...) {name, since},
#define OPTION(...) NAME(__VA_ARGS__, )
#include "cli/generated/host_options.def"
#include "labels/generated/options.def"
#undef OPTION
  };
  const char *names[COUNT_OF(ALL) + 1];
  check_dated_keys(*options, ALL, COUNT_OF(ALL), names);
}

// Each reader sets a member of `to` from the field `f`. `clear` picks the default.
#define LIST(...) __VA_ARGS__
#define EMS(count) ((count)*g->host.font.size)
#define PICK(type, plain_value, clear_value, ...) ((type[]){plain_value, clear_value})[clear]
#define READ_LENGTH(m, ...) to->m = length_or(f, PICK(double, __VA_ARGS__))
#define READ_BUDGET(m, ...) to->m = budget_or(f, PICK(double, __VA_ARGS__))
#define READ_POSITIVE(m, ...) to->m = positive_or(f, PICK(double, __VA_ARGS__))
#define READ_SHARE(m, ...) to->m = number_or(f, 0, 1, PICK(double, __VA_ARGS__))
#define READ_COUNT(m, ...) to->m = floor(number_or(f, 1, INFINITY, PICK(double, __VA_ARGS__)))
#define READ_CAP(m, ...)                                                                           \
  to->m = (uint32_t)dcl_min(number_or(f, 0, INFINITY, PICK(double, __VA_ARGS__)), DCL_NONE)
#define READ_FLAG(m, ...) to->m = boolean_or(f, PICK(bool, __VA_ARGS__))
#define READ_STRING(m, ...) to->m = text_or(f, PICK(const char *, __VA_ARGS__))
#define READ_FONT(m, ...) to->m = font_or(f, PICK(const char *, __VA_ARGS__))
#define READ_SWITCH(m, a, b, on, ...) to->m = switch_or(f, on, PICK(double, a, b, ))
#define READ_CHOICE(m, a, b, ...)                                                                  \
  to->m = choice_or(f, (const char *[]){__VA_ARGS__ NULL}, PICK(unsigned, a, b, ))
#define READ_PAIR(m, a, b, ...) read_pair(f, to->m, ((double[][2]){{LIST a}, {LIST b}})[clear])
#define READ_ANCHORS(m, a, b, count, ...)                                                          \
  read_anchors(f, (const char *[]){__VA_ARGS__ NULL}, to->m, &to->count)
#define READ_BOXES(m, ...) to->m.boxes = read_boxes(f, &to->m.count)
#define READ_ACCESSORS(m, ...) to->m = f
#define READ_FUNCTION(...) refuse_function(f)
#define READ_RAW(...) (void)f
#define READ(type, m, name, since, ...)                                                            \
  {                                                                                                \
    field f = member(options, name);                                                               \
    READ_##type(m, __VA_ARGS__);                                                                   \
  }
#define OPTION(...) READ(__VA_ARGS__, )

static void read_host_options(host_options *to, const field *options, bool clear) {
#include "cli/generated/host_options.def"
}

static void read_core_options(const graph *g, dcl_options *to, const field *options, bool clear) {
  *to = clear ? dcl_clear_options() : dcl_default_options();
#include "labels/generated/options.def"
}

void read_place_options(graph *g, const field *options, dcl_placement placement) {
  bool clear = choice_or(member(options, "placement"), NAMES("plain", "clear"), placement);
  read_host_options(&g->host, options, clear);
  if (!g->host.edge_font.css) g->host.edge_font = g->host.font;
  read_core_options(g, &g->options, options, clear);
}
