// The C side of the schema: struct members for the public header, and lists of macro calls that the
// engine and the command expand.

import { FIELDS } from '../../schema/fields.js';
import { ANCHORS, OPTIONS } from '../../schema/options.js';

/** @import { Field } from '../../schema/fields.js' */
/** @import { Option } from '../../schema/options.js' */

const COMMENT_COLUMN = 33;

/** @type {Record<string, string>} by schema type; any other is a double */
const OPTION_TYPES = { cap: 'uint32_t', flag: 'bool', anchors: 'uint8_t' };
/** @type {Record<string, string>} */
const FIELD_TYPES = { end: 'uint32_t', anchors: 'dcl_anchor_list', path: 'dcl_path' };

/** @param {Field} field */
const typeOf = (field) => field.c ?? FIELD_TYPES[field.type] ?? 'double';

/** @param {number} value */
const number = (value) =>
  String(value)
    .replace('Infinity', 'INFINITY')
    .replace('NaN', 'NAN')
    .replace(String(Number.MAX_VALUE), 'DBL_MAX');

/**
 * @param {Option} option
 * @param {any} value
 * @returns {string}
 */
function literal(option, value) {
  const { type, choices = [] } = option;
  if (value === undefined) return 'NULL';
  if (type === 'choice') return String(choices.indexOf(value));
  if (type === 'cap' && value === Infinity) return 'DCL_NONE';
  if (type === 'budget' && value === 'auto') return 'DCL_AUTO_BUDGET';
  if (type === 'anchors') {
    return `(${value.map((/** @type {string} */ name) => choices.indexOf(name)).join(', ')})`;
  }
  if (type === 'pair') return `(${value.join(', ')})`;
  if (value.ems) return `EMS(${value.ems})`;
  return typeof value === 'string' ? JSON.stringify(value) : number(value);
}

/**
 * A struct member with its comment beside it, wrapped to 100 columns.
 * @param {string} declaration
 * @param {string} comment
 */
function member(declaration, comment) {
  const line = `  ${declaration.replace('* ', '*')};`.padEnd(COMMENT_COLUMN);
  const rows = comment.match(new RegExp(`\\S.{0,${96 - COMMENT_COLUMN}}(?= |$)`, 'g')) ?? [];
  return `${line}// ${rows.join(`\n${' '.repeat(COMMENT_COLUMN)}// `)}`;
}

/** @param {Option} option */
function optionMember(option) {
  const { type, choices = [] } = option;
  const size = type === 'anchors' ? `[${Math.min(choices.length, ANCHORS.length)}]` : '';
  const unused = type === 'switch' || option.default === Infinity;
  const note = unused ? `; ${literal(option, option.default)} is off` : '';
  return member(
    `${option.c ?? OPTION_TYPES[type] ?? 'double'} ${option.member}${size}`,
    option.doc + note,
  );
}

/** @param {Field} field */
function fieldMember(field) {
  const rows = field.perText ? 'texts' : { node: 'nodes', edge: 'edges', both: 'items' }[field.of];
  return member(`${typeOf(field)} *${field.member}`, `${rows}: ${field.doc}`);
}

const hasMember = (/** @type {Option | Field} */ entry) => entry.member;

const COLUMNS = FIELDS.filter(hasMember);

/** The members of each struct that the schema describes. */
export const MEMBERS = {
  'schema/options.js': OPTIONS.filter(hasMember).map(optionMember),
  'schema/fields.js': COLUMNS.filter(({ since = 1 }) => since < 3).map(fieldMember),
  // Members that the schema does not describe come between, and a struct grows only at its end.
  'schema/fields.js, from version 3 on': COLUMNS.filter(({ since = 1 }) => since >= 3).map(
    fieldMember,
  ),
};

/** The lines by which wasm/layouts.c finds those members. */
export const LAYOUTS = [
  'STRUCT(dcl_options)',
  ...OPTIONS.filter(hasMember).map((option) => `FIELD(dcl_options, ${option.member})`),
  'STRUCT(dcl_columns)',
  ...COLUMNS.map((field) => `FIELD(dcl_columns, ${field.member})`),
];

/** @param {string} name */
const snakeCase = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** @param {string | undefined} name */
const quoted = (name) => (name ? `"${name}"` : 'NULL');

/** @param {Option} option */
function optionCall(option) {
  const { name, type, choices = [] } = option;
  const own = option.member ?? snakeCase(name ?? '');
  const hasDefault = !['raw', 'function', 'boxes', 'accessors'].includes(type);
  const defaults = [option.default, option.clear ?? option.default];
  const args = [
    own,
    quoted(name),
    option.since ?? 1,
    ...(hasDefault ? defaults.map((value) => literal(option, value)) : []),
    ...(type === 'switch' ? [option.on] : []),
    ...(type === 'anchors' ? [option.counter] : []),
    ...choices.map(quoted),
  ];
  return `OPTION(${type.toUpperCase()}, ${args.join(', ')})`;
}

const OPTION_LEGEND = `// Each line is OPTION(TYPE, member, name, first scene version, default, default under 'clear').
// A SWITCH adds what true stands for, a CHOICE its names, and ANCHORS its counter and names. RAW,
// FUNCTION, BOXES and ACCESSORS have no defaults. A list is in brackets, and EMS(n) is n font sizes.
`;

/** @param {boolean} inEngine the members of dcl_options, or else what the host applies */
export const optionCalls = (inEngine) => [
  OPTION_LEGEND,
  ...OPTIONS.filter((option) => Boolean(option.member) === inEngine).map(optionCall),
];

/** What a change of each member of dcl_options resets. */
export const RESETS = OPTIONS.filter(hasMember).map(
  ({ member, resets = 'layout' }) => `RESETS(${member}, ${resets.toUpperCase()})`,
);

/** @param {Field} field */
function fieldCall(field) {
  const { name, range = [-Infinity, Infinity], absent = 0 } = field;
  const args = [
    field.member ?? snakeCase(name ?? ''),
    quoted(name),
    field.since ?? 1,
    typeOf(field),
    field.type.toUpperCase(),
    field.of !== 'edge',
    field.of !== 'node',
    field.perText ?? false,
    field.isPlain ?? false,
    ...[...range, absent].map(number),
  ];
  return `FIELD(${args.join(', ')})`;
}

const FIELD_LEGEND = `// Each line is FIELD(member, name, first scene version, C type, TYPE, of nodes, of edges, per text,
// plain, least, most, value when absent).
`;

/** @param {boolean} inEngine the members of dcl_columns, or else what the host keeps */
export const fieldCalls = (inEngine) => [
  FIELD_LEGEND,
  ...FIELDS.filter((field) => Boolean(field.member) === inEngine).map(fieldCall),
];
