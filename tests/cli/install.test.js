// `cmake --install`, and a consumer outside the tree.

import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { RELEASES } from '../../scripts/releases.js';
import { scratchFolder } from '../support/process.js';
import { declutter, examplePath, execute, outputOf, root } from './support.js';

const WITHOUT_CJSON = '-DCMAKE_DISABLE_FIND_PACKAGE_cJSON=ON';
const cmake = (cwd, ...args) => outputOf(execute('cmake', args, { cwd }));

/** Installs, then moves the installation and removes the build, so that neither path can matter. */
function install(folder, ...options) {
  cmake(folder, '-S', root, '-B', 'build', '-DCMAKE_BUILD_TYPE=None', ...options);
  cmake(folder, '--build', 'build', '--parallel', '2');
  cmake(folder, '--install', 'build', '--prefix', join(folder, 'staged'));
  rmSync(join(folder, 'build'), { recursive: true });
  renameSync(join(folder, 'staged'), join(folder, 'prefix'));
  return join(folder, 'prefix');
}

function assertConsumerRuns(folder, prefix) {
  cpSync(join(root, 'examples/cmake'), join(folder, 'app'), { recursive: true });
  cmake(folder, '-S', 'app', '-B', 'app/build', `-DCMAKE_PREFIX_PATH=${prefix}`, WITHOUT_CJSON);
  cmake(folder, '--build', 'app/build');
  assert.equal(
    outputOf(execute(join(folder, 'app/build/labels'), [])),
    'node 1 at 70, 57.2\nnode 0 at 60, 24.8\nnode 2 at 270, 127.2\n',
  );
}

function assertFoundAs(folder, prefix, version) {
  const project = join(folder, version);
  mkdirSync(project);
  const lines = [
    'cmake_minimum_required(VERSION 3.16)',
    'project(a C)',
    `find_package(declutter ${version} REQUIRED)`,
  ];
  writeFileSync(join(project, 'CMakeLists.txt'), lines.join('\n'));
  cmake(project, '-B', 'build', `-DCMAKE_PREFIX_PATH=${prefix}`);
}

test('a shared library, its headers and the command install and work', () => {
  const folder = scratchFolder();
  const prefix = install(folder, '-DBUILD_SHARED_LIBS=ON');
  assertConsumerRuns(folder, prefix);
  const args = ['place', examplePath('place')];
  const installed = execute(join(prefix, 'bin/declutter'), args);
  assert.equal(outputOf(installed), outputOf(declutter(args)));
});

test('without cJSON, the static library installs alone and works', () => {
  const folder = scratchFolder();
  const prefix = install(folder, WITHOUT_CJSON);
  assert.ok(!existsSync(join(prefix, 'bin')));
  assertConsumerRuns(folder, prefix);
  for (const version of Object.keys(RELEASES)) assertFoundAs(folder, prefix, version);
});

test('asking for the command without cJSON names the packages', () => {
  const args = ['-S', root, '-B', scratchFolder(), '-DDCL_COMMAND=ON', WITHOUT_CJSON];
  const { status, stderr } = execute('cmake', args);
  assert.notEqual(status, 0);
  assert.match(stderr, /libcjson-dev/);
});
