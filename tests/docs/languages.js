// How a block in each language is tried. Each function gives what the block printed, if it ran.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { transformSync } from 'esbuild';
import { STEPS } from '../../scripts/steps.js';
import { manifest } from '../package/project.js';
import { outputOf } from '../support/process.js';
import { installed } from './workspace.js';

const NEEDS_BROWSER = /\b(document|window|self)\.|\b(Worker|requestAnimationFrame)\(|^declare /m;
const PROMISED = /console\.log\(.*\); \/\/ ([[{].*[\]}]|-?[\d.]+|true|false)$/gm;

/** An environment with the `declutter` command on its PATH. */
const withCommand = () => ({
  env: { ...process.env, PATH: join(installed(), 'bin') + delimiter + process.env.PATH },
});

const squeezed = (text) => text.replace(/\s/g, '');

function script({ code, language, types, browser }, folder) {
  if (types || browser || NEEDS_BROWSER.test(code)) return;
  const input = transformSync(code, { loader: language }).code;
  const printed = outputOf(folder, ['node', '--input-type=module'], { input });
  for (const [, promised] of code.matchAll(PROMISED)) {
    assert.ok(squeezed(printed).includes(squeezed(promised)), `${promised} is not in\n${printed}`);
  }
  return printed;
}

function c({ code, types }, folder) {
  const flags = ['-std=c11', '-Wall', '-Wextra', '-Werror', `-I${installed()}/include`];
  const link = types ? ['-fsyntax-only'] : [`-L${installed()}/lib`, '-ldeclutter', '-lm'];
  outputOf(folder, ['cc', ...flags, '-x', 'c', '-', ...link], { input: code });
  return types ? undefined : outputOf(folder, ['./a.out']);
}

function cmake({ code }, folder, page) {
  assert.match(code, /find_package\(declutter/, 'only projects that find the library can be tried');
  const header = code.includes('project(')
    ? ''
    : 'cmake_minimum_required(VERSION 3.16)\nproject(a C)\n';
  writeFileSync(join(folder, 'CMakeLists.txt'), header + code);
  writeFileSync(join(folder, 'main.c'), page.blocks.find(({ language }) => language === 'c').code);
  outputOf(folder, ['cmake', '-B', 'build', `-DCMAKE_PREFIX_PATH=${installed()}`]);
  outputOf(folder, ['cmake', '--build', 'build']);
}

function sh({ code, types }, folder) {
  if (!types && /(^|\| *)(declutter|python3) /m.test(code)) {
    return outputOf(folder, ['bash', '-e', '-o', 'pipefail', '-c', code], withCommand());
  }
  outputOf(folder, ['bash', '-n', '-c', code]);
  for (const [, name] of code.matchAll(/\bnpm run ([\w:-]+)/g)) {
    assert.ok(name in manifest.scripts, `there is no script "${name}"`);
  }
  for (const [, names] of code.matchAll(/\bnpm test((?: [\w-]+)+)/g)) {
    for (const name of names.trim().split(' ')) assert.ok(name in STEPS, `no step "${name}"`);
  }
}

function python({ code, file, types }, folder) {
  if (!file && !types) return outputOf(folder, ['python3', '-c', code], withCommand());
  outputOf(folder, ['python3', '-c', 'import ast; ast.parse(open(0).read())'], { input: code });
}

const json = ({ code }) => void JSON.parse(code);

const css = ({ code }) => assert.deepEqual(transformSync(code, { loader: 'css' }).warnings, []);

function html({ code }) {
  for (const [, map] of code.matchAll(/<script type="importmap">([\s\S]*?)<\/script>/g)) {
    JSON.parse(map);
  }
}

export const LANGUAGES = {
  js: script,
  ts: script,
  jsx: script,
  c,
  cmake,
  sh,
  python,
  json,
  css,
  html,
  text() {},
};
