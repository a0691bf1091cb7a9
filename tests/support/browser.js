// Drives the system's Chromium. Set CHROMIUM to its path if it is not on PATH.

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
