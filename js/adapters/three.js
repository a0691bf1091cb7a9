// declutter-wasm/three: labels over a three.js scene, also under 3d-force-graph.

import { invalid } from '../runtime/check.js';
import { innerBoxOf } from './cover.js';
import { ForceGraphReader, wholeGraphOf } from './force-graph/reader.js';
import { intercept } from './intercept.js';
import { Surface, WHOLE } from './surface.js';

/** @import { GraphEdge, GraphNode } from '../labels/types.js' */

/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {import('./adapter.js').AdapterOptions<Node, Edge>} ThreeLabelsOptions
 */

/**
 * @typedef {object} ThreeParts
 * @property {{ domElement: HTMLElement }} renderer
 * @property {{ matrixWorld: unknown }} scene
 * @property {{ projectionMatrix: unknown }} camera
 * @property {{ matrixWorld: unknown } | null} [group] whose units the nodes are in; the scene by default
 * @property {object | null} [controls] under perspective, the zoom is measured at their `target`
 */

/**
 * A 3d-force-graph, or the `ref.current` of a react-force-graph-3d.
 * @typedef {{ [Part in 'renderer' | 'scene' | 'camera']: () => ThreeParts[Part] }} ForceGraph3D
 */

/** Stands for the Color or vector that three.js writes an answer to, as only it can make one. */
const ANSWER = {
  copy: (/** @type {any} */ value) => value,
  set: (/** @type {number} */ x, /** @type {number} */ y) => ({ x, y }),
};

/**
 * The colour that the scene is drawn on, unless the page shows through or that is a picture.
 * @param {any} renderer
 * @param {any} scene
 * @returns {string | undefined}
 */
function backgroundOf(renderer, { background }) {
  if (background) return background.getStyle?.();
  return renderer.getClearAlpha?.() > 0.5 ? renderer.getClearColor(ANSWER).getStyle() : undefined;
}

/**
 * The renderer's viewport, in fractions of its canvas.
 * @param {any} renderer
 */
function shareOf(renderer) {
  const [size, port] = [renderer.getSize?.(ANSWER), renderer.getViewport?.(ANSWER)];
  if (!port || !(size.x * size.y > 0)) return WHOLE;
  const top = renderer.isWebGPURenderer ? port.y : size.y - port.y - port.w;
  return { x: port.x / size.x, y: top / size.y, width: port.z / size.x, height: port.w / size.y };
}

/**
 * Draws labels whenever the scene is rendered to the screen with the camera, directly or through
 * post-processing. Renders for picking, depth or masks do not count. It follows the canvas's CSS
 * size, the camera's zoom and view offset, and `scene.background` or the clear colour. Under
 * 3d-force-graph, a loop's label stands beside its node.
 * @template {object} [Node=GraphNode]
 * @template {object} [Edge=GraphEdge]
 * @extends {Surface<Node, Edge>}
 */
export class ThreeLabels extends Surface {
  /** @type {(name: keyof ThreeParts) => any} */
  #part;
  /** @type {ForceGraphReader | undefined} */
  #reader;
  #hasRendered = false;

  /**
   * @param {ThreeParts | ForceGraph3D} host a 3d-force-graph gives its nodes and links too
   * @param {ThreeLabelsOptions<Node, Edge>} [options]
   */
  constructor(host, options = {}) {
    const graph = wholeGraphOf(host);
    const given = graph ?? host;
    /** @param {keyof ThreeParts} name */
    const part = (name) => (typeof given?.[name] === 'function' ? given[name]() : given?.[name]);
    if (!part('renderer')?.domElement || !part('scene')?.isScene || !part('camera')?.isCamera) {
      throw invalid('host', host, 'a 3d-force-graph, or { renderer, scene, camera }');
    }
    if (part('group') && !part('group').isObject3D) {
      throw invalid('host.group', part('group'), 'an Object3D');
    }
    super(options);
    this.#part = part;
    this.#reader = graph && new ForceGraphReader(graph, 3, this.engine, this.reporter);
    this.engine.setDefaults({ accessors: { z: (node) => node.z } });
    this.#followRenders();
    intercept(graph, '_destructor', this.signal, (end) => {
      this.destroy();
      return end();
    });
    this.wake();
  }

  /**
   * A scene that is rendered on demand may have had its last render before the adapter came.
   * @protected
   */
  redraw() {
    if (this.#hasRendered) return super.redraw();
    for (const name of /** @type {const} */ (['camera', 'scene', 'group'])) {
      this.#part(name)?.updateWorldMatrix(true, false);
    }
    this.#show(this.#shoot());
  }

  /** @protected */
  refresh() {
    return this.#reader?.refresh(this.layout) ?? false;
  }

  /**
   * With post-processing, the scene goes to a texture, and some later render takes that to the
   * screen. Of several such textures the picture is the largest that has the scene's own materials:
   * the others hold depths, masks or colours for picking.
   */
  #followRenders() {
    const renderer = this.#part('renderer');
    /** @type {{ rank: number, shot: Shot } | undefined} the best that has yet to reach the screen */
    let best;
    intercept(renderer, 'render', this.signal, (render, scene, camera, ...rest) => {
      const target = renderer.getRenderTarget?.();
      const result = render(scene, camera, ...rest);
      if (scene === this.#part('scene') && camera === this.#part('camera')) {
        const rank = target
          ? Number(!scene.overrideMaterial) * target.width * target.height
          : Infinity;
        if (target && !best) queueMicrotask(() => (best = undefined));
        if (rank >= (best?.rank ?? 0)) best = { rank, shot: this.#shoot() };
      }
      if (best && !target) {
        const { shot } = best;
        best = undefined;
        this.#hasRendered = true;
        this.#show(shot);
      }
      return result;
    });
  }

  /**
   * @typedef {object} Shot
   * @property {number[]} projection
   * @property {number} zoom the share of the view's height that a unit takes; 0 if no node shows
   * @property {string} [page]
   */

  /** @returns {Shot} */
  #shoot() {
    const [scene, camera] = [this.#part('scene'), this.#part('camera')];
    const group = this.#part('group') ?? scene;
    const { matrixWorld } = group;
    const matrix = camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse);
    const originOf = (/** @type {any} */ at) =>
      at.position.clone().setFromMatrixPosition(at.matrixWorld);
    const target = this.#part('controls')?.target ?? originOf(group);
    const distance = camera.isOrthographicCamera ? 1 : originOf(camera).distanceTo(target);
    let zoom = Math.abs(camera.projectionMatrix.elements[5] / 2) * matrixWorld.getMaxScaleOnAxis();
    for (let at = group; at; at = at.parent) if (!at.visible) zoom = 0;
    return {
      projection: matrix.multiply(matrixWorld).elements,
      zoom: zoom / Math.max(distance, 1e-9),
      page: backgroundOf(this.#part('renderer'), scene),
    };
  }

  /** @param {Shot} shot */
  #show({ projection, zoom, page }) {
    this.follow(() => {
      this.#reader?.noteFrame();
      const renderer = this.#part('renderer');
      const [element, share] = [renderer.domElement, shareOf(renderer)];
      const box = innerBoxOf(element);
      const [width, height] = [box.width * share.width, box.height * share.height];
      const view = { width, height, projection, zoomScale: zoom * height || 1 };
      return zoom > 0 ? { element, share, view, page } : undefined;
    });
  }
}
