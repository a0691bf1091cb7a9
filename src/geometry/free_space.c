#include "geometry/free_space.h"

#include <stdlib.h>

bool dcl_free_space_reset(dcl_free_space *space, dcl_rect area, double min_width,
                          double min_height) {
  space->min_width = min_width;
  space->min_height = min_height;
  space->rooms.count = 0;
  return DCL_PUSH(space->rooms, area);
}

static bool touch(dcl_rect a, dcl_rect b) {
  return (a.x0 <= b.x1) & (b.x0 <= a.x1) & (a.y0 <= b.y1) & (b.y0 <= a.y1);
}

// Adds a room to those from `first` on, unless one holds it, and drops the ones that it holds.
static bool add_room(dcl_free_space *space, size_t first, dcl_rect room) {
  if (room.x1 - room.x0 < space->min_width || room.y1 - room.y0 < space->min_height) return true;
  dcl_rect *rooms = space->rooms.items;
  for (size_t i = first; i < space->rooms.count;) {
    if (dcl_rect_contains(rooms[i], room)) return true;
    if (dcl_rect_contains(room, rooms[i])) {
      rooms[i] = rooms[--space->rooms.count];
    } else {
      i++;
    }
  }
  return DCL_PUSH(space->rooms, room);
}

// Each room that the cut enters leaves a part on each of its four sides. A part borders the cut,
// so only rooms that touch the cut can make it redundant.
bool dcl_free_space_cut(dcl_free_space *space, dcl_rect cut) {
  size_t kept = 0;
  space->nearby.count = 0;
  for (size_t i = 0; i < space->rooms.count; i++) {
    dcl_rect room = space->rooms.items[i];
    if (!touch(room, cut)) {
      space->rooms.items[kept++] = room;
    } else if (!DCL_PUSH(space->nearby, room)) {
      return false;
    }
  }
  space->rooms.count = kept;
  for (size_t i = 0; i < space->nearby.count; i++) {
    dcl_rect room = space->nearby.items[i], parts[4] = {room, room, room, room};
    int count = 1;
    if (dcl_rects_overlap(room, cut)) {
      parts[0].x1 = cut.x0;
      parts[1].x0 = cut.x1;
      parts[2].y1 = cut.y0;
      parts[3].y0 = cut.y1;
      count = 4;
    }
    for (int part = 0; part < count; part++) {
      if (!add_room(space, kept, parts[part])) return false;
    }
  }
  return true;
}

void dcl_free_space_free(dcl_free_space *space) {
  free(space->rooms.items);
  free(space->nearby.items);
}
