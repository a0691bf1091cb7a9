#include "labels/search/score_buckets.h"

#include <string.h>

enum {
  NODES_PER_BUCKET = 16,
  SAMPLES = 512,
  SPOT_ERROR = 3, // in units, of a distance between two spots
};

// Rounding to nearest, after taking off a little over a half, never rounds up.
static float base_bucket(const dcl_score_buckets *buckets, double priority) {
  return (float)dcl_clamp((buckets->top - priority) * buckets->per_priority, 0, 3e4) - 0.51F;
}

static bool prepare(dcl_score_buckets *buckets, const dcl_scene *scene) {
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
void dcl_score_buckets_edit(dcl_score_buckets *buckets, const dcl_scene *scene,
                            const uint32_t *nodes, uint32_t count) {
  if (!nodes || count > scene->tables[DCL_NODE].columns.count / 64) buckets->prepared = false;
  for (uint32_t i = 0; buckets->prepared && i < count; i++) {
    double priority = dcl_base_priority(scene, nodes[i]);
    buckets->bases.items[nodes[i]] = base_bucket(buckets, priority);
  }
}

// A node at the view's centre moves up by `at_center` buckets, and by `per_unit` fewer for each
// unit further out.
typedef struct {
  dcl_vec center, at_center, per_unit;
} closeness;

DCL_INLINE dcl_vec four_buckets(const closeness *c, const dcl_pair *spots, const float *bases) {
  dcl_vec away = i16_sub_saturated(vec_load(spots), c->center);
  dcl_vec distance = f32_sqrt(f32_from_i32(i16_dot(away, away)));
  dcl_vec move = f32_min(f32_splat(0), f32_sub(f32_mul(distance, c->per_unit), c->at_center));
  dcl_vec rounded = f32_add(f32_add(vec_load(bases), move), f32_splat(F32_ROUNDER));
  return i16_dot(rounded, i32_splat(1));
}

bool dcl_score_buckets_update(dcl_score_buckets *buckets, const dcl_scene *scene,
                              const dcl_spots *spots) {
  if (!buckets->prepared && !prepare(buckets, scene)) return false;
  const dcl_camera *camera = &scene->camera;
  uint32_t padded = dcl_whole_blocks(scene->tables[DCL_NODE].columns.count);
  uint16_t *out = buckets->of_node.items;
  double per_pixel = spots->per_pixel, span = camera->half_diagonal * per_pixel;
  if (!spots->projected || span < 1) {
    memset(out, 0, padded * sizeof *out);
    return true;
  }
  double most = scene->options.center_weight * buckets->per_priority;
  closeness c = {dcl_pair_splat((int)(camera->view.width / 2 * per_pixel + 0.5),
                                (int)(camera->view.height / 2 * per_pixel + 0.5)),
                 f32_splat((float)(most * (1 + SPOT_ERROR / span))),
                 f32_splat((float)(most / span))};
  dcl_vec last = i16_splat((int16_t)(buckets->count - 1));
  const dcl_pair *centers = spots->centers.items;
  const float *bases = buckets->bases.items;
  for (uint32_t i = 0; i < padded; i += 8) {
    dcl_vec first = four_buckets(&c, centers + i, bases + i);
    dcl_vec second = four_buckets(&c, centers + i + 4, bases + i + 4);
    vec_store(out + i, i16_min(i16_max(i16_narrow(first, second), i16_splat(0)), last));
  }
  return true;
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
