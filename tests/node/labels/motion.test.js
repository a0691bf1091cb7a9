import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from 'declutter-wasm';
import { camera, layOut, MOTIONS } from '../../../bench/picture/motions.js';
import { settle, watch } from '../../../bench/picture/moving.js';
import { NETWORKS } from '../../../bench/picture/networks.js';
import { CHANGES, inspect, undo } from '../../../bench/picture/resting.js';
import { engine, idsOf, labelOf, Player, scatter, VIEW, zoomed } from '../../support/labels.js';
import { firstClash } from '../../support/oracle.js';

await init();

const flare = layOut(NETWORKS.flare());

/** Plays a motion at thrice its speed, so that the picture has a history. */
function shake(labels, motion) {
  for (let frame = 0; frame < 120; frame++) {
    const { xs, ys, view } = MOTIONS[motion](flare, 3 * frame + 2);
    labels.setPositions(xs, ys);
    labels.frame(view, (frame * 1000) / 60);
  }
}

const places = (labels) => Array.from(labels, ({ id, x, y }) => [id, x, y].join()).sort();

for (const placement of ['plain', 'clear']) {
  test(`a real graph in motion keeps its hubs named, and stays steady: ${placement}`, () => {
    for (const motion of ['simulation', 'drag', 'zoom-out', 'rotation', 'orbit']) {
      const labels = engine(flare.nodes, { placement, accessors: { z: 'z' } });
      const counts = watch(labels, flare, MOTIONS[motion], 2000);
      const message = `${motion}: ${JSON.stringify(counts)}`;
      assert.ok(counts.missing <= 0.05 * counts.hubs, message);
      assert.ok(counts.pops <= 0.1 * counts.exits, message);
      assert.ok(counts.blinks <= counts.placeBlinks / 2, message);
      assert.ok(counts.shown >= 0.75 * counts.possible, message);
      assert.deepEqual([counts.jumps, counts.overlaps], [0, 0], message);
    }
  });

  test(`a hover, a selection or a filter is undone cleanly: ${placement}`, () => {
    const labels = engine(flare.nodes, { placement });
    shake(labels, 'simulation');
    let start = 0;
    for (const [name, change] of Object.entries(CHANGES)) {
      start += 1e5;
      const { before, back } = undo(labels, flare, change, start);
      assert.ok(before > 100 && back >= 0.97 * before, `${name}: ${back} of ${before}`);
    }
  });

  test(`a selected crowd keeps its places while the pointer passes: ${placement}`, () => {
    const crowd = scatter(25, 2, (random) => ({ x: 350 + 100 * random(), y: 280 + 40 * random() }));
    const player = new Player(engine([...crowd, ...scatter(200).slice(25)], { placement }));
    player.labels.setSelected(idsOf(crowd));
    const ofCrowd = () => places([...player.settle()].filter(({ id }) => id < 25));
    const before = ofCrowd();
    let moved = 0;
    for (let id = 15; id < 45; id++) {
      player.labels.setHighlighted([id]);
      moved += ofCrowd().filter((place) => !before.includes(place)).length;
    }
    assert.ok(before.length === 25 && moved <= 3, `${moved} moved`);
    player.labels.setHighlighted([]);
    assert.deepEqual(ofCrowd(), before);
  });

  test(`forced labels show in every frame of a motion, clear of all others: ${placement}`, () => {
    const labels = engine(flare.nodes, { placement });
    const selected = flare.nodes.toSorted((a, b) => b.priority - a.priority).slice(0, 20);
    labels.setSelected(idsOf(selected));
    for (let frame = 0; frame < 90; frame++) {
      const { xs, ys, view } = MOTIONS.drag(flare, frame);
      labels.setPositions(xs, ys);
      const layout = labels.frame(view, (frame * 1000) / 60);
      assert.ok(selected.every(({ id }) => layout.has(id)));
      if (frame % 5 === 0) assert.equal(firstClash(layout), undefined);
    }
  });
}

test('after any motion, no clear label buries a node or reads as another’s', () => {
  for (const motion of ['simulation', 'rotation']) {
    const labels = engine(flare.nodes, { placement: 'clear' });
    shake(labels, motion);
    const { layout } = settle(labels, 1e5);
    const { burying, misread, hubs } = inspect(layout, flare);
    assert.deepEqual([burying, misread], [0, 0]);
    assert.ok(hubs >= inspect(labels.place(camera()), flare).hubs);
  }
});

const box = { width: 80, height: 14 };

/** Moves node 'b' along x towards 'a', which stands still, and lists b's label in each frame. */
function approach(options, speed) {
  const nodes = [
    { id: 'a', x: 300, y: 300, priority: 2, ...box },
    { id: 'b', x: 600, y: 300, priority: 1, ...box },
  ];
  const player = new Player(engine(nodes, options));
  player.settle();
  const seen = [];
  while (nodes[1].x > 320) {
    nodes[1].x -= speed;
    player.labels.setPositions(nodes);
    const layout = player.step();
    assert.equal(firstClash(layout), undefined);
    assert.equal(labelOf(layout, 'a').opacity, 1);
    seen.push(labelOf(layout, 'b'));
  }
  return seen;
}

test('a label fades out before a more important one reaches it', () => {
  const opacities = approach({ anchors: ['top'] }, 1).map((label) => label?.opacity ?? 0);
  assert.equal(opacities.at(-1), 0);
  assert.ok(opacities.slice(1).every((opacity, i) => opacities[i] - opacity < 0.25));
});

test('a label that must change its side dips and returns, and never leaves', () => {
  const seen = approach({ anchors: ['top', 'bottom'] }, 1);
  assert.ok(seen.every(Boolean));
  const turn = seen.findIndex(({ anchor }) => anchor === 'bottom');
  assert.ok(seen[turn - 1].opacity < 0.3 && seen[turn].opacity < 0.3);
  assert.deepEqual([seen.at(-1).anchor, seen.at(-1).opacity], ['bottom', 1]);
});

test('a hub gets its label while things move, though a lesser one has just appeared there', () => {
  const minor = { id: 'minor', x: 400, y: 300, priority: 1, ...box };
  const hub = { id: 'hub', x: -500, y: 300, priority: 9, ...box };
  const player = new Player(engine([minor, hub], { anchors: ['top'] }));
  player.step();
  player.labels.setPositions([minor, { ...hub, x: 410 }]);
  for (let frame = 1; frame <= 30; frame++) player.step({ ...VIEW, x: frame });
  assert.deepEqual(idsOf(player.step({ ...VIEW, x: 31 })), ['hub']);
});

test('a leading label changes its side to let another in', () => {
  const first = { id: 'first', x: 400, y: 300, priority: 2, ...box };
  const options = { anchors: ['bottom', 'top'] };
  const under = { x: 300, y: 305, width: 200, height: 60 };
  const player = new Player(engine([first], { ...options, obstacles: [under] }));
  assert.equal(labelOf(player.settle(), 'first').anchor, 'top');
  // The second can stand only above its node, where the first now is.
  player.labels.setOptions({ obstacles: [{ ...under, x: 460 }] });
  player.labels.setNodes([first, { id: 'second', x: 470, y: 300, priority: 1, ...box }]);
  assert.deepEqual(idsOf(player.settle()).sort(), ['first', 'second']);
});

test('a node that gains its text, its zoom range or a priority ousts a lesser one', () => {
  const minor = { id: 'minor', label: 'Minor', x: 400, y: 300, priority: 1 };
  const major = { id: 'major', label: 'Major', x: 405, y: 300, priority: 1000 };
  for (const handicap of [{ label: '' }, { minZoom: 2 }, { priority: 0 }]) {
    const player = new Player(engine([minor, { ...major, ...handicap }], { anchors: ['top'] }));
    assert.deepEqual(idsOf(player.settle()), ['minor']);
    player.labels.setNodes([minor, major]);
    assert.deepEqual(idsOf(player.settle()), ['major']);
  }
});

test('setNodes on every frame is motion like setPositions, and settles', () => {
  const play = (method) => {
    const nodes = scatter(300);
    const player = new Player(engine(nodes));
    for (let frame = 0; frame < 200; frame++) {
      for (const node of frame < 60 ? nodes : []) node.x += (node.id % 3) * 0.5;
      player.labels[method](nodes);
      if (player.step().settled && frame > 60) return [...player.step()];
    }
    assert.fail('it never settled');
  };
  assert.deepEqual(play('setNodes'), play('setPositions'));
});

test('obstacles that move on every frame are throttled, and still cover no label', () => {
  const player = new Player(engine(scatter(400)));
  player.settle();
  let recomputes = 0;
  for (let frame = 0; frame < 60; frame++) {
    const obstacle = { id: 'obstacle', x: 5 * frame, y: 200, width: 100, height: 100 };
    player.labels.setOptions({ obstacles: [obstacle] });
    const layout = player.step();
    recomputes += layout.recomputed;
    assert.equal(firstClash([obstacle, ...layout]), undefined);
  }
  assert.ok(recomputes <= 6);
});

test('after a jump of the camera, the view is full at once', () => {
  const player = new Player(engine(scatter(3000)), zoomed(8));
  player.settle();
  for (let frame = 0; frame < 12; frame++) player.step(VIEW);
  assert.ok(player.step().count >= 0.85 * player.labels.place(VIEW).count);
});

test('labels that a pan took out of view are back as soon as it returns', () => {
  const player = new Player(engine(scatter(300)));
  const { count } = player.settle();
  for (let frame = 1; frame <= 40; frame++)
    player.step({ ...VIEW, x: 30 * Math.min(frame, 40 - frame) });
  for (let frame = 0; frame < 30; frame++) player.step();
  assert.ok(player.step().count >= 0.95 * count);
});

test('a label that shows does not flicker when its highlight ends in motion', () => {
  const player = new Player(engine(scatter(300)));
  const { id } = [...player.settle()].at(-20);
  player.labels.setHighlighted([id]);
  player.step({ ...VIEW, x: 0.01 });
  player.labels.setOptions({ frameBudget: 0 });
  player.labels.setHighlighted([]);
  assert.equal(labelOf(player.step({ ...VIEW, x: 0.02 }), id).opacity, 1);
});

test('a priority that rose during a hover still counts when the hover ends', () => {
  const row = Array.from({ length: 20 }, (_, id) => ({
    id,
    x: 100,
    y: 25 * id + 30,
    priority: 100 + id,
    ...box,
  }));
  const minor = { id: 'minor', x: 400, y: 300, priority: 2, ...box };
  const rising = { id: 'rising', x: 405, y: 300, priority: 1, ...box };
  const player = new Player(engine([...row, minor, rising], { anchors: ['top'] }));
  assert.ok(player.settle().has('minor'));
  player.labels.setHighlighted([0]);
  player.labels.updateNodes([{ ...rising, priority: 105.5 }]);
  assert.ok(player.settle().has('rising'));
  player.labels.setHighlighted([]);
  player.settle((layout) => assert.ok(layout.has('rising') && !layout.has('minor')));
});

test('a label that its node pushes over the edge of the view changes its side, as the motion goes on', () => {
  const node = { id: 'a', x: 750, y: 300, ...box };
  const player = new Player(engine([node], { anchors: ['bottom', 'left'] }));
  player.settle();
  for (let frame = 0; frame < 150; frame++) {
    player.labels.setPositions([{ ...node, x: 750 + frame / 5 }]);
    assert.equal(player.step().count, 1);
  }
  assert.equal(labelOf(player.step(), 'a').anchor, 'left');
});

test('an edge’s label stays on its side as the edge passes the vertical', () => {
  const ends = (x) => [
    { id: 'a', label: '', x: 400 - x, y: 100 },
    { id: 'b', label: '', x: 400 + x, y: 500 },
  ];
  const player = new Player(engine(ends(20)));
  player.labels.setEdges([{ source: 'a', target: 'b', label: 'knows' }]);
  const [{ x }] = player.settle();
  for (let frame = 0; frame < 40; frame++) {
    player.labels.setPositions(ends(20 - frame));
    const [label] = player.step();
    assert.ok(Math.abs(label.x - x) < 1 && label.opacity === 1);
  }
});
