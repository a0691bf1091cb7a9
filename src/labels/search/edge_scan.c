// Looks points of edges' labels up in the edge sieve's map, four edges at a time.

#include "labels/search/edge_sieve.h"

#include <string.h>

// A label larger than this many cells is too coarse in single precision.
enum { MAX_SIZE = 4096 };

// A batch of edges as columns, in cells. A label that the sieve cannot judge has a NaN width.
enum { X, Y, DX, DY, WIDTH, HEIGHT, COLUMN_COUNT };
typedef struct {
  float columns[COLUMN_COUNT][DCL_BATCH + DCL_BLOCK]; // the middle; end minus start; the least size
  uint32_t count;
} edge_batch;

// A point of a label, from −1 to 1 along its width and its height.
typedef struct {
  float along, across;
} sample;

static const sample MIDDLE[] = {{0, -1}, {0, 1}};
static const sample SIDES[] = {{-1, -1},    {-1, 1},    {1, -1},    {1, 1},
                               {-0.5F, -1}, {-0.5F, 1}, {0.5F, -1}, {0.5F, 1}};

static bool is_straight(const dcl_columns *edges, uint32_t edge) {
  return edges->source[edge] != edges->target[edge] && !(edges->path && edges->path[edge].count) &&
         !(edges->curvature && edges->curvature[edge] != 0);
}

// A level label stands further off a slanted edge the larger it is, so there a smaller box says
// nothing about it.
static bool has_one_size(const dcl_columns *edges, uint32_t edge) {
  return dcl_next_text(edges, edge) == DCL_NONE && !isnan(edges->width[edge] + edges->height[edge]);
}

// Fills the batch, and lists its edges in `out`. Leaves out those with no text, and straight ones
// whose middle is out of view.
static void gather(const dcl_edge_sieve *sieve, const uint32_t *listed, uint32_t count,
                   edge_batch *batch, uint32_t *out) {
  const dcl_scene scene = *sieve->scene; // which no store can be feared to change
  const dcl_columns *edges = &scene.tables[DCL_EDGE].columns;
  double per_pixel = sieve->per_pixel;
  uint32_t kept = 0;
  for (uint32_t i = 0; i < count; i++) {
    uint32_t edge = listed[i], source = edges->source[edge], target = edges->target[edge];
    if (dcl_max_u32(source, target) >= scene.tables[DCL_NODE].columns.count) continue;
    dcl_point from = dcl_project(&scene, source), to = dcl_project(&scene, target);
    dcl_point middle = {(from.x + to.x) / 2, (from.y + to.y) / 2};
    dcl_point size = dcl_least_size(&scene, edges, edge, sieve->guess);
    bool straight = is_straight(edges, edge);
    if (size.x == INFINITY || (straight && !dcl_sees(&scene, middle))) continue;
    bool judged = straight && (scene.options.turn_edge_labels || has_one_size(edges, edge)) &&
                  (size.x + size.y + scene.options.margin) * per_pixel < MAX_SIZE;
    batch->columns[X][kept] = (float)(middle.x * per_pixel + DCL_EDGE_MAP_ORIGIN);
    batch->columns[Y][kept] = (float)(middle.y * per_pixel + DCL_EDGE_MAP_ORIGIN);
    batch->columns[DX][kept] = (float)(to.x - from.x);
    batch->columns[DY][kept] = (float)(to.y - from.y);
    batch->columns[WIDTH][kept] = judged ? (float)(size.x * per_pixel) : NAN;
    batch->columns[HEIGHT][kept] = (float)(size.y * per_pixel);
    out[kept++] = edge;
  }
  batch->count = kept;
}

// Four vectors in the plane.
typedef struct {
  dcl_vec x, y;
} points;

DCL_INLINE points moved(points from, points by, dcl_vec times) {
  return (points){f32_add(from.x, f32_mul(by.x, times)), f32_add(from.y, f32_mul(by.y, times))};
}

DCL_INLINE points scaled(points p, dcl_vec times) {
  return (points){f32_mul(p.x, times), f32_mul(p.y, times)};
}

// Four labels, posed as the rules pose them.
typedef struct {
  points middle;        // of the edge
  points aside;         // from there to the centre of a box on one side of it
  points along, across; // from a box's centre to its sides
  uint32_t judged;      // a bit for each
} poses;

DCL_INLINE poses poses_of(const dcl_edge_sieve *sieve, const edge_batch *batch, uint32_t i) {
  const dcl_options *options = &sieve->scene->options;
  dcl_vec half = f32_splat(0.5F), zero = f32_splat(0);
  points line = {vec_load(batch->columns[DX] + i), vec_load(batch->columns[DY] + i)};
  dcl_vec squared = f32_add(f32_mul(line.x, line.x), f32_mul(line.y, line.y));
  points axis = scaled(line, f32_div(f32_splat(1), f32_sqrt(squared)));
  points normal = {f32_sub(zero, axis.y), axis.x};
  dcl_vec width = f32_mul(vec_load(batch->columns[WIDTH] + i), half);
  dcl_vec height = f32_mul(vec_load(batch->columns[HEIGHT] + i), half);
  dcl_vec gap = f32_splat((float)dcl_min(options->margin * sieve->per_pixel / 2, MAX_SIZE));
  dcl_vec has_axis =
      vec_and(f32_at_most(f32_splat(1e-30F), squared), f32_at_most(squared, f32_splat(1e30F)));
  poses p = {.middle = {vec_load(batch->columns[X] + i), vec_load(batch->columns[Y] + i)},
             .judged = i32_mask(vec_and(has_axis, f32_at_most(zero, width)))};
  if (options->turn_edge_labels) {
    p.aside = scaled(normal, f32_add(height, gap));
    p.along = scaled(axis, width);
    p.across = scaled(normal, height);
  } else {
    p.aside = scaled(normal, f32_add(f32_mul(f32_abs(axis.y), f32_add(width, gap)),
                                     f32_mul(f32_abs(axis.x), f32_add(height, gap))));
    p.along = (points){width, zero};
    p.across = (points){zero, height};
  }
  return p;
}

// One of the integer 1 and the stride, times a coordinate's cell. NaN gives cell 0.
DCL_INLINE dcl_vec offset_of(dcl_vec coordinate, dcl_vec last, dcl_vec times) {
  dcl_vec inside = f32_min(last, f32_max(f32_splat(0), coordinate));
  return i16_dot(f32_add(inside, f32_splat(F32_ROUNDER)), times);
}

// A bit for each of the sixteen edges from `first` that has a blocked sample at every anchor. Which
// side of an edge is its top depends on its direction, so if either side is an anchor both count.
static uint32_t blocked_edges(const dcl_edge_sieve *sieve, const edge_batch *batch, uint32_t first,
                              const sample *samples, uint32_t sample_count) {
  const dcl_options *options = &sieve->scene->options;
  bool on_line = false, aside = false;
  for (uint32_t i = 0; i < options->edge_anchor_count; i++) {
    *(options->edge_anchors[i] == DCL_ANCHOR_CENTER ? &on_line : &aside) = true;
  }
  poses four[DCL_BLOCK / 4];
  uint32_t blocked = 0, cells[DCL_BLOCK];
  for (uint32_t i = 0; i < DCL_BLOCK; i += 4) {
    four[i / 4] = poses_of(sieve, batch, first + i);
    blocked |= four[i / 4].judged << i;
  }
  points last = {f32_splat((float)(sieve->columns - 1)), f32_splat((float)(sieve->rows - 1))};
  dcl_vec one = i32_splat(1), stride = i32_splat(sieve->stride);
  for (int side = -1; side <= 1; side++) {
    if (!(side ? aside : on_line)) continue;
    dcl_vec hit = u8_splat(0), to_side = f32_splat((float)side);
    for (const sample *s = samples; s < samples + sample_count; s++) {
      dcl_vec along = f32_splat(s->along), across = f32_splat(s->across);
      DCL_UNROLLED for (uint32_t i = 0; i < DCL_BLOCK; i += 4) {
        const poses *p = &four[i / 4];
        points at =
            moved(moved(moved(p->middle, p->aside, to_side), p->along, along), p->across, across);
        vec_store(cells + i,
                  i32_add(offset_of(at.x, last.x, one), offset_of(at.y, last.y, stride)));
      }
      hit = vec_or(hit, dcl_look_up(sieve->map.items, cells));
    }
    blocked &= u8_mask(hit);
  }
  return blocked;
}

// Drops the edges that the samples show to be blocked, from the batch and from its list.
static void sift(const dcl_edge_sieve *sieve, edge_batch *batch, const sample *samples,
                 uint32_t sample_count, uint32_t *edges) {
  uint32_t count = batch->count, passed[DCL_BATCH], kept = 0;
  for (int column = 0; column < COLUMN_COUNT; column++) {
    for (uint32_t i = 0; i < DCL_BLOCK; i += 4) {
      vec_store(batch->columns[column] + count + i, f32_splat(0));
    }
  }
  for (uint32_t first = 0; first < count; first += 64) {
    uint64_t blocked = 0;
    for (uint32_t i = first; i < first + 64 && i < count; i += DCL_BLOCK) {
      blocked |= (uint64_t)blocked_edges(sieve, batch, i, samples, sample_count) << (i - first);
    }
    kept = dcl_list_bits(~blocked, first, count, passed, kept);
  }
  for (uint32_t i = 0; i < kept; i++) {
    edges[i] = edges[passed[i]];
    DCL_UNROLLED for (int column = 0; column < COLUMN_COUNT; column++) {
      batch->columns[column][i] = batch->columns[column][passed[i]];
    }
  }
  batch->count = kept;
}

uint32_t dcl_edge_sieve_list(dcl_edge_sieve *sieve, const uint32_t *edges, uint32_t count,
                             uint32_t *out) {
  if (!sieve->active) {
    memcpy(out, edges, count * sizeof *out);
    return count;
  }
  dcl_edge_sieve_paint(sieve);
  edge_batch batch;
  gather(sieve, edges, count, &batch, out);
  sift(sieve, &batch, MIDDLE, sizeof MIDDLE / sizeof *MIDDLE, out);
  sift(sieve, &batch, SIDES, sizeof SIDES / sizeof *SIDES, out);
  return batch.count;
}
