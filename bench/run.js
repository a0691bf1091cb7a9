// Runs the suites named on the command line, or all of them, each in a process of its own.

import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { run } from '../scripts/run.js';

const suites = readdirSync(new URL('suites', import.meta.url)).map((file) => file.slice(0, -3));
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}"; choose from ${suites.join(', ')}.`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of wanted.length > 0 ? wanted : suites) {
  run(process.execPath, ['--expose-gc', `bench/suites/${name}.js`]);
}
