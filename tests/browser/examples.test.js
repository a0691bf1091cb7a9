// The example pages, as they draw.

import { after, before, test } from 'node:test';
import { demoPages } from '../../scripts/pages.js';
import { openCleanly, startSite } from '../support/browser.js';
import { RECIPES } from './recipes.js';

const PAGES = demoPages().filter((page) => page.startsWith('examples') && !RECIPES.includes(page));

let site;
before(async () => {
  site = await startSite(PAGES);
});
after(() => site.close());

/** Runs in the page. Keeps on each canvas the font of each text that has a halo, as ours do. */
function recordTexts() {
  const { prototype } = CanvasRenderingContext2D;
  const { strokeText } = prototype;
  window.written = new Set();
  prototype.strokeText = function (text, ...rest) {
    written.add(text);
    this.canvas.fonts = { ...this.canvas.fonts, [text]: this.font };
    strokeText.call(this, text, ...rest);
  };
}

/** Runs in the page. WebGL in software would take seconds a frame, and no label is read from it. */
function skipDrawing() {
  for (const { prototype } of [WebGLRenderingContext, WebGL2RenderingContext]) {
    for (const name of Object.keys(prototype).filter((key) => /^draw[AE]/.test(key))) {
      prototype[name] = () => {};
    }
  }
}

async function open(t, path) {
  const page = await openCleanly(t, site, `${path}/data.json`, { width: 800, height: 560 });
  page.setDefaultTimeout(60_000);
  await page.addInitScript(recordTexts);
  await page.addInitScript(skipDrawing);
  await page.goto(new URL('.', page.url()).href);
  return page;
}

for (const path of PAGES.filter((page) => !page.endsWith('react'))) {
  test(`${path} draws its labels`, async (t) => {
    const page = await open(t, path);
    await page.waitForFunction(() => {
      const texts = [
        ...written,
        ...Array.from(document.querySelectorAll('text'), (text) => text.textContent),
      ];
      return texts.length > 15 && texts.includes('Valjean');
    });
  });
}

test('under StrictMode, React mounts, changes data and options, and unmounts', async (t) => {
  const page = await open(t, 'examples/react');
  /** Waits until both graphs have one canvas of labels each, with these in it. */
  const both = (size, hasMinor) =>
    page.waitForFunction(
      ([size, hasMinor]) => {
        const drawn = Array.from(
          document.querySelectorAll('.declutter-labels'),
          ({ fonts }) => fonts ?? {},
        );
        const minor = ['Jondrette', 'Dahlia', 'Judge', 'Child1'];
        const isRight = (fonts) =>
          fonts.Valjean?.startsWith(size) &&
          minor.some((name) => fonts[name]?.startsWith(size)) === hasMinor;
        return drawn.length === 2 && drawn.every(isRight);
      },
      [size, hasMinor],
    );
  await both('12px', true);
  await page.click('text=Minor characters');
  await page.click('text=Large text');
  await both('16px', false);
  await page.click('text=Mounted');
  await page.waitForFunction(() => document.querySelectorAll('canvas').length === 0);
  await page.click('text=Mounted');
  await both('16px', false);
});
