// Written by `npm run generate`. Do not edit.

// Compiler: Emscripten 3.1.6, clang 14.0.6
// Sources: 48cf790bacf519a5725654473805268351cf6becb9507e71e05349ac2654ab13

/** @type {string} the name of a custom section that only this build's modules have */
export const stamp = '6455cfad';
