// How force-graph's data is read.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load, openPage, settle } from './driver.js';

const textsOf = ({ labels }) => labels.map(({ text }) => text).sort();

test("force-graph: a label is the node's name, or its tooltip's plain text", async (t) => {
  const page = await openPage(t);
  const html = '<b>Ada</b> &amp; co<br>London<img src="x" onerror="throw 1"><style>b {}</style>';
  const nodes = [
    { id: 'a', label: undefined, name: html, x: 100, y: 100 },
    { id: 'b', label: undefined, title: 'Grace', x: 300, y: 100 },
    { id: 'c', label: '<own>', x: 200, y: 250 },
  ];
  const seen = await load(page, 'force-graph', { nodes, options: { maxLines: 2 } });
  assert.deepEqual(textsOf(seen), ['<own>', 'Ada & co\nLondon', 'b']);
  const made = await settle(page, () => {
    host.graph.nodeLabel((node) => `<div>${node.title}</div>`);
    host.zoomTo(1.1, 240, 180);
  });
  assert.deepEqual(textsOf(made), ['<own>', 'Ada & co\nLondon', 'Grace']);
});

test('force-graph: links that share an id all have their labels', async (t) => {
  const page = await openPage(t);
  const nodes = [0, 1, 2].map((id) => ({ id, label: '', x: 60 + 180 * id, y: 180 }));
  const edges = [0, 2].map((source) => ({ id: 'knows', source, target: 1, label: `${source}` }));
  assert.deepEqual(textsOf(await load(page, 'force-graph', { nodes, edges })), ['0', '2']);
  assert.match(page.reports.splice(0).join(), /duplicate/);
});

test('force-graph: a frame reads what shows, and a change in place is found in the end', async (t) => {
  const page = await openPage(t);
  const nodes = Array.from({ length: 3000 }, (_, id) => ({
    id,
    label: id < 5 ? `${id}` : '',
    x: 40 + 80 * (id % 6),
    y: id < 6 ? 100 : 5000,
  }));
  await load(page, 'force-graph', { nodes });
  await settle(page, () => {
    window.reads = [0];
    const { onLayout } = host.options;
    host.labels.setOptions({
      accessors: { priority: () => reads.push(reads.pop() + 1) && 1 },
      onLayout: (layout) => reads.push(0) && onLayout(layout),
    });
  });
  const { ids } = await settle(page, () => {
    window.reads = [0];
    Object.assign(host.graph.graphData().nodes[2900], { label: 'Late', x: 200, y: 250 });
    host.zoomTo(1.01, 240, 180);
  });
  assert.deepEqual(ids, [0, 1, 2, 2900, 3, 4]);
  const most = await page.evaluate(() => Math.max(...reads));
  assert.ok(most > 0 && most < 200, `a frame read ${most} nodes`);
});

test('force-graph: most frames read the positions of the labelled nodes alone', async (t) => {
  const page = await openPage(t);
  const nodes = Array.from({ length: 3000 }, (_, id) => ({ id, x: 80 * id, y: 100 }));
  await load(page, 'force-graph', { nodes });
  const counts = await page.evaluate(async () => {
    let reads = 0;
    // The graph asks this too, so only what is read after it has drawn counts.
    host.graph
      .nodeVisibility(() => ++reads)
      .onRenderFramePost(() => {
        reads = 0;
      });
    await asleep();
    clock.step = () => 16;
    const counts = [];
    host.labels.setOptions({ onLayout: () => counts.push(reads) });
    for (let step = 0; counts.length < 40; step++) {
      host.zoomTo(1.01, 240 + step, 180);
      await new Promise(requestAnimationFrame);
    }
    return counts.sort((a, b) => a - b);
  });
  assert.ok(counts[20] > 0 && counts[20] < 100, `the median frame read ${counts[20]} positions`);
});
