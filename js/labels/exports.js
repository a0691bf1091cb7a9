// What both `declutter-wasm` and `declutter-wasm/labels` export, besides their own `init`.

/** @typedef {import('./types.js').Anchor} Anchor */
/** @typedef {import('./types.js').Blocker} Blocker */
/** @typedef {import('./types.js').Explanation} Explanation */
/** @typedef {import('./types.js').GraphEdge} GraphEdge */
/** @typedef {import('./types.js').GraphNode} GraphNode */
/** @typedef {import('./types.js').Id} Id */
/** @typedef {import('./types.js').Label} Label */
/** @typedef {import('./types.js').LabelText} LabelText */
/** @typedef {import('./types.js').Rectangle} Rectangle */
/** @typedef {import('./types.js').View} View */
/** @typedef {import('./layout.js').Layout} Layout */
/** @typedef {import('./layout.js').FrameLayout} FrameLayout */
/** @typedef {import('./types.js').Columns<GraphNode>} NodeColumns */
/** @typedef {import('./types.js').Columns<GraphEdge>} EdgeColumns */
/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {import('./types.js').DeclutterOptions<Node, Edge>} DeclutterOptions
 */
/** @typedef {import('../runtime/init.js').InitOptions} InitOptions */

export { Declutter } from './declutter.js';
