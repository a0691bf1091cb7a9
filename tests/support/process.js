// Runs programs in scratch folders.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A new folder outside the checkout, which is removed when the process ends. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'declutter-test-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/**
 * What a program prints. The test fails with all of its output unless it exits with 0.
 * @param {string} cwd
 * @param {string[]} command
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function outputOf(cwd, [program, ...args], options) {
  const settings = { cwd, encoding: 'utf8', timeout: 300_000, ...options };
  const { status, stdout, stderr, error } = spawnSync(program, args, settings);
  assert.equal(status, 0, `${program} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout;
}
