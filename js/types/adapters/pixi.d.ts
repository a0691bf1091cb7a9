/**
 * A label layer on top of the stage. It updates whenever the stage is rendered.
 * @template {object} [Node=GraphNode]
 * @template {object} [Edge=GraphEdge]
 * @extends {Adapter<Node, Edge>}
 */
export class PixiLabels<Node extends object = import("../generated/types.js").NodeFields, Edge extends object = import("../generated/types.js").EdgeFields> extends Adapter<Node, Edge> {
    /**
     * @param {{ renderer: Renderer, stage: Container, ticker?: { started: boolean } }} app an
     *   Application, or these parts of one
     * @param {Container} world the container whose units the nodes are in, such as a Viewport
     * @param {PixiLabelsOptions<Node, Edge>} [options]
     */
    constructor(app: {
        renderer: Renderer;
        stage: Container;
        ticker?: {
            started: boolean;
        };
    }, world: Container, options?: PixiLabelsOptions<Node, Edge>);
    /**
     * Holds the labels. Reorder it, hide it or give it another parent; it stays in screen pixels.
     * @readonly
     */
    readonly container: Container<import("pixi.js").ContainerChild>;
    /**
     * Shows these labels as they are, in screen pixels, in place of the engine's; null goes back to
     * the engine. Call it again after changing them.
     * @param {Iterable<Label> | null} labels
     */
    show(labels: Iterable<Label> | null): void;
    #private;
}
export type PixiLabelsOptions<Node = any, Edge = any> = import("./adapter.js").AdapterOptions<Node, Edge>;
import { Adapter } from './adapter.js';
import type { Container } from 'pixi.js';
import type { Label } from '../labels/types.js';
import type { Renderer } from 'pixi.js';
