// The wasm modules, their embedded copies and their struct layouts.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { projectFiles, root, run } from '../run.js';
import { checking, publish, read } from './publish.js';

const BANNER = '// Written by `npm run generate`. Do not edit.\n\n';
const MODULES = ['declutter', 'labels'];
const BUILD_RECORD = 'js/generated/build.js';
const STAMP_LENGTH = 8;

/** The versions that decide the modules' bytes, such as "Emscripten 3.1.6, clang 14.0.6". */
function installedCompiler() {
  const { stderr } = spawnSync('emcc', ['-v'], { encoding: 'utf8' });
  const emscripten = /^emcc .*?\) (\S+)/m.exec(stderr)?.[1];
  return `Emscripten ${emscripten}, clang ${/clang version (\S+)/.exec(stderr)?.[1]}`;
}

/** A digest of all that the modules are built from. */
function sourceDigest() {
  const layers = ['base', 'geometry', 'text', 'labels', 'solvers'].map((layer) => `src/${layer}`);
  const hash = createHash('sha256');
  for (const file of projectFiles('CMakeLists.txt', 'include', 'wasm', ':!*.wasm', ...layers)) {
    hash.update(file).update(read(file));
  }
  return hash.digest('hex');
}

/** The compiler that built the committed modules. */
function recordedCompiler() {
  if (!existsSync(join(root, BUILD_RECORD))) return undefined;
  return /^\/\/ Compiler: (.+)/m.exec(read(BUILD_RECORD).toString())?.[1];
}

/**
 * The modules just built. Each ends in an empty custom section, named by a digest of them all, for
 * `init` to know them by.
 */
function stampedModules() {
  const built = MODULES.map((name) => read(`build/wasm/${name}.wasm`));
  const stamp = createHash('sha256').update(Buffer.concat(built)).digest('hex');
  const header = Buffer.of(0, STAMP_LENGTH + 1, STAMP_LENGTH);
  return built.map((wasm) =>
    Buffer.concat([wasm, header, Buffer.from(stamp.slice(0, STAMP_LENGTH))]),
  );
}

/**
 * The source of an embedded copy, in the form that js/runtime/decode.js describes.
 * @param {Buffer} wasm
 */
function embedded(wasm) {
  const counts = new Uint32Array(256);
  for (const byte of wasm) counts[byte]++;
  const values = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const letters = Array.from(counts.keys(), (byte) => {
    const position = values.indexOf(byte);
    return ['', '%', '&'][Math.floor(position / 86)] + String.fromCharCode(40 + (position % 86));
  });
  const text = Buffer.from(values).toString('hex') + Array.from(wasm, (b) => letters[b]).join('');
  return `${BANNER}/** @type {string} */\nexport const text = ${JSON.stringify(text)};\n`;
}

/**
 * @param {Buffer} wasm either module
 * @param {string} compiler
 */
function buildRecord(wasm, compiler) {
  return `${BANNER}// Compiler: ${compiler}
// Sources: ${sourceDigest()}

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '${wasm.subarray(-STAMP_LENGTH)}';
`;
}

/**
 * The text of abi.js, from the table in wasm/layouts.c.
 * @param {Buffer<ArrayBuffer>} wasm
 */
function layouts(wasm) {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(wasm));
  const memory = Buffer.from(/** @type {WebAssembly.Memory} */ (exports.memory).buffer);
  /** @param {number} pointer */
  const text = (pointer) => memory.toString('utf8', pointer, memory.indexOf(0, pointer));
  const [functions, lines] = /** @type {string[][]} */ ([[], []]);
  let at = /** @type {() => number} */ (exports.dcl_layouts)();
  for (; memory.readUInt32LE(at); at += 12) {
    const [kind, name] = [text(memory.readUInt32LE(at)), text(memory.readUInt32LE(at + 4))];
    const value = memory.readUInt32LE(at + 8);
    if (kind === 'function') functions.push(`'${name}'`);
    else if (kind === 'constant') lines.push(`export const ${name} = ${value};`);
    else if (kind === 'struct') lines.push(`export const ${name} = {`, `  $size: ${value},`, '};');
    else {
      const bytes = Number(kind.slice(1)) / 8;
      lines.splice(-1, 0, `  ${name}: [${value}, ${bytes}],`);
    }
  }
  return `${BANNER}/** @typedef {${functions.join(' | ')}} FunctionName */\n\n${lines.join('\n')}\n`;
}

export function generateModules() {
  if (!existsSync(join(root, 'build/wasm/Makefile'))) {
    const options = ['-G', 'Unix Makefiles', '-DCMAKE_BUILD_TYPE=MinSizeRel', '-DDCL_WERROR=ON'];
    run('emcmake', ['cmake', '-B', 'build/wasm', ...options], { quiet: true });
  }
  run('cmake', ['--build', 'build/wasm', '--parallel', '2'], { quiet: true });
  const installed = installedCompiler();
  const compiler = (checking && recordedCompiler()) || installed;
  if (compiler !== installed) {
    console.log(
      `The committed modules were built by ${compiler}; you have ${installed}, which gives other ` +
        'bytes. They are checked by the digest of their sources instead.',
    );
  }
  const modules =
    compiler === installed ? stampedModules() : MODULES.map((name) => read(`wasm/${name}.wasm`));
  for (const [i, name] of MODULES.entries()) {
    publish(`wasm/${name}.wasm`, modules[i]);
    publish(`js/generated/${name}-wasm.js`, embedded(modules[i]));
  }
  publish(BUILD_RECORD, buildRecord(modules[0], compiler));
  publish('js/generated/abi.js', layouts(read('build/wasm/layouts.wasm')));
}
