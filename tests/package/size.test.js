import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/run.js';
import { ENTRIES, manifest } from './project.js';

// Guards against growing unawares. docs/performance.md says what the bytes are spent on.
const LIMIT = 110_000;
const MAIN_LIMIT = 137_000;

const gzipped = (bytes) => gzipSync(bytes, { level: 9 }).length;

/** Bundles some code that imports the package. */
function bundle(contents, external = []) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: root },
    external: [...external, ...Object.keys(manifest.peerDependencies)],
    ...{ bundle: true, minify: true, format: 'esm', write: false, metafile: true },
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const modules = Object.keys(inputs).flatMap((file) => /(\w+)-wasm\.js$/.exec(file)?.[1] ?? []);
  return { size: gzipped(outputFiles[0].contents), modules };
}

test(`/labels, wasm included, is at most ${LIMIT} bytes minified and gzipped`, (t) => {
  const modules = { 'declutter-wasm': 'declutter', 'declutter-wasm/labels': 'labels' };
  for (const [entry, module] of Object.entries(modules)) {
    const all = `export * from '${entry}'`;
    const script = bundle(all, ['*-wasm.js']).size;
    const file = gzipped(readFileSync(join(root, `wasm/${module}.wasm`)));
    t.diagnostic(
      `${entry}: ${bundle(all).size} bytes (JavaScript ${script}, ${module}.wasm ${file})`,
    );
  }
  const { size } = bundle("export * from 'declutter-wasm/labels'");
  assert.ok(size <= LIMIT, `it is ${size} bytes`);
});

test(`the main entry, wasm included, is at most ${MAIN_LIMIT} bytes minified and gzipped`, () => {
  const { size } = bundle("export * from 'declutter-wasm'");
  assert.ok(size <= MAIN_LIMIT, `it is ${size} bytes`);
});

test('a bundle holds only the module of the init that it uses', () => {
  const adapters = ENTRIES.filter((entry) => !/wasm$|\/(labels|compat)$/.test(entry));
  const others = `${adapters.map((entry) => `export * from '${entry}';`).join('')}
    export { Declutter } from 'declutter-wasm';
    export { selectLabelsWithDecluttering } from 'declutter-wasm/compat';`;
  const modulesWith = (entry) => bundle(`${others} export { init } from '${entry}'`).modules;
  assert.deepEqual(bundle(others).modules, []);
  assert.deepEqual(modulesWith('declutter-wasm/labels'), ['labels']);
  assert.deepEqual(modulesWith('declutter-wasm'), ['declutter']);
});
