// The command and the C library keep the answers of every release. They need the native build.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { RELEASES } from '../../scripts/releases.js';
import { binary, declutter, root } from '../cli/support.js';
import { outputOf, scratchFolder } from '../support/process.js';
import { GROUPS } from './groups.js';
import { hashOf, recorded, solveInCommand } from './observe.js';

for (const group of Object.keys(GROUPS)) {
  test(`the command gives the recorded results: ${group}`, () => {
    assert.equal(hashOf(group, solveInCommand), recorded('hashes.json')[group]);
  });
}

// A scene's file is named for its command first. Its output has the same name in outputs/.
for (const name of readdirSync(new URL('scenes', import.meta.url))) {
  test(`the scene ${name} keeps its output and its exit status`, () => {
    const scene = readFileSync(new URL(`scenes/${name}`, import.meta.url));
    const { status, stdout } = declutter([name.split(/[-.]/)[0]], scene);
    assert.deepEqual({ status, output: JSON.parse(stdout) }, recorded(`outputs/${name}`));
  });
}

for (const version of Object.keys(RELEASES)) {
  test(`a C program written against ${version} builds and passes`, () => {
    const program = join(scratchFolder(), 'consumer');
    const flags = ['-std=c11', '-Wall', '-Wextra', '-Werror', '-fsanitize=address,undefined'];
    const inputs = [
      `tests/release/consumer/${version}/main.c`,
      join(dirname(binary), 'libdeclutter.a'),
      '-lm',
    ];
    outputOf(root, ['cc', ...flags, '-Iinclude', ...inputs, '-o', program]);
    outputOf(root, [program]);
  });
}
