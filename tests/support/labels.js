// Scenes and drivers for the label tests.

import { Declutter } from 'declutter-wasm';
import { seeded } from './random.js';

export const VIEW = { width: 800, height: 600 };

/**
 * An engine loaded with nodes, whose ids default to their indices. It has no budget unless one is
 * given, so that its frames do not depend on the machine's speed.
 */
export function engine(nodes, options) {
  const clear = options?.placement === 'clear';
  const labels = new Declutter(clear ? { frameBudget: Infinity, ...options } : options);
  labels.setNodes(nodes);
  return labels;
}

export function scatter(count, seed = 1, extra = () => ({})) {
  const random = seeded(seed);
  return Array.from({ length: count }, (_, id) => ({
    id,
    x: random() * VIEW.width,
    y: random() * VIEW.height,
    width: 30 + random() * 60,
    height: 14,
    priority: random(),
    ...extra(random),
  }));
}

export const idsOf = (layout) => Array.from(layout, (label) => label.id);
export const labelOf = (layout, id) => [...layout].find((label) => label.id === id);

/** Calls `frame` at 60 Hz and keeps the time. */
export class Player {
  now = 0;

  constructor(labels, view = VIEW) {
    this.labels = labels;
    this.view = view;
  }

  step(view = this.view) {
    this.view = view;
    this.now += 1000 / 60;
    return this.labels.frame(view, this.now);
  }

  /** Steps until no more frames are needed, and returns the last. */
  settle(each = () => {}) {
    for (let frames = 0; frames < 300; frames++) {
      const layout = this.step();
      each(layout);
      if (layout.settled) return layout;
    }
    throw new Error('the layout did not settle in five seconds');
  }
}

/** The labels of `place`, and those of `frame` at rest. */
export const layoutsOf = (labels, view = VIEW) => [
  [...labels.place(view)],
  [...new Player(labels, view).settle()],
];

/** The view zoomed about its centre and then panned. */
export const zoomed = (scale, x = 0, y = 0, view = VIEW) => ({
  ...view,
  scale,
  x: (view.width / 2) * (1 - scale) + x,
  y: (view.height / 2) * (1 - scale) + y,
});
