// How many labels fit: against proven optima on the classic benchmark, and beside vega-label.

import { Declutter, findOverlaps, init } from 'declutter-wasm';
import loadHighs from 'highs';
import { seeded } from '../../tests/support/random.js';
import { airports, films, worldCities } from '../labels/graphs.js';
import { scores } from '../labels/peers.js';
import { OFFSET, VIEW } from '../labels/scenes.js';
import { vegaLabel } from '../labels/vega.js';
import { race, table } from '../timing.js';

/** @import { Anchor, DeclutterOptions } from 'declutter-wasm' */

/** @type {Anchor[]} */
const CORNERS = ['top-right', 'top-left', 'bottom-right', 'bottom-left'];
const PAGE = { width: 792, height: 612 };
const [WIDTH, HEIGHT, INSTANCES] = [30, 7, 5];

await init();
const highs = await loadHighs();

/**
 * The most labels that fit, by integer programming. Boxes that overlap pairwise share a point at
 * some box's left edge and some box's top edge, so one constraint for each such point says it all.
 * @param {{ x: number, y: number }[]} points
 */
function optimum(points) {
  const boxes = points
    .flatMap(({ x, y }, owner) =>
      [x, x - WIDTH].flatMap((left) =>
        [y, y - HEIGHT].map((top) => ({
          x: left,
          y: top,
          width: WIDTH - 1e-6,
          height: HEIGHT - 1e-6,
          owner,
        })),
      ),
    )
    .filter(({ x, y }) => x >= 0 && y >= 0 && x + WIDTH <= PAGE.width && y + HEIGHT <= PAGE.height);
  const near = boxes.map((_, i) => [i]);
  const pairs = findOverlaps(boxes);
  for (const { a, b } of pairs) near[a].push(b) && near[b].push(a);
  const groups = pairs.map(({ a, b }) => {
    const [x, y] = [Math.max(boxes[a].x, boxes[b].x), Math.max(boxes[a].y, boxes[b].y)];
    /** @param {(typeof boxes)[0]} box */
    const holds = (box) =>
      box.x <= x && x < box.x + box.width && box.y <= y && y < box.y + box.height;
    return near[a].filter((i) => holds(boxes[i])).sort();
  });
  const all = [...boxes.keys()];
  groups.push(...points.map((_, owner) => all.filter((i) => boxes[i].owner === owner)));
  /** @param {number[]} indices */
  const sum = (indices) => indices.map((i) => `b${i}`).join(' + ');
  const constraints = [
    ...new Set(groups.filter((group) => group.length > 1).map((group) => `${sum(group)} <= 1`)),
  ];
  const model = [
    'Maximize',
    sum(all),
    'Subject To',
    ...constraints,
    'Binary',
    ...all.map((i) => `b${i}`),
    'End',
  ];
  const { Status, ObjectiveValue } = highs.solve(model.join('\n'), {
    mip_rel_gap: 0,
    mip_abs_gap: 0.99,
  });
  if (Status !== 'Optimal') throw new Error(`HiGHS ended with ${Status}`);
  return Math.round(ObjectiveValue);
}

/** @param {number} count */
function classic(count) {
  const runs = Array.from({ length: INSTANCES }, (_, instance) => {
    const random = seeded(count + instance);
    const nodes = Array.from({ length: count }, (_, id) => ({
      id,
      x: random() * PAGE.width,
      y: random() * PAGE.height,
      width: WIDTH,
      height: HEIGHT,
      priority: 1,
    }));
    const labels = new Declutter({ anchors: CORNERS, margin: 0, offset: 0 });
    labels.setNodes(nodes);
    const fast = labels.place(PAGE).count;
    labels.setOptions({ quality: 'best' });
    const { ms } = race({ ms: () => labels.place(PAGE) }, { rounds: 5 });
    return { fast, best: labels.place(PAGE).count, most: optimum(nodes), ms };
  });
  /** @param {'fast' | 'best' | 'most'} key */
  const total = (key) => runs.reduce((sum, run) => sum + run[key], 0);
  return {
    points: count,
    optimum: total('most') / INSTANCES,
    'fast (%)': (100 * total('fast')) / total('most'),
    'best (%)': (100 * total('best')) / total('most'),
    'best, worst case (%)': Math.min(...runs.map(({ best, most }) => (100 * best) / most)),
    'best, slowest (ms)': Math.max(...runs.map(({ ms }) => ms)),
  };
}

table(`The classic benchmark, ${INSTANCES} instances each`, [500, 750, 1000].map(classic));

/** @type {Anchor[]} */
const anchors = ['bottom', 'top', 'right', 'left', ...CORNERS];
table(
  'Labels shown with 8 anchors',
  Object.entries({ films: films(), airports: airports(), cities: worldCities() }).map(
    ([data, nodes]) => {
      /** @param {DeclutterOptions} options */
      const shown = (options) => {
        const labels = new Declutter({ anchors, offset: OFFSET, ...options });
        labels.setNodes(nodes);
        return labels.place(VIEW).count;
      };
      const [x, y, width, degree] = /** @type {const} */ (['x', 'y', 'width', 'degree']).map(
        (key) => Float64Array.from(nodes, (node) => node[key] ?? 0),
      );
      return {
        data,
        nodes: nodes.length,
        'vega-label': vegaLabel(
          {
            x,
            y,
            width,
            priority:
              nodes[0].degree === undefined
                ? nodes.map((node) => node.priority ?? 0)
                : scores({ count: nodes.length, degree, view: VIEW }, x, y),
          },
          anchors,
        ),
        fast: shown({}),
        best: shown({ quality: 'best' }),
        'best, nudge 10, leaders': shown({ quality: 'best', nudge: 10, leaders: true }),
      };
    },
  ),
);
