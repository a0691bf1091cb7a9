// One large graph in sigma.js or Cytoscape.js, and the main thread's time for a small change to it.

import cytoscape from 'cytoscape';
import { CytoscapeLabels } from 'declutter-wasm/cytoscape';
import { init } from 'declutter-wasm/labels';
import { SigmaLabels } from 'declutter-wasm/sigma';
import Graph from 'graphology';
import Sigma4 from 'sigma';
import Sigma3 from 'sigma-v3';
import { seeded } from '../../tests/support/random.js';

/**
 * @typedef {object} Host
 * @property {() => Labels} attach
 * @property {Record<string, (id: string, isOn: boolean) => void>} changes
 */
/** @typedef {{ layout?: { count: number, settled: boolean } }} Labels */
/** @typedef {{ id: string, label: string, x: number, y: number, parent: string }} Node */

/** So that labels which never settle end the benchmark all the same. */
const MOST_FRAMES = 300;

function newContainer() {
  const container = document.body.appendChild(document.createElement('div'));
  container.style.cssText = 'position: absolute; inset: 0';
  return container;
}

/** @param {Node[]} nodes */
function graphOf(nodes) {
  const graph = new Graph();
  for (const { id, label, x, y } of nodes) graph.addNode(id, { label, x, y, size: 2 });
  for (const { id, parent } of nodes.slice(1)) graph.addEdge(id, parent);
  return graph;
}

/** @type {(graph: Graph) => Host['changes'][string]} */
const renaming = (graph) => (id, isOn) => graph.setNodeAttribute(id, 'label', `${isOn} ${id}`);

/**
 * Hovers start where the pointer's node is known: finding it reads pixels back from the GPU.
 * @type {Record<string, (nodes: Node[], container: HTMLElement) => Host>}
 */
const HOSTS = {
  sigma4(nodes, container) {
    const graph = graphOf(nodes);
    const sigma = new Sigma4(graph, container);
    /** @type {Host['changes'][string]} */
    const hover = (node, isHovered) => {
      sigma.setNodeState(node, { isHovered });
      sigma.emit(isHovered ? 'enterNode' : 'leaveNode', /** @type {any} */ ({ node }));
    };
    return { attach: () => new SigmaLabels(sigma), changes: { hover, rename: renaming(graph) } };
  },
  sigma3(nodes, container) {
    const graph = graphOf(nodes);
    /** @type {any} */
    const sigma = new Sigma3(graph, container);
    /** @type {Host['changes'][string]} */
    const hover = (node, isOn) => {
      sigma.hoveredNode = isOn ? node : null;
      sigma.emit(isOn ? 'enterNode' : 'leaveNode', { node });
      sigma.scheduleHighlightedNodesRender();
    };
    return { attach: () => new SigmaLabels(sigma), changes: { hover, rename: renaming(graph) } };
  },
  cytoscape(nodes, container) {
    const cy = cytoscape({
      container,
      elements: nodes.map(({ id, label, x, y }) => ({ data: { id, label }, position: { x, y } })),
      // Drawing all the nodes would take Cytoscape so long that nothing else could be measured.
      layout: { name: 'preset', fit: false },
      zoom: 4,
      style: [
        { selector: 'node', style: { width: 4, height: 4, 'font-size': 12 } },
        { selector: '.lit', style: { 'background-color': 'red', width: 8, height: 8 } },
      ],
    });
    return {
      attach: () => new CytoscapeLabels(cy, { accessors: { label: 'label' } }),
      changes: {
        class: (id, isOn) => cy.$id(id).toggleClass('lit', isOn),
        select: (id, isOn) => cy.$id(id)[isOn ? 'select' : 'unselect'](),
      },
    };
  },
};

// WebGL may be running in software, and would take the machine's cores from the main thread.
for (const { prototype } of [WebGLRenderingContext, WebGL2RenderingContext]) {
  for (const name of ['drawArrays', 'drawArraysInstanced']) Object(prototype)[name] &&= () => {};
}

/** The time spent in animation frames' callbacks, where both the hosts and the adapters work. */
let busy = 0;
const request = requestAnimationFrame.bind(window);
window.requestAnimationFrame = (callback) =>
  request((now) => {
    const start = performance.now();
    callback(now);
    busy += performance.now() - start;
  });

/** The work of the next frame. */
async function nextFrame() {
  const before = busy;
  await new Promise((resolve) => request(() => setTimeout(resolve)));
  return busy - before;
}

/**
 * The work of each frame from now until there has been next to none for a while.
 * @param {Labels} [labels]
 */
async function framesUntilIdle(labels) {
  /** @type {number[]} */
  const times = [];
  const isBusy = () =>
    times.length < 3 || times.slice(-3).some((ms) => ms > 1) || labels?.layout?.settled === false;
  while (isBusy() && times.length < MOST_FRAMES) times.push(await nextFrame());
  return times;
}

/**
 * @param {string} name
 * @param {number} count of nodes
 * @param {number} rounds
 */
async function measure(name, count, rounds) {
  await init();
  const random = seeded(1);
  const nodes = Array.from({ length: count }, (_, i) => ({
    id: `${i}`,
    label: `Node ${i}`,
    x: random() * innerWidth,
    y: random() * innerHeight,
    parent: `${Math.floor(random() * i)}`,
  }));
  const inView = nodes.filter(({ x, y }) => x < innerWidth / 4 && y < innerHeight / 4);
  // Two copies take turns, so that a machine's slow spells fall on both.
  const [bare, labelled] = [0, 1].map(() => HOSTS[name](nodes, newContainer()));
  const labels = labelled.attach();
  await framesUntilIdle(labels);
  /** @type {Record<string, { first: number[], later: number[] }[]>} bare, then labelled */
  const times = {};
  for (const kind of Object.keys(bare.changes)) {
    times[kind] = [0, 1].map(() => ({ first: [], later: [] }));
    for (let round = 0; round < rounds; round++) {
      for (const [side, host] of [bare, labelled].entries()) {
        const start = performance.now();
        host.changes[kind](inView[round >> 1].id, round % 2 === 0);
        const ms = performance.now() - start;
        const [first, ...later] = await framesUntilIdle(labels);
        times[kind][side].first.push(ms + first);
        times[kind][side].later.push(Math.max(...later));
      }
    }
  }
  return { times, shown: labels.layout?.count ?? 0 };
}

/** @typedef {typeof measure} Measure */

Object.assign(window, { measure });
