// What the checks need from the system: how to tell that each thing is there, and how to get it.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './run.js';

/**
 * The path of the first of these programs that is on PATH.
 * @param {string[]} names
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export const findChromium = () =>
  process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');

export const findFirefox = () => process.env.FIREFOX ?? findProgram('firefox-esr', 'firefox');

/**
 * What a command prints, or nothing if it is absent or fails.
 * @param {string} command
 * @param {string[]} args
 */
function outputOf(command, ...args) {
  const env = { ...process.env, LC_ALL: 'C' };
  const { status, stdout } = spawnSync(command, args, { encoding: 'utf8', env });
  return status === 0 ? stdout : '';
}

/**
 * @param {string} compiler
 * @param {string} source
 * @param {string[]} flags
 */
const compiles = (compiler, source, ...flags) =>
  spawnSync(compiler, ['-x', 'c', '-', '-o', '/dev/null', ...flags], { input: source }).status ===
  0;

/** @param {string} name */
const program = (name) => () => findProgram(name);

/** @param {string} path */
const header = (path) => () => compiles('cc', `#include <${path}>`, '-E');

/** @param {string} family */
const font = (family) => () => outputOf('fc-list', family);

/** A test for each Debian package that also accepts the same thing from another source. */
const PACKAGES = {
  git: program('git'),
  gcc: program('cc'),
  'libc6-dev': header('stdio.h'),
  'g++': program('c++'),
  make: program('make'),
  cmake: program('cmake'),
  clang: program('clang'),
  'clang-format': program('clang-format'),
  'clang-tidy': program('run-clang-tidy'),
  'libclang-rt-dev': () =>
    compiles('clang', 'int LLVMFuzzerTestOneInput() { return 0; }', '-fsanitize=fuzzer,address'),
  'libcjson-dev': header('cjson/cJSON.h'),
  'libicu-dev': header('unicode/ubrk.h'),
  emscripten: program('emcmake'),
  python3: program('python3'),
  chromium: findChromium,
  'firefox-esr': findFirefox,
  fontconfig: program('fc-list'),
  'fonts-dejavu-core': font('DejaVu Sans'),
  'fonts-liberation': font('Liberation Sans'),
  'fonts-noto-cjk': font('Noto Sans CJK JP'),
  'fonts-noto-color-emoji': font('Noto Color Emoji'),
};

/** @typedef {keyof typeof PACKAGES} SystemPackage */

/** @type {Partial<Record<SystemPackage, string>>} for releases that lack Debian 12's name */
const OTHER_NAMES = {
  chromium: 'chromium-browser',
  'firefox-esr': 'firefox',
  'libclang-rt-dev': 'clang',
};

/** @param {SystemPackage} name */
const aptName = (name) =>
  /Candidate: \d/.test(outputOf('apt-cache', 'policy', name)) ? name : (OTHER_NAMES[name] ?? name);

/** @param {string[]} args */
function apt(...args) {
  const command = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-q', ...args];
  if (process.getuid?.() === 0) run('env', command);
  else run('sudo', ['env', ...command]);
}

/**
 * Installs those that are missing where apt can, and exits if any is missing still.
 * @param {SystemPackage[]} names
 */
export function installSystemPackages(names) {
  let missing = [...new Set(names)].filter((name) => !PACKAGES[name]());
  if (missing.length === 0) return;
  console.log(`Missing system packages, by their Debian names: ${missing.join(' ')}`);
  const allowed = process.getuid?.() === 0 || findProgram('sudo');
  if (existsSync('/etc/debian_version') && findProgram('apt-get') && allowed) {
    apt('update');
    apt('install', '--yes', '--no-install-recommends', ...missing.map(aptName));
    missing = missing.filter((name) => !PACKAGES[name]());
    if (missing.length === 0) return;
  }
  console.error(`Install these or their equivalents, then try again: ${missing.join(' ')}`);
  process.exit(1);
}
