// Runs the manual's code blocks. Those of a page run in order, in one folder.
//
//   js, ts           type-checked, and run in Node unless it uses a browser's globals; a literal in
//                    a comment after `console.log` must be printed
//   c, cmake         built against the installed library; c is run
//   python           run
//   sh               run if it calls `declutter` or `python3`, and otherwise parsed
//   json, css, html  parsed; module scripts are type-checked
//
// An HTML comment before a block changes that:
//
//   <!-- test: types -->       the block is checked, but not run
//   <!-- test: file NAME -->   it is saved for later blocks
//   <!-- test: output -->      it must equal what the last block printed
//   <!-- test: given CODE -->  the code goes before it
//   <!-- test: browser -->     tests/browser/manual.test.js runs it in Chromium instead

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
