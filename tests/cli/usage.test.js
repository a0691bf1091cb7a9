// Arguments, streams and exit codes.

import assert from 'node:assert/strict';
import { closeSync, copyFileSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratchFolder } from '../support/process.js';
import { declutter, example, examplePath, outputOf, root, solve } from './support.js';

test('--version gives the version of the package', () => {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  assert.equal(outputOf(declutter(['--version'])), `declutter ${version}\n`);
});

test('--help shows a working scene for each command', () => {
  const help = outputOf(declutter(['--help']));
  assert.equal(outputOf(declutter(['place', '-h'])), help);
  const scenes = [...help.matchAll(/^ {2}([a-z]+) .*\n((?: {11}.*\n)+)/gm)];
  assert.equal(scenes.length, 4);
  for (const [, command, scene] of scenes) solve(command, scene);
});

test('wrong arguments exit with 2 and say what is wrong', () => {
  const cases = [
    [[], /expected a command/],
    [['plase'], /plase is not a command/],
    [['place', '--png'], /--png is not an option/],
    [['place', 'a', 'b'], /b is a second file/],
    [['place', '--size'], /--size is missing its value/],
    ...['800', '800x', '0x9', '8x6px', '-8x6', '9x99999999999999999999'].map((size) => [
      ['place', '--size', size],
      /expected a width and a height from 1 to 1000000, such as 800x600/,
    ]),
    [['spread', '--size=8x6'], /--size is for place alone/],
  ];
  for (const [args, message] of cases) {
    const { status, stdout, stderr } = declutter(args);
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, message);
  }
});

test('a file, - and standard input are read alike', () => {
  const expected = outputOf(declutter(['spread'], example('spread')));
  assert.equal(outputOf(declutter(['spread', '-'], example('spread'))), expected);
  const cwd = scratchFolder();
  copyFileSync(examplePath('spread'), join(cwd, '-größe 1.json'));
  assert.equal(outputOf(declutter(['spread', '--', '-größe 1.json'], '', { cwd })), expected);
});

test('a file that cannot be read exits with 5 and is named', () => {
  const folder = scratchFolder();
  for (const path of [folder, join(folder, 'absent.json')]) {
    const { status, stdout, stderr } = declutter(['place', path]);
    assert.deepEqual([status, stdout], [5, '']);
    assert.ok(stderr.startsWith(`declutter: ${path}: cannot `), stderr);
  }
});

test('output that cannot be written exits with 5', () => {
  const readOnly = openSync(examplePath('spread'), 'r');
  const stdio = ['pipe', readOnly, 'pipe'];
  const { status, stderr } = declutter(['spread'], example('spread'), { stdio });
  closeSync(readOnly);
  assert.equal(status, 5);
  assert.match(stderr, /cannot write the result/);
});

test('an unsolved scene exits with 3, and its whole result lists what is left', () => {
  const stuck = { bbox: [0, 0, 2, 1], locked: true };
  const { status, stdout, stderr } = declutter(['resolve'], { elements: { a: stuck, b: stuck } });
  assert.equal(status, 3);
  assert.match(stderr, /still overlap/);
  assert.deepEqual(JSON.parse(stdout).overlaps, [{ a: 'a', b: 'b', area: 2 }]);
});
