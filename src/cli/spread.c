// declutter spread

#include "declutter/spread.h"
#include "base/numbers.h"
#include "cli/json/write.h"
#include "cli/subcommands.h"
#include "cli/svg.h"

#define LONGEST DCL_SPREAD_MAX_LENGTH

typedef struct {
  field list;
  uint32_t count;
  dcl_spread_item *items;
  dcl_spread_options options;
  double *positions;
  bool *hidden;
} axis;

static dcl_spread_options read_options(field f) {
  dcl_spread_options o = dcl_default_spread_options();
  check_keys(f, NAMES("gap", "min", "max", "method", "objective", "overflow"));
  o.gap = number_or(member(&f, "gap"), 0, LONGEST, o.gap);
  o.min = number_or(member(&f, "min"), -LONGEST, LONGEST, o.min);
  o.max = number_or(member(&f, "max"), dcl_max(o.min, -LONGEST), LONGEST, o.max);
  o.method = choice_or(member(&f, "method"), NAMES("optimal", "relax"), o.method);
  o.objective =
      choice_or(member(&f, "objective"), NAMES("distance", "squares", "longest"), o.objective);
  o.overflow = choice_or(member(&f, "overflow"), NAMES("error", "hide"), o.overflow);
  return o;
}

static dcl_spread_item read_item(field f) {
  dcl_spread_item item;
  check_object(f);
  item.position = read_number(member(&f, "position"), -LONGEST, LONGEST);
  item.size = read_number(member(&f, "size"), 0, LONGEST);
  item.priority = number_or(member(&f, "priority"), -INFINITY, INFINITY, 0);
  return item;
}

// The axis runs down the left side, with a line from each item's own position to its box.
static void draw(const axis *a) {
  dcl_rect all = dcl_no_rect();
  for (uint32_t i = 0; i < a->count; i++) {
    double size = a->hidden[i] ? 0 : a->items[i].size;
    include_box(&all, (dcl_box){.y = a->items[i].position});
    include_box(&all, (dcl_box){.y = a->positions[i] - size / 2, .height = size});
  }
  const double bounds[] = {a->options.min, a->options.max};
  for (int i = 0; i < 2; i++) {
    if (isfinite(bounds[i])) include_box(&all, (dcl_box){.y = bounds[i]});
  }
  double unit = (all.y1 - all.y0) / 10;
  all.x1 = 3 * unit;
  picture p = svg_begin_fitted(a->list.j, all);
  svg_line(&p, 0, all.y0, 0, all.y1, SVG_LINE);
  for (int i = 0; i < 2; i++) svg_line(&p, 0, bounds[i], all.x1, bounds[i], SVG_GHOST);
  for (field f = first_in(&a->list); f.json; advance(&f)) {
    dcl_spread_item item = a->items[f.index];
    svg_circle(&p, 0, item.position, unit / 30, a->hidden[f.index] ? SVG_WRONG : SVG_SHOWN);
    if (a->hidden[f.index]) continue;
    dcl_box box = {unit, a->positions[f.index] - item.size / 2, 2 * unit, item.size};
    svg_line(&p, 0, item.position, unit, a->positions[f.index], SVG_LINE);
    svg_rect(&p, box, SVG_SHOWN);
    svg_item_caption(&p, box, f);
  }
  svg_end(&p);
}

static void write_result(job *j, const axis *a) {
  put(j, "{\n  \"positions\": [");
  for (uint32_t i = 0; i < a->count; i++) put_number(j, i ? ", " : "", a->positions[i]);
  put_indices(j, "],\n  \"hidden\": ", a->hidden, a->count, true);
  put(j, "\n}\n");
}

static bool solve(job *j, const axis *a) {
  dcl_status status = dcl_spread(a->items, a->count, &a->options, a->positions, a->hidden);
  if (status != DCL_ERROR_NO_ROOM) return succeeded(j, status);
  return fail(j, EXIT_NO_ROOM,
              "the items need %s but only %s is available; "
              "widen min and max, or set options.overflow to \"hide\"",
              numeral_of(dcl_spread_length(a->items, a->count, a->options.gap)).text,
              numeral_of(a->options.max - a->options.min).text);
}

void run_spread(field scene) {
  job *j = scene.j;
  axis a = {.list = list_in(&scene, "items")};
  a.options = read_options(member(&scene, "options"));
  a.count = read_length(a.list, DCL_MAX_ITEMS);
  a.items = TAKE(j, dcl_spread_item, a.count);
  a.positions = TAKE(j, double, a.count);
  a.hidden = TAKE(j, bool, a.count);
  for (field f = first_in(&a.list); f.json; advance(&f)) a.items[f.index] = read_item(f);
  if (j->failure || !solve(j, &a)) return;
  if (j->svg)
    draw(&a);
  else
    write_result(j, &a);
}
