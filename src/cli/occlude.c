// declutter occlude

#include "cli/json/write.h"
#include "cli/subcommands.h"
#include "cli/svg.h"
#include "declutter/overlaps.h"

static dcl_overlap_options read_options(field f) {
  dcl_overlap_options options = dcl_default_overlap_options();
  check_keys(f, NAMES("method"));
  options.method = choice_or(member(&f, "method"), NAMES("auto", "sweep", "grid"), options.method);
  return options;
}

static void draw(field list, const dcl_box *boxes, const bool *shown, uint32_t count) {
  dcl_rect all = dcl_no_rect();
  for (uint32_t i = 0; i < count; i++) include_box(&all, boxes[i]);
  picture p = svg_begin_fitted(list.j, all);
  for (uint32_t i = 0; i < count; i++) {
    if (!shown[i]) svg_rect(&p, boxes[i], SVG_GHOST);
  }
  for (field f = first_in(&list); f.json; advance(&f)) {
    if (!shown[f.index]) continue;
    svg_rect(&p, boxes[f.index], SVG_SHOWN);
    svg_item_caption(&p, boxes[f.index], f);
  }
  svg_end(&p);
}

static void write_result(job *j, const bool *shown, uint32_t count) {
  put_indices(j, "{\n  \"kept\": ", shown, count, true);
  put_indices(j, ",\n  \"hidden\": ", shown, count, false);
  put(j, "\n}\n");
}

void run_occlude(field scene) {
  job *j = scene.j;
  field list = list_in(&scene, "boxes");
  dcl_overlap_options options = read_options(member(&scene, "options"));
  uint32_t count = read_length(list, DCL_MAX_ITEMS), kept_count = 0;
  dcl_box *boxes = TAKE(j, dcl_box, count);
  double *priorities = TAKE(j, double, count);
  uint32_t *kept = TAKE(j, uint32_t, count);
  bool *shown = TAKE(j, bool, count);
  for (field f = first_in(&list); f.json; advance(&f)) {
    boxes[f.index] = read_box(f);
    priorities[f.index] = number_or(member(&f, "priority"), -INFINITY, INFINITY, 0);
  }
  if (j->failure) return;

  if (!succeeded(j, dcl_hide_occluded(boxes, priorities, count, &options, kept, &kept_count)))
    return;
  for (uint32_t i = 0; i < kept_count; i++) shown[kept[i]] = true;
  if (j->svg)
    draw(list, boxes, shown, count);
  else
    write_result(j, shown, count);
}
