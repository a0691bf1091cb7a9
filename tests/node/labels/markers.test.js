// Markers: the outline of a node whose label could be taken for another's.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from 'declutter-wasm';
import { engine, labelOf, Player, scatter, VIEW, zoomed } from '../../support/labels.js';
import { isInDoubt } from '../../support/oracle.js';

await init();

const CLEAR = { placement: 'clear' };
const sized = (random) => ({ radius: 1 + 5 * random() });

function assertExact(layout, nodes, view) {
  const marked = (has) => [...layout].filter(has).map(({ id }) => id);
  const expected = marked((label) => isInDoubt(label, nodes, view));
  assert.deepEqual(
    marked((label) => label.marker),
    expected,
  );
  return expected.length;
}

test('a label has a marker exactly if it is in doubt, under both rules', () => {
  for (const options of [CLEAR, { markers: true }, { ...CLEAR, leaders: true, quality: 'best' }]) {
    for (const count of [150, 600, 5000]) {
      const nodes = scatter(count, count, sized);
      const view = zoomed(1.3, 20);
      assert.ok(assertExact(engine(nodes, options).place(view), nodes, view) > 0);
    }
  }
});

test('doubt begins when another rim is 2 px further than its own', () => {
  const markerWith = (x, shape) => {
    const own = {
      id: 'a',
      x: 100,
      y: 100,
      radius: 4,
      width: 40,
      height: 10,
      priority: 1,
      ...shape,
    };
    const nodes = [own, { id: 'b', x, y: 100, radius: 3, label: '', priority: 0 }];
    const options = {
      ...CLEAR,
      anchors: ['right'],
      accessors: { nodeHeight: (node) => node.tall },
    };
    return labelOf(engine(nodes, options).place(VIEW), 'a').marker;
  };
  assert.deepEqual(markerWith(153), { x: 96, y: 96, width: 8, height: 8, round: true });
  assert.deepEqual(markerWith(153, { tall: 20 }), {
    x: 96,
    y: 90,
    width: 8,
    height: 20,
    round: false,
  });
  assert.equal(markerWith(153.1), null);
});

test('a sparse graph has no markers, nor has one that does not ask for them', () => {
  const sparse = scatter(20).map((node, i) => ({
    ...node,
    x: 80 + 160 * (i % 5),
    y: 60 + 140 * Math.floor(i / 5),
  }));
  for (const labels of [
    engine(sparse, CLEAR),
    engine(scatter(900)),
    engine(scatter(900), { ...CLEAR, markers: false }),
  ]) {
    const layout = [...labels.place(VIEW)];
    assert.ok(layout.length >= 20);
    assert.ok(layout.every(({ marker }) => marker === null));
  }
});

test('markers follow their nodes, do not flicker, and are exact at rest', () => {
  const nodes = scatter(700, 3, sized);
  const homes = nodes.map(({ x, y }) => ({ x, y }));
  const labels = engine(nodes, CLEAR);
  const player = new Player(labels);
  player.settle();
  let [before, changes] = [new Map(), 0];
  for (let frame = 0; frame < 400; frame++) {
    for (const [i, node] of nodes.entries()) {
      node.x = homes[i].x + 6 * Math.sin(frame / 9 + i);
      node.y = homes[i].y + 6 * Math.cos(frame / 13 + 2 * i);
    }
    labels.setPositions(nodes);
    const now = new Map();
    for (const { id, marker, node } of player.step()) {
      if (marker) assert.ok(Math.abs(marker.x + marker.width / 2 - node.x) < 1e-9);
      const state = before.get(id) ?? { has: Boolean(marker), since: -Infinity };
      if (state.has !== Boolean(marker)) {
        assert.ok(player.now - state.since > 1400, `the marker of ${id} blinked`);
        Object.assign(state, { has: Boolean(marker), since: player.now });
        changes++;
      }
      now.set(id, state);
    }
    before = now;
  }
  assert.ok(changes > 0);
  assert.ok(assertExact(player.settle(), nodes, VIEW) > 10);
  labels.setHighlighted([5]);
  assertExact(player.settle(), nodes, VIEW);
});
