import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { FIELDS } from '../../schema/fields.js';
import { OPTIONS } from '../../schema/options.js';
import { PICTURES } from '../../scripts/pictures/list.js';
import { pages } from './markdown.js';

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

/** The options that change the order or the timing of labels, or how the input is read. */
const WITHOUT_LOOK = `measure accessors edgeAccessors degreeWeight degreeCap centerWeight interval
  fadeMs hideWhileZooming stickiness maxLabelsPerFrame frameBudget`.split(/\s+/);

test('every option that changes the look has a picture', () => {
  const names = OPTIONS.flatMap(({ name }) => name ?? []);
  assert.deepEqual(
    names.filter((name) => !(name in PICTURES) && !WITHOUT_LOOK.includes(name)),
    [],
  );
});

test('the manual shows exactly the pictures that are generated', () => {
  const shown = pages.flatMap(({ links }) => links.filter((link) => link.startsWith('pictures/')));
  const generated = Object.keys(PICTURES).map((name) => `pictures/${name}.svg`);
  assert.deepEqual(new Set(shown), new Set(generated));
});
