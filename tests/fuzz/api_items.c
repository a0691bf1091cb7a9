// Nodes and edges for the label engine, and the calls that set and edit them.

#include "api_inside.h"
#include "api_labels.h"
#include "labels/edit.h"

enum { MOST_NODES = 9000, MOST_EDGES = 500, MOST_EDITED = 40 };

void check_text(const session *s, dcl_kind kind, uint32_t text) {
  CHECK(kind <= DCL_EDGE && text < dcl_stored_columns(s->labels, kind)->text_count);
  uint32_t item;
  dcl_text_place(s->labels, kind, text, &item);
  CHECK(item < s->counts[kind]);
}

static double *numbers(tape *t, bool wanted, uint32_t count, double scale) {
  double *values = wanted ? ARRAY(t, double, count) : NULL;
  for (uint32_t i = 0; values && i < count; i++) values[i] = next_number(t, scale);
  return values;
}

uint32_t *indices(tape *t, uint32_t count, uint32_t bound) {
  uint32_t *values = ARRAY(t, uint32_t, count);
  for (uint32_t i = 0; i < count; i++) {
    values[i] = t->seed || !one_in(t, 32) ? below(t, bound) : one_in(t, 2) ? bound : DCL_NONE;
  }
  return values;
}

// Turns the old items round by some places, or takes some out or puts some in at one place.
// Those that fall off the new list are dropped.
static const uint32_t *next_moves(tape *t, uint32_t old_count, uint32_t new_count) {
  if (one_in(t, 3)) return NULL;
  uint32_t *moved = ARRAY(t, uint32_t, old_count), turn = one_in(t, 2) ? next_byte(t) : 0;
  uint32_t place = below(t, old_count), taken_out = below(t, 3), put_in = below(t, 3);
  for (uint32_t i = 0; i < old_count; i++) {
    uint32_t to = (i + turn) % old_count;
    if (!turn && i >= place) to = i < place + taken_out ? DCL_NONE : i - taken_out + put_in;
    moved[i] = to < new_count ? to : DCL_NONE;
  }
  return moved;
}

static void list_texts(tape *t, dcl_columns *c) {
  dcl_text *texts = ARRAY(t, dcl_text, c->count);
  for (uint32_t i = 0, item = 0; item < c->count && i < c->count; item += below(t, 2), i++) {
    double width = one_in(t, 2) ? NAN : next_number(t, 125);
    texts[c->listed_count++] = (dcl_text){width, NAN, below(t, 2), INFINITY, item, below(t, 20)};
  }
  c->texts = texts;
}

static void add_node_shapes(tape *t, dcl_columns *c, uint8_t parts) {
  c->z = numbers(t, parts & 1, c->count, 500);
  c->node_width = numbers(t, parts & 2, c->count, 100);
  c->node_height = numbers(t, parts & 4, c->count, 40);
  c->angle = numbers(t, parts & 64, c->count, 7);
  c->label_dx = numbers(t, parts & 128, c->count, 60);
  c->label_dy = numbers(t, parts & 128, c->count, 60);
  for (uint32_t i = 0; c->label_dx && i < c->count; i++) {
    if (!one_in(t, 4)) c->label_dx[i] = NAN;
  }
  c->anchors = parts & 8 ? ARRAY(t, dcl_anchor_list, c->count) : NULL;
  for (uint32_t i = 0; c->anchors && i < c->count; i++) {
    uint8_t first = (uint8_t)below(t, DCL_ANCHOR_INSIDE + 1 + !t->seed);
    c->anchors[i] = (dcl_anchor_list){(uint8_t)below(t, 3), {first, DCL_ANCHOR_LEFT}};
  }
}

static void add_edge_shapes(tape *t, dcl_columns *c, uint8_t parts) {
  c->curvature = numbers(t, parts & 1, c->count, 1);
  c->at = numbers(t, parts & 4, c->count, 1);
  if (!(parts & 2)) return;
  c->point_count = 8;
  c->points = numbers(t, true, 2 * c->point_count, 500);
  c->path = ARRAY(t, dcl_path, c->count);
  for (uint32_t i = 0; i < c->count; i++) {
    if (one_in(t, 2)) c->path[i] = (dcl_path){below(t, 5), below(t, 3) + 1 + (t->seed != 0)};
  }
}

// The first `count` rows, or as many as the tape says if that is DCL_NONE.
static dcl_columns next_columns(tape *t, const session *s, dcl_kind kind, uint32_t count) {
  uint8_t shape = next_byte(t), parts = one_in(t, 2) ? next_byte(t) : 0;
  bool is_whole = count == DCL_NONE, is_linked = is_whole && shape & 128 && !(parts & 32);
  dcl_columns c = {.count = is_whole ? begin_array(t, kind ? MOST_EDGES : MOST_NODES) : count};
  c.text_count = c.count + (is_linked ? c.count / 2 : 0);
  c.x = numbers(t, kind == DCL_NODE, c.count, 500);
  c.y = numbers(t, kind == DCL_NODE, c.count, 500);
  c.source = kind == DCL_EDGE ? indices(t, c.count, s->counts[DCL_NODE]) : NULL;
  c.target = kind == DCL_EDGE ? indices(t, c.count, s->counts[DCL_NODE]) : NULL;
  c.radius = numbers(t, shape & 1, c.count, 25);
  c.degree = numbers(t, shape & 2, c.count, 25);
  c.priority = numbers(t, shape & 4, c.count, 1);
  c.width = numbers(t, !(shape & 8), c.text_count, 125);
  c.height = numbers(t, !(shape & 16), c.text_count, 25);
  c.min_zoom = numbers(t, shape & 32, c.text_count, 1.25);
  c.max_zoom = numbers(t, shape & 64, c.text_count, 5);
  c.next_text = c.text_count > c.count ? ARRAY(t, uint32_t, c.text_count) : NULL;
  for (uint32_t row = c.count; row < c.text_count; row++) c.next_text[below(t, row)] = row;
  c.text_length = parts & 16 ? ARRAY(t, uint16_t, c.text_count) : NULL;
  for (uint32_t i = 0; c.text_length && i < c.text_count; i++) c.text_length[i] = below(t, 20);
  if (parts & 32) list_texts(t, &c);
  (kind == DCL_NODE ? add_node_shapes : add_edge_shapes)(t, &c, parts);
  if (is_whole) end_array(t);
  return c;
}

static void set_items(tape *t, session *s, dcl_kind kind) {
  dcl_columns c = next_columns(t, s, kind, DCL_NONE);
  const uint32_t *moved = next_moves(t, s->counts[kind], c.count);
  dcl_status status;
  if (one_in(t, 16)) { // the columns are left as dcl_begin_items gives them
    dcl_columns own = c;
    status = CALL(t, dcl_begin_items(&own));
    if (status == DCL_OK) status = CALL(t, dcl_commit_items(s->labels, kind, &own, moved));
  } else {
    status = CALL(t, dcl_set_items(s->labels, kind, &c, moved));
  }
  if (status != DCL_OK) return;
  s->counts[kind] = c.count;
  s->is_linked[kind] = c.next_text != NULL;
  check_table(s->labels, kind, s->is_linked[kind]);
}

void set_nodes(tape *t, session *s) { set_items(t, s, DCL_NODE); }
void set_edges(tape *t, session *s) { set_items(t, s, DCL_EDGE); }

// Drops, adds and rewrites a few items, or compares all with new rows.
static void edit_items(tape *t, session *s, dcl_kind kind) {
  uint32_t old_count = s->counts[kind], count = old_count + below(t, 4);
  count -= count ? below(t, count < 4 ? count : 4) : 0;
  bool all = count <= MOST_EDITED && one_in(t, 2);
  if (kind == DCL_EDGE && !all) count = old_count;
  const uint32_t *moved = all || kind == DCL_NODE ? next_moves(t, old_count, count) : NULL;

  bool *stays = ARRAY(t, bool, count);
  for (uint32_t old = 0; old < old_count; old++) {
    uint32_t index = dcl_new_index(old, moved, count);
    if (index != DCL_NONE) stays[index] = true;
  }
  uint32_t *items = ARRAY(t, uint32_t, count), written = 0, also = below(t, count);
  uint8_t *same_text = ARRAY(t, uint8_t, count);
  for (uint32_t item = 0; item < count; item++) {
    if (!all && stays[item] && item != also) continue;
    same_text[written] = stays[item] && one_in(t, 2);
    items[written++] = item;
  }
  dcl_columns rows = next_columns(t, s, kind, written), shape = rows;
  shape.count = shape.text_count = count;
  dcl_edit *edit = ARRAY(t, dcl_edit, 1);
  edit->kind = kind;
  edit->scope = all ? DCL_EDIT_ALL : DCL_EDIT_SOME;
  edit->moved = moved;
  edit->shape = &shape;
  if (s->is_linked[kind] || dcl_check_columns(&rows, kind) != DCL_OK ||
      CALL(t, dcl_start_edit(s->labels, edit)) != DCL_OK) {
    return;
  }
  dcl_write_rows(s->labels, edit, &rows, items, 0, same_text);
  dcl_finish_edit(s->labels, edit);
  s->counts[kind] = count;
  check_table(s->labels, kind, s->is_linked[kind]);
}

void edit_nodes(tape *t, session *s) { edit_items(t, s, DCL_NODE); }
void edit_edges(tape *t, session *s) { edit_items(t, s, DCL_EDGE); }
