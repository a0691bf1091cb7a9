// Sets the sieve up for a walk.

#include "labels/search/sieve.h"

#include <stdlib.h>

enum { MAX_CELLS_PER_LOOK_UP = 32 };

// Measured: it starts to pay a little before there are more nodes than labels can fit.
bool dcl_sieve_pays(const dcl_label_scene *scene, const dcl_label_load *load) {
  return scene->tables[DCL_NODE].columns.count > 0.6 * load->count + DCL_BLOCK;
}

// Finer cells let fewer nodes through but take longer to paint. A quarter of a label's height suits
// until the nodes outnumber the cells, and then an eighth does. That comes sooner among nodes to
// avoid and for narrow labels, of which the rims of the cells would let many through.
static int choose_shift(const dcl_label_scene *scene, double per_pixel, int half_height,
                        bool has_narrow) {
  double area = scene->camera.view.width * scene->camera.view.height * per_pixel * per_pixel;
  double pitch = 2 * half_height + scene->options.margin * per_pixel;
  double nodes = scene->tables[DCL_NODE].columns.count;
  double coarse = nodes * scene->options.anchor_count * MAX_CELLS_PER_LOOK_UP;
  double fine = scene->options.avoid_radius < INFINITY || has_narrow ? 4 * nodes : nodes;
  int shift = DCL_MIN_SHIFT;
  for (; shift < DCL_MAX_SHIFT; shift++) {
    double cells = area / (2 << 2 * shift);
    if (16 << shift > pitch && cells < (8 << shift > pitch ? coarse : fine)) break;
  }
  return shift;
}

static bool update_sizes(dcl_sieve *sieve, dcl_width_guess guess) {
  dcl_sieve_sizes *sizes = &sieve->sizes;
  double per_pixel = sieve->spots->per_pixel;
  const dcl_columns *nodes = &sieve->scene->tables[DCL_NODE].columns;
  if (sizes->per_pixel != per_pixel) {
    if (!DCL_RESERVE(sizes->widths, dcl_whole_blocks(nodes->count))) return false;
    sizes->per_pixel = per_pixel;
    sizes->half_height = dcl_sieve_half_height(sieve->scene, per_pixel);
    sizes->own_anchors = dcl_sieve_own_anchors(nodes);
    sizes->widths.count = 0;
  }
  sieve->shift = choose_shift(sieve->scene, per_pixel, sizes->half_height, sieve->has_narrow);
  if (sizes->shift != sieve->shift) sizes->widths.count = 0;
  sizes->shift = sieve->shift;
  dcl_sieve_guess(sizes, guess);
  return true;
}

// On each axis the box's centre is sign × (gap + half the size) from the node, where the sign is
// −1, 0 or 1. At a corner the gap runs diagonally, so 1/√2 of it counts, unless the spots
// have worked that out.
static dcl_sieve_probe describe_anchor(const dcl_sieve *sieve, int anchor) {
  int x = (int)DCL_SIDES[anchor].sign[0], y = (int)DCL_SIDES[anchor].sign[1];
  int share = x && y && !sieve->spots->has_rectangles ? 23170 : INT16_MAX,
      step = 1 << (sieve->shift - 2);
  dcl_vec per_gap = dcl_pair_splat(x * share, y * share);
  dcl_vec fixed = dcl_pair_splat(-x * step, y * sieve->sizes.half_height);
  if (!sieve->spots->has_gaps) {
    fixed = i16_add_saturated(fixed, i16_mul_fraction(i16_splat(sieve->spots->gap), per_gap));
  }
  return (dcl_sieve_probe){per_gap,         dcl_pair_splat(x * step, 0), fixed, &sieve->boxes,
                           (uint8_t)anchor, sieve->spots->has_gaps,      x != 0};
}

// Every node is tried at the anchors of all, which can only let more through.
static void list_anchors(dcl_sieve *sieve) {
  const dcl_options *options = &sieve->scene->options;
  uint32_t used = sieve->sizes.own_anchors;
  for (uint32_t i = 0; i < options->anchor_count; i++) used |= 1U << options->anchors[i];
  // A node that could hold the lowest label may have it anywhere inside, as a giant may.
  if (used >> DCL_ANCHOR_INSIDE) {
    double gap = sieve->sizes.half_height + options->offset * sieve->spots->per_pixel - 1;
    sieve->pass_gap = (int)dcl_clamp(gap, 0, sieve->pass_gap);
    used |= 1U << DCL_ANCHOR_CENTER;
  }
  sieve->centered = used >> DCL_ANCHOR_CENTER & 1;
  sieve->anchor_count = 0;
  for (int anchor = 0; anchor < DCL_ANCHOR_COUNT; anchor++) {
    if (used >> anchor & 1) sieve->anchors[sieve->anchor_count++] = describe_anchor(sieve, anchor);
  }
}

// A giant may take its label anywhere inside itself, which the map cannot tell.
static int choose_pass_gap(const dcl_label_scene *scene, double per_pixel) {
  double gap = dcl_giant_radius(scene) + scene->options.offset;
  return (int)dcl_clamp(gap * per_pixel - 1, 0, DCL_MAX_GAP);
}

bool dcl_sieve_begin(dcl_sieve *sieve, const dcl_label_scene *scene, const dcl_spots *spots,
                     const dcl_blocked_list *blocked, const dcl_label_load *load,
                     dcl_width_guess guess) {
  sieve->scene = scene;
  sieve->spots = spots;
  sieve->blocked = blocked;
  sieve->painted = 0;
  sieve->has_narrow = guess.per_character == 0 && scene->tables[DCL_NODE].typical_width == 0;
  sieve->has_node_map = sieve->is_summed_up = false;
  sieve->pass_gap = choose_pass_gap(scene, spots->per_pixel);
  if (!update_sizes(sieve, guess) || !dcl_sieve_clear_map(sieve, load)) return false;
  list_anchors(sieve);
  sieve->active = sieve->pass_gap > 0 && (spots->has_gaps || spots->gap < sieve->pass_gap);
  return true;
}

void dcl_sieve_free(dcl_sieve *sieve) {
  free(sieve->sizes.widths.items);
  free(sieve->boxes.memory.items);
  free(sieve->nodes.memory.items);
  free(sieve->marks.memory.items);
}
