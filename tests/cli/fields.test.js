// The shapes of scenes, and the errors for wrong fields.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { COMMANDS, example, refusal, solve } from './support.js';

const view = { width: 100, height: 100 };
const graph = (rest) => ({ nodes: [{ id: 'a', x: 50, y: 50 }], view, ...rest });
const node = (fields) => graph({ nodes: [{ id: 'a' }, { id: 'b', ...fields }] });
const options = (given) => graph({ options: given });
const columns = (more) => graph({ version: 2, nodes: { x: [1], y: [1], ...more } });
const path = (points) =>
  graph({ version: 2, edges: { source: ['a'], target: ['a'], path: [points] } });
const projection = (matrix) => graph({ version: 2, view: { ...view, projection: matrix } });
const bbox = [0, 0, 1, 1];

const WRONG = {
  place: [
    [[], 'the scene is an array of 0; expected an object'],
    [{ view }, 'nodes is missing; expected an array of objects, or an object of columns'],
    [graph({ view: 5 }), 'view is 5; expected an object with a width and a height'],
    [graph({ links: [] }), 'links is not a part of this kind of scene; expected one of version,'],
    [graph({ nodes: [7] }), 'nodes[0] is 7; expected an object'],
    [node({ width: -3 }), 'nodes[1].width is -3; expected a number ≥ 0'],
    [node({ x: '1,5' }), 'nodes[1].x is "1,5"; expected a number'],
    [
      node({ id: 'a' }),
      'nodes[1].id is "a"; expected a unique id, but it is a duplicate of nodes[0]',
    ],
    [node({ id: true }), 'nodes[1].id is true; expected a string or a finite number'],
    [node({ label: ['a', { text: 'b', minZoom: -1 }] }), 'nodes[1].label[1].minZoom is -1'],
    [node({ label: [{}] }), 'nodes[1].label[0].text is missing; expected a string'],
    [node({ label: '🏠'.repeat(5001) }), `nodes[1].label is "${'🏠'.repeat(10)}…"; expected a`],
    [graph({ nodes: { x: [1, 2], y: [1] } }), 'nodes.y is an array of 1; expected an array of 2'],
    [graph({ nodes: { x: [1], y: [1], radius: [-1] } }), 'nodes.radius[0] is -1'],
    [graph({ edges: [{ source: 'a' }] }), 'edges[0].target is missing; expected a node or its id'],
    [graph({ selected: 'a' }), 'selected is "a"; expected an array'],
    [graph({ view: { ...view, k: 2 } }), 'view.scale is missing; expected a number > 0'],
    [graph({ view: { ...view, matrix: [1, 1, 1, 1, 0, 0] } }), 'view.matrix is an array of 6;'],
    [options({ anchors: ['top', 'up'] }), 'options.anchors[1] is "up"; expected one of "bottom"'],
    [options({ maxlabels: 1 }), 'options.maxlabels is not an option; expected one of font,'],
    [options({ font: '1em serif' }), 'options.font is "1em serif"; expected a CSS font'],
    [options({ measure: 'canvas' }), 'options.measure takes a function, which only JavaScript'],
    [options({ accessors: { x: 'id' } }), 'nodes[0].id is "a"; expected a number'],
    [options({ obstacles: [{ x: 0 }] }), 'options.obstacles[0].y is missing'],
    [options({ placement: 'clear' }), 'options.placement needs "version": 2'],
    [graph({ selectedEdges: [] }), 'selectedEdges needs "version": 2'],
    [columns({ anchors: [[]] }), 'nodes.anchors[0] is an array of 0; expected an anchor or more'],
    [columns({ nodeWidth: [-1] }), 'nodes.nodeWidth[0] is -1; expected a number ≥ 0'],
    [columns({ font: ['serif'] }), 'nodes.font[0] is "serif"; expected a CSS font'],
    [path([[0, 0]]), 'edges.path[0] is an array of 1; expected from 2 to 1024 points'],
    [path(Array(2050).fill(0)), 'edges.path[0] is an array of 2050; expected from 2 to 1024'],
    [path([0, 0, 1, null]), 'edges.path[0][3] is null; expected a finite number'],
    [
      projection(Array(16).fill(1)),
      'view.projection is an array of 16; expected a matrix that has',
    ],
    [
      projection(Array(16).fill(0)),
      'view.projection is an array of 16; expected a matrix that has',
    ],
    [projection([1]), 'view.projection is an array of 1; expected 16 numbers'],
  ],
  occlude: [
    [[{ x: 0, y: 0, width: 1, height: null }], 'boxes[0].height is null; expected a number ≥ 0'],
    ['{"boxes": [{"x": 1e999}]}', 'boxes[0].x is Infinity; expected a finite number'],
    [[{ x: 1e308, y: 0, width: 1e308, height: 1 }], 'boxes[0] is an object; expected a box whose'],
    [{ boxes: [], options: { 'a\nb': 1 } }, 'options["a\\u000ab"] is not an option'],
  ],
  spread: [
    [{ items: [], gap: 1 }, 'gap is not a part of this kind of scene'],
    [{ items: [], options: { min: 5, max: 1 } }, 'options.max is 1; expected a number from 5 to'],
    [[{ position: 1 }], 'items[0].size is missing; expected a number from 0 to 1e+100'],
  ],
  resolve: [
    [{ elements: { 'a b': { bbox: [2, 0, 1, 1] } } }, 'elements["a b"].bbox[2] is 1; expected a'],
    [{ elements: { a: { bbox, target: 'b' } } }, 'elements.a.target is "b"; expected the id of'],
    [{ elements: [{ id: 1, bbox, dependencies: [1, 2] }] }, 'elements[0].dependencies[1] is 2'],
    [
      { elements: [1, '1'].map((id) => ({ id, bbox })) },
      'elements[1].id is "1"; expected a unique',
    ],
    ['{"elements": {"a": {}, "a": {}}}', 'elements.a is given twice'],
    [{ scene: { elements: [], width: -1 } }, 'scene.width is -1'],
    [{ elements: [], strategy: 'grid' }, 'strategy belongs in options'],
  ],
};

for (const command of COMMANDS) {
  test(`${command} names a wrong field by its path`, () => {
    for (const [scene, start] of WRONG[command]) {
      assert.equal(refusal(command, scene).slice(0, start.length), start);
    }
  });

  test(`${command} reads version 1 or none, and refuses a later one before all else`, () => {
    const { version, ...scene } = JSON.parse(example(command));
    assert.deepEqual(solve(command, scene), solve(command, { version, ...scene }));
    assert.equal(
      refusal(command, { future: true, version: 4 }),
      'version is 4; expected 1, 2 or 3: this scene needs a later release of declutter',
    );
    assert.equal(
      refusal(command, { ...scene, version: '1' }),
      'version is "1"; expected 1, 2 or 3',
    );
  });
}

test('empty scenes give empty results', () => {
  assert.deepEqual(solve('place', { nodes: [], edges: [], view }), { count: 0, labels: [] });
  assert.deepEqual(solve('occlude', []), { kept: [], hidden: [] });
  assert.deepEqual(solve('spread', []), { positions: [], hidden: [] });
  assert.deepEqual(solve('resolve', { elements: {} }).positions, {});
});

test('a scene to resolve may stand under its own key', () => {
  const { version, options, ...scene } = JSON.parse(example('resolve'));
  options.strategy = 'grid';
  const result = solve('resolve', { version, scene, options });
  assert.equal(result.strategy, 'grid');
  assert.deepEqual(result, solve('resolve', { ...scene, options }));
});

test('items that cannot fit are refused with the space needed and available', () => {
  const items = Array(11).fill({ position: 5, size: 10 });
  const message = refusal('spread', { items, options: { min: 0, max: 100 } }, 3);
  assert.match(message, /need 110 but only 100 is available/);
});

test('scenes before version 3 ignore its fields, and refuse its options', () => {
  const plain = { id: 'a', x: 200, y: 200, minZoom: 0.5 };
  const scene = (version, node, more) => ({
    version,
    nodes: [node],
    view: { width: 400, height: 400 },
    ...more,
  });
  const later = { ...plain, angle: 1, labelOffset: [50, 50], maxWidth: 1 };
  const view = { width: 400, height: 400, zoomScale: 0.1 };
  for (const version of [1, 2]) {
    assert.deepEqual(
      solve('place', scene(version, later, { view })),
      solve('place', scene(version, plain)),
    );
    const refusalOf = (options) => refusal('place', scene(version, plain, { options }));
    assert.equal(refusalOf({ labelAll: true }), 'options.labelAll needs "version": 3');
    assert.match(refusalOf({ anchors: ['inside'] }), /^options.anchors\[0\] is "inside"/);
  }
  assert.equal(solve('place', scene(3, later)).labels[0].angle, 0);
  assert.equal(solve('place', scene(3, later, { view })).count, 0);
  const options = { accessors: { angle: 'angle' } };
  assert.ok(solve('place', scene(3, later, { options })).labels[0].angle > 0.99);
});
