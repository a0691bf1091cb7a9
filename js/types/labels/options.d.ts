/**
 * Anchors by their numbers, each once.
 * @param {string} path
 * @param {unknown} value
 * @param {readonly string[]} choices
 */
export function readAnchors(path: string, value: unknown, choices: readonly string[]): number[];
/**
 * The options that were given, after a change. One given as undefined or null is dropped.
 * @param {Settings} given
 * @param {unknown} changes
 */
export function changeOptions(given: Settings, changes: unknown): {
    [x: string]: any;
};
/**
 * Every option's value: the one given, or else the placement's default.
 * @param {Settings} given
 * @returns {Settings}
 */
export function withDefaults(given: Settings): Settings;
export function isSameOption(a: any, b: any): boolean;
/**
 * checked values; a choice or an anchor is its number
 */
export type Settings = Record<string, any>;
