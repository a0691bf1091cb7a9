// Finds the nodes that reach into a rectangle on screen.
//
// The nodes of one pass never move, so one quick pass over their spots links each into the list of
// its cell. A search looks at the cells under the rectangle, grown by the usual radius. The few
// nodes that are larger than that have a spatial hash of their own.
//
// Clear placement asks mostly for nodes of high priority. With a ranking the lists follow it, so
// such a search stops early. With scores, each cell knows the first bucket of its nodes.

#ifndef DCL_NODE_INDEX_H
#define DCL_NODE_INDEX_H

#include "geometry/grid.h"
#include "labels/search/node_queue.h"

enum { DCL_MILESTONES = 128, DCL_PILES = 64 };

// Nodes that follow each other in a list and share a spot, from place `first` until place `end`.
typedef struct {
  uint32_t first, end;
} dcl_pile;

// Start it zeroed.
typedef struct {
  const dcl_ranking *ranking;       // that the lists follow, or NULL
  const dcl_score_buckets *buckets; // of this pass, or NULL

  // A node's place is its rank, or without a ranking its index. Each list rises to DCL_NONE.
  dcl_index_list firsts;            // by cell: the place that starts its list
  dcl_index_list nexts;             // by place
  DCL_LIST(uint16_t) first_buckets; // by cell

  // The priorities at ranks that each lie an eighth further on, which bound a search quickly.
  double milestones[DCL_MILESTONES];
  uint32_t milestone_ranks[DCL_MILESTONES];

  dcl_pile piles[DCL_PILES]; // a cache of those that searches have passed, by `first`

  int shift;           // a cell's side is 2^shift units
  int columns, rows;   // they cover the view and a border around it
  double usual_radius; // in pixels

  dcl_index_list large_nodes; // by id in `large_grid`
  dcl_grid large_grid;

  uint32_t done; // how many nodes it has taken in, in this pass
  bool current;  // that is all of them
} dcl_node_index;

// Takes in the next slice of nodes, until the index is current. False when memory runs out.
bool dcl_node_index_advance(dcl_node_index *index, const dcl_label_scene *scene,
                            const dcl_spots *spots, dcl_node_queue *queue);
void dcl_node_index_free(dcl_node_index *index);

typedef struct {
  const dcl_label_scene *scene;
  dcl_rect rect;
  double above;
  dcl_grid_filter filter;
  void *context;
  bool by_center; // a node's size does not count
} dcl_node_query;

// As dcl_search_find_node.
uint32_t dcl_node_index_find(dcl_node_index *index, const dcl_spots *spots,
                             const dcl_node_query *query);

// As dcl_search_holds_centers.
bool dcl_node_index_holds(dcl_node_index *index, const dcl_spots *spots, const dcl_rect *rect,
                          uint32_t count);

#endif
