// Writes generated files, or with --check only notes those that differ.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../run.js';

export const checking = process.argv.includes('--check');

/** @type {string[]} the files that were not up to date */
export const stale = [];

/** @param {string} path */
export const read = (path) => readFileSync(join(root, path));

/**
 * @param {string} path
 * @param {string | Buffer} content
 */
export function publish(path, content) {
  if (existsSync(join(root, path)) && read(path).equals(Buffer.from(content))) return;
  stale.push(path);
  if (checking) return;
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), content);
}
