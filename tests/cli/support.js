// Runs the built command.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const binary = resolve(process.env.DECLUTTER ?? join(root, 'build/native/declutter'));
export const COMMANDS = ['place', 'occlude', 'spread', 'resolve'];

export const examplePath = (command) => join(root, 'examples/scenes', `${command}.json`);
export const example = (command) => readFileSync(examplePath(command), 'utf8');

/** Runs any program to its end. */
export function execute(program, args, options) {
  const run = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 1 << 28, ...options });
  // The command may refuse its input before it has read all of it.
  if (run.error && run.error.code !== 'EPIPE') throw run.error;
  return run;
}

/** `scene` is text, bytes, or a value to write as JSON. */
export function declutter(args, scene = '', options = {}) {
  const input = typeof scene === 'string' || Buffer.isBuffer(scene) ? scene : JSON.stringify(scene);
  return execute(binary, args, { input, ...options });
}

export function outputOf({ status, stdout, stderr }) {
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

export const solve = (command, scene) => JSON.parse(outputOf(declutter([command], scene)));

/** The one-line message of a run that must fail with this code and write nothing. */
export function refusal(command, scene, code = 1) {
  const { status, stdout, stderr } = declutter([command], scene);
  assert.equal(status, code, stderr);
  assert.equal(stdout, '');
  assert.match(stderr, /^declutter: .+\n$/);
  return stderr.slice('declutter: '.length, -1);
}
