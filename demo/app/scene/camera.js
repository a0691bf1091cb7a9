// Pan and zoom by mouse, wheel, touch and keys.

import { select } from 'd3-selection';
import { zoom, zoomIdentity } from 'd3-zoom';

/** @import { Graph } from '../graph/graph.js' */

const FIT_PADDING = 36;
/** Labels that point outwards need this much more room on each side. */
const RADIAL_LABEL = 50;
const KEY_PAN = 60;

/**
 * @param {Float32Array} values
 * @param {number} deviations how far from the mean a value may be and still count
 */
function rangeOf(values, deviations) {
  let [low, high, sum, squares] = [Infinity, -Infinity, 0, 0];
  for (let i = 0; i < values.length; i++) {
    low = Math.min(low, values[i]);
    high = Math.max(high, values[i]);
    sum += values[i];
    squares += values[i] ** 2;
  }
  const mean = sum / values.length;
  const reach = deviations * Math.sqrt(squares / values.length - mean ** 2) || Infinity;
  [low, high] = [Math.max(low, mean - reach), Math.min(high, mean + reach)];
  return { middle: (low + high) / 2, size: high - low };
}

export class Camera {
  /** screen = world × k + (x, y) */
  transform = zoomIdentity;
  /** Whether it keeps the graph in view, as it does until the user moves it. */
  follows = true;
  /** Set while a gesture is meant for something else. */
  locked = false;
  #surface;
  #screen;
  #zoom = zoom();

  /**
   * @param {HTMLElement} surface
   * @param {{ width: number, height: number }} screen its size, kept up to date by the caller
   * @param {() => void} onMove
   */
  constructor(surface, screen, onMove) {
    this.#screen = screen;
    this.#surface = select(/** @type {Element} */ (surface));
    this.#zoom
      .extent(() => [
        [0, 0],
        [screen.width, screen.height],
      ])
      .clickDistance(4)
      .filter((event) => !this.locked && !event.button)
      .on('zoom', ({ transform, sourceEvent }) => {
        this.transform = transform;
        if (sourceEvent) this.follows = false;
        onMove();
      });
    this.#surface.call(this.#zoom);
    surface.addEventListener('keydown', (event) => this.#press(event));
  }

  /** @param {Graph} graph */
  fit({ xs, ys, radiusUnits, keepsPlaces, data }) {
    const { width, height } = this.#screen;
    // A large force layout throws its small parts far out, and they are not worth the room.
    const crops = !keepsPlaces && xs.length >= 1000;
    const [x, y] = [xs, ys].map((values) => rangeOf(values, crops ? 1.8 : Infinity));
    const rim = data.angles ? 2 * RADIAL_LABEL : 0;
    const [across, down] = [
      (width - rim - 2 * FIT_PADDING) / x.size,
      (height - rim - 3 * FIT_PADDING) / y.size,
    ];
    const room = crops && height > width ? down : Math.min(across, down);
    this.follows = true;
    this.#zoom.scaleExtent([0.002, radiusUnits === 'world' ? 4 : 200]);
    if (!(room > 0)) return;
    const view = zoomIdentity.translate(width / 2, height / 2).scale(Math.min(room, 2.5));
    this.#surface.call(this.#zoom.transform, view.translate(-x.middle, -y.middle));
  }

  /** @param {number} factor */
  zoomBy(factor) {
    this.follows = false;
    this.#surface.call(this.#zoom.scaleBy, factor);
  }

  /**
   * @param {number} x in screen pixels
   * @param {number} y
   */
  panBy(x, y) {
    this.follows = false;
    this.#surface.call(this.#zoom.translateBy, x / this.transform.k, y / this.transform.k);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    /** @type {Record<string, () => void>} */
    const actions = {
      ArrowLeft: () => this.panBy(KEY_PAN, 0),
      ArrowRight: () => this.panBy(-KEY_PAN, 0),
      ArrowUp: () => this.panBy(0, KEY_PAN),
      ArrowDown: () => this.panBy(0, -KEY_PAN),
      '+': () => this.zoomBy(1.25),
      '=': () => this.zoomBy(1.25),
      '-': () => this.zoomBy(0.8),
    };
    if (!actions[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    actions[event.key]();
  }
}
