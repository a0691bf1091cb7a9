/** @param {unknown} value */
export function describe(value: unknown): string;
/**
 * The error to throw for a bad value: a RangeError for a number, else a TypeError.
 * @param {string} field
 * @param {unknown} value
 * @param {string} expected
 */
export function invalid(field: string, value: unknown, expected: string): RangeError;
/**
 * A finite number within bounds.
 * @param {string} field
 * @param {unknown} value
 */
export function number(field: string, value: unknown, min?: number, max?: number): number;
/**
 * @param {string} field
 * @param {unknown} value
 */
export function boolean(field: string, value: unknown): value is true;
/**
 * The position of a value among the names allowed, which is its number in the matching C enum.
 * @param {string} field
 * @param {unknown} value
 * @param {readonly unknown[]} names
 */
export function choice(field: string, value: unknown, names: readonly unknown[]): number;
/**
 * @param {string} field
 * @param {unknown} value
 * @returns {Record<string, any>}
 */
export function object(field: string, value: unknown): Record<string, any>;
/**
 * An options object with no unknown key.
 * @param {string} field
 * @param {unknown} value
 * @param {readonly string[]} keys
 */
export function options(field: string, value: unknown, keys: readonly string[]): Record<string, any>;
/**
 * An array or typed array within the limit on length.
 * @param {string} field
 * @param {unknown} value
 * @returns {ArrayLike<any>}
 */
export function list(field: string, value: unknown, most?: number): ArrayLike<any>;
/**
 * A box with finite edges and no negative size.
 * @param {string} field
 * @param {unknown} value
 */
export function box(field: string, value: unknown): {
    x: number;
    y: number;
    width: number;
    height: number;
};
export function isNumber(value: unknown, min?: number): value is number;
export function cap(field: string, value: unknown): number;
