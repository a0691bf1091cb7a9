// Gives markers to the labels that the chooser has placed. At rest they are exact. In motion the
// nearest node changes all the time, so they change only as often as labels do.

#include "labels/frame/chooser.h"
#include "labels/select/doubt.h"

// In motion a marker stays until every other rim is this many pixels further than its own.
enum { LINGERING_DOUBT = 3 * DCL_DOUBT };

void dcl_judge_markers(dcl_chooser *chooser) {
  dcl_draft *draft = &chooser->draft;
  bool is_steady = chooser->policy.aim == DCL_STEADY && dcl_is_sticky(draft);
  double clock = chooser->motion.clock;
  for (; chooser->next_marked < draft->placed.count; chooser->next_marked++) {
    dcl_track *track = dcl_track_at(draft, draft->placed.items[chooser->next_marked]);
    dcl_mark *mark = &track->mark;
    bool holds = is_steady && track->look.opacity > 0;
    if (holds && clock - mark->changed_at < DCL_CALM_MS && chooser->scene.options.markers) continue;
    double slack = holds && mark->shape ? LINGERING_DOUBT : DCL_DOUBT;
    dcl_marker_shape shape = chooser->scene.options.markers
                                 ? dcl_needed_marker(&draft->pass, dcl_goal_of(track), slack)
                                 : DCL_NO_MARKER;
    if (shape != mark->shape) *mark = (dcl_mark){shape, clock};
  }
}
