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
  assert.deepEqual(shape(data), { ...EXPECTED, y: [-5, 5] }, 'y points up, as in sigma');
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
    ['<?xml version="1.0"?><!-- <gexf> --><rss/>', /XML with the root <rss>/],
    ['// c\n/* d */ graph{a--b}', /DOT; convert it with Graphviz: dot -Tjson/],
    ['Creator "x"\ngraph [\n node [ id 0 ] ]', /GML; convert it with NetworkX/],
    ['% c\n*Vertices 2', /Pajek; convert it with NetworkX/],
    ['{"source":1}\n{"source":2}', /JSON Lines/],
    ['PK\x03\x04\x14\0\0\0', /zip archive/],
    ['city,population\nParis,2\nRome,3', /first row is "city,population"; expected an edge list/],
    ['source,target\na,b,c', /row 2 is "a,b,c"; expected 2 cells/],
    ['source,target\na,"b\nc,d\n', /a cell in row 2 .* expected a closing quote/],
    ['{"nodes":[1],"adjacency":[]}', /adjacency is \[\]; expected a list of neighbours for each/],
    [gzipSync('{}'), /gzip/],
    [Buffer.from('{"nodes":\n["é"]}', 'latin1'), /line 2, column 3 is not valid UTF-8/],
    ['{"vertices":[]}', /no "nodes", "edges" or "elements", but "vertices"/],
    ['{"nodes":[]}', /has no nodes/],
    ['{"nodes":3}', /nodes is 3; expected an array/],
    ['{"nodes":[null]}', /nodes\[0\] is null; expected an object/],
    ['{"nodes":[{"x":"1,5"}]}', /nodes\[0\]\.x is "1,5"; expected a number/],
    ['{"nodes":[{"id":1},{"id":"1"}]}', /nodes\[1\]\.id is "1"; expected an id unlike nodes\[0\]/],
    [',a,b\na,0,1\nb,1,0', /adjacency matrix; list an edge in each row/],
    ['name;a;b\na;0;0,5\nb;2;', /adjacency matrix/],
    [',Alien,Heat\nAnna,1,0\nBob,1,1', /adjacency matrix/],
    ['0 1 0\n1 0 1\n0 1 0', /adjacency matrix/],
    ['a,b,c\n0,2,0\n2,0,1\n0,1,0', /adjacency matrix/],
    ['%%MatrixMarket matrix coordinate\n3 3 2\n1 2 1\n2 3 1', /Matrix Market/],
    ['name,x,y\na,1,2\nb,2,1', /columns called source and target/],
    ['force,a,b\n9,1,2\n8,2,3\n9,3,1', /columns called source and target/],
    ['```json\n{}\n```', /Markdown/],
    ['{"nodes":["a"],"edges":[{"from":"a"}]}', /edges\[0\]\.target is missing/],
  ];
  for (const [bytes, message] of cases) await assert.rejects(readBytes(bytes), message);
  await assert.rejects(readGraph({ size: 1e9 }), /larger than 200 MB/);
});

/** The edges as text, such as "a-b b-c". */
const edgesOf = ({ labels, sources, targets }) =>
  sources.map((source, i) => `${labels[source]}-${labels[targets[i]]}`).join(' ');

test("reads NetworkX's forms", async () => {
  const nodes = [{ id: 'a' }, { id: 'b' }];
  const adjacency = [
    [{ id: 'b' }, { id: 'b' }, { id: 'a' }],
    [{ id: 'a' }, { id: 'a' }],
  ];
  const tuples = [{ id: [0, 0] }, { id: [0, 'x'] }];
  const printed = [{ data: { id: '(0, 0)' } }, { data: { id: "(0, 'x')" } }];
  const between = { source: [0, 0], target: [0, 'x'] };
  const cases = [
    [{ nodes, adjacency }, 'a-b a-b a-a'],
    [{ nodes, adjacency, directed: true }, 'a-b a-b a-a b-a b-a'],
    [{ id: 5, children: [{ id: 0, children: [{ id: 1 }] }, { id: 2 }] }, '5-0 5-2 0-1'],
    [{ a: ['b'], b: ['a', 'c'], c: ['b'] }, 'a-b b-c'],
    [{ 1: { 0: { weight: 2 } }, 0: {} }, '1-0'],
    [{ nodes: tuples, edges: [between] }, "(0, 0)-(0, 'x')"],
    [{ elements: { nodes: printed, edges: [{ data: between }] } }, "(0, 0)-(0, 'x')"],
  ];
  for (const [json, edges] of cases) assert.equal(edgesOf(await read(json)), edges);

  const odd = await readBytes('{"nodes":[{"id":"\\"NaN","age":NaN,"size":-Infinity}]}');
  assert.deepEqual([odd.labels, odd.weights], [['"NaN'], undefined]);
  const placed = await read({ nodes: [{ pos: [0, 2] }, { pos: '1,3!' }] });
  assert.deepEqual(
    [placed.x, placed.y],
    [
      [0, 1],
      [2, 3],
    ],
  );
});

test('takes importance from numbers as text, and not from a copy of the id', async () => {
  assert.deepEqual((await read({ nodes: [{ size: '9' }, { size: 1 }] })).weights, [9, 1]);
  const copies = [0, 1].map((value) => ({ data: { id: `${value}`, value } }));
  assert.equal((await read({ elements: { nodes: copies } })).weights, undefined);
});

test('takes a name from a list, and past an empty label', async () => {
  const nodes = [
    { id: 1, name: ['Ada', 'Bo'] },
    { id: 2, label: '', name: 'Cy' },
  ];
  assert.deepEqual((await read({ nodes })).labels, ['Ada, Bo', 'Cy']);
});

test("reads Graphviz's JSON, with clusters as groups and y turned down", async () => {
  const data = await read({
    _subgraph_cnt: 1,
    objects: [
      { _gvid: 0, name: 'cluster_x', nodes: [1, 3] },
      { _gvid: 1, name: 'a', label: '\\N', pos: '27,90' },
      { _gvid: 2, name: 'b', label: 'Bo\\n(\\N)', pos: '98.5,18' },
      { _gvid: 3, name: 'c', label: '<b>Cy</b>', pos: '0,0' },
    ],
    edges: [{ _gvid: 0, tail: 2, head: 1, label: 'knows', pos: 'e,1,2 3,4' }],
  });
  assert.deepEqual(shape(data), {
    labels: ['a', 'Bo (b)', 'Cy'],
    sources: [1],
    targets: [0],
    x: [27, 98.5, 0],
    y: [-90, -18, 0],
  });
  assert.deepEqual([data.groups, data.edgeLabels], [[0, 1, 0], ['knows']]);
});

test("reads vis-network's JSON, and edges without nodes", async () => {
  const cases = [
    { nodes: [{ id: 1 }, { id: 2 }], edges: [{ from: 2, to: 1 }] },
    [
      { id: '2', connections: [1] },
      { id: '1', connections: [2] },
    ],
    [{ source: 2, target: 1 }],
    { links: [[2, 1, 0.5]] },
  ];
  for (const json of cases) assert.equal(edgesOf(await read(json)), '2-1');
});

test('an edge list gives the same graph however a spreadsheet saved it', async () => {
  const rows = [
    ['Source', 'Target', 'Label'],
    ['Zoë', '"Bo; Jr., MD"', 'knows'],
    ['Café', 'Zoë', ''],
  ];
  const saved = (delimiter, lines = rows) => lines.map((row) => row.join(delimiter)).join('\r\n');
  const files = [
    saved(','),
    `\ufeff${saved(';')}\r\n;;\r\n`,
    `sep=;\n${saved(';')}`,
    `Who knows whom, 2024;;\n;;\n${saved(';')}`,
    Buffer.from(`\ufeff${saved('\t')}`, 'utf16le'),
    Buffer.from(saved(';'), 'latin1'),
    saved(',', [['FROM ', ' to', 'label'], ...rows.slice(1)]),
    saved(
      ',',
      rows.map((row) => row.toReversed()),
    ),
    saved('\t', rows.slice(1)),
  ];
  for (const file of files) {
    const data = await readBytes(file);
    assert.deepEqual([edgesOf(data), data.edgeLabels], ['Zoë-Bo; Jr., MD Café-Zoë', ['knows', '']]);
  }
});

test('finds the ends in a table however its columns are named, spaced or ordered', async () => {
  const cases = [
    ['# edges from a to b\n# source target\n1 2\n# more\n2 3', '1-2 2-3'],
    ['# FromNodeId\tToNodeId\n1\t2', '1-2'],
    ['#,source,target\n1,a,b', 'a-b'],
    ['#red,#blue\n#blue,#green', '#red-#blue #blue-#green'],
    ['  1   2\n 10\t2 \n  2   3', '1-2 10-2 2-3'],
    ['from       to\n"New York" Rome', 'New York-Rome'],
    ['Line,Node To,Node From\nA,2,1', '1-2'],
    ['date_from,date_to,from_bus,to_bus\n1,2,a,b', 'a-b'],
    ['Actor,Film\nAnna,Alien\nBob,Alien', 'Anna-Alien Bob-Alien'],
    ['Person,Friend,,\nAnna,Bob,,\nBob,Carla,,', 'Anna-Bob Bob-Carla'],
    ['1 101 5\n2 101 1', '1-101 2-101'],
    ['weight,a,b\n1,2,3\n2,3,1', '2-3 3-1'],
    ['0.5,a,b\n2,b,c', 'a-b b-c'],
    ['a,b,NaN\nb,c,2', 'a-b b-c'],
    [',0,1\n0,7,8\n1,8,9\n2,9,7', '7-8 8-9 9-7'],
    ['A pp B\nB pd C', 'A-B B-C'],
    ['A pp B\nA pp C', 'A-B A-C'],
    ['source,target\n-,-\n-,a', '--a'],
    ['id,name,parent\n1,root,\n2,a,1.0\n3,b,2', 'root-a a-b'],
    ['name,parent\nEve,\nCain,Eve', 'Eve-Cain'],
  ];
  for (const [text, edges] of cases) assert.equal(edgesOf(await readBytes(text)), edges, text);
});

test('reads SIF, with several targets on a line and nodes on their own', async () => {
  const readSif = (text) => readGraph(new File([text], 'genes.SIF'));
  const data = await readSif('A pp B  C\r\nD\r\n');
  assert.deepEqual(
    [edgesOf(data), data.labels[3], data.edgeLabels],
    ['A-B A-C', 'D', ['pp', 'pp']],
  );
  assert.equal(edgesOf(await readSif('gene A\tbinds to\tgene B')), 'gene A-gene B');
  await assert.rejects(readSif('A pp B\nA C'), /line 2 is "A C"; expected a node, a relation/);
});

test('names that look the same are one node', async () => {
  const twins = ['Zoë M', 'Zoë\u00a0M', 'Zoe\u0308 M', 'Zoë  M\u200b'];
  const { labels, notes } = await readBytes(
    `from,to\n${twins.map((name) => `${name},Bo`).join('\n')}`,
  );
  assert.deepEqual(labels, ['Zoë M', 'Bo']);
  assert.match(notes.join(), /Merged 3 names .* "Zoë M" in row 3/);
});

test('tells of all that it assumes or leaves out', async () => {
  const cases = [
    ['source,target\na,b\nc,\n', /Left out 1 row without a source or a target, .* row 3/],
    ['Friends\nsource,target\na,b', /Skipped 1 row above/],
    ['a,b\nb,c', /first two were taken as the ends, and row 1 as an edge/],
    ['Person,Friend\na,b\nb,c', /row 1 as a header \("Person, Friend"\)/],
    ['from_bus,to_bus\na,b', /"from_bus" and "to_bus" were taken as the ends/],
    ['from,to\nAnna,b\nb,anna', /"Anna" and "anna" are separate nodes/],
    ['from,to\n1,2.0\n2,3.0', /"2.0" and "2" are separate nodes/],
    ['line,from,to\nA,1,2\nTotal,1,2', /row 3, may be a total/],
    ['from,to\na,b\n# c,d', /Left out 1 row of comment/],
    [
      '{"nodes":["a"],"links":[["a","z"]]}',
      /1 edge: links\[0\]\.target is "z", which names no node/,
    ],
    ['{"nodes":[1,2],"links":[[0,1]]}', /taken as indices/],
    ['u,v\n1,2\n2,3', /row 1 as a header/],
    [Buffer.from('source,target\né,b', 'latin1'), /read as Windows-1252/],
    ['{"nodes":[{"x":1,"y":2},{}]}', /no position for 1 node, first nodes\[1\]/],
    ['{"nodes":[1],"arcs":[{"u":1}]}', /under "arcs" were not read/],
    [`{"nodes":["${'x'.repeat(1001)}"]}`, /Cut 1 text/],
  ];
  for (const [bytes, note] of cases) assert.match((await readBytes(bytes)).notes.join(), note);
  const { notes, unused } = await read({ nodes: [{ id: 1, age: 3 }], links: [[1, 1, 0.5]] });
  assert.deepEqual([notes, unused], [[], ['age', 'weight']]);
});

test('the limit on nodes holds for lists and for tables', async () => {
  const pairs = Array.from({ length: 250_001 }, (_, i) => `${2 * i},${2 * i + 1}`);
  const files = [`{"nodes":[${pairs}]}`, `source,target\n${pairs.join('\n')}`];
  for (const file of files) await assert.rejects(readBytes(file), /more than 500,000 nodes/);
});
