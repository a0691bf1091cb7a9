// One small graph in any host, in colours that a screenshot can tell apart: green nodes, cyan edges,
// red text on blue boxes, magenta leaders, and black for the host's own labels.
//
// Every host takes a graph in the pixels of its first view. A node may have a `side` for its label,
// and an edge a `curvature`. The host returns `attach(options)`, which gives its adapter, and
// `zoomTo(scale, x, y)`, `add(node)`, `update(id, fields)`, `remove(id)`, `select(id)` and `kill()`.
// One with settings of its own gives them by `state()`.

import { Declutter, init } from 'declutter-wasm';

const HOSTS = {
  pixi: async () => (await import('./pixi.js')).pixiHost,
  canvas: async () => (await import('./canvas.js')).canvasHost,
  svg: async () => (await import('./svg.js')).svgHost,
  'deck.gl': async () => (await import('./deck.js')).deckHost,
  'force-graph': async () => (await import('./force-graph.js')).forceGraphHost,
  '3d-force-graph': async () => (await import('./three.js')).forceGraph3dHost,
  three: async () => (await import('./three.js')).threeHost,
  'react-force-graph-3d': async () =>
    (await import('./react-force-graph.js')).reactForceGraph3dHost,
  overlay: async () => (await import('./overlay.js')).overlayHost,
  'sigma 4': async () => (await import('./sigma.js')).sigma4Host,
  'sigma 3': async () => (await import('./sigma.js')).sigma3Host,
  cytoscape: async () => (await import('./cytoscape.js')).cytoscapeHost,
};
const STYLE = {
  font: '14px sans-serif',
  color: 'red',
  background: 'blue',
  leaderColor: 'magenta',
  // A red ring would count as text.
  markerColor: null,
  offset: 8,
};

/** How often the labels changed, and how often a host that can sleep drew. */
const counts = { layouts: 0, renders: 0 };

// The engine's clock moves by `clock.step()` ms a frame, so that no test waits for fades and holds.
const clock = { now: 0, step: () => 400 };
const { frame } = Declutter.prototype;
Declutter.prototype.frame = function (view) {
  clock.now += clock.step();
  return frame.call(this, view, clock.now);
};

function end() {
  clock.step = () => 400;
  window.host?.labels?.destroy();
  window.host?.kill?.();
  window.host = undefined;
  document.body.replaceChildren();
  document.body.style.background = 'white';
}

/** With `plain` the labels have their default look, and with `bare` there is no adapter. */
async function start(name, { nodes, edges = [], options, plain, bare, page, ...extras }) {
  const [createHost] = await Promise.all([HOSTS[name](), init()]);
  end();
  if (page) document.body.style.background = page;
  const element = document.body.appendChild(document.createElement('main'));
  element.style.cssText = 'position: relative; width: 100vw; height: 100vh';
  const host = await createHost({
    ...extras,
    element,
    nodes: nodes.map((node) => ({ radius: 6, label: node.id, ...node })),
    edges,
    onRender: () => counts.renders++,
  });
  let last;
  const onLayout = (layout) => {
    if (layout !== last || !host.neverSleeps) counts.layouts++;
    last = layout;
  };
  host.options = { ...(plain ? {} : STYLE), ...options, onLayout };
  if (!bare) host.labels = host.attach(host.options);
  window.host = host;
}

/** Resolves once nothing has been drawn for some frames, which is never if the host cannot sleep. */
async function asleep() {
  const total = () => counts.layouts + counts.renders;
  const deadline = performance.now() + 60_000;
  for (let [seen, frames] = [-1, 0]; frames < 3; seen = total()) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    frames = seen === total() ? frames + 1 : 0;
    if (performance.now() > deadline) throw new Error('never slept');
  }
}

Object.assign(window, { start, end, asleep, counts, clock, Declutter, init });
