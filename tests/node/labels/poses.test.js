// The places that a node or an edge can ask for: turned, pinned, inside, and at an edge's end.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { init } from 'declutter-wasm';
import {
  engine,
  idsOf,
  labelOf,
  layoutsOf,
  Player,
  scatter,
  VIEW,
  zoomed,
} from '../../support/labels.js';
import { centreOf, corners, firstClash, inside, placeSlowly, toRim } from '../../support/oracle.js';

await init();

const near = (a, b, within = 1e-7) => assert.ok(Math.abs(a - b) <= within, `${a} is not ${b}`);
const measure = (text) => 6 * text.length;

/** Accessors for these fields, which do not warn if no node has them. */
const reading = (...names) => Object.fromEntries(names.map((name) => [name, (item) => item[name]]));
const accessors = reading('angle', 'labelOffset', 'nodeWidth', 'nodeHeight', 'anchors');

for (const placement of ['plain', 'clear']) {
  describe(`under ${placement} placement`, () => {
    const base = { placement, measure, accessors, edgeAccessors: reading('at', 'curvature') };

    test('turned, pinned and inside labels are those of the oracle', () => {
      for (let seed = 1; seed <= 24; seed++) {
        const turns = seed % 3 > 0;
        const hasRectangles = !turns || placement === 'plain';
        const nodes = scatter(seed % 4 ? 150 : 1500, seed, (random) => ({
          radius: random() ** 8 * 70,
          angle: turns && random() < 0.6 ? 14 * random() - 7 : undefined,
          labelOffset: random() < 0.02 ? [120 * random() - 60, 80 * random() - 40] : undefined,
          anchors: random() < 0.2 ? ['inside', 'left'] : undefined,
          nodeWidth: hasRectangles && random() < 0.1 ? 120 * random() : undefined,
        })).map((node) => (node.labelOffset ? { ...node, nodeWidth: undefined } : node));
        const options = { ...base, keepInView: seed % 5 > 0 };
        if (seed % 2) options.anchors = ['inside', 'right', 'top-left'];
        const view = zoomed(1 + seed / 50, 9);
        const [actual, expected] = [
          [...engine(nodes, options).place(view)],
          placeSlowly(nodes, view, options),
        ];
        const choices = (list) =>
          list.map(({ index, anchor, leader }) => `${index} ${anchor} ${Boolean(leader)}`);
        assert.deepEqual(choices(actual), choices(expected), `seed ${seed}`);
        for (const [i, box] of expected.entries()) {
          for (const key of ['x', 'y', 'angle']) near(actual[i][key], box[key] ?? 0);
        }
      }
    });

    test('20 leaves 24 apart all have turned labels', () => {
      const leaves = Array.from({ length: 20 }, (_, id) => ({
        id,
        x: 150 + 24 * id,
        y: 200,
        radius: 6,
        label: `a long name of leaf ${id}`,
        angle: Math.PI / 2,
      }));
      for (const layout of layoutsOf(engine(leaves, { ...base, anchors: ['right'] }))) {
        assert.equal(layout.length, 20);
        for (const label of layout) {
          assert.equal(label.angle, Math.PI / 2);
          near(centreOf(label).x, label.node.x);
          assert.ok(corners(label).every(({ y }) => y > 206));
        }
      }
    });

    test('radial labels point outwards, upright, with their lines towards the node', () => {
      const nodes = Array.from({ length: 40 }, (_, id) => {
        const angle = ((id + 0.5) * Math.PI) / 20;
        return {
          id,
          angle,
          x: 400 + 200 * Math.cos(angle),
          y: 300 + 200 * Math.sin(angle),
          label: 'a leaf',
        };
      });
      for (const layout of layoutsOf(
        engine(nodes, { ...base, anchors: ['right'], align: 'auto', offset: 3 }),
      )) {
        assert.equal(layout.length, 40);
        for (const { node, ...label } of layout.map((own) => ({ ...own, node: own.node }))) {
          const { x, y } = centreOf(label);
          near(Math.hypot(x - 400, y - 300), 203 + label.width / 2);
          near(Math.tan(label.angle), Math.tan(node.angle));
          assert.ok(Math.abs(label.angle) < Math.PI / 2);
          assert.equal(label.align, node.x > 400 ? 'left' : 'right');
        }
      }
    });

    test('a dragged label follows the pointer and stays there, and others keep off', () => {
      const nodes = scatter(300, 2, () => ({ radius: 3 }));
      const dragged = Object.assign(nodes[0], { x: 300, y: 300, priority: -1 });
      const labels = engine(nodes, base);
      const player = new Player(labels);
      player.settle();
      const assertAt = (layout, [dx, dy]) => {
        const label = labelOf(layout, 0);
        near(centreOf(label).x, 300 + dx);
        near(centreOf(label).y, 300 + dy);
        assert.equal(firstClash(layout), undefined);
        return label;
      };
      dragged.labelOffset = [0, 12];
      labels.updateNodes([dragged]);
      assert.equal(assertAt(player.settle(), [0, 12]).leader, null);
      for (let step = 1; step <= 50; step++) {
        dragged.labelOffset = [3 * step, 12 + 2 * step];
        labels.updateNodes([dragged]);
        assert.equal(assertAt(player.step(), dragged.labelOffset).opacity, 1);
      }
      for (const layout of [player.settle(), labels.place(VIEW)]) {
        const { leader, x, y } = assertAt(layout, [150, 112]);
        near(Math.hypot(leader.x1 - 300, leader.y1 - 300), 3);
        near(leader.x2, x);
        near(leader.y2, y);
      }
      dragged.labelOffset = undefined;
      labels.updateNodes([dragged]);
      assert.ok(!labelOf(player.settle(), 0)?.leader);
    });

    test('a pinned label gives way only to a forced one, and says so', () => {
      const nodes = [
        { id: 'pinned', x: 100, y: 100, labelOffset: [200, 12] },
        { id: 'other', x: 300, y: 100, priority: 9 },
      ];
      const labels = engine(nodes, { ...base, anchors: ['bottom'], leaders: true, nudge: 30 });
      assert.equal(idsOf(labels.place(VIEW))[0], 'pinned');
      labels.setSelected(['other']);
      assert.deepEqual(idsOf(labels.place(VIEW)), ['other']);
      assert.deepEqual(labels.explain('pinned').blockedBy, ['other']);
    });

    test('one text goes inside a radius of 70, and above one of 12', () => {
      const label = 'Human Resources';
      const nodes = [
        { id: 0, x: 200, y: 300, radius: 70, label },
        { id: 1, x: 500, y: 300, radius: 12, label },
      ];
      for (const layout of layoutsOf(engine(nodes, { ...base, anchors: ['inside', 'top'] }))) {
        assert.deepEqual(
          [0, 1].map((id) => labelOf(layout, id).anchor),
          ['center', 'top'],
        );
      }
      const labels = engine(nodes, { ...base, anchors: ['inside'] });
      assert.deepEqual(idsOf(labels.place(VIEW)), [0]);
      assert.deepEqual(labels.explain(1).blockers, [{ kind: 'node', id: 1, anchor: 'center' }]);
      labels.setSelected([1]);
      for (const layout of layoutsOf(labels)) assert.equal(labelOf(layout, 1).text, label);
    });

    test("a node's edges do not drive its label out of it", () => {
      const nodes = [
        { id: 'hub', x: 200, y: 300, radius: 40 },
        { id: 'far', x: 600, y: 300 },
      ];
      const labels = engine(nodes, { ...base, anchors: ['inside', 'top'] });
      labels.setEdges([{ source: 'hub', target: 'far' }]);
      for (const layout of layoutsOf(labels)) assert.equal(labelOf(layout, 'hub').anchor, 'center');
    });

    test('a text wraps to fit inside, but is neither cut nor broken within a word', () => {
      const textIn = (radius, label, maxLines) => {
        const labels = engine([{ id: 0, x: 200, y: 300, radius, label }], {
          ...base,
          anchors: ['inside', 'top'],
          maxLines,
        });
        const [placed, framed] = layoutsOf(labels).map(([own]) => own);
        assert.deepEqual(framed, placed);
        if (placed.anchor === 'center')
          assert.ok(corners(placed).every(({ x, y }) => Math.hypot(x - 200, y - 300) <= radius));
        return `${placed.anchor}: ${placed.text}`;
      };
      assert.equal(textIn(40, 'Human Resources', 2), 'center: Human\nResources');
      assert.equal(textIn(40, 'Human Resources', 1), 'top: Human Resources');
      assert.equal(textIn(40, 'HumanxResources', 3), 'top: HumanxResources');
    });

    test('a zoom takes a label into its node, and out again', () => {
      const labels = engine([{ id: 0, x: 400, y: 300, radius: 20, label: 'Human Resources' }], {
        ...base,
        anchors: ['inside', 'top'],
      });
      const player = new Player(labels);
      const anchors = [1, 4, 1].map((scale) => {
        player.step(zoomed(scale));
        return labelOf(player.settle(), 0).anchor;
      });
      assert.deepEqual(anchors, ['top', 'center', 'top']);
    });

    test('a 400×200 node whose centre is 50 out of view has its label in its visible part', () => {
      const node = { id: 'room', x: -50, y: 300, nodeWidth: 400, nodeHeight: 200, priority: 2 };
      for (const others of [[], scatter(3000).filter(({ x }) => x > 300)]) {
        for (const layout of layoutsOf(
          engine([node, ...others], { ...base, anchors: ['inside'] }),
        )) {
          const label = labelOf(layout, 'room');
          assert.ok(inside(label, VIEW) && label.x + label.width <= 150);
        }
      }
    });

    test("a port's name stands at each end of a 600 px link, and one in its middle", () => {
      const ends = [
        { id: 'a', x: 100, y: 300, radius: 20, label: '' },
        { id: 'b', x: 700, y: 300, radius: 8, label: '' },
      ];
      const labels = engine(ends, { ...base, offset: 3 });
      labels.setEdges(
        ['source', 'target', undefined, 0.25].map((at, id) => ({
          id,
          source: 'a',
          target: 'b',
          label: `eth${id}`,
          at,
        })),
      );
      for (const layout of layoutsOf(labels)) {
        const [first, last, middle, quarter] = [0, 1, 2, 3].map((id) => labelOf(layout, id));
        near(first.x, 123, 0.01);
        near(last.x + last.width, 689, 0.01);
        near(centreOf(middle).x, 400, 7);
        near(centreOf(quarter).x, 250, 0.01);
      }
      const player = new Player(labels);
      player.now = 1e5;
      for (let scale = 1; scale > 0.6; scale -= 0.01) {
        const view = zoomed(scale);
        near(labelOf(player.step(view), 0).x, view.x + 120 * scale + 3, 0.01);
      }
    });

    test("an end's label clears its node on a curve, and slides only a little", () => {
      const ends = [
        { id: 'a', x: 100, y: 200, radius: 25, label: '' },
        { id: 'b', x: 700, y: 400, label: '' },
      ];
      const labels = engine(ends, base);
      labels.setEdges([
        { id: 0, source: 'a', target: 'b', label: 'eth0', at: 'source', curvature: 0.4 },
      ]);
      const [label] = labels.place(VIEW);
      const gap = toRim(label, ends[0]);
      assert.ok(gap > 0 && gap < 15, `${gap}`);
      labels.setOptions({ obstacles: [{ x: 0, y: 100, width: 200, height: 300 }] });
      assert.equal(labels.place(VIEW).count, 0);
      assert.equal(labels.explainEdge(0).blockers[0].kind, 'obstacle');
    });
  });
}

test('the later fields are read only if an accessor names them, from columns too', () => {
  const columns = {
    x: [300],
    y: [300],
    angle: [1],
    theta: [0.5],
    labelOffset: ['mine'],
    maxWidth: 7,
  };
  const angleOf = (nodes, options) => [...engine(nodes, options).place(VIEW)][0].angle;
  assert.equal(angleOf(columns), 0);
  assert.equal(angleOf([{ x: 300, y: 300, angle: 1, labelOffset: 'mine' }]), 0);
  near(angleOf(columns, { accessors: { angle: 'angle' } }), 1);
  near(angleOf(columns, { accessors: { angle: 'theta' } }), 0.5);
});

test('a bad value in a later field is refused by name', () => {
  const labels = engine([{ id: 0, x: 9, y: 9 }], { accessors, edgeAccessors: reading('at') });
  const node = (fields) => () => labels.setNodes([{ id: 0, x: 9, y: 9, ...fields }]);
  assert.throws(node({ angle: NaN }), /nodes\[0\].angle is NaN/);
  assert.throws(node({ labelOffset: 5 }), /nodes\[0\].labelOffset is 5; expected \[dx, dy\]/);
  assert.throws(node({ labelOffset: [1, '2'] }), /nodes\[0\].labelOffset\[1\] is/);
  assert.throws(
    () => labels.setEdges([{ source: 0, target: 0, at: 2 }]),
    /edges\[0\].at is 2; expected 'source', 'target' or/,
  );
  assert.throws(() => labels.setOptions({ edgeAnchors: ['inside'] }), /edgeAnchors\[0\]/);
});
