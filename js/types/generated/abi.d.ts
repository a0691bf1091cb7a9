/** @typedef {'malloc' | 'free' | 'dcl_labels_create' | 'dcl_labels_destroy' | 'dcl_set_host_options' | 'dcl_set_max_labels' | 'dcl_move_run' | 'dcl_start_edit' | 'dcl_write_rows' | 'dcl_finish_edit' | 'dcl_stored_columns' | 'dcl_text_place' | 'dcl_edit_positions' | 'dcl_keep_host_positions' | 'dcl_edit_ends' | 'dcl_set_forced' | 'dcl_set_obstacles' | 'dcl_remeasure' | 'dcl_place' | 'dcl_frame' | 'dcl_label_at' | 'dcl_explain' | 'dcl_hash_cell' | 'dcl_boxes_conflict' | 'dcl_find_overlaps' | 'dcl_hide_occluded' | 'dcl_default_placer_options' | 'dcl_placer_create' | 'dcl_placer_destroy' | 'dcl_placer_try' | 'dcl_placer_try_around' | 'dcl_placer_reserve' | 'dcl_placer_reset' | 'dcl_placer_cap_at_zoom' | 'dcl_placer_count' | 'dcl_placer_max_count' | 'dcl_placer_can_place_more' | 'dcl_default_element' | 'dcl_default_scene' | 'dcl_default_resolve_options' | 'dcl_default_score_weights' | 'dcl_resolve' | 'dcl_resolution_free' | 'dcl_default_spread_options' | 'dcl_spread' | 'dcl_spread_length' | 'dcl_host_wrap' | 'dcl_host_estimate' | 'dcl_text_box_width' | 'dcl_text_box_height'} FunctionName */
export const DCL_ERROR_MEMORY: 2;
export const DCL_ERROR_LIMIT: 3;
export const DCL_ERROR_NO_ROOM: 4;
export const DCL_NONE: 4294967295;
export const DCL_MAX_ITEMS: 8000000;
export const DCL_ERROR_ARGUMENT: 1;
export const DCL_MAX_VIEW: 1000000;
export const DCL_MAX_PATH: 1024;
export const DCL_NODE: 0;
export const DCL_EDGE: 1;
export const DCL_SELECTED: 0;
export const DCL_HIGHLIGHTED: 1;
export const DCL_SELECTED_EDGES: 2;
export const DCL_HIGHLIGHTED_EDGES: 3;
export const DCL_EDIT_SOME: 0;
export const DCL_EDIT_ALL: 1;
export const DCL_REPLACE_ALL: 2;
export const DCL_LABEL_FORCED: 1;
export const DCL_LABEL_LEADER: 2;
export const DCL_LABEL_OVERLAPPING: 4;
export const DCL_ROUND_MARKER: 1;
export namespace dcl_options {
    let $size: number;
    let margin: number[];
    let offset: number[];
    let anchors: number[];
    let edge_anchors: number[];
    let anchor_count: number[];
    let edge_anchor_count: number[];
    let degree_weight: number[];
    let degree_cap: number[];
    let center_weight: number[];
    let quality: number[];
    let nudge: number[];
    let leader_length: number[];
    let avoid_radius: number[];
    let forced_leaders: number[];
    let keep_in_view: number[];
    let radius_in_pixels: number[];
    let turn_edge_labels: number[];
    let interval: number[];
    let fade_ms: number[];
    let zoom_hide_ms: number[];
    let stickiness: number[];
    let max_labels_per_frame: number[];
    let measure: number[];
    let measure_context: number[];
    let min_text_width: number[];
    let min_text_height: number[];
    let placement: number[];
    let frame_budget: number[];
    let clock: number[];
    let repeat_distance: number[];
    let text_key: number[];
    let measure_form: number[];
    let align: number[];
    let markers: number[];
    let label_all: number[];
    let whole_when_forced: number[];
    let fit_edges: number[];
}
export namespace dcl_columns {
    let $size_1: number;
    export { $size_1 as $size };
    export let x: number[];
    export let y: number[];
    export let radius: number[];
    export let degree: number[];
    export let priority: number[];
    export let source: number[];
    export let target: number[];
    export let width: number[];
    export let height: number[];
    export let min_zoom: number[];
    export let max_zoom: number[];
    export let next_text: number[];
    export let text_length: number[];
    export let z: number[];
    export let node_width: number[];
    export let node_height: number[];
    let anchors_1: number[];
    export { anchors_1 as anchors };
    export let curvature: number[];
    export let path: number[];
    export let angle: number[];
    export let label_dx: number[];
    export let label_dy: number[];
    export let at: number[];
    export let count: number[];
    export let points: number[];
    export let point_count: number[];
    export let texts: number[];
    export let listed_count: number[];
}
export namespace dcl_anchor_list {
    let $size_2: number;
    export { $size_2 as $size };
    let count_1: number[];
    export { count_1 as count };
    let anchors_2: number[];
    export { anchors_2 as anchors };
}
export namespace dcl_path {
    let $size_3: number;
    export { $size_3 as $size };
    export let first: number[];
    let count_2: number[];
    export { count_2 as count };
}
export namespace dcl_text {
    let $size_4: number;
    export { $size_4 as $size };
    let width_1: number[];
    export { width_1 as width };
    let height_1: number[];
    export { height_1 as height };
    let min_zoom_1: number[];
    export { min_zoom_1 as min_zoom };
    let max_zoom_1: number[];
    export { max_zoom_1 as max_zoom };
    export let item: number[];
    export let length: number[];
}
export namespace dcl_edit {
    let $size_5: number;
    export { $size_5 as $size };
    export let kind: number[];
    export let scope: number[];
    export let moved: number[];
    export let shape: number[];
}
export namespace dcl_view {
    let $size_6: number;
    export { $size_6 as $size };
    let width_2: number[];
    export { width_2 as width };
    let height_2: number[];
    export { height_2 as height };
    export let a: number[];
    export let b: number[];
    export let c: number[];
    export let d: number[];
    export let tx: number[];
    export let ty: number[];
    export let radius_scale: number[];
    export let zoom_scale: number[];
    export let projection: number[];
}
export namespace dcl_label {
    let $size_7: number;
    export { $size_7 as $size };
    let x_1: number[];
    export { x_1 as x };
    let y_1: number[];
    export { y_1 as y };
    let width_3: number[];
    export { width_3 as width };
    let height_3: number[];
    export { height_3 as height };
    export let cos: number[];
    export let sin: number[];
    let priority_1: number[];
    export { priority_1 as priority };
    export let opacity: number[];
    export let leader_x0: number[];
    export let leader_y0: number[];
    export let leader_x1: number[];
    export let leader_y1: number[];
    export let index: number[];
    export let text: number[];
    let kind_1: number[];
    export { kind_1 as kind };
    export let anchor: number[];
    export let flags: number[];
    export let room: number[];
    export let form: number[];
    let align_1: number[];
    export { align_1 as align };
    export let marker_shape: number[];
    export let marker: number[];
}
export namespace dcl_layout {
    let $size_8: number;
    export { $size_8 as $size };
    export let labels: number[];
    let count_3: number[];
    export { count_3 as count };
    export let recomputed: number[];
    export let changed: number[];
    export let settled: number[];
}
export namespace dcl_blocker {
    let $size_9: number;
    export { $size_9 as $size };
    let kind_2: number[];
    export { kind_2 as kind };
    let index_1: number[];
    export { index_1 as index };
    let anchor_1: number[];
    export { anchor_1 as anchor };
}
export namespace dcl_explanation {
    let $size_10: number;
    export { $size_10 as $size };
    export let reason: number[];
    export let label: number[];
    export let blockers: number[];
    export let blocker_count: number[];
}
export const DCL_MAX_PAIRS: 5000000;
export namespace dcl_box {
    let $size_11: number;
    export { $size_11 as $size };
    let x_2: number[];
    export { x_2 as x };
    let y_2: number[];
    export { y_2 as y };
    let width_4: number[];
    export { width_4 as width };
    let height_4: number[];
    export { height_4 as height };
}
export namespace dcl_overlap_options {
    let $size_12: number;
    export { $size_12 as $size };
    export let method: number[];
}
export namespace dcl_overlap {
    let $size_13: number;
    export { $size_13 as $size };
    let a_1: number[];
    export { a_1 as a };
    let b_1: number[];
    export { b_1 as b };
    export let area: number[];
}
export namespace dcl_placer_options {
    let $size_14: number;
    export { $size_14 as $size };
    let width_5: number[];
    export { width_5 as width };
    let height_5: number[];
    export { height_5 as height };
    export let padding: number[];
    export let viewport_margin: number[];
    export let max_count: number[];
    export let keep_inside: number[];
}
export const DCL_MAX_ELEMENTS: 1000000;
export const DCL_MAX_ITERATIONS: 10000;
export namespace dcl_element {
    let $size_15: number;
    export { $size_15 as $size };
    export let x0: number[];
    export let y0: number[];
    export let x1: number[];
    export let y1: number[];
    export let preferred_x: number[];
    export let preferred_y: number[];
    export let layer: number[];
    let priority_2: number[];
    export { priority_2 as priority };
    export let type: number[];
    let target_1: number[];
    export { target_1 as target };
    export let id_rank: number[];
    export let locked: number[];
}
export namespace dcl_scene {
    let $size_16: number;
    export { $size_16 as $size };
    let x_3: number[];
    export { x_3 as x };
    let y_3: number[];
    export { y_3 as y };
    let width_6: number[];
    export { width_6 as width };
    let height_6: number[];
    export { height_6 as height };
    let padding_1: number[];
    export { padding_1 as padding };
    export let spacing: number[];
    export let elements: number[];
    export let element_count: number[];
    export let dependencies: number[];
    export let dependency_count: number[];
}
export namespace dcl_resolve_options {
    let $size_17: number;
    export { $size_17 as $size };
    export let strategy: number[];
    export let near_distance: number[];
    export let label_distance: number[];
    export let iterations: number[];
    export let weights: number[];
    export let center: number[];
    export let keep_dependents: number[];
}
export namespace dcl_score_weights {
    let $size_18: number;
    export { $size_18 as $size };
    export let overlap: number[];
    export let distance: number[];
    export let outside: number[];
}
export namespace dcl_resolution {
    let $size_19: number;
    export { $size_19 as $size };
    export let centers: number[];
    export let overlaps: number[];
    export let overlap_count: number[];
    let outside_1: number[];
    export { outside_1 as outside };
    export let outside_count: number[];
    let strategy_1: number[];
    export { strategy_1 as strategy };
    export let score: number[];
}
export namespace dcl_spread_item {
    let $size_20: number;
    export { $size_20 as $size };
    export let position: number[];
    export let size: number[];
    let priority_3: number[];
    export { priority_3 as priority };
}
export namespace dcl_spread_options {
    let $size_21: number;
    export { $size_21 as $size };
    export let gap: number[];
    export let min: number[];
    export let max: number[];
    let method_1: number[];
    export { method_1 as method };
    export let objective: number[];
    export let overflow: number[];
}
export const DCL_GRAPHEMES: 1;
export type FunctionName = "malloc" | "free" | "dcl_labels_create" | "dcl_labels_destroy" | "dcl_set_host_options" | "dcl_set_max_labels" | "dcl_move_run" | "dcl_start_edit" | "dcl_write_rows" | "dcl_finish_edit" | "dcl_stored_columns" | "dcl_text_place" | "dcl_edit_positions" | "dcl_keep_host_positions" | "dcl_edit_ends" | "dcl_set_forced" | "dcl_set_obstacles" | "dcl_remeasure" | "dcl_place" | "dcl_frame" | "dcl_label_at" | "dcl_explain" | "dcl_hash_cell" | "dcl_boxes_conflict" | "dcl_find_overlaps" | "dcl_hide_occluded" | "dcl_default_placer_options" | "dcl_placer_create" | "dcl_placer_destroy" | "dcl_placer_try" | "dcl_placer_try_around" | "dcl_placer_reserve" | "dcl_placer_reset" | "dcl_placer_cap_at_zoom" | "dcl_placer_count" | "dcl_placer_max_count" | "dcl_placer_can_place_more" | "dcl_default_element" | "dcl_default_scene" | "dcl_default_resolve_options" | "dcl_default_score_weights" | "dcl_resolve" | "dcl_resolution_free" | "dcl_default_spread_options" | "dcl_spread" | "dcl_spread_length" | "dcl_host_wrap" | "dcl_host_estimate" | "dcl_text_box_width" | "dcl_text_box_height";
