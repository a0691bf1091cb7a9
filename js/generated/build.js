// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: bcaefc3ca06598d61d70d74dbc854daf2e41a2c0dff539dd0ae527f783613c91

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '7c11383a';
