// One small graph in any host, in colours that a screenshot can tell apart: green nodes, red text
// on blue boxes, magenta leaders, and black for the host's own labels.
//
// Every host takes a graph in the pixels of its first view, and returns its adapter as `labels`,
// with `zoomTo(scale, x, y)`, `add(node)`, `update(id, fields)`, `remove(id)` and `select(id)`.

import { Declutter, init } from 'declutter-wasm';
import { canvasHost, forceGraphHost } from './canvas.js';
import { cytoscapeHost } from './cytoscape.js';
import { pixiHost } from './pixi.js';
import { sigma3Host, sigma4Host } from './sigma.js';

const HOSTS = {
  pixi: pixiHost,
  canvas: canvasHost,
  'force-graph': forceGraphHost,
  'sigma 4': sigma4Host,
  'sigma 3': sigma3Host,
  cytoscape: cytoscapeHost,
};
const STYLE = { font: '14px sans-serif', color: 'red', background: 'blue', leaderColor: 'magenta' };

/** How often the labels were laid out, and how often the host drew. */
const counts = { layouts: 0, renders: 0 };

async function start(name, { nodes, edges = [], options = {}, plain = false }) {
  await init();
  window.host = await HOSTS[name]({
    element: document.querySelector('main'),
    nodes: nodes.map((node) => ({ radius: 6, label: node.id, ...node })),
    edges,
    options: { ...(plain ? {} : STYLE), ...options, onLayout: () => counts.layouts++ },
    onRender: () => counts.renders++,
  });
}

/** Resolves once nothing has been drawn for a while, which is never if the host cannot sleep. */
async function asleep() {
  const total = () => counts.layouts + counts.renders;
  let [seen, frames, since] = [-1, 0, 0];
  while (frames < 5 || performance.now() - since < 250) {
    await new Promise(requestAnimationFrame);
    if (seen === total()) frames++;
    else [seen, frames, since] = [total(), 0, performance.now()];
  }
}

Object.assign(window, { start, asleep, counts, Declutter, init });
