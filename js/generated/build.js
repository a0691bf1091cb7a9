// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: d1f3ba736691f2fb16ca347ac44a143876359d50dbc1d6bc13d7a38eac4d0799

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '7ba0cea1';
