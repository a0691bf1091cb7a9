/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {import('./adapter.js').AdapterOptions<Node, Edge>} ForceGraphLabelsOptions
 */
/**
 * A force-graph, or the `ref.current` of a react-force-graph-2d.
 * @typedef {{ d3Force(name: string, force: null): unknown, zoom(): number }} ForceGraph
 */
/**
 * Follows a force-graph's data, radii, links and camera, until `destroy` or the graph's end.
 * `onRenderFramePost` stays the program's, and the graph may pause.
 *
 * It follows `graphData`, `nodeId`, `nodeVal`, `nodeRelSize`, `nodeVisibility`, `linkSource`,
 * `linkTarget`, `linkVisibility`, `nodeLabel`, a `linkLabel` that names a field, and
 * `linkCurvature`. It ignores a `linkLabel` function, `linkCurveRotation`, `linkSelfCurveRotation`,
 * `linkWidth`, arrows, and what `…CanvasObject`, `…ThreeObject` or `linkPositionUpdate` draw.
 * @template {object} [Node=any]
 * @template {object} [Edge=any]
 * @extends {Surface<Node, Edge>}
 */
export class ForceGraphLabels<Node extends object = any, Edge extends object = any> extends Surface<Node, Edge> {
    /**
     * @param {ForceGraph} graph
     * @param {ForceGraphLabelsOptions<Node, Edge>} [options]
     */
    constructor(graph: ForceGraph, options?: ForceGraphLabelsOptions<Node, Edge>);
    #private;
}
export type ForceGraphLabelsOptions<Node = any, Edge = any> = import("./adapter.js").AdapterOptions<Node, Edge>;
/**
 * A force-graph, or the `ref.current` of a react-force-graph-2d.
 */
export type ForceGraph = {
    d3Force(name: string, force: null): unknown;
    zoom(): number;
};
import { Surface } from './surface.js';
