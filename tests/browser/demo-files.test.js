// The demo's XML formats, which need the browser's parser, and what the page says of a file.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startSite } from '../support/browser.js';

const site = await startSite(['.']);
after(site.close);
const { page, problems } = await site.open('#miserables');
const idle = () => page.waitForSelector('#stage[aria-busy=false]');
await idle();

/** Opens a file, and gives the graph on show and the page's message. */
async function open(content) {
  await page.setInputFiles('#file', { name: 'mine', mimeType: '', buffer: Buffer.from(content) });
  await idle();
  assert.deepEqual(problems, []);
  const data = await page.evaluate('demo.scene.graph.data');
  return { ...data, message: await page.textContent('#error-text') };
}

test('opens GEXF as Gephi saves it, in the encoding that it declares', async () => {
  const gexf = `<?xml version="1.0" encoding="ISO-8859-1"?>
    <gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
      <graph defaultedgetype="undirected">
        <attributes class="node"><attribute id="0" title="age" type="integer"/></attributes>
        <nodes>
          <node id="a" label="Zoë"><viz:size value="9"/><viz:position x="1" y="2"/>
            <attvalues><attvalue for="0" value="30"/></attvalues></node>
          <node id="b" label="&lt;Bo&gt;"><viz:size value="3"/><viz:position x="5" y="-4"/></node>
        </nodes>
        <edges>
          <edge id="0" source="a" target="b" label="knows"/>
          <edge id="0" source="b" target="a" type="directed"/>
        </edges>
      </graph>
    </gexf>`;
  const { labels, x, y, weights, sources, edgeLabels, message } = await open(
    Buffer.from(gexf, 'latin1'),
  );
  assert.deepEqual(
    { labels, x, y, weights, sources, edgeLabels, message },
    {
      labels: ['Zoë', '<Bo>'],
      x: [1, 5],
      y: [-2, 4],
      weights: [9, 3],
      sources: [0, 1],
      edgeLabels: ['knows', ''],
      message: '',
    },
  );
  assert.match(await page.textContent('#credit'), /Not shown: age$/);
});

test('opens GraphML as yEd saves it', async () => {
  const node = (id, x) => `<node id="${id}"><data key="d1"><y:ShapeNode>
    <y:Geometry x="${x}" y="0" width="30" height="10"/><y:NodeLabel>Node ${id}</y:NodeLabel>
    </y:ShapeNode></data></node>`;
  const { labels, x, y, edgeLabels } = await open(`
    <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
      <key for="port" id="d0" yfiles.type="portgraphics"/>
      <key for="node" id="d1" yfiles.type="nodegraphics"/>
      <key for="edge" id="d2" yfiles.type="edgegraphics"/>
      <graph edgedefault="directed">${node('a', 0)}${node('b', 100)}
        <edge source="a" target="b"><data key="d2"><y:EdgeLabel>to</y:EdgeLabel></data></edge>
      </graph>
    </graphml>`);
  assert.deepEqual([labels, x, y, edgeLabels], [['Node a', 'Node b'], [15, 115], [5, 5], ['to']]);
  assert.doesNotMatch(await page.textContent('#credit'), /Not shown/);
});

test('y points up in GraphML as Gephi and NetworkX save it', async () => {
  const node = (id, y) => `<node id="${id}"><data key="x">1</data><data key="y">${y}</data></node>`;
  const { y } = await open(`<graphml>
    <key id="x" for="node" attr.name="x" attr.type="float"/>
    <key id="y" for="node" attr.name="y" attr.type="float"/>
    <graph>${node('low', 0)}${node('high', 10)}</graph></graphml>`);
  assert.deepEqual(y, [0, -10]);
});

test('says what it made of nested graphs, hyperedges and undeclared nodes', async () => {
  const { labels, targets, message } = await open(`<graphml>
    <key id="k" for="all" attr.name="name" attr.type="string"/>
    <graph>
      <node id="a"><data key="k">Outer</data>
        <graph><node id="b"><data key="k">Inner</data></node></graph>
      </node>
      <edge source="b" target="c"/><hyperedge/>
    </graph></graphml>`);
  assert.deepEqual([labels, targets], [['Outer', 'Inner', 'c'], [2]]);
  assert.match(message, /^Opened mine\. Nested .* 1 hyperedge\. Added 1 node/);
});

test('a table opens, and broken XML gets its cause and keeps that graph', async () => {
  assert.deepEqual((await open('From;To\na;b')).labels, ['a', 'b']);
  const cases = [
    ['<gexf>\n<graph></gexf>', /not valid XML: .*line 2/],
    ['<gexf/>', /has no <graph>/],
    [
      '<graphml><graph><node id="a"/><node id="a"/></graph></graphml>',
      /id is "a"; expected one of its own/,
    ],
  ];
  for (const [text, cause] of cases) {
    const { labels, message } = await open(text);
    assert.match(message, cause);
    assert.deepEqual(labels, ['a', 'b']);
  }
});

test('the limit on nodes holds in XML', async () => {
  await page.evaluate("demo.openFile(new File(['<gexf>', '<node/>'.repeat(500001)], 'huge'))");
  assert.match(await page.textContent('#error-text'), /more than 500,000 nodes/);
});
