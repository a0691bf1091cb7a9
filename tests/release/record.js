// `node tests/release/record.js GROUP...` records these groups' hashes from the working tree. Do it
// for a new group, or after correcting a wrong result, and say in the commit what was wrong.

import { writeFileSync } from 'node:fs';
import { Declutter, init } from 'declutter-wasm';
import { GROUPS } from './groups.js';
import { hashOf, placeInWasm, recorded } from './observe.js';

await init();
const hashes = recorded('hashes.json');
for (const group of process.argv.slice(2)) {
  if (!Object.hasOwn(GROUPS, group)) {
    throw new Error(`there is no group "${group}"; expected ${Object.keys(GROUPS).join(', ')}`);
  }
  hashes[group] = hashOf(group, placeInWasm(Declutter));
}
writeFileSync(new URL('hashes.json', import.meta.url), `${JSON.stringify(hashes, null, 2)}\n`);
