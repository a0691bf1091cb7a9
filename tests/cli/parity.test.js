// The native command and the wasm module give the same bits.

import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { Declutter, hideOccluded, init, resolveOverlaps, spread } from 'declutter-wasm';
import { cities } from '../support/data.js';
import { seeded } from '../support/random.js';
import { randomScene } from './scenes.js';
import { COMMANDS, declutter, example, solve } from './support.js';

await init();
mock.method(console, 'warn', () => {}); // random scenes name fields that no item has

const IN_WASM = {
  place(scene) {
    const engine = new Declutter(scene.options);
    engine.setNodes(scene.nodes);
    engine.setEdges(scene.edges ?? []);
    engine.setSelected(scene.selected ?? []);
    engine.setHighlighted(scene.highlighted ?? []);
    engine.setSelectedEdges(scene.selectedEdges ?? []);
    engine.setHighlightedEdges(scene.highlightedEdges ?? []);
    const labels = Array.from(
      engine.place(scene.view),
      ({ node, edge, direction, marker, align, inset, ...label }) => ({
        ...label,
        ...(scene.version >= 2 && { direction }),
        ...(scene.version >= 3 && { marker, align, inset }),
      }),
    );
    return { count: labels.length, labels };
  },
  occlude({ boxes, options }) {
    const kept = hideOccluded(boxes, options);
    return { kept, hidden: [...boxes.keys()].filter((index) => !kept.includes(index)) };
  },
  spread: ({ items, options }) => spread(items, options),
  resolve: ({ options, ...scene }) => resolveOverlaps(scene, options),
};

function assertSame(command, text, name = command) {
  const expected = JSON.parse(JSON.stringify(IN_WASM[command](JSON.parse(text))));
  const { status, stdout, stderr } = declutter([command], text);
  const unsolved = expected.overlaps?.length || expected.outside?.length;
  assert.equal(status, unsolved ? 3 : 0, `${name}: ${stderr}`);
  const actual = JSON.parse(stdout);
  // An angle comes from each platform's own atan2.
  for (const [i, label] of actual.labels?.entries() ?? []) {
    const angle = expected.labels[i]?.angle;
    if (Math.abs(label.angle - angle) < 1e-15) label.angle = angle;
  }
  assert.deepEqual({ name, ...actual }, { name, ...expected });
  return actual;
}

for (const command of COMMANDS) {
  test(`${command} equals wasm on its example and on random scenes`, () => {
    assertSame(command, example(command));
    const runs = Number(process.env.RUNS ?? (command === 'place' ? 120 : 50));
    for (let seed = 0; seed < runs; seed++) {
      assertSame(command, randomScene(command, seed), `seed ${seed}`);
    }
  });
}

for (const version of [2, 3]) {
  test(`place equals wasm on random scenes of version ${version}`, () => {
    for (let seed = 0; seed < Number(process.env.RUNS ?? 60); seed++) {
      assertSame('place', randomScene(`placeVersion${version}`, seed), `seed ${seed}`);
    }
  });
}

test('place equals wasm on 135,000 cities, read through accessors', () => {
  const options = {
    accessors: { label: 'name', priority: 'population' },
    maxWidth: 70,
    maxLines: 2,
  };
  const scene = { nodes: cities(), view: { width: 1920, height: 1080 }, options };
  assert.ok(assertSame('place', JSON.stringify(scene)).count > 300);
});

test('text is cut and wrapped alike at every width', () => {
  const texts = ['🏠 Home 👨‍👩‍👧', 'The (quick) brown-fox, jumps.\nOver', '東京都庁、新宿区。'];
  const nodes = texts.map((label, id) => ({ id, label, x: 300, y: 200 * id }));
  for (let maxWidth = 1; maxWidth < 120; maxWidth += 4) {
    const options = { maxWidth, maxLines: 1 + (maxWidth % 3) };
    const scene = { nodes, view: { width: 600, height: 600 }, options };
    assert.equal(assertSame('place', JSON.stringify(scene)).count, 3);
  }
});

test('elements keyed by number are taken in the order that JavaScript gives them', () => {
  const elements = ['b', '10', '02', '2', 'a'].map((id) => `"${id}": {"bbox": [0, 0, 1, 1]}`);
  assertSame('resolve', `{"elements": {${elements}}}`);
});

test('ids such as __proto__ are ids like any other', () => {
  const ids = ['__proto__', 'constructor', '', 'a"\\\n\u0001'];
  const elements = ids.map((id) => ({ id, bbox: [0, 0, 1, 1], dependencies: ['__proto__'] }));
  assert.deepEqual(Object.keys(assertSame('resolve', JSON.stringify({ elements })).positions), ids);
});

test('numbers come back exactly, and spelled as JavaScript spells them', () => {
  const random = seeded(1);
  const words = Uint32Array.from({ length: 20000 }, () => random() * 2 ** 32);
  const numbers = [
    ...[0.1 + 0.2, 1 / 3, 5e-324, 2.2250738585072014e-308, 2 ** 53 + 2, 1e15, 1e21, 1e23, 1e-6],
    ...[1e-7, -1.5e-7, 123456789012345680000, 0, 100],
    ...new Float64Array(words.buffer).filter((number) => Math.abs(number) < 1e100),
  ];
  // Each is too large to fit, and a hidden item keeps its position.
  const items = numbers.map((position) => ({ position, size: 2 }));
  const { stdout } = declutter(['spread'], {
    items,
    options: { min: 0, max: 1, overflow: 'hide' },
  });
  assert.deepEqual(stdout.match(/"positions": \[(.*)\]/)[1].split(', '), numbers.map(String));
  const scene = {
    nodes: [{ id: Number.MAX_VALUE, x: 200, y: 9 }],
    view: { width: 400, height: 99 },
  };
  assert.equal(solve('place', scene).labels[0].text, '1.7976931348623157e+308');
});
