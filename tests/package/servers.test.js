// The installed package outside a browser: Node, server bundles and sandboxes.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { outputOf, scratchFolder } from '../support/process.js';
import { declutter } from './app/graph.js';
import { BUNDLERS } from './bundlers.js';
import { addPeers, createProject, ENTRIES, EXPECTED } from './project.js';

const project = createProject();
addPeers(project);

const evaluate = (type, code) => outputOf(project, ['node', `--input-type=${type}`, '-e', code]);

/** Evaluates an entry in a new realm that has only the language's globals, and these. */
function importInSandbox(entry, globals, { prelude = '', wasm = false } = {}) {
  const options = { bundle: true, write: false, format: 'iife', globalName: 'library' };
  const [bundle] = buildSync({
    absWorkingDir: project,
    entryPoints: [entry],
    ...options,
  }).outputFiles;
  const context = createContext(globals, { codeGeneration: { strings: false, wasm } });
  return runInContext(`${prelude};${bundle.text};library`, context);
}

test('every entry can be imported on a server', () => {
  // PixiJS itself reads `navigator` as it loads, which Node has only from version 21.
  const code = `globalThis.navigator ??= { userAgent: '' };
  for (const entry of ${JSON.stringify(ENTRIES)})
    console.log(Object.keys(await import(entry)).length > 0 && entry)`;
  assert.deepEqual(evaluate('module', code).trim().split('\n'), ENTRIES);
});

test('CommonJS can require it', { skip: !process.features.require_module }, () => {
  const code = "require('./graph.js').declutter(require('declutter-wasm')).then(console.log)";
  assert.equal(evaluate('commonjs', code).trim(), EXPECTED);
});

for (const [name, bundler] of Object.entries(BUNDLERS)) {
  test(`bundled for a server by ${name}, it needs no other file`, async () => {
    const out = scratchFolder();
    const file = await bundler.server(project, out);
    const type = file.endsWith('.cjs') ? 'commonjs' : 'module';
    const input = readFileSync(join(out, file));
    const printed = outputOf(scratchFolder(), ['node', `--input-type=${type}`], { input });
    assert.equal(printed.trim(), EXPECTED);
  });
}

for (const entry of ['declutter-wasm', 'declutter-wasm/labels', 'declutter-wasm/compat']) {
  test(`importing ${entry} does no work`, () => {
    const touched = [];
    const names = 'WebAssembly Intl atob fetch document window OffscreenCanvas process setTimeout';
    const spies = `for (const name of '${names}'.split(' '))
      Object.defineProperty(globalThis, name, { get: () => void touched.push(name) })`;
    assert.equal(typeof importInSandbox(entry, { touched }, { prelude: spies }).init, 'function');
    assert.deepEqual(touched, []);
  });
}

test('a host that forbids compiling bytes is told to pass a module, which works', async () => {
  const library = importInSandbox('declutter-wasm', {});
  await assert.rejects(library.init(), /forbids compiling bytes needs init\(\{ wasm: module \}\)/);
  const bytes = readFileSync(join(project, 'node_modules/declutter-wasm/wasm/declutter.wasm'));
  assert.equal(await declutter(library, { wasm: new WebAssembly.Module(bytes) }), EXPECTED);
});

// Jest's jsdom, for one, has neither DecompressionStream nor TextDecoder.
for (const entry of ['declutter-wasm', 'declutter-wasm/labels']) {
  test(`${entry} needs no more than the language's own globals`, async () => {
    assert.equal(await declutter(importInSandbox(entry, {}, { wasm: true })), EXPECTED);
  });
}
