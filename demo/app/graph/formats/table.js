// Edge lists in CSV or TSV, as programs write them and as spreadsheets save them.

import { dsvFormat } from 'd3-dsv';
import { checkCounts, counted, invalid, nodesAtEnds } from './items.js';

/** @import { Item } from './items.js' */

/**
 * @typedef {object} Shape
 * @property {string} delimiter
 * @property {number} first the index of the header's row, or of the first edge's if there is none
 * @property {string[]} names of the columns, with the ends as `source` and `target`
 * @property {boolean} hasHeader
 */

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_LENGTH = 50_000;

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
  ...['sourceid targetid', 'fromid toid', 'fromnodeid tonodeid', 'startid endid', 'node1 node2'],
  ...['tail head', 'parent child', 'subject object'],
].map((pair) => pair.split(' '));

const isNumber = (/** @type {string} */ cell) => /^[-+]?[\d.,]+(e[-+]?\d+)?$/i.test(cell);
const isComment = (/** @type {string[]} */ row) => /^(#|%|sep=)/.test(row[0]);
const isBlank = (/** @type {string[]} */ row) => row.every((cell) => cell === '');
const trimmed = (/** @type {string[]} */ row) => row.map((cell) => cell.trim());

/**
 * @param {string[][]} rows
 * @param {string} delimiter
 * @returns {Shape | undefined}
 */
function withNamedEnds(rows, delimiter) {
  for (const [first, row] of rows.slice(0, 30).entries()) {
    const names = row.map((cell) => cell.toLowerCase());
    const plain = names.map((name) => name.replace(/[^a-z\d]/g, ''));
    const ends = END_NAMES.find((pair) => pair.every((name) => plain.includes(name)));
    if (!ends) continue;
    // Another column called source, beside from and to, must not take the end's place.
    const others = names.map((name) => (/^(source|target)$/.test(name) ? `"${name}"` : name));
    [others[plain.indexOf(ends[0])], others[plain.indexOf(ends[1])]] = ['source', 'target'];
    return { delimiter, first, names: others, hasHeader: true };
  }
}

/**
 * Two or three columns without such names are taken for edges if some node is at both ends.
 * @param {string[][]} rows
 * @param {string} delimiter
 * @returns {Shape | undefined}
 */
function withUnnamedEnds(rows, delimiter) {
  const first = rows.findIndex((row) => row[1] && !isComment(row));
  if (first < 0) return undefined;
  const [top, ...rest] = rows.slice(first).filter((row) => !isBlank(row));
  if (top.length > 3 || !rest.every((row) => row.length === top.length)) return undefined;
  const sources = new Set([top, ...rest].map((row) => row[0]));
  if (![top, ...rest].some((row) => row[0] !== row[1] && sources.has(row[1]))) return undefined;
  const numeric = top.map((_, i) => rest.every((row) => isNumber(row[i])));
  const hasHeader = top.some((cell, i) => numeric[i] && !isNumber(cell));
  const third = hasHeader ? top[2]?.toLowerCase() : numeric[2] ? 'weight' : 'label';
  return { delimiter, first, names: ['source', 'target', third].slice(0, top.length), hasHeader };
}

/**
 * @param {string} text
 * @param {string[]} notes
 */
function shapeOf(text, notes) {
  const samples = [...DELIMITERS, ' '].map((delimiter) => {
    const rows = dsvFormat(delimiter).parseRows(text.slice(0, SAMPLE_LENGTH), trimmed);
    return { delimiter, rows: text.length > SAMPLE_LENGTH ? rows.slice(0, -1) : rows };
  });
  for (const find of [withNamedEnds, withUnnamedEnds]) {
    for (const { delimiter, rows } of samples) {
      // Prose has spaces too, and words such as "from" and "to".
      if (delimiter === ' ' && rows.some((row) => row.length > 3 && !isComment(row))) continue;
      const shape = find(rows, delimiter);
      if (!shape) continue;
      const above = rows.slice(0, shape.first).filter((row) => !isBlank(row) && !isComment(row));
      if (above.length > 0) notes.push(`Skipped ${counted(above.length, 'row')} above the table.`);
      if (find === withNamedEnds) return shape;
      const role = shape.hasHeader ? 'a header' : 'an edge';
      notes.push(
        'No columns are called source and target, so the first two were taken as the ends, ' +
          `and row ${shape.first + 1} as ${role}.`,
      );
      return shape;
    }
  }
  throw invalid(
    'it is not JSON, GEXF or GraphML, and its first row',
    /.+/.exec(text)?.[0],
    'an edge list in CSV or TSV, with columns called source and target',
  );
}

/**
 * @param {string} text
 * @param {string[]} notes
 * @returns {import('./items.js').Items}
 */
export function readTable(text, notes) {
  const { delimiter, first, names, hasHeader } = shapeOf(text, notes);
  /** @type {Item[]} */
  const edges = [];
  /** @type {number[]} */
  const incomplete = [];
  const hasOddQuotes = (text.length - text.replaceAll('"', '').length) % 2 === 1;
  let header = '';
  dsvFormat(delimiter).parseRows(text, (cells, index) => {
    const [row, path] = [trimmed(cells), `row ${index + 1}`];
    if (index === first && hasHeader) header = row.join();
    if (index < first || isBlank(row) || row.join() === header) return null;
    if (!isBlank(row.slice(names.length))) {
      const expected = `${names.length} cells; put a text with ${JSON.stringify(delimiter)} in quotes`;
      throw invalid(path, cells.join(delimiter), expected);
    }
    /** @type {Record<string, string>} */
    const fields = Object.fromEntries(names.map((name, i) => [name || `column ${i + 1}`, row[i]]));
    // A quote that is never closed takes the rows after it into its cell.
    const runOn = row.find((cell) => /[\r\n]/.test(cell) && cell.includes(delimiter));
    if (runOn && hasOddQuotes) throw invalid(`a cell in ${path}`, runOn, 'a closing quote');
    if (fields.source && fields.target) edges.push({ path, fields });
    else incomplete.push(index + 1);
    checkCounts(0, edges.length);
    return null;
  });
  if (incomplete.length > 0) {
    const rows = counted(incomplete.length, 'row');
    notes.push(
      `Left out ${rows} without a source or a target, the first being row ${incomplete[0]}.`,
    );
  }
  return { nodes: nodesAtEnds(edges), edges };
}
