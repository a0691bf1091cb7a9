// Drives the system's Chromium. Set CHROMIUM to its path if it is not on PATH.

import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { buildPages } from '../../scripts/pages.js';
import { serve } from '../../scripts/serve.js';
import { findChromium } from '../../scripts/system.js';

export function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Chromium is not on PATH; install it or set CHROMIUM');
  const args = ['--enable-unsafe-swiftshader', '--disable-quic', '--disable-component-update'];
  return chromium.launch({ executablePath, args });
}

/**
 * Builds and serves pages, and starts a browser for them.
 * @param {string[]} pages folders relative to `base`
 * @param {string} [base] demo/ by default
 */
export async function startSite(pages, base) {
  const folder = mkdtempSync(join(tmpdir(), 'declutter-site-'));
  await buildPages(pages, folder, base);
  const [server, browser] = await Promise.all([serve(folder), launchChromium()]);
  return {
    folder,

    /**
     * Opens a page. `problems` collects its errors, and its requests to other origins, which fail.
     * @param {string} path
     * @param {import('playwright-core').BrowserContextOptions} [options]
     */
    async open(path, options = {}) {
      const page = await browser.newPage({ viewport: { width: 1000, height: 700 }, ...options });
      /** @type {string[]} */
      const problems = [];
      page.on('pageerror', (error) => problems.push(String(error)));
      await page.route(
        (url) => !url.href.startsWith(server.url),
        (route) => {
          problems.push(`requested ${route.request().url()}`);
          return route.abort();
        },
      );
      await page.goto(server.url + path);
      return { page, problems };
    },

    async close() {
      await browser.close();
      server.close();
      rmSync(folder, { recursive: true });
    },
  };
}

/**
 * Opens a page for one test, which fails if the page has an error or the package logs a message.
 * @param {import('node:test').TestContext} t
 * @param {Awaited<ReturnType<typeof startSite>>} site
 * @param {string} path
 * @param {{ width: number, height: number }} viewport
 */
export async function openCleanly(t, site, path, viewport) {
  const { page, problems } = await site.open(path, { viewport });
  page.on(
    'console',
    (message) => /^declutter/.test(message.text()) && problems.push(message.text()),
  );
  t.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });
  return page;
}
