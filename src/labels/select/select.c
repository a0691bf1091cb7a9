#include "labels/select/select.h"

#include "labels/select/doubt.h"
#include "labels/select/forced.h"
#include "labels/select/greedy.h"
#include "labels/select/hidden.h"
#include "labels/select/rearrange.h"
#include "labels/select/rescue.h"

static bool rearranges(const dcl_label_scene *scene) {
  return scene->options.quality == DCL_QUALITY_BEST;
}

static bool rearrange(dcl_pass *pass) {
  if (!dcl_may_work(pass, DCL_WORK_OF_REARRANGING)) return false;
  dcl_rearrange(pass, pass->guide.is_steady);
  return true;
}

// Laying all labels out anew would upset a picture in motion. There they are only kept and rescued.
static bool names_all(const dcl_pass *pass) {
  return pass->board.scene->options.label_all &&
         !(pass->guide.pins_forced && pass->guide.is_steady);
}

// False if the pass pauses.
static bool run_stage(dcl_pass *pass) {
  const dcl_label_scene *scene = pass->board.scene;
  if (pass->stage == DCL_FORCING) return dcl_place_forced(pass);
  if (!dcl_pass_has_room(pass)) return true;
  switch (pass->stage) {
    case DCL_PINNING: return !scene->tables[DCL_NODE].columns.label_dx || dcl_place_forced(pass);
    case DCL_LISTING_ALL: return !names_all(pass) || dcl_list_hidden(pass);
    case DCL_NAMING_ALL: return !names_all(pass) || dcl_place_forced(pass);
    case DCL_OFFERING: return dcl_place_greedily(pass);
    case DCL_LISTING_HIDDEN:
      return !(rearranges(scene) || dcl_rescues(scene)) || dcl_list_hidden(pass);
    case DCL_REARRANGING: return !rearranges(scene) || rearrange(pass);
    default: return !dcl_rescues(scene) || dcl_rescue_hidden(pass);
  }
}

bool dcl_select_until(dcl_pass *pass, dcl_stage end) {
  for (; pass->stage < end; pass->stage++) {
    if (!run_stage(pass)) return false;
    pass->stage_has_begun = false;
  }
  return true;
}

bool dcl_select(dcl_pass *pass) {
  dcl_pass_look(pass);
  dcl_pass_begin(pass, pass->board.scene->max_labels, &(dcl_guide){0});
  dcl_select_until(pass, DCL_FINISHED);
  for (size_t i = 0; pass->board.scene->options.markers && i < pass->board.labels.count; i++) {
    dcl_label *label = &pass->board.labels.items[i];
    label->marker_shape = dcl_needed_marker(pass, label, DCL_DOUBT);
  }
  dcl_pass_leave(pass);
  return !pass->board.failed;
}
