// Graph labels: which labels show, and where.
//
// Create a handle, give it nodes, then call dcl_place for one exact answer or dcl_frame on every
// animation frame. Positions and radii are in world units. Everything else is in screen pixels,
// with y pointing down, so labels keep their size at every zoom.

#ifndef DECLUTTER_LABELS_H
#define DECLUTTER_LABELS_H

#include "declutter/base.h"

#ifdef __cplusplus
extern "C" {
#endif

// The largest width or height of a view, in pixels.
#define DCL_MAX_VIEW 1000000

// Distances this close, in pixels, count as equal, so rounding cannot toggle a label.
#define DCL_TOLERANCE 1e-6

typedef struct dcl_labels dcl_labels;

typedef enum { DCL_NODE, DCL_EDGE } dcl_kind;

// The side of its node that a label stands on. An edge's label stands above, below or on the
// middle of the edge.
typedef enum {
  DCL_ANCHOR_BOTTOM,
  DCL_ANCHOR_TOP,
  DCL_ANCHOR_CENTER,
  DCL_ANCHOR_RIGHT,
  DCL_ANCHOR_LEFT,
  DCL_ANCHOR_TOP_RIGHT,
  DCL_ANCHOR_TOP_LEFT,
  DCL_ANCHOR_BOTTOM_RIGHT,
  DCL_ANCHOR_BOTTOM_LEFT,
  DCL_ANCHOR_COUNT
} dcl_anchor;

typedef enum {
  DCL_QUALITY_FAST, // the greedy rule
  DCL_QUALITY_BEST, // then moves labels to other anchors to fit more, for some milliseconds
} dcl_quality;

// Gives the whole box of a text that has no size yet, as {width, height}. It is called only when
// the label has a chance to show, and must not call into the same handle. Returning false leaves
// the text out until dcl_remeasure.
typedef bool (*dcl_measure)(void *context, dcl_kind kind, uint32_t text, double size[2]);

// Start from dcl_default_options. Numbers are from 0 to 1e30 unless a comment says otherwise.
typedef struct {
  double margin; // least gap between two boxes, along x or along y
  double offset; // from a node's rim to its box

  // The anchors to try, in order. More of them show more labels and take more time.
  uint8_t anchors[DCL_ANCHOR_COUNT];
  uint8_t edge_anchors[3]; // only bottom, top and center
  uint32_t anchor_count, edge_anchor_count;

  // A node without a priority scores degree_weight × min(degree / degree_cap, 1) +
  // center_weight × max(0, 1 − distance from the view's centre / half the view's diagonal).
  double degree_weight, degree_cap, center_weight;

  dcl_quality quality;
  double nudge;         // how far a hidden label may slide to fit; 0 is off
  double leader_length; // how far off a hidden label may stand, on a leader line; 0 is off
  double avoid_radius;  // labels keep off nodes of at least this radius; INFINITY is off

  bool forced_leaders;   // a blocked forced label moves to a free place, rather than overlapping
  bool keep_in_view;     // a box must lie wholly in the view; if false, only its node must
  bool radius_in_pixels; // radii do not scale with the view
  bool turn_edge_labels; // edge labels follow their edges, rather than lying level

  // These apply to dcl_frame only. Times are in milliseconds.
  double interval;     // least time between recomputes while things move
  double fade_ms;      // 0 shows and hides at once
  double zoom_hide_ms; // hide all labels until this long after a change of scale; 0 is off
  double stickiness;   // 0 to 1: at 0 each recompute is dcl_place, at 1 no shown label is ousted
  uint32_t max_labels_per_frame; // DCL_NONE is no cap

  // The tighter these lower bounds on measured boxes are, the fewer texts are measured.
  dcl_measure measure;
  void *measure_context;
  double min_text_width, min_text_height;
} dcl_options;

// Nodes or edges, as columns. Any column may be NULL, except that nodes need `x` and `y`, and
// edges `source` and `target`.
//
// Item i's label is text i. Rows from `count` up to `text_count` are alternative texts, reached
// through `next_text` and tried when the one before is outside its zoom range or does not fit.
typedef struct {
  uint32_t count;
  uint32_t text_count; // 0 stands for `count`

  // A row for each item.
  double *x, *y;             // a node without a finite position has no label
  double *radius, *degree;   // default 0
  double *priority;          // higher shows first; NAN scores a node, and is 0 for an edge
  uint32_t *source, *target; // an edge's nodes; DCL_NONE leaves it without a label

  // A row for each text.
  double *width, *height;      // the whole box; NAN asks options.measure, or is the lower bound
  double *min_zoom, *max_zoom; // a text shows while min_zoom ≤ scale < max_zoom
  uint32_t *next_text;         // a later row of at least `count`, or 0
} dcl_columns;

// screen = (a × x + c × y + tx, b × x + d × y + ty). The scale is √|ad − bc|, and must not be 0.
typedef struct {
  double width, height;
  double a, b, c, d, tx, ty;
  double radius_scale; // pixels for a unit of radius; 0 leaves it to options.radius_in_pixels
} dcl_view;

enum {
  DCL_LABEL_FORCED = 1,      // selected or highlighted
  DCL_LABEL_LEADER = 2,      // has a leader line
  DCL_LABEL_OVERLAPPING = 4, // forced, and found no free place
  DCL_LABEL_ENTERED = 8,     // was not in the frame before
  DCL_LABEL_SHIFTED = 16,    // may stand away from its anchor's place
};

typedef struct {
  double x, y, width, height; // by the top-left corner, before turning
  double cos, sin;            // of the turn about the box's centre
  double priority, opacity;
  double leader_x0, leader_y0, leader_x1, leader_y1; // from the node's rim to the box
  uint32_t index;                                    // of the node or edge
  uint32_t text;                                     // the row of the text shown
  uint8_t kind;                                      // a dcl_kind
  uint8_t anchor;                                    // a dcl_anchor
  uint8_t flags;
  uint32_t reserved;
} dcl_label;

// A node or an edge.
typedef struct {
  dcl_kind kind;
  uint32_t index;
} dcl_item;

// The handle owns the arrays; they last until the next dcl_place or dcl_frame.
typedef struct {
  const dcl_label *labels;
  uint32_t count;

  const dcl_item *exited; // in the frame before but not this one, unless the item was removed
  uint32_t exited_count;
  bool recomputed;
  bool changed; // if false, the labels are those of the frame before
  bool settled; // if false, more frames are needed even if nothing moves
} dcl_layout;

typedef enum {
  DCL_SHOWN,
  DCL_NO_POSITION,
  DCL_NO_TEXT,
  DCL_OUT_OF_ZOOM,
  DCL_OUT_OF_VIEW,
  DCL_CAPPED,
  DCL_BLOCKED,
  DCL_ZOOMING, // hidden by zoom_hide_ms
  DCL_WAITING, // has room, and shows once a recompute admits it
} dcl_reason;

typedef enum {
  DCL_BY_NODE_LABEL,
  DCL_BY_EDGE_LABEL,
  DCL_BY_NODE,
  DCL_BY_OBSTACLE,
} dcl_blocker_kind;

typedef struct {
  dcl_blocker_kind kind;
  uint32_t index;
  dcl_anchor anchor; // the anchor that it blocks
} dcl_blocker;

typedef struct {
  dcl_reason reason;
  dcl_label label; // where it shows, or else its first choice if it has a position and a text
  dcl_blocker blockers[DCL_ANCHOR_COUNT]; // the first in the way at each anchor in view
  uint32_t blocker_count;
} dcl_explanation;

dcl_options dcl_default_options(void);

// NULL when memory runs out. The handle starts with the default options and no nodes.
dcl_labels *dcl_labels_create(void);
void dcl_labels_destroy(dcl_labels *labels);

dcl_status dcl_set_options(dcl_labels *labels, const dcl_options *options);

// Caps the labels that are not forced; DCL_NONE is no cap. It causes no early recompute, so it
// may follow the zoom from frame to frame.
void dcl_set_max_labels(dcl_labels *labels, uint32_t count);

// Replaces the nodes or the edges with a copy of `columns`. `moved` gives each old item's new
// index or DCL_NONE, so that fades, forced labels and edges follow their items; if it is NULL,
// indices stay.
dcl_status dcl_set_items(dcl_labels *labels, dcl_kind kind, const dcl_columns *columns,
                         const uint32_t *moved);

// The same without the copy. dcl_begin_items points each column that is not NULL at new memory
// for the caller to fill. dcl_commit_items takes the columns over, or frees them if it fails.
dcl_status dcl_begin_items(dcl_columns *columns);
dcl_status dcl_commit_items(dcl_labels *labels, dcl_kind kind, dcl_columns *columns,
                            const uint32_t *moved);

// A column to write to before the next call: the nodes' x (axis 0) or y (axis 1), and the edges'
// sources (end 0) or targets (end 1).
double *dcl_edit_positions(dcl_labels *labels, int axis);
uint32_t *dcl_edit_ends(dcl_labels *labels, int end);

// Forces the labels of these nodes: selected first, then highlighted, each by priority.
typedef enum { DCL_SELECTED, DCL_HIGHLIGHTED } dcl_force;
dcl_status dcl_set_forced(dcl_labels *labels, dcl_force force, const uint32_t *nodes,
                          uint32_t count);

// Screen rectangles that labels keep `margin` away from.
dcl_status dcl_set_obstacles(dcl_labels *labels, const dcl_box *boxes, uint32_t count);

// Forgets every measured size, as after a font has loaded.
void dcl_remeasure(dcl_labels *labels);

// One answer that depends only on the items, the options and the view: forced labels, then the
// rest by falling priority, ties in input order and nodes before edges.
dcl_status dcl_place(dcl_labels *labels, const dcl_view *view, dcl_layout *layout);

// The labels to draw at time `now`, in milliseconds. None overlap unless flagged.
dcl_status dcl_frame(dcl_labels *labels, const dcl_view *view, double now, dcl_layout *layout);

// These two look at the last layout from either call. dcl_label_at gives a position in that
// layout, or DCL_NONE. dcl_explain fails if there is no layout since the items last changed.
uint32_t dcl_label_at(const dcl_labels *labels, double x, double y);
dcl_status dcl_explain(dcl_labels *labels, dcl_kind kind, uint32_t index, dcl_explanation *out);

// The top-left cell of the spatial hash in the last layout, for drawing it while debugging.
void dcl_hash_cell(const dcl_labels *labels, dcl_box *cell);

// Whether two boxes are less than `margin` apart along both axes, as the labels' test has it.
bool dcl_boxes_conflict(const dcl_box *a, const dcl_box *b, double margin);

#ifdef __cplusplus
}
#endif

#endif
