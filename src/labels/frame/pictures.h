// The last few settled layouts, so that a hover, a selection or a filter can be undone cleanly.
//
// A picture is brought back when the scene looks as it did: as many nodes and edges, the same ones
// selected, and an item with the same position and priority for each of its labels. It goes by
// those and not by index, since a node that was removed comes back as a new one. After an edit
// the recompute still applies every rule, so a wrong match costs steadiness and never correctness.
//
// No picture has a highlight in it. Each hover thus starts from the picture before the first.

#ifndef DCL_PICTURES_H
#define DCL_PICTURES_H

#include "labels/frame/motion.h"

enum { DCL_MAX_PICTURES = 6 };

typedef struct {
  uint64_t position; // of its item, as a hash
  dcl_stance stance;
  dcl_item item; // the one that it was last matched with; the index may be DCL_NONE
} dcl_pictured_label;

typedef struct {
  DCL_LIST(dcl_pictured_label) labels;
  uint64_t scene;  // a hash of the counts and of what is selected
  bool is_current; // no item was edited since
} dcl_picture;

// Start it zeroed.
typedef struct {
  dcl_picture list[DCL_MAX_PICTURES]; // the oldest first
  size_t count;
  dcl_index_list table; // scratch: a picture's labels by position
} dcl_pictures;

// Remembers the goals of a settled layout, if it is new and there is the memory for it.
void dcl_pictures_save(dcl_pictures *pictures, const dcl_label_scene *scene,
                       const dcl_tracks *tracks);

// If the scene is that of a picture, gives the tracks its goals in place of their own, and returns
// it. A current picture goes first. After an edit, the oldest of the others comes next.
const dcl_picture *dcl_pictures_restore(dcl_pictures *pictures, const dcl_label_scene *scene,
                                        dcl_tracks *tracks, bool after_edit);

static inline void dcl_pictures_note_edit(dcl_pictures *pictures) {
  for (size_t i = 0; i < pictures->count; i++) pictures->list[i].is_current = false;
}

void dcl_pictures_free(dcl_pictures *pictures);

#endif
