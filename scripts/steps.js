// The checks of `npm test`, in the order in which they run.

import { availableParallelism } from 'node:os';
import { cFiles, projectFiles, tool } from './run.js';

/** @import { SystemPackage } from './system.js' */

/**
 * @typedef {object} Step
 * @property {SystemPackage[]} needs
 * @property {() => string[][]} commands run in order until one fails
 * @property {boolean} [quiet] shows their output only on failure
 * @property {boolean} [repeats] has only checks of other steps, so it runs only when named
 */

const jobs = String(availableParallelism());

/** @type {SystemPackage[]} */
const NATIVE = ['gcc', 'libc6-dev', 'make', 'cmake', 'libcjson-dev', 'libicu-dev'];

/** @type {SystemPackage[]} */
const FONTS = [
  'fontconfig',
  'fonts-dejavu-core',
  'fonts-liberation',
  'fonts-noto-cjk',
  'fonts-noto-color-emoji',
];

/**
 * The commands for one CMake build.
 * @param {string} folder
 * @param {string[]} options
 */
function cmake(folder, ...options) {
  const shared = ['--log-level=WARNING', '-DCMAKE_BUILD_TYPE=RelWithDebInfo', '-DDCL_WERROR=ON'];
  return {
    configure: ['cmake', '-B', folder, ...shared, ...options],
    build: ['cmake', '--build', folder, '--parallel', jobs],
    test: ['ctest', '--test-dir', folder, '--no-tests=error', '--output-on-failure', '-j', jobs],
  };
}

// The native build leaves out wasm/*.c, so clang-tidy reads those without its compile commands.
const WASM_FLAGS = ['-std=c11', '-Iinclude', '-Isrc', '-Wno-unknown-attributes'];

const CHECK_GENERATED = ['node', 'scripts/generate.js', '--check'];

const native = cmake('build/native', '-DDCL_TESTS=ON', '-DDCL_SANITIZE=ON');
const fuzz = cmake('build/fuzz', '-DDCL_FUZZ=ON', '-DCMAKE_C_COMPILER=clang');

/**
 * The command that runs tests on Node's test runner.
 * @param {string[]} paths under tests/, of folders or of files without `.test.js`
 * @param {string} concurrency how many files run at once; by itself Node leaves a core idle
 */
function nodeTests(paths, concurrency = jobs) {
  const files = paths.flatMap((path) => {
    const found = projectFiles(`tests/${path}/*.test.js`, `tests/${path}.test.js`);
    if (found.length === 0) throw new Error(`tests/${path} holds no test`);
    return found;
  });
  const options = [
    '--test-reporter=spec',
    '--test-timeout=900000',
    `--test-concurrency=${concurrency}`,
  ];
  return ['node', '--test', ...options, ...files];
}

/** @type {Record<string, Step>} */
export const STEPS = {
  'clang-format': {
    needs: ['clang-format'],
    commands: () => [['clang-format', '--dry-run', '--Werror', ...cFiles()]],
  },
  biome: { needs: [], commands: () => [[tool('biome'), 'check', '--error-on-warnings']] },
  tsc: { needs: [], commands: () => [[tool('tsc')]] },
  generated: {
    needs: ['emscripten', 'make', 'cmake'],
    commands: () => [CHECK_GENERATED],
  },
  'clang-tidy': {
    needs: [...NATIVE, 'clang-tidy'],
    commands: () => [
      native.configure,
      ['run-clang-tidy', '-quiet', '-p', 'build/native'],
      ['clang-tidy', '-quiet', ...projectFiles('wasm/*.c'), '--', ...WASM_FLAGS],
    ],
    quiet: true,
  },
  native: { needs: NATIVE, commands: () => [native.configure, native.build, native.test] },
  node: { needs: [], commands: () => [nodeTests(['node'])] },
  // The command, and that it agrees with the wasm module.
  cli: {
    needs: [...NATIVE, 'g++', 'python3'],
    commands: () => [native.configure, native.build, nodeTests(['cli'])],
  },
  // The names, types and results of the releases.
  release: {
    needs: NATIVE,
    commands: () => [native.configure, native.build, nodeTests(['release'])],
  },
  replay: {
    needs: [...NATIVE, 'g++', 'python3'],
    commands: () => [['node', 'tests/release/replay.js']],
  },
  fuzz: {
    needs: [...NATIVE, 'clang', 'libclang-rt-dev'],
    commands: () => [fuzz.configure, fuzz.build, fuzz.test],
  },
  // Drawing in software already takes every core.
  browser: { needs: ['chromium', ...FONTS], commands: () => [nodeTests(['browser'], '1')] },
  // The tarball in bundlers, browsers and servers; its types and its size.
  package: {
    needs: ['chromium', 'firefox-esr', ...FONTS],
    commands: () => [nodeTests(['package'])],
  },
  docs: { needs: [...NATIVE, 'python3'], commands: () => [nodeTests(['docs'])] },
  // What a change to the label engine most often breaks. The tests would pass on a stale module.
  quick: {
    needs: ['emscripten', 'make', 'cmake'],
    commands: () => [CHECK_GENERATED, nodeTests(['release/wasm', 'node/labels'])],
    repeats: true,
  },
};
