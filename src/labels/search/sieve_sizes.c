// Turns the labels' sizes into one height for all and a byte of width for each.

#include "labels/search/sieve.h"

enum { SAMPLES = 64 };

static int half_in_units(double pixels, double per_pixel) {
  return (int)dcl_min(pixels * per_pixel / 2, DCL_MAX_HALF);
}

// The lowest label's height would do, but one tiny label would then weaken the sieve for all. So
// labels under half the second lowest of a sample are left out, and always pass.
int dcl_sieve_half_height(const dcl_label_scene *scene, double per_pixel) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  double lowest = INFINITY, second = INFINITY;
  for (uint64_t i = 0; i < SAMPLES; i++) {
    uint32_t node = (uint32_t)(i * nodes->count / SAMPLES);
    double height = dcl_least_size(scene, nodes, node, (dcl_width_guess){0}).y;
    second = dcl_min(dcl_max(height, lowest), second);
    lowest = dcl_min(height, lowest);
  }
  double least = second, unmeasured = scene->options.min_text_height;
  for (uint32_t text = 0; text < nodes->text_count; text++) {
    double height = isnan(nodes->height[text]) ? unmeasured : nodes->height[text];
    if (height < least && 2 * height >= second) least = height;
  }
  return half_in_units(least, per_pixel);
}

DCL_INLINE uint8_t width_byte(const dcl_sieve_sizes *sizes, const dcl_label_scene *scene,
                              uint32_t node) {
  dcl_point size = dcl_least_size(scene, &scene->tables[DCL_NODE].columns, node, sizes->guess);
  if (size.x == INFINITY) return DCL_WIDTH_NO_TEXT;
  if (size.y * sizes->per_pixel < 2 * sizes->half_height ||
      dcl_has_angle(&scene->tables[DCL_NODE].columns, node))
    return DCL_WIDTH_UNKNOWN;
  uint32_t steps = (uint32_t)half_in_units(size.x, sizes->per_pixel) >> (sizes->shift - 2);
  return (uint8_t)dcl_min_u32(steps + 1, DCL_LIMIT_FREE - 1);
}

static uint32_t anchor_bits(const dcl_anchor_list *list) {
  uint32_t bits = 0;
  for (int i = 0; i < list->count; i++) bits |= 1U << list->anchors[i];
  return bits;
}

void dcl_sieve_list_widths(dcl_sieve_sizes *sizes, const dcl_label_scene *scene) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  uint32_t first = (uint32_t)sizes->widths.count,
           end = dcl_min_u32(first + DCL_SLICE, nodes->count);
  const dcl_sieve_sizes copy = *sizes; // which no store to a byte can be feared to change
  for (uint32_t i = first; i < end; i++) copy.widths.items[i] = width_byte(&copy, scene, i);
  for (uint32_t i = end; i < dcl_whole_blocks(end); i++) copy.widths.items[i] = DCL_WIDTH_NO_TEXT;
  sizes->widths.count = end;
}

uint32_t dcl_sieve_own_anchors(const dcl_columns *nodes) {
  uint32_t bits = 0;
  for (uint32_t i = 0; nodes->anchors && i < nodes->count; i++)
    bits |= anchor_bits(&nodes->anchors[i]);
  return bits;
}

void dcl_sieve_renumber(dcl_sieve_sizes *sizes, const uint32_t *moved, uint32_t old_count,
                        uint32_t count) {
  uint32_t padded = dcl_whole_blocks(count);
  bool follows = sizes->per_pixel > 0 && sizes->widths.count == old_count &&
                 DCL_RESERVE(sizes->widths, padded);
  uint8_t *widths = sizes->widths.items;
  for (uint32_t old = 0; follows && moved && old < old_count; old++) {
    if (moved[old] >= count) continue;
    follows = moved[old] <= old;
    widths[moved[old]] = widths[old];
  }
  if (!follows) sizes->per_pixel = 0;
  for (uint32_t i = count; follows && i < padded; i++) widths[i] = DCL_WIDTH_NO_TEXT;
  sizes->widths.count = count;
}

void dcl_sieve_resize(dcl_sieve_sizes *sizes, const dcl_label_scene *scene, uint32_t node) {
  if (sizes->per_pixel == 0) return;
  const dcl_anchor_list *anchors = scene->tables[DCL_NODE].columns.anchors;
  sizes->widths.items[node] = width_byte(sizes, scene, node);
  if (anchors) sizes->own_anchors |= anchor_bits(&anchors[node]);
}
