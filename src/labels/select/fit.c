#include "labels/select/fit.h"

#include "labels/select/cost.h"
#include "labels/select/slide.h"

typedef struct {
  dcl_pass *pass;
  const dcl_site *site;
  dcl_label *label;
  unsigned kinds;
  dcl_anchor_list list;
} fitting;

// A node that is in one label's way is in the way of all later ones, so the walk is told of it.
static void tell_walk(dcl_pass *pass, dcl_hit hit) {
  dcl_site site = dcl_node_site(pass->board.scene, hit.id);
  double radius = hit.kind == DCL_HIT_NODES ? dcl_inner_radius(&site) : 0;
  dcl_search_block_circle(&pass->search, site.point, radius);
}

static inline bool is_free_at(const fitting *f, uint8_t anchor, unsigned kinds) {
  const dcl_label_scene *scene = f->pass->board.scene;
  if (!dcl_pose(scene, f->site, anchor, f->label) ||
      !dcl_in_view(scene, f->site, dcl_label_bounds(f->label)))
    return false;
  dcl_hit hit = dcl_find_hit(&f->pass->board, f->label, scene->options.margin, kinds);
  if (hit.kind & DCL_HIT_UNLABELLED) tell_walk(f->pass, hit);
  return !hit.kind;
}

// Whether a text that is not measured yet is worth measuring. A box holds every smaller box at the
// same anchor, except beside a slanted edge, at an edge's end or inside a node. So if the least box
// has no room, none has.
static bool may_fit(const fitting *f, uint32_t text) {
  const dcl_label_scene *scene = f->pass->board.scene;
  dcl_label *label = f->label;
  if (label->kind == DCL_EDGE
          ? !scene->options.turn_edge_labels || scene->tables[DCL_EDGE].columns.at
          : dcl_is_giant(scene, f->site)) {
    return true;
  }
  dcl_set_least_size(scene, label, text);
  for (uint32_t i = 0; i < f->list.count; i++) {
    if (is_free_at(f, f->list.anchors[i], f->kinds & ~DCL_HIT_REPEATS) &&
        dcl_surcharge_of(f->pass, label) < INFINITY)
      return true;
    if (label->is_inside) return true;
  }
  return false;
}

// Lists the free anchors that share the least surcharge. Under plain placement the first that has
// none ends the search.
static uint32_t list_free_anchors(const fitting *f, uint8_t *anchors) {
  bool weighs_costs = dcl_is_clear_placement(f->pass->board.scene);
  uint32_t count = 0;
  double least = INFINITY;
  for (uint32_t i = 0; i < f->list.count && (least > 0 || weighs_costs); i++) {
    if (!is_free_at(f, f->list.anchors[i], f->kinds)) continue;
    double surcharge = dcl_surcharge_of(f->pass, f->label);
    if (surcharge < least) count = 0;
    least = dcl_min(surcharge, least);
    if (surcharge == least && least < INFINITY) anchors[count++] = f->list.anchors[i];
  }
  return weighs_costs ? count : count > 0;
}

static bool take_best_anchor(const fitting *f) {
  const dcl_label_scene *scene = f->pass->board.scene;
  uint8_t anchors[DCL_ANCHOR_COUNT];
  uint32_t count = list_free_anchors(f, anchors), best = 0;
  if (count == 0) return false;
  double least = INFINITY;
  for (uint32_t i = 0; count > 1 && i < count && least > 0; i++) {
    dcl_pose(scene, f->site, anchors[i], f->label);
    double cost = dcl_cost(f->pass, f->site, f->label, least);
    if (cost < least) best = i;
    least = dcl_min(cost, least);
  }
  if (dcl_chosen_anchor(f->label) != anchors[best] || anchors[best] == DCL_ANCHOR_CENTER)
    dcl_pose(scene, f->site, anchors[best], f->label);
  return true;
}

static void keep_open(dcl_anchor_list *list, dcl_open_anchors open) {
  uint8_t kept = 0;
  for (uint32_t i = 0; i < list->count; i++) {
    list->anchors[kept] = list->anchors[i];
    kept += (open & dcl_anchor_bit(list->anchors[i])) != 0;
  }
  list->count = kept;
}

bool dcl_fit_among(dcl_pass *pass, const dcl_site *site, dcl_label *label, unsigned kinds,
                   dcl_open_anchors open) {
  dcl_label_scene *scene = pass->board.scene;
  if (label->kind == DCL_EDGE && !dcl_sees(scene, site->point)) return false;
  if (label->kind == DCL_EDGE && dcl_is_clear_placement(scene))
    return dcl_slide(pass, label, kinds);
  if (kinds & DCL_HIT_OWN_NODE && dcl_is_shut_out(&pass->board, site, label)) return false;
  fitting f = {pass, site, label, kinds & ~DCL_HIT_OWN_NODE, {0}};
  dcl_list_anchors(scene, site, label, &f.list);
  keep_open(&f.list, open);
  const dcl_columns *columns = &scene->tables[label->kind].columns;
  for (uint32_t text = label->index; text != DCL_NONE; text = dcl_next_text(columns, text)) {
    bool unmeasured = !dcl_is_measured(columns, text);
    if (!dcl_in_zoom(scene, columns, text) || (unmeasured && !may_fit(&f, text))) continue;
    bool usable = dcl_set_text(scene, label, text);
    if (unmeasured) dcl_search_measured(&pass->search, label->kind, label->index);
    if (usable && take_best_anchor(&f)) return true;
  }
  return false;
}

bool dcl_accepts(const dcl_pass *pass, const dcl_site *site, const dcl_label *label,
                 unsigned kinds) {
  return dcl_is_free(&pass->board, site, label, kinds) && dcl_surcharge_of(pass, label) < INFINITY;
}

bool dcl_stand_off(const dcl_pass *pass, const dcl_site *site, dcl_label *label, double reach,
                   int rings, unsigned kinds) {
  enum { DIRECTIONS = 16 };
  static const float COSINES[DIRECTIONS] = {1,       .9238F,  .7071F, .3826F,  0,       -.3826F,
                                            -.7071F, -.9238F, -1,     -.9238F, -.7071F, -.3826F,
                                            0,       .3826F,  .7071F, .9238F};
  const dcl_label_scene *scene = pass->board.scene;
  if (dcl_board_hides(&pass->board, site)) return false;
  dcl_anchor_list list;
  dcl_list_anchors(scene, site, label, &list);
  label->anchor = list.anchors[0];
  double nearest = dcl_min(scene->options.offset, reach);
  for (int i = 0; i < rings * DIRECTIONS; i++) {
    int ring = i / DIRECTIONS + 1;
    double x = COSINES[i % DIRECTIONS], y = COSINES[(i + DIRECTIONS * 3 / 4) % DIRECTIONS];
    double distance = site->radius + nearest + (reach - nearest) * ring / rings;
    // The box and a rectangular node turn their nearest sides or corners to each other.
    dcl_point side = {dcl_clamp(3 * x, -1, 1), dcl_clamp(3 * y, -1, 1)};
    dcl_point from = {site->point.x + side.x * site->half.x, site->point.y + side.y * site->half.y};
    label->x = from.x + x * distance + (side.x - 1) / 2 * label->width;
    label->y = from.y + y * distance + (side.y - 1) / 2 * label->height;
    dcl_attach_leader(site, label);
    if (!dcl_accepts(pass, site, label, kinds)) continue;
    dcl_turned leader = dcl_leader_shape(label);
    if (!dcl_board_crosses(&pass->board, &leader, scene->options.margin / 2)) return true;
  }
  return false;
}
