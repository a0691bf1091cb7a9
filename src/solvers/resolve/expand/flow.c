// The drawing flows like a liquid that wells up under its crowds.
//
// A plot of area A whose sides grow by the factor g is a source of strength s = A (g - 1) / π,
// which moves a point at the offset d from it by s d / |d|². Summed over an even disc of plots,
// that scales the disc by exactly g. The ground around it moves aside but keeps its area, so gaps
// stay open and the drawing grows only by what its crowds need. The flow is smooth, so neighbours
// stay together.
//
// The sum over all sources is taken by the method of Barnes and Hut: a far group acts as one.

#include "solvers/resolve/expand/expansion.h"

// The most that a plot grows in one step. From 2, the ground beside a crowd would fold over.
static const double STEP_GROWTH = 1.7;

// A group is far once the squared distance to it is this many times its variance.
static const double FAR = 6;

typedef struct {
  double at[2];
  double strength;
  double variance; // mean squared distance of its strength from `at`
} source;

static source merged(const source *a, const source *b) {
  if (a->strength == 0) return *b;
  double strength = a->strength + b->strength, share = b->strength / strength;
  double dx = b->at[0] - a->at[0], dy = b->at[1] - a->at[1];
  double within = a->variance + share * (b->variance - a->variance);
  return (source){{a->at[0] + share * dx, a->at[1] + share * dy},
                  strength,
                  within + share * (1 - share) * (dx * dx + dy * dy)};
}

// Grows the plots until none has more than `left` to go, and gives each node of the tree its
// source.
static void open_sources(const dcl_job *job, const dcl_tree *tree, dcl_plot *plots, double left,
                         source *sources) {
  for (uint32_t leaf = tree->leaves; leaf < 2 * tree->leaves; leaf++) {
    dcl_part part = dcl_tree_part(tree, leaf);
    if (part.first == part.end) continue;
    dcl_plot *plot = &plots[tree->order[part.first]];
    const double *at = job->bodies.items[tree->order[part.first]].at;
    double growth = dcl_max(plot->growth / left, 1);
    sources[leaf] = (source){{at[0], at[1]}, plot->area * (growth - 1) / DCL_PI, plot->area};
    *plot = (dcl_plot){plot->area * growth * growth, plot->growth / growth};
  }
  for (size_t node = tree->leaves - 1; node > 0; node--) {
    sources[node] = merged(&sources[2 * node], &sources[2 * node + 1]);
  }
}

// A single source is spread over its plot, which keeps the flow beside it gentle.
static void carry(const source *sources, uint32_t leaves, double *at) {
  double x = 0, y = 0;
  uint32_t node = 1;
  do {
    const source *s = &sources[node];
    double dx = at[0] - s->at[0], dy = at[1] - s->at[1], squared = dx * dx + dy * dy;
    if (s->strength > 0) {
      if (node >= leaves) {
        squared += s->variance;
      } else if (squared <= FAR * s->variance) {
        node *= 2;
        continue;
      }
      double push = s->strength / squared;
      x += push * dx;
      y += push * dy;
    }
    node++;
    node >>= __builtin_ctz(node); // the largest subtree that starts where the last one ended
  } while (node > 1);
  at[0] += x;
  at[1] += y;
}

// The densest crowds go first, and the others join in as those thin out to their density.
void dcl_grow_plots(dcl_job *job, const dcl_tree *tree, dcl_plot *plots) {
  dcl_arena arena = {0};
  source *sources = DCL_TAKE(&arena, source, 2 * (size_t)tree->leaves);
  job->failed |= arena.failed;
  double left = 1;
  for (uint32_t i = 0; i < tree->count; i++) left = dcl_max(left, plots[i].growth);
  while (left > 1 && !job->failed) {
    left = dcl_max(left / STEP_GROWTH, 1);
    open_sources(job, tree, plots, left, sources);
    for (uint32_t i = 0; i < tree->count; i++) {
      carry(sources, tree->leaves, job->bodies.items[tree->order[i]].at);
    }
  }
  dcl_arena_free(&arena);
}
