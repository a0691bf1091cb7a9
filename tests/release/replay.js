// `node tests/release/replay.js [FILTER...]` runs each release's own tests of its public API, and
// its manual's examples, against the working tree. differences.js lists the exceptions. A filter
// is a part of a name such as `0.2.0/tests/node/labels/frames.test.js`.

import { cpSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { run } from 'node:test';
import { hasRelease, RELEASES, unpackRelease } from '../../scripts/releases.js';
import { root } from '../../scripts/run.js';
import { installed } from '../docs/workspace.js';
import { outputOf } from '../support/process.js';
import { DIFFERENCES } from './differences.js';

const TESTS = /^tests\/(node|cli|docs)\/.*\.test\.js$/;

// These try the demo, a private module, the release's own build files and the manual's prose.
const NOT_OF_THE_API = /\/(demo-[\w-]+|intercept|install|links|schema)\.test\.js$/;

const differencesIn = (version, file) =>
  DIFFERENCES.filter(
    (entry) => entry.versions.includes(version) && file.endsWith(`/${entry.file}`),
  );

function applyEdits(version, path) {
  let code = readFileSync(path, 'utf8');
  for (const { edit } of differencesIn(version, path).filter((entry) => entry.edit)) {
    if (!code.includes(edit[0])) throw new Error(`${path} has no "${edit[0]}" to replace`);
    code = code.replace(...edit);
  }
  writeFileSync(path, code);
}

/** Unpacks a release, with the working tree's package and library in place of its own. */
function prepare(version) {
  const folder = join(root, 'build/replay', version);
  unpackRelease(version, folder);
  for (const part of ['js', 'wasm', 'package.json']) {
    rmSync(join(folder, part), { recursive: true });
    cpSync(join(root, part), join(folder, part), { recursive: true });
  }
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  const workspace = join(folder, 'tests/docs/workspace.js');
  renameSync(workspace, join(folder, 'tests/docs/released-workspace.js'));
  const lines = [
    "export { emptyFolder } from './released-workspace.js';",
    `export const installed = () => ${JSON.stringify(installed())};`,
  ];
  writeFileSync(workspace, lines.join('\n'));
  // Its tests ask git for the manual's pages.
  outputOf(folder, ['git', 'init', '--quiet']);
  return folder;
}

function testFilesOf(version, filters) {
  const listed = outputOf(root, ['git', 'ls-tree', '-r', '--name-only', RELEASES[version]]);
  const isChosen = (file) => filters.some((filter) => `${version}/${file}`.includes(filter));
  return listed
    .split('\n')
    .filter((file) => TESTS.test(file) && !NOT_OF_THE_API.test(file) && isChosen(file));
}

/** Runs a file's tests, and gives the name of each, with its error if it failed. */
async function resultsOf(file) {
  const results = [];
  let printed = '';
  for await (const { type, data } of run({ files: [file], timeout: 900_000 })) {
    if (type === 'test:stderr') printed += data.message;
    if (type !== 'test:pass' && type !== 'test:fail') continue;
    const { error } = data.details;
    // A file that cannot be loaded fails under its own name, and says why on standard error.
    const detail = data.name === file ? printed : (error?.cause?.stack ?? error?.message);
    results.push({ name: data.name, error: error && `${detail}` });
  }
  return results;
}

/** Prints what is amiss in one file, and counts its tests. */
function judge(version, file, results, counts) {
  const listed = differencesIn(version, file).flatMap(({ tests = [] }) => tests);
  for (const { name, error } of results) {
    const isListed = listed.some((start) => name.startsWith(start));
    counts[error ? (isListed ? 'known differences' : 'failed') : 'passed']++;
    if (error && !isListed) console.log(`FAILED ${version}/${file}: ${name}\n${error}\n`);
  }
  for (const start of listed) {
    if (results.some(({ name, error }) => error && name.startsWith(start))) continue;
    console.log(`Listed as a difference, but did not fail: ${version}/${file}: ${start}`);
  }
}

async function replay(version, files) {
  const folder = prepare(version);
  for (const file of files) applyEdits(version, join(folder, file));
  const counts = { passed: 0, 'known differences': 0, failed: 0 };
  const waiting = [...files];
  process.chdir(folder);
  process.env.DECLUTTER = join(installed(), 'bin/declutter');
  async function work() {
    for (let file = waiting.shift(); file; file = waiting.shift()) {
      judge(version, file, await resultsOf(join(folder, file)), counts);
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  const summary = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome}`);
  console.log(`${version}: ${summary.join(', ')}`);
  if (counts.failed > 0 || counts.passed === 0) process.exitCode = 1;
}

const filters = process.argv.length > 2 ? process.argv.slice(2) : [''];
for (const [version, commit] of Object.entries(RELEASES)) {
  if (!hasRelease(version)) {
    console.log(`${version}: skipped, as git lacks commit ${commit}; try git fetch --unshallow`);
    continue;
  }
  const files = testFilesOf(version, filters);
  if (files.length > 0) await replay(version, files);
  else console.log(`${version}: no test file matches`);
}
