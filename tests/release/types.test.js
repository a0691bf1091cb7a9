// TypeScript written against a release still compiles.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { projectFiles, root } from '../../scripts/run.js';
import { typeErrors } from '../support/typecheck.js';

test('strict consumers of every released entry compile', () => {
  const files = projectFiles('tests/release/consumer/*.ts').map((file) => join(root, file));
  const options = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
  assert.ok(files.length > 0);
  assert.deepEqual(typeErrors(files, options), []);
});

test('the labels of every call stand for one another without strict options too', () => {
  const file = join(root, 'tests/release/consumer/0.1.0/mixing.ts');
  assert.deepEqual(typeErrors([file], { strict: false }), []);
});
