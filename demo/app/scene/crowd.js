// The "before" picture: every label under its node, with no decluttering.

/** @import { Label } from 'declutter-wasm' */
/** @import { Scene } from './scene.js' */

/** Past this many the picture is no different, only slower. The most important are kept. */
const MOST_LABELS = 2500;
const MOST_LETTERS = 80;

const context = /** @type {CanvasRenderingContext2D} */ (
  document.createElement('canvas').getContext('2d')
);

export class Crowd {
  /** @type {Map<number, Label>} */
  #labels = new Map();
  #font;

  /** @param {string} font a CSS font that starts with its size in pixels */
  constructor(font) {
    this.#font = font;
  }

  /**
   * @param {Scene} scene
   * @param {number} right how far across the screen they are needed
   */
  labels(scene, right) {
    const { graph, screen, camera } = scene;
    const { x, y, k } = camera.transform;
    const found = [];
    for (const node of graph.ranked) {
      const [atX, atY] = [graph.xs[node.id] * k + x, graph.ys[node.id] * k + y];
      if (!(atX > -100 && atX < right + 100 && atY > -30 && atY < screen.height)) continue;
      const label =
        this.#labels.get(node.id) ?? this.#make(node.id, node.label.slice(0, MOST_LETTERS));
      label.x = atX - label.width / 2;
      label.y = atY + scene.radiusOf(node.id) + 3;
      if (found.push(label) === MOST_LABELS) break;
    }
    return found.reverse();
  }

  /**
   * @param {number} id
   * @param {string} text
   */
  #make(id, text) {
    const fontSize = Number.parseFloat(this.#font);
    context.font = this.#font;
    /** @type {Label} */
    const label = {
      id,
      kind: 'node',
      index: id,
      text,
      lines: [text],
      font: this.#font,
      fontSize,
      lineHeight: fontSize,
      x: 0,
      y: 0,
      width: context.measureText(text).width + 4,
      height: fontSize + 4,
      angle: 0,
      opacity: 1,
      anchor: 'bottom',
      priority: 0,
      forced: false,
      overlapping: false,
      leader: null,
    };
    this.#labels.set(id, label);
    return label;
  }
}
