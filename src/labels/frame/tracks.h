// What frames remember of each label that shows, is fading out or has just gone.

#ifndef DCL_TRACKS_H
#define DCL_TRACKS_H

#include "labels/scene/scene.h"

// A label that has just appeared or gone is left alone for this long.
enum { DCL_CALM_MS = 1000 };

typedef struct {
  dcl_kept kept;       // with the opacity that it was drawn at
  double calm_from;    // the time from which it may change again
  uint32_t text_place; // of its text in the item's list, since edits move the texts' rows
  bool chosen;         // has a place; otherwise it is fading out or gone
} dcl_track;

// Start it zeroed.
typedef struct {
  DCL_LIST(dcl_track) list;
  dcl_index_list slots; // a hash table of positions in `list`, plus one
} dcl_tracks;

// Empties the tracks and makes room for `count`. False when memory runs out.
bool dcl_tracks_reset(dcl_tracks *tracks, size_t count);

// Starts a track for a label that has none. The caller sets the other fields.
dcl_track *dcl_tracks_add(dcl_tracks *tracks, const dcl_label *label);
const dcl_track *dcl_tracks_find(const dcl_tracks *tracks, dcl_kind kind, uint32_t index);

// Follows the items of one kind into a new table; see dcl_set_items for `moved`.
void dcl_tracks_renumber(dcl_tracks *tracks, dcl_kind kind, const dcl_columns *before,
                         const dcl_columns *after, const uint32_t *moved);
void dcl_tracks_move(dcl_tracks *tracks, dcl_kind kind, const uint32_t *moved, uint32_t old_count,
                     uint32_t new_count);

// Between frames a track holds its text as a place in the item's list, and during one as a row.
void dcl_tracks_save_texts(dcl_tracks *tracks, const dcl_scene *scene);
void dcl_tracks_load_texts(dcl_tracks *tracks, const dcl_scene *scene);
void dcl_tracks_free(dcl_tracks *tracks);

#endif
