// The releases that programs may have been written against, taken from git.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.js';

/** @type {Record<string, string>} the commit of each version */
export const RELEASES = { '0.1.0': '9415dca', '0.2.0': '4ad16ca' };

/**
 * Whether git has a release. A shallow clone may not.
 * @param {string} version
 */
export const hasRelease = (version) =>
  spawnSync('git', ['cat-file', '-e', `${RELEASES[version]}^{commit}`], { cwd: root }).status === 0;

/**
 * Replaces a folder with the files of a release.
 * @param {string} version
 * @param {string} folder
 * @param {string[]} paths all, if there are none
 */
export function unpackRelease(version, folder, ...paths) {
  const archive = `${folder}.tar`;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  run('git', ['archive', '-o', archive, RELEASES[version], ...paths]);
  run('tar', ['-xf', archive, '-C', folder]);
  rmSync(archive);
}

/**
 * The folder of a release's package, which is unpacked on first use.
 * @param {string} version
 */
export function releasedPackage(version) {
  const folder = join(root, 'build', RELEASES[version]);
  if (!existsSync(join(folder, 'package.json'))) {
    unpackRelease(version, folder, 'js', 'wasm', 'package.json');
  }
  return folder;
}
