// The shape of the tables in generated/schema.js, whose entries schema/ describes.

/**
 * @typedef {object} Option
 * @property {string} name
 * @property {string} type
 * @property {string} [member]
 * @property {any} [default]
 * @property {any} [clear]
 * @property {number} [on]
 * @property {readonly string[]} [choices]
 * @property {string} [counter]
 * @property {string} [resets]
 * @property {number} [since]
 */

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {string} type
 * @property {'node' | 'edge' | 'both'} of
 * @property {string} [member]
 * @property {[least: number, most: number]} [range]
 * @property {number} [absent]
 * @property {boolean} [perText]
 * @property {number} [since]
 */

export {};
