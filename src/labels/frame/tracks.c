#include "labels/frame/tracks.h"

#include <stdlib.h>
#include <string.h>

// The entry that holds the item, or the empty one where it would go.
static uint32_t *entry_of(const dcl_tracks *tracks, dcl_item item) {
  uint32_t hash = (2 * item.index + item.kind) * 2654435769U; // 2^32 over the golden ratio
  size_t at = (size_t)((uint64_t)hash * tracks->table.count >> 32);
  for (;; at = at + 1 == tracks->table.count ? 0 : at + 1) {
    uint32_t *entry = &tracks->table.items[at];
    if (!*entry) return entry;
    if (dcl_is_same_item(tracks->list.items[*entry - 1].item, item)) return entry;
  }
}

// Rebuilds the table. It drops the tracks whose index is DCL_NONE, and an item's second track.
static void reindex(dcl_tracks *tracks) {
  if (tracks->table.count == 0) return;
  memset(tracks->table.items, 0, tracks->table.count * sizeof(uint32_t));
  uint32_t kept = 0;
  for (size_t i = 0; i < tracks->list.count; i++) {
    dcl_item item = tracks->list.items[i].item;
    uint32_t *entry = entry_of(tracks, item);
    if (item.index == DCL_NONE || *entry) continue;
    if (kept != i) tracks->list.items[kept] = tracks->list.items[i];
    *entry = ++kept;
  }
  tracks->list.count = kept;
}

// The position of the item's track plus one, or 0.
static uint32_t look_up(const dcl_tracks *tracks, dcl_item item) {
  return tracks->list.count ? *entry_of(tracks, item) : 0;
}

dcl_track *dcl_tracks_find(const dcl_tracks *tracks, dcl_item item) {
  uint32_t found = look_up(tracks, item);
  return found ? &tracks->list.items[found - 1] : NULL;
}

dcl_track *dcl_tracks_get(dcl_tracks *tracks, dcl_item item) {
  uint32_t found = look_up(tracks, item);
  if (found) return &tracks->list.items[found - 1];
  size_t count = tracks->list.count + 1;
  if (!DCL_RESERVE(tracks->list, count)) return NULL;
  if (tracks->table.count < 3 * count) {
    if (!DCL_RESERVE(tracks->table, 6 * count)) return NULL;
    tracks->table.count = 6 * count;
    reindex(tracks);
  }
  dcl_track *track = &tracks->list.items[tracks->list.count++];
  *track = (dcl_track){.item = item, .slot = DCL_NONE};
  *entry_of(tracks, item) = (uint32_t)count;
  return track;
}

bool dcl_tracks_copy(dcl_tracks *to, const dcl_tracks *from) {
  to->list.count = to->table.count = 0;
  if (from->list.count == 0) return true;
  if (!DCL_RESERVE(to->list, from->list.count) || !DCL_RESERVE(to->table, from->table.count))
    return false;
  to->list.count = from->list.count;
  to->table.count = from->table.count;
  memcpy(to->list.items, from->list.items, from->list.count * sizeof(dcl_track));
  memcpy(to->table.items, from->table.items, from->table.count * sizeof(uint32_t));
  return true;
}

void dcl_tracks_prune(dcl_tracks *tracks, double time) {
  for (size_t i = 0; i < tracks->list.count; i++) {
    dcl_track *track = &tracks->list.items[i];
    if (track->standing == DCL_NO_GOAL && track->look.opacity == 0 && track->changed_at < time) {
      track->item.index = DCL_NONE;
    }
  }
  reindex(tracks);
}

void dcl_tracks_renumber(dcl_tracks *tracks, dcl_kind kind, const uint32_t *moved,
                         uint32_t old_count, uint32_t new_count) {
  for (size_t i = 0; i < tracks->list.count; i++) {
    dcl_item *item = &tracks->list.items[i].item;
    if (item->kind != kind) continue;
    if (moved) item->index = item->index < old_count ? moved[item->index] : DCL_NONE;
    if (item->index >= new_count) item->index = DCL_NONE;
  }
  reindex(tracks);
}

void dcl_tracks_free(dcl_tracks *tracks) {
  free(tracks->list.items);
  free(tracks->table.items);
}

void dcl_track_drop(dcl_track *track, double time) {
  dcl_track_leave_goal(track);
  track->changed_at = track->standing == DCL_EXCUSED || track->look.opacity == 0 ? 0 : time;
  track->standing = DCL_NO_GOAL;
  track->slot = DCL_NONE;
}

void dcl_stance_save(dcl_stance *stance, const dcl_label_scene *scene, const dcl_label *label) {
  dcl_copy_label(&stance->kept.label, label);
  stance->kept.shift = dcl_shift_of(scene, label);
  stance->text_place = 0;
  for (uint32_t text = label->index; text != label->text; stance->text_place++) {
    text = dcl_next_text(&scene->tables[label->kind].columns, text);
  }
}

bool dcl_is_same_stance(const dcl_stance *a, const dcl_stance *b) {
  const dcl_label *first = &a->kept.label, *second = &b->kept.label;
  return a->text_place == b->text_place && a->kept.shift.x == b->kept.shift.x &&
         a->kept.shift.y == b->kept.shift.y && first->anchor == second->anchor &&
         first->edge_place == second->edge_place && first->room == second->room &&
         !((first->flags ^ second->flags) & DCL_LABEL_LEADER);
}

bool dcl_stance_start(dcl_stance *stance, const dcl_label_scene *scene, dcl_item item,
                      dcl_label *label, dcl_site *site) {
  uint32_t text = item.index;
  for (uint32_t place = 0; place < stance->text_place; place++) {
    uint32_t next = dcl_next_text(&scene->tables[item.kind].columns, text);
    if (next != DCL_NONE) text = next;
  }
  stance->kept.label.index = item.index;
  stance->kept.label.text = text;
  return dcl_start_label(scene, item.kind, item.index, label, site);
}
