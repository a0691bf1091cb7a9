// The installed package in a page and a module worker: bundled, unbundled, and under a policy.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { createServer } from 'vite';
import { serve } from '../../scripts/serve.js';
import { launchChromium } from '../support/browser.js';
import { scratchFolder } from '../support/process.js';
import { BUNDLERS } from './bundlers.js';
import { loggedByFirefox } from './firefox.js';
import { createProject, EXPECTED } from './project.js';

const OUTCOMES = /outcomes: (.*) \| (.*);/;
const STRICT_POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'";

const project = createProject();
const browser = await launchChromium();
after(() => browser.close());

/** The outcomes of a page and of its worker. */
async function inChromium(url) {
  const page = await browser.newPage();
  const predicate = (message) => OUTCOMES.test(message.text());
  const [message] = await Promise.all([
    page.waitForEvent('console', { predicate, timeout: 120_000 }),
    page.goto(url, { waitUntil: 'commit' }),
  ]);
  await page.close();
  return OUTCOMES.exec(message.text()).slice(1);
}

const inFirefox = async (url) => OUTCOMES.exec(await loggedByFirefox(url, OUTCOMES)).slice(1);

/** Serves a folder until the test ends, and gives its URL. */
async function host(t, folder, policy) {
  const server = await serve(folder, { headers: policy && { 'content-security-policy': policy } });
  t.after(server.close);
  return server.url;
}

for (const [name, bundler] of Object.entries(BUNDLERS)) {
  test(`works built by ${name}, under a strict policy`, async (t) => {
    const out = scratchFolder();
    await bundler.page(project, out);
    assert.deepEqual(await inChromium(await host(t, out, STRICT_POLICY)), [EXPECTED, EXPECTED]);
  });
}

test("works under Vite's development server", async (t) => {
  const server = { host: '127.0.0.1', port: 0 };
  const vite = await createServer({ root: project, configFile: false, logLevel: 'warn', server });
  t.after(() => vite.close());
  await vite.listen();
  assert.deepEqual(await inChromium(vite.resolvedUrls.local[0]), [EXPECTED, EXPECTED]);
});

test('loads the raw module from a relative URL', async (t) => {
  const page = `${await host(t, project)}plain.html?wasm=node_modules/declutter-wasm/wasm/`;
  assert.deepEqual(await inChromium(`${page}declutter.wasm`), [EXPECTED, EXPECTED]);
  for (const outcome of await inChromium(`${page}absent.wasm`)) assert.match(outcome, /404/);
});

for (const [name, open] of Object.entries({ Chromium: inChromium, Firefox: inFirefox })) {
  test(`works unbundled in ${name}, under a strict policy`, async (t) => {
    const url = await host(t, project, STRICT_POLICY);
    assert.deepEqual(await open(`${url}plain.html`), [EXPECTED, EXPECTED]);
  });

  test(`names the source that a policy lacks, in ${name}`, async (t) => {
    const url = await host(t, project, "script-src 'self'");
    for (const outcome of await open(`${url}plain.html`)) {
      assert.match(outcome, /must allow 'wasm-unsafe-eval' in script-src/);
    }
  });
}
