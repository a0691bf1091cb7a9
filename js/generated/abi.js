// Written by `npm run generate`. Do not edit.

/** @typedef {'malloc' | 'free' | 'dcl_labels_create' | 'dcl_labels_destroy' | 'dcl_set_host_options' | 'dcl_set_max_labels' | 'dcl_move_run' | 'dcl_start_edit' | 'dcl_write_rows' | 'dcl_finish_edit' | 'dcl_stored_columns' | 'dcl_text_place' | 'dcl_edit_positions' | 'dcl_keep_host_positions' | 'dcl_edit_ends' | 'dcl_set_forced' | 'dcl_set_obstacles' | 'dcl_remeasure' | 'dcl_place' | 'dcl_frame' | 'dcl_label_at' | 'dcl_explain' | 'dcl_hash_cell' | 'dcl_boxes_conflict' | 'dcl_find_overlaps' | 'dcl_hide_occluded' | 'dcl_default_placer_options' | 'dcl_placer_create' | 'dcl_placer_destroy' | 'dcl_placer_try' | 'dcl_placer_try_around' | 'dcl_placer_reserve' | 'dcl_placer_reset' | 'dcl_placer_cap_at_zoom' | 'dcl_placer_count' | 'dcl_placer_max_count' | 'dcl_placer_can_place_more' | 'dcl_default_element' | 'dcl_default_scene' | 'dcl_default_resolve_options' | 'dcl_default_score_weights' | 'dcl_resolve' | 'dcl_resolution_free' | 'dcl_default_spread_options' | 'dcl_spread' | 'dcl_spread_length' | 'dcl_host_wrap' | 'dcl_host_estimate' | 'dcl_text_box_width' | 'dcl_text_box_height'} FunctionName */

export const DCL_ERROR_MEMORY = 2;
export const DCL_ERROR_LIMIT = 3;
export const DCL_ERROR_NO_ROOM = 4;
export const DCL_NONE = 4294967295;
export const DCL_MAX_ITEMS = 8000000;
export const DCL_ERROR_ARGUMENT = 1;
export const DCL_MAX_VIEW = 1000000;
export const DCL_MAX_PATH = 1024;
export const DCL_NODE = 0;
export const DCL_EDGE = 1;
export const DCL_SELECTED = 0;
export const DCL_HIGHLIGHTED = 1;
export const DCL_SELECTED_EDGES = 2;
export const DCL_HIGHLIGHTED_EDGES = 3;
export const DCL_EDIT_SOME = 0;
export const DCL_EDIT_ALL = 1;
export const DCL_REPLACE_ALL = 2;
export const DCL_LABEL_FORCED = 1;
export const DCL_LABEL_LEADER = 2;
export const DCL_LABEL_OVERLAPPING = 4;
export const DCL_ROUND_MARKER = 1;
export const dcl_options = {
  $size: 216,
  margin: [0, 8],
  offset: [8, 8],
  anchors: [16, 4],
  edge_anchors: [25, 4],
  anchor_count: [28, 4],
  edge_anchor_count: [32, 4],
  degree_weight: [40, 8],
  degree_cap: [48, 8],
  center_weight: [56, 8],
  quality: [64, 4],
  nudge: [72, 8],
  leader_length: [80, 8],
  avoid_radius: [88, 8],
  forced_leaders: [96, 1],
  keep_in_view: [97, 1],
  radius_in_pixels: [98, 1],
  turn_edge_labels: [99, 1],
  interval: [104, 8],
  fade_ms: [112, 8],
  zoom_hide_ms: [120, 8],
  stickiness: [128, 8],
  max_labels_per_frame: [136, 4],
  measure: [140, 4],
  measure_context: [144, 4],
  min_text_width: [152, 8],
  min_text_height: [160, 8],
  placement: [168, 4],
  frame_budget: [176, 8],
  clock: [184, 4],
  repeat_distance: [192, 8],
  text_key: [200, 4],
  measure_form: [204, 4],
  align: [208, 4],
  markers: [212, 1],
  label_all: [213, 1],
  whole_when_forced: [214, 1],
  fit_edges: [215, 1],
};
export const dcl_columns = {
  $size: 116,
  x: [8, 4],
  y: [12, 4],
  radius: [16, 4],
  degree: [20, 4],
  priority: [24, 4],
  source: [28, 4],
  target: [32, 4],
  width: [36, 4],
  height: [40, 4],
  min_zoom: [44, 4],
  max_zoom: [48, 4],
  next_text: [52, 4],
  text_length: [56, 4],
  z: [60, 4],
  node_width: [64, 4],
  node_height: [68, 4],
  anchors: [72, 4],
  curvature: [76, 4],
  path: [80, 4],
  angle: [100, 4],
  label_dx: [104, 4],
  label_dy: [108, 4],
  at: [112, 4],
  count: [0, 4],
  points: [84, 4],
  point_count: [88, 4],
  texts: [92, 4],
  listed_count: [96, 4],
};
export const dcl_anchor_list = {
  $size: 10,
  count: [0, 1],
  anchors: [1, 4],
};
export const dcl_path = {
  $size: 8,
  first: [0, 4],
  count: [4, 4],
};
export const dcl_text = {
  $size: 40,
  width: [0, 8],
  height: [8, 8],
  min_zoom: [16, 8],
  max_zoom: [24, 8],
  item: [32, 4],
  length: [36, 4],
};
export const dcl_edit = {
  $size: 32796,
  kind: [0, 4],
  scope: [4, 4],
  moved: [8, 4],
  shape: [12, 4],
};
export const dcl_view = {
  $size: 208,
  width: [0, 8],
  height: [8, 8],
  a: [16, 8],
  b: [24, 8],
  c: [32, 8],
  d: [40, 8],
  tx: [48, 8],
  ty: [56, 8],
  radius_scale: [64, 8],
  zoom_scale: [200, 8],
  projection: [72, 4],
};
export const dcl_label = {
  $size: 160,
  x: [0, 8],
  y: [8, 8],
  width: [16, 8],
  height: [24, 8],
  cos: [32, 8],
  sin: [40, 8],
  priority: [48, 8],
  opacity: [56, 8],
  leader_x0: [64, 8],
  leader_y0: [72, 8],
  leader_x1: [80, 8],
  leader_y1: [88, 8],
  index: [96, 4],
  text: [100, 4],
  kind: [104, 1],
  anchor: [105, 1],
  flags: [106, 1],
  room: [112, 8],
  form: [120, 1],
  align: [124, 1],
  marker_shape: [125, 1],
  marker: [128, 4],
};
export const dcl_layout = {
  $size: 20,
  labels: [0, 4],
  count: [4, 4],
  recomputed: [16, 1],
  changed: [17, 1],
  settled: [18, 1],
};
export const dcl_blocker = {
  $size: 12,
  kind: [0, 4],
  index: [4, 4],
  anchor: [8, 4],
};
export const dcl_explanation = {
  $size: 280,
  reason: [0, 4],
  label: [8, 4],
  blockers: [168, 4],
  blocker_count: [276, 4],
};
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
export const DCL_MAX_ELEMENTS = 1000000;
export const DCL_MAX_ITERATIONS = 10000;
export const dcl_element = {
  $size: 80,
  x0: [0, 8],
  y0: [8, 8],
  x1: [16, 8],
  y1: [24, 8],
  preferred_x: [32, 8],
  preferred_y: [40, 8],
  layer: [48, 8],
  priority: [56, 8],
  type: [64, 4],
  target: [68, 4],
  id_rank: [72, 4],
  locked: [76, 1],
};
export const dcl_scene = {
  $size: 64,
  x: [0, 8],
  y: [8, 8],
  width: [16, 8],
  height: [24, 8],
  padding: [32, 8],
  spacing: [40, 8],
  elements: [48, 4],
  element_count: [52, 4],
  dependencies: [56, 4],
  dependency_count: [60, 4],
};
export const dcl_resolve_options = {
  $size: 40,
  strategy: [0, 4],
  near_distance: [8, 8],
  label_distance: [16, 8],
  iterations: [24, 4],
  weights: [28, 4],
  center: [32, 4],
  keep_dependents: [36, 1],
};
export const dcl_score_weights = {
  $size: 24,
  overlap: [0, 8],
  distance: [8, 8],
  outside: [16, 8],
};
export const dcl_resolution = {
  $size: 32,
  centers: [0, 4],
  overlaps: [4, 4],
  overlap_count: [8, 4],
  outside: [12, 4],
  outside_count: [16, 4],
  strategy: [20, 4],
  score: [24, 8],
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
export const DCL_GRAPHEMES = 1;
