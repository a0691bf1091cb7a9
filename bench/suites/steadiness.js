// The measures of the picture, in motion and at rest, pooled over real graphs.
//
//   node bench/suites/steadiness.js [--graphs films,my-graph.json] [--placements clear]
//     [--parts drag,zoom-out,rest,undo] [--window 2000] [--each] [--budget auto]
//
// --window is that of a blink, in milliseconds. --each gives every graph its own rows. Unless
// --budget gives one there is no frame budget, so the counts are the same on every machine.

import { parseArgs } from 'node:util';
import { Declutter, init } from 'declutter-wasm';
import { camera, FRAME_MS, layOut, MOTIONS } from '../picture/motions.js';
import { settle, watch } from '../picture/moving.js';
import { loadNetwork, NETWORKS } from '../picture/networks.js';
import { CHANGES, inspect, undo } from '../picture/resting.js';
import { table } from '../timing.js';

/** @import { Drawing } from '../picture/motions.js' */

const PARTS = [...Object.keys(MOTIONS), 'rest', 'undo'];
const { values } = parseArgs({
  options: {
    graphs: { type: 'string', default: Object.keys(NETWORKS).join() },
    placements: { type: 'string', default: 'plain,clear' },
    parts: { type: 'string', default: PARTS.join() },
    window: { type: 'string', default: '2000' },
    budget: { type: 'string', default: 'Infinity' },
    each: { type: 'boolean', default: false },
  },
});
const parts = values.parts.split(',');
const unknown = parts.find((part) => !PARTS.includes(part));
if (unknown) throw new Error(`There is no part "${unknown}"; choose from ${PARTS}.`);

const frameBudget = values.budget === 'auto' ? 'auto' : Number(values.budget);

await init();
const graphs = values.graphs.split(',').map((name) => ({ name, ...layOut(loadNetwork(name)) }));
const pools = values.each ? graphs.map((graph) => [graph]) : [graphs];

/** @type {(part: number, whole: number) => number} */
const percent = (part, whole) => (whole ? Math.round((1000 * part) / whole) / 10 : 0);

/**
 * A row for each placement and pool of graphs, made from the sums of what `count` returns.
 * @template {Record<string, number>} Counts
 * @param {(labels: Declutter, drawing: Drawing) => Counts} count
 * @param {(sums: Counts) => Record<string, string | number>} describe
 */
function rows(count, describe) {
  return values.placements.split(',').flatMap((placement) =>
    pools.map((pool) => {
      /** @type {any} */
      const sums = {};
      for (const drawing of pool) {
        /** @type {any} */
        const options = { placement, frameBudget, accessors: { z: 'z' } };
        const labels = new Declutter(options);
        labels.setNodes(drawing.nodes);
        if (placement === 'clear') labels.setEdges(drawing.edges);
        for (const [key, value] of Object.entries(count(labels, drawing))) {
          sums[key] = (sums[key] ?? 0) + value;
        }
        labels.dispose();
      }
      return { placement, ...(values.each && { graph: pool[0].name }), ...describe(sums) };
    }),
  );
}

/** @param {string} motion */
const inMotion = (motion) =>
  rows(
    (labels, drawing) => watch(labels, drawing, MOTIONS[motion], Number(values.window)),
    (sums) => ({
      motion,
      'hubs missing (%)': percent(sums.missing, sums.hubs),
      'pops (%)': percent(sums.pops, sums.exits),
      jumps: sums.jumps,
      blinks: sums.blinks,
      'times fewer': sums.blinks ? sums.placeBlinks / sums.blinks : 'all',
      'kept (%)': percent(sums.shown, sums.possible),
      overlaps: sums.overlaps,
    }),
  );

/**
 * Plays the simulation at three ticks a frame, so that the picture has a history.
 * @param {Declutter} labels
 * @param {Drawing} drawing
 */
function comeToRest(labels, { cooling }) {
  let now = 0;
  for (const { xs, ys } of cooling.filter((_, tick) => tick % 3 === 2)) {
    labels.setPositions(xs, ys);
    now += FRAME_MS;
    labels.frame(camera(), now);
  }
  return settle(labels, now);
}

/** @param {'place' | 'frame'} call */
const atRest = (call) =>
  rows(
    (labels, drawing) =>
      inspect(
        call === 'place' ? labels.place(camera()) : comeToRest(labels, drawing).layout,
        drawing,
      ),
    (sums) => ({
      call,
      labels: sums.labels,
      'of the ten leading': sums.hubs,
      'burying (%)': percent(sums.burying, sums.labels),
      'misread (%)': percent(sums.misread, sums.labels),
    }),
  );

/** @param {string} change */
const afterChange = (change) =>
  rows(
    (labels, drawing) => undo(labels, drawing, CHANGES[change], comeToRest(labels, drawing).now),
    (sums) => ({ change, 'labels back (%)': percent(sums.back, sums.before) }),
  );

const motions = parts.filter((part) => part in MOTIONS);
if (motions.length > 0) table('The picture in motion', motions.flatMap(inMotion));
if (parts.includes('rest')) table('The picture at rest', [...atRest('place'), ...atRest('frame')]);
if (parts.includes('undo'))
  table('After a passing change', Object.keys(CHANGES).flatMap(afterChange));
