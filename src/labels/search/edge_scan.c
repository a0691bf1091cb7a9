// Looks points of edges' labels up in the edge sieve's map, four edges at a time.

#include "labels/search/edge_sieve.h"

#include <string.h>

// A label larger than this many cells is too coarse in single precision.
enum { MAX_SIZE = 4096 };

// A label as the sieve reads it, in cells. One that it cannot judge has a NaN width.
typedef struct {
  float x, y;          // of its site
  float dx, dy;        // along its axis, at any length
  float width, height; // the least
  uint32_t edge, unused;
} edge_row;

typedef struct {
  edge_row rows[DCL_BATCH + DCL_BLOCK];
  uint32_t count;
} edge_batch;

// A point of a label, from −1 to 1 along its width and its height.
typedef struct {
  float along, across;
} sample;

static const sample MIDDLE[] = {{0, -1}, {0, 1}};
static const sample SIDES[] = {{-1, -1},    {-1, 1},    {1, -1},    {1, 1},
                               {-0.5F, -1}, {-0.5F, 1}, {0.5F, -1}, {0.5F, 1}};

// A level label stands further off a slanted edge the larger it is, so there a smaller box says
// nothing about it.
static bool has_one_size(const dcl_columns *edges, uint32_t edge) {
  return dcl_next_text(edges, edge) == DCL_NONE && !isnan(edges->width[edge] + edges->height[edge]);
}

// Each of these three vectors holds an x and a y.
DCL_INLINE void write_row(edge_row *row, uint32_t edge, dcl_vec site, dcl_vec axis, dcl_vec size,
                          dcl_vec per_pixel) {
  site = f64_add(f64_mul(site, per_pixel), f64_splat(DCL_EDGE_MAP_ORIGIN));
  vec_store(&row->x, vec_shuffle32(f32_from_f64(site), f32_from_f64(axis), 0, 1, 4, 5));
  vec_store(&row->width, f32_from_f64(f64_mul(size, per_pixel)));
  row->edge = edge;
}

// Reads an edge of any shape. False if it has no text, or its site is out of view.
static bool read_edge(const dcl_edge_sieve *sieve, uint32_t edge, edge_row *row) {
  const dcl_scene *scene = sieve->scene;
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  dcl_point size = dcl_least_size(scene, edges, edge, sieve->guess);
  if (size.x == INFINITY) return false;
  dcl_site site = dcl_edge_site(scene, edge, &(uint32_t){0});
  // A loop's label picks its own side.
  bool judged = edges->source[edge] != edges->target[edge] &&
                (scene->options.turn_edge_labels || has_one_size(edges, edge));
  write_row(row, edge, f64_make(site.point.x, site.point.y), f64_make(site.axis.x, site.axis.y),
            f64_make(judged ? size.x : NAN, size.y), f64_splat(sieve->per_pixel));
  return dcl_sees(scene, site.point);
}

// Fills the batch with the edges that may have a label. Those with one text and no path are read
// here if the view is flat. Half way along, a curve runs parallel to its chord, and is half as far
// from it as its control point is. One so near the vertical that rounding could turn it over is
// left to the rules.
static void gather(const dcl_edge_sieve *sieve, const uint32_t *listed, uint32_t count,
                   edge_batch *batch) {
  const dcl_scene *scene = sieve->scene;
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns,
                    *nodes = &scene->tables[DCL_NODE].columns;
  const double *x = nodes->x, *y = nodes->y, *width = edges->width, *height = edges->height;
  const uint32_t *sources = edges->source, *targets = edges->target;
  const dcl_view *view = &scene->camera.view;
  dcl_vec of_x = vec_load(&view->a), of_y = vec_load(&view->c), shift = vec_load(&view->tx);
  dcl_rect near = dcl_rect_grown(scene->camera.screen, 0.01);
  dcl_vec low = vec_load(&near.x0), high = vec_load(&near.x1);
  dcl_vec per_pixel = f64_splat(sieve->per_pixel), half = f64_splat(0.5);
  bool is_usual = !scene->camera.has_projection && !edges->next_text;
  const double *curvature = edges->curvature;
  const dcl_path *paths = edges->path;
  uint32_t end_node = is_usual ? nodes->count : 0;
  edge_row *row = batch->rows;
  for (uint32_t i = 0; i < count; i++) {
    uint32_t edge = listed[i], source = sources[edge], target = targets[edge];
    if (source >= end_node || target >= end_node || (paths && paths[edge].count)) {
      row += read_edge(sieve, edge, row);
      continue;
    }
    dcl_vec from = f64_add(
        f64_add(f64_mul(f64_splat(x[source]), of_x), f64_mul(f64_splat(y[source]), of_y)), shift);
    dcl_vec to = f64_add(
        f64_add(f64_mul(f64_splat(x[target]), of_x), f64_mul(f64_splat(y[target]), of_y)), shift);
    dcl_vec middle = f64_mul(f64_add(from, to), half), line = f64_sub(to, from);
    dcl_vec size = f64_make(width[edge], height[edge]);
    double rightwards = f64_lane(line, 0);
    bool is_sure = fabs(rightwards) > 1e-30;
    if (curvature && curvature[edge] != 0) {
      dcl_vec aside = f64_add(f64_mul(f64_splat(y[target] - y[source]), of_x),
                              f64_mul(f64_splat(x[source] - x[target]), of_y));
      middle = f64_add(middle, f64_mul(aside, f64_splat(curvature[edge] / 2)));
      double far = fabs(curvature[edge]) * (fabs(f64_lane(aside, 0)) + fabs(f64_lane(aside, 1)));
      far += fabs(f64_lane(line, 1)) + fabs(view->tx) + fabs(view->ty) + DCL_MAX_VIEW;
      is_sure = fabs(rightwards) > 1e-10 * far && far + fabs(rightwards) < 1e9;
    }
    if (!is_sure || !(width[edge] + height[edge] < INFINITY)) {
      row += read_edge(sieve, edge, row);
      continue;
    }
    write_row(row, edge, middle, f64_mul(line, f64_splat(copysign(1, rightwards))), size,
              per_pixel);
    row += i32_mask(vec_and(f64_at_most(low, middle), f64_at_most(middle, high))) == 15;
  }
  batch->count = (uint32_t)(row - batch->rows);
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

// The first two numbers of four vectors, and their last two.
DCL_INLINE void transpose(const float *a, const float *b, const float *c, const float *d,
                          points *first, points *last) {
  dcl_vec ab = vec_shuffle32(vec_load(a), vec_load(b), 0, 4, 1, 5),
          cd = vec_shuffle32(vec_load(c), vec_load(d), 0, 4, 1, 5);
  *first = (points){vec_shuffle32(ab, cd, 0, 1, 4, 5), vec_shuffle32(ab, cd, 2, 3, 6, 7)};
  ab = vec_shuffle32(vec_load(a), vec_load(b), 2, 6, 3, 7);
  cd = vec_shuffle32(vec_load(c), vec_load(d), 2, 6, 3, 7);
  *last = (points){vec_shuffle32(ab, cd, 0, 1, 4, 5), vec_shuffle32(ab, cd, 2, 3, 6, 7)};
}

static inline void pose_four(const dcl_edge_sieve *sieve, const edge_row *r, poses *p) {
  const dcl_options *options = &sieve->scene->options;
  dcl_vec half = f32_splat(0.5F), zero = f32_splat(0);
  points line, size, rest;
  transpose(&r[0].x, &r[1].x, &r[2].x, &r[3].x, &p->middle, &line);
  transpose(&r[0].width, &r[1].width, &r[2].width, &r[3].width, &size, &rest);
  dcl_vec squared = f32_add(f32_mul(line.x, line.x), f32_mul(line.y, line.y));
  points axis = scaled(line, f32_div(f32_splat(1), f32_sqrt(squared)));
  points normal = {f32_sub(zero, axis.y), axis.x};
  dcl_vec width = f32_mul(size.x, half), height = f32_mul(size.y, half);
  dcl_vec gap = f32_splat((float)dcl_min(options->margin * sieve->per_pixel / 2, MAX_SIZE));
  dcl_vec has_axis =
      vec_and(f32_at_most(f32_splat(1e-30F), squared), f32_at_most(squared, f32_splat(1e30F)));
  dcl_vec is_small = f32_at_most(f32_add(f32_add(width, height), gap), f32_splat(MAX_SIZE / 2.0F));
  p->judged = i32_mask(vec_and(has_axis, is_small));
  if (options->turn_edge_labels) {
    p->aside = scaled(normal, f32_add(height, gap));
    p->along = scaled(axis, width);
    p->across = scaled(normal, height);
  } else {
    p->aside = scaled(normal, f32_add(f32_mul(f32_abs(axis.y), f32_add(width, gap)),
                                      f32_mul(f32_abs(axis.x), f32_add(height, gap))));
    p->along = (points){width, zero};
    p->across = (points){zero, height};
  }
}

// One of the integer 1 and the stride, times a coordinate's cell. NaN gives cell 0.
DCL_INLINE dcl_vec offset_of(dcl_vec coordinate, dcl_vec last, dcl_vec times) {
  dcl_vec inside = f32_min(last, f32_max(f32_splat(0), coordinate));
  return i16_dot(f32_add(inside, f32_splat(F32_ROUNDER)), times);
}

// A bit for each of sixteen edges that has a blocked sample at every anchor.
static uint32_t blocked_edges(const dcl_edge_sieve *sieve, const edge_row *rows,
                              const sample *samples, uint32_t sample_count) {
  const dcl_options *options = &sieve->scene->options;
  poses four[DCL_BLOCK / 4];
  uint32_t blocked = 0, cells[DCL_BLOCK];
  for (uint32_t i = 0; i < DCL_BLOCK; i += 4) {
    pose_four(sieve, rows + i, &four[i / 4]);
    blocked |= four[i / 4].judged << i;
  }
  points last = {f32_splat((float)(sieve->columns - 1)), f32_splat((float)(sieve->rows - 1))};
  dcl_vec one = i32_splat(1), stride = i32_splat(sieve->stride);
  for (uint32_t turn = 0; turn < options->edge_anchor_count; turn++) {
    dcl_vec hit = u8_splat(0),
            to_side = f32_splat((float)DCL_SIDES[options->edge_anchors[turn]].sign[1]);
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

// Drops the edges that the samples show to be blocked.
static void sift(const dcl_edge_sieve *sieve, edge_batch *batch, const sample *samples,
                 uint32_t sample_count) {
  uint32_t count = batch->count, passed[DCL_BATCH], kept = 0;
  DCL_UNROLLED for (uint32_t i = count; i < count + DCL_BLOCK; i++) {
    vec_store(&batch->rows[i].x, f32_splat(0));
    vec_store(&batch->rows[i].width, f32_splat(0));
  }
  for (uint32_t first = 0; first < count; first += 64) {
    uint64_t blocked = 0;
    for (uint32_t i = first; i < first + 64 && i < count; i += DCL_BLOCK) {
      blocked |= (uint64_t)blocked_edges(sieve, batch->rows + i, samples, sample_count)
                 << (i - first);
    }
    kept = dcl_list_bits(~blocked, first, count, passed, kept);
  }
  for (uint32_t i = 0; i < kept; i++) {
    vec_store(&batch->rows[i].x, vec_load(&batch->rows[passed[i]].x));
    vec_store(&batch->rows[i].width, vec_load(&batch->rows[passed[i]].width));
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
  gather(sieve, edges, count, &batch);
  sift(sieve, &batch, MIDDLE, sizeof MIDDLE / sizeof *MIDDLE);
  sift(sieve, &batch, SIDES, sizeof SIDES / sizeof *SIDES);
  for (uint32_t i = 0; i < batch.count; i++) out[i] = batch.rows[i].edge;
  return batch.count;
}
