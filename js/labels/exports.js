// What both `declutter-wasm` and `declutter-wasm/labels` export, besides their own `init`.

/** @typedef {import('./types.js').Anchor} Anchor */
/** @typedef {import('./types.js').Blocker} Blocker */
/** @typedef {import('./types.js').Explanation} Explanation */
/** @typedef {import('./types.js').GraphEdge} GraphEdge */
/** @typedef {import('./types.js').GraphNode} GraphNode */
/** @typedef {import('./types.js').Id} Id */
/** @typedef {import('./types.js').Label} Label */
/** @typedef {import('./types.js').LabelText} LabelText */
/** @typedef {import('./types.js').LiveOptions} LiveOptions */
/** @typedef {import('./types.js').Rectangle} Rectangle */
/** @typedef {import('./types.js').View} View */
/** @typedef {import('./types.js').Path} Path */
/** @typedef {import('./types.js').NodeColumns} NodeColumns */
/** @typedef {import('./types.js').EdgeColumns} EdgeColumns */
/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {import('./types.js').DeclutterOptions<Node, Edge>} DeclutterOptions
 */
/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {import('./layout.js').Layout<Node, Edge>} Layout
 */
/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {import('./layout.js').FrameLayout<Node, Edge>} FrameLayout
 */
/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {import('./types.js').LabelOf<Node, Edge>} LabelOf
 */
/** @typedef {import('../runtime/init.js').InitOptions} InitOptions */

export { Declutter } from './declutter.js';
