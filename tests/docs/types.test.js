// Type-checks the manual's JavaScript and TypeScript, and the module scripts in its HTML.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { typeErrors } from '../support/typecheck.js';
import { pages } from './markdown.js';
import { emptyFolder } from './workspace.js';

const SCRIPT = /<script type="module">([\s\S]*?)<\/script>/g;
const OPTIONS = { checkJs: true, moduleDetection: 'force', target: 'es2023', types: ['node'] };

function scriptsOf({ language, code, given, browser }) {
  // These are plain JavaScript, and tests/browser/manual.test.js runs them instead.
  if (browser) return [];
  if (language === 'js' || language === 'ts') return [{ extension: language, code }];
  if (language !== 'html') return [];
  const bodies = Array.from(code.matchAll(SCRIPT), (match) => `${given ?? ''}\n${match[1]}`);
  return bodies.map((body) => ({ extension: 'js', code: body }));
}

const scripts = pages.flatMap(({ path, blocks }) => {
  const folder = emptyFolder(join('types', path));
  return blocks.flatMap((block) =>
    scriptsOf(block).map(({ extension, code }, i) => {
      const file = join(folder, block.file ?? `${block.line}-${i}.${extension}`);
      writeFileSync(file, code);
      return { name: `${path}:${block.line}`, file, lines: code.split('\n') };
    }),
  );
});

// Plain JavaScript does not spell out the types of its parameters.
const isUntypedParameter = ({ file, message }) =>
  file?.endsWith('.js') && /^(Parameter|Binding element) .* implicitly has an 'any'/.test(message);

const files = scripts.map(({ file }) => file);
const errors = typeErrors(files, OPTIONS).filter((error) => !isUntypedParameter(error));

for (const { name, file, lines } of scripts) {
  test(`${name} type-checks`, () => {
    const own = errors.filter((error) => error.file === file);
    const report = own.map(({ line, message }) => `${lines[line - 1].trim()}\n  ${message}`);
    assert.equal(own.length, 0, report.join('\n'));
  });
}

test('what the examples import type-checks', () => {
  assert.deepEqual(
    errors.filter(({ file }) => !files.includes(file)),
    [],
  );
});
