// Where the examples run.

import { mkdirSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';
import { outputOf } from '../support/process.js';

/**
 * An empty folder inside the checkout, where the package and the renderers resolve by name.
 * @param {string} name
 */
export function emptyFolder(name) {
  const folder = join(root, 'build/docs', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

let prefix;

/** The folder in which the library, its headers and the command are installed on first use. */
export function installed() {
  if (prefix) return prefix;
  const [build, folder] = ['build/docs/native', emptyFolder('prefix')];
  outputOf(root, ['cmake', '-B', build, '-DCMAKE_BUILD_TYPE=None', '-DCMAKE_INSTALL_LIBDIR=lib']);
  outputOf(root, ['cmake', '--build', build, '--parallel', String(availableParallelism())]);
  outputOf(root, ['cmake', '--install', build, '--prefix', folder]);
  prefix = folder;
  return prefix;
}
