// Runs other programs from the project's root.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs a command, and exits with its status if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {{ quiet?: boolean }} [options] `quiet` holds back standard output unless it fails
 * @returns {string} the output held back
 */
export function run(command, args, { quiet = false } = {}) {
  const { status, stdout, error } = spawnSync(command, args, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    stdio: ['inherit', quiet ? 'pipe' : 'inherit', 'inherit'],
  });
  if (status === 0) return stdout ?? '';
  console.error(`${stdout ?? ''}Failed: ${command} ${args.join(' ')}`, error?.message ?? '');
  process.exit(status ?? 1);
}

/**
 * The path of a development dependency's command.
 * @param {string} name
 */
export const tool = (name) => join(root, 'node_modules', '.bin', name);

/**
 * The project's files, committed or not, without those that git ignores.
 * @param {string[]} patterns in which `*` also matches `/`
 */
export function projectFiles(...patterns) {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', ...patterns];
  const listed = run('git', args, { quiet: true }).split('\0');
  return listed.filter((file) => file && existsSync(join(root, file))).sort();
}

/** Every C source and header of the project. */
export const cFiles = () => projectFiles('*.c', '*.h');
