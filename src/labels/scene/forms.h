// Gives a label its text, in the form that suits it.

#ifndef DCL_FORMS_H
#define DCL_FORMS_H

#include "labels/scene/site.h"

// Gives the label a text and its size, measuring if need be. False if the text is left out.
bool dcl_set_text(dcl_label_scene *scene, dcl_label *label, uint32_t text);

// The same with the text of an earlier label, in that one's form as far as it still suits.
bool dcl_set_text_as(dcl_label_scene *scene, dcl_label *label, const dcl_label *before);

// Gives the label its first text in the zoom range, or its last. False if there is none.
bool dcl_choose_text(dcl_label_scene *scene, dcl_label *label, bool last);

// Gives the label a text in its usual form: with its size, or the least that it may turn out to
// have.
void dcl_set_least_size(const dcl_label_scene *scene, dcl_label *label, uint32_t text);

// Gives a label's text another form. False, with nothing changed, if it has no such form or its
// width was given.
bool dcl_set_form(const dcl_label_scene *scene, dcl_label *label, dcl_form form, double room);

// Gives a label the form of its measured text that it has by default: whole if it is forced and the
// options ask for that, and otherwise the usual one.
void dcl_reset_form(const dcl_label_scene *scene, dcl_label *label, bool is_forced);

// Whether a sized label fits within its node, if need be in a narrower form that it is then given.
bool dcl_fit_inside(const dcl_label_scene *scene, const dcl_site *site, dcl_label *label);

#endif
