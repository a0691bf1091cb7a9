/**
 * Text elements on top of an SVG. They follow a group's transform, and keep their size on screen.
 * @template {object} [Node=GraphNode]
 * @template {object} [Edge=GraphEdge]
 * @extends {Adapter<Node, Edge>}
 */
export class SvgLabels<Node extends object = import("../generated/types.js").NodeFields, Edge extends object = import("../generated/types.js").EdgeFields> extends Adapter<Node, Edge> {
    /**
     * @param {SVGGraphicsElement} world the group whose units the nodes are in, or the SVG itself
     * @param {SvgLabelsOptions<Node, Edge>} [options]
     */
    constructor(world: SVGGraphicsElement, options?: SvgLabelsOptions<Node, Edge>);
    /**
     * Holds the labels, and has the class `declutter-labels`.
     * @readonly
     */
    readonly element: SVGGElement & {
        __data__: {};
    };
    #private;
}
export type SvgLabelsOptions<Node = any, Edge = any> = import("./adapter.js").AdapterOptions<Node, Edge>;
import { Adapter } from './adapter.js';
