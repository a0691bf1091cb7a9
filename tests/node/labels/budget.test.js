import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from 'declutter-wasm';
import { engine, idsOf, Player, scatter, VIEW, zoomed } from '../../support/labels.js';
import { firstClash } from '../../support/oracle.js';

await init();

// The engine's clock stands still, except that measuring a text takes a twentieth of a millisecond.
const MEASURE_MS = 0.05;
let measured = 0;
performance.now = () => measured * MEASURE_MS;
function measure(text) {
  measured++;
  return 7 * text.length;
}

const named = (count) =>
  scatter(count).map(({ id, x, y, priority }) => ({
    id,
    x,
    y,
    priority,
    label: `${id}`.padEnd(6 + (id % 9), '.'),
  }));

/** Steps once, and returns the layout and how many texts that measured. */
function step(player, view) {
  const before = measured;
  const layout = player.step(view);
  return { layout, texts: measured - before };
}

for (const placement of ['plain', 'clear']) {
  test(`a budget spreads the work, leading labels first, over clean frames: ${placement}`, () => {
    const nodes = named(20_000);
    const exact = engine(nodes, { placement, measure }).place(VIEW);
    const player = new Player(engine(nodes, { placement, measure, frameBudget: 2 }));
    const first = step(player).layout;
    assert.ok(first.count < exact.count / 2 && !first.settled);
    assert.deepEqual(idsOf(first).slice(0, 10), idsOf(exact).slice(0, 10));
    for (let frame = 1; frame < 30; frame++) {
      const { layout, texts } = step(player);
      assert.ok(texts <= 2 / MEASURE_MS + 1, `${texts} texts in one frame`);
      assert.equal(firstClash(layout), undefined);
    }
    assert.ok(player.step().count >= 0.9 * exact.count);
    const rest = [...player.settle()];
    assert.ok(rest.every(({ text, width }) => width > 7 * text.length));
    assert.ok(
      nodes.slice(0, 500).every(({ id }) => player.labels.explain(id).reason !== 'waiting'),
    );
  });

  test(`with no stickiness, spread work ends equal to place: ${placement}`, () => {
    for (const extra of [{}, { nudge: 8, leaders: true }, { quality: 'best' }, { maxLabels: 70 }]) {
      const options = { placement, measure, frameBudget: 1, stickiness: 0, ...extra };
      const player = new Player(engine(named(900), options));
      player.labels.setSelected([5, 6]);
      for (let frame = 0; frame < 20; frame++) player.step(zoomed(3 - frame / 10));
      // `place` ends the search that the frames had paused.
      const rest = player.settle(
        () => Math.round(player.now) % 3 || player.labels.place(zoomed(2)),
      );
      assert.deepEqual([...rest], [...player.labels.place(player.view)]);
    }
  });

  test(`a hover over a large graph measures its own text alone, and is undone: ${placement}`, () => {
    const player = new Player(engine(named(5000), { placement, measure, frameBudget: 2 }));
    const places = () => Array.from(player.settle(), ({ id, x, y }) => [id, x, y].join()).sort();
    const [before, texts] = [places(), measured];
    for (let id = 0; id < 10; id++) {
      player.labels.setHighlighted([id]);
      assert.ok(player.step().has(id));
      assert.equal(firstClash(player.settle()), undefined);
    }
    player.labels.setHighlighted([]);
    assert.deepEqual(places(), before);
    assert.ok(measured - texts <= 10);
  });
}

test('with no budget a change is whole, and motion is spread all the same', () => {
  const nodes = named(20_000);
  const player = new Player(engine(nodes, { measure }), zoomed(10));
  assert.deepEqual(idsOf(player.step()), idsOf(player.labels.place(zoomed(10))));
  player.settle();
  const frames = Array.from({ length: 30 }, () => step(player, VIEW));
  assert.ok(frames.every(({ texts }) => texts <= 100));
  assert.ok(frames.at(-1).layout.count >= 0.85 * player.labels.place(VIEW).count);
});

test('a zoom out measures few texts that it does not show', () => {
  const player = new Player(engine(named(50_000), { measure }), zoomed(16));
  player.settle();
  let [texts, entered] = [0, 0];
  for (let frame = 0; frame < 120; frame++) {
    const result = step(player, zoomed(16 ** (1 - frame / 120)));
    texts += result.texts;
    entered += result.layout.entered.length;
  }
  assert.ok(entered > 100 && texts < 6 * entered, `${texts} measured for ${entered}`);
});

test('a budget of zero still ends, as does a change on every frame', () => {
  const nodes = named(150);
  const player = new Player(engine(nodes, { measure, frameBudget: 0 }));
  for (let frame = 0; frame < 200; frame++) {
    player.labels.setHighlighted([frame % 2]);
    player.step();
  }
  assert.ok(player.step().count > 60);
  player.labels.setHighlighted([]);
  assert.ok(player.settle().count >= 0.9 * player.labels.place(VIEW).count);
});

test('in a huge graph a node goes at once, and one that comes shows, though every frame adds one', () => {
  const nodes = named(40_000);
  const player = new Player(engine(nodes, { measure, frameBudget: 2 }));
  const [{ index, id }] = player.settle();
  nodes.splice(index, 1);
  player.labels.sync(nodes);
  const layout = player.step();
  assert.deepEqual([layout.exited, layout.settled], [[id], false]);
  player.settle();

  for (let frame = 0; frame < 40; frame++) {
    nodes.push({ id: `new ${frame}`, x: 400, y: 300, priority: 100 - frame });
    player.labels.sync(nodes);
    assert.equal(firstClash(player.step()), undefined);
  }
  assert.ok(player.step().has('new 0'));
});
