// A placer is a spatial hash of padded boxes. It starts as one cell, which is a linear scan, and is
// rebuilt with more cells each time the boxes have quadrupled.

#include "declutter/placer.h"

#include "geometry/survey.h"

#include <stdlib.h>

enum {
  SCAN_LIMIT = 64, // boxes; the measured crossover
  GROWTH = 4,
  RIM_GAP = 3, // pixels
};

struct dcl_placer {
  dcl_placer_options options;
  dcl_grid grid;
  dcl_grid spare; // rebuilt into, so that running out of memory leaves `grid` whole
  uint32_t count, cap, rebuild_at;
};

dcl_placer_options dcl_default_placer_options(void) {
  return (dcl_placer_options){.padding = 2, .viewport_margin = 5, .max_count = UINT32_MAX};
}

static bool is_length(double value) { return value >= 0 && value < HUGE_VAL; }

static dcl_rect view_of(const dcl_placer *placer) {
  return (dcl_rect){0, 0, placer->options.width, placer->options.height};
}

// Only the first call on a placer can fail.
static bool clear(dcl_placer *placer, uint32_t cap) {
  placer->count = 0;
  placer->cap = dcl_min_u32(cap, placer->options.max_count);
  placer->rebuild_at = SCAN_LIMIT;
  return dcl_grid_reset(&placer->grid, view_of(placer), 1, 1, 0);
}

dcl_status dcl_placer_create(const dcl_placer_options *options, dcl_placer **placer) {
  *placer = NULL;
  if (!is_length(options->width) || !is_length(options->height) || !is_length(options->padding) ||
      !is_length(options->viewport_margin)) {
    return DCL_ERROR_ARGUMENT;
  }
  dcl_placer *made = calloc(1, sizeof *made);
  if (!made) return DCL_ERROR_MEMORY;
  made->options = *options;
  if (!clear(made, UINT32_MAX)) {
    dcl_placer_destroy(made);
    return DCL_ERROR_MEMORY;
  }
  *placer = made;
  return DCL_OK;
}

void dcl_placer_destroy(dcl_placer *placer) {
  if (!placer) return;
  dcl_grid_free(&placer->grid);
  dcl_grid_free(&placer->spare);
  free(placer);
}

// The part of the view that the boxes may cover by the next rebuild.
static dcl_rect reach(dcl_rect used, dcl_rect view) {
  double x = (GROWTH - 1) * (used.x1 - used.x0), y = (GROWTH - 1) * (used.y1 - used.y0);
  dcl_point near = dcl_nearest_in(view, (dcl_point){used.x0 - x, used.y0 - y});
  dcl_point far = dcl_nearest_in(view, (dcl_point){used.x1 + x, used.y1 + y});
  return (dcl_rect){near.x, near.y, far.x, far.y};
}

static bool rebuild(dcl_placer *placer) {
  dcl_grid old = placer->grid, *fresh = &placer->spare;
  uint32_t count = placer->rebuild_at;
  dcl_survey survey = dcl_survey_of(old.rects.items, count);
  dcl_rect bounds = reach(survey.bounds, view_of(placer));
  bool ok = dcl_grid_reset(fresh, bounds, survey.width, survey.height, count);
  for (uint32_t i = 0; ok && i < count; i++) ok = dcl_grid_add(fresh, &old.rects.items[i]);
  if (!ok) return false;
  placer->grid = *fresh;
  placer->spare = old;
  placer->rebuild_at *= GROWTH;
  return true;
}

static dcl_status store(dcl_placer *placer, const dcl_rect *rect) {
  size_t stored = placer->grid.rects.count;
  // A box within the last one blocks nothing new, and a pile of them would slow every search.
  if (stored > 0 && dcl_rect_contains(placer->grid.rects.items[stored - 1], *rect)) return DCL_OK;
  if (stored == DCL_MAX_ITEMS) return DCL_ERROR_LIMIT;
  if (stored == placer->rebuild_at && !rebuild(placer)) return DCL_ERROR_MEMORY;
  return dcl_grid_add(&placer->grid, rect) ? DCL_OK : DCL_ERROR_MEMORY;
}

static bool is_in_view(const dcl_placer *placer, dcl_rect rect) {
  dcl_rect view = view_of(placer), inner = dcl_rect_grown(view, -placer->options.viewport_margin);
  if (placer->options.keep_inside && !dcl_rect_contains(view, rect)) return false;
  return view.x1 > 0 && view.y1 > 0 && rect.x1 >= inner.x0 && rect.x0 <= inner.x1 &&
         rect.y1 >= inner.y0 && rect.y0 <= inner.y1;
}

dcl_status dcl_placer_try(dcl_placer *placer, double x, double y, double width, double height) {
  dcl_box box = {x, y, width, height};
  if (!dcl_box_is_valid(box)) return DCL_ERROR_ARGUMENT;
  dcl_rect padded = dcl_rect_grown(dcl_rect_of(box), placer->options.padding);
  if (!dcl_placer_can_place_more(placer) || !is_in_view(placer, dcl_rect_of(box)) ||
      dcl_grid_find(&placer->grid, &padded, NULL, NULL) != DCL_NONE) {
    return DCL_ERROR_NO_ROOM;
  }
  dcl_status status = store(placer, &padded);
  placer->count += status == DCL_OK;
  return status;
}

dcl_status dcl_placer_try_around(dcl_placer *placer, double x, double y, double radius,
                                 double width, double height, dcl_box *placed) {
  if (!is_length(radius)) return DCL_ERROR_ARGUMENT;
  double away = radius + RIM_GAP, left = x - width / 2, top = y - height / 2;
  dcl_point corners[] = {
      {x + away, top}, {x - away - width, top}, {left, y - away - height}, {left, y + away}};
  dcl_status status = DCL_ERROR_NO_ROOM;
  for (int side = 0; side < 4 && status == DCL_ERROR_NO_ROOM; side++) {
    status = dcl_placer_try(placer, corners[side].x, corners[side].y, width, height);
    if (status == DCL_OK) *placed = (dcl_box){corners[side].x, corners[side].y, width, height};
  }
  return status;
}

dcl_status dcl_placer_reserve(dcl_placer *placer, double x, double y, double width, double height) {
  dcl_box box = {x, y, width, height};
  if (!dcl_box_is_valid(box)) return DCL_ERROR_ARGUMENT;
  dcl_rect padded = dcl_rect_grown(dcl_rect_of(box), placer->options.padding);
  return store(placer, &padded);
}

void dcl_placer_reset(dcl_placer *placer, uint32_t cap) { clear(placer, cap); }

uint32_t dcl_placer_cap_at_zoom(double zoom) {
  double share = dcl_clamp((zoom - 0.15) / (0.8 - 0.15), 0, 1);
  return (uint32_t)floor(15 + share * (200 - 15) + 0.5);
}

uint32_t dcl_placer_count(const dcl_placer *placer) { return placer->count; }

uint32_t dcl_placer_max_count(const dcl_placer *placer) { return placer->cap; }

bool dcl_placer_can_place_more(const dcl_placer *placer) { return placer->count < placer->cap; }
