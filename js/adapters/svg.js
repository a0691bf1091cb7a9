// declutter-wasm/svg: labels for a graph drawn in SVG, as with d3-force and d3-zoom.

import { invalid } from '../runtime/check.js';
import { Adapter } from './adapter.js';
import { TextLayer } from './svg/layer.js';

/** @import { GraphEdge, GraphNode } from '../labels/types.js' */

/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {import('./adapter.js').AdapterOptions<Node, Edge>} SvgLabelsOptions
 */

/** The attributes of a group, or of what it is in, that may move it on the screen or restyle text. */
const WATCHED = [
  'transform',
  'viewBox',
  'preserveAspectRatio',
  'style',
  'class',
  'font-family',
  'font-size',
  'font-weight',
];

/** @param {DOMMatrix} matrix */
const numbersOf = ({ a, b, c, d, e, f }) => [a, b, c, d, e, f];

/**
 * Text elements on top of an SVG. They follow a group's transform, and keep their size on screen.
 * @template {object} [Node=GraphNode]
 * @template {object} [Edge=GraphEdge]
 * @extends {Adapter<Node, Edge>}
 */
export class SvgLabels extends Adapter {
  #layer = new TextLayer();
  /**
   * Holds the labels, and has the class `declutter-labels`.
   * @readonly
   */
  element = this.#layer.element;
  #world;
  #svg;
  /** @type {'idle' | 'queued' | 'drawing'} */
  #state = 'idle';

  /**
   * @param {SVGGraphicsElement} world the group whose units the nodes are in, or the SVG itself
   * @param {SvgLabelsOptions<Node, Edge>} [options]
   */
  constructor(world, options = {}) {
    let svg = world;
    while (svg?.ownerSVGElement) svg = svg.ownerSVGElement;
    if (svg?.localName !== 'svg') throw invalid('world', world, 'an SVG, or a group in one');
    super(options, () => this.#draw());
    this.#world = world;
    this.#svg = svg;
    this.#layer.attach(svg);

    const mutations = new MutationObserver(() => this.changed());
    for (let at = /** @type {Element | null} */ (world); at; at = at.parentElement) {
      mutations.observe(at, { attributeFilter: WATCHED });
    }
    // The program may remove the layer or parts of it, or append shapes after it.
    mutations.observe(svg, { attributeFilter: WATCHED, childList: true });
    this.#layer.onDamage = () => this.changed();
    const resizes = new ResizeObserver(() => this.changed());
    resizes.observe(svg);
    this.signal.addEventListener('abort', () => {
      mutations.disconnect();
      resizes.disconnect();
      this.#layer.remove();
    });
  }

  /**
   * A simulation ticks within an animation frame, so waiting for the next would leave the labels a
   * frame behind their nodes. They are drawn as soon as the program's code has run.
   * @protected
   */
  changed() {
    if (this.#state === 'drawing') this.wake();
    if (this.#state !== 'idle') return;
    this.#state = 'queued';
    queueMicrotask(() => this.#draw());
  }

  #draw() {
    if (this.signal.aborted) return;
    this.#state = 'drawing';
    this.reporter.attempt(() => this.#update());
    this.#state = 'idle';
  }

  #update() {
    const [svg, { element }] = [this.#svg, this];
    this.#layer.attach(svg);
    if (!svg.contains(this.#world)) {
      this.reporter.warn(
        'the group that SvgLabels follows has left its SVG; make an adapter for the new one',
      );
      return this.#layer.clear();
    }
    const { clientWidth: width, clientHeight: height } = svg;
    // The layer has no transform of its own, so its matrix is that of the `viewBox`.
    const [toPixels, layer, world] = [
      element.getCTM(),
      element.getScreenCTM(),
      this.#world.getScreenCTM(),
    ];
    if (!toPixels || !layer || !world || !(width > 0 && height > 0)) return;
    const matrix = numbersOf(toPixels.multiply(layer.inverse()).multiply(world));
    const [font, edgeFont] = this.#layer.fonts();
    this.engine.setDefaults({ font, edgeFont: this.engine.given.font ? undefined : edgeFont });
    // A group that is scaled to nothing, as at the start of a transition, has no labels.
    const isFlat = matrix[0] * matrix[3] === matrix[1] * matrix[2];
    const labels = isFlat ? [] : this.advance({ width, height, matrix });
    const colorsOf = this.palette(this.pageBehind(svg));
    this.#layer.draw(labels, colorsOf, numbersOf(toPixels.inverse()));
  }
}
