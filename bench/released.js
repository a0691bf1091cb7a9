// Version 0.1.0, taken from git, for benchmarks to run beside the working tree.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { releasedPackage } from '../scripts/releases.js';

export const releasedFolder = () => releasedPackage('0.1.0');

/** @returns {Promise<typeof import('declutter-wasm')>} its main entry, after `init` */
export async function loadReleased() {
  const released = await import(pathToFileURL(join(releasedFolder(), 'js/index.js')).href);
  await released.init();
  return released;
}
