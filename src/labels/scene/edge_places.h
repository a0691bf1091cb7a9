// Where along its edge a label may stand under clear placement, and the site that it has there.
//
// A place is a share of the line, and which way the text runs along it. It fits in 32 bits, so a
// label carries it in `edge_place` and keeps it while the edge and the camera move.

#ifndef DCL_EDGE_PLACES_H
#define DCL_EDGE_PLACES_H

#include "labels/scene/edge_line.h"
#include "labels/scene/site.h"

// The share is in the bits above these. Without DCL_PLACED, the label is at the line's middle.
enum { DCL_PLACED = 1, DCL_TOWARDS_SOURCE = 2 };

static inline double dcl_share_of(uint32_t place) {
  return place & DCL_PLACED ? (place >> 2) * 0x1p-30 : 0.5;
}

static inline uint32_t dcl_place_at(double share) {
  return (uint32_t)dcl_clamp(share * 0x1p30 + 0.5, 0, 0x1p30 - 1) << 2 | DCL_PLACED;
}

enum { DCL_SLIDE_STEPS = 24, DCL_MAX_PLACES = DCL_SLIDE_STEPS + 2 };
enum { DCL_MIN_STEP = 10 }; // pixels between two places

// How many steps towards the target each place of a list is from the first: 0, -1, 1, -2, 2, ...
static inline double dcl_steps_of(uint32_t which) {
  return which % 2 ? -0.5 * (which + 1) : 0.5 * which;
}

// The visible part of an edge is what is in view and outside its two nodes.
typedef struct {
  uint32_t count; // 0 if no part is visible; the first item is then the line's middle
  double longest; // the length of its longest unbroken run
  struct {
    uint32_t place;
    double along; // pixels from the start of the visible part
    double slide; // and from the first place
    double room;  // the longest label that stays on the visible part here
  } items[DCL_MAX_PLACES];
} dcl_edge_places;

// Lists up to `most` places, best first. They do not depend on the label's size. The middle of the
// visible part is always among all of them, and has room for any label.
void dcl_list_places(const dcl_edge_line *line, uint32_t most, dcl_edge_places *places);

// The first of those places; or, as that takes far less time, the tip of a curve that is wholly in
// view.
uint32_t dcl_starting_place(const dcl_edge_line *line);

// The site at a place. If its text would lean more than `lean` past the vertical, as a sine, the
// place is first turned about.
dcl_site dcl_site_on_line(const dcl_edge_line *line, uint32_t *place, double lean);

// How much of the line a sized label takes up at a site.
static inline double dcl_length_along(const dcl_label_scene *scene, const dcl_site *site,
                                      const dcl_label *label) {
  if (scene->options.turn_edge_labels) return label->width;
  return fabs(site->axis.x) * label->width + fabs(site->axis.y) * label->height;
}

#endif
