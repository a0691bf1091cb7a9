import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { root } from '../../scripts/run.js';
import { startSite } from '../support/browser.js';

let site;
// Built from the root, the page is served under the sub-path demo/.
before(async () => {
  site = await startSite(['demo'], root);
});
after(() => site.close());

const TRIO = {
  nodes: [
    { id: 'a', label: '<img src=x onerror=alert(1)>', x: 0, y: 0, size: 3 },
    { id: 'b', label: 'Second', x: 100, y: 50, size: 2 },
    { id: 'c', label: 'Third', x: 86, y: 50, size: 1 },
  ],
  links: [{ source: 'a', target: 'b' }],
};

/** Waits until the graph is loaded and nothing moves any more. */
async function rest(page) {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.waitForFunction(
    () =>
      document.getElementById('stage').ariaBusy === 'false' &&
      !demo.simulation.running &&
      demo.scene.labels.layout?.settled,
  );
}

async function open(t, sample, options = { viewport: { width: 920, height: 560 } }) {
  const { page, problems } = await site.open(`demo/#${sample}`, options);
  page.setDefaultTimeout(120_000);
  t.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });
  await page.waitForSelector('#stage[aria-busy=false]');
  return page;
}

async function pick(page, name, text) {
  await page.setInputFiles('#file', { name, mimeType: '', buffer: Buffer.from(text) });
  await rest(page);
}

async function openTrio(t, options) {
  const page = await open(t, 'miserables', options);
  await page.click('text=Decluttered');
  await pick(page, '<b>trio.json', JSON.stringify(TRIO));
  return page;
}

const labelsOf = (page) => page.evaluate(() => [...demo.scene.labels.layout]);
const cameraOf = (page) => page.evaluate(() => ({ ...demo.scene.camera.transform }));
const selectedOf = (page) => page.evaluate(() => demo.scene.selected);

/** Where a node is on the page. */
async function pointOf(page, id) {
  const stage = await page.locator('#stage').boundingBox();
  const [x, y] = await page.evaluate((id) => demo.scene.pointOf(id), id);
  return [stage.x + x, stage.y + y];
}

const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test('opens on thousands of films under a live layout, with no label over another', async (t) => {
  const page = await open(t, '');
  await page.waitForFunction(() => demo.simulation.progress > 0.1);
  await page.evaluate(() => demo.simulation.stop());
  await rest(page);
  const labels = await labelsOf(page);
  assert.ok(labels.length > 20);
  assert.ok(labels.every((a) => labels.every((b) => a === b || !overlap(a, b))));
  assert.equal(await page.textContent('#shown'), String(labels.length));
  assert.match(await page.textContent('#total'), /^3,\d{3}$/);
  assert.match(await page.textContent('#recompute'), /^[\d.]+ ms$/);
  assert.match(await page.textContent('#credit'), /vega-datasets/);
});

test('the knowledge graph opens with labels on its curves and loops', async (t) => {
  const page = await open(t, 'languages', { viewport: { width: 1280, height: 800 } });
  await rest(page);
  const texts = (await labelsOf(page)).map(({ text }) => text);
  // Which short edges find room depends on the frames that the layout took, so these are long ones.
  for (const text of ['Rust', 'compiles itself', 'first compiled to', 'first written in']) {
    assert.ok(texts.includes(text), text);
  }
  assert.ok(texts.length > 60, `${texts.length} of 78 labels`);
});

test('lays out 100,000 nodes with progress, and can be stopped', async (t) => {
  const page = await open(t, 'cities100k', { viewport: { width: 400, height: 400 } });
  await page.waitForFunction(() => document.getElementById('progress').value > 0);
  assert.match(await page.textContent('#layout'), /Stop layout · \d+%/);
  await page.dispatchEvent('#layout', 'click');
  await page.waitForSelector('text=Run layout');
  assert.equal(await page.textContent('#total'), '100,000');
});

test('draws another picture for each mode, and for the debug overlay', async (t) => {
  const page = await open(t, 'miserables');
  await rest(page);
  const pictures = new Set();
  const clip = { x: 100, y: 120, width: 380, height: 260 };
  const switches = ['boxes', 'cells', 'priorities'].map((name) => `[name=${name}]`);
  for (const control of ['text="Compare"', 'text="Off"', 'text="Decluttered"', ...switches]) {
    await page.click(control);
    await rest(page);
    pictures.add((await page.screenshot({ clip })).toString('base64'));
    if (control.includes('Off')) assert.equal(await page.textContent('#shown'), '77');
  }
  assert.equal(pictures.size, 6);
});

test('every option reaches the code to copy, and Reset takes it back', async (t) => {
  const page = await open(t, 'miserables');
  await rest(page);
  const initial = await page.textContent('#code');
  const idle = await page.$$eval('#controls details:not(:last-child) [name]', (controls) =>
    controls.flatMap((control) => {
      const before = document.getElementById('code').textContent;
      if (control.type === 'checkbox') control.checked = !control.checked;
      else control.value = control.max ?? control.lastChild.value;
      for (const type of ['input', 'change']) control.dispatchEvent(new Event(type));
      demo.scene.draw();
      return document.getElementById('code').textContent === before ? [control.name] : [];
    }),
  );
  assert.deepEqual(idle, []);
  await page.click('#reset');
  assert.equal(await page.textContent('#code'), initial);

  await page.click('.anchors [title=center]');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.click('#copy');
  await page.waitForSelector('text=Copied');
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /'center'/);
});

test('the mouse highlights, selects by label, drags, pans and zooms', async (t) => {
  const page = await openTrio(t);
  const [x, y] = await pointOf(page, 0);
  await page.mouse.move(x, y);
  await rest(page);
  const forced = (await labelsOf(page)).filter(({ forced }) => forced);
  assert.deepEqual(forced.map(({ id }) => id).sort(), [0, 1]);

  const still = await cameraOf(page);
  await page.mouse.down();
  await page.mouse.move(x + 120, y + 60, { steps: 2 });
  await page.mouse.up();
  await rest(page);
  const moved = await pointOf(page, 0);
  assert.ok(Math.hypot(moved[0] - x - 120, moved[1] - y - 60) < 2);
  assert.deepEqual([await cameraOf(page), await selectedOf(page)], [still, []]);

  const label = (await labelsOf(page)).find(({ id }) => id === 0);
  await page.click('#scene', { position: { x: label.x + 4, y: label.y + label.height / 2 } });
  assert.deepEqual(await selectedOf(page), [0]);

  await page.mouse.move(400, 80);
  await page.mouse.down();
  await page.mouse.move(430, 80);
  await page.mouse.up();
  assert.equal(Math.round((await cameraOf(page)).x - still.x), 30);
  await page.mouse.wheel(0, -200);
  await page.waitForFunction((k) => demo.scene.camera.transform.k > k, still.k);
});

test('explains a hidden label by naming the one in its way', async (t) => {
  const page = await openTrio(t);
  await page.selectOption('[name=placement]', 'plain');
  for (const anchor of ['top', 'right', 'left']) await page.click(`.anchors [title=${anchor}]`);
  await page.check('[name=explain]');
  await rest(page);
  await page.mouse.move(...(await pointOf(page, 2)));
  await page.waitForSelector('#explanation:has-text("ThirdBlocked by “Second”")');
});

test('markup in a file stays text', async (t) => {
  const page = await openTrio(t);
  await page.check('[name=explain]');
  await page.mouse.move(...(await pointOf(page, 0)));
  await page.waitForSelector('#explanation:visible');
  assert.equal(await page.textContent('#explanation b'), TRIO.nodes[0].label);
  assert.equal(await page.textContent('#own-file'), '<b>trio.json');
  await pick(page, 'bad.json', '{"nodes":[{"x":"<img src=x>"}]}');
  assert.match(await page.textContent('#error'), /nodes\[0\]\.x is "<img src=x>"/);
  assert.equal(await page.locator('img').count(), 0);
});

test('a bad file gets its cause and keeps the graph, and a good one can be dropped', async (t) => {
  const page = await openTrio(t);
  const shown = await labelsOf(page);
  await pick(page, 'cut.json', '{"nodes": [');
  assert.match(await page.textContent('#error:visible'), /Cannot open cut.json: .*not valid JSON/);
  assert.deepEqual(await labelsOf(page), shown);

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['[{"data":{"id":"alone"}}]'], 'one.cyjs'));
    return transfer;
  });
  await page.dispatchEvent('#scene', 'drop', { dataTransfer });
  await page.waitForFunction(() => demo.scene.graph.nodes.length === 1);
  await rest(page);
  assert.equal((await labelsOf(page))[0].text, 'alone');
  assert.ok(await page.isHidden('#error'));
});

test('on a phone it fits, a tap selects and two fingers zoom', async (t) => {
  const phone = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
  const page = await openTrio(t, phone);
  await page.touchscreen.tap(...(await pointOf(page, 0)));
  await page.waitForFunction(() => demo.scene.selected[0] === 0);

  const { k } = await cameraOf(page);
  const session = await page.context().newCDPSession(page);
  const fingers = (gap) => [-1, 1].map((side) => ({ x: 180 + side * gap, y: 190 }));
  const touch = (type, touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', fingers(30));
  await touch('touchMove', fingers(90));
  await touch('touchEnd', []);
  await page.waitForFunction((k) => demo.scene.camera.transform.k > 2 * k, k);
  assert.deepEqual(await selectedOf(page), [0]);

  await page.tap('#toggle-panel');
  assert.ok(await page.isVisible('[name=quality]'));
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test('every link leads to a page', () => {
  const html = readFileSync(join(root, 'demo', 'index.html'), 'utf8');
  const links = Array.from(html.matchAll(/<a href="(.*?)"/g), ([, link]) => link);
  assert.ok(links.length > 0);
  const broken = links.filter((link) => !existsSync(join(root, 'demo', link, 'index.html')));
  assert.deepEqual(broken, []);
});

test('the radial tree has labels that point outwards', async (t) => {
  const page = await open(t, 'tree');
  await rest(page);
  const turned = (await labelsOf(page)).filter(({ angle }) => angle !== 0);
  assert.ok(turned.length > 20, `${turned.length} are turned`);
  const root = await page.evaluate(() => demo.scene.pointOf(0));
  for (const { x, y, width, height, angle, align } of turned) {
    const [dx, dy] = [x + width / 2 - root[0], y + height / 2 - root[1]];
    assert.ok(Math.abs(dx * Math.sin(angle) - dy * Math.cos(angle)) < 0.1);
    assert.equal(align, dx * Math.cos(angle) + dy * Math.sin(angle) > 0 ? 'left' : 'right');
  }
});

test('a selected label can be dragged, and stays where it is dropped', async (t) => {
  const page = await openTrio(t);
  const stage = await page.locator('#stage').boundingBox();
  await page.evaluate(() => demo.scene.focus(undefined, [1]));
  await rest(page);
  const labelNow = async () => (await labelsOf(page)).find(({ id }) => id === 1);
  const [before, camera] = [await labelNow(), await cameraOf(page)];
  const [x, y] = [stage.x + before.x + before.width / 2, stage.y + before.y + before.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 80, y - 120, { steps: 4 });
  await page.mouse.up();
  await page.evaluate(() => demo.scene.focus(undefined, []));
  await rest(page);
  const after = await labelNow();
  assert.ok(Math.hypot(after.x - before.x + 80, after.y - before.y + 120) < 1 && after.leader);
  assert.deepEqual(await cameraOf(page), camera);
});
