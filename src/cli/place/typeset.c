// From a row of text to its lines and its box, as js/labels/typesetter.js has them.

#include "base/numbers.h"
#include "cli/place/graph.h"

#include <math.h>

static const char *text_of(const graph *g, dcl_kind kind, uint32_t row, numeral *room) {
  const cJSON *value = g->items[kind].texts[row].value;
  if (value) return id_text((item_id){value->valuestring, value->valuedouble}, room);
  return kind == DCL_NODE ? id_text(g->items[kind].ids.ids[row], room) : "";
}

double typeset(graph *g, dcl_kind kind, uint32_t row) {
  double size = g->items[kind].texts[row].font_size;
  if (isnan(size)) size = g->fonts[kind].size;
  numeral room;
  wrap(&g->wrapper, first_units(text_of(g, kind, row, &room), MAX_TEXT_LENGTH), size);
  return size;
}

static bool measure(void *context, dcl_kind kind, uint32_t row, double box[2]) {
  graph *g = context;
  double size = typeset(g, kind, row), more_lines = (double)g->wrapper.line_ends.count - 1;
  box[0] = wrapped_width(&g->wrapper) + 2 * g->padding[0];
  box[1] = size * (1 + more_lines * g->line_height) + 2 * g->padding[1];
  return g->wrapper.text.count > 0 && !g->j->failure;
}

void measure_by_estimate(graph *g) {
  double smallest = dcl_min(g->fonts[DCL_NODE].size, g->fonts[DCL_EDGE].size);
  for (const item_set *set = g->items; set < g->items + 2; set++) {
    for (uint32_t i = 0; i < set->ids.count; i++) {
      smallest = dcl_min(set->texts[i].font_size, smallest);
    }
  }
  g->options.measure = measure;
  g->options.measure_context = g;
  g->options.min_text_width = 2 * g->padding[0];
  g->options.min_text_height = smallest + 2 * g->padding[1];
}
