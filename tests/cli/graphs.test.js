// Graph files as other programs save them, and the warnings for files that show too little.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { Declutter, init } from 'declutter-wasm';
import { declutter, outputOf, refusal, solve } from './support.js';

const saved = (name) =>
  JSON.parse(readFileSync(new URL(`graphs/${name}.json`, import.meta.url), 'utf8'));

function place(file, ...args) {
  const run = declutter(['place', ...args], file);
  const warnings = run.stderr.replaceAll('declutter: warning: ', '').split('\n').slice(0, -1);
  return { ...JSON.parse(outputOf(run)), warnings };
}

const textsOf = (result) => result.labels.map(({ text }) => text);
const pictureOf = (file) => place(file).labels.map(({ id, ...label }) => label);
const d3 = saved('d3');
const expected = place(d3);

test('a graph is fitted, weighed by degree and placed clear, as the package would', async () => {
  await init();
  const engine = new Declutter({ placement: 'clear', accessors: { label: 'name' } });
  const degrees = [3, 1, 2, 2];
  engine.setNodes(
    d3.nodes.map((node, i) => ({ ...node, priority: degrees[i], radius: 2 + degrees[i] ** 0.5 })),
  );
  engine.setEdges(d3.links);
  const labels = Array.from(engine.place(expected.view), ({ node, edge, ...label }) => label);
  const boxes = (list) => list.map(({ text, x, y, width }) => [text, x, y, width]);
  assert.deepEqual(boxes(expected.labels), boxes(labels));
  assert.deepEqual(textsOf(expected), ['Zürich', 'Bern', 'Genève', 'Basel', '53 min']);
  assert.deepEqual(expected.warnings, []);
});

test('graphology, Cytoscape and the other forms of d3 give the same picture', () => {
  const { elements, style } = saved('cytoscape');
  const index = (id) => d3.nodes.findIndex((node) => node.id === id);
  const node = (id) => d3.nodes[index(id)];
  const linked = (end) =>
    d3.links.map((link) => ({ ...link, source: end(link.source), target: end(link.target) }));
  const unnamed = d3.nodes.map(({ id, ...rest }) => rest);
  const forms = {
    graphology: saved('graphology'),
    cytoscape: { elements, style },
    Graphviz: saved('graphviz'),
    'one list': { elements: [...elements.edges, ...elements.nodes], style },
    'after a simulation': { ...d3, links: linked(node) },
    'by index': { nodes: unnamed, links: linked(index) },
    'by name': { nodes: unnamed, edges: linked((id) => node(id).name) },
    'ids of two types': {
      nodes: d3.nodes.map((node, i) => ({ ...node, id: 10 + i })),
      links: linked((id) => `${10 + index(id)}`),
    },
    'numbers as text': { ...d3, nodes: d3.nodes.map((node) => ({ ...node, x: `${node.x}` })) },
    NetworkX: { ...d3, nodes: d3.nodes.map(({ x, y, ...rest }) => ({ ...rest, pos: [x, -y] })) },
    "another program's version": { ...d3, version: '3.1' },
  };
  const picture = pictureOf(d3);
  for (const [name, file] of Object.entries(forms)) {
    assert.deepEqual(pictureOf(file), picture, name);
  }
});

test('--size sets the view, and the nodes fill it but for a margin', () => {
  assert.deepEqual([expected.view.width, expected.view.height], [1280, 800]);
  const { width, height, matrix } = place(d3, '--size', '400x900').view;
  const xs = d3.nodes.map(({ x }) => Math.round(matrix[0] * x + matrix[4]));
  assert.deepEqual([width, height, Math.min(...xs), Math.max(...xs)], [400, 900, 60, 340]);
  assert.deepEqual(textsOf(place({ nodes: [{ id: 'alone', x: 1e9, y: 0 }] })), ['alone']);
});

test('options and forced labels may be added to a graph, beside options of its own', () => {
  const file = saved('graphology');
  Object.assign(file.options, { maxLabels: 2, accessors: { label: 'key' } });
  assert.deepEqual(textsOf(place({ ...file, selected: ['bsl'] })), ['bsl', 'zrh']);
  assert.match(refusal('place', { ...d3, options: { maxlabels: 1 } }), /not an option/);
});

test("Graphviz's nodes go by their names", () => {
  assert.equal(place({ ...saved('graphviz'), selected: ['gva'] }).labels[0].id, 'gva');
});

test('sizes rank the nodes where they differ, and a priority does before them', () => {
  const first = (...more) =>
    place({ ...d3, nodes: d3.nodes.map((node, i) => ({ ...node, ...more[i] })) }).labels[0].text;
  assert.equal(first({ size: 5 }, { size: 5 }, { size: 5 }, { size: 5 }), 'Zürich');
  assert.equal(first({ size: 5 }, { size: '900' }), 'Basel');
  assert.equal(first({ size: 5 }, { size: 900 }, { priority: 1 }), 'Bern');
});

test('a file without positions, or that is no graph, is refused with the cause', () => {
  const nodes = (more) => ({ nodes: ['a', 'b'].map((id) => ({ id, ...more })) });
  assert.match(refusal('place', nodes()), /^no node has a position .* run a layout/);
  assert.match(refusal('place', nodes({ position: { x: 0, y: 0 } })), /the same position/);
  assert.match(refusal('place', nodes({ x: '1,5', y: 0 })), /^nodes\[0\]\.x is "1,5"; expected a/);
  assert.match(refusal('place', { objects: [] }), /^the file has no nodes; expected a scene/);
});

test('what a graph loses is named', () => {
  const nodes = [...d3.nodes, { id: 'lost' }, { ...d3.nodes[0], x: 0 }];
  const links = [...d3.links, ['zrh', 'rome'], ['oslo', 'zrh']];
  assert.deepEqual(place({ nodes, links }).warnings, [
    'nodes[4] has no position, and is left out',
    'nodes[5] has the id of an earlier node, which takes its edges',
    'links[4][1] is "rome", which names no node (and 1 more like it)',
  ]);
  assert.match(place({ nodes: [{ x: 0, y: 0, town: 'a' }] }).warnings[0], /so indices show/);
  const orphans = d3.nodes.map((node, i) => ({ ...node, parent: ['', 'zrh', 'rome'][i] }));
  assert.deepEqual(place(orphans).warnings, ['[2].parent is "rome", which names no node']);
  const numbered = d3.nodes.map((node, i) => ({ ...node, id: i + 1 }));
  assert.match(place({ nodes: numbered, links: [[0, 1]] }).warnings[0], /taken as indices/);
  assert.match(place(d3, '--size=9x9').warnings[0], /give a larger --size$/);
});

test('a scene warns of ids that name no node, and when no name can show', () => {
  const view = { width: 400, height: 300 };
  const nodes = [1, 'b'].map((id, i) => ({ id, x: 50 + 300 * i, y: 150 }));
  const cases = [
    [{ nodes, selected: ['B'] }, /^selected\[0\] is "B", which names no node$/],
    [{ nodes, edges: [{ source: '1', target: 'b' }] }, /"1", which names no node; a string and a/],
    [
      { nodes, options: { accessors: { label: 'titel' } } },
      /"titel", which none of the nodes has$/,
    ],
    [{ nodes: [{ name: 'a', x: 50, y: 50 }] }, /indices show; .*\{"label": "name"\}/],
    [{ nodes: [{ id: 'a', x: -200, y: -150 }] }, /^no label can show: .* outside the view/],
    [{ nodes: [{ key: 'a', attributes: { x: 5, y: 5 } }] }, /^no label can show, .* an x and a y/],
  ];
  for (const [scene, pattern] of cases) {
    const { warnings } = place({ ...scene, view });
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], pattern);
  }
  const { warnings, ...result } = place({ nodes, view }, '--size=9x9');
  assert.deepEqual(warnings, ['--size has no effect, since the scene has a view']);
  assert.deepEqual(result, solve('place', { nodes, view }));
});
