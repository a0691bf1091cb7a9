// Builds every committed file that derives from the source: the wasm module, its embedded copy,
// the struct layouts and the type declarations. With --check it fails if one is stale instead.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { projectFiles, root, run, tool } from './run.js';
import { schemaFiles } from './schema/files.js';

const BANNER = '// Written by `npm run generate`. Do not edit.\n\n';
const MODULE = 'js/generated/module.js';
const STAMP_LENGTH = 8;
const checking = process.argv.includes('--check');
/** @type {string[]} */
const stale = [];

/** @param {string} path */
const read = (path) => readFileSync(join(root, path));

/**
 * @param {string} path
 * @param {string | Buffer} content
 */
function publish(path, content) {
  if (existsSync(join(root, path)) && read(path).equals(Buffer.from(content))) return;
  stale.push(path);
  if (checking) return;
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), content);
}

/**
 * The part of the present module.js that a pattern captures.
 * @param {RegExp} pattern
 */
const recorded = (pattern) =>
  existsSync(join(root, MODULE)) ? pattern.exec(read(MODULE).toString())?.[1] : undefined;

/** The versions that decide the module's bytes, such as "Emscripten 3.1.6, clang 14.0.6". */
function installedCompiler() {
  const { stderr } = spawnSync('emcc', ['-v'], { encoding: 'utf8' });
  const emscripten = /^emcc .*?\) (\S+)/m.exec(stderr)?.[1];
  return `Emscripten ${emscripten}, clang ${/clang version (\S+)/.exec(stderr)?.[1]}`;
}

/** A digest of all that the module is built from. */
function sourceDigest() {
  const layers = ['base', 'geometry', 'text', 'labels', 'solvers'].map((layer) => `src/${layer}`);
  const hash = createHash('sha256');
  for (const file of projectFiles('CMakeLists.txt', 'include', 'wasm', ':!*.wasm', ...layers)) {
    hash.update(file).update(read(file));
  }
  return hash.digest('hex');
}

/**
 * The module with an empty custom section at its end, named by its digest, for `init` to know it by.
 * @param {Buffer} wasm
 */
function stamped(wasm) {
  const name = createHash('sha256').update(wasm).digest('hex').slice(0, STAMP_LENGTH);
  return Buffer.concat([wasm, Buffer.of(0, name.length + 1, name.length), Buffer.from(name)]);
}

/** @param {Buffer} wasm */
function compressed(wasm) {
  /** @type {number[]} */
  const code = [];
  const imports = { env: { emit: (/** @type {number} */ byte) => code.push(byte) } };
  const module = new WebAssembly.Module(read('build/wasm/compress.wasm'));
  const exports = /** @type {any} */ (new WebAssembly.Instance(module, imports).exports);
  for (const byte of wasm) exports.compress_byte(byte);
  exports.compress_end();
  return Buffer.from(code).toString('base64');
}

/**
 * The text of module.js.
 * @param {Buffer} wasm
 * @param {string} compiler
 * @param {string | undefined} unpacker in base64
 */
function embedded(wasm, compiler, unpacker) {
  return `${BANNER}// Compiler: ${compiler}
// Sources: ${sourceDigest()}

/** @type {string} the name of a custom section that only this build of the module has */
export const stamp = '${wasm.subarray(-STAMP_LENGTH)}';

export const length = ${wasm.length};

/** @type {string} the module built from wasm/codec/unpack.c, in base64 */
export const unpacker = '${unpacker}';

/** @type {string} the module, compressed, in base64 */
export const packed = '${compressed(wasm)}';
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

/** @param {string} folder */
function declarationsIn(folder) {
  if (!existsSync(join(root, folder))) return [];
  const names = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' });
  return names.filter((name) => name.endsWith('.d.ts'));
}

/** The declarations in build/types that the package's entries reach. The rest are not shipped. */
function publicDeclarations() {
  const entries = Object.values(JSON.parse(read('package.json').toString()).exports);
  const names = new Set(entries.flatMap(({ types }) => (types ? relative('js/types', types) : [])));
  const built = declarationsIn('build/types');
  for (const name of names) {
    const text = built.includes(name) ? read(join('build/types', name)).toString() : '';
    for (const [, path] of text.matchAll(/["'](\.[\w./-]+)\.js["']/g)) {
      names.add(join(dirname(name), `${path}.d.ts`));
    }
  }
  return built.filter((name) => names.has(name));
}

function generateModule() {
  if (!existsSync(join(root, 'build/wasm/Makefile'))) {
    const options = ['-G', 'Unix Makefiles', '-DCMAKE_BUILD_TYPE=MinSizeRel', '-DDCL_WERROR=ON'];
    run('emcmake', ['cmake', '-B', 'build/wasm', ...options], { quiet: true });
  }
  run('cmake', ['--build', 'build/wasm', '--parallel', '2'], { quiet: true });
  const installed = installedCompiler();
  const compiler = (checking && recorded(/^\/\/ Compiler: (.+)/m)) || installed;
  if (compiler !== installed) {
    console.log(
      `The committed module was built by ${compiler}; you have ${installed}, which gives other ` +
        'bytes. It is checked by the digest of its sources instead.',
    );
  }
  const wasm =
    compiler === installed
      ? stamped(read('build/wasm/declutter.wasm'))
      : read('wasm/declutter.wasm');
  publish('wasm/declutter.wasm', wasm);
  const unpacker =
    compiler === installed
      ? read('build/wasm/unpack.wasm').toString('base64')
      : recorded(/unpacker = '(.+)'/);
  publish(MODULE, embedded(wasm, compiler, unpacker));
  publish('js/generated/abi.js', layouts(read('build/wasm/layouts.wasm')));
}

function generateTypes() {
  rmSync(join(root, 'build/types'), { recursive: true, force: true });
  run(tool('tsc'), ['-p', 'js', '--outDir', 'build/types']);
  const names = publicDeclarations();
  for (const name of names) publish(join('js/types', name), read(join('build/types', name)));
  for (const name of declarationsIn('js/types').filter((old) => !names.includes(old))) {
    stale.push(join('js/types', name));
    if (!checking) rmSync(join(root, 'js/types', name));
  }
}

for (const [path, content] of schemaFiles()) publish(path, content);
generateModule();
if (!process.argv.includes('--no-types')) generateTypes();
if (checking && stale.length > 0) {
  console.error(`Stale: ${stale.join(', ')}\nRun \`npm run generate\` and commit the result.`);
  process.exit(1);
}
