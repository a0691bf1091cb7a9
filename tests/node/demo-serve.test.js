import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/run.js';
import { serve } from '../../scripts/serve.js';
import { scratchFolder } from '../support/process.js';

test('the server adds the slash that a folder lacks, and serves only its own folder', async (t) => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'site', 'page'), { recursive: true });
  writeFileSync(join(folder, 'site', 'page', 'index.html'), 'page');
  writeFileSync(join(folder, 'outside.txt'), 'outside');
  const { url, close } = await serve(join(folder, 'site'));
  t.after(close);
  const response = await fetch(`${url}page`);
  assert.deepEqual([response.url, await response.text()], [`${url}page/`, 'page']);
  assert.equal((await fetch(`${url}..%2foutside.txt`)).status, 404);
});

test('the demo command explains a bad argument', () => {
  const command = [join(root, 'scripts', 'demo.js'), '--port', 'eighty'];
  const { status, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  assert.equal(status, 2);
  assert.match(stderr, /--port is "eighty"; expected a whole number.*Usage/s);
});
