// Type-checks files as a user's strict project would.

import { sep } from 'node:path';
import ts from 'typescript';
import { root } from '../../scripts/run.js';

const STRICT = {
  strict: true,
  noEmit: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  types: [],
};

/**
 * The errors in the given files and in the package's declarations. Those inside other libraries'
 * declarations are not ours to mend, and are left out.
 * @param {string[]} files
 * @param {object} [compilerOptions] as in tsconfig.json
 * @returns {{ file?: string, line?: number, message: string }[]}
 */
export function typeErrors(files, compilerOptions) {
  const converted = ts.convertCompilerOptionsFromJson({ ...STRICT, ...compilerOptions }, root);
  const program = ts.createProgram(files, converted.options);
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => !/\/node_modules\/(?!declutter-wasm\/)/.test(fileName));
  const diagnostics = [
    ...converted.errors,
    ...program.getOptionsDiagnostics(),
    ...ours.flatMap((file) => program.getSyntacticDiagnostics(file)),
    ...ours.flatMap((file) => program.getSemanticDiagnostics(file)),
  ];
  return diagnostics.map(({ file, start, messageText }) => ({
    file: file?.fileName.replaceAll('/', sep),
    line: file && file.getLineAndCharacterOfPosition(start).line + 1,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
}
