import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Declutter, init } from 'declutter-wasm';
import { Graph } from '../../demo/app/graph/graph.js';
import { codeOf } from '../../demo/app/ui/code.js';
import { INITIAL_SETTINGS, optionsOf } from '../../demo/app/ui/settings.js';
import { films } from '../../demo/data.js';
import { seeded } from '../support/random.js';

await init();

const graph = new Graph(films());
const random = seeded(1);
const nodes = graph.nodes.map((node) => ({ ...node, x: 2000 * random(), y: 2000 * random() }));
const VIEW = { width: 600, height: 400, scale: 1.2 };
const LEGEND = { x: 10, y: 10, width: 200, height: 40 };

/** Runs the copied code, with the bare engine in place of the Pixi layer. */
async function runCopy(code, edges) {
  const AsyncFunction = (async () => {}).constructor;
  class PixiLabels {
    constructor(_app, _world, options) {
      this.declutter = new Declutter({ placement: 'clear', ...options });
    }
  }
  const simulation = { on: (_, tick) => tick() };
  const given = { init, PixiLabels, app: {}, world: {}, nodes, edges, simulation };
  const body = `${code.replace(/^import .*/gm, '')}\nreturn labels.declutter;`;
  return new AsyncFunction(...Object.keys(given), body)(...Object.values(given));
}

const CHANGES = [
  {},
  { placement: 'plain', anchors: ['bottom', 'top', 'right', 'left'] },
  { anchors: ['top-right', 'center'], quality: 'best', nudge: 6, leaders: 40, margin: 0 },
  { priority: 'score', sizeByNode: false, obstacles: false, avoidNodes: 'large' },
  { details: 'fit', maxWidth: 90, maxLines: 2, fontSize: 14, typeface: 'DemoSerif, serif' },
  { details: 'zoom', zoomRange: true, edges: 'horizontal' },
  { cap: 'zoom', edges: 'along', fontSize: 9, margin: 0, maxWidth: 40 },
];

for (const change of CHANGES) {
  test(`the code to copy places what the page does, with ${JSON.stringify(change)}`, async () => {
    const options = optionsOf({ ...INITIAL_SETTINGS, ...change }, graph, [LEGEND]);
    const own = new Declutter({ ...options, placement: change.placement ?? 'clear' });
    const edges = graph.edges(Boolean(change.edges));
    own.setNodes(nodes);
    own.setEdges(edges);
    const copy = await runCopy(codeOf(options, Boolean(change.edges)), edges);
    assert.ok(own.place(VIEW).count > 10);
    assert.deepEqual([...copy.place(VIEW)], [...own.place(VIEW)]);
  });
}

test('the films have their accents and their centuries', () => {
  const film = (title) => graph.nodes.find(({ label }) => label === title);
  assert.equal(film('Léon').detail, '1994');
  assert.equal(film('Gone with the Wind').detail, '1939');
});
