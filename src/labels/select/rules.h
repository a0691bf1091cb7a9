// The exact test of a posed label against the board.

#ifndef DCL_RULES_H
#define DCL_RULES_H

#include "labels/select/board.h"

// The ways in which a label can be in conflict. The comment names the id of a dcl_hit.
enum {
  DCL_HIT_LABELS = 1 << 0,    // it is within the gap of this slot's label
  DCL_HIT_OBSTACLES = 1 << 1, // or of this entry in the grid of obstacles
  DCL_HIT_NODES = 1 << 2,     // it covers this node, which is to be avoided
  DCL_HIT_LEADERS = 1 << 3,   // it covers this leader
  DCL_HIT_REPEATS = 1 << 4,   // it is too near this slot's label, which has the same text

  // Clear placement's rules. The first also keeps any forced label off reserved nodes.
  DCL_HIT_OWNERS = 1 << 5,   // this labelled node is nearer than its own
  DCL_HIT_OWN_NODE = 1 << 6, // its node would be nearer to this slot's label than that one's own
  DCL_HIT_GREATER = 1 << 7,  // it covers the centre of this node, which has a higher priority

  DCL_HIT_CROSSED_LABELS = 1 << 8,  // its leader runs through a label
  DCL_HIT_CROSSED_LEADERS = 1 << 9, // or crosses this leader

  DCL_HIT_EDGES = 1 << 10, // under clear placement, this edge is nearer than its own

  DCL_HIT_ALL = (1 << 11) - 1,
  DCL_HIT_SOLID = DCL_HIT_LABELS | DCL_HIT_OBSTACLES,
  DCL_HIT_UNLABELLED = DCL_HIT_NODES | DCL_HIT_GREATER, // conflicts with nodes as such
};

typedef struct {
  unsigned kind; // one of the bits above, or 0 for no conflict
  uint32_t id;
} dcl_hit;

// A conflict of one of the `kinds`, if there is any. A forced label has none with repeats or for
// its own node, and a pinned one has only solid ones.
dcl_hit dcl_find_hit(const dcl_board *board, const dcl_label *label, double gap, unsigned kinds);

static inline bool dcl_hits(const dcl_board *board, const dcl_label *label, double gap,
                            unsigned kinds) {
  return dcl_find_hit(board, label, gap, kinds).kind != 0;
}

// Whether a label lies in view and has no conflict of these kinds.
static inline bool dcl_is_free(const dcl_board *board, const dcl_site *site, const dcl_label *label,
                               unsigned kinds) {
  return dcl_in_view(board->scene, site, dcl_label_bounds(label)) &&
         !dcl_hits(board, label, board->scene->options.margin, kinds);
}

// Whether a started label has a conflict for its own node, which no place can mend.
bool dcl_is_shut_out(const dcl_board *board, const dcl_site *site, const dcl_label *label);

// An edge that is nearer than `site` to the centre of an edge's label, or DCL_NONE.
uint32_t dcl_nearer_edge(const dcl_board *board, const dcl_site *site, const dcl_label *label);

// What a label must slide past to leave a conflict: the whole screen if that will not help.
dcl_rect dcl_hit_bounds(const dcl_board *board, dcl_hit hit);

bool dcl_meets_obstacle(const dcl_label *label, dcl_rect obstacle, double gap);

// Whether a label covers a node, other than its own, that is to be avoided.
bool dcl_covers_avoided(const dcl_label_scene *scene, const dcl_label *label, uint32_t node);

// Whether it covers the centre of another node, which has a higher priority.
static inline bool dcl_covers_greater(const dcl_label_scene *scene, const dcl_label *label,
                                      uint32_t node) {
  return !dcl_is_own_node(label, node) && dcl_covers_point(label, dcl_project(scene, node)) &&
         dcl_priority(scene, DCL_NODE, node) > label->priority;
}

#endif
