// The follower makes the picture of each frame. It sees the present camera and only the nodes of
// the labels that show or are proposed, so its cost follows their number. It tests every label
// against the others each time, so a frame is clean however late or wrong the chooser is.

#ifndef DCL_FOLLOWER_H
#define DCL_FOLLOWER_H

#include "labels/frame/draft.h"

// Start it zeroed.
typedef struct {
  dcl_draft draft;

  // The last layout.
  dcl_label_list shown;
  DCL_LIST(dcl_item) exited;
  bool is_fading;
} dcl_follower;

// Takes over the order of the labels on the chooser's board, and the goals that it has changed.
// Once it `has_finished`, all other labels go. False when memory runs out, as for the next.
bool dcl_follower_hear(dcl_follower *follower, dcl_draft *chosen, bool has_finished);

// Moves the labels with their nodes, settles their conflicts, and fades them.
bool dcl_follow(dcl_follower *follower);
void dcl_follower_free(dcl_follower *follower);

// fade.c

// Fades each label towards its goal, and lists those to draw. It fails wholly or not at all.
void dcl_fade(dcl_follower *follower);

// Drops every label at once. False when memory runs out.
bool dcl_hide_all(dcl_follower *follower);

#endif
