// Every method equals the all-pairs loop.

#include "base/sort.h"
#include "tape.h"

#include <stdlib.h>

static bool overlap(dcl_box a, dcl_box b) {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

static void check_pairs(const dcl_box *boxes, uint32_t count, const dcl_overlap *pairs,
                        uint32_t pair_count) {
  uint32_t expected = 0;
  for (uint32_t a = 0; a < count; a++) {
    for (uint32_t b = 0; b < a; b++) expected += overlap(boxes[a], boxes[b]);
  }
  CHECK(pair_count == expected);
  for (uint32_t i = 0; i < pair_count; i++) {
    dcl_overlap p = pairs[i], before = pairs[i ? i - 1 : 0];
    CHECK(p.a < p.b && p.b < count && overlap(boxes[p.a], boxes[p.b]) && p.area >= 0);
    bool follows = before.a < p.a || (before.a == p.a && before.b < p.b);
    CHECK(i == 0 || before.area > p.area || (before.area == p.area && follows));
  }
}

static void check_kept(tape *t, const dcl_box *boxes, const double *priorities, uint32_t count,
                       const uint32_t *kept, uint32_t kept_count) {
  uint32_t *order = ARRAY(t, uint32_t, count), found = 0;
  bool *stays = ARRAY(t, bool, count);
  dcl_argsort(order, count, priorities, DCL_FALLING, ARRAY(t, uint64_t, 2 * (size_t)count));
  for (uint32_t i = 0; i < count; i++) {
    uint32_t k = 0;
    while (k < i && !(stays[order[k]] && overlap(boxes[order[i]], boxes[order[k]]))) k++;
    stays[order[i]] = k == i;
  }
  for (uint32_t i = 0; i < count; i++)
    CHECK(!stays[i] || (found < kept_count && kept[found++] == i));
  CHECK(found == kept_count);
}

void fuzz_overlaps(tape *t) {
  dcl_overlap_options options = dcl_default_overlap_options();
  options.method = one_in(t, 64) ? next_byte(t) : below(t, 3);
  bool equal_priorities = one_in(t, 4);
  uint32_t count = begin_array(t, 600), *kept = ARRAY(t, uint32_t, count), found;
  dcl_box *boxes = ARRAY(t, dcl_box, count);
  double *priorities = ARRAY(t, double, count);
  for (uint32_t i = 0; i < count; i++) {
    boxes[i] = next_box(t);
    priorities[i] = equal_priorities ? 0 : next_number(t, 1);
  }
  end_array(t);
  if (count && one_in(t, 2)) boxes[0] = next_box(t);

  dcl_overlap *pairs;
  dcl_status status = CALL(t, dcl_find_overlaps(boxes, count, &options, &pairs, &found));
  if (status == DCL_OK)
    check_pairs(boxes, count, pairs, found);
  else
    CHECK(!pairs);
  free(pairs);
  const double *given = equal_priorities ? NULL : priorities;
  status = CALL(t, dcl_hide_occluded(boxes, given, count, &options, kept, &found));
  if (status == DCL_OK) check_kept(t, boxes, priorities, count, kept, found);
}
