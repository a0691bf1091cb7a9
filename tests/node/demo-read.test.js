import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import cytoscape from 'cytoscape';
import { forceLink, forceSimulation } from 'd3-force';
import Graphology from 'graphology';
import { Graph } from '../../demo/app/graph/graph.js';
import { readGraph } from '../../demo/app/graph/read.js';
import { vegaDataset } from '../support/data.js';

const readBytes = (bytes) => readGraph(new Blob([bytes]));
const read = (json) => readBytes(JSON.stringify(json));
const shape = ({ labels, sources, targets, x, y }) => ({ labels, sources, targets, x, y });

const NODES = [
  { id: '__proto__', label: 'Zoë', x: 0, y: 5 },
  { id: 'b', label: '東京 🏠', x: 10, y: -5 },
];
const LINK = { source: 'b', target: '__proto__' };
const PLAIN = { nodes: NODES, links: [LINK] };
const EXPECTED = { labels: ['Zoë', '東京 🏠'], sources: [1], targets: [0], x: [0, 10], y: [5, -5] };

test('reads d3 node-link files, also once d3-force has put nodes in the links', async () => {
  assert.deepEqual(shape(await read(PLAIN)), EXPECTED);
  const { nodes, links } = structuredClone(PLAIN);
  const link = forceLink(links).id(({ id }) => id);
  forceSimulation(nodes).stop().force('link', link);
  assert.deepEqual(shape(await read({ nodes, links })), EXPECTED);
});

test('reads what graphology exports, by key even if an attribute is called id', async () => {
  const graph = new Graphology();
  for (const { id, ...attributes } of NODES) graph.addNode(`n${id}`, { ...attributes, id: 7 });
  graph.addEdge('nb', 'n__proto__', { label: 'knows', source: 'a census' });
  const data = await read(graph.export());
  assert.deepEqual(shape(data), EXPECTED);
  assert.deepEqual(data.edgeLabels, ['knows']);
});

test('reads what Cytoscape exports, grouped, flat or as bare elements', async () => {
  const nodes = NODES.map(({ x, y, ...data }) => ({ data, position: { x, y } }));
  const cy = cytoscape({ elements: [...nodes, { data: LINK }], layout: { name: 'preset' } });
  for (const json of [cy.json(), cy.json(true), cy.json().elements, cy.elements().jsons()]) {
    assert.deepEqual(shape(await read(json)), EXPECTED);
  }
});

test('takes the ends of an edge as a pair, by name, or by index unless ids are numbers', async () => {
  const ends = async (nodes, link) => {
    const { sources, targets } = await read({ nodes, edges: [link] });
    return [...sources, ...targets];
  };
  assert.deepEqual(await ends([{ key: 'a' }, { key: 'b' }], ['b', 'a']), [1, 0]);
  assert.deepEqual(await ends([{ name: 'a' }, { name: 'b' }], ['b', 'a']), [1, 0]);
  assert.deepEqual(await ends([{ name: '1' }, { name: '0' }], [1, 0]), [1, 0]);
  assert.deepEqual(await ends([{ id: 1 }, { id: '0' }], [1, 0]), [0, 1]);
  const { labels, sources } = await readBytes(vegaDataset('miserables.json'));
  assert.deepEqual([labels.length, labels[11], sources.length], [77, 'Valjean', 254]);
});

test('lays out anew a graph whose positions are partial or all the same', async () => {
  const at = { x: 0, y: 0 };
  for (const other of [{}, at]) {
    assert.equal(new Graph(await read({ nodes: [at, other] })).keepsPlaces, false);
  }
});

test('brings saved positions of any size to one size', async () => {
  for (const [x, unit] of [
    [1e9, 1],
    [0, 1e-300],
    [-1e308, 1.5e308],
  ]) {
    const nodes = [0, 1, 0, 1].map((step) => ({ x: x + step * unit, y: 0 }));
    assert.deepEqual([...new Graph(await read({ nodes })).xs], [-40, 40, -40, 40]);
  }
});

test('reads a file however it was saved', async () => {
  const text = JSON.stringify(PLAIN, null, '\t').replaceAll('\n', '\r\n');
  for (const marked of [text, `\ufeff${text}`]) {
    const utf16 = () => Buffer.from(marked, 'utf16le');
    for (const bytes of [marked, utf16(), utf16().swap16()]) {
      assert.deepEqual(shape(await readBytes(bytes)), EXPECTED);
    }
  }
});

test('names the cause when it cannot read a file', async () => {
  const cases = [
    [' \n', /is empty/],
    ['{\n  "nodes": [],\n}', /not valid JSON: .* at line 3, column 1/],
    ['<?xml version="1.0"?><gexf/>', /XML/],
    [gzipSync('{}'), /gzip/],
    [Buffer.from('{"nodes":\n["é"]}', 'latin1'), /line 2, column 3 is not valid UTF-8/],
    ['null', /no "nodes" or "elements"/],
    ['{"nodes":[]}', /has no nodes/],
    ['{"nodes":3}', /nodes is 3; expected an array/],
    ['{"nodes":[null]}', /nodes\[0\] is null; expected an object/],
    ['{"nodes":[{"x":"1,5"}]}', /nodes\[0\]\.x is "1,5"; expected a number/],
    ['{"nodes":[{"id":1},{"id":"1"}]}', /nodes\[1\]\.id is "1"; expected an id unlike nodes\[0\]/],
    ['{"nodes":["a"],"links":[["a","z"]]}', /links\[0\]\.target is "z"; expected the id of a node/],
    ['{"nodes":["a"],"edges":[{"from":"a"}]}', /edges\[0\]\.source is missing/],
  ];
  for (const [bytes, message] of cases) await assert.rejects(readBytes(bytes), message);
  await assert.rejects(readGraph({ size: 1e9 }), /larger than 200 MB/);
});
