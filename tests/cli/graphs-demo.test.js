// The demo and the command read the same files, and must draw the same graph the same way up.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { readGraph } from '../../demo/app/graph/read.js';
import { declutter, outputOf } from './support.js';

const saved = (name) =>
  JSON.parse(readFileSync(new URL(`graphs/${name}.json`, import.meta.url), 'utf8'));

/** Each value's place in ascending order, which no fitting to a view changes. */
const ranks = (values) => values.map((value) => values.filter((other) => other < value).length);

async function inDemo(text) {
  const { labels, x, y, sources, targets, edgeLabels, notes } = await readGraph(new Blob([text]));
  return {
    names: labels,
    x: ranks(x),
    y: ranks(y),
    edges: sources.map((source, i) => `${source}-${targets[i]}`),
    edgeTexts: edgeLabels?.filter(Boolean) ?? [],
    warnings: notes.length,
  };
}

function inCommand(text) {
  const run = declutter(['place'], text);
  const labels = JSON.parse(outputOf(run)).labels.sort((a, b) => a.index - b.index);
  const textsOf = (kind) => labels.filter((label) => label.kind === kind).map(({ text }) => text);
  const svg = outputOf(declutter(['place', '--svg'], text));
  const dots = [...svg.matchAll(/<circle cx="(.+?)" cy="(.+?)"/g)];
  const lines = [...svg.matchAll(/<line x1="(.+?)" y1="(.+?)" x2="(.+?)" y2="(.+?)"/g)];
  const nodeAt = (x, y) => dots.findIndex((dot) => dot[1] === x && dot[2] === y);
  return {
    names: textsOf('node'),
    x: ranks(dots.map((dot) => Number(dot[1]))),
    y: ranks(dots.map((dot) => Number(dot[2]))),
    edges: lines.map(([, x1, y1, x2, y2]) => `${nodeAt(x1, y1)}-${nodeAt(x2, y2)}`),
    edgeTexts: textsOf('edge'),
    warnings: run.stderr.split('\n').length - 1,
  };
}

const EXPECTED = {
  names: ['Zürich', 'Basel', 'Bern', 'Genève'],
  x: [3, 2, 1, 0],
  y: [1, 0, 2, 3],
  edges: ['0-1', '0-2', '2-3', '0-3'],
  edgeTexts: ['53 min'],
  warnings: 0,
};
const TREE = { edges: ['0-1', '0-2', '2-3'], edgeTexts: [] };
const NO_EDGES = { edges: [], edgeTexts: [] };

const [d3, graphology, cytoscape] = ['d3', 'graphology', 'cytoscape'].map(saved);
const { nodes, links } = d3;
const withNodes = (change) => ({ links, nodes: nodes.map(change) });
const withEnds = (field) => {
  const end = (id) => field(nodes.find((node) => node.id === id));
  const change = (link) => ({ ...link, source: end(link.source), target: end(link.target) });
  return { nodes, links: links.map(change) };
};
const inData = (items) => items.map((data) => ({ data }));
const withPos = withNodes(({ x, y, ...rest }) => ({ ...rest, pos: [x, -y] }));
const children = (key) =>
  nodes.map((node, i) => ({ ...node, [key]: [null, 'zrh', 'zrh', 'ber'][i] }));

/** Each file, and how it differs from what is expected of most. */
const FILES = {
  d3: [d3],
  graphology: [graphology],
  'graphology under "graph"': [{ version: '2', graph: graphology }],
  "sigma's flat nodes with keys": [
    withNodes(({ id, y, ...rest }) => ({ ...rest, key: id, y: -y })),
  ],
  'a key beside an id': [withNodes((node) => ({ ...node, key: 'k' }))],
  'Cytoscape with a style sheet': [cytoscape],
  'Cytoscape in one list': [
    { ...cytoscape, elements: [...cytoscape.elements.edges, ...cytoscape.elements.nodes] },
  ],
  Graphviz: [saved('graphviz')],
  "NetworkX's pos": [withPos],
  "NetworkX's pos as text": [withNodes(({ x, y, ...rest }) => ({ ...rest, pos: `${x},${-y}!` }))],
  "NetworkX's cytoscape_data": [
    { elements: { nodes: inData(withPos.nodes), edges: inData(links) } },
  ],
  "Python's NaN": [
    JSON.stringify(withNodes((node) => ({ ...node, size: 'NaN' }))).replaceAll('"NaN"', 'NaN'),
  ],
  'a pos that is no position': [withNodes((node) => ({ ...node, pos: 'noun' }))],
  'a position as a pair': [withNodes(({ x, y, ...rest }) => ({ ...rest, position: [x, y] }))],
  'fixed positions': [withNodes(({ x, y, ...rest }) => ({ ...rest, fx: x, fy: y }))],
  'a capital in Label': [withNodes(({ name, ...rest }) => ({ ...rest, Label: name }))],
  'nodes by their ids': [
    {
      graph: {
        nodes: Object.fromEntries(nodes.map(({ id, ...rest }) => [id, rest])),
        edges: links,
      },
    },
  ],
  'ends as names': [withEnds((node) => node.name)],
  'ends as indices': [withEnds((node) => nodes.indexOf(node))],
  'ends as whole nodes': [withEnds((node) => node)],
  'an edge to no node': [
    { nodes, links: [{ source: 'zrh', target: 'rome', label: '9 h' }, ...links] },
    { warnings: 1 },
  ],
  'a list with parents': [children('parent'), TREE],
  'nodes with parentId': [{ nodes: children('parentId') }, TREE],
  'parents beside edges': [{ nodes: children('parent'), links }],
  "Cytoscape's compound nodes": [inData(children('parent')), NO_EDGES],
};

for (const [name, [file, differences]] of Object.entries(FILES)) {
  test(`the demo and the command agree on ${name}`, async () => {
    const text = typeof file === 'string' ? file : JSON.stringify(file);
    assert.deepEqual(await inDemo(text), { ...EXPECTED, ...differences });
    assert.deepEqual(inCommand(text), { ...EXPECTED, ...differences });
  });
}
