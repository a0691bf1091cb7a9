// declutter-wasm/three: labels over a three.js scene, also under 3d-force-graph.

import { invalid } from '../runtime/check.js';
import { mirrorForceGraph } from './force-graph/reader.js';
import { intercept } from './intercept.js';
import { Surface } from './surface.js';

/** @import { GraphEdge, GraphNode } from '../labels/types.js' */

/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {import('./adapter.js').AdapterOptions<Node, Edge>} ThreeLabelsOptions
 */

/**
 * @typedef {object} ThreeParts
 * @property {{ domElement: HTMLElement }} renderer
 * @property {{ matrixWorld: unknown }} scene whose units the nodes are in
 * @property {{ projectionMatrix: unknown }} camera
 */

/** @typedef {{ [Part in keyof ThreeParts]: () => ThreeParts[Part] }} ForceGraph3D */

/**
 * The colour that the scene is drawn on, unless the page shows through or that is a picture.
 * @param {any} renderer
 * @param {any} scene
 * @returns {string | undefined}
 */
function backgroundOf(renderer, { background }) {
  if (background) return background.getStyle?.();
  if (!(renderer.getClearAlpha?.() > 0.5)) return undefined;
  // It copies into a Color, which only three.js can make.
  return renderer.getClearColor({ copy: (/** @type {any} */ color) => color }).getStyle();
}

/**
 * Draws labels whenever the scene is rendered with the camera.
 * @template {object} [Node=GraphNode]
 * @template {object} [Edge=GraphEdge]
 * @extends {Surface<Node, Edge>}
 */
export class ThreeLabels extends Surface {
  /**
   * @param {ThreeParts | ForceGraph3D} host a 3d-force-graph gives its nodes and links too
   * @param {ThreeLabelsOptions<Node, Edge>} [options]
   */
  constructor(host, options = {}) {
    const given = /** @type {any} */ (host);
    const isGraph = typeof given?.graphData === 'function';
    /** @param {keyof ThreeParts} name */
    const part = (name) => (typeof given?.[name] === 'function' ? given[name]() : given?.[name]);
    if (!part('renderer')?.domElement || !part('scene')?.isScene || !part('camera')?.isCamera) {
      throw invalid('host', host, 'a 3d-force-graph, or { renderer, scene, camera }');
    }
    super(options);
    const update = isGraph ? mirrorForceGraph(given, 3, this.engine, this.reporter) : undefined;
    this.engine.setDefaults({ accessors: { z: (node) => node.z } });
    intercept(part('scene'), 'onAfterRender', this.signal, (own, ...args) => {
      own(...args);
      const [renderer, scene, camera] = args;
      if (renderer !== part('renderer') || camera !== part('camera')) return;
      this.follow(() => {
        update?.();
        const element = renderer.domElement;
        const matrix = camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse);
        const { elements: projection } = matrix.multiply(scene.matrixWorld);
        const view = { width: element.clientWidth, height: element.clientHeight, projection };
        return { element, view, page: backgroundOf(renderer, scene) };
      });
    });
    intercept(given, '_destructor', this.signal, (end) => {
      this.destroy();
      return end();
    });
  }
}
