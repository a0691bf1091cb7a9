// Finds the nodes that reach into a rectangle on screen.
//
// The nodes of one pass never move, so a counting sort by cell indexes them in two quick passes
// over their spots. A search looks at the cells under the rectangle, grown by the usual radius. The
// few nodes that are larger than that have a spatial hash of their own.

#ifndef DCL_NODE_INDEX_H
#define DCL_NODE_INDEX_H

#include "geometry/grid.h"
#include "labels/search/spots.h"

// Start it zeroed.
typedef struct {
  dcl_index_list nodes;  // by cell, row after row
  dcl_index_list starts; // by cell: its first position in `nodes`
  DCL_LIST(double) tops; // by cell: the highest priority, or NaN until a search has found it out
  int shift;             // a cell's side is 2^shift units
  int columns, rows;     // they cover the view and a border around it
  double usual_radius;   // in pixels

  dcl_index_list large_nodes; // by id in `large_grid`
  dcl_grid large_grid;

  bool current; // built in this pass
} dcl_node_index;

// Builds the index, unless it is current. False when memory runs out.
bool dcl_node_index_update(dcl_node_index *index, const dcl_scene *scene, const dcl_spots *spots);
void dcl_node_index_free(dcl_node_index *index);

typedef struct {
  const dcl_scene *scene;
  dcl_rect rect;
  double above;
  dcl_grid_filter filter;
  void *context;
} dcl_node_query;

// As dcl_search_find_node.
uint32_t dcl_node_index_find(dcl_node_index *index, const dcl_spots *spots,
                             const dcl_node_query *query);

#endif
