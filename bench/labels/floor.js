// The least that any placer must do: one SIMD pass over the columns x, y, width and priority.

import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';

/** @returns {((scene: import('./scenes.js').Scene) => () => number) | undefined} without Emscripten, undefined */
export function columnReader() {
  const output = join(root, 'build/floor.wasm');
  const flags = [
    '-O3',
    '-msimd128',
    '--no-entry',
    '-sSTANDALONE_WASM',
    '-sINITIAL_MEMORY=64MB',
    '-sEXPORTED_FUNCTIONS=_columns,_read_columns',
  ];
  try {
    mkdirSync(join(root, 'build'), { recursive: true });
    execFileSync('emcc', [
      ...flags,
      `-I${join(root, 'src')}`,
      join(root, 'bench/labels/floor.c'),
      '-o',
      output,
    ]);
  } catch {
    return undefined;
  }
  const exports = /** @type {any} */ (
    new WebAssembly.Instance(new WebAssembly.Module(readFileSync(output))).exports
  );
  return ({ count, steps, width, height, priority }) => {
    const memory = new Float64Array(exports.memory.buffer, exports.columns(), 4 * count);
    for (const [i, column] of [steps[0].x, steps[0].y, width, priority ?? height].entries())
      memory.set(column, i * count);
    return () => exports.read_columns(4 * count);
  };
}
