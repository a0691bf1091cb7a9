// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 4532cee17190c3c52f6ff0bb755274b7911d5db4cde90cdd08e2ab19bfd858d4

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'c6bfa1f1';
