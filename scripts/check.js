// `npm test [STEP...]`: installs what the steps need, then runs them. With no name it runs all.

import { spawnSync } from 'node:child_process';
import { installDependencies } from './dependencies.js';
import { root } from './run.js';
import { STEPS } from './steps.js';
import { installSystemPackages } from './system.js';

/** @param {import('./steps.js').Step} step */
function passes({ commands, quiet }) {
  return commands().every(([command, ...args]) => {
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: root,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
      stdio: quiet ? 'pipe' : 'inherit',
    });
    if (status !== 0) console.error(error?.message ?? `${stdout ?? ''}${stderr ?? ''}`);
    return status === 0;
  });
}

const all = Object.keys(STEPS);
const names =
  process.argv.length > 2 ? process.argv.slice(2) : all.filter((name) => !STEPS[name].repeats);
const unknown = names.find((name) => !all.includes(name));
if (unknown !== undefined) {
  console.error(`There is no step "${unknown}"; expected any of: ${all.join(' ')}`);
  process.exit(2);
}

installSystemPackages(['git', ...names.flatMap((name) => STEPS[name].needs)]);
installDependencies();

const results = names.map((name) => {
  console.log(`\n== ${name}`);
  const start = performance.now();
  return { name, passed: passes(STEPS[name]), seconds: (performance.now() - start) / 1000 };
});

console.log();
for (const { name, passed, seconds } of results) {
  console.log(`${passed ? 'ok    ' : 'FAILED'} ${name.padEnd(14)}${seconds.toFixed(0)} s`);
}
const failed = results.filter(({ passed }) => !passed).map(({ name }) => name);
if (failed.length > 0) console.log(`To try again: npm test ${failed.join(' ')}`);
console.log(`Steps: ${results.length - failed.length} passed, ${failed.length} failed`);
process.exitCode = failed.length > 0 ? 1 : 0;
