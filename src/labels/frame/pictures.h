// The last few settled layouts, so that a hover, a selection or a filter can be undone cleanly.
//
// A picture is brought back when the scene looks as it did: as many nodes and edges, the same ones
// selected, and an item with the same position and priority for each of its labels. It goes by
// those and not by index, since a node that was removed comes back as a new one. After an edit
// the sweep still applies every rule, so a wrong match costs steadiness and never correctness.
//
// No picture has a highlight in it. Each hover thus starts from the picture before the first.

#ifndef DCL_PICTURES_H
#define DCL_PICTURES_H

#include "labels/frame/motion.h"

enum { DCL_MAX_PICTURES = 6 };

typedef struct {
  uint64_t position; // of its item, as a hash
  double priority;
  dcl_stance stance;
  dcl_item item; // the one that it was last matched with; the index may be DCL_NONE
} dcl_pictured_label;

typedef struct {
  DCL_LIST(dcl_pictured_label) labels;
  uint64_t scene;  // a hash of the counts and of what is selected
  bool is_current; // no item was edited since
  bool may_find;   // items have come or changed since the last search for those that it lost
} dcl_picture;

// Start it zeroed.
typedef struct {
  dcl_picture list[DCL_MAX_PICTURES]; // the oldest first
  size_t count;
  bool covers_scene;    // a current one was saved or restored since the last change
  dcl_index_list table; // scratch: a picture's labels by position
} dcl_pictures;

static inline size_t dcl_highlight_count(const dcl_scene *scene) {
  return scene->forced[DCL_HIGHLIGHTED].count + scene->forced[DCL_HIGHLIGHTED_EDGES].count;
}

// Remembers the goals of a settled layout, if there is the memory for it.
void dcl_pictures_save(dcl_pictures *pictures, const dcl_scene *scene, const dcl_tracks *tracks);

// Follows the items of one kind to their new indices; see dcl_frames_renumber.
void dcl_pictures_renumber(dcl_pictures *pictures, dcl_kind kind, const uint32_t *moved,
                           uint32_t old_count);

// After a change: if the scene is that of a picture, gives its labels their goals back, favours
// only them, and returns it. A current picture goes first, and then the oldest.
const dcl_picture *dcl_pictures_restore(dcl_pictures *pictures, const dcl_scene *scene,
                                        dcl_tracks *tracks);

static inline void dcl_pictures_note_edit(dcl_pictures *pictures, bool brings_items) {
  for (size_t i = 0; i < pictures->count; i++) {
    pictures->list[i].is_current = false;
    pictures->list[i].may_find |= brings_items;
  }
  pictures->covers_scene = false;
}

static inline void dcl_pictures_forget(dcl_pictures *pictures) {
  pictures->count = 0;
  pictures->covers_scene = false;
}

void dcl_pictures_free(dcl_pictures *pictures);

#endif
