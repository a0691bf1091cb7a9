// TypeScript written against version 0.1.0 still compiles.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { typeErrors } from '../support/typecheck.js';

test('a strict consumer of every released entry compiles', () => {
  const files = ['labels.ts', 'tools.ts', 'adapters.ts'].map((name) =>
    fileURLToPath(new URL(`consumer/${name}`, import.meta.url)),
  );
  const options = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
  assert.deepEqual(typeErrors(files, options), []);
});
