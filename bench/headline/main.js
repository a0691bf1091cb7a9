// The page that bench/suites/headline.js drives.

import { init } from 'declutter-wasm/labels';
import { seeded } from '../../tests/support/random.js';
import { overRBush } from '../labels/peers.js';
import { sceneOf } from '../labels/scenes.js';
import { race } from '../timing.js';
import { App } from './app.js';
import { PARTS } from './parts.js';

/**
 * Named cities, evenly sampled. Past the number that there are, each recurs nearby under a numbered
 * name, so that no more texts repeat than in the real list.
 * @param {number} count
 * @returns {Promise<import('./app.js').City[]>}
 */
async function cityNodes(count) {
  /** @type {[string, number, number, number][]} */
  const places = await (await fetch('data.json')).json();
  const random = seeded(count);
  const stride = Math.max(places.length / count, 1);
  const nodes = Array.from({ length: count }, (_, i) => {
    const [name, x, y, priority] = places[Math.floor(i * stride) % places.length];
    const copy = Math.floor(i / places.length);
    const aside = () => (copy > 0 ? 8 * (random() - 0.5) : 0);
    const label = copy > 0 ? `${name} ${copy + 1}` : name;
    return {
      id: `city-${i}`,
      label,
      x: x + aside(),
      y: y + aside(),
      priority: priority / (copy + 1),
    };
  });
  // An application's nodes come from JSON too, which decides how V8 stores their strings.
  return JSON.parse(JSON.stringify(nodes));
}

/**
 * Milliseconds for one greedy pass over rbush at four anchors, warm: its nodes are sorted, its texts
 * measured and its code compiled beforehand.
 * @param {number} count
 */
async function timePeer(count) {
  const nodes = await cityNodes(count);
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (
    new OffscreenCanvas(1, 1).getContext('2d')
  );
  context.font = '12px sans-serif';
  // Adding up the letters' widths gives nearly the engine's boxes, and saves the run many seconds.
  /** @type {Record<string, number>} */
  const letters = {};
  /** @param {string} text */
  function boxWidth(text) {
    let width = 12;
    for (const letter of text) {
      letters[letter] ??= context.measureText(letter).width;
      width += letters[letter];
    }
    return width;
  }
  const pass = overRBush({
    ...sceneOf([]),
    count,
    width: Float64Array.from(nodes, ({ label }) => boxWidth(label)),
    height: new Float64Array(count).fill(18),
    priority: Float64Array.from(nodes, ({ priority }) => priority),
    anchors: ['bottom', 'top', 'right', 'left'],
  });
  const [x, y] = [Float64Array.from(nodes, (n) => n.x), Float64Array.from(nodes, (n) => n.y)];
  return race({ pass: () => pass(x, y) }, { rounds: 5 }).pass;
}

/** @type {App} */
let app;

const bench = {
  timePeer,

  /**
   * @param {number} count
   * @param {import('declutter-wasm').DeclutterOptions} options
   */
  async load(count, options) {
    await init();
    app = new App(await cityNodes(count), options);
  },

  /** @param {string} part */
  async play(part) {
    await PARTS[part].prepare?.(app);
    return app.record(() => PARTS[part].play(app));
  },
};
Object.assign(globalThis, { bench });

/** @typedef {typeof bench} Bench */
