// Discards nodes whose labels are certain to be blocked, sixteen at a time and with no exact test.
//
// A byte map covers the view. Each cell holds the narrowest half-width at which a box centred in
// it must collide with a placed label or leave the view. All rounding errs towards letting a node
// through, so the sieve changes how long an answer takes and never the answer.

#ifndef DCL_SIEVE_H
#define DCL_SIEVE_H

#include "labels/select/board.h"

// Two 16-bit numbers in units: a power of two of pixels, so that the view spans up to 16,000.
typedef struct {
  int16_t x, y;
} dcl_pair;

// Nodes are sifted this many at a time, so that each batch meets a fresh map.
enum { DCL_BATCH = 128 };

enum { DCL_MIN_SHIFT = 3, DCL_MAX_SHIFT = 7 };

// Start it zeroed.
typedef struct {
  DCL_LIST(dcl_pair) spots;  // each node's place on screen
  DCL_LIST(dcl_pair) halves; // half the size of its smallest text, rounded down
  DCL_LIST(dcl_pair) gaps;   // from its centre to its box, if nodes have radii
  DCL_LIST(uint8_t) map;
  double per_pixel; // units in a pixel, for which `halves` holds; 0 when they are out of date
  double spots_per_pixel;
  int half_height;   // the least that the map assumes
  int shift;         // a cell is 2^shift units high and twice as wide
  int columns, rows; // in view; one more of each stands for everything outside
  int stride, reach; // bytes in a row; how many cells a label paints to each side
  int16_t gap;       // of every node, if they have no radii
  uint8_t outside;
  bool projected; // `spots` is of this pass
  bool active;    // if false, every node passes
} dcl_sieve;

// Projects the nodes, unless the view is too far out for the sieve's arithmetic. This and
// dcl_sieve_begin return false when memory runs out.
bool dcl_sieve_project(dcl_sieve *sieve, const dcl_scene *scene, double per_pixel);

// Starts a map of what is on the board, if the sieve can and should work on this scene.
// Projects the nodes if so, or if `project` asks for it.
bool dcl_sieve_begin(dcl_sieve *sieve, const dcl_board *board, bool project);
void dcl_sieve_free(dcl_sieve *sieve);

// Tells an active sieve of a label placed, and of a node whose text was measured.
void dcl_sieve_paint(dcl_sieve *sieve, const dcl_rect *rect, double margin);
void dcl_sieve_resize(dcl_sieve *sieve, const dcl_scene *scene, uint32_t node);

// Copies the nodes that pass to `out`, which may be `nodes`, and returns their number.
uint32_t dcl_sieve_list(const dcl_sieve *sieve, const dcl_scene *scene, const uint32_t *nodes,
                        uint32_t count, uint32_t *out);

// The same for all nodes in input order, for an active sieve.
uint32_t dcl_sieve_all(const dcl_sieve *sieve, const dcl_scene *scene, uint32_t *out);

// Appends `start` plus the position of each set bit, below `end`, to the `count` items of `out`.
static inline uint32_t dcl_list_bits(uint64_t bits, uint32_t start, uint32_t end, uint32_t *out,
                                     uint32_t count) {
  if (end - start < 64) bits &= (1ULL << (end - start)) - 1;
  for (; bits; bits &= bits - 1) out[count++] = start + (uint32_t)__builtin_ctzll(bits);
  return count;
}

#endif
