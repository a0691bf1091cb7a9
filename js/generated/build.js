// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 8ef030113413f998a48319f36c3e64ea3eb058416d3b9c91131e9aad452092e2

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '54450af4';
