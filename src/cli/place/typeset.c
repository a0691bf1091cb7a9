// From a row of the engine to its text and its font, and the engine's questions about them.

#include "base/numbers.h"
#include "cli/place/graph.h"

#include <math.h>
#include <string.h>

static const char *text_of(const graph *g, dcl_kind kind, uint32_t item, uint32_t place,
                           numeral *room) {
  const cJSON *value = g->items[kind].label[item];
  if (!value) return kind == DCL_NODE ? id_text(g->items[kind].id.ids[item], room) : "";
  if (cJSON_IsArray(value)) value = cJSON_GetArrayItem(value, (int)place);
  if (cJSON_IsObject(value)) value = member(&(field){.json = value}, "text").json;
  return value ? id_text((item_id){value->valuestring, value->valuedouble}, room) : "";
}

static label_font font_of(const graph *g, dcl_kind kind, uint32_t item) {
  const item_set *set = &g->items[kind];
  label_font chosen = {kind == DCL_NODE ? g->host.font : g->host.edge_font, false};
  if (set->font && set->font[item].css) chosen.font = set->font[item];
  chosen.resized = set->font_size && !isnan(set->font_size[item]);
  if (chosen.resized) chosen.font.size = set->font_size[item];
  return chosen;
}

label_font typeset(graph *g, const dcl_label *label) {
  dcl_kind kind = label->kind;
  uint32_t item, place = dcl_text_place(g->engine, kind, label->text, &item);
  label_font chosen = font_of(g, kind, item);
  const double *own = g->items[kind].max_width;
  g->typesetter.style.max_width = own && !isnan(own[item]) ? own[item] : g->host.max_width;
  g->typesetter.style.form = label->form;
  g->typesetter.style.room = label->room - dcl_text_box_width(0, g->host.padding[0]);
  numeral room;
  set_text(&g->typesetter, text_of(g, kind, item, place, &room), chosen.font.size);
  return chosen;
}

static bool measure_form(void *context, dcl_kind kind, uint32_t row, dcl_form form, double room,
                         double box[2]) {
  graph *g = context;
  const typesetter *t = &g->typesetter;
  double size =
      typeset(g, &(dcl_label){.kind = kind, .text = row, .form = form, .room = room}).font.size;
  uint32_t lines = (uint32_t)t->line_ends.count;
  box[0] = dcl_text_box_width(t->width, g->host.padding[0]);
  box[1] = dcl_text_box_height(size, lines, g->host.line_height, g->host.padding[1]);
  return t->text.count > 0 && !g->j->failure;
}

static bool measure(void *context, dcl_kind kind, uint32_t row, double box[2]) {
  return measure_form(context, kind, row, DCL_FORM_USUAL, 0, box);
}

static uint32_t text_key(void *context, dcl_kind kind, uint32_t row) {
  graph *g = context;
  typeset(g, &(dcl_label){.kind = kind, .text = row});
  if (g->j->failure) return 0;
  const char *text = g->typesetter.text.items, **slots = g->text_keys.slots;
  size_t slot = 0, size = g->text_keys.size;
  for (const char *c = text; *c; c++) slot = (slot ^ (uint8_t)*c) * 16777619; // as in FNV-1a
  for (slot %= size; slots[slot] && strcmp(slots[slot], text) != 0;) slot = (slot + 1) % size;
  char *copy = slots[slot] ? NULL : TAKE(g->j, char, g->typesetter.text.count + 1);
  if (copy) slots[slot] = memcpy(copy, text, g->typesetter.text.count);
  return (uint32_t)slot;
}

void connect_typesetter(graph *g) {
  const host_options *host = &g->host;
  double smallest = dcl_min(host->font.size, host->edge_font.size);
  size_t text_count = 0;
  for (dcl_kind kind = DCL_NODE; kind <= DCL_EDGE; kind++) {
    dcl_columns *c = &g->items[kind].columns;
    text_count += (size_t)c->count + c->listed_count;
    c->text_length = TAKE(g->j, uint16_t, c->count);
    for (uint32_t i = 0; c->text_length && i < c->count; i++) {
      smallest = dcl_min(font_of(g, kind, i).font.size, smallest);
      numeral room;
      c->text_length[i] = (uint16_t)text_length_of(text_of(g, kind, i, 0, &room));
    }
  }
  g->typesetter.style = (dcl_text_style){.max_lines = host->max_lines,
                                         .ellipsis = to_utf16(g->j, host->ellipsis),
                                         .cut = host->ellipsis_at};
  g->options.measure = measure;
  g->options.measure_form = measure_form;
  g->options.measure_context = g;
  g->options.min_text_width = dcl_text_box_width(0, host->padding[0]);
  g->options.min_text_height = dcl_text_box_height(smallest, 1, 0, host->padding[1]);
  if (g->options.repeat_distance == 0) return;
  g->options.text_key = text_key;
  g->text_keys.size = 2 * text_count + 1;
  g->text_keys.slots = TAKE(g->j, const char *, g->text_keys.size);
}
