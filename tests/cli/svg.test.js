import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomScene } from './scenes.js';
import { COMMANDS, declutter, example, execute, outputOf, solve } from './support.js';

const TO_JSON = `
import json, sys, xml.etree.ElementTree as xml
print(json.dumps([{"tag": e.tag.split("}")[1], "text": e.text, **e.attrib}
                  for e in xml.parse(sys.stdin.buffer).iter()]))`;

/** The picture's elements, as a strict XML parser reads them. */
function draw(command, scene) {
  const { stdout, stderr } = declutter([command, '--svg'], scene);
  assert.match(stdout, /^<svg /, stderr);
  assert.doesNotMatch(stdout, /="[^"]*(NaN|Infinity|nan|inf)/);
  return JSON.parse(outputOf(execute('python3', ['-c', TO_JSON], { input: stdout })));
}

const textsOf = (elements) => elements.filter(({ tag }) => tag === 'text').map(({ text }) => text);

test('place draws each label where the JSON has it', () => {
  const { labels } = solve('place', example('place'));
  const elements = draw('place', example('place'));
  const boxes = elements.filter((_, i) => elements[i - 1]?.tag === 'g');
  assert.equal(boxes.length, labels.length);
  for (const [i, label] of labels.entries()) {
    for (const key of ['x', 'y', 'width', 'height']) {
      assert.ok(Math.abs(boxes[i][key] - label[key]) <= 0.0051);
    }
  }
  assert.deepEqual(
    textsOf(elements),
    labels.flatMap(({ lines }) => lines),
  );
});

test('each label is drawn in its own direction and weight', () => {
  const label = ['Main server', 'שרת Linux ראשי', '12 القاهرة!', '\u200eשרת'];
  const nodes = { label, x: [99, 99, 99, 99], y: [0, 40, 80, 120], font: label.map(() => null) };
  nodes.font[0] = 'italic 600 12px serif';
  const elements = draw('place', { version: 2, nodes, view: { width: 200, height: 200 } });
  const groups = label.map((text) => elements[elements.findIndex((e) => e.text === text) - 2]);
  assert.deepEqual(
    groups.map((group) => [group.direction, group['font-weight']]),
    [
      [undefined, '600'],
      ['rtl', undefined],
      ['rtl', undefined],
      [undefined, undefined],
    ],
  );
});

test('under clear placement text has no box, and keeps to the side of its node', () => {
  const [label, anchors] = [
    ['a', 'b', 'א', 'ב'],
    ['right', 'left', 'right', 'left'],
  ];
  const nodes = { label, anchors, x: [50, 50, 50, 50], y: [20, 60, 100, 140] };
  const options = { placement: 'clear' };
  const elements = draw('place', { version: 2, nodes, view: { width: 99, height: 200 }, options });
  const drawn = label.map((text) => elements.findIndex((element) => element.text === text));
  assert.deepEqual(
    drawn.map((i) => `${elements[i - 1]['text-anchor']} at ${elements[i].x}`),
    ['start at 54', 'end at 46', 'end at 54', 'start at 46'],
  );
});

test('nodes are drawn in their shapes, where a projection puts them', () => {
  const nodes = { x: [0, 1, 0], y: [0, 1, 0], z: [-1, -2, 5], radius: [0.1, 0.1, 0.1] };
  Object.assign(nodes, { nodeWidth: [0.6, null, null], label: ['', '', ''] });
  const projection = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -1, 0, 0, -0.2, 0];
  const view = { width: 200, height: 200, projection };
  const [rect, circle, ...rest] = draw('place', { version: 2, nodes, view }).slice(2);
  assert.deepEqual([rect.x, rect.y, rect.width, rect.height], ['70', '90', '60', '20']);
  assert.deepEqual([circle.cx, circle.cy, circle.r, rest], ['150', '50', '5', []]);
});

test('curves, loops and paths are drawn where their labels stand', () => {
  const scene = JSON.parse(example('shapes'));
  scene.options.edgeAnchors = ['center'];
  const lines = draw('place', scene)
    .filter(({ tag }) => tag === 'path')
    .map(({ d }) => d.match(/[\d.]+ [\d.]+/g).map((point) => point.split(' ').map(Number)));
  assert.deepEqual(lines[3], scene.edges[3].route);
  const labels = solve('place', scene).labels.filter(({ kind }) => kind === 'edge');
  assert.equal(labels.length, 4);
  for (const { text, index, x, y, width, height } of labels) {
    const from = ([px, py]) => Math.hypot(px - x - width / 2, py - y - height / 2);
    const line = lines[index];
    const detours = line.slice(1).map(([px, py], i) => {
      return from(line[i]) + from([px, py]) - Math.hypot(px - line[i][0], py - line[i][1]);
    });
    assert.ok(Math.min(...detours) < 0.6, text);
  }
});

test('the other pictures name the boxes that show', () => {
  const expected = {
    occlude: ['Köln', 'Essen', 'Bonn'],
    spread: ['Stop', 'Entry', 'Last €', 'Target'],
    resolve: ['title', 'axes', 'Δx → 0', 'slope', 'legend'],
  };
  for (const [command, texts] of Object.entries(expected)) {
    assert.deepEqual(textsOf(draw(command, example(command))), texts);
  }
});

test("users' text stays text", () => {
  const label = '</text><script>a&b</script>"]]>';
  const nodes = [{ id: 1, label: `${label}\u0001\uffff`, x: 300, y: 20 }];
  const options = { font: '12px "><script/>' };
  const elements = draw('place', { nodes, view: { width: 600, height: 99 }, options });
  assert.deepEqual(textsOf(elements), [`${label}  `]);
  assert.ok(elements.every(({ tag }) => tag !== 'script'));
  assert.deepEqual(textsOf(draw('resolve', { elements: [{ id: label, bbox: [0, 0, 9, 1] }] })), [
    label,
  ]);
});

test('random, empty and extreme scenes give well-formed pictures', () => {
  for (const command of COMMANDS) draw(command, randomScene(command, 1));
  draw('place', randomScene('placeVersion2', 1));
  draw('occlude', []);
  draw(
    'occlude',
    [-1e308, 1e308].map((x) => ({ x, y: 0, width: 0, height: 1 })),
  );
  draw('spread', [{ position: 1, size: 0 }]);
  draw('resolve', { elements: [], width: 5 });
  draw('place', { nodes: [{ id: 1 }, { id: 2, x: 1e308, y: 0 }], view: { width: 0, height: 0 } });
});

test('a label in doubt has a ring, and a turned one keeps its lines towards its node', () => {
  const nodes = [
    { id: 'doubtful', x: 100, y: 100, radius: 4, priority: 1 },
    { id: 'near', label: '', x: 120, y: 108, priority: 0 },
    { id: 'turned', x: 300, y: 300, angle: 3 },
  ];
  const options = { placement: 'clear', anchors: ['right'], accessors: { angle: 'angle' } };
  const { stdout } = declutter(['place', '--svg'], {
    version: 3,
    nodes,
    options,
    view: { width: 400, height: 400 },
  });
  assert.deepEqual(
    stdout.match(/<circle[^>]*(?= fill="none")/g),
    Array(2).fill('<circle cx="100" cy="100" r="5.5"'),
  );
  assert.match(stdout, /transform="rotate\(-8.113 [^>]*text-anchor="end"/);
});
