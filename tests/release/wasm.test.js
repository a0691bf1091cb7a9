// The package keeps the names and the answers of every release.

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import * as main from 'declutter-wasm';
import { GROUPS } from './groups.js';
import { hashOf, namesIn, recorded, solveInWasm } from './observe.js';

await main.init();
// PixiJS reads this as it loads, and Node 20 has none.
globalThis.navigator ??= { userAgent: '' };

for (const [entry, released] of Object.entries(recorded('names.json'))) {
  test(`${entry} has every released name`, async () => {
    const names = namesIn(await import(entry));
    const missing = released.filter((name) => !names.includes(name));
    assert.deepEqual(missing, []);
  });
}

test('the released files are still exported', () => {
  for (const file of ['declutter.wasm', 'labels.wasm', 'package.json']) {
    assert.ok(existsSync(new URL(import.meta.resolve(`declutter-wasm/${file}`))), file);
  }
});

for (const group of Object.keys(GROUPS)) {
  test(`the package gives the recorded results: ${group}`, () => {
    assert.equal(hashOf(group, solveInWasm(main)), recorded('hashes.json')[group]);
  });
}
