// Installs the development dependencies. Uses only Node, so it works in a fresh clone.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.js';

/** @param {string} path */
const json = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

/** Runs `npm ci` unless each direct dependency is there in its locked version. */
export function installDependencies() {
  const { packages } = json('package-lock.json');
  const current = Object.keys(packages[''].devDependencies).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    if (!existsSync(join(root, manifest))) return false;
    return json(manifest).version === packages[`node_modules/${name}`].version;
  });
  if (current) return;
  console.log('Installing the development dependencies');
  const args = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  // Windows cannot spawn `npm` by name, but npm tells its scripts where it is.
  const npm = process.env.npm_execpath;
  if (npm?.endsWith('npm-cli.js')) run(process.execPath, [npm, ...args]);
  else run('npm', args);
}
