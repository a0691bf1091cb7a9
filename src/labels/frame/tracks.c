#include "labels/frame/tracks.h"

#include <stdlib.h>
#include <string.h>

// The slot that holds the item, or the empty one where it would go.
static uint32_t *slot_of(const dcl_tracks *tracks, dcl_kind kind, uint32_t index) {
  uint32_t hash = (2 * index + kind) * 2654435769U; // 2^32 over the golden ratio
  size_t at = (size_t)((uint64_t)hash * tracks->slots.count >> 32);
  for (;; at = at + 1 == tracks->slots.count ? 0 : at + 1) {
    uint32_t *slot = &tracks->slots.items[at];
    if (!*slot) return slot;
    const dcl_label *label = &tracks->list.items[*slot - 1].kept.label;
    if (label->index == index && label->kind == kind) return slot;
  }
}

bool dcl_tracks_reset(dcl_tracks *tracks, size_t count) {
  tracks->list.count = 0;
  if (!DCL_RESERVE(tracks->list, count) || !DCL_RESERVE(tracks->slots, 4 * count + 1)) return false;
  tracks->slots.count = 4 * count + 1;
  memset(tracks->slots.items, 0, tracks->slots.count * sizeof(uint32_t));
  return true;
}

dcl_track *dcl_tracks_add(dcl_tracks *tracks, const dcl_label *label) {
  dcl_track *track = &tracks->list.items[tracks->list.count++];
  *slot_of(tracks, label->kind, label->index) = (uint32_t)tracks->list.count;
  dcl_copy_label(&track->kept.label, label);
  return track;
}

const dcl_track *dcl_tracks_find(const dcl_tracks *tracks, dcl_kind kind, uint32_t index) {
  uint32_t position = tracks->list.count ? *slot_of(tracks, kind, index) : 0;
  return position ? &tracks->list.items[position - 1] : NULL;
}

void dcl_tracks_save_texts(dcl_tracks *tracks, const dcl_scene *scene) {
  for (size_t i = 0; i < tracks->list.count; i++) {
    dcl_track *track = &tracks->list.items[i];
    const dcl_label *label = &track->kept.label;
    track->text_place = 0;
    for (uint32_t text = label->index; text != label->text; track->text_place++) {
      text = dcl_next_text(&scene->tables[label->kind].columns, text);
    }
  }
}

// If the list has become shorter, the label takes its last text.
void dcl_tracks_load_texts(dcl_tracks *tracks, const dcl_scene *scene) {
  for (size_t i = 0; i < tracks->list.count; i++) {
    dcl_label *label = &tracks->list.items[i].kept.label;
    label->text = label->index;
    for (uint32_t place = tracks->list.items[i].text_place; place > 0; place--) {
      uint32_t next = dcl_next_text(&scene->tables[label->kind].columns, label->text);
      if (next != DCL_NONE) label->text = next;
    }
  }
}

void dcl_tracks_move(dcl_tracks *tracks, dcl_kind kind, const uint32_t *moved, uint32_t old_count,
                     uint32_t new_count) {
  size_t count = tracks->list.count;
  if (count == 0) return;
  dcl_tracks_reset(tracks, count); // within the room it has, which keeps the old entries readable
  for (size_t i = 0; i < count; i++) {
    dcl_track track = tracks->list.items[i];
    dcl_label *label = &track.kept.label;
    if (label->kind == kind) {
      if (label->index >= old_count) continue;
      uint32_t index = moved ? moved[label->index] : label->index;
      if (index >= new_count || dcl_tracks_find(tracks, kind, index)) continue;
      label->index = index;
    }
    *dcl_tracks_add(tracks, label) = track;
  }
}

void dcl_tracks_renumber(dcl_tracks *tracks, dcl_kind kind, const dcl_columns *before,
                         const dcl_columns *after, const uint32_t *moved) {
  dcl_tracks_move(tracks, kind, moved, before->count, after->count);
}

void dcl_tracks_free(dcl_tracks *tracks) {
  free(tracks->list.items);
  free(tracks->slots.items);
}
