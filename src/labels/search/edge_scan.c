// Looks points of edges' labels up in the edge sieve's map, four edges at a time.

#include "labels/search/edge_sieve.h"

#include <string.h>

// A label larger than this many cells is too coarse in single precision.
enum { MAX_SIZE = 4096 };

// A label as the sieve reads it, in pixels. One that it cannot judge has a NaN width.
typedef struct {
  float x, y;          // of its site
  float dx, dy;        // along its axis, at any length and either way unless vertical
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

// They are tried in rounds. Points that are far apart are the least likely to be free together.
enum { ROUNDS = 3 };
static const uint32_t ROUND_STARTS[ROUNDS + 1] = {0, 2, 4, 10};
static const sample SAMPLES[] = {{-1, -1}, {1, 1},  {-0.5F, 1}, {0.5F, -1},  {0, -1},
                                 {0, 1},   {-1, 1}, {1, -1},    {-0.5F, -1}, {0.5F, 1}};

// A level label stands further off a slanted edge the larger it is, so there a smaller box says
// nothing about it.
static bool has_one_size(const dcl_columns *edges, uint32_t edge) {
  return dcl_next_text(edges, edge) == DCL_NONE && dcl_is_measured(edges, edge);
}

// Each of these three vectors holds an x and a y.
DCL_INLINE void write_row(edge_row *row, uint32_t edge, dcl_vec site, dcl_vec axis, dcl_vec size) {
  vec_store(&row->x, vec_shuffle32(f32_from_f64(site), f32_from_f64(axis), 0, 1, 4, 5));
  vec_store(&row->width, f32_from_f64(size));
  row->edge = edge;
}

// Reads an edge of any shape. One with no text gets no site.
static void read_any_edge(const dcl_edge_sieve *sieve, uint32_t edge, edge_row *row) {
  const dcl_label_scene *scene = sieve->scene;
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  dcl_point size = dcl_least_size(scene, edges, edge, sieve->guess);
  dcl_site site = {.point = {NAN, NAN}};
  if (size.x < INFINITY) site = dcl_edge_site(scene, edge, &(uint32_t){0});
  // A loop's label picks its own side.
  bool judged = edges->source[edge] != edges->target[edge] &&
                (scene->options.turn_edge_labels || has_one_size(edges, edge));
  write_row(row, edge, vec_load(&site.point), vec_load(&site.axis),
            f64_make(judged ? size.x : NAN, size.y));
}

DCL_INLINE dcl_vec mixed(double x, dcl_vec of_x, double y, dcl_vec of_y) {
  return f64_add(f64_mul(f64_splat(x), of_x), f64_mul(f64_splat(y), of_y));
}

// Reads edges in a flat view as if each had one text and no path. Straight ones round as they do in
// the rules. Half way along, a curve runs parallel to its chord, and is half as far from it as its
// control point is. An edge gets no axis if an end is missing, or if rounding could turn it over.
DCL_INLINE void read_usual_edges(const dcl_label_scene *scene, const uint32_t *listed,
                                 uint32_t count, bool curved, edge_row *rows) {
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  const dcl_columns *nodes = &scene->tables[DCL_NODE].columns;
  const double *x = nodes->x, *y = nodes->y, *width = edges->width, *height = edges->height;
  const uint32_t *sources = edges->source, *targets = edges->target, node_count = nodes->count;
  const dcl_view *view = &scene->camera.view;
  dcl_vec of_x = vec_load(&view->a), of_y = vec_load(&view->c), shift = vec_load(&view->tx);
  for (uint32_t i = 0; i < count; i++) {
    uint32_t edge = listed[i], source = sources[edge], target = targets[edge];
    if (source >= node_count || target >= node_count) source = target = 0;
    dcl_vec from = f64_add(mixed(x[source], of_x, y[source], of_y), shift);
    dcl_vec to = f64_add(mixed(x[target], of_x, y[target], of_y), shift);
    dcl_vec twice_middle = f64_add(from, to), line = f64_sub(to, from);
    if (curved && edges->curvature[edge] != 0) {
      dcl_vec aside = f64_mul(mixed(y[target] - y[source], of_x, x[source] - x[target], of_y),
                              f64_splat(edges->curvature[edge]));
      dcl_vec sizes = f64_add(f64_add(f64_abs(aside), f64_abs(line)), f64_abs(shift));
      double size = f64_lane(sizes, 0) + f64_lane(sizes, 1) + DCL_MAX_VIEW;
      twice_middle = f64_add(twice_middle, aside);
      if (!(size < 1e9 && fabs(f64_lane(line, 0)) > 1e-10 * size)) line = f64_splat(0);
    }
    dcl_vec middle = f64_mul(twice_middle, f64_splat(0.5));
    write_row(&rows[i], edge, middle, line, f64_make(width[edge], height[edge]));
  }
}

static void read_edges(const dcl_edge_sieve *sieve, const uint32_t *listed, uint32_t count,
                       edge_row *rows) {
  const dcl_label_scene *scene = sieve->scene;
  const dcl_columns *edges = &scene->tables[DCL_EDGE].columns;
  const dcl_path *paths = edges->path;
  bool are_usual = !scene->camera.has_projection && !edges->next_text &&
                   scene->tables[DCL_NODE].columns.count > 0;
  if (are_usual && edges->curvature) {
    read_usual_edges(scene, listed, count, true, rows);
  } else if (are_usual) {
    read_usual_edges(scene, listed, count, false, rows);
  }
  for (uint32_t i = 0; i < count; i++) {
    edge_row *row = &rows[i];
    if (!are_usual || !(fabsf(row->dx) > 0) || (paths && paths[listed[i]].count)) {
      read_any_edge(sieve, listed[i], row);
    } else if (!(row->width + row->height < INFINITY)) {
      dcl_point size = dcl_least_size(scene, edges, row->edge, sieve->guess);
      row->width = scene->options.turn_edge_labels ? (float)size.x : NAN;
      row->height = (float)size.y;
      if (size.x == INFINITY) row->x = NAN;
    }
  }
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

// Four labels, posed as the rules pose them, in cells.
typedef struct {
  points middle;        // of the edge
  points aside;         // from there to the centre of a box on one side of it
  points along, across; // from a box's centre to its sides, less the inset
  uint32_t judged;      // a bit for each
  uint32_t seen;        // likewise: its site may be in view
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
  const dcl_view *view = &sieve->scene->camera.view;
  dcl_vec per_pixel = f32_splat((float)sieve->per_pixel), zero = f32_splat(0);
  dcl_vec half = f32_splat((float)(sieve->per_pixel / 2)),
          origin = f32_splat((float)DCL_EDGE_MAP_ORIGIN);
  points site, line, size, rest;
  transpose(&r[0].x, &r[1].x, &r[2].x, &r[3].x, &site, &line);
  transpose(&r[0].width, &r[1].width, &r[2].width, &r[3].width, &size, &rest);
  dcl_vec squared = f32_add(f32_mul(line.x, line.x), f32_mul(line.y, line.y));
  dcl_vec per_length = f32_div(f32_splat(1), f32_sqrt(squared));
  points axis =
      scaled(line, vec_select(per_length, f32_sub(zero, per_length), f32_at_most(zero, line.x)));
  points normal = {f32_sub(zero, axis.y), axis.x};
  dcl_vec width = f32_mul(size.x, half), height = f32_mul(size.y, half);
  dcl_vec gap = f32_splat((float)dcl_min(options->margin * sieve->per_pixel / 2, MAX_SIZE));
  dcl_vec has_axis =
      vec_and(f32_at_most(f32_splat(1e-30F), squared), f32_at_most(squared, f32_splat(1e30F)));
  dcl_vec is_small = f32_at_most(f32_add(f32_add(width, height), gap), f32_splat(MAX_SIZE / 2.0F));
  dcl_vec before = f32_splat(-1);
  dcl_vec in_x =
      vec_and(f32_at_most(before, site.x), f32_at_most(site.x, f32_splat((float)view->width + 1)));
  dcl_vec in_y =
      vec_and(f32_at_most(before, site.y), f32_at_most(site.y, f32_splat((float)view->height + 1)));
  p->middle = moved((points){origin, origin}, site, per_pixel);
  p->seen = i32_mask(vec_and(in_x, in_y));
  dcl_vec inset = f32_splat((float)(sieve->inset * sieve->per_pixel));
  dcl_vec core_width = f32_sub(width, inset), core_height = f32_sub(height, inset);
  dcl_vec has_core = vec_and(f32_at_most(zero, core_width), f32_at_most(zero, core_height));
  p->judged = i32_mask(vec_and(vec_and(has_axis, is_small), has_core));
  if (options->turn_edge_labels) {
    p->aside = scaled(normal, f32_add(height, gap));
    p->along = scaled(axis, core_width);
    p->across = scaled(normal, core_height);
  } else {
    p->aside = scaled(normal, f32_add(f32_mul(f32_abs(axis.y), f32_add(width, gap)),
                                      f32_mul(f32_abs(axis.x), f32_add(height, gap))));
    p->along = (points){core_width, zero};
    p->across = (points){zero, core_height};
  }
}

// One of the integer 1 and the stride, times a coordinate's cell. NaN gives cell 0.
DCL_INLINE dcl_vec offset_of(dcl_vec coordinate, dcl_vec last, dcl_vec times) {
  dcl_vec inside = f32_min(last, f32_max(f32_splat(0), coordinate));
  return i16_dot(f32_add(inside, f32_splat(F32_ROUNDER)), times);
}

// A bit for each of sixteen edges that is out of view, or has a blocked sample at every anchor.
static uint32_t blocked_edges(const dcl_edge_sieve *sieve, const edge_row *rows,
                              const sample *samples, uint32_t sample_count) {
  const dcl_options *options = &sieve->scene->options;
  poses four[DCL_BLOCK / 4];
  uint32_t blocked = 0, seen = 0, cells[DCL_BLOCK];
  for (uint32_t i = 0; i < DCL_BLOCK; i += 4) {
    pose_four(sieve, rows + i, &four[i / 4]);
    blocked |= four[i / 4].judged << i;
    seen |= four[i / 4].seen << i;
  }
  points last = {f32_splat((float)(sieve->columns - 1)), f32_splat((float)(sieve->rows - 1))};
  dcl_vec one = i32_splat(1), stride = i32_splat(sieve->stride);
  for (uint32_t choice = 0; choice < options->edge_anchor_count; choice++) {
    dcl_vec hit = u8_splat(0),
            to_side = f32_splat((float)DCL_SIDES[options->edge_anchors[choice]].sign[1]);
    points centers[DCL_BLOCK / 4];
    DCL_UNROLLED for (uint32_t i = 0; i < DCL_BLOCK / 4; i++) {
      centers[i] = moved(four[i].middle, four[i].aside, to_side);
    }
    for (const sample *s = samples; s < samples + sample_count; s++) {
      dcl_vec along = f32_splat(s->along), across = f32_splat(s->across);
      DCL_UNROLLED for (uint32_t i = 0; i < DCL_BLOCK; i += 4) {
        const poses *p = &four[i / 4];
        points at = moved(moved(centers[i / 4], p->along, along), p->across, across);
        vec_store(cells + i,
                  i32_add(offset_of(at.x, last.x, one), offset_of(at.y, last.y, stride)));
      }
      hit = vec_or(hit, dcl_look_up(sieve->map.items, cells));
    }
    blocked &= u8_mask(hit);
  }
  return blocked | (seen ^ UINT16_MAX);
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
  read_edges(sieve, edges, count, batch.rows);
  batch.count = count;
  for (int round = 0; round < ROUNDS && batch.count > 0; round++) {
    sift(sieve, &batch, SAMPLES + ROUND_STARTS[round],
         ROUND_STARTS[round + 1] - ROUND_STARTS[round]);
  }
  for (uint32_t i = 0; i < batch.count; i++) out[i] = batch.rows[i].edge;
  return batch.count;
}
