// The command and the C library keep the answers of version 0.1.0. They need the native build.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { binary, declutter, root } from '../cli/support.js';
import { outputOf, scratchFolder } from '../support/process.js';
import { GROUPS } from './groups.js';
import { hashOf, placeInCommand, recorded } from './observe.js';

for (const group of Object.keys(GROUPS)) {
  test(`the command gives the recorded labels: ${group}`, () => {
    assert.equal(hashOf(group, placeInCommand(binary)), recorded('hashes.json')[group]);
  });
}

// A scene's file is named for its command first. Its output has the same name in outputs/.
for (const name of readdirSync(new URL('scenes', import.meta.url))) {
  test(`the version 1 scene ${name} keeps its output and its exit status`, () => {
    const scene = readFileSync(new URL(`scenes/${name}`, import.meta.url));
    const { status, stdout } = declutter([name.split(/[-.]/)[0]], scene);
    assert.deepEqual({ status, output: JSON.parse(stdout) }, recorded(`outputs/${name}`));
  });
}

test('a C program that uses every released header builds and passes', () => {
  const program = join(scratchFolder(), 'consumer');
  const flags = ['-std=c11', '-Wall', '-Wextra', '-Werror', '-fsanitize=address,undefined'];
  const inputs = ['tests/release/consumer/main.c', join(dirname(binary), 'libdeclutter.a'), '-lm'];
  outputOf(root, ['cc', ...flags, '-Iinclude', ...inputs, '-o', program]);
  outputOf(root, [program]);
});
