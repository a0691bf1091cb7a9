// What the package holds, and the ways to install it.

import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { projectFiles, root, tool } from '../../scripts/run.js';
import { outputOf, scratchFolder } from '../support/process.js';
import { createProject, ENTRIES, EXPECTED, manifest, pack } from './project.js';

const { tarball, files } = pack();

/** The URL of a new repository that holds the working tree, committed or not. */
function gitUrl() {
  const folder = scratchFolder();
  for (const file of projectFiles()) cpSync(join(root, file), join(folder, file));
  const env = { PATH: process.env.PATH, HOME: folder };
  const git = (...args) => outputOf(folder, ['git', ...args], { env });
  git('init');
  git('add', '.');
  git('-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '-m', 'Test');
  return `git+${pathToFileURL(folder)}`;
}

const SOURCES = {
  'a clone': () => ['--install-links', root],
  'a tarball': () => [tarball],
  'a git URL': () => [gitUrl()],
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name} with no compiler or script, it declutters a graph`, () => {
    const project = createProject(source());
    assert.equal(outputOf(project, ['node', 'server.js']).trim(), EXPECTED);
    const installed = readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.');
    assert.deepEqual(installed, ['declutter-wasm']);
  });
}

test('there is no script that installing would run', () => {
  const hooks = /^(build|(pre|post)?(install|prepare|pack))$/;
  assert.deepEqual(Object.keys(manifest.scripts).filter(hooks.test, hooks), []);
});

test('the tarball holds only what the entries use', () => {
  const { inputs } = buildSync({
    absWorkingDir: root,
    entryPoints: ENTRIES,
    external: Object.keys(manifest.peerDependencies),
    bundle: true,
    metafile: true,
    write: false,
    outdir: 'build',
  }).metafile;
  const sourceOf = (file) => file.replace(/^js\/types\/(.*)\.d\.ts$/, 'js/$1.js');
  const others = files.filter(
    (file) => !(sourceOf(file) in inputs) && !/\b(types|schema)\.(js|d\.ts)$/.test(file),
  );
  assert.deepEqual(others.sort(), [
    'LICENSE',
    'README.md',
    'package.json',
    'wasm/declutter.wasm',
    'wasm/labels.wasm',
  ]);
});

test('the lockfile names no registry, so it serves with any', () => {
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
  assert.deepEqual(
    Object.keys(packages).filter((name) => packages[name].resolved),
    [],
  );
});

test('publint finds nothing', () => {
  assert.match(outputOf(root, [tool('publint'), 'run', tarball, '--strict']), /All good/);
});

// The one rule left out reports that the package is ES modules only, as it is meant to be.
test('the types resolve in every mode of arethetypeswrong', () => {
  const options = [
    '--exclude-entrypoints',
    'declutter.wasm',
    'labels.wasm',
    '--ignore-rules',
    'cjs-resolves-to-esm',
  ];
  const command = [tool('attw'), tarball, '--no-definitely-typed', ...options];
  assert.match(outputOf(root, command), /No problems found/);
});
