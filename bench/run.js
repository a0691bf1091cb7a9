// `npm run bench [SUITE [WORD...]]...` runs the suites named, or all of them, each in a process of
// its own. The words after a suite's name go to that suite, to choose among its cases.

import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { run } from '../scripts/run.js';

const files = readdirSync(new URL('suites', import.meta.url));
// What a whole page pays comes first.
const suites = [...new Set(['page', ...files.map((file) => file.slice(0, -3))])];

/** @type {string[][]} each a suite's name, then its words */
const wanted = [];
for (const word of process.argv.length > 2 ? process.argv.slice(2) : suites) {
  if (suites.includes(word)) wanted.push([word]);
  else if (wanted.length > 0) wanted[wanted.length - 1].push(word);
  else {
    console.error(`There is no suite "${word}"; choose from ${suites.join(', ')}.`);
    process.exit(2);
  }
}
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const [name, ...words] of wanted) {
  run(process.execPath, ['--expose-gc', `bench/suites/${name}.js`, ...words]);
}
