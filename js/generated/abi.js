// Written by `npm run generate`. Do not edit.

/** @typedef {'malloc' | 'free' | 'dcl_find_overlaps' | 'dcl_hide_occluded' | 'dcl_default_placer_options' | 'dcl_placer_create' | 'dcl_placer_destroy' | 'dcl_placer_try' | 'dcl_placer_try_around' | 'dcl_placer_reserve' | 'dcl_placer_reset' | 'dcl_placer_cap_at_zoom' | 'dcl_placer_count' | 'dcl_default_spread_options' | 'dcl_spread' | 'dcl_spread_length'} FunctionName */

export const DCL_ERROR_MEMORY = 2;
export const DCL_ERROR_LIMIT = 3;
export const DCL_ERROR_NO_ROOM = 4;
export const DCL_NONE = 4294967295;
export const DCL_MAX_ITEMS = 8000000;
export const DCL_MAX_PAIRS = 5000000;
export const dcl_box = {
  $size: 32,
  x: [0, 8],
  y: [8, 8],
  width: [16, 8],
  height: [24, 8],
};
export const dcl_overlap_options = {
  $size: 4,
  method: [0, 4],
};
export const dcl_overlap = {
  $size: 16,
  a: [0, 4],
  b: [4, 4],
  area: [8, 8],
};
export const dcl_placer_options = {
  $size: 40,
  width: [0, 8],
  height: [8, 8],
  padding: [16, 8],
  viewport_margin: [24, 8],
  max_count: [32, 4],
  keep_inside: [36, 1],
};
export const dcl_spread_item = {
  $size: 24,
  position: [0, 8],
  size: [8, 8],
  priority: [16, 8],
};
export const dcl_spread_options = {
  $size: 40,
  gap: [0, 8],
  min: [8, 8],
  max: [16, 8],
  method: [24, 4],
  objective: [28, 4],
  overflow: [32, 4],
};
