import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/run.js';

const LIMIT = 50_000;

const gzipped = (bytes) => gzipSync(bytes, { level: 9 }).length;

function minified(contents, external = []) {
  const options = { bundle: true, minify: true, format: 'esm', write: false, external };
  return buildSync({ stdin: { contents, resolveDir: root }, ...options }).outputFiles[0].contents;
}

test(`the main entry, wasm included, is at most ${LIMIT} bytes minified and gzipped`, (t) => {
  const all = "export * from 'declutter-wasm'";
  const sizes = {
    'the main entry': gzipped(minified(all)),
    'its JavaScript': gzipped(minified(all, ['*/generated/module.js'])),
    'its wasm, as embedded': gzipped(minified("export * from './js/generated/module.js'")),
    'its wasm, as a file': gzipped(readFileSync(join(root, 'wasm/declutter.wasm'))),
    'Declutter and init alone': gzipped(
      minified("export { Declutter, init } from 'declutter-wasm'"),
    ),
  };
  for (const [part, size] of Object.entries(sizes)) t.diagnostic(`${part}: ${size} bytes`);
  assert.ok(sizes['the main entry'] <= LIMIT, `it is ${sizes['the main entry']} bytes`);
});
