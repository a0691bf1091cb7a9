// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 99282bac1a1e9c4611756a213de6380e8dc7466b58d2053b5424a6fa382b537a

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '0cd74fbe';
