// The files that follow from schema/.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../run.js';
import { fieldCalls, LAYOUTS, MEMBERS, optionCalls, RESETS } from './c.js';
import { GATHER } from './gather.js';
import { TABLES, TYPES } from './javascript.js';

const HEADER = 'include/declutter/labels.h';

/** The public header, with the lines between each pair of marks written anew. */
function header() {
  let text = readFileSync(join(root, HEADER), 'utf8');
  for (const [source, members] of Object.entries(MEMBERS)) {
    const mark = `  // Generated from ${source}.\n  // clang-format off\n`;
    const start = text.indexOf(mark);
    if (start < 0) throw new Error(`${HEADER} lacks the mark for ${source}`);
    const rest = text.slice(text.indexOf('  // clang-format on', start));
    text = `${text.slice(0, start)}${mark}${members.join('\n')}\n${rest}`;
  }
  return text;
}

/** @param {string[]} lines */
const file = (...lines) =>
  `// Written by \`npm run generate\` from schema/. Do not edit.\n\n${lines.join('\n')}\n`;

/** @returns {[path: string, content: string][]} */
export const schemaFiles = () => [
  [HEADER, header()],
  ['src/labels/generated/options.def', file(...optionCalls(true))],
  ['src/labels/generated/resets.def', file(...RESETS)],
  ['src/labels/generated/fields.def', file(...fieldCalls(true))],
  ['src/cli/generated/host_options.def', file(...optionCalls(false))],
  ['src/cli/generated/host_fields.def', file(...fieldCalls(false))],
  ['wasm/generated/label_members.def', file(...LAYOUTS)],
  ['js/generated/schema.js', file(TABLES)],
  ['js/generated/gather.js', file(GATHER)],
  ['js/generated/types.js', file(TYPES)],
];
