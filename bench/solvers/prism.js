// Graphviz's PRISM, run as `neato -n`.

import { spawnSync } from 'node:child_process';
import { centreOf } from '../../tests/support/diagrams.js';

/** @import { Diagram, Positions } from '../../tests/support/diagrams.js' */

const POINTS_PER_INCH = 72;
const PRISM = ['-Goverlap=prism', '-Gsep=+0', '-Goverlap_scaling=0'];
const LEAVE_OVERLAPS = ['-Goverlap=true'];

export const hasGraphviz = () => spawnSync('neato', ['-V']).status === 0;

/** @param {Diagram} scene */
function toDot({ elements }) {
  const nodes = elements.map((item, i) => {
    const [x0, y0, x1, y1] = item.bbox;
    const [width, height] = [x1 - x0, y1 - y0].map((length) => length / POINTS_PER_INCH);
    return `${i} [pos="${centreOf(item)}", width=${width}, height=${height}]`;
  });
  return `graph {\nnode [shape=box, fixedsize=true, label=""]\n${nodes.join('\n')}\n}\n`;
}

/**
 * @param {string} input
 * @param {string[]} flags
 */
function neato(input, flags) {
  const start = performance.now();
  const run = spawnSync('neato', ['-n', '-Tplain', ...flags], { input, maxBuffer: 1 << 28 });
  if (run.status !== 0) throw new Error(`neato failed: ${run.stderr}`);
  return { ms: performance.now() - start, output: String(run.stdout) };
}

/**
 * The time is PRISM's alone: that of a run that starts, parses and writes but leaves the overlaps
 * is subtracted. A small drawing is given many times over, so that the difference is not noise.
 * @param {Diagram} scene
 * @returns {{ positions: Positions, ms: number }}
 */
export function withPrism(scene) {
  const copies = Math.ceil(1000 / scene.elements.length);
  const input = toDot(scene).repeat(copies);
  const { ms, output } = neato(input, PRISM);
  /** @type {Positions} */
  const positions = {};
  for (const [, index, x, y] of output.matchAll(/^node (\d+) (\S+) (\S+)/gm)) {
    const { id } = scene.elements[Number(index)];
    positions[id] = { x: Number(x) * POINTS_PER_INCH, y: Number(y) * POINTS_PER_INCH };
  }
  return { positions, ms: (ms - neato(input, LEAVE_OVERLAPS).ms) / copies };
}
