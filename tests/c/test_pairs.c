#include "geometry/pairs.h"
#include "support.h"

#include <string.h>

enum { MOST = 300 };

typedef struct {
  bool seen[MOST][MOST];
  uint32_t visits, stop_at;
} record;

static bool note(void *context, uint32_t a, uint32_t b) {
  record *found = context;
  CHECK(a < b && !found->seen[a][b]);
  found->seen[a][b] = true;
  return ++found->visits != found->stop_at;
}

static void visits_what_a_scan_finds(uint64_t seed, dcl_overlap_method method) {
  static record found;
  dcl_rect rects[MOST] = {0};
  uint32_t count = dcl_random(&seed, MOST), side = 1 + dcl_random(&seed, 200);
  for (uint32_t i = 0; i < count; i++) {
    rects[i] = dcl_rect_of((dcl_box){dcl_random(&seed, side), dcl_random(&seed, side),
                                     dcl_random(&seed, 20), dcl_random(&seed, 6)});
  }
  memset(&found, 0, sizeof found);
  CHECK(dcl_each_pair(rects, count, method, note, &found));
  for (uint32_t b = 0; b < count; b++) {
    for (uint32_t a = 0; a < b; a++) {
      CHECK(found.seen[a][b] == dcl_rects_overlap(rects[a], rects[b]));
    }
  }

  uint32_t half = found.visits / 2;
  if (half == 0) return;
  memset(&found, 0, sizeof found);
  found.stop_at = half;
  CHECK(dcl_each_pair(rects, count, method, note, &found) && found.visits == half);
}

int main(void) {
  for (uint64_t seed = 0; seed < 150; seed++) visits_what_a_scan_finds(seed, seed % 3);
  return 0;
}
