// Random sequences of calls on one engine, beside a plain model of what it should hold. Callbacks
// throw or call back in at random moments.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Declutter, init } from 'declutter-wasm';
import { VIEW, zoomed } from '../../support/labels.js';
import { firstClash } from '../../support/oracle.js';
import { seeded } from '../../support/random.js';

await init();

const WORDS = ['Ada', 'Grace Hopper', 'x', '', 'a rather long name', 'Linus', 'Ken\nThompson'];
const OPTIONS = {
  placement: ['plain', 'clear'],
  anchors: [undefined, ['right'], ['top', 'center'], ['inside', 'top']],
  margin: [undefined, 0, 9],
  maxWidth: [undefined, 60],
  maxLines: [undefined, 2],
  centerWeight: [undefined, 0],
  nudge: [undefined, undefined, 8],
  leaders: [undefined, undefined, true],
  avoidNodes: [undefined, undefined, true],
  quality: [undefined, undefined, undefined, 'best'],
  repeatDistance: [undefined, 90],
  hideWhileZooming: [undefined, undefined, true],
  fadeMs: [undefined, 0],
  stickiness: [undefined, 0, 1],
  markers: [undefined, true, false],
  align: [undefined, 'auto'],
  labelAll: [undefined, undefined, true],
  wholeWhenForced: [undefined, true],
  ellipsisAt: [undefined, 'middle'],
  fitEdges: [undefined, true],
  obstacles: [undefined, [{ x: 100, y: 100, width: 200, height: 90 }]],
};

class Fault extends Error {}

class Session {
  /** What the engine should hold: copies of the objects, as it last read them. */
  model = { nodes: [], edges: [], options: {}, forced: {} };
  /** The user's own array, of the objects that the engine knows. */
  nodes = [];
  shown = { node: new Set(), edge: new Set() };
  view = VIEW;
  now = 0;
  /** How many more callbacks pass before one misbehaves. */
  fuse = Infinity;

  constructor(seed) {
    this.random = seeded(seed);
    this.size = this.pick([8, 60, 400]);
    this.labels = new Declutter(this.callbacks(() => this.misbehave()));
  }

  below = (count) => Math.floor(this.random() * count);
  pick = (list) => list[this.below(list.length)];
  maybe = (share, value) => (this.random() < share ? value : undefined);
  someId = () => `n${this.below(1.5 * this.size)}`;

  callbacks(hook) {
    const hooked =
      (read) =>
      (...args) => {
        hook();
        return read(...args);
      };
    return {
      frameBudget: Infinity,
      measure: hooked((text) => 6 * text.length),
      maxLabels: hooked((scale) => 80 * scale),
      accessors: {
        y: hooked(({ y }) => y),
        label: hooked(({ label }) => label),
        anchors: 'side',
        nodeWidth: (node) => node.wide,
        angle: (node) => node.turn,
        labelOffset: (node) => node.pin,
        maxWidth: (node) => node.limit,
      },
      edgeAccessors: {
        label: hooked(({ label }) => label),
        curvature: (edge) => edge.bend,
        path: (edge) => edge.route,
        at: (edge) => edge.start,
      },
    };
  }

  misbehave() {
    if (this.fuse-- > 0) return;
    this.fuse = Infinity;
    if (this.random() < 0.5) throw new Fault();
    const call = this.pick([['setNodes', []], ['sync', []], ['place', VIEW], ['dispose']]);
    assert.throws(() => this.labels[call[0]](call[1]), /must not call/);
  }

  text() {
    if (this.random() > 0.2) return this.maybe(0.9, this.pick(WORDS));
    const entry = () => ({ text: this.pick(WORDS), minZoom: this.maybe(0.3, 1.2) });
    return Array.from({ length: this.below(4) }, entry);
  }

  node(id) {
    return {
      id,
      x: this.maybe(0.97, this.random() * VIEW.width) ?? null,
      y: this.random() * VIEW.height,
      label: this.text(),
      priority: this.maybe(0.5, this.below(4) / 4),
      degree: this.maybe(0.3, this.below(20)),
      radius: this.maybe(0.3, this.below(12)),
      width: this.maybe(0.1, 40),
      fontSize: this.maybe(0.05, 9 + this.below(9)),
      maxZoom: this.maybe(0.05, 1.3),
      side: this.maybe(0.05, 'left'),
      wide: this.maybe(0.05, this.pick([30, 70])),
      turn: this.maybe(0.05, 7 * this.random()),
      pin: this.maybe(0.03, [this.below(60), -20]),
      limit: this.maybe(0.05, 40),
    };
  }

  edge(id) {
    const point = () => [this.random() * VIEW.width, this.random() * VIEW.height];
    return {
      id,
      source: this.someId(),
      target: this.someId(),
      label: this.maybe(0.5, this.text()),
      priority: this.maybe(0.5, this.random()),
      bend: this.maybe(0.1, 0.3),
      start: this.maybe(0.2, this.pick(['source', 'target', 0.3])),
      route: this.maybe(0.1, [point(), point(), point()]),
    };
  }

  /** The user's array with some nodes dropped, added, replaced, moved or reordered. */
  changedNodes() {
    const share = this.pick([0, 0.02, 0.3, 1]);
    const nodes = this.nodes
      .filter(() => this.random() >= share)
      .map((node) => (this.random() < share / 2 ? this.node(node.id) : node));
    for (let n = this.below(share * this.size + 3); n > 0; n--) {
      const id = this.someId();
      if (nodes.every((node) => node.id !== id))
        nodes.splice(this.below(nodes.length + 1), 0, this.node(id));
    }
    return this.random() < 0.2 ? nodes.reverse() : nodes;
  }

  replaceNodes(method) {
    const nodes = this.changedNodes();
    this.labels[method](nodes);
    this.nodes = nodes;
    this.model.nodes = structuredClone(nodes);
  }

  setNodes = () => this.replaceNodes('setNodes');
  sync = () => this.replaceNodes('sync');

  /** New objects for some of a list, which may repeat an id. */
  update(method, make, ...lists) {
    const changed = lists[0].length ? [0, 1, 2].map(() => make(this.pick(lists[0]).id)) : [];
    this.labels[method](changed);
    for (const item of changed) {
      const index = lists[0].findIndex(({ id }) => id === item.id);
      lists[0][index] = structuredClone(item);
      if (lists[1]) lists[1][index] = item;
    }
  }

  updateNodes = () =>
    this.update('updateNodes', (id) => this.node(id), this.model.nodes, this.nodes);
  updateEdges = () => this.update('updateEdges', (id) => this.edge(id), this.model.edges);

  setEdges() {
    const edges = Array.from({ length: this.below(this.size) }, (_, i) => this.edge(`e${i}`));
    this.labels.setEdges(this.random() < 0.5 ? edges.reverse() : edges);
    this.model.edges = structuredClone(edges);
  }

  setPositions() {
    const moved = this.nodes.map(({ id, x, y }) => ({ id, x: (x ?? 0) + this.below(9), y: y - 2 }));
    this.labels.setPositions(this.random() < 0.5 ? moved : moved.toReversed());
    for (const list of [this.nodes, this.model.nodes]) {
      for (const [i, node] of list.entries()) Object.assign(node, moved[i]);
    }
  }

  setOptions() {
    const name = this.pick(Object.keys(OPTIONS));
    const change = { [name]: this.pick(OPTIONS[name]) };
    this.labels.setOptions(change);
    Object.assign(this.model.options, change);
  }

  force() {
    const method = this.pick(['setSelected', 'setHighlighted', 'setSelectedEdges']);
    const someId = () => (method.endsWith('Edges') ? `e${this.below(9)}` : this.someId());
    const ids = Array.from({ length: this.below(4) }, someId);
    this.labels[method](ids);
    this.model.forced[method] = ids;
  }

  moveView() {
    this.view = zoomed(1 + this.random() / 2, this.below(60));
  }

  frame() {
    this.now += this.pick([16, 16, 250]);
    const layout = this.labels.frame(this.view, this.now);
    const labels = [...layout];
    for (const [kind, entered, exited] of [
      ['node', layout.entered, layout.exited],
      ['edge', layout.enteredEdges, layout.exitedEdges],
    ]) {
      const shown = this.shown[kind];
      for (const id of exited) assert.ok(shown.delete(id), `${id} exited, but did not show`);
      for (const id of entered) assert.ok(!shown.has(id) && shown.add(id), `${id} entered twice`);
      const ids = labels.filter((label) => label.kind === kind).map(({ id }) => id);
      assert.deepEqual(ids.sort(), [...shown].sort());
    }
    for (const { node, index } of labels) assert.ok(!node || node === this.nodes[index]);
    assert.equal(firstClash(labels.filter((label) => !label.overlapping)), undefined);
    return layout;
  }

  /** The engine answers as a new one does that is given the model. */
  place() {
    const { nodes, edges, options, forced } = this.model;
    const fresh = new Declutter({ ...this.callbacks(() => {}), ...options });
    fresh.setNodes(nodes);
    fresh.setEdges(edges);
    for (const [method, ids] of Object.entries(forced)) fresh[method](ids);
    const expected = [...fresh.place(this.view)];
    fresh.dispose();
    assert.deepEqual([...this.labels.place(this.view)], expected);
    if (nodes.length > 0) assert.ok(this.labels.explain(this.pick(nodes).id).reason);
    return expected;
  }

  step() {
    const call = this.pick([
      ...['frame', 'frame', 'frame', 'frame', 'sync', 'sync', 'place', 'setNodes', 'updateNodes'],
      ...['setEdges', 'updateEdges', 'setPositions', 'setOptions', 'force', 'moveView'],
    ]);
    this.fuse = this.maybe(0.2, this.below(this.pick([2, this.size]))) ?? Infinity;
    try {
      this[call]();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
    this.fuse = Infinity;
  }

  settle() {
    for (let frames = 0; frames < 200; frames++) {
      const layout = this.frame();
      if (layout.settled) return [...layout];
    }
    assert.fail('the frames never settled');
  }
}

const byId = (labels) => labels.toSorted((a, b) => (a.id < b.id ? -1 : 1));

const SEEDS = Array.from({ length: Number(process.env.MODEL_SEEDS ?? 24) }, (_, i) => i + 1);
// In the first, labelAll moves a label that may not stand below its node. In the others a label at
// rest loses its leader, and one on a leader must not move by a rounding error.
const RARE_SEEDS = [184, 214, 359];

for (const seed of new Set([...SEEDS, ...RARE_SEEDS])) {
  test(`random calls leave the engine as its model (seed ${seed})`, (t) => {
    t.mock.method(console, 'warn', () => {});
    const session = new Session(seed);
    for (let step = 0; step < 120; step++) session.step();
    session.settle();
    session.labels.setOptions({ stickiness: 0 });
    for (let step = 0; step < 3; step++) session[session.pick(['sync', 'updateNodes', 'frame'])]();
    assert.deepEqual(byId(session.settle()), byId(session.place()));
  });
}
