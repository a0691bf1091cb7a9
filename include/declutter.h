// The whole public API. Each header below is the reference for its part.

#ifndef DECLUTTER_H
#define DECLUTTER_H

#include "declutter/base.h"
#include "declutter/labels.h"
#include "declutter/overlaps.h"
#include "declutter/placer.h"
#include "declutter/resolve.h"
#include "declutter/spread.h"

#endif
