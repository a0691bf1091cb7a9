// Compiles the TypeScript in consumer/ against the installed package.

import assert from 'node:assert/strict';
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { typeErrors } from '../support/typecheck.js';
import { addPeers, createProject, ENTRIES } from './project.js';

const STRICTEST = {
  skipLibCheck: false,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
};

const project = createProject();
addPeers(project, '@types/d3-force');
cpSync(new URL('consumer', import.meta.url), project, { recursive: true });
const reexports = ENTRIES.map((entry, i) => `export * as entry${i} from '${entry}';\n`);
writeFileSync(join(project, 'entries.ts'), reexports.join(''));
const files = readdirSync(project)
  .filter((name) => name.endsWith('.ts'))
  .map((name) => join(project, name));

for (const [moduleResolution, module] of Object.entries({ node16: 'node16', bundler: 'esnext' })) {
  test(`a strict consumer of every entry compiles with ${moduleResolution} resolution`, () => {
    assert.deepEqual(typeErrors(files, { ...STRICTEST, moduleResolution, module }), []);
  });
}
