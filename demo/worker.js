// Runs d3-force off the main thread, and reports every tick.

import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';

/** @import { Simulation, SimulationNodeDatum } from 'd3-force' */
/** @import { Order, Start, Tick } from './app/graph/simulation.js' */

const FRAME_MS = 1000 / 60;
/** How hot the simulation stays while a node is dragged. */
const DRAG_ALPHA = 0.1;
const REST_ALPHA = 0.004;

/** @type {Simulation<SimulationNodeDatum, undefined>} */
let simulation;
/** The heat that progress counts down from. */
let hottest = 1;
let running = false;

/** @param {Start} start */
function create({ xs, ys, sources, targets }) {
  const count = xs.length;
  /** @type {SimulationNodeDatum[]} */
  const nodes = Array.from(xs, (x, i) => ({ x, y: ys[i] }));
  const links = sources.map((source, i) => ({ source, target: targets[i] }));
  // A tick of a large graph is slow, so it gets fewer and rougher ones.
  const ticks = Math.max(40, Math.min(300, 2e6 / count));
  const charge = forceManyBody()
    .strength(count < 500 ? -200 : -30)
    .theta(count < 20_000 ? 1.1 : 1.6);
  return forceSimulation(nodes)
    .stop()
    .alphaDecay(1 - REST_ALPHA ** (1 / ticks))
    .force('link', forceLink(links).distance(count < 500 ? 50 : 25))
    .force('charge', charge)
    .force('x', forceX().strength(0.03))
    .force('y', forceY().strength(0.06));
}

function report() {
  const nodes = simulation.nodes();
  const [xs, ys] = [new Float32Array(nodes.length), new Float32Array(nodes.length)];
  for (const [i, { x = 0, y = 0 }] of nodes.entries()) {
    xs[i] = x;
    ys[i] = y;
  }
  const cooled = Math.log(simulation.alpha() / hottest) / Math.log(REST_ALPHA / hottest);
  const progress = simulation.alphaTarget() > 0 ? 0 : Math.min(Math.max(cooled, 0), 1);
  /** @type {Tick} */
  const tick = { xs, ys, progress };
  postMessage(tick, { transfer: [xs.buffer, ys.buffer] });
  return progress;
}

function step() {
  const start = performance.now();
  simulation.tick();
  running = report() < 1;
  if (running) setTimeout(step, FRAME_MS - (performance.now() - start));
}

/** @param {MessageEvent<Order>} event */
function obey({ data: order }) {
  if (order.type === 'start') {
    simulation = create(order);
    report();
  } else {
    const held = order.type === 'hold';
    const node = simulation.nodes()[order.id];
    [node.fx, node.fy] = held ? [order.x, order.y] : [null, null];
    hottest = Math.max(simulation.alpha(), DRAG_ALPHA);
    simulation.alpha(hottest).alphaTarget(held ? DRAG_ALPHA : 0);
  }
  if (!running) step();
}

addEventListener('message', obey);
