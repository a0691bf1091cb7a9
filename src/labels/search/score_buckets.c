#include "labels/search/score_buckets.h"

#include <string.h>

enum {
  NODES_PER_BUCKET = 16,
  SAMPLES = 512,
  DISTANCE_ERROR = 3,  // in units, at most
  DEPTH_UNITS = 16384, // across the nodes' range of depths
};

// Rounding to nearest, after taking off a little over a half, never rounds up.
static float base_bucket(const dcl_score_buckets *buckets, double priority) {
  return (float)dcl_clamp((buckets->top - priority) * buckets->per_priority, 0, 3e4) - 0.51F;
}

static bool prepare(dcl_score_buckets *buckets, const dcl_label_scene *scene) {
  const dcl_table *nodes = &scene->tables[DCL_NODE];
  uint32_t count = nodes->columns.count, padded = dcl_whole_blocks(count);
  if (!DCL_RESERVE(buckets->bases, padded) || !DCL_RESERVE(buckets->of_node, padded)) return false;
  double least = INFINITY, most = 0;
  for (uint32_t i = 0; i < count; i++) {
    if (!dcl_is_scored(nodes, i)) continue;
    double degree = dcl_degree(nodes, i);
    if (degree < least) least = degree;
    if (degree > most) most = degree;
  }
  buckets->count = dcl_min_u32(count / NODES_PER_BUCKET + 64, DCL_MAX_BUCKETS);
  buckets->top = dcl_degree_score(scene, most) + scene->options.center_weight;
  // The span stays far above the rounding error of a priority.
  double span =
      dcl_max(buckets->top - dcl_degree_score(scene, least), dcl_max(buckets->top * 1e-6, 1e-300));
  buckets->per_priority = buckets->count / span;
  float *bases = buckets->bases.items;
  for (uint32_t i = 0; i < count; i++) bases[i] = base_bucket(buckets, dcl_base_priority(scene, i));
  for (uint32_t i = count; i < padded; i++) bases[i] = 0;
  return buckets->prepared = true;
}

// A priority outside the range falls into the first or the last bucket, where it is still in order.
void dcl_score_buckets_edit(dcl_score_buckets *buckets, const dcl_label_scene *scene,
                            const uint32_t *nodes, uint32_t count) {
  if (!nodes || count > scene->tables[DCL_NODE].columns.count / 64) buckets->prepared = false;
  for (uint32_t i = 0; buckets->prepared && i < count; i++) {
    double priority = dcl_base_priority(scene, nodes[i]);
    buckets->bases.items[nodes[i]] = base_bucket(buckets, priority);
  }
}

// A node of closeness 1 moves up by `at_most` buckets, and by `per_unit` fewer for each unit of
// distance from there.
typedef struct {
  dcl_vec at_most, per_unit, last;
} estimator;

// Closeness falls to 0 over `span` units.
static estimator estimator_of(const dcl_score_buckets *buckets, const dcl_label_scene *scene,
                              double span) {
  double most = scene->options.center_weight * buckets->per_priority;
  return (estimator){f32_splat((float)(most * (1 + DISTANCE_ERROR / span))),
                     f32_splat((float)(most / span)), i16_splat((int16_t)(buckets->count - 1))};
}

DCL_INLINE dcl_vec eight_buckets(const estimator *e, const float *bases, const dcl_vec *distances) {
  dcl_vec four[2];
  DCL_UNROLLED for (size_t i = 0; i < 2; i++) {
    dcl_vec move = f32_min(f32_splat(0), f32_sub(f32_mul(distances[i], e->per_unit), e->at_most));
    dcl_vec rounded = f32_add(f32_add(vec_load(bases + 4 * i), move), f32_splat(F32_ROUNDER));
    four[i] = i16_dot(rounded, i32_splat(1));
  }
  return i16_min(i16_max(i16_narrow(four[0], four[1]), i16_splat(0)), e->last);
}

static void estimate_by_center(dcl_score_buckets *buckets, const dcl_label_scene *scene,
                               const dcl_spots *spots, uint32_t count) {
  const dcl_camera *camera = &scene->camera;
  uint16_t *out = buckets->of_node.items;
  double per_pixel = spots->per_pixel, span = camera->half_diagonal * per_pixel;
  if (!spots->projected || span < 1) {
    memset(out, 0, count * sizeof *out);
    return;
  }
  estimator e = estimator_of(buckets, scene, span);
  dcl_vec center = dcl_pair_splat((int)(camera->view.width / 2 * per_pixel + 0.5),
                                  (int)(camera->view.height / 2 * per_pixel + 0.5));
  const dcl_pair *centers = spots->centers.items;
  const float *bases = buckets->bases.items;
  for (uint32_t first = 0; first < count; first += 8) {
    dcl_vec distances[2];
    DCL_UNROLLED for (size_t i = 0; i < 2; i++) {
      dcl_vec away = i16_sub_saturated(vec_load(centers + first + 4 * i), center);
      distances[i] = f32_sqrt(f32_from_i32(i16_dot(away, away)));
    }
    vec_store(out + first, eight_buckets(&e, bases + first, distances));
  }
}

// A node outside the range of depths has no label, so any bucket will do for it.
static void estimate_by_depth(dcl_score_buckets *buckets, const dcl_label_scene *scene,
                              uint32_t count) {
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  const double *x = nodes->x, *y = nodes->y, *z = dcl_z_or_x(nodes);
  dcl_clip_factors row = dcl_clip_factors_of(&scene->camera, dcl_depth_row(&scene->camera), nodes);
  estimator e = estimator_of(buckets, scene, DEPTH_UNITS);
  dcl_vec nearest = f64_splat(scene->depths.farthest - scene->depths.span);
  dcl_vec per_depth = f64_splat(DEPTH_UNITS / scene->depths.span), rounder = f64_splat(F64_ROUNDER);
  uint16_t *out = buckets->of_node.items;
  const float *bases = buckets->bases.items;
  for (uint32_t first = 0; first < count; first += 8) {
    dcl_vec two[4];
    DCL_UNROLLED for (uint32_t part = 0; part < 4; part++) {
      uint32_t i = first + 2 * part;
      dcl_vec behind = f64_sub(dcl_clip_two(&row, x + i, y + i, z + i), nearest);
      two[part] = f64_add(f64_mul(f64_abs(behind), per_depth), rounder);
    }
    dcl_vec distances[2] = {f32_from_i32(vec_shuffle32(two[0], two[1], 0, 2, 4, 6)),
                            f32_from_i32(vec_shuffle32(two[2], two[3], 0, 2, 4, 6))};
    vec_store(out + first, eight_buckets(&e, bases + first, distances));
  }
}

bool dcl_score_buckets_update(dcl_score_buckets *buckets, const dcl_label_scene *scene,
                              const dcl_spots *spots) {
  if (buckets->current) return true;
  if (!buckets->prepared && !prepare(buckets, scene)) return false;
  uint32_t padded = dcl_whole_blocks(scene->tables[DCL_NODE].columns.count);
  if (scene->camera.has_projection) {
    estimate_by_depth(buckets, scene, padded);
  } else {
    estimate_by_center(buckets, scene, spots, padded);
  }
  return buckets->current = true;
}

uint32_t dcl_bucket_after(const dcl_score_buckets *buckets, uint32_t count, uint32_t wanted) {
  if (wanted >= count) return buckets->count;
  uint16_t tally[DCL_MAX_BUCKETS] = {0};
  for (uint64_t i = 0; i < SAMPLES; i++) tally[buckets->of_node.items[i * count / SAMPLES]]++;
  uint32_t end = 0, samples_wanted = (uint32_t)((uint64_t)wanted * SAMPLES / count);
  for (uint32_t seen = 0; seen <= samples_wanted;) seen += tally[end++];
  return end;
}

uint32_t dcl_nodes_before(const dcl_score_buckets *buckets, uint32_t count, uint32_t end,
                          uint32_t *out) {
  const uint16_t *of_node = buckets->of_node.items;
  uint32_t listed = 0;
  dcl_vec limit = i16_splat((int16_t)end);
  for (uint32_t start = 0; start < count; start += 64) {
    uint64_t bits = 0;
    for (uint32_t i = start; i < start + 64 && i < count; i += DCL_BLOCK) {
      dcl_vec first = i16_greater(limit, vec_load(of_node + i));
      dcl_vec second = i16_greater(limit, vec_load(of_node + i + 8));
      bits |= (uint64_t)u8_mask(i8_narrow(first, second)) << (i - start);
    }
    listed = dcl_list_bits(bits, start, count, out, listed);
  }
  return listed;
}
