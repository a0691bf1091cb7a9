// `node tests/release/record.js VERSION GROUP...` records these groups' hashes from a release, as a
// new group needs. With `now` for the version it records them from the working tree. Do that only
// after correcting a wrong result, and say in the commit what was wrong.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { RELEASES, releasedPackage } from '../../scripts/releases.js';
import { root } from '../../scripts/run.js';
import { GROUPS } from './groups.js';
import { hashOf, recorded, solveInWasm } from './observe.js';

function expectAmong(kind, name, names) {
  if (names.includes(name)) return;
  throw new Error(`there is no ${kind} "${name}"; expected one of: ${names.join('; ')}`);
}

const [version, ...groups] = process.argv.slice(2);
expectAmong('version', version, [...Object.keys(RELEASES), 'now']);
const folder = version === 'now' ? root : releasedPackage(version);
const main = await import(pathToFileURL(join(folder, 'js/index.js')).href);
await main.init();

const hashes = recorded('hashes.json');
for (const group of groups) {
  expectAmong('group', group, Object.keys(GROUPS));
  hashes[group] = hashOf(group, solveInWasm(main));
}
writeFileSync(new URL('hashes.json', import.meta.url), `${JSON.stringify(hashes, null, 2)}\n`);
