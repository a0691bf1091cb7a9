// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 8326388074f9f1a458289ceff024c1af0d999e91901aefb199d108b554697b3b

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = 'bc76c339';
