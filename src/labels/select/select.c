#include "labels/select/select.h"

#include "labels/select/forced.h"
#include "labels/select/greedy.h"
#include "labels/select/hidden.h"
#include "labels/select/rearrange.h"
#include "labels/select/rescue.h"

bool dcl_select(dcl_pass *pass) {
  const dcl_scene *scene = pass->board.scene;
  bool rearranges = scene->options.quality == DCL_QUALITY_BEST, rescues = dcl_rescues(scene);

  dcl_pass_begin(pass, scene->max_labels, NULL, NULL);
  dcl_place_forced(pass, NULL);
  if (dcl_pass_has_room(pass)) dcl_place_greedily(pass);
  if (dcl_pass_has_room(pass) && (rearranges || rescues)) dcl_list_hidden(pass);
  if (dcl_pass_has_room(pass) && rearranges) dcl_rearrange(pass, false);
  for (size_t i = 0; rescues && i < pass->hidden.count && dcl_pass_has_room(pass); i++) {
    dcl_rescue(pass, pass->hidden.items[i]);
  }
  dcl_pass_end(pass);
  return !pass->board.failed;
}
