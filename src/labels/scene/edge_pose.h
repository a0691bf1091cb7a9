// The part of pose.h that is for the labels of edges.

#ifndef DCL_EDGE_POSE_H
#define DCL_EDGE_POSE_H

#include "labels/scene/edge_places.h"

// As dcl_pose, for a label that has its anchor.
bool dcl_pose_on_edge(const dcl_label_scene *scene, const dcl_site *site, dcl_label *label);

// Moves a sized label to one of the places listed for its line, and returns its site there.
dcl_site dcl_take_place(const dcl_edge_line *line, const dcl_edge_places *places, uint32_t which,
                        dcl_label *label);

// The same for an edge with a start of its own. The place depends on the label's size and the
// zoom, so it is found anew from `edge_step` each time. `lean` is as for dcl_site_on_line.
dcl_site dcl_site_from_start(const dcl_edge_line *line, dcl_label *label, double lean);

// Finds the site at a label's earlier place along its edge. If the text must turn about there, the
// box stays on its side of the line, and so takes the other anchor.
dcl_site dcl_return_to_place(const dcl_label_scene *scene, uint32_t place, uint8_t *anchor,
                             dcl_label *label);

#endif
