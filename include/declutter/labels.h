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

// The most points in an edge's path.
#define DCL_MAX_PATH 1024

// Distances this close, in pixels, count as equal, so rounding cannot toggle a label.
#define DCL_TOLERANCE 1e-6

// As `frame_budget`: about 2 ms at 60 Hz, and more if frames are few or the picture is mostly
// empty.
#define DCL_AUTO_BUDGET (-1.0)

typedef struct dcl_labels dcl_labels;

typedef enum { DCL_NODE, DCL_EDGE } dcl_kind;

// The side of its node that a label stands on. An edge's label stands above, below or on its
// line.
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
  DCL_ANCHOR_COUNT,

  // For a node's list of anchors: its middle, if the text fits within it. A label reports this as
  // DCL_ANCHOR_CENTER.
  DCL_ANCHOR_INSIDE = DCL_ANCHOR_COUNT
} dcl_anchor;

typedef enum {
  DCL_QUALITY_FAST, // the greedy rule
  DCL_QUALITY_BEST, // then moves labels to other anchors to fit more, for some milliseconds
} dcl_quality;

typedef enum {
  DCL_PLACEMENT_PLAIN, // each label takes its first free anchor
  DCL_PLACEMENT_CLEAR, // and is nearest to its own node, and covers as little as it can
} dcl_placement;

// Where the lines of a text stand in its box. A label has one of the first three.
typedef enum { DCL_ALIGN_CENTER, DCL_ALIGN_LEFT, DCL_ALIGN_RIGHT, DCL_ALIGN_AUTO } dcl_align;

// No callback may call into the same handle, except for dcl_text_place.

// Gives the whole box of a text that has no size yet, as {width, height}. It is called only when
// the label has a chance to show. Returning false leaves the text out until dcl_remeasure.
typedef bool (*dcl_measure)(void *context, dcl_kind kind, uint32_t text, double size[2]);

// How a text is wrapped and cut. Each form but the first has a room: the widest that its box may
// be.
typedef enum {
  DCL_FORM_USUAL,
  DCL_FORM_WHOLE,    // with as many lines as it takes to need no cut
  DCL_FORM_UNBROKEN, // with no cut, and no break within a word
  DCL_FORM_CUT,      // cut if need be, but not to less than can be read
} dcl_form;

// Gives the box of a measured text in such a form, or false if it has none. Its answers are not
// kept, so it is called on each frame for each label that shows in such a form.
typedef bool (*dcl_measure_form)(void *context, dcl_kind kind, uint32_t text, dcl_form form,
                                 double room, double size[2]);

// The time in milliseconds since any fixed moment.
typedef double (*dcl_clock)(void *context);

// A number that equal texts share and others do not, for the length of one layout.
typedef uint32_t (*dcl_text_key)(void *context, dcl_kind kind, uint32_t text);

// Start from dcl_default_options or dcl_clear_options. Lengths are in pixels. Numbers are from 0 to
// 1e30 unless a comment says otherwise.
typedef struct {
  // Generated from schema/options.js.
  // clang-format off
  double margin;                 // least gap between two boxes, along x or along y
  double offset;                 // from a node's rim to its box
  uint8_t anchors[9];            // the sides to try, in order; more of them show more labels and
                                 // take more time
  uint8_t edge_anchors[3];       // the same for edges: below, above or on the line
  uint32_t anchor_count;         // how many of `anchors` are in use
  uint32_t edge_anchor_count;    // likewise
  double degree_weight;          // a node without a priority scores this much at full degree
  double degree_cap;             // the degree that scores in full
  double center_weight;          // a node scores this much more at the view's centre than in a
                                 // corner
  dcl_quality quality;           // best rearranges labels to fit more, which takes some
                                 // milliseconds
  double nudge;                  // how far a hidden label may slide to fit
  double leader_length;          // how far off a hidden label may stand, on a leader line; 0 is off
  double avoid_radius;           // labels keep off nodes of at least this radius; INFINITY is off
  bool forced_leaders;           // a blocked forced label moves to a free place, rather than
                                 // overlapping
  bool keep_in_view;             // a box must lie wholly in the view; if false, only its node must
  bool radius_in_pixels;         // radii in pixels do not scale with the view
  bool turn_edge_labels;         // whether edge labels lie level or turn along their edges
  double interval;               // least milliseconds between recomputes while things move
  double fade_ms;                // of a fade; 0 shows and hides at once
  double zoom_hide_ms;           // frames hide all labels until this many milliseconds after a
                                 // change of scale; 0 is off
  double stickiness;             // from 0 to 1, how much frames favour a label that shows
  uint32_t max_labels_per_frame; // most labels in a frame, fading ones included; DCL_NONE is off
  dcl_measure measure;           // sizes the texts that have no size
  void *measure_context;         // is passed to every callback
  double min_text_width;         // a lower bound on measured boxes; the tighter, the fewer texts
                                 // are measured
  double min_text_height;        // likewise
  dcl_placement placement;       // clear keeps each label nearest to its own node, and off more
                                 // important ones
  double frame_budget;           // milliseconds that a frame may spend on choosing and measuring;
                                 // the rest waits; INFINITY is off
  dcl_clock clock;               // times the budget; without one, the budget has no effect
  double repeat_distance;        // least distance between two labels with equal text
  dcl_text_key text_key;         // tells equal texts; without one, all texts differ
  dcl_measure_form measure_form; // sizes a text in another form; without one, every text has only
                                 // its usual form
  dcl_align align;               // of the lines in a box; auto is towards the node
  bool markers;                  // a label that could be taken for another node's gets the outline
                                 // of its own
  bool label_all;                // names every node in view while there is room, on leaders if need
                                 // be, and off all nodes
  bool whole_when_forced;        // the text of a selected or highlighted label is not cut
  bool fit_edges;                // an edge's text is cut to the edge's visible length, and hidden
                                 // if too little is left
  // clang-format on
} dcl_options;

// A node's own anchors, in order. With a count of 0 it has those of the options.
typedef struct {
  uint8_t count;
  uint8_t anchors[DCL_ANCHOR_COUNT];
} dcl_anchor_list;

// A run of dcl_columns.points: none, or from 2 to DCL_MAX_PATH of them.
typedef struct {
  uint32_t first, count;
} dcl_path;

// One of an item's alternative texts. The item's own size is that of its first text, unless this
// gives one, and the item's zoom range bounds those of all.
typedef struct {
  double width, height;      // or NAN
  double min_zoom, max_zoom; // 0 and INFINITY for every scale
  uint32_t item;
  uint32_t length; // in characters; 0 is no text
} dcl_text;

// Nodes or edges, as columns. Any column may be NULL, except that nodes need `x` and `y`, and
// edges `source` and `target`. In a column, NAN is a degree, priority or size that is absent, and
// DCL_NONE an absent end.
//
// Item i's label is text i. An item may have alternative texts, each tried when the one before is
// outside its zoom range or does not fit. Either list them in `texts`, or give them the rows from
// `count` up to `text_count` and link them through `next_text`.
typedef struct {
  uint32_t count;
  uint32_t text_count; // 0 stands for `count`

  // Generated from schema/fields.js.
  // clang-format off
  double *x;                     // nodes: in world units; without a finite position a node has no
                                 // label
  double *y;                     // nodes: likewise
  double *radius;                // nodes: in world units
  double *degree;                // nodes: scores a node without a priority; if absent 0, or under
                                 // clear placement its edges
  double *priority;              // items: higher shows first; if absent a node is scored, and an
                                 // edge has 0
  uint32_t *source;              // edges: the node that it starts at; an edge without one has no
                                 // label
  uint32_t *target;              // edges: likewise
  double *width;                 // texts: of the label's whole box, in pixels; measured if absent
  double *height;                // texts: likewise
  double *min_zoom;              // texts: the label shows from this scale
  double *max_zoom;              // texts: the label shows below this scale
  uint32_t *next_text;           // texts: the text to try next: a later row of at least `count`, or
                                 // 0
  uint16_t *text_length;         // texts: in characters, so that frames can guess which texts are
                                 // worth measuring; 0 is no text
  double *z;                     // nodes: for a view with a projection
  double *node_width;            // nodes: makes the node a rectangle about its centre, in the
                                 // radius's units; the diameter if absent
  double *node_height;           // nodes: likewise
  dcl_anchor_list *anchors;      // nodes: this node's own, in place of the option
  double *curvature;             // edges: a quadratic curve's control point is this many edge
                                 // lengths from the edge's middle
  dcl_path *path;                // edges: points in world units that the edge runs through, end to
                                 // end
  // clang-format on

  const double *points; // for `path`: x and y in turn, all finite
  uint32_t point_count;

  const dcl_text *texts; // by rising item, and each item's best first
  uint32_t listed_count;

  // Generated from schema/fields.js, from version 3 on.
  // clang-format off
  double *angle;                 // nodes: turns the label about the node, with its anchor;
                                 // clockwise on screen, in radians
  double *label_dx;              // nodes: with label_dy, the label's only place: pixels from the
                                 // node's centre to that of the box
  double *label_dy;              // nodes: likewise; a node needs both
  double *at;                    // edges: where the label starts, from 0 just clear of the source
                                 // to 1 just clear of the target
  // clang-format on
} dcl_columns;

// screen = (a × x + c × y + tx, b × x + d × y + ty). The scale is √|ad − bc|, and must not be 0.
typedef struct {
  double width, height;
  double a, b, c, d, tx, ty;
  double radius_scale; // pixels for a unit of radius; 0 leaves it to options.radius_in_pixels

  // Unless all zero: a column-major matrix from world to clip space, in place of `a` to `ty`.
  double projection[16];

  // The scale that min_zoom and max_zoom are compared with. 0 leaves it to the view's own scale,
  // which is 1 under a projection.
  double zoom_scale;
} dcl_view;

enum {
  DCL_LABEL_FORCED = 1,      // selected or highlighted
  DCL_LABEL_LEADER = 2,      // has a leader line
  DCL_LABEL_OVERLAPPING = 4, // forced, and found no free place
  DCL_LABEL_ENTERED = 8,     // was not in the frame before
  DCL_LABEL_SHIFTED = 16,    // may stand away from its anchor's place
};

// The shape of a label's marker. A label has one if it is in doubt: it has no leader, and another
// node's rim is at most 2 pixels further from its box than that of its own node.
typedef enum { DCL_NO_MARKER, DCL_ROUND_MARKER, DCL_RECTANGULAR_MARKER } dcl_marker_shape;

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
  union {
    uint32_t edge_place; // where along its edge it stands, in a form private to the library
    uint32_t reserved;   // another name for that
  };
  double room;          // of its form
  uint8_t form;         // the dcl_form in which to draw its text
  bool is_inside;       // it took DCL_ANCHOR_INSIDE
  uint8_t edge_step;    // private to the library, as is edge_place
  bool is_too_long;     // for its edge, under fit_edges; such a label is hidden or fading out
  uint8_t align;        // a dcl_align
  uint8_t marker_shape; // a dcl_marker_shape
  dcl_box marker;       // the outline of its node, if it has a marker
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
  DCL_BY_EDGE, // the label would read as this edge's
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

// The defaults that suit DCL_PLACEMENT_CLEAR: eight anchors, close to the node, and a frame budget.
dcl_options dcl_clear_options(void);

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

// The same with memory of the library's. dcl_begin_items points each column that is not NULL at
// zeroed rows for the caller to fill. dcl_commit_items sets the items, and frees the rows either
// way.
dcl_status dcl_begin_items(dcl_columns *columns);
dcl_status dcl_commit_items(dcl_labels *labels, dcl_kind kind, dcl_columns *columns,
                            const uint32_t *moved);

// Where the text in a row stands among its item's texts, from 0. The row is one that a label or a
// callback gave, since the items last changed. `item` may be NULL.
uint32_t dcl_text_place(const dcl_labels *labels, dcl_kind kind, uint32_t text, uint32_t *item);

// A column to write to before the next call: the nodes' x (axis 0), y (1) or z (2), and the edges'
// sources (end 0) or targets (end 1). If the nodes have no z it is added, or NULL for lack of
// memory.
double *dcl_edit_positions(dcl_labels *labels, int axis);
uint32_t *dcl_edit_ends(dcl_labels *labels, int end);

// Forces the labels of these nodes or edges: selected first, then highlighted, each by priority.
typedef enum { DCL_SELECTED, DCL_HIGHLIGHTED, DCL_SELECTED_EDGES, DCL_HIGHLIGHTED_EDGES } dcl_force;
dcl_status dcl_set_forced(dcl_labels *labels, dcl_force force, const uint32_t *items,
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
