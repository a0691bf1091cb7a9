import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { FIELDS } from '../../schema/fields.js';
import { OPTIONS } from '../../schema/options.js';

for (const [page, entries] of [
  ['options.md', OPTIONS],
  ['api.md', FIELDS.filter(({ of }) => of !== 'edge')],
  ['edges.md', FIELDS.filter(({ of }) => of === 'edge')],
]) {
  test(`${page} names every entry of the schema`, () => {
    const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8');
    const missing = entries.filter(({ name }) => name && !new RegExp(`\`${name}[\`(]`).test(text));
    assert.deepEqual(missing, []);
  });
}
