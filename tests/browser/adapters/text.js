// Text as a real browser measures and draws it.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { assertDrawn, assertNear, HOSTS, look, openPage, show } from './driver.js';

/** The widths of these texts' boxes without padding, and of their ink as a canvas draws it. */
const measure = (page, texts) =>
  page.evaluate(async (texts) => {
    await init();
    const font = '20px sans-serif';
    const labels = new Declutter({ font, padding: 0 });
    labels.setNodes(texts.map((id, i) => ({ id, x: 200, y: 50 * i, priority: -i })));
    return Array.from(labels.place({ width: 400, height: 400 }), ({ id, text, width }) => {
      const context = new OffscreenCanvas(400, 40).getContext('2d');
      context.font = font;
      context.fillText(id, 0, 30);
      const inked = (x) => context.getImageData(x, 0, 1, 40).data.some((value) => value > 0);
      const drawn = Array.from({ length: 400 }, (_, x) => inked(x)).lastIndexOf(true) + 1;
      return { text, width, drawn };
    });
  }, texts);

test('two spaces are as wide as a canvas draws them', async (t) => {
  const [two, one] = await measure(await openPage(t), ['★  node', '★ node']);
  assert.equal(two.text, '★  node');
  assertNear(two.width, two.drawn, 2, 'the width');
  assert.ok(two.width > one.width + 4);
});

test('four characters are as wide as their glyphs', async (t) => {
  const boxes = await measure(await openPage(t), ['東京都庁', 'iiii', 'WWWW']);
  assert.equal(new Set(boxes.map(({ width }) => width)).size, 3);
  for (const { text, width, drawn } of boxes) assertNear(width, drawn, 3, `the width of ${text}`);
});

/** The red of a label's text on blue, drawn straight onto device pixels. */
function reference({ text, font, x, y, width, height }) {
  const ratio = devicePixelRatio;
  const size = [Math.floor(width * ratio), Math.floor(height * ratio)];
  const context = new OffscreenCanvas(...size).getContext('2d');
  Object.assign(context, { font, fillStyle: 'red', textAlign: 'center', textBaseline: 'middle' });
  context.scale(ratio, ratio);
  context.fillText(text, width / 2, height / 2);
  const red = context.getImageData(0, 0, ...size).data.filter((_, i) => i % 4 === 3);
  return { left: Math.round(x * ratio), top: Math.round(y * ratio), size, red: [...red] };
}

/** Text that was stretched, or shifted by part of a pixel, differs from the reference at its edges. */
async function assertCrisp(page, { labels, picture }) {
  for (const label of labels) {
    const { left, top, size, red } = await page.evaluate(reference, label);
    let [error, ink] = [0, 0];
    for (let y = 1; y < size[1] - 1; y++) {
      for (let x = 8; x < size[0] - 8; x++) {
        ink += red[y * size[0] + x];
        error += Math.abs(picture.at(left + x, top + y)[0] - red[y * size[0] + x]);
      }
    }
    assert.ok(error < 0.15 * ink, `${label.id} at ratio ${picture.ratio} is off by ${error / ink}`);
  }
}

const TRIO = [
  { id: 'Illinois mill', x: 200.3, y: 150.4 },
  { id: 'Hillside', x: 222.7, y: 152.1 },
  { id: 'Little Italy', x: 270.5, y: 200.8 },
];

for (const name of HOSTS) {
  test(`${name}: the same layout and crisp text at pixel ratios 1, 1.25 and 2`, async (t) => {
    let first;
    for (const ratio of [1, 1.25, 2]) {
      const page = await openPage(t, ratio);
      const { labels } = await show(page, name, { nodes: TRIO });
      first ??= labels;
      assert.equal(labels.length, 3);
      for (const [i, label] of labels.entries()) {
        assert.equal(label.id, first[i].id);
        for (const side of ['x', 'y', 'width']) assertNear(label[side], first[i][side], 0.01, side);
      }
      // SVG text is no picture that could be stretched, and the browser places its glyphs.
      if (name === 'svg') continue;
      await assertCrisp(page, await look(page, () => void host.zoomTo(2.37, 230, 180)));
    }
  });

  test(`${name}: a web font that loads late wakes the host and is measured`, async (t) => {
    const page = await openPage(t);
    // The hosts share a page, so each has a font of its own.
    const family = `late${HOSTS.indexOf(name)}`;
    const requested = new Promise((resolve) => page.route(`**/${family}.ttf`, resolve));
    await page.addStyleTag({
      content: `@font-face { font-family: ${family}; src: url(${family}.ttf) }`,
    });
    const nodes = [200, 260].map((x, id) => ({ id: `${id}`, label: 'iiiiiiii', x, y: 180 }));
    // There is no screenshot yet, since taking one waits for fonts.
    const anchors = await page.evaluate(
      async ([name, nodes, font]) => {
        await start(name, { nodes, options: { font } });
        await asleep();
        return Array.from(host.labels.layout, ({ anchor }) => anchor);
      },
      [name, nodes, `14px ${family}, sans-serif`],
    );
    assert.deepEqual(anchors, ['bottom', 'bottom']);

    const path = execFileSync('fc-match', ['-f', '%{file}', 'monospace'], { encoding: 'utf8' });
    await (await requested).fulfill({ path });
    await page.waitForFunction(() => host.labels.layout.width[0] > 70);
    const after = await look(page);
    assert.equal(after.labels.length, 2);
    assertDrawn(after);
  });
}
