// What a user does to a graph, in the order of the headline benchmark. Each part ends at rest. The
// application's own work, such as moving its nodes, is outside the frames that are timed.

import { seeded } from '../../tests/support/random.js';
import { VIEW } from '../labels/scenes.js';

/** @import { App } from './app.js' */

const MOTION_FRAMES = 120;
const LIVE_FRAMES = 360; // enough for one in a hundred to mean something
const CHANGES = 5;

/**
 * The view zoomed in on central Europe, where the cities are densest.
 * @param {number} scale
 */
const zoomed = (scale) => ({ ...VIEW, scale, x: 1013 * (1 - scale), y: 252 * (1 - scale) });

/**
 * @param {App} app
 * @param {typeof VIEW} view
 */
const showing = (app, view) => () => {
  app.view = view;
};

/** @param {App} app */
const fit = (app) => app.settle(showing(app, VIEW));

/** @type {(frames: number) => (app: App) => Promise<void>} */
const zoomIn = (frames) => async (app) => {
  for (let frame = 1; frame < frames; frame++) {
    await app.frame(showing(app, zoomed(16 ** (frame / frames))));
  }
  await app.settle(showing(app, zoomed(16)));
};

/** @param {App} app */
function keepPositions(app) {
  app.xy = Float32Array.from(app.nodes.flatMap(({ x, y }) => [x, y]));
  app.labels.setOptions({ frameBudget: 2 });
  app.labels.setPositions(app.xy, { live: true });
  return fit(app);
}

/**
 * The node of one of the leading labels.
 * @param {App} app
 * @param {number} place in the layout
 */
function labelled({ nodes, shown }, place) {
  const index = nodes.findIndex(({ id }) => id === shown[place].id);
  return { index, node: nodes[index] };
}

/**
 * Fails unless a node's label has this text, or with none is gone: a wrong picture is no result.
 * @param {App} app
 * @param {string} id
 * @param {string} [text]
 */
function expectLabel({ shown }, id, text) {
  const actual = shown.find((label) => label.id === id)?.text;
  if (actual !== text) throw new Error(`the label of ${id} is ${actual}; expected ${text}`);
}

/** @type {Record<string, { prepare?: (app: App) => Promise<void>, play: (app: App) => Promise<void> }>} */
export const PARTS = {
  first: { play: (app) => app.settle(() => app.labels.setNodes(app.nodes)) },

  // The browser compiles the loop over the nodes during the first calls.
  'first-sync': {
    async play(app) {
      for (let i = 0; i < 20; i++) await app.settle(() => app.labels.sync(app.nodes));
    },
  },

  // Every node swings on a line of its own, at up to 60 px a second.
  simulation: {
    async play(app) {
      const random = seeded(1);
      const speeds = Float64Array.from({ length: 2 * app.nodes.length }, () => 2 * random() - 1);
      const sync = () => app.labels.sync(app.nodes);
      for (let frame = 0; frame < MOTION_FRAMES; frame++) {
        const step = Math.cos((2 * Math.PI * frame) / MOTION_FRAMES) * Math.SQRT1_2;
        app.nodes.forEach((node, i) => {
          node.x += speeds[2 * i] * step;
          node.y += speeds[2 * i + 1] * step;
        });
        await app.frame(sync);
      }
      await app.settle(sync);
    },
  },

  zoom: { play: zoomIn(MOTION_FRAMES) },

  jump: { prepare: (app) => app.settle(showing(app, zoomed(16))), play: fit },

  hover: {
    prepare: fit,
    async play(app) {
      const random = seeded(2);
      for (let i = 0; i < CHANGES; i++) {
        const { id, label } = app.nodes[Math.floor(random() * app.nodes.length)];
        await app.settle(() => app.labels.setHighlighted([id]));
        expectLabel(app, id, label);
        await app.settle(() => app.labels.setHighlighted([]));
      }
    },
  },

  add: {
    prepare: fit,
    async play(app) {
      for (let i = 0; i < CHANGES; i++) {
        const [id, label] = [`new-${i}`, `New Town ${i}`];
        app.nodes.push({ id, label, x: 400.5 + 270 * i, y: 300.5, priority: 1e8 });
        await app.settle(() => app.labels.sync(app.nodes));
        expectLabel(app, id, label);
      }
    },
  },

  remove: {
    prepare: fit,
    async play(app) {
      for (let i = 0; i < CHANGES; i++) {
        const { index, node } = labelled(app, 10);
        app.nodes.splice(index, 1);
        await app.settle(() => app.labels.sync(app.nodes));
        expectLabel(app, node.id);
      }
    },
  },

  rename: {
    prepare: fit,
    async play(app) {
      for (let i = 0; i < CHANGES; i++) {
        const { node } = labelled(app, i);
        node.label = `No. ${i}`;
        await app.settle(() => app.labels.updateNodes([node]));
        expectLabel(app, node.id, node.label);
      }
    },
  },

  // The same motions with a fixed budget, and the positions in one array that the engine keeps.
  'live-simulation': {
    prepare: keepPositions,
    async play(app) {
      const random = seeded(1);
      const speeds = app.xy.map(() => 2 * random() - 1);
      const moved = () => app.labels.setPositions(app.xy, { live: true });
      for (let frame = 0; frame < LIVE_FRAMES; frame++) {
        const step = Math.cos((2 * Math.PI * frame) / MOTION_FRAMES) * Math.SQRT1_2;
        for (let i = 0; i < speeds.length; i++) app.xy[i] += speeds[i] * step;
        await app.frame(moved);
      }
      await app.settle(moved);
    },
  },

  'live-zoom': { prepare: keepPositions, play: zoomIn(LIVE_FRAMES) },

  // As `first`, in a page whose code is compiled: other ids and texts, on the map turned over.
  replace: {
    async prepare(app) {
      const others = app.nodes.map(({ id, label, x, y, priority }) => ({
        id: id.toUpperCase(),
        label: label.toLowerCase(),
        x: VIEW.width - x,
        y,
        priority,
      }));
      app.nodes = JSON.parse(JSON.stringify(others));
      app.labels.setOptions({ frameBudget: undefined });
      await fit(app);
    },
    play: (app) => app.settle(() => app.labels.setNodes(app.nodes)),
  },
};
