/**
 * Draws labels whenever the scene is rendered to the screen with the camera, directly or through
 * post-processing. Renders for picking, depth or masks do not count. It follows the canvas's CSS
 * size, the camera's zoom and view offset, and `scene.background` or the clear colour. Under
 * 3d-force-graph, a loop's label stands beside its node.
 * @template {object} [Node=GraphNode]
 * @template {object} [Edge=GraphEdge]
 * @extends {Surface<Node, Edge>}
 */
export class ThreeLabels<Node extends object = import("../generated/types.js").NodeFields, Edge extends object = import("../generated/types.js").EdgeFields> extends Surface<Node, Edge> {
    /**
     * @param {ThreeParts | ForceGraph3D} host a 3d-force-graph gives its nodes and links too
     * @param {ThreeLabelsOptions<Node, Edge>} [options]
     */
    constructor(host: ThreeParts | ForceGraph3D, options?: ThreeLabelsOptions<Node, Edge>);
    #private;
}
export type ThreeLabelsOptions<Node = any, Edge = any> = import("./adapter.js").AdapterOptions<Node, Edge>;
export type ThreeParts = {
    renderer: {
        domElement: HTMLElement;
    };
    scene: {
        matrixWorld: unknown;
    };
    camera: {
        projectionMatrix: unknown;
    };
    /**
     * whose units the nodes are in; the scene by default
     */
    group?: {
        matrixWorld: unknown;
    } | null | undefined;
    /**
     * under perspective, the zoom is measured at their `target`
     */
    controls?: object | null | undefined;
};
/**
 * A 3d-force-graph, or the `ref.current` of a react-force-graph-3d.
 */
export type ForceGraph3D = { [Part in "renderer" | "scene" | "camera"]: () => ThreeParts[Part]; };
import { Surface } from './surface.js';
