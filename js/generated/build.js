// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 257b62103f619b3408113d54701ef4b57c6b3c417ab499ed6b83d45a60f42996

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '57cbb005';
