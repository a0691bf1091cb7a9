#include "labels/select/rescue.h"

#include "labels/select/fit.h"

enum { RINGS = 4, MAX_JUMPS = 8 };

// Under `label_all` a label also tries this many rings, a line of text apart. Once so many labels
// have found nothing, the view counts as full.
enum { FAR_RINGS = 10, MAX_MISSES = 128 };

// Slides a label along an axis past each thing in its way, until it is free or has gone `limit`.
static bool slide(const dcl_board *board, dcl_label *label, int axis, int sign, double limit) {
  double margin = board->scene->options.margin;
  double *at = axis ? &label->y : &label->x, start = *at;
  for (int jump = 0; jump < MAX_JUMPS; jump++) {
    dcl_hit hit = dcl_find_hit(board, label, margin, DCL_HIT_ALL & ~DCL_HIT_OWN_NODE);
    if (!hit.kind) return true;
    dcl_rect blocker = dcl_hit_bounds(board, hit);
    double before = axis ? blocker.y0 - label->height : blocker.x0 - label->width;
    *at = sign > 0 ? (axis ? blocker.y1 : blocker.x1) + margin : before - margin;
    if (fabs(*at - start) > limit) return false;
  }
  return false;
}

// Takes the shortest slide from any anchor, never towards the node.
static bool nudge(const dcl_pass *pass, const dcl_site *site, dcl_label *label) {
  const dcl_label_scene *scene = pass->board.scene;
  double shortest = scene->options.nudge + DCL_TOLERANCE;
  bool found = false;
  dcl_anchor_list list;
  dcl_list_anchors(scene, site, label, &list);
  for (uint32_t i = 0; i < list.count * 4U; i++) {
    uint8_t anchor = list.anchors[i / 4];
    if (anchor == DCL_ANCHOR_INSIDE) continue;
    const double *side = DCL_SIDES[anchor].sign;
    int axis = (int)(i / 2 % 2), sign = i % 2 ? -1 : 1;
    if (side[axis] * sign < 0) continue;
    dcl_label trial = *label;
    dcl_pose(scene, site, anchor, &trial);
    dcl_point home = {trial.x, trial.y};
    if (scene->options.keep_in_view) dcl_pull_into_view(scene, &trial);
    if ((trial.x - home.x) * side[0] < 0 || (trial.y - home.y) * side[1] < 0) continue;
    if (!slide(&pass->board, &trial, axis, sign, shortest)) continue;
    double distance = dcl_distance(home, (dcl_point){trial.x, trial.y});
    trial.flags |= DCL_LABEL_SHIFTED;
    if (distance >= shortest || !dcl_accepts(pass, site, &trial, DCL_HIT_ALL)) continue;
    shortest = distance;
    *label = trial;
    found = true;
  }
  return found;
}

static void rescue(dcl_pass *pass, uint32_t node) {
  dcl_board *board = &pass->board;
  const dcl_options *options = &board->scene->options;
  dcl_label label;
  dcl_site site;
  if (options->nudge > 0) dcl_board_list_nodes(board);
  if (board->failed || dcl_is_taken(board->scene, (dcl_item){DCL_NODE, node}) ||
      !dcl_start_label(board->scene, DCL_NODE, node, &label, &site) ||
      dcl_is_shut_out(board, &site, &label) || !dcl_choose_text(board->scene, &label, true)) {
    return;
  }
  double reach = options->leader_length, far = FAR_RINGS * (label.height + options->margin);
  bool slides = options->nudge > 0 && !dcl_has_angle(&board->scene->tables[DCL_NODE].columns, node);
  if ((slides && nudge(pass, &site, &label)) ||
      (reach > 0 && dcl_stand_off(pass, &site, &label, reach, RINGS, DCL_HIT_ALL)) ||
      (options->label_all && pass->misses < MAX_MISSES &&
       dcl_stand_off(pass, &site, &label, far, FAR_RINGS, DCL_HIT_ALL))) {
    dcl_board_add(board, &label);
  } else {
    pass->misses++;
  }
}

bool dcl_rescue_hidden(dcl_pass *pass) {
  for (; pass->next_rescue < pass->hidden.count && dcl_pass_has_room(pass); pass->next_rescue++) {
    dcl_item item = {DCL_NODE, pass->hidden.items[pass->next_rescue]};
    dcl_verdict verdict = dcl_ask_turn(pass, &item, DCL_WORK_OF_RESCUE);
    if (verdict == DCL_PAUSE) return false;
    if (verdict == DCL_TRY) rescue(pass, item.index);
  }
  return true;
}
