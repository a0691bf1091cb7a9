// Options, caps, forced labels and obstacles.

#include "labels/engine.h"
#include "labels/scene/table_edit.h"

#include <string.h>

// The font size that a default in ems refers to, since the core sees no font.
#define EMS(count) ((count)*12)
#define LIST(...)                                                                                  \
  { __VA_ARGS__ }

static uint32_t copy_anchors(uint8_t *to, const uint8_t *from, uint32_t count) {
  memcpy(to, from, count);
  return count;
}

static dcl_options defaults(bool clear) {
  dcl_options o = {0};
#define SET(member, name, since, plain_value, clear_value, ...)                                    \
  o.member = plain_value;                                                                          \
  if (clear) o.member = clear_value;
#define SET_LENGTH SET
#define SET_BUDGET SET
#define SET_POSITIVE SET
#define SET_SHARE SET
#define SET_SWITCH SET
#define SET_FLAG SET
#define SET_CAP SET
#define SET_CHOICE SET
#define SET_RAW(...)
#define SET_ANCHORS(member, name, since, plain_list, clear_list, counter, ...)                     \
  {                                                                                                \
    static const uint8_t PLAIN[] = LIST plain_list, CLEAR[] = LIST clear_list;                     \
    o.counter = copy_anchors(o.member, PLAIN, sizeof PLAIN);                                       \
    if (clear) o.counter = copy_anchors(o.member, CLEAR, sizeof CLEAR);                            \
  }
#define OPTION(type, ...) SET_##type(__VA_ARGS__, )
#include "labels/generated/options.def"
#undef OPTION
  return o;
}

dcl_options dcl_default_options(void) { return defaults(false); }
dcl_options dcl_clear_options(void) { return defaults(true); }

static bool is_length(double value, double initial) {
  return value >= 0 && (value <= 1e30 || initial == INFINITY);
}

static bool anchors_are_valid(const uint8_t *anchors, uint32_t count, uint32_t most) {
  if (count == 0 || count > most) return false;
  uint32_t kinds = most == DCL_ANCHOR_COUNT ? DCL_ANCHOR_INSIDE + 1 : most;
  while (count && anchors[count - 1] < kinds) count--;
  return count == 0;
}

static bool options_are_valid(const dcl_options *o) {
#define VALID_LENGTH(member, name, since, initial, ...) is_length(o->member, initial)
#define VALID_SWITCH VALID_LENGTH
#define VALID_BUDGET(member, ...) (o->member >= 0 || o->member == DCL_AUTO_BUDGET)
#define VALID_POSITIVE(member, ...) (is_length(o->member, 0) && o->member > 0)
#define VALID_SHARE(member, ...) (o->member >= 0 && o->member <= 1)
#define VALID_CHOICE(member, name, since, plain, clear, ...)                                       \
  ((size_t)o->member < sizeof((const char *[]){__VA_ARGS__}) / sizeof(char *))
#define VALID_ANCHORS(member, name, since, plain, clear, counter, ...)                             \
  anchors_are_valid(o->member, o->counter, sizeof o->member)
#define VALID_FLAG(...) true
#define VALID_CAP(...) true
#define VALID_RAW(...) true
  bool valid = true;
#define OPTION(type, ...) valid &= VALID_##type(__VA_ARGS__);
#include "labels/generated/options.def"
#undef OPTION
  return valid;
}

// What the change of an option makes the engine forget. Any change includes the layout.
enum { LAYOUT = 1, SIZES = 2, RANKS = 4 };

// It compares member by member, as the padding between them may hold anything.
static unsigned find_resets(const dcl_options *a, const dcl_options *b) {
  static const struct {
    uint16_t offset, size, resets;
  } MEMBERS[] = {
#define RESETS(member, what) {offsetof(dcl_options, member), sizeof a->member, what},
#include "labels/generated/resets.def"
#undef RESETS
  };
  unsigned resets = 0;
  for (size_t i = 0; i < sizeof MEMBERS / sizeof MEMBERS[0]; i++) {
    size_t at = MEMBERS[i].offset;
    if (memcmp((const char *)a + at, (const char *)b + at, MEMBERS[i].size) != 0)
      resets |= MEMBERS[i].resets;
  }
  return resets;
}

dcl_status dcl_set_options(dcl_labels *labels, const dcl_options *options) {
  if (!options_are_valid(options)) return DCL_ERROR_ARGUMENT;
  dcl_options applied = *options;
  if (applied.label_all) applied.avoid_radius = 0;
  unsigned resets = find_resets(&applied, &labels->scene.options);
  if (!resets) return DCL_OK;
  labels->scene.options = applied;
  if (resets & SIZES) dcl_remeasure(labels);
  if (resets & RANKS) dcl_note_edits(labels, DCL_NODE, NULL, 0);
  dcl_frames_note(&labels->frames, DCL_CHANGED_OPTIONS);
  return DCL_OK;
}

void dcl_remeasure(dcl_labels *labels) {
  dcl_table_forget_sizes(&labels->scene.tables[DCL_NODE], 0);
  dcl_table_forget_sizes(&labels->scene.tables[DCL_EDGE], 0);
  for (int i = 0; i < DCL_SEARCH_COUNT; i++) dcl_search_forget_sizes(dcl_search_at(labels, i));
  dcl_frames_note(&labels->frames, DCL_CHANGED_OPTIONS);
}

void dcl_set_max_labels(dcl_labels *labels, uint32_t count) { labels->scene.max_labels = count; }

dcl_status dcl_set_forced(dcl_labels *labels, dcl_force force, const uint32_t *items,
                          uint32_t count) {
  if (force >= DCL_FORCE_COUNT) return DCL_ERROR_ARGUMENT;
  if (count > DCL_MAX_ITEMS) return DCL_ERROR_LIMIT;
  dcl_index_list *list = &labels->scene.forced[force];
  uint32_t bound = labels->scene.tables[dcl_forced_kind(force)].columns.count;
  bool same = count == list->count;
  for (uint32_t i = 0; i < count; i++) {
    if (items[i] >= bound) return DCL_ERROR_ARGUMENT;
    same = same && items[i] == list->items[i];
  }
  if (same) return DCL_OK;
  if (!DCL_RESERVE(*list, count)) return DCL_ERROR_MEMORY;
  if (count) memcpy(list->items, items, count * sizeof *items);
  list->count = count;
  dcl_frames_note(&labels->frames, DCL_CHANGED_FORCED);
  return DCL_OK;
}

dcl_status dcl_set_obstacles(dcl_labels *labels, const dcl_box *boxes, uint32_t count) {
  if (count > DCL_MAX_ITEMS) return DCL_ERROR_LIMIT;
  for (uint32_t i = 0; i < count; i++) {
    if (!dcl_box_is_valid(boxes[i])) return DCL_ERROR_ARGUMENT;
  }
  size_t bytes = count * sizeof *boxes;
  if (count == labels->scene.obstacles.count &&
      (count == 0 || memcmp(labels->scene.obstacles.items, boxes, bytes) == 0)) {
    return DCL_OK;
  }
  if (!DCL_RESERVE(labels->scene.obstacles, count)) return DCL_ERROR_MEMORY;
  if (count) memcpy(labels->scene.obstacles.items, boxes, bytes);
  labels->scene.obstacles.count = count;
  dcl_frames_note(&labels->frames, DCL_CHANGED_OBSTACLES);
  return DCL_OK;
}
