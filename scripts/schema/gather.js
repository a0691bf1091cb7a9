// The loops that read nodes' and edges' objects into columns. They are written out field by field,
// since one pass in which each field has its own property access is about eight times as fast as a
// generic pass for each field.

import { FIELDS } from '../../schema/fields.js';

/** @import { Field } from '../../schema/fields.js' */

/** @param {Field} field */
function statements({ name, type, range, since }) {
  const by = `${name}Accessor`;
  const byAccessor = `typeof ${by} === 'string' ? item[${by}] : ${by}(item, index)`;
  const read = `${by} === undefined ? ${since ? 'undefined' : `item.${name}`} : ${byAccessor}`;
  const store = `(columns.${name} ??= source.blank('${name}'))[row] = value;`;
  const isGiven = 'value !== undefined && value !== null';
  if (type !== 'number' && type !== 'coordinate') {
    return [`value = ${read};`, `if (${isGiven}) ${store}`];
  }
  const inRange = range ? ` && value >= ${range[0]} && value <= ${range[1]}` : '';
  return [
    `value = ${read};`,
    `if (typeof value === 'number'${inRange}) ${store}`,
    `else if (${isGiven}) throw source.refuse('${name}', row, value);`,
  ];
}

/**
 * @param {string} name
 * @param {string} kind
 */
function loop(name, kind) {
  const fields = FIELDS.filter((field) => field.name && [kind, 'both'].includes(field.of));
  const accessors = fields.map((field) => `${field.name}: ${field.name}Accessor`);
  return `/**
 * Fills a source's \`objects\` and \`columns\`. Numbers are checked, and other values are not.
 * @param {readonly any[]} items
 * @param {import('../labels/source.js').Source} source
 */
export function ${name}(items, source) {
  const { count, objects = [], columns, indices } = source;
  const { ${accessors.join(', ')} } = source.accessors;
  for (let row = 0, value; row < count; row++) {
    const item = items[row];
    const index = indices ? indices[row] : row;
    try {
      if (typeof item !== 'object' || item === null) throw source.refuseObject(row, item);
      objects[row] = item;
      ${fields.flatMap(statements).join('\n      ')}
    } catch (error) {
      source.skip(row, error);
    }
  }
}`;
}

export const GATHER = `${loop('gatherNodes', 'node')}\n\n${loop('gatherEdges', 'edge')}`;
