// Unpacks the embedded module with the small one that is embedded beside it.

import { length, packed, unpacker } from '../generated/module.js';

/** @param {(bytes: BufferSource) => Promise<WebAssembly.Module>} compile */
export async function unpack(compile) {
  const module = await compile(Uint8Array.from(atob(unpacker), (byte) => byte.charCodeAt(0)));
  const code = atob(packed);
  let read = 0;
  const { exports } = await WebAssembly.instantiate(module, {
    env: { next: () => code.charCodeAt(read++) },
  });
  return new Uint8Array(length).map(/** @type {() => number} */ (exports.unpack_byte));
}
