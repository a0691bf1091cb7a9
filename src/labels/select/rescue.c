// A second chance for hidden labels: a short slide from an anchor, or a place further off on a
// leader line. It takes only room that is left, so no other label loses its place.

#include "labels/select/pass.h"

enum { DIRECTIONS = 16, RINGS = 4, MAX_JUMPS = 8 };

// Slides a label along an axis past each thing in its way, until it is free or has gone `limit`.
static bool slide(const dcl_pass *pass, dcl_label *label, int axis, int sign, double limit) {
  double margin = pass->board.scene->options.margin;
  double *at = axis ? &label->y : &label->x, start = *at;
  for (int jump = 0; jump < MAX_JUMPS; jump++) {
    const dcl_rect *blocker = dcl_board_blocker(&pass->board, label, margin, DCL_HIT_ALL);
    if (!blocker) return true;
    double before = axis ? blocker->y0 - label->height : blocker->x0 - label->width;
    *at = sign > 0 ? (axis ? blocker->y1 : blocker->x1) + margin : before - margin;
    if (fabs(*at - start) > limit) return false;
  }
  return false;
}

// Takes the shortest slide from any anchor, never towards the node.
static bool nudge(const dcl_pass *pass, const dcl_site *site, dcl_label *label) {
  const dcl_scene *scene = pass->board.scene;
  double shortest = scene->options.nudge + DCL_TOLERANCE;
  bool found = false;
  for (uint32_t i = 0; i < scene->options.anchor_count * 4; i++) {
    uint8_t anchor = scene->options.anchors[i / 4];
    const double *side = DCL_SIDES[anchor].sign;
    int axis = (int)(i / 2 % 2), sign = i % 2 ? -1 : 1;
    if (side[axis] * sign < 0) continue;
    dcl_label trial = *label;
    dcl_pose(scene, site, anchor, &trial);
    dcl_point home = {trial.x, trial.y};
    if (scene->options.keep_in_view) {
      const dcl_view *view = &scene->camera.view;
      dcl_rect corners = {0, 0, view->width - trial.width, view->height - trial.height};
      dcl_point inside = dcl_nearest_in(corners, home);
      if ((inside.x - home.x) * side[0] < 0 || (inside.y - home.y) * side[1] < 0) continue;
      trial.x = inside.x;
      trial.y = inside.y;
    }
    if (!slide(pass, &trial, axis, sign, shortest)) continue;
    double distance = dcl_distance(home, (dcl_point){trial.x, trial.y});
    if (distance >= shortest || !dcl_pass_accepts(pass, site, &trial)) continue;
    shortest = distance;
    *label = trial;
    label->flags |= DCL_LABEL_SHIFTED;
    found = true;
  }
  return found;
}

// Tries rings of places around the node, nearest first, for one with a clear leader.
static bool stand_off(const dcl_pass *pass, const dcl_site *site, dcl_label *label) {
  static const float COSINES[DIRECTIONS] = {1,       .9238F,  .7071F, .3826F,  0,       -.3826F,
                                            -.7071F, -.9238F, -1,     -.9238F, -.7071F, -.3826F,
                                            0,       .3826F,  .7071F, .9238F};
  const dcl_options *options = &pass->board.scene->options;
  dcl_turned node = dcl_turned_segment(site->point, site->point);
  if (dcl_board_crosses(&pass->board, &node, -site->radius)) return false;
  double nearest = dcl_min(options->offset, options->leader_length);
  label->anchor = options->anchors[0];
  for (int i = 0; i < RINGS * DIRECTIONS; i++) {
    int ring = i / DIRECTIONS + 1;
    double x = COSINES[i % DIRECTIONS], y = COSINES[(i + DIRECTIONS * 3 / 4) % DIRECTIONS];
    double distance = site->radius + nearest + (options->leader_length - nearest) * ring / RINGS;
    // The box turns its nearest side or corner to the node.
    label->x = site->point.x + x * distance + (dcl_clamp(3 * x, -1, 1) - 1) / 2 * label->width;
    label->y = site->point.y + y * distance + (dcl_clamp(3 * y, -1, 1) - 1) / 2 * label->height;
    if (!dcl_pass_accepts(pass, site, label)) continue;
    dcl_attach_leader(site, label);
    dcl_turned leader = dcl_leader_shape(label);
    if (!dcl_board_crosses(&pass->board, &leader, options->margin / 2)) return true;
  }
  return false;
}

void dcl_rescue(dcl_pass *pass) {
  dcl_scene *scene = pass->board.scene;
  if (scene->options.nudge > 0) dcl_board_list_nodes(&pass->board);
  for (size_t i = 0; i < pass->hidden.count && dcl_pass_has_room(pass); i++) {
    uint32_t node = pass->hidden.items[i];
    dcl_label label;
    dcl_site site;
    if (scene->tables[DCL_NODE].state[node] & DCL_TAKEN ||
        !dcl_start_label(scene, DCL_NODE, node, &label, &site) ||
        !dcl_choose_text(scene, &label, true)) {
      continue;
    }
    if ((scene->options.nudge > 0 && nudge(pass, &site, &label)) ||
        (scene->options.leader_length > 0 && stand_off(pass, &site, &label))) {
      dcl_board_add(&pass->board, &label);
    }
  }
}
