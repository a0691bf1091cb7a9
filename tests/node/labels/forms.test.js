// The forms that a text can take: whole, cut to its edge, cut in the middle, and aligned.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { init } from 'declutter-wasm';
import { engine, labelOf, layoutsOf, Player, scatter, VIEW, zoomed } from '../../support/labels.js';
import { corners, firstClash } from '../../support/oracle.js';

await init();

const measure = (text) => 6 * [...text].length;
const NAME = 'Johann Wolfgang von Goethe';
const alone = (label, options, fields) =>
  engine([{ id: 0, x: 400, y: 300, label, ...fields }], { measure, ...options });
const textOf = (...args) => [...alone(...args).place(VIEW)][0].text;

test('three long names with one prefix are told apart by a cut in the middle', () => {
  const names = ['frontend', 'database', 'balancer'].map((end) => `k8s_production_cluster_${end}`);
  const texts = (ellipsisAt) => names.map((name) => textOf(name, { maxWidth: 90, ellipsisAt }));
  assert.equal(new Set(texts('end')).size, 1);
  assert.deepEqual(texts('middle'), ['k8s_pro…rontend', 'k8s_pro…atabase', 'k8s_pro…alancer']);
  assert.equal(texts('start')[0], '…uster_frontend');
});

test('a cut keeps graphemes whole, fits every width, and is in the last line', () => {
  for (const ellipsisAt of ['middle', 'start']) {
    for (let maxWidth = 6; maxWidth < 100; maxWidth += 5) {
      const text = textOf('🏠e\u0301'.repeat(9), { maxWidth, ellipsisAt });
      assert.match(text, /^(🏠|e\u0301)*…(🏠|e\u0301)*$/u);
      assert.ok(measure(text) <= maxWidth && measure(text) > maxWidth - 12);
    }
  }
  assert.equal(
    textOf(NAME, { maxWidth: 60, maxLines: 2, ellipsisAt: 'middle' }),
    'Johann\nWolfg…ethe',
  );
});

test("a node's or an edge's own maxWidth goes before the option, and may change", () => {
  const options = {
    maxWidth: 60,
    accessors: { maxWidth: (node) => node.limit },
    edgeAccessors: { maxWidth: 'limit' },
  };
  const labels = alone(NAME, options);
  const texts = [undefined, 30, Infinity].map((limit) => {
    labels.updateNodes([{ id: 0, x: 400, y: 300, label: NAME, limit }]);
    return [...labels.place(VIEW)][0].text;
  });
  assert.deepEqual(texts, ['Johann Wo…', 'Joha…', NAME]);
  labels.setNodes([100, 700].map((x, id) => ({ id, x, y: 300, label: '' })));
  labels.setEdges([{ source: 0, target: 1, label: NAME, limit: 24 }]);
  assert.equal([...labels.place(VIEW)][0].text, 'Joh…');
});

test('three lines to the right of a node are flush left', () => {
  const alignOf = (anchor, align) =>
    layoutsOf(alone('a\nlonger line\nb', { maxLines: 3, anchors: [anchor], align }))
      .map(([own]) => own.align)
      .join();
  assert.equal(alignOf('right', 'auto'), 'left,left');
  assert.equal(alignOf('top-left', 'auto'), 'right,right');
  assert.equal(alignOf('top', 'auto'), 'center,center');
  assert.equal(alignOf('top', 'left'), 'left,left');
  assert.equal(alignOf('right', undefined), 'center,center');
});

for (const placement of ['plain', 'clear']) {
  describe(`under ${placement} placement`, () => {
    const whole = { placement, maxWidth: 60, wholeWhenForced: true };

    test('a cut name is whole at once when it is hovered, and cut again afterwards', () => {
      const nodes = scatter(200, 4, () => ({ width: undefined, height: undefined, label: NAME }));
      Object.assign(nodes[0], { x: 400, y: 300, priority: 2 });
      const labels = engine(nodes, { measure, ...whole });
      const player = new Player(labels);
      const before = [...player.settle()];
      assert.equal(labelOf(before, 0).text, 'Johann Wo…');
      labels.setHighlighted([0]);
      for (const layout of [player.step(), player.settle(), labels.place(VIEW)]) {
        const { text, opacity, width } = labelOf(layout, 0);
        assert.deepEqual([text, opacity, width > 150], [NAME, 1, true]);
        assert.equal(firstClash(layout), undefined);
      }
      labels.setHighlighted([]);
      assert.equal(labelOf(player.step(), 0).text, 'Johann Wo…');
      assert.deepEqual([...player.settle()], before);
    });

    test('a whole text gets more lines if it has several, or is wider than the view', () => {
      const linesOf = (text, options, fields) => {
        const labels = alone(text, { ...whole, ...options }, fields);
        labels.setSelected([0]);
        return [...labels.place(VIEW)][0].lines;
      };
      assert.deepEqual(linesOf(NAME, { maxLines: 2 }), ['Johann', 'Wolfgang', 'von Goethe']);
      assert.equal(linesOf(`${NAME} `.repeat(6)).length, 2);
      assert.deepEqual(linesOf(NAME, { maxWidth: undefined, accessors: { maxWidth: () => 40 } }), [
        NAME,
      ]);
      assert.deepEqual(linesOf(NAME, { wholeWhenForced: false }), ['Johann Wo…']);
    });

    const linked = (length, label, options) => {
      const ends = [-1, 1].map((side, id) => ({
        id,
        x: 400 + side * (length / 2 + 10),
        y: 300,
        radius: 10,
        label: '',
      }));
      const labels = engine(ends, { placement, measure, padding: 2, fitEdges: true, ...options });
      labels.setEdges([{ id: 'e', source: 0, target: 1, label }]);
      return labels;
    };
    const LONG = 'is the parent organization of';

    test('a 179 px text on a 60 px edge is cut to it, and hidden on a shorter one', () => {
      for (const [label] of layoutsOf(linked(60.5, LONG))) {
        assert.equal(label.text, 'is the p…');
        assert.ok(corners(label).every(({ x }) => Math.abs(x - 400) <= 30));
      }
      const short = linked(22, LONG);
      assert.deepEqual(layoutsOf(short), [[], []]);
      assert.deepEqual(short.explainEdge('e').blockers[0], {
        kind: 'edge',
        id: 'e',
        anchor: 'top',
      });
      assert.equal([...linked(60.5, [LONG, 'owns']).place(VIEW)][0].text, 'owns');
      assert.equal([...linked(300, LONG).place(VIEW)][0].text, LONG);
    });

    test('a forced text shows on an edge that is too short for it', () => {
      for (const wholeWhenForced of [false, true]) {
        const labels = linked(22, LONG, { wholeWhenForced });
        labels.setSelectedEdges(['e']);
        for (const [label] of layoutsOf(labels)) assert.equal(label.text, LONG);
      }
    });

    test('a cut text grows with a zoom, and does not flicker when its edge trembles', () => {
      const player = new Player(linked(64, LONG));
      player.settle();
      const texts = Array.from(
        { length: 60 },
        (_, i) => labelOf(player.step(zoomed(i % 2 ? 1.03 : 0.97)), 'e').text,
      );
      assert.equal(new Set(texts).size, 1);
      for (let scale = 1; scale < 3.2; scale *= 1.02) player.step(zoomed(scale));
      assert.equal(labelOf(player.step(), 'e').text, LONG);
    });
  });
}
