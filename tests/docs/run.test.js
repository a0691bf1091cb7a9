// Runs the manual's code blocks. docs/development.md gives the rules.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { LANGUAGES } from './languages.js';
import { pages } from './markdown.js';
import { emptyFolder } from './workspace.js';

function assertPrinted({ language, code }, printed) {
  const read = language === 'json' ? JSON.parse : (text) => text.trim();
  assert.deepEqual(read(printed), read(code));
}

for (const page of pages) {
  const folder = emptyFolder(join('run', page.path));
  let printed = '';
  for (const block of page.blocks) {
    test(`${page.path}:${block.line} (${block.language}) works`, () => {
      const names = Object.keys(LANGUAGES);
      assert.ok(names.includes(block.language), `expected a language among ${names.join(', ')}`);
      if (block.file) writeFileSync(join(folder, block.file), block.code);
      if (block.output) assertPrinted(block, printed);
      else printed = LANGUAGES[block.language](block, folder, page) ?? printed;
    });
  }
}
