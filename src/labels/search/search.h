// Finds the labels that are worth an exact test, in the order of their turns.
//
// A view holds about a thousand labels, so nearly every item of a large graph loses. A walk offers
// the items by falling priority and leaves out those that are certain to be blocked:
//
//   spots        projects every node to 16-bit screen coordinates
//   sieve        discards nodes, and anchors, by look-ups in a map; edge_sieve does edges
//   ranking      keeps items sorted by a priority that no view changes
//   node_queue   hands out the nodes that pass, by ranking or, in score_queue, by the view's scores
//   node_index   finds the nodes under a box; edge_index does edges
//   ink          tells how much of the edges a box would hide
//
// Each placed label paints the sieve, a byte map, with the least width at which a box must collide
// in each cell, so one look-up rules out an anchor. A second map sums up the anchors, and one
// look-up in it discards most nodes. The few that pass are put in order and tested exactly.
//
// Given priorities are sorted once, and changed nodes are merged in. Scores are dealt into buckets
// by an upper estimate, and computed exactly only for the nodes that pass. A text that is not yet
// measured counts as the smallest box that it could have, so most texts are never measured. Nodes
// that labels must keep off are painted into the sieve too. An edge label is looked up at a few
// points of its box.
//
// All rounding errs towards offering an item, so the search changes how long an answer takes and
// never the answer. It knows nothing of the rules: they tell it which places are taken.

#ifndef DCL_SEARCH_H
#define DCL_SEARCH_H

#include "labels/search/edge_index.h"
#include "labels/search/edge_sieve.h"
#include "labels/search/ink.h"
#include "labels/search/node_index.h"
#include "labels/search/node_queue.h"

// Items of one kind whose turns follow each other: at most DCL_BATCH, and maybe none.
typedef struct {
  dcl_kind kind;
  const uint32_t *items;
  uint32_t count;
  const dcl_open_anchors *open; // by position, for nodes
} dcl_run;

// The anchors at which the item at this position of a run may fit.
static inline dcl_open_anchors dcl_open_in(const dcl_run *run, uint32_t position) {
  return run->kind == DCL_NODE ? run->open[position] : DCL_ALL_OPEN;
}

typedef struct {
  bool unsifted_nodes; // offers every node and no edge
  bool blocks_avoided; // no label may cover a node that the options avoid
  bool blocks_greater; // nor the centre of one with a higher priority; for clear placement
  dcl_width_guess guess;
  dcl_label_load load;
} dcl_walk;

// The items of one kind that have passed their sieve and wait for their turns.
typedef struct {
  uint32_t items[DCL_BATCH];
  dcl_open_anchors open[DCL_BATCH];
  uint32_t next, count;
} dcl_batch;

// Start it zeroed. Its memory is kept from pass to pass.
typedef struct {
  const dcl_label_scene *scene;
  dcl_spots spots;
  dcl_blocked_list blocked; // in this walk
  dcl_sieve sieve;
  dcl_edge_sieve edge_sieve;
  dcl_node_queue node_queue;
  dcl_ranking edge_ranking;
  uint32_t next_edge, edge_end; // the ranks that the walk has yet to sift
  dcl_batch waiting[2];         // by dcl_kind
  dcl_node_index node_index;
  dcl_edge_index edge_index;
  dcl_ink ink;
  bool sifts;  // a walk is under way that has use for blocked places
  bool failed; // memory ran out in this pass
} dcl_search;

// Starts a pass, for which positions and the camera may have changed. It finds the scene's range of
// depths, if scores need it, and leaves all other work until that is asked for.
void dcl_search_begin(dcl_search *search, dcl_label_scene *scene);
void dcl_search_free(dcl_search *search);

// Does one slice of that work ahead of need, for a caller that must be able to pause. Returns
// whether there was any left. Under clear placement the ink comes with the index of nodes.
bool dcl_search_prepare(dcl_search *search, bool with_node_index);

// Starts a walk with only the obstacles blocked, and ends any earlier one. A walk may be dropped
// at any point. It also offers items that are marked as taken.
void dcl_search_walk(dcl_search *search, const dcl_walk *walk);

// The walk's next items, valid until the next call. Each call does a bounded amount of work. False
// at the end, and once `failed` is set.
bool dcl_search_next(dcl_search *search, dcl_run *run);

// Changes the guess for the rest of a walk.
static inline void dcl_search_guess(dcl_search *search, dcl_width_guess guess) {
  dcl_sieve_guess(&search->sieve.sizes, guess);
  search->edge_sieve.guess = guess;
}

static inline void dcl_search_add_blocked(dcl_search *search, const dcl_blocked *place) {
  if (search->sifts && !DCL_PUSH(search->blocked, *place)) search->failed = true;
}

// Lets the walk leave out every later label that would come within `margin` of a shape. These may
// be called at any time, and do nothing outside a walk.
void dcl_search_block(dcl_search *search, const dcl_turned *shape, double margin);
void dcl_search_block_label(dcl_search *search, const dcl_label *label);
static inline void dcl_search_block_rect(dcl_search *search, const dcl_rect *rect, double margin) {
  dcl_search_add_blocked(search,
                         &(dcl_blocked){*rect, {1, 0}, margin - DCL_TOLERANCE, DCL_BLOCKS_BOXES});
}

// The same for labels that would cover a point, or reach into a circle about it.
void dcl_search_block_circle(dcl_search *search, dcl_point center, double radius);

// The same for a label's territory under clear placement: no other node's box within `offset` of
// its node, and no label for a node within `clearance` of its box.
void dcl_search_block_territory(dcl_search *search, const dcl_label *label, const dcl_site *node,
                                double clearance);

// A node that passes `filter`, or DCL_NONE. The filter makes the exact test, and may see a node
// twice. It sees at least those that reach into `rect` and have a priority over `above` (or any, if
// that is -INFINITY). The first call in a pass indexes all nodes.
uint32_t dcl_search_find_node(dcl_search *search, const dcl_rect *rect, double above,
                              dcl_grid_filter filter, void *context);

// The same for those with their centres in `rect`.
uint32_t dcl_search_find_center(dcl_search *search, const dcl_rect *rect, double above,
                                dcl_grid_filter filter, void *context);

// True only if `count` or more centres are well inside `rect`. For clear placement.
bool dcl_search_holds_centers(dcl_search *search, const dcl_rect *rect, uint32_t count);

// The index of the edges' lines, which the first call in a pass builds. NULL when memory runs out.
const dcl_edge_index *dcl_search_edges(dcl_search *search);

// As dcl_ink_under. For clear placement. The first call in a pass draws the edges.
uint32_t dcl_search_ink_under(dcl_search *search, dcl_rect rect);

// What the search keeps about the items follows these changes, none of which can fail.

// A text of this item was measured.
void dcl_search_measured(dcl_search *search, dcl_kind kind, uint32_t item);

// The table was resized or reordered. `moved` holds each old item's new index or DCL_NONE; if it
// is NULL, indices stay.
void dcl_search_renumber(dcl_search *search, const dcl_label_scene *scene, dcl_kind kind,
                         const uint32_t *moved, uint32_t old_count);

// More than the position of these items changed, or of all if `items` is NULL.
void dcl_search_edit(dcl_search *search, const dcl_label_scene *scene, dcl_kind kind,
                     const uint32_t *items, uint32_t count);

// Measured sizes were dropped, or their lower bounds changed.
void dcl_search_forget_sizes(dcl_search *search);

#endif
