// Six seconds of motion at 60 Hz, for a graph that d3-force lays out and that is fitted to the view.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { seeded } from '../../tests/support/random.js';

/** @import { Network } from './networks.js' */

/**
 * @typedef {{ width: number, height: number, matrix: [number, number, number, number, number, number] }} View
 * @typedef {{ xs: Float32Array, ys: Float32Array }} Positions
 * @typedef {{ width: number, height: number, projection: number[] }} DeepView
 * @typedef {Positions & ({ view: View } | { view: DeepView, zs: number[] })} Moment
 * @typedef {ReturnType<typeof layOut>} Drawing
 */

export const [WIDTH, HEIGHT, FRAMES, FRAME_MS] = [1280, 800, 360, 1000 / 60];
const CACHE = new URL('../../build/motions/', import.meta.url);

/**
 * Each tick's xs and then ys: first while the simulation cools, then while the largest hub is
 * dragged around a loop a third as wide as the drawing.
 * @param {Network} network
 * @param {number[]} degrees
 */
function simulate({ names, links }, degrees) {
  /** @type {{ x: number, y: number, fx?: number, fy?: number }[]} */
  const nodes = names.map(() => ({ x: NaN, y: NaN }));
  const simulation = forceSimulation(nodes)
    .force('link', forceLink(links.map(([source, target]) => ({ source, target }))))
    .force('charge', forceManyBody())
    .force('x', forceX().strength(0.03))
    .force('y', forceY().strength(0.06))
    .stop();
  const ticks = new Float32Array(4 * FRAMES * nodes.length);
  /** @param {number} frame */
  const tick = (frame) => {
    simulation.tick();
    ticks.set([...nodes.map(({ x }) => x), ...nodes.map(({ y }) => y)], 2 * frame * nodes.length);
  };
  for (let frame = 0; frame < FRAMES; frame++) tick(frame);

  const hub = nodes[degrees.indexOf(Math.max(...degrees))];
  const { x, y } = hub;
  const radius = Math.max(...nodes.map((node) => Math.abs(node.x))) / 3;
  simulation.alphaTarget(0.3);
  for (let frame = 0; frame < FRAMES; frame++) {
    const angle = (2 * Math.PI * frame) / FRAMES;
    hub.fx = x + radius * Math.sin(angle);
    hub.fy = y + (radius * Math.sin(2 * angle)) / 2;
    tick(FRAMES + frame);
  }
  return ticks;
}

/**
 * The ticks take longer than all the measures, so they are kept under build/.
 * @type {typeof simulate}
 */
function simulateOnce(network, degrees) {
  const key = createHash('sha1').update(JSON.stringify([network, FRAMES, String(simulate)]));
  const file = new URL(key.digest('hex'), CACHE);
  if (!existsSync(file)) {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(file, simulate(network, degrees));
  }
  return new Float32Array(new Uint8Array(readFileSync(file)).buffer);
}

/**
 * Lays a graph out. Its positions are in pixels from the centre of the fitted view. The
 * depths, which only an orbit shows, are random.
 * @param {Network} network
 */
export function layOut(network) {
  const count = network.names.length;
  const degrees = network.names.map(() => 0);
  for (const end of network.links.flat()) degrees[end]++;
  const ticks = simulateOnce(network, degrees);
  /** @type {(frame: number, axis: number) => Float32Array} */
  const column = (frame, axis) => ticks.subarray((2 * frame + axis) * count).subarray(0, count);
  const [x, y] = [0, 1].map((axis) => {
    const sorted = column(FRAMES - 1, axis).toSorted();
    return { middle: (sorted[0] + sorted[count - 1]) / 2, span: sorted[count - 1] - sorted[0] };
  });
  const scale = 0.9 * Math.min(WIDTH / x.span, HEIGHT / y.span);
  const positions = Array.from({ length: 2 * FRAMES }, (_, frame) => ({
    xs: column(frame, 0).map((value) => (value - x.middle) * scale),
    ys: column(frame, 1).map((value) => (value - y.middle) * scale),
  }));
  const rest = positions[FRAMES - 1];
  const random = seeded(1);
  const zs = degrees.map(() => 300 * (random() - 0.5));
  return {
    nodes: network.names.map((label, id) => ({
      id,
      label,
      x: rest.xs[id],
      y: rest.ys[id],
      z: zs[id],
      priority: degrees[id],
      radius: 2 + Math.sqrt(degrees[id]),
    })),
    edges: network.links.map(([source, target]) => ({ source, target })),
    rest,
    zs,
    cooling: positions.slice(0, FRAMES),
    dragged: positions.slice(FRAMES),
  };
}

/** @returns {View} the fitted view, zoomed and turned about its centre and then panned */
export function camera({ scale = 1, angle = 0, x = 0, y = 0 } = {}) {
  const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
  const [tx, ty] = [WIDTH / 2 + x, HEIGHT / 2 + y];
  return { width: WIDTH, height: HEIGHT, matrix: [cos, sin, -sin, cos, tx, ty] };
}

/**
 * A perspective camera that has gone round the vertical axis by this angle.
 * @param {number} angle
 * @returns {DeepView}
 */
function orbiting(angle) {
  const [cos, sin, distance] = [Math.cos(angle), Math.sin(angle), 1200];
  const [across, up] = [(2 * distance) / WIDTH, (2 * distance) / HEIGHT];
  const projection = [
    [across * cos, 0, sin, sin],
    [0, -up, 0, 0],
    [across * sin, 0, -cos, -cos],
    [0, 0, distance - 2, distance],
  ].flat();
  return { width: WIDTH, height: HEIGHT, projection };
}

/** @type {(at: (seconds: number) => Parameters<typeof camera>[0]) => (typeof MOTIONS)[string]} */
const flight =
  (at) =>
  ({ rest }, frame) => ({ ...rest, view: camera(at(frame / 60)) });

/** @type {Record<string, (drawing: Drawing, frame: number) => Moment>} */
export const MOTIONS = {
  simulation: ({ cooling }, frame) => ({ ...cooling[frame], view: camera() }),
  drag: ({ dragged }, frame) => ({ ...dragged[frame], view: camera() }),
  'zoom-out': flight((seconds) => ({ scale: 7 / 8 ** (seconds / 6) })),
  pan: flight((seconds) => ({
    scale: 3,
    x: 600 * Math.sin(seconds),
    y: 300 * Math.sin(0.6 * seconds),
  })),
  // Steps of 10%, four a second: ten in, a pause of a second, ten out.
  wheel: flight((seconds) => {
    const steps = Math.floor(4 * seconds);
    return { scale: 1.1 ** Math.min(steps, 10, 23 - steps) };
  }),
  rotation: flight((seconds) => ({ scale: 1.5, angle: (seconds * Math.PI) / 12 })),
  orbit: ({ rest, zs }, frame) => ({
    ...rest,
    zs,
    view: orbiting(((frame / 60 - 3) * Math.PI) / 12),
  }),
  // From the fit to a close view, and back.
  jump: flight((seconds) => (seconds >= 2 && seconds < 4 ? { scale: 4, x: 300, y: -100 } : {})),
};
