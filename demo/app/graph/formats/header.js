// Works out what a table's columns mean: from its header if that names the ends, else from its cells.

import { byNetworkX, unreadable } from './identify.js';
import { quoted } from './items.js';

/** What the two ends' columns may be called, in lower case and without punctuation. */
const END_NAMES = [
  ...[
    'source target',
    'from to',
    'src dst',
    'src dest',
    'source destination',
    'origin destination',
  ],
  ...['startid endid', 'startnode endnode', 'node1 node2', 'tail head', 'parent child'],
  'subject object',
].map((pair) => pair.split(' '));

/** A column of amounts or times holds no nodes. */
const MEASURE =
  /^(weight|w|value|count|score|rating|strength|distance|length|cost|amount|size|x|y|lat|lon|lng|latitude|longitude|year|date|time|timestamp|valid)s?$/;

const plain = (/** @type {string} */ name) => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
const isNumber = (/** @type {string} */ cell) => /^[-+]?[\d.,]+(e[-+]?\d+)?$/i.test(cell);
const isFraction = (/** @type {string} */ cell) => /[.,]0*[1-9]/.test(cell) && !/\..*\./.test(cell);

/**
 * The columns' names, with the ends as `source` and `target`.
 * @param {string[]} header
 * @param {number[]} ends
 */
function withEnds(header, ends) {
  return header.map((cell, i) => {
    const name = cell.toLowerCase();
    // Another column called source, beside from and to, must not take the end's place.
    const other = /^(source|target)$/.test(name) ? `"${name}"` : name;
    return ['source', 'target'][ends.indexOf(i)] ?? other;
  });
}

/**
 * Pairs of columns such as "Node From" and "Node To", with the rest of their name.
 * @param {string[]} names
 */
function endPairs(names) {
  return END_NAMES.flatMap(([from, to]) =>
    names.flatMap((name, source) => {
      const [before, rest] = name.split(from);
      if (rest === undefined || (before && rest) || MEASURE.test(before + rest)) return [];
      const target = names.indexOf(before + to + rest);
      return target < 0 ? [] : { ends: [source, target], rest: before + rest };
    }),
  );
}

/**
 * @typedef {object} Columns
 * @property {string[]} names with `source` and `target` if a row is an edge, or else with `parent`
 * @property {boolean} hasHeader
 * @property {string} [note] what was assumed
 */

/**
 * @param {string[]} row
 * @returns {Columns | undefined} undefined unless it is a header that names the ends, or a parent
 */
export function namedColumns(row) {
  const names = row.map(plain);
  const pairs = endPairs(names);
  const sure =
    pairs.find(({ rest }) => !rest) ?? pairs.find(({ rest }) => /^(node)?(id)?$/.test(rest));
  if (sure) return { names: withEnds(row, sure.ends), hasHeader: true };
  if (pairs.length > 0) {
    const [source, target] = pairs[0].ends.map((i) => quoted(row[i]));
    const note = `The columns ${source} and ${target} were taken as the ends.`;
    return { names: withEnds(row, pairs[0].ends), hasHeader: true, note };
  }
  const parent = names.findIndex((name) => /^parent(id)?$/.test(name));
  if (parent < 0 || !(names.includes('id') || names.includes('name'))) return undefined;
  return { names: withEnds(row, []).with(parent, 'parent'), hasHeader: true };
}

/**
 * Whether numbers stand under the same names as beside them, under a blank corner, or in a square.
 * @param {string[][]} rows
 */
function isMatrix([top, ...rest]) {
  if (rest.length < 2 || rest[0].length < 3) return false;
  if (!rest.every((row) => row.slice(1).every((cell) => cell === '' || isNumber(cell))))
    return false;
  const names = top.slice(1 - rest[0].length);
  if (rest.every((row, i) => row[0] === names[i]) && !isNumber(top[0])) return true;
  if (top[0] === '' && !rest.some((row) => isNumber(row[0]))) return true;
  const square = top.every(isNumber) ? [top, ...rest] : rest;
  return (
    square.every((row) => row.length === square.length) &&
    (square.every((row, i) => Number(row[i]) === 0) ||
      square.flat().every((cell) => /^[01]$/.test(cell)))
  );
}

/**
 * Which two columns hold the ends.
 * @param {string[][]} body
 * @param {string[] | undefined} header
 * @returns {number[] | undefined} undefined if the cells do not tell
 */
function endsOf(body, header) {
  const columns = body[0].map((_, i) => body.map((row) => row[i]).filter(Boolean));
  const values = columns.map((cells) => new Set(cells));
  const numeric = columns.map((cells) => cells.every(isNumber));
  // pandas saves its row numbers under a blank name.
  const mayBeEnd = (/** @type {number} */ i) =>
    i < columns.length &&
    !(numeric[i] && columns[i].some(isFraction)) &&
    !(header && columns[i].some(isNumber) && (header[i] === '' || MEASURE.test(plain(header[i]))));
  /** @param {number[]} pair */
  const shared = ([a, b]) =>
    [...values[a]].filter((value) => values[b].has(value)).length /
    (values[a].size + values[b].size);
  const pairs = [
    [0, 1],
    [0, 2],
    [1, 2],
  ].filter((pair) => pair.every(mayBeEnd));
  if (pairs.length === 0) return undefined;

  const best = pairs.reduce((best, pair) => (shared(pair) > shared(best) ? pair : best));
  // Weights may equal ids by chance. Without a header they come last; with one, nothing is sure.
  const isAllNumbers = numeric.every(Boolean);
  if (isAllNumbers && header && best !== pairs[0]) return undefined;
  if (!isAllNumbers && shared(best) > 0) return best;
  // One word between the others in every row is a relation.
  if (!header && pairs.length === 3 && !numeric[1] && !numeric[2] && values[1].size === 1)
    return [0, 2];
  // The ends may be of two kinds, such as actors and films, if some node has several edges.
  const [a, b] = pairs.find(([a, b]) => numeric[a] === numeric[b]) ?? [];
  if (a === undefined) return undefined;
  const ends = columns[a].concat(columns[b]);
  return new Set(ends).size < ends.length ? [a, b] : undefined;
}

/**
 * Reads two or three columns whose names, if they have any, do not say which are the ends.
 * @param {string[][]} rows from the table's first on, without blank ones
 * @param {number} first that row's number
 * @returns {Columns | undefined}
 */
export function guessedColumns(rows, first) {
  if (isMatrix(rows)) {
    const reading = 'nx.from_pandas_adjacency(pandas.read_csv(FILE, index_col=0))';
    throw unreadable('an adjacency matrix', `list an edge in each row, or ${byNetworkX(reading)}`);
  }
  const [top, ...rest] = rows;
  if (top.length > 3 || rest.length === 0 || rest.some((row) => row.length !== top.length))
    return undefined;
  // A header's words occur nowhere else. It has only words, or one above a column of numbers.
  const cells = new Set(rest.flat());
  const hasHeader =
    !top.some((cell) => cell && !isNumber(cell) && cells.has(cell)) &&
    (!top.some(isNumber) ||
      top.some((cell, i) => !isNumber(cell) && rest.every((row) => isNumber(row[i]))));
  const ends = hasHeader ? endsOf(rest, top) : endsOf(rows, undefined);
  if (!ends) return undefined;
  const kinds = top.map((_, i) => (rest.every((row) => isNumber(row[i])) ? 'weight' : 'label'));
  const columns = ends[1] === 1 ? 'the first two' : `columns ${ends[0] + 1} and ${ends[1] + 1}`;
  const role = hasHeader ? `a header (${quoted(top.join(', '))})` : 'an edge';
  const note =
    `No columns are called source and target, so ${columns} were taken as the ends, ` +
    `and row ${first} as ${role}. If that is wrong, name them in a header.`;
  return { names: withEnds(hasHeader ? top : kinds, ends), hasHeader, note };
}
