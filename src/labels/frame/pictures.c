#include "labels/frame/pictures.h"

#include <stdlib.h>
#include <string.h>

static bool has_priority(const dcl_scene *scene, dcl_item item, const dcl_pictured_label *label) {
  return dcl_priority(scene, item.kind, item.index) == label->priority;
}

static uint64_t hash_scene(const dcl_scene *scene) {
  uint64_t hash = dcl_mix(scene->tables[DCL_NODE].columns.count + 1ULL,
                          (uint64_t)scene->tables[DCL_EDGE].columns.count << 32);
  for (dcl_kind kind = DCL_NODE; kind <= DCL_EDGE; kind++) {
    const dcl_index_list *selected =
        &scene->forced[kind == DCL_NODE ? DCL_SELECTED : DCL_SELECTED_EDGES];
    for (size_t i = 0; i < selected->count; i++) {
      hash += dcl_position_hash(scene, (dcl_item){kind, selected->items[i]});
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

void dcl_pictures_save(dcl_pictures *pictures, const dcl_scene *scene, const dcl_tracks *tracks) {
  if (pictures->covers_scene || dcl_highlight_count(scene) > 0) return;
  dcl_picture *picture = make_room(pictures);
  if (!DCL_RESERVE(picture->labels, tracks->list.count)) return;
  picture->labels.count = 0;
  for (size_t i = 0; i < tracks->list.count; i++) {
    const dcl_track *track = &tracks->list.items[i];
    if (track->standing != DCL_ON_BOARD) continue;
    picture->labels.items[picture->labels.count++] = (dcl_pictured_label){
        dcl_position_hash(scene, track->item),
        dcl_priority(scene, track->item.kind, track->item.index), track->goal, track->item};
  }
  picture->scene = hash_scene(scene);
  picture->is_current = true;
  picture->may_find = false;
  pictures->count += picture->labels.count > 0;
  pictures->covers_scene = true;
}

void dcl_pictures_renumber(dcl_pictures *pictures, dcl_kind kind, const uint32_t *moved,
                           uint32_t old_count) {
  for (size_t i = 0; moved && i < pictures->count; i++) {
    dcl_picture *picture = &pictures->list[i];
    for (size_t j = 0; j < picture->labels.count; j++) {
      dcl_item *item = &picture->labels.items[j].item;
      if (item->kind == kind) item->index = item->index < old_count ? moved[item->index] : DCL_NONE;
    }
  }
}

// Gives each label of this kind that has no item the first one with its position and priority.
static void search_items(dcl_pictures *pictures, dcl_picture *picture, const dcl_scene *scene,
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
  const dcl_columns nodes = scene->tables[DCL_NODE].columns;
  for (uint32_t index = 0, count = scene->tables[kind].columns.count; index < count; index++) {
    dcl_item item = {kind, index};
    uint64_t position =
        kind == DCL_NODE ? dcl_node_position_hash(&nodes, index) : dcl_position_hash(scene, item);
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
static bool match_labels(dcl_pictures *pictures, dcl_picture *picture, const dcl_scene *scene) {
  bool lost[2] = {false, false};
  for (size_t i = 0; i < picture->labels.count; i++) {
    dcl_pictured_label *label = &picture->labels.items[i];
    if (label->item.index >= scene->tables[label->item.kind].columns.count ||
        dcl_position_hash(scene, label->item) != label->position ||
        !has_priority(scene, label->item, label)) {
      label->item.index = DCL_NONE;
      lost[label->item.kind] = true;
    }
  }
  for (dcl_kind kind = DCL_NODE; kind <= DCL_EDGE && picture->may_find; kind++) {
    if (lost[kind]) search_items(pictures, picture, scene, kind);
  }
  picture->may_find = false;
  for (size_t i = 0; i < picture->labels.count; i++) {
    dcl_item item = picture->labels.items[i].item;
    if (item.index == DCL_NONE || scene->tables[item.kind].columns.width[item.index] == INFINITY) {
      return false;
    }
  }
  return true;
}

static void give_goals(const dcl_picture *picture, dcl_tracks *tracks) {
  for (size_t i = 0; i < tracks->list.count; i++) tracks->list.items[i].favoured = false;
  for (size_t i = 0; i < picture->labels.count; i++) {
    const dcl_pictured_label *label = &picture->labels.items[i];
    dcl_track *track = dcl_tracks_get(tracks, label->item);
    if (!track) return;
    dcl_track_leave_goal(track);
    track->goal = label->stance;
    track->standing = DCL_ON_BOARD;
    track->position = label->position;
    track->favoured = true;
    track->forced = label->stance.kept.label.flags & DCL_LABEL_FORCED;
  }
}

static const dcl_picture *find_picture(dcl_pictures *pictures, const dcl_scene *scene,
                                       bool is_current) {
  uint64_t hash = pictures->count > 0 ? hash_scene(scene) : 0;
  for (size_t i = 0; i < pictures->count; i++) {
    dcl_picture *picture = &pictures->list[i];
    if (picture->is_current != is_current || picture->scene != hash) continue;
    if (match_labels(pictures, picture, scene)) return picture;
  }
  return NULL;
}

const dcl_picture *dcl_pictures_restore(dcl_pictures *pictures, const dcl_scene *scene,
                                        dcl_tracks *tracks) {
  const dcl_picture *picture = find_picture(pictures, scene, true);
  pictures->covers_scene = picture;
  if (!picture) picture = find_picture(pictures, scene, false);
  if (picture) give_goals(picture, tracks);
  return picture;
}

void dcl_pictures_free(dcl_pictures *pictures) {
  for (size_t i = 0; i < DCL_MAX_PICTURES; i++) free(pictures->list[i].labels.items);
  free(pictures->table.items);
}
