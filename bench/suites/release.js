// The working tree beside version 0.1.0, which it takes from git. Name cases to run only those.

import { execFileSync } from 'node:child_process';
import { root } from '../../scripts/run.js';
import { cities } from '../../tests/support/data.js';
import { choose } from '../choose.js';
import { VIEW } from '../labels/scenes.js';
import { loadReleased, releasedFolder } from '../released.js';
import { median, race, table } from '../timing.js';

/** @typedef {typeof import('declutter-wasm').Declutter} Engine */
/** @typedef {{ id: string, label: string, x: number, y: number, priority: number }[]} Nodes */

const FRAME_MS = 1000 / 60;

/** @param {Nodes} nodes */
const columnsOf = (nodes) => ({
  x: Float64Array.from(nodes, ({ x }) => x),
  y: Float64Array.from(nodes, ({ y }) => y),
  priority: Float64Array.from(nodes, ({ priority }) => priority),
  width: Float64Array.from(nodes, ({ label }) => 7 * label.length + 12),
  height: new Float64Array(nodes.length).fill(18),
});

/**
 * @param {Engine} Declutter
 * @param {Nodes | import('declutter-wasm').NodeColumns} nodes
 */
function loaded(Declutter, nodes, options = {}) {
  const labels = new Declutter(options);
  labels.setNodes(nodes);
  return labels;
}

/** @typedef {(Declutter: Engine, nodes: Nodes) => (call: number) => unknown} Case */

/**
 * A call is a second of motion, so that it holds its share of recomputes.
 * @param {(swing: number) => import('declutter-wasm').View} viewAt from −1 to 1 and back
 * @returns {Case}
 */
const inMotion = (viewAt) => (Declutter, nodes) => {
  const labels = loaded(Declutter, nodes);
  return (call) => {
    for (let frame = 60 * call; frame < 60 * (call + 1); frame++) {
      labels.frame(viewAt(Math.sin((Math.PI * frame) / 30)), frame * FRAME_MS);
    }
  };
};

/** @type {Record<string, Case>} */
const CASES = {
  'setNodes-objects': (Declutter, nodes) => () => loaded(Declutter, nodes).dispose(),
  'setNodes-again'(Declutter, nodes) {
    const labels = loaded(Declutter, nodes);
    const versions = [nodes.slice(1), nodes];
    return (call) => labels.setNodes(versions[call % 2]);
  },
  'setNodes-columns'(Declutter, nodes) {
    const columns = columnsOf(nodes);
    return () => loaded(Declutter, columns).dispose();
  },
  'setPositions-objects'(Declutter, nodes) {
    const labels = loaded(Declutter, nodes);
    return () => labels.setPositions(nodes);
  },
  place(Declutter, nodes) {
    const columns = columnsOf(nodes);
    const labels = loaded(Declutter, columns);
    const xs = [columns.x, columns.x.map((x, i) => x + (i % 7))];
    return (call) => {
      labels.setPositions(xs[call % 2], columns.y);
      return labels.place(VIEW).index;
    };
  },
  'frame-at-rest'(Declutter, nodes) {
    const labels = loaded(Declutter, nodes);
    let start = 0;
    while (!labels.frame(VIEW, start).settled) start += FRAME_MS;
    return (call) => labels.frame(VIEW, start + call * FRAME_MS);
  },
  'frames-in-a-pan': inMotion((swing) => ({ ...VIEW, x: 100 * swing })),
  'frames-in-a-zoom': inMotion((swing) => ({ ...VIEW, scale: 1.2 ** swing })),
  'place-and-iterate'(Declutter, nodes) {
    const labels = loaded(Declutter, nodes);
    return () => [...labels.place(VIEW)];
  },
  'wrap-text'(Declutter, nodes) {
    const titled = nodes.map((node, i) => ({
      ...node,
      label: `${node.label} on the road to ${nodes[(i * 7) % nodes.length].label}`,
    }));
    const labels = loaded(Declutter, titled, { maxWidth: 90, maxLines: 3 });
    return () => {
      labels.remeasure();
      return [...labels.place(VIEW)];
    };
  },
};

/**
 * The milliseconds of `init` in a new process.
 * @param {string} folder
 * @param {boolean} withBytes
 */
function initTime(folder, withBytes) {
  const code = `
    const { init } = await import('./js/index.js');
    const wasm = ${withBytes} ? (await import('fs')).readFileSync('wasm/declutter.wasm') : undefined;
    const start = performance.now();
    await init({ wasm });
    console.log(performance.now() - start);`;
  const args = ['--input-type=module', '-e', code];
  return Number(execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' }));
}

/** @param {{ now: number, released: number }} times */
const compared = ({ now, released }) => ({ released, now, 'times faster': released / now });

const { cases, counts } = choose({
  cases: [...Object.keys(CASES), 'init'],
  counts: [2000, 100000],
});
const folder = releasedFolder();
const now = await import('declutter-wasm');
const released = await loadReleased();
await now.init();

const places = cities();
const rows = counts.flatMap((count) => {
  const nodes = Array.from({ length: count }, (_, i) => {
    const { name, x, y, population } = places[Math.floor((i * places.length) / count)];
    return { id: `city-${i}`, label: name, x, y, priority: population };
  });
  return cases
    .filter((name) => name in CASES)
    .map((name) => {
      const contenders = {
        now: CASES[name](now.Declutter, nodes),
        released: CASES[name](released.Declutter, nodes),
      };
      return { case: name, nodes: count, ...compared(race(contenders, { turnMs: 20 })) };
    });
});
if (rows.length > 0) table('Beside version 0.1.0, on named cities (ms a call)', rows);

if (cases.includes('init')) {
  table(
    'init in a new process (ms)',
    Object.entries({ embedded: false, 'given as bytes': true }).map(([module, withBytes]) => {
      const runs = Array.from({ length: 7 }, () =>
        [root, folder].map((f) => initTime(f, withBytes)),
      );
      const [now, released] = [0, 1].map((side) => median(runs.map((times) => times[side])));
      return { module, ...compared({ now, released }) };
    }),
  );
}
