#include "labels/frame/pictures.h"

#include <stdlib.h>
#include <string.h>

// Bits are hashed, so that a NaN equals itself. The result depends on the order of the steps.
static inline uint64_t mix(uint64_t hash, double value) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  hash = (hash ^ bits) * 0x9E3779B97F4A7C15ULL;
  return hash ^ hash >> 32;
}

static inline uint64_t hash_position(const dcl_label_scene *scene, dcl_item item) {
  dcl_vector at = item.kind == DCL_NODE
                      ? dcl_position_of(&scene->tables[DCL_NODE].columns, item.index)
                      : dcl_origin_of(scene, item);
  return mix(mix(mix(item.kind + 1, at.x), at.y), at.z);
}

static bool has_priority(const dcl_label_scene *scene, dcl_item item,
                         const dcl_pictured_label *label) {
  return dcl_priority(scene, item.kind, item.index) == label->stance.kept.label.priority;
}

static uint64_t hash_scene(const dcl_label_scene *scene) {
  uint64_t hash =
      mix(scene->tables[DCL_NODE].columns.count + 1ULL, scene->tables[DCL_EDGE].columns.count);
  for (dcl_kind kind = DCL_NODE; kind <= DCL_EDGE; kind++) {
    const dcl_index_list *selected =
        &scene->forced[kind == DCL_NODE ? DCL_SELECTED : DCL_SELECTED_EDGES];
    for (size_t i = 0; i < selected->count; i++) {
      hash += hash_position(scene, (dcl_item){kind, selected->items[i]});
    }
  }
  return hash;
}

// The oldest picture stays, as the one that a long series of changes is most likely to end in.
static dcl_picture *make_room(dcl_pictures *pictures) {
  if (pictures->count == DCL_MAX_PICTURES) {
    dcl_picture second = pictures->list[1];
    memmove(&pictures->list[1], &pictures->list[2], (DCL_MAX_PICTURES - 2) * sizeof second);
    pictures->list[--pictures->count] = second;
  }
  return &pictures->list[pictures->count];
}

static const dcl_picture *find_current(const dcl_pictures *pictures, uint64_t hash) {
  for (size_t i = 0; i < pictures->count; i++) {
    if (pictures->list[i].is_current && pictures->list[i].scene == hash) return &pictures->list[i];
  }
  return NULL;
}

void dcl_pictures_save(dcl_pictures *pictures, const dcl_label_scene *scene,
                       const dcl_tracks *tracks) {
  uint64_t hash = hash_scene(scene);
  if (dcl_highlight_count(scene) > 0 || find_current(pictures, hash)) return;
  dcl_picture *picture = make_room(pictures);
  if (!DCL_RESERVE(picture->labels, tracks->list.count)) return;
  picture->labels.count = 0;
  for (size_t i = 0; i < tracks->list.count; i++) {
    const dcl_track *track = &tracks->list.items[i];
    if (track->standing != DCL_ON_BOARD) continue;
    picture->labels.items[picture->labels.count++] =
        (dcl_pictured_label){hash_position(scene, track->item), track->goal, track->item};
  }
  picture->scene = hash;
  picture->is_current = true;
  pictures->count += picture->labels.count > 0;
}

// Gives each label of this kind that has no item the first one with its position and priority.
static void search_items(dcl_pictures *pictures, dcl_picture *picture, const dcl_label_scene *scene,
                         dcl_kind kind) {
  size_t size = 64;
  while (size < 8 * picture->labels.count) size *= 2;
  if (!DCL_RESERVE(pictures->table, size)) return;
  uint32_t *table = pictures->table.items; // positions in the picture, plus one
  memset(table, 0, size * sizeof *table);
  for (uint32_t i = 0; i < picture->labels.count; i++) {
    const dcl_pictured_label *label = &picture->labels.items[i];
    if (label->item.kind != kind || label->item.index != DCL_NONE) continue;
    size_t at = label->position & (size - 1);
    while (table[at]) at = (at + 1) & (size - 1);
    table[at] = i + 1;
  }
  for (uint32_t index = 0, count = scene->tables[kind].columns.count; index < count; index++) {
    dcl_item item = {kind, index};
    uint64_t position = hash_position(scene, item);
    for (size_t at = position & (size - 1); table[at]; at = (at + 1) & (size - 1)) {
      dcl_pictured_label *label = &picture->labels.items[table[at] - 1];
      if (label->position != position || label->item.index != DCL_NONE ||
          !has_priority(scene, item, label))
        continue;
      label->item.index = index;
      break;
    }
  }
}

// Whether every label has an item with a text. Most often the indices have not changed.
static bool match_labels(dcl_pictures *pictures, dcl_picture *picture,
                         const dcl_label_scene *scene) {
  bool lost[2] = {false, false};
  for (size_t i = 0; i < picture->labels.count; i++) {
    dcl_pictured_label *label = &picture->labels.items[i];
    if (label->item.index >= scene->tables[label->item.kind].columns.count ||
        hash_position(scene, label->item) != label->position ||
        !has_priority(scene, label->item, label)) {
      label->item.index = DCL_NONE;
      lost[label->item.kind] = true;
    }
  }
  for (dcl_kind kind = DCL_NODE; kind <= DCL_EDGE; kind++) {
    if (lost[kind]) search_items(pictures, picture, scene, kind);
  }
  for (size_t i = 0; i < picture->labels.count; i++) {
    dcl_item item = picture->labels.items[i].item;
    if (item.index == DCL_NONE || scene->tables[item.kind].columns.width[item.index] == INFINITY) {
      return false;
    }
  }
  return true;
}

// A highlighted label that stands at an anchor keeps its goal, as no picture has it.
static void give_goals(const dcl_picture *picture, dcl_tracks *tracks) {
  for (size_t i = 0; i < tracks->list.count; i++) {
    dcl_track *track = &tracks->list.items[i];
    if (dcl_goal_of(track)->flags != DCL_LABEL_FORCED) track->standing = DCL_NO_GOAL;
  }
  for (size_t i = 0; i < picture->labels.count; i++) {
    const dcl_pictured_label *label = &picture->labels.items[i];
    dcl_track *track = dcl_tracks_get(tracks, label->item);
    if (!track) return;
    dcl_track_leave_goal(track);
    track->goal = label->stance;
    track->standing = DCL_ON_BOARD;
    track->authorship = DCL_PROPOSED;
  }
}

const dcl_picture *dcl_pictures_restore(dcl_pictures *pictures, const dcl_label_scene *scene,
                                        dcl_tracks *tracks, bool after_edit) {
  uint64_t hash = pictures->count > 0 ? hash_scene(scene) : 0;
  const dcl_picture *picture = find_current(pictures, hash);
  for (size_t i = 0; !picture && after_edit && i < pictures->count; i++) {
    if (pictures->list[i].scene == hash && match_labels(pictures, &pictures->list[i], scene))
      picture = &pictures->list[i];
  }
  if (picture) give_goals(picture, tracks);
  return picture;
}

void dcl_pictures_free(dcl_pictures *pictures) {
  for (size_t i = 0; i < DCL_MAX_PICTURES; i++) free(pictures->list[i].labels.items);
  free(pictures->table.items);
}
