// The JavaScript side of the schema: the tables that the readers follow, and the public types.

import { inspect } from 'node:util';
import { FIELDS } from '../../schema/fields.js';
import { ANCHORS, NODE_ANCHORS, OPTIONS } from '../../schema/options.js';

/** @import { Field } from '../../schema/fields.js' */
/** @import { Option } from '../../schema/options.js' */

/** @type {Record<string, string>} by schema type; any other is a number */
const OPTION_TYPES = {
  switch: 'boolean | number',
  flag: 'boolean',
  pair: 'number | readonly [number, number]',
  font: 'string',
  string: 'string',
  boxes: 'readonly Rectangle[]',
};

/** @type {Record<string, string>} */
const FIELD_TYPES = {
  id: 'Id',
  end: 'Id | object',
  label: 'string | number | ReadonlyArray<string | LabelText> | null',
  font: 'string | null',
  anchors: "Anchor | 'inside' | ReadonlyArray<Anchor | 'inside'> | null",
  path: 'Path | null',
  share: "number | 'source' | 'target' | null",
  offset: 'readonly number[] | null',
};

/** @param {unknown} value */
const source = (value) => inspect(value, { depth: null, breakLength: Infinity, compact: true });

/** @param {readonly string[]} names */
const union = (names) => names.map(source).join(' | ');

/** @param {any} value */
const described = (value) => (value.ems ? `${value.ems} × the font size` : `\`${source(value)}\``);

/** @param {Option} option */
function optionProperty({ name, type, ts, choices = [], doc, default: plain, clear, on }) {
  /** @type {Record<string, string>} */
  const types = { choice: union(choices), anchors: `ReadonlyArray<${union(choices)}>` };
  const notes = [
    doc,
    on !== undefined && `${on} if true`,
    plain !== undefined && described(type === 'switch' ? false : plain),
    clear !== undefined && name !== 'placement' && `under \`'clear'\`, ${described(clear)}`,
  ];
  const own = ts ?? types[type] ?? OPTION_TYPES[type] ?? 'number';
  return ` * @property {${own}} [${name}] ${notes.filter(Boolean).join('; ')}`;
}

/**
 * @param {string} name
 * @param {'node' | 'edge'} kind
 * @param {boolean} later whether to list the fields that came after the first version, or the rest
 */
function fieldsType(name, kind, later) {
  const fields = FIELDS.filter(
    (field) => field.name && [kind, 'both'].includes(field.of) && Boolean(field.since) === later,
  );
  const lines = fields.map((field) => {
    const required = field.required || (field.type === 'id' && kind === 'node');
    const type = FIELD_TYPES[field.type] ?? 'number | null';
    return ` * @property {${type}} ${required ? field.name : `[${field.name}]`} ${field.doc}`;
  });
  return ['/**', ` * @typedef {object} ${name}`, ...lines, ' */'].join('\n');
}

/**
 * An entry as source, without what only the generator needs.
 * @param {Option | Field} entry
 */
function row(entry) {
  const unused = ['doc', 'c', 'ts', 'required', 'isPlain'];
  const kept = Object.entries(entry).filter(([key]) => !unused.includes(key));
  const properties = kept.map(
    ([key, value]) => `${key}: ${value === NODE_ANCHORS ? 'NODE_ANCHORS' : source(value)}`,
  );
  return `  { ${properties.join(', ')} },`;
}

const named = (/** @type {Option | Field} */ entry) => entry.name;

export const TABLES = `/** @import { Field, Option } from '../labels/schema.js' */

/** @type {readonly import('./types.js').Anchor[]} in the order of dcl_anchor */
export const ANCHORS = ${source(ANCHORS)};

export const NODE_ANCHORS = [...ANCHORS, ${source(NODE_ANCHORS.at(-1))}];

/** @type {readonly Option[]} */
export const OPTIONS = [
${OPTIONS.filter(named).map(row).join('\n')}
];

/** @type {readonly Field[]} */
export const FIELDS = [
${FIELDS.filter(named).map(row).join('\n')}
];`;

export const TYPES = `/** @import { Accessors, Id, LabelText, Path, Rectangle } from '../labels/types.js' */

/** @typedef {${union(ANCHORS)}} Anchor */

${fieldsType('NodeFields', 'node', false)}

${fieldsType('NamedNodeFields', 'node', true)}

${fieldsType('EdgeFields', 'edge', false)}

${fieldsType('NamedEdgeFields', 'edge', true)}

/**
 * @template [Node=any]
 * @template [Edge=any]
 * @typedef {object} DeclutterOptions
${OPTIONS.filter(named).map(optionProperty).join('\n')}
 */

export {};`;
