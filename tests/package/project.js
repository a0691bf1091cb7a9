// A user's project, outside the checkout, with the package installed in it.

import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../scripts/run.js';
import { findProgram } from '../../scripts/system.js';
import { outputOf, scratchFolder } from '../support/process.js';

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The name by which each JavaScript entry is imported. */
export const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => manifest.exports[path].types)
  .map((path) => manifest.name + path.slice(1));

/** What app/graph.js must report. */
export const EXPECTED = 'hub bottom 380 305, near top 382 281, far left 753 293';

/** Runs `npm pack`, and gives the tarball's path and the files in it. */
export function pack() {
  const folder = scratchFolder();
  const command = ['npm', 'pack', '--json', '--pack-destination', folder];
  const [{ filename, files }] = JSON.parse(outputOf(root, command));
  return { tarball: join(folder, filename), files: files.map(({ path }) => path) };
}

/** An environment with only what npm and git need: no compiler, no settings, an empty cache. */
function bareEnvironment() {
  const home = scratchFolder();
  const programs = ['node', 'npm', 'git', 'sh', 'basename', 'sed', 'uname'];
  for (const name of programs) symlinkSync(findProgram(name), join(home, name));
  return { PATH: home, HOME: home, npm_config_update_notifier: 'false' };
}

/**
 * Makes a project from the files in app/, and installs the package there.
 * @param {string[]} [source] what to give `npm install`; by default a fresh tarball
 * @returns {string} its folder
 */
export function createProject(source = [pack().tarball]) {
  const folder = scratchFolder();
  cpSync(new URL('app', import.meta.url), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  const flags = ['--ignore-scripts', '--offline', '--no-audit', '--no-fund'];
  outputOf(folder, ['npm', 'install', ...flags, ...source], { env: bareEnvironment() });
  return folder;
}

/**
 * Lends a project the renderers, and some further development dependencies.
 * @param {string} folder
 * @param {string[]} others
 */
export function addPeers(folder, ...others) {
  for (const name of [...Object.keys(manifest.peerDependencies), ...others]) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, 'node_modules', name), link);
  }
}
