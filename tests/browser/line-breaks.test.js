// Chromium's own line breaking is the oracle for wrapping.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { root } from '../../scripts/run.js';
import { serve } from '../../scripts/serve.js';
import { launchChromium } from '../support/browser.js';
import { NAMES, SPACED_MARKS } from '../support/names.js';

const [server, browser] = await Promise.all([serve(root), launchChromium()]);
after(() => Promise.all([browser.close(), server.close()]));
const page = await browser.newPage();
await page.route(server.url, (route) =>
  route.fulfill({ contentType: 'text/html', body: '<body>' }),
);
await page.goto(server.url);
await page.evaluate(async () => {
  const { Declutter, init } = await import('./js/index.js');
  await init();
  window.labelOf = (label, options) => {
    const labels = new Declutter({ keepInView: false, ...options });
    labels.setNodes([{ x: 0, y: 0, label }]);
    const [first] = labels.place({ width: 1, height: 1 });
    labels.dispose();
    return first;
  };
});

/** Each name cut at every place where Chromium may break it: its lines in a box of no width. */
const piecesOf = (names) =>
  page.evaluate((names) => {
    const boxes = names.map((name) => {
      const box = document.body.appendChild(document.createElement('div'));
      box.style = 'width: 0; font: 16px/100px sans-serif; white-space: pre-wrap';
      box.textContent = name;
      return box;
    });
    return boxes.map((box) => {
      const [pieces, range] = [[], new Range()];
      for (const { segment, index } of new Intl.Segmenter().segment(box.textContent)) {
        range.setStart(box.firstChild, index);
        range.setEnd(box.firstChild, index + segment.length);
        const { top, bottom } = [...range.getClientRects()].at(-1);
        const line = Math.floor(((top + bottom) / 2 - box.getBoundingClientRect().top) / 100);
        pieces[line] = (pieces[line] ?? '') + segment;
      }
      return pieces.filter(Boolean);
    });
  }, names);

const shown = (line, breaks) =>
  (breaks ? line.replace(/\u00ad$/, '-') : line).replaceAll('\u00ad', '').trimEnd();

/** Fills lines with pieces, in which each UTF-16 unit is 1 wide. */
function fill(pieces, maxWidth) {
  const lines = [''];
  for (const [i, piece] of pieces.entries()) {
    const longer = shown(lines.at(-1) + piece, i + 1 < pieces.length);
    if (longer.length <= maxWidth) lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  return lines.map((line, i) => shown(line, i + 1 < lines.length));
}

/** For each name, its lines at every width from 0 to its length, joined by "|". */
const wrappingsOf = (names) =>
  page.evaluate((names) => {
    const options = { measure: (line) => line.length, maxLines: Infinity };
    return names.map((name) =>
      Array.from({ length: name.length + 1 }, (_, maxWidth) =>
        labelOf(name, { ...options, maxWidth }).lines.join('|'),
      ),
    );
  }, names);

/** From this width on, no piece need be broken. */
const widest = (pieces) => Math.max(...pieces.map((piece) => shown(piece, true).length));

const EAST_ASIAN = /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}]/u;

/** The same pieces, with those of one East Asian word joined. */
const inWords = (names) =>
  page.evaluate(
    ([names, letter]) =>
      names.map((pieces) => {
        const words = new Intl.Segmenter('en', { granularity: 'word' }).segment(pieces.join(''));
        const joined = [];
        for (const piece of pieces) {
          const at = joined.join('').length;
          const within = words.containing(at).index < at && letter.test(piece);
          joined.push(within ? joined.pop() + piece : piece);
        }
        return joined;
      }),
    [names, EAST_ASIAN],
  );

const [pieces, wrappings] = [await piecesOf(NAMES), await wrappingsOf(NAMES)];

test('names in many scripts wrap as in Chromium, at every width', async () => {
  assert.ok(NAMES.length > 400);
  const differences = (await inWords(pieces)).flatMap((pieces, i) => {
    const expected = (width) => fill(pieces, width).join('|');
    const at = wrappings[i].findIndex((ours, w) => w >= widest(pieces) && ours !== expected(w));
    return at < 0 ? [] : `${wrappings[i][at]} for ${expected(at)}`;
  });
  // A dictionary may split a word that it does not know otherwise at the start of a line.
  const unspaced = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
  const allowed = NAMES.filter((name) => unspaced.test(name)).length / 10;
  assert.deepEqual(
    differences.filter((lines) => !unspaced.test(lines)),
    [],
  );
  assert.ok(differences.length <= allowed, differences.join('\n'));
});

test('an East Asian word that is wider than a line breaks only where Chromium may', () => {
  const names = [...NAMES.keys()].filter((i) => EAST_ASIAN.test(NAMES[i]));
  assert.ok(names.length > 50);
  const starts = (parts) => parts.map((_, n) => parts.slice(0, n).join('').replace(/\s/g, ''));
  for (const i of names) {
    for (const lines of wrappings[i].slice(widest(pieces[i]))) {
      for (const start of starts(lines.split('|'))) {
        assert.ok(starts(pieces[i]).includes(start), lines);
      }
    }
  }
});

test('a mark set off by a space leaves its word only where nothing else fits', async () => {
  const wrappings = await wrappingsOf(SPACED_MARKS);
  assert.equal(wrappings[0][17], 'Astérix : le|film !');
  assert.equal(wrappings[1][10], 'Le|« Monde »|du jour');
  for (const [i, pieces] of (await piecesOf(SPACED_MARKS)).entries()) {
    for (const lines of wrappings[i].slice(widest(pieces))) {
      assert.equal(lines.replaceAll('|', ' '), SPACED_MARKS[i]);
    }
  }
});

test("rem is the root's font size and em the body's", async () => {
  const labels = await page.evaluate(() => {
    document.documentElement.style.fontSize = '20px';
    document.body.style.fontSize = '10px';
    const fonts = ['bold 0.75rem/1.5 serif', '1.5em serif', '15px serif'];
    return fonts.map((font) => labelOf('Name', { font }));
  });
  assert.deepEqual(
    labels.map(({ font }) => font),
    ['bold 15px/1.5 serif', '15px serif', '15px serif'],
  );
  assert.deepEqual(labels[1], labels[2]);
});
