// Version 0.1.0, taken from git, for benchmarks to run beside the working tree.

import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, run } from '../scripts/run.js';

const COMMIT = '9415dca';

export function releasedFolder() {
  const folder = join(root, 'build', COMMIT);
  if (!existsSync(join(folder, 'package.json'))) {
    mkdirSync(folder, { recursive: true });
    const archive = join(folder, 'package.tar');
    run('git', ['archive', '-o', archive, COMMIT, 'js', 'wasm/declutter.wasm', 'package.json']);
    run('tar', ['-xf', archive, '-C', folder]);
  }
  return folder;
}

/** @returns {Promise<typeof import('declutter-wasm')>} its main entry, after `init` */
export async function loadReleased() {
  const released = await import(pathToFileURL(join(releasedFolder(), 'js/index.js')).href);
  await released.init();
  return released;
}
