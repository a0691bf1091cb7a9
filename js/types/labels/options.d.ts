/** @typedef {Partial<Record<keyof DeclutterOptions, any>>} Settings checked; absent is the default */
/**
 * The settings after a change. An option given as undefined or null returns to its default.
 * @param {Settings} settings
 * @param {unknown} changes
 * @returns {Settings}
 */
export function changeSettings(settings: Settings, changes: unknown): Settings;
/** @import { Anchor, DeclutterOptions } from './types.js' */
/** @type {readonly Anchor[]} in the order of dcl_anchor */
export const ANCHORS: readonly Anchor[];
export function coreOptions(settings: Settings): {
    margin: any;
    anchor_count: any;
    edge_anchor_count: any;
    degree_weight: any;
    degree_cap: any;
    center_weight: any;
    quality: any;
    nudge: any;
    leader_length: any;
    avoid_radius: any;
    forced_leaders: any;
    keep_in_view: any;
    radius_in_pixels: any;
    turn_edge_labels: any;
    interval: any;
    fade_ms: any;
    zoom_hide_ms: any;
    stickiness: any;
    max_labels_per_frame: any;
};
/**
 * checked; absent is the default
 */
export type Settings = Partial<Record<keyof DeclutterOptions, any>>;
export type Reader = (field: string, value: any) => any;
import type { Anchor } from './types.js';
import type { DeclutterOptions } from './types.js';
