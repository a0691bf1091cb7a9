/**
 * Draws labels whenever the scene is rendered with the camera.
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
}
export type ThreeLabelsOptions<Node = any, Edge = any> = import("./adapter.js").AdapterOptions<Node, Edge>;
export type ThreeParts = {
    renderer: {
        domElement: HTMLElement;
    };
    /**
     * whose units the nodes are in
     */
    scene: {
        matrixWorld: unknown;
    };
    camera: {
        projectionMatrix: unknown;
    };
};
export type ForceGraph3D = { [Part in keyof ThreeParts]: () => ThreeParts[Part]; };
import { Surface } from './surface.js';
