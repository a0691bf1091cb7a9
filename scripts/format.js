// Formats all code in place, and applies the linter's safe fixes.

import { cFiles, run, tool } from './run.js';

run('clang-format', ['-i', ...cFiles()]);
run(tool('biome'), ['check', '--write', '--error-on-warnings']);
