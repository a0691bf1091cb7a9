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
