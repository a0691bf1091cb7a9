// Finds one label its text and its place, without moving any other.

#ifndef DCL_FIT_H
#define DCL_FIT_H

#include "labels/select/pass.h"

// Poses a started label with its first text that has a free anchor, at the least costly of those.
// A place is free if it has no conflict of the given `kinds`. False if there is none. Anchors that
// are not `open` are known to be blocked.
bool dcl_fit_among(dcl_pass *pass, const dcl_site *site, dcl_label *label, unsigned kinds,
                   dcl_open_anchors open);

static inline bool dcl_fit_against(dcl_pass *pass, const dcl_site *site, dcl_label *label,
                                   unsigned kinds) {
  return dcl_fit_among(pass, site, label, kinds, DCL_ALL_OPEN);
}

static inline bool dcl_fit(dcl_pass *pass, const dcl_site *site, dcl_label *label) {
  return dcl_fit_against(pass, site, label, DCL_HIT_ALL);
}

// Whether a posed label has no conflict of these kinds, and the surcharge allows it.
bool dcl_accepts(const dcl_pass *pass, const dcl_site *site, const dcl_label *label,
                 unsigned kinds);

// Puts a sized label on a leader that crosses nothing, at most `reach` from the rim. It tries that
// many `rings` of places, nearest first.
bool dcl_stand_off(const dcl_pass *pass, const dcl_site *site, dcl_label *label, double reach,
                   int rings, unsigned kinds);

#endif
