// declutter-wasm/pixi: labels for a graph drawn with PixiJS 8.

import { Matrix } from 'pixi.js';
import { invalid } from '../runtime/check.js';
import { Adapter } from './adapter.js';
import { Layer } from './pixi/layer.js';

/** @import { Container, Renderer } from 'pixi.js' */
/** @import { GraphEdge, GraphNode, Label } from '../labels/types.js' */

/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {import('./adapter.js').AdapterOptions<Node, Edge>} PixiLabelsOptions
 */

/**
 * From a container's own units to the screen, as of now: `worldTransform` is a frame old.
 * @param {Container | null} container
 */
function screenMatrix(container) {
  const matrix = new Matrix();
  for (let at = container; at; at = at.parent) {
    at.updateLocalTransform();
    matrix.prepend(at.localTransform);
  }
  return matrix;
}

/**
 * A label layer on top of the stage. It updates whenever the stage is rendered.
 * @template {object} [Node=GraphNode]
 * @template {object} [Edge=GraphEdge]
 * @extends {Adapter<Node, Edge>}
 */
export class PixiLabels extends Adapter {
  #layer = new Layer();
  /**
   * Holds the labels. Reorder it, hide it or give it another parent; it stays in screen pixels.
   * @readonly
   */
  container = this.#layer.container;
  /** @type {Iterable<Label> | null} */
  #given = null;
  /** @type {unknown[]} all that the layer's picture was made from */
  #drawn = [];

  /**
   * @param {{ renderer: Renderer, stage: Container, ticker?: { started: boolean } }} app an
   *   Application, or these parts of one
   * @param {Container} world the container whose units the nodes are in, such as a Viewport
   * @param {PixiLabelsOptions<Node, Edge>} [options]
   */
  constructor(app, world, options = {}) {
    if (!app?.renderer) throw invalid('app', app, 'an Application whose init() has finished');
    if (!world?.localTransform) throw invalid('world', world, 'a Container');
    const { renderer, stage } = app;
    super(options, () => app.ticker?.started || renderer.render(stage));
    this.container.onRender = () => this.reporter.attempt(() => this.#update(renderer, world));
    const end = () => this.destroy();
    for (const owner of [this.container, stage]) owner.once('destroyed', end);
    this.signal.addEventListener('abort', () => stage.off('destroyed', end));
    stage.addChild(this.container);
  }

  /**
   * Shows these labels as they are, in screen pixels, in place of the engine's; null goes back to
   * the engine. Call it again after changing them.
   * @param {Iterable<Label> | null} labels
   */
  show(labels) {
    this.#given = labels && [...labels];
    this.wake();
  }

  destroy() {
    if (this.signal.aborted) return;
    super.destroy();
    this.#layer.destroy();
  }

  /**
   * @param {Renderer} renderer
   * @param {Container} world
   */
  #update({ screen: { width, height }, resolution, background, canvas }, world) {
    const { a, b, c, d, tx, ty } = screenMatrix(world);
    const outer = screenMatrix(this.container.parent);
    // A world that is scaled to nothing, as at the start of a tween, has no labels.
    const flat = a * d === b * c;
    const labels =
      this.#given ?? (flat ? [] : this.advance({ width, height, matrix: [a, b, c, d, tx, ty] }));
    if (!flat) this.container.setFromMatrix(outer.invert());
    const page = background.alpha > 0.5 ? background.color.toHex() : this.pageBehind(canvas);
    const { remeasures } = this.engine;
    const from = [labels, this.options, resolution, page, remeasures];
    if (from.every((part, i) => part === this.#drawn[i])) return;
    this.#layer.draw(labels, this.palette(page), resolution, remeasures);
    this.#drawn = from;
  }
}
