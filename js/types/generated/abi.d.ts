/** @typedef {'malloc' | 'free' | 'dcl_find_overlaps' | 'dcl_hide_occluded' | 'dcl_default_placer_options' | 'dcl_placer_create' | 'dcl_placer_destroy' | 'dcl_placer_try' | 'dcl_placer_try_around' | 'dcl_placer_reserve' | 'dcl_placer_reset' | 'dcl_placer_cap_at_zoom' | 'dcl_placer_count' | 'dcl_default_spread_options' | 'dcl_spread' | 'dcl_spread_length'} FunctionName */
export const DCL_ERROR_MEMORY: 2;
export const DCL_ERROR_LIMIT: 3;
export const DCL_ERROR_NO_ROOM: 4;
export const DCL_NONE: 4294967295;
export const DCL_MAX_ITEMS: 8000000;
export const DCL_MAX_PAIRS: 5000000;
export namespace dcl_box {
    let $size: number;
    let x: number[];
    let y: number[];
    let width: number[];
    let height: number[];
}
export namespace dcl_overlap_options {
    let $size_1: number;
    export { $size_1 as $size };
    export let method: number[];
}
export namespace dcl_overlap {
    let $size_2: number;
    export { $size_2 as $size };
    export let a: number[];
    export let b: number[];
    export let area: number[];
}
export namespace dcl_placer_options {
    let $size_3: number;
    export { $size_3 as $size };
    let width_1: number[];
    export { width_1 as width };
    let height_1: number[];
    export { height_1 as height };
    export let padding: number[];
    export let viewport_margin: number[];
    export let max_count: number[];
    export let keep_inside: number[];
}
export namespace dcl_spread_item {
    let $size_4: number;
    export { $size_4 as $size };
    export let position: number[];
    export let size: number[];
    export let priority: number[];
}
export namespace dcl_spread_options {
    let $size_5: number;
    export { $size_5 as $size };
    export let gap: number[];
    export let min: number[];
    export let max: number[];
    let method_1: number[];
    export { method_1 as method };
    export let objective: number[];
    export let overflow: number[];
}
export type FunctionName = "malloc" | "free" | "dcl_find_overlaps" | "dcl_hide_occluded" | "dcl_default_placer_options" | "dcl_placer_create" | "dcl_placer_destroy" | "dcl_placer_try" | "dcl_placer_try_around" | "dcl_placer_reserve" | "dcl_placer_reset" | "dcl_placer_cap_at_zoom" | "dcl_placer_count" | "dcl_default_spread_options" | "dcl_spread" | "dcl_spread_length";
