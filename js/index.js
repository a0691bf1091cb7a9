/** @typedef {import('./labels/types.js').Anchor} Anchor */
/** @typedef {import('./labels/types.js').Blocker} Blocker */
/** @typedef {import('./labels/types.js').Explanation} Explanation */
/** @typedef {import('./labels/types.js').GraphEdge} GraphEdge */
/** @typedef {import('./labels/types.js').GraphNode} GraphNode */
/** @typedef {import('./labels/types.js').Id} Id */
/** @typedef {import('./labels/types.js').Label} Label */
/** @typedef {import('./labels/types.js').LabelText} LabelText */
/** @typedef {import('./labels/types.js').Rectangle} Rectangle */
/** @typedef {import('./labels/types.js').View} View */
/** @typedef {import('./labels/layout.js').Layout} Layout */
/** @typedef {import('./labels/layout.js').FrameLayout} FrameLayout */
/** @typedef {import('./labels/types.js').Columns<GraphNode>} NodeColumns */
/** @typedef {import('./labels/types.js').Columns<GraphEdge>} EdgeColumns */
/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {import('./labels/types.js').DeclutterOptions<Node, Edge>} DeclutterOptions
 */
/** @typedef {import('./runtime/init.js').InitOptions} InitOptions */

// This comes first so that the embedded module starts a bundle, where it compresses best.
export { init } from './runtime/init.js';
// Then the label engine and the solvers.

export { Declutter } from './labels/declutter.js';
export * from './solvers/overlaps.js';
export * from './solvers/placer.js';
export * from './solvers/resolve.js';
export * from './solvers/spread.js';
